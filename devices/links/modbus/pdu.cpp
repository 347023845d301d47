#include "devices/links/modbus/pdu.h"

#include <QCoreApplication>
#include <QtEndian>

namespace devices::links::modbus {
namespace {

/// The function, a register and a count or value: a read, and the acknowledgement of any write.
constexpr int headSize = 5;
constexpr int mostRead = 125;
constexpr int mostWritten = 123;

struct ExceptionText {
    Q_DECLARE_TR_FUNCTIONS(Modbus)

public:
    static QString nameOf(int code)
    {
        switch (code) {
        case QModbusPdu::IllegalFunction:
            return tr("illegal function");
        case QModbusPdu::IllegalDataAddress:
            return tr("illegal data address");
        case QModbusPdu::IllegalDataValue:
            return tr("illegal data value");
        case QModbusPdu::ServerDeviceFailure:
            return tr("server device failure");
        case QModbusPdu::Acknowledge:
            return tr("acknowledge, still working");
        case QModbusPdu::ServerDeviceBusy:
            return tr("server device busy");
        case QModbusPdu::NegativeAcknowledge:
            return tr("negative acknowledge");
        case QModbusPdu::MemoryParityError:
            return tr("memory parity error");
        case QModbusPdu::GatewayPathUnavailable:
            return tr("gateway path unavailable");
        case QModbusPdu::GatewayTargetDeviceFailedToRespond:
            return tr("gateway target device failed to respond");
        default:
            return tr("unknown");
        }
    }
};

QByteArray toBytes(const Registers& words)
{
    QByteArray bytes(2 * std::ssize(words), Qt::Uninitialized);
    qToBigEndian<quint16>(words.data(), std::ssize(words), bytes.data());
    return bytes;
}

QByteArray toCountedBytes(const Registers& words)
{
    return static_cast<char>(2 * words.size()) + toBytes(words);
}

Registers toWords(QByteArrayView bytes)
{
    Registers words(static_cast<std::size_t>(bytes.size() / 2));
    qFromBigEndian<quint16>(bytes.data(), std::ssize(words), words.data());
    return words;
}

QByteArray twoWords(int first, int second)
{
    return toBytes({static_cast<std::uint16_t>(first), static_cast<std::uint16_t>(second)});
}

int byteAt(const Message& message, qsizetype index)
{
    return index < message.data.size() ? static_cast<quint8>(message.data[index]) : 0;
}

int wordAt(const Message& message, qsizetype index)
{
    return byteAt(message, index) << 8 | byteAt(message, index + 1);
}

QModbusPdu::FunctionCode functionOf(const Message& message)
{
    return static_cast<QModbusPdu::FunctionCode>(byteAt(message, 0));
}

bool isRead(const Message& message)
{
    return functionOf(message) == QModbusPdu::ReadHoldingRegisters ||
           functionOf(message) == QModbusPdu::ReadInputRegisters;
}

} // namespace

Message toMessage(int unit, const QModbusPdu& pdu)
{
    const int flag = pdu.isException() ? QModbusPdu::ExceptionByte : 0;
    return {unit, static_cast<char>(pdu.functionCode() | flag) + pdu.data()};
}

QModbusRequest toRequest(const Message& message)
{
    return QModbusRequest(functionOf(message), message.data.mid(1));
}

QModbusResponse toResponse(const Message& message)
{
    return QModbusResponse(functionOf(message), message.data.mid(1));
}

QByteArray TcpFrame::toBytes() const
{
    return modbus::toBytes({transaction, 0, static_cast<std::uint16_t>(1 + message.data.size())}) +
           static_cast<char>(message.address) + message.data;
}

std::optional<TcpFrame> TcpFrame::from(const QByteArray& bytes)
{
    constexpr qsizetype unitOffset = 6;
    if (bytes.size() < unitOffset + 2) {
        return std::nullopt;
    }
    const TcpFrame frame{qFromBigEndian<quint16>(bytes.data()),
                         {static_cast<quint8>(bytes[unitOffset]), bytes.sliced(unitOffset + 1)}};
    return frame.toBytes() == bytes ? std::optional(frame) : std::nullopt;
}

Message readRequest(int unit, int first, int count, QModbusPdu::FunctionCode function)
{
    return toMessage(unit, QModbusRequest(function, twoWords(first, count)));
}

Message writeSingleRequest(int unit, int address, std::uint16_t value)
{
    return toMessage(unit, QModbusRequest(QModbusPdu::WriteSingleRegister, twoWords(address, value)));
}

Message writeMultipleRequest(int unit, int first, const Registers& values)
{
    const QByteArray data = twoWords(first, static_cast<int>(values.size())) + toCountedBytes(values);
    return toMessage(unit, QModbusRequest(QModbusPdu::WriteMultipleRegisters, data));
}

Message serverIdRequest(int unit)
{
    return toMessage(unit, QModbusRequest(QModbusPdu::ReportServerId));
}

MessageSizes sizesOf(const Message& request)
{
    return {static_cast<int>(request.data.size()), isRead(request) ? 2 + 2 * wordAt(request, 3) : headSize};
}

bool answers(const Message& request, const Message& reply)
{
    if (reply.address != request.address) {
        return false;
    }
    if (byteAt(reply, 0) != byteAt(request, 0)) {
        return byteAt(reply, 0) == (byteAt(request, 0) | QModbusPdu::ExceptionByte) && reply.data.size() == 2;
    }
    const bool counted = reply.data.size() == 2 + byteAt(reply, 1);
    if (isRead(request)) {
        return counted && reply.data.size() == sizesOf(request).reply;
    }
    switch (functionOf(request)) {
    case QModbusPdu::ReadCoils:
    case QModbusPdu::ReadDiscreteInputs:
    case QModbusPdu::ReadWriteMultipleRegisters:
    case QModbusPdu::ReportServerId:
        return counted;
    default:
        return reply.data == request.data.left(headSize);
    }
}

QString Failure::text() const
{
    return exception ? ExceptionText::tr("The device refused it with Modbus exception %1: %2.")
                           .arg(QString::number(*exception), ExceptionText::nameOf(*exception))
                     : ExceptionText::tr("The device did not answer.");
}

Reply decodeReply(const Message* reply)
{
    if (reply == nullptr) {
        return std::unexpected(Failure{});
    }
    if (toResponse(*reply).isException()) {
        return std::unexpected(Failure{byteAt(*reply, 1)});
    }
    return isRead(*reply) ? toWords(reply->data.mid(2)) : Registers();
}

Exchange exchangeFor(const Message& request, ReplyHandler then)
{
    return {request, [request](const Message& reply) { return answers(request, reply); },
            [then = std::move(then)](const Message* reply) {
                if (then) {
                    then(decodeReply(reply));
                }
            }};
}

Job jobFor(const Message& request, ReplyHandler then, Traffic traffic)
{
    return {traffic, sizesOf(request), [request, then = std::move(then)] { return exchangeFor(request, then); }};
}

std::expected<Query, QModbusPdu::ExceptionCode> parseQuery(const Message& request)
{
    Query query{functionOf(request), wordAt(request, 1), wordAt(request, 3)};
    const qsizetype size = request.data.size();
    bool sound = false;
    if (isRead(request)) {
        sound = size == headSize && query.count >= 1 && query.count <= mostRead;
    } else if (query.function == QModbusPdu::WriteSingleRegister) {
        query.values = {static_cast<std::uint16_t>(std::exchange(query.count, 1))};
        sound = size == headSize;
    } else if (query.function == QModbusPdu::WriteMultipleRegisters) {
        query.values = toWords(request.data.mid(headSize + 1));
        sound = query.count >= 1 && query.count <= mostWritten && byteAt(request, headSize) == 2 * query.count &&
                size == headSize + 1 + 2 * query.count;
    } else if (query.function == QModbusPdu::ReportServerId) {
        sound = size == 1;
    } else {
        return std::unexpected(QModbusPdu::IllegalFunction);
    }
    if (!sound) {
        return std::unexpected(QModbusPdu::IllegalDataValue);
    }
    return query;
}

Message replyTo(const Message& request, const Registers& values)
{
    return {request.address,
            isRead(request) ? request.data.left(1) + toCountedBytes(values) : request.data.left(headSize)};
}

Message exceptionTo(const Message& request, QModbusPdu::ExceptionCode code)
{
    return toMessage(request.address, QModbusExceptionResponse(functionOf(request), code));
}

} // namespace devices::links::modbus
