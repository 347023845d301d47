#include "devices/links/modbus/modbus_dissector.h"

#include "devices/links/modbus/pdu.h"
#include "devices/links/modbus/rtu_link.h"

namespace devices::links::modbus {
namespace {

class PduDecoder : public LinkDecoder {
    Q_DECLARE_TR_FUNCTIONS(Traffic)

public:
    using LinkDecoder::LinkDecoder;

protected:
    /// On a serial line, every transaction is number 0.
    void decodePdu(const TcpFrame& frame, bool isRequest, Dissection& out)
    {
        const Message& message = frame.message;
        const int transactionAndUnit = frame.transaction << 8 | message.address;
        decoderAt(message.address, out);
        out.fields.push_back({tr("Unit"), QString::number(message.address)});
        out.fields.push_back({tr("Function"), QString::number(toResponse(message).functionCode())});
        if (isRequest) {
            describeRequest(message, out);
            ask({transactionAndUnit, message.data}, out);
        } else {
            const auto request = answer(
                [&](const Message& asked) {
                    return asked.address == transactionAndUnit && answers({message.address, asked.data}, message);
                },
                out);
            describeReply(message, request ? parseQuery(*request).value_or(Query()) : Query(), out);
        }
        // Another tool's capture has no devices whose names and signals would fill the row.
        if (m_decoders.empty()) {
            out.summary = tr("Unit %1: %2").arg(QString::number(message.address), out.summary);
        }
    }

private:
    static QString spanOf(const Query& query)
    {
        return query.count == 1 ? QString::number(query.first)
                                : QStringLiteral("%1\u2013%2").arg(query.first).arg(query.first + query.count - 1);
    }

    void describeRequest(const Message& request, Dissection& out)
    {
        const auto query = parseQuery(request);
        if (!query) {
            out.summary = tr("Request with function %1").arg(toRequest(request).functionCode());
        } else if (query->function == QModbusPdu::ReportServerId) {
            out.summary = tr("Report server ID");
        } else {
            const bool written = !query->values.empty();
            const QString read =
                query->function == QModbusPdu::ReadInputRegisters ? tr("Read input %1") : tr("Read holding %1");
            out.summary = (written ? tr("Write holding %1") : read).arg(spanOf(*query));
            offer(request.address, {query->first, query->count, written, query->values}, out);
        }
    }

    /// The query's function is invalid if the request is not known.
    void describeReply(const Message& reply, const Query& query, Dissection& out)
    {
        const Reply decoded = decodeReply(&reply);
        if (!decoded) {
            out.failure = true;
            out.summary = decoded.error().text();
        } else if (toResponse(reply).functionCode() == QModbusPdu::ReportServerId) {
            out.summary = tr("Server ID %1").arg(hexText(reply.data.mid(2)));
        } else if (query.function == QModbusPdu::Invalid) {
            out.summary = tr("A reply whose request was not seen");
        } else if (decoded->empty()) {
            out.summary = tr("Holding %1 written").arg(spanOf(query));
        } else {
            out.summary = (query.function == QModbusPdu::ReadInputRegisters ? tr("Input %1") : tr("Holding %1"))
                              .arg(spanOf(query));
            offer(reply.address, {query.first, query.count, false, *decoded}, out);
        }
    }

    /// Slaves behind a gateway share its unit.
    void offer(int unit, const DeviceDecoder::Registers& registers, Dissection& out)
    {
        QStringList words;
        for (const std::uint16_t word : registers.words) {
            words << QString::number(word);
        }
        if (!words.isEmpty()) {
            out.fields.push_back({tr("Registers"), words.join(u' ')});
            out.summary += m_decoders.empty() ? " = " + words.join(u' ') : QString();
        }
        for (const auto& [device, decoder] : m_decoders) {
            if (m_layout.devices[device].config.address == unit && decoder->registers(registers, out)) {
                out.device = device;
                return;
            }
        }
    }
};

class RtuDecoder final : public PduDecoder {
public:
    using PduDecoder::PduDecoder;

private:
    void decodeFrame(const WireRecord& record, Dissection& out) override
    {
        const bool sent = record.kind == WireRecord::Kind::Sent;
        const Scan scan = sent ? rtuFraming().scanRequest(record.bytes) : rtuFraming().scanReply(record.bytes);
        if (scan.kind == Scan::Kind::Frame) {
            decodePdu({0, scan.message}, sent, out);
        } else {
            malformed(out);
        }
    }
};

class TcpDecoder final : public PduDecoder {
public:
    using PduDecoder::PduDecoder;

private:
    void decodeFrame(const WireRecord& record, Dissection& out) override
    {
        if (const auto frame = TcpFrame::from(record.bytes)) {
            decodePdu(*frame, record.kind == WireRecord::Kind::Sent, out);
        } else {
            malformed(out);
        }
    }
};

} // namespace

const LinkDissector& rtuDissector()
{
    static const PlainLinkDissector<RtuDecoder, WireFormat::ModbusRtu> instance;
    return instance;
}

const LinkDissector& tcpDissector()
{
    static const PlainLinkDissector<TcpDecoder, WireFormat::ModbusTcp> instance;
    return instance;
}

} // namespace devices::links::modbus
