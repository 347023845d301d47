#include "devices/truplasma/protocol.h"

#include "devices/truplasma/wire.h"

#include <QCoreApplication>

#include <algorithm>

namespace devices::truplasma {
namespace {

struct ProtocolText {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)
};

constexpr int hostAddress = 0;
constexpr int headSize = 6; // length, its inverse, and two addresses
constexpr int checksumSize = 2;
constexpr int envelopeSize = headSize + checksumSize;
constexpr int replyHeadSize = 4; // acknowledge and command
/// Every acknowledge code starts with it, and no command does: this tells a reply from another master's request.
constexpr char acknowledgePrefix = 0x40;
constexpr int demandSize = 13;
constexpr int statusSize = 30;
constexpr int deviceTypeSize = 13;
constexpr int longestData = 255 - envelopeSize;

std::uint16_t checksumOf(QByteArrayView bytes)
{
    unsigned sum = 0;
    for (const char byte : bytes) {
        sum += static_cast<std::uint8_t>(byte);
    }
    return static_cast<std::uint16_t>(sum);
}

class SerialFraming final : public Framing {
public:
    QByteArray wrapRequest(const Message& request) const override
    {
        return wrap(request.address, hostAddress, request.data);
    }
    QByteArray wrapReply(const Message& reply) const override { return wrap(hostAddress, reply.address, reply.data); }
    Scan scanRequest(QByteArrayView bytes) const override { return scan(bytes, 2); }
    Scan scanReply(QByteArrayView bytes) const override { return scan(bytes, replyHeadSize); }
    int overhead() const override { return envelopeSize; }
    bool isRequest(const Message& frame) const override { return !frame.data.startsWith(acknowledgePrefix); }
    bool answers(const Message& request, const Message& reply) const override
    {
        return truplasma::answers(request, reply);
    }

private:
    static QByteArray wrap(int destination, int source, const QByteArray& data)
    {
        const QByteArray body = wire::word(destination) + wire::word(source) + data;
        const auto length = static_cast<char>(data.size() + envelopeSize);
        return QByteArray(1, length) + static_cast<char>(~length) + body + wire::word(checksumOf(body));
    }

    static Scan scan(QByteArrayView bytes, int shortestData)
    {
        const int length = static_cast<std::uint8_t>(bytes[0]);
        if (length < envelopeSize + shortestData || (bytes.size() > 1 && bytes[1] != static_cast<char>(~bytes[0]))) {
            return {Scan::Kind::Invalid};
        }
        if (bytes.size() < length) {
            return {Scan::Kind::Incomplete};
        }
        if (checksumOf(bytes.sliced(2, length - 2 - checksumSize)) != wire::wordAt(bytes, length - checksumSize)) {
            return {Scan::Kind::Invalid, length};
        }
        // A reply may name its unit in either field, or in neither.
        const int destination = wire::wordAt(bytes, 2);
        const int address = destination != hostAddress ? destination : wire::wordAt(bytes, 4);
        return {Scan::Kind::Frame, length, {address, bytes.sliced(headSize, length - envelopeSize).toByteArray()}};
    }
};

Command commandOf(const Message& request)
{
    return static_cast<Command>(wire::wordAt(request.data, 0));
}

const wire::ChannelCoding* channelCodingOf(Command command)
{
    const auto* const coding = std::ranges::find_if(
        wire::channelCodings, [command](const auto& each) { return each.read == command || each.write == command; });
    return coding == wire::channelCodings.end() ? nullptr : coding;
}

bool isAlarmRead(Command command)
{
    return command == Command::ReadAlarm || command == Command::RereadAlarm;
}

/// Text from the unit, up to its first NUL and without control characters.
QString printable(QByteArrayView bytes)
{
    QString text;
    for (const char byte : bytes) {
        if (byte == 0) {
            break;
        }
        const QChar character = QChar::fromLatin1(byte);
        text += character.isPrint() ? character : QChar(u' ');
    }
    return text.simplified();
}

} // namespace

QString acknowledgeText(Acknowledge code)
{
    const auto cause = [code] {
        switch (code) {
        case Acknowledge::Ok:
            return ProtocolText::tr("The unit carried out the command");
        case Acknowledge::LengthError:
            return ProtocolText::tr("The frame's length reached the unit damaged; check the cable and its shield");
        case Acknowledge::ChecksumError:
            return ProtocolText::tr("The frame reached the unit with a wrong checksum; check the cable and its shield");
        case Acknowledge::UnknownCommand:
            return ProtocolText::tr("The unit's firmware does not know this command");
        case Acknowledge::NoSuchChannel:
            return ProtocolText::tr("The unit's firmware does not have this channel");
        case Acknowledge::EepromError:
            return ProtocolText::tr("The unit failed to store the value in its EEPROM");
        case Acknowledge::EepromLockedBySlaveMode:
            return ProtocolText::tr("The unit runs as a slave and stores no settings; change them on its master");
        case Acknowledge::EepromLocked:
            return ProtocolText::tr("Writing to the unit's EEPROM is locked");
        case Acknowledge::AboveLimit:
            return ProtocolText::tr("The value is above the unit's upper limit");
        case Acknowledge::BelowLimit:
            return ProtocolText::tr("The value is below the unit's lower limit");
        }
        return ProtocolText::tr("The unit refused with a code that its manual does not list");
    };
    return ProtocolText::tr("%1 (acknowledge %2).").arg(cause(), QString::number(static_cast<int>(code), 16).toUpper());
}

