// Follows another master's exchange with one slave.

#include "devices/links/profibus/bus_transport.h"
#include "devices/links/profibus/route.h"

namespace devices::links::profibus {
namespace {

constexpr Duration longestPause = 3s;

class ListeningRoute final : public Route {
    Q_DECLARE_TR_FUNCTIONS(Profibus)

public:
    explicit ListeningRoute(RouteSetup setup) : m_setup(std::move(setup)) { m_setup.host.expectTraffic(longestPause); }

    Job exchangeJob() override { throw std::logic_error("a link that only listens cannot exchange data"); }

    void reset() override
    {
        m_skipped.reset();
        m_due = {};
    }

    bool overhear(const Message& message) override
    {
        if (message.address != m_setup.device().address) {
            return false;
        }
        const Overheard overheard = Overheard::from(message);
        const auto request = Frame::from(overheard.request);
        const auto response = Frame::from(overheard.response);
        if (!request) {
            return false;
        }
        if (request->sap == Sap::CheckConfiguration) {
            m_otherModules = request->data != m_setup.slave.configuration;
        } else if (response && response->sap == Sap::Diagnosis) {
            diagnosed(Diagnosis::from(response->data));
        } else if (response && request->carriesImage() && response->carriesImage() && !m_mismatch) {
            return exchanged(request->data, response->data);
        }
        return false;
    }

private:
    struct Images {
        QByteArray output;
        QByteArray input;
    };

    void diagnosed(const std::optional<Diagnosis>& diagnosis)
    {
        if (!diagnosis) {
            return;
        }
        m_setup.showExtension(*diagnosis);
        m_mismatch = diagnosis->mismatch(m_setup.slave.identFor(m_setup.device()), std::nullopt);
        // Every start begins with a slave that wants parameters, which is news only if it was running.
        const bool starting = m_due == MonoTime() && !diagnosis->has(Diagnosis::ParameterFault |
                                                                     Diagnosis::ConfigurationFault | Diagnosis::Static);
        if (const auto trouble = m_mismatch || starting ? m_mismatch : diagnosis->trouble()) {
            m_setup.report(*trouble);
        }
    }

    bool exchanged(QByteArray output, const QByteArray& input)
    {
        const Slave& slave = m_setup.slave;
        if (output.isEmpty()) { // A PLC in STOP sends no outputs, which a slave takes as zeros.
            output.fill(0, slave.outputSize());
        }
        if (m_otherModules || output.size() != slave.outputSize() || input.size() != slave.inputSize()) {
            m_setup.report(
                {tr("The other master has set %1 up with other modules: it exchanges %2 bytes of outputs and %3 of "
                    "inputs.")
                     .arg("%1", QString::number(output.size()), QString::number(input.size())),
                 tr("The station file implies the configuration %1. Make its options match the PLC's project.")
                     .arg(QString::fromLatin1(slave.configuration.toHex(' ').toUpper()))});
            return false;
        }
        // A PLC may cycle every millisecond. The last inputs under each output are those that hold its answer.
        const auto skipped = std::exchange(m_skipped, std::nullopt);
        if (skipped && skipped->output != output) {
            m_setup.driver.exchanged(skipped->output, skipped->input);
        }
        if (m_setup.host.now() >= m_due) {
            m_due = m_setup.host.now() + m_setup.device().poll.value_or(slave.period);
            m_setup.driver.exchanged(output, input);
        } else {
            m_skipped = Images{output, input};
        }
        return true;
    }

    RouteSetup m_setup;
    MonoTime m_due;
    std::optional<Images> m_skipped;
    std::optional<Trouble> m_mismatch;
    bool m_otherModules = false;
};

} // namespace

std::unique_ptr<Route> makeListeningRoute(RouteSetup setup)
{
    return std::make_unique<ListeningRoute>(std::move(setup));
}

} // namespace devices::links::profibus
