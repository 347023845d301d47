#include "devices/links/can/slcan.h"

#include "devices/links/can/line_cutter.h"

namespace devices::links::slcan {

QByteArray encode(const CanFrame& frame)
{
    const QByteArray digits = QByteArray::number(frame.id, 16).rightJustified(3, '0') +
                              QByteArray::number(frame.data.size()) + frame.data.toHex();
    return 't' + digits.toUpper() + '\r';
}

std::optional<CanFrame> decode(const QByteArray& line)
{
    constexpr qsizetype head = 5;
    if (line.size() < head || line[0] != 't' || !isHex(line.sliced(1))) {
        return std::nullopt;
    }
    const int id = line.sliced(1, 3).toInt(nullptr, 16);
    const qsizetype bytes = line.sliced(4, 1).toInt(nullptr, 16);
    const qsizetype stamp = line.size() - head - 2 * bytes;
    if (id > CanFrame::highestId || bytes > CanFrame::mostBytes || (stamp != 0 && stamp != 4 && stamp != 8)) {
        return std::nullopt;
    }
    return CanFrame{id, QByteArray::fromHex(line.sliced(head, 2 * bytes))};
}

} // namespace devices::links::slcan
