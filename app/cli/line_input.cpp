#include "app/cli/line_input.h"

#include <cstdio>
#include <utility>

#ifdef Q_OS_UNIX
#include <poll.h>
#include <termios.h>
#include <unistd.h>
#endif

namespace app::cli {

LineInput::LineInput() : m_notifier(fileno(stdin), QSocketNotifier::Read)
{
    m_notifier.setEnabled(m_input.open(fileno(stdin), QIODevice::ReadOnly | QIODevice::Unbuffered));
    connect(&m_notifier, &QSocketNotifier::activated, this, &LineInput::readByte);
}

bool LineInput::isTerminal()
{
#ifdef Q_OS_UNIX
    const pid_t foreground = tcgetpgrp(STDIN_FILENO); // Fails for a terminal that does not control this program.
    return isatty(STDIN_FILENO) == 1 && (foreground == -1 || foreground == getpgrp());
#else
    return false;
#endif
}

void LineInput::dropTypedAhead()
{
    m_line.clear();
#ifdef Q_OS_UNIX
    tcflush(STDIN_FILENO, TCIFLUSH);
#endif
}

// Asked for more, QFile would wait until it has it.
void LineInput::readByte()
{
    constexpr qsizetype longestLine = 1000;
#ifdef Q_OS_UNIX
    // What woke the notifier may have been dropped since, and a read would then wait.
    if (pollfd input{STDIN_FILENO, POLLIN, 0}; poll(&input, 1, 0) == 0) {
        return;
    }
#endif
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
