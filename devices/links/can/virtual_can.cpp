#include "devices/links/can/virtual_can.h"

#include "devices/links/can/line_cutter.h"
#include "devices/links/serial/line_settings.h"

namespace devices::links::virtualcan {

std::optional<Address> parseAddress(const QString& interfaceName)
{
    Address address{interfaceName.section(u'/', 0, -2), interfaceName.section(u'/', -1).toLatin1()};
    if (!interfaceName.contains(u'/')) {
        address.server.clear();
    } else if (!parseTcpAddress(address.server)) {
        address.server += QStringLiteral(":35468"); // Qt's default.
    }
    const bool valid = (address.channel == "can0" || address.channel == "can1") &&
                       (address.server.isEmpty() || parseTcpAddress(address.server));
    return valid ? std::optional(address) : std::nullopt;
}

QByteArray encode(const CanFrame& frame)
{
    return QByteArray::number(frame.id) + "##" + frame.data.toHex() + '\n';
}

std::optional<CanFrame> decode(const QByteArray& line)
{
    const QList<QByteArray> fields = line.split('#');
    bool isNumber = false;
    const int id = fields.front().toInt(&isNumber);
    // The middle field holds the flags of extended, remote and flexible-rate frames.
    if (fields.size() != 3 || !isNumber || id < 0 || id > CanFrame::highestId || !fields[1].isEmpty() ||
        !isHex(fields[2]) || fields[2].size() % 2 != 0 || fields[2].size() / 2 > CanFrame::mostBytes) {
        return std::nullopt;
    }
    return CanFrame{id, QByteArray::fromHex(fields[2])};
}

} // namespace devices::links::virtualcan
