#include "app/capture/pcapng.h"

#include <QtEndian>

namespace app::capture::pcapng {
namespace {

using Kind = devices::WireRecord::Kind;

/// An option holds 65,535 bytes, so a long comment becomes several.
constexpr qsizetype longestText = 16'000;

template <typename Number>
QByteArray little(Number number)
{
    QByteArray bytes(sizeof number, 0);
    qToLittleEndian(number, bytes.data());
    return bytes;
}

QByteArray withPadding(const QByteArray& bytes)
{
    return bytes.leftJustified(padded(bytes.size()), 0);
}

QByteArray optionOf(quint16 code, const QByteArray& value)
{
    return little(code) + little(static_cast<quint16>(value.size())) + withPadding(value);
}

QByteArray blockOf(Block type, const QByteArray& bodyAndOptions)
{
    const QByteArray endOfOptions(4, 0);
    const QByteArray length = little(static_cast<quint32>(bodyAndOptions.size() + endOfOptions.size() + 12));
    return little<quint32>(type) + length + bodyAndOptions + endOfOptions + length;
}

/// Tells Wireshark which dissector to call, and by the ports, whether this is a request.
QByteArray modbusTcpTags(bool sent)
{
    const QByteArray dissectorAndTcp = QByteArray::fromHex("000C 0008 6D62746370000000  0018 0004 00000002");
    const QByteArray server = QByteArray::fromHex("0004 000001F6");
    const QByteArray client = QByteArray::fromHex("0004 0000C000");
    return dissectorAndTcp + QByteArray::fromHex("0019") + (sent ? client : server) + QByteArray::fromHex("001A") +
           (sent ? server : client) + QByteArray(4, 0);
}

quint32 flagsOf(Kind kind)
{
    return (kind == Kind::Sent ? flag::outbound : flag::inbound) | (kind == Kind::BadChecksum ? flag::crcError : 0) |
           (kind == Kind::Noise ? flag::symbolError : 0);
}

QByteArray packetOf(const devices::TracedRecord& traced, devices::WireFormat format)
{
    const devices::WireRecord& record = traced.record;
    const QByteArray data = format == devices::WireFormat::ModbusTcp
                                ? modbusTcpTags(record.kind == Kind::Sent) + record.bytes
                                : record.bytes;
    const auto microseconds = static_cast<quint64>(record.time.time_since_epoch().count());
    QByteArray body = little(static_cast<quint32>(record.link)) + little(static_cast<quint32>(microseconds >> 32U)) +
                      little(static_cast<quint32>(microseconds)) +
                      little(static_cast<quint32>(data.size())).repeated(2) + withPadding(data) +
                      optionOf(option::flags, little(flagsOf(record.kind)));
    if (traced.skipped > 0) {
        body += optionOf(option::dropCount, little<quint64>(traced.skipped));
    }
    for (const auto& [kind, comment] : kindComments) {
        if (kind == record.kind) {
            body += optionOf(option::comment, comment);
        }
    }
    return blockOf(Packet, body);
}

} // namespace

QByteArray header(const std::vector<Interface>& interfaces)
{
    const QByteArray version = little<quint16>(1) + little<quint16>(0);
    const QByteArray unknownLength = little<qint64>(-1);
    const QString application = ("Chamberlain " + QCoreApplication::applicationVersion()).trimmed();
    QByteArray bytes = blockOf(Section, little(byteOrderMagic) + version + unknownLength +
                                            optionOf(option::application, application.toUtf8()));
    for (const Interface& interface : interfaces) {
        const QByteArray noSnapLength = little<quint32>(0);
        QByteArray body = little<quint32>(interface.linkType) + noSnapLength +
                          optionOf(option::name, interface.name.left(longestText).toUtf8()) +
                          optionOf(option::description, interface.description.left(longestText).toUtf8());
        for (qsizetype start = 0; start < interface.comment.size(); start += longestText) {
            body += optionOf(option::comment, interface.comment.mid(start, longestText).toUtf8());
        }
        bytes += blockOf(InterfaceDescription, body);
    }
    return bytes;
}

QByteArray packets(const std::vector<Interface>& interfaces, std::span<const devices::TracedRecord> records)
{
    QByteArray bytes;
    for (const devices::TracedRecord& traced : records) {
        bytes += packetOf(traced, devices::WireFormat{interfaces.at(traced.record.link).linkType});
    }
    return bytes;
}

} // namespace app::capture::pcapng
