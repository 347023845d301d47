#include "devices/links/modbus/rtu_link.h"

#include "devices/links/modbus/modbus_dissector.h"
#include "devices/links/modbus/pdu.h"
#include "devices/links/scan/scanners.h"

#include <algorithm>
#include <array>

namespace devices::links::modbus {
namespace {

constexpr qsizetype crcSize = 2;
constexpr qsizetype longestPdu = 253;
/// The fewer functions can start a frame, the less noise looks like one. These are ours, and those that a PLC polls
/// with.
constexpr std::array replyFunctions{1, 2, 3, 4, 5, 6, 15, 16, 17, 23};
/// Any master's, and those that a simulator will refuse.
constexpr std::array requestFunctions{1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 15, 16, 17, 22, 23};

QByteArray crcOf(QByteArrayView bytes)
{
    constexpr unsigned reflectedPolynomial = 0xA001;
    unsigned crc = 0xFFFF;
    for (const char byte : bytes) {
        crc ^= static_cast<quint8>(byte);
        for (int bit = 0; bit < 8; ++bit) {
            crc = (crc >> 1U) ^ ((crc & 1U) * reflectedPolynomial);
        }
    }
    return QByteArray(1, static_cast<char>(crc)) + static_cast<char>(crc >> 8U);
}

QByteArray wrapPdu(const Message& message)
{
    const QByteArray bytes = static_cast<char>(message.address) + message.data;
    return bytes + crcOf(bytes);
}

/// `dataSize` gives the length after the function, which is negative until enough has arrived to tell.
Scan scanFrame(QByteArrayView bytes, bool (*canStart)(int function), int (*dataSize)(const Message&))
{
    if (bytes.size() < 2) {
        return {Scan::Kind::Incomplete};
    }
    if (!canStart(static_cast<quint8>(bytes[1]))) {
        return {Scan::Kind::Invalid};
    }
    Message message{static_cast<quint8>(bytes[0]),
                    bytes.sliced(1, std::min(bytes.size() - 1, longestPdu)).toByteArray()};
    const qsizetype pduSize = 1 + dataSize(message);
    if (pduSize > longestPdu) {
        return {Scan::Kind::Invalid};
    }
    if (pduSize < 1 || bytes.size() < 1 + pduSize + crcSize) {
        return {Scan::Kind::Incomplete};
    }
    if (!bytes.sliced(1 + pduSize).startsWith(crcOf(bytes.first(1 + pduSize)))) {
        return {Scan::Kind::Invalid, 1 + pduSize + crcSize};
    }
    message.data.truncate(pduSize);
    return {Scan::Kind::Frame, 1 + pduSize + crcSize, std::move(message)};
}

class RtuFraming final : public Framing {
public:
    QByteArray wrapRequest(const Message& request) const override { return wrapPdu(request); }
    QByteArray wrapReply(const Message& reply) const override { return wrapPdu(reply); }

    Scan scanReply(QByteArrayView bytes) const override
    {
        return scanFrame(
            bytes,
            [](int function) { return std::ranges::count(replyFunctions, function & ~QModbusPdu::ExceptionByte) > 0; },
            [](const Message& start) { return QModbusResponse::calculateDataSize(toResponse(start)); });
    }

    Scan scanRequest(QByteArrayView bytes) const override
    {
        return scanFrame(
            bytes, [](int function) { return std::ranges::count(requestFunctions, function) > 0; },
            [](const Message& start) { return QModbusRequest::calculateDataSize(toRequest(start)); });
    }

    int overhead() const override { return 1 + crcSize; }

    bool replyRepeats(const Message& request) const override
    {
        return request.data.startsWith(static_cast<char>(QModbusPdu::WriteSingleRegister)) ||
               request.data.startsWith(static_cast<char>(QModbusPdu::WriteSingleCoil));
    }

    /// These are single writes, whose reply repeats them, and reads from 768 to 1023, which are shaped like a reply of
    /// three bytes. Either is a request unless it answers one.
    bool isRequest(const Message& /*frame*/) const override { return true; }

    bool answers(const Message& request, const Message& reply) const override
    {
        return modbus::answers(request, reply);
    }

    /// Three and a half characters; the standard fixes it above 19200 baud.
    Duration gap(Duration character) const override { return std::max<Duration>(character * 7 / 2, 1750us); }
};

class RtuLink final : public SerialLinkKind {
public:
    QString key() const override { return QStringLiteral("modbus-rtu"); }
    const LinkDissector* dissector() const override { return &rtuDissector(); }
    const LinkScanner* scanner() const override { return modbusRtuScanner(); }
    const Framing* framing(const StationLayout& /*layout*/, std::size_t /*link*/) const override
    {
        return &rtuFraming();
    }
};

} // namespace

const Framing& rtuFraming()
{
    static const RtuFraming instance;
    return instance;
}

const SerialLinkKind& rtuLink()
{
    static const RtuLink instance;
    return instance;
}

} // namespace devices::links::modbus
