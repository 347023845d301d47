#include "devices/links/can/can_dissector.h"

#include "devices/links/can/socket_can.h"

namespace devices::links {

std::optional<int> CanDissector::lastingKey(const DeviceDissector& device, const WireRecord& record) const
{
    const auto frame = record.kind == WireRecord::Kind::Sent ? std::nullopt : socketcan::Frame::from(record.bytes);
    const auto plain = frame ? frame->plain() : std::nullopt;
    return plain ? device.lastingKey({plain->id, plain->data}) : std::nullopt;
}

void CanDecoder::decodeFrame(const WireRecord& record, Dissection& out)
{
    const auto frame = socketcan::Frame::from(record.bytes);
    if (!frame) {
        malformed(out);
    } else if (const auto plain = frame->plain()) {
        decodeCan(*plain, out);
    } else if ((frame->idAndFlags & socketcan::remoteFlag) != 0) {
        out.summary = tr("A remote frame");
    } else {
        out.summary = tr("An extended or CAN FD frame");
    }
}

void CanDecoder::decodeNoise(const WireRecord& /*record*/, Dissection& out)
{
    out.summary = tr("The adapter reports an error on the bus");
}

const LinkDissector& canDissector()
{
    static const CanDissector instance;
    return instance;
}

QString CanDissector::bytesText(const QByteArray& bytes) const
{
    const auto frame = socketcan::Frame::from(bytes);
    if (!frame) {
        return hexText(bytes);
    }
    const int digits = (frame->idAndFlags & (socketcan::extendedFlag | socketcan::errorFlag)) != 0 ? 8 : 3;
    return (QString::number(frame->idAndFlags & socketcan::idMask, 16).toUpper().rightJustified(digits, u'0') + "  " +
            hexText(frame->data))
        .trimmed();
}

} // namespace devices::links
