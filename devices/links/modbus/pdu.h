#pragma once

#include "devices/core/driver.h"

#include <QModbusPdu>

#include <expected>

/// Modbus requests and replies, without I/O. A Message holds the unit's address and the PDU, on RTU and TCP alike.
/// Register numbers are wire addresses, from 0.
namespace devices::links::modbus {

using Registers = std::vector<std::uint16_t>;

Message toMessage(int unit, const QModbusPdu& pdu);
QModbusRequest toRequest(const Message& message);
QModbusResponse toResponse(const Message& message);

/// A message in the envelope of Modbus TCP.
struct TcpFrame {
    quint16 transaction = 0;
    Message message;

    QByteArray toBytes() const;
    /// None unless the bytes are exactly one frame.
    static std::optional<TcpFrame> from(const QByteArray& bytes);
};

/// Function 3, or 4.
Message readRequest(int unit, int first, int count,
                    QModbusPdu::FunctionCode function = QModbusPdu::ReadHoldingRegisters);
/// Function 6.
Message writeSingleRequest(int unit, int address, std::uint16_t value);
/// Function 16.
Message writeMultipleRequest(int unit, int first, const Registers& values);
/// Function 17.
Message serverIdRequest(int unit);

MessageSizes sizesOf(const Message& request);
/// Whether this can be the reply, or the exception, to the request. The reply to a read names no register.
bool answers(const Message& request, const Message& reply);

struct Failure {
    std::optional<int> exception; ///< None after a time-out.

    Quality quality() const { return exception ? Quality::Refused : Quality::NoAnswer; }
    /// A sentence, which names the exception.
    QString text() const;
};

/// The registers that were read; none for other functions.
using Reply = std::expected<Registers, Failure>;
using ReplyHandler = std::function<void(const Reply&)>;

/// Null stands for a time-out.
Reply decodeReply(const Message* reply);

Exchange exchangeFor(const Message& request, ReplyHandler then);
Job jobFor(const Message& request, ReplyHandler then, Traffic traffic = 0);

/// A request as a simulator sees it.
struct Query {
    QModbusPdu::FunctionCode function = QModbusPdu::Invalid;
    int first = 0;
    int count = 0;
    Registers values; ///< To be written.
};

/// Knows functions 3, 4, 6, 16 and 17.
std::expected<Query, QModbusPdu::ExceptionCode> parseQuery(const Message& request);
/// Acknowledges a write, or answers a read with these values.
Message replyTo(const Message& request, const Registers& values = {});
Message exceptionTo(const Message& request, QModbusPdu::ExceptionCode code);

} // namespace devices::links::modbus
