#include "devices/links/profibus/services.h"
#include "devices/links/scan/roll_calls.h"

#include <QCoreApplication>

namespace devices::links::profibus {
namespace {

/// By custom that of a service tool, and never a slave's.
constexpr int scannerAddress = 0;

class ProfibusRollCall final : public RollCall {
    Q_DECLARE_TR_FUNCTIONS(Scan)

public:
    explicit ProfibusRollCall(const ScanOrder& order) : m_order(order) {}

    std::vector<Message> calls(int address) const override
    {
        return {Frame{address, scannerAddress, control::request | control::status}.toMessage()};
    }

    std::optional<int> respondent(const Message& message) const override
    {
        const auto frame = Frame::from(message);
        return frame && !frame->isRequest() && frame->destination == scannerAddress ? std::optional(frame->source)
                                                                                    : std::nullopt;
    }

    Finding identify(Prober& prober, int address, const Message& /*answer*/) const override
    {
        const auto diagnosis = Diagnosis::from(read(prober, address, Sap::Diagnosis));
        if (!diagnosis) {
            return {.address = address, .identity = tr("A PROFIBUS station that gives no DP diagnosis")};
        }
        const QString ident = "0x" + QString::number(diagnosis->ident, 16).toUpper().rightJustified(4, u'0');
        Finding finding = m_order.recognise({.address = address,
                                             .product = diagnosis->ident,
                                             .configuration = read(prober, address, Sap::GetConfiguration)},
                                            &prober, tr("A DP slave with ident number %1").arg(ident));
        if (diagnosis->master != nobody) {
            const QString locked = tr("The master at address %1 has locked it.").arg(diagnosis->master);
            finding.note = (locked + u' ' + finding.note).trimmed();
        }
        return finding;
    }

    std::vector<Finding> overheard(const std::vector<Message>& messages) const override
    {
        std::map<int, std::pair<int, int>> cycles;
        std::optional<Frame> before;
        for (const Message& message : messages) {
            const auto frame = Frame::from(message);
            if (frame && before && before->isRequest() && before->carriesImage() && !frame->isRequest() &&
                frame->carriesImage() && frame->source == before->destination) {
                cycles[frame->source] = {static_cast<int>(before->data.size()), static_cast<int>(frame->data.size())};
            }
            before = frame;
        }
        std::vector<Finding> findings;
        findings.reserve(cycles.size());
        for (const auto& [address, cycle] : cycles) {
            findings.push_back(m_order.recogniseOverheard(address, cycle));
        }
        return findings;
    }

private:
    /// Each is sent as a first request, which a slave never takes for a repetition.
    static QByteArray read(Prober& prober, int address, Sap sap)
    {
        const Frame request{address, scannerAddress, control::request | control::countBit | control::sendAndRequest,
                            sap};
        const auto accepts = [address, sap](const Message& message) {
            const auto frame = Frame::from(message);
            return frame && !frame->isRequest() && frame->source == address && frame->sap == sap;
        };
        const auto reply = prober.askTwice(request.toMessage(), accepts);
        return reply ? Frame::from(*reply)->data : QByteArray();
    }

    const ScanOrder& m_order;
};

} // namespace

std::unique_ptr<RollCall> makeRollCall(const ScanOrder& order)
{
    return std::make_unique<ProfibusRollCall>(order);
}

} // namespace devices::links::profibus
