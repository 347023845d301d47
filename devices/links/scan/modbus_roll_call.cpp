#include "devices/links/modbus/pdu.h"
#include "devices/links/scan/roll_calls.h"

#include <QCoreApplication>

#include <set>

namespace devices::links::modbus {
namespace {

class TcpScanFraming final : public Framing {
public:
    QByteArray wrapRequest(const Message& request) const override
    {
        const auto unit = static_cast<char>(request.address);
        return QByteArray(1, 0) + unit + QByteArray(3, 0) + static_cast<char>(request.data.size() + 1) + unit +
               request.data;
    }

    Scan scanReply(QByteArrayView bytes) const override
    {
        if (bytes.size() <= headerSize) {
            return {Scan::Kind::Incomplete};
        }
        const qsizetype length = headerSize - 1 + static_cast<quint8>(bytes[5]);
        if (bytes[0] != 0 || bytes[2] != 0 || bytes[3] != 0 || bytes[4] != 0 || length <= headerSize) {
            return {Scan::Kind::Invalid};
        }
        if (bytes.size() < length) {
            return {Scan::Kind::Incomplete};
        }
        return {Scan::Kind::Frame,
                length,
                {static_cast<quint8>(bytes[1]), bytes.sliced(headerSize, length - headerSize).toByteArray()}};
    }

    QByteArray wrapReply(const Message& reply) const override { return wrapRequest(reply); }
    Scan scanRequest(QByteArrayView bytes) const override { return scanReply(bytes); }
    int overhead() const override { return headerSize; }

private:
    static constexpr int headerSize = 7;
};

class ModbusRollCall final : public RollCall {
    Q_DECLARE_TR_FUNCTIONS(Scan)

public:
    explicit ModbusRollCall(const ScanOrder& order) : m_order(order) {}

    std::vector<Message> calls(int address) const override { return {serverIdRequest(address)}; }

    std::optional<int> respondent(const Message& frame) const override
    {
        const bool answersCall =
            frame.data.size() > 1 && toResponse(frame).functionCode() == QModbusPdu::ReportServerId;
        return answersCall && !isInnocent(frame) ? std::optional(frame.address) : std::nullopt;
    }

    /// A gateway says that nothing is at an address.
    bool isInnocent(const Message& frame) const override
    {
        const QModbusPdu::ExceptionCode code = toResponse(frame).exceptionCode();
        return code == QModbusPdu::GatewayPathUnavailable || code == QModbusPdu::GatewayTargetDeviceFailedToRespond;
    }

    Finding identify(Prober& prober, int address, const Message& answer) const override
    {
        // The function and the count come first.
        const QByteArray id = toResponse(answer).isException() ? QByteArray() : answer.data.mid(2);
        Finding finding = m_order.recognise(
            {.address = address,
             .product = id.isEmpty() ? std::nullopt : std::optional<int>(static_cast<quint8>(id.front())),
             .configuration = id},
            &prober,
            id.isEmpty() ? tr("A Modbus device that tells no server ID")
                         : tr("A Modbus device with server ID %1").arg(QString::fromLatin1(id.toHex(' ').toUpper())));
        if (finding.model == nullptr && m_order.link.kind->scanner()->medium() == LinkScanner::Medium::Network) {
            finding.note = tr("If it is a PROFIBUS gateway, add each of its slaves with this address and the "
                              "registers of the gateway's map, which a scan cannot read.");
        }
        return finding;
    }

    /// Registers do not show a model.
    std::vector<Finding> overheard(const std::vector<Message>& frames) const override
    {
        std::set<int> addresses;
        for (std::size_t index = 1; index < frames.size(); ++index) {
            if (answers(frames[index - 1], frames[index])) {
                addresses.insert(frames[index].address);
            }
        }
        std::vector<Finding> findings;
        findings.reserve(addresses.size());
        for (const int address : addresses) {
            findings.push_back({.address = address,
                                .identity = tr("A Modbus device that answers the other master"),
                                .note = tr("If you know its model, add it with this address.")});
        }
        return findings;
    }

private:
    const ScanOrder& m_order;
};

} // namespace

std::unique_ptr<RollCall> makeRollCall(const ScanOrder& order)
{
    return std::make_unique<ModbusRollCall>(order);
}

const Framing& tcpScanFraming()
{
    static const TcpScanFraming instance;
    return instance;
}

} // namespace devices::links::modbus