const Framing& framing()
{
    static const SerialFraming instance;
    return instance;
}

Message runRequest(int address, const Demand& demand)
{
    return {address, wire::word(Command::Run) + wire::quantities(demand.setpoints) + static_cast<char>(demand.bits)};
}

Message readRequest(int address, Channel channel)
{
    return {address, wire::word(wire::codingOf(channel.type).read) + wire::word(channel.number)};
}

Message writeRequest(int address, Channel channel, double value)
{
    return {address, wire::word(wire::codingOf(channel.type).write) + wire::word(channel.number) +
                         wire::value(channel.type, value)};
}

Message plainRequest(int address, Command command)
{
    return {address, wire::word(command)};
}

std::optional<Query> queryOf(const Message& request)
{
    if (request.data.size() < 2) {
        return std::nullopt;
    }
    Query query{.command = commandOf(request)};
    const QByteArrayView body = QByteArrayView(request.data).sliced(2);
    if (const auto* coding = channelCodingOf(query.command)) {
        const bool writes = query.command == coding->write;
        if (body.size() != 2 + (writes ? coding->size : 0)) {
            return std::nullopt;
        }
        const auto type = static_cast<ChannelType>(coding - wire::channelCodings.data());
        query.channel = Channel{type, wire::wordAt(body, 0)};
        query.written = writes ? std::optional(wire::valueAt(body, 2, type)) : std::nullopt;
        return query;
    }
    if (query.command == Command::Run && body.size() == demandSize) {
        query.demand = {wire::quantitiesAt(body, 0), static_cast<std::uint8_t>(body.back())};
        return query;
    }
    const bool plain = query.command == Command::Identify || isAlarmRead(query.command);
    return plain && body.isEmpty() ? std::optional(query) : std::nullopt;
}

MessageSizes sizesOf(const Message& request)
{
    const Command command = commandOf(request);
    int reply = longestData;
    if (const auto* coding = channelCodingOf(command)) {
        reply = replyHeadSize + 2 + (command == coding->read ? coding->size : 0);
    } else if (command == Command::Run) {
        reply = replyHeadSize + statusSize;
    } else if (command == Command::Identify) {
        reply = replyHeadSize + deviceTypeSize;
    }
    return {static_cast<int>(request.data.size()), reply};
}

bool answers(const Message& request, const Message& reply)
{
    const bool anonymous = reply.address == hostAddress || request.address == anyAddress;
    if ((!anonymous && reply.address != request.address) || reply.data.size() < replyHeadSize ||
        reply.data[0] != acknowledgePrefix || request.data.size() < 2) {
        return false;
    }
    const Command asked = commandOf(request);
    const auto answered = static_cast<Command>(wire::wordAt(reply.data, 2));
    if (asked == Command::Identify) {
        // Its reply's command word varies with the firmware.
        return answered != Command::Run && channelCodingOf(answered) == nullptr && !isAlarmRead(answered);
    }
    if (answered != asked) {
        return false;
    }
    if (acknowledgeOf(reply) != Acknowledge::Ok) {
        return true; // What follows in a refusal is not documented.
    }
    if (isAlarmRead(asked)) {
        return reply.data.size() >= replyHeadSize + 2;
    }
    return reply.data.size() == sizesOf(request).reply &&
           (asked == Command::Run || reply.data.mid(replyHeadSize, 2) == request.data.mid(2, 2));
}

Acknowledge acknowledgeOf(const Message& reply)
{
    return static_cast<Acknowledge>(wire::wordAt(reply.data, 0));
}

Status statusOf(const Message& reply)
{
    const QByteArrayView body = QByteArrayView(reply.data).sliced(replyHeadSize);
    Status status{.actual = wire::quantitiesAt(body, 0),
                  .bits = qFromLittleEndian<std::uint32_t>(body.data() + 12),
                  .arcRate = wire::floatAt(body, 26)};
    qsizetype offset = 16;
    for (std::uint16_t& counter : status.arcs) {
        counter = wire::wordAt(body, offset);
        offset += 2;
    }
    return status;
}

double valueOf(const Message& reply, ChannelType type)
{
    return wire::valueAt(reply.data, replyHeadSize + 2, type);
}

AlarmReport alarmOf(const Message& reply)
{
    return {wire::wordAt(reply.data, replyHeadSize), printable(QByteArrayView(reply.data).sliced(replyHeadSize + 2))};
}

QString deviceTypeOf(const Message& reply)
{
    return printable(QByteArrayView(reply.data).sliced(replyHeadSize));
}

} // namespace devices::truplasma
