#include "app/cli/line_input.h"

#include <cstdio>
#include <utility>

namespace app::cli {

LineInput::LineInput() : m_notifier(fileno(stdin), QSocketNotifier::Read)
{
    m_notifier.setEnabled(m_input.open(fileno(stdin), QIODevice::ReadOnly | QIODevice::Unbuffered));
    connect(&m_notifier, &QSocketNotifier::activated, this, &LineInput::readByte);
}

// Asked for more, QFile would wait until it has it.
void LineInput::readByte()
{
    constexpr qsizetype longestLine = 1000;
    char byte = 0;
    if (m_input.read(&byte, 1) != 1) {
        m_notifier.setEnabled(false);
        byte = '\n';
    }
    if (byte == '\n') {
        emit lineRead(QString::fromUtf8(std::exchange(m_line, {})));
    } else if (m_line.size() < longestLine) {
        m_line += byte;
    }
}

} // namespace app::cli
