// Follows another master's exchange with one slave.

#include "devices/links/profibus/bus_transport.h"
#include "devices/links/profibus/route.h"

#include <QScopedValueRollback>

namespace devices::links::profibus {
namespace {

constexpr Duration longestPause = 3s;

class ListeningRoute final : public Route {
    Q_DECLARE_TR_FUNCTIONS(Profibus)

public:
    explicit ListeningRoute(RouteSetup setup) : m_setup(std::move(setup)) { m_setup.host.expectTraffic(longestPause); }

    Job exchangeJob() override { throw std::logic_error("a link that only listens cannot exchange data"); }

    bool passive() const override { return true; }
    std::optional<QString> claim(Purpose /*purpose*/) override
    {
        return tr("The link of %1 only listens.").arg(m_setup.device().name);
    }

    void reset() override
    {
        m_skipped.reset();
        m_due = {};
        if (!m_reporting) { // The slave may be set up anew while we do not hear it.
            m_configuration.reset();
        }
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
        if (m_setup.host.now() > std::exchange(m_heardAt, m_setup.host.now()) + longestPause) {
            m_configuration.reset();
        }
        // A slave ignores every master but its own.
        const bool fromOwner = m_owner.value_or(request->source) == request->source;
        if (request->sap == Sap::Parameters && fromOwner) {
            m_configuration.reset();
        } else if (request->sap == Sap::CheckConfiguration && fromOwner) {
            m_configuration = Configuration{request->data, request->source};
        } else if (response && response->sap == Sap::GetConfiguration && !response->data.isEmpty()) {
            m_configuration = Configuration{response->data, std::nullopt};
        } else if (response && response->sap == Sap::Diagnosis) {
            diagnosed(Diagnosis::from(response->data));
        } else if (response && request->carriesImage() && response->carriesImage() && !m_mismatch) {
            m_owner = request->source;
            if (m_configuration && m_configuration->sender.value_or(*m_owner) != *m_owner) {
                m_configuration.reset();
            }
            return exchanged(request->data, response->data);
        }
        return false;
    }

private:
    struct Images {
        QByteArray output;
        QByteArray input;
    };

    struct Configuration {
        QByteArray identifiers;
        std::optional<int> sender; ///< None if the slave itself has told it.
    };

    void report(const Trouble& trouble)
    {
        const QScopedValueRollback reporting(m_reporting, true);
        m_setup.report(trouble);
    }

    void diagnosed(const std::optional<Diagnosis>& diagnosis)
    {
        if (!diagnosis) {
            return;
        }
        m_setup.showExtension(*diagnosis);
        m_owner = diagnosis->master == nobody ? std::nullopt : std::optional(diagnosis->master);
        if (diagnosis->has(Diagnosis::WantsParameters | Diagnosis::ConfigurationFault)) {
            m_configuration.reset();
        }
        m_mismatch = diagnosis->mismatch(m_setup.slave.identFor(m_setup.device()), std::nullopt);
        // Every start begins with a slave that wants parameters, which is news only if it was running.
        const bool starting = m_due == MonoTime() && !diagnosis->has(Diagnosis::ParameterFault |
                                                                     Diagnosis::ConfigurationFault | Diagnosis::Static);
        if (const auto trouble = m_mismatch || starting ? m_mismatch : diagnosis->trouble()) {
            report(*trouble);
        }
    }

    bool exchanged(const QByteArray& output, const QByteArray& input)
    {
        const auto identifiers = m_configuration ? std::optional(m_configuration->identifiers) : std::nullopt;
        if (identifiers != std::exchange(m_skippedUnder, identifiers)) {
            m_skipped.reset();
        }
        if (const auto trouble = m_setup.driver.checkImages(identifiers, output.size(), input.size())) {
            report(*trouble);
            return false;
        }
        // A PLC may cycle every millisecond. The last inputs under each output are those that hold its answer.
        const auto skipped = std::exchange(m_skipped, std::nullopt);
        if (skipped && skipped->output != output && skipped->input.size() == input.size()) {
            m_setup.driver.exchanged(skipped->output, skipped->input);
        }
        if (m_setup.host.now() >= m_due) {
            m_due = m_setup.host.now() + m_setup.device().poll.value_or(m_setup.slave.period);
            m_setup.driver.exchanged(output, input);
        } else {
            m_skipped = Images{output, input};
        }
        return true;
    }

    RouteSetup m_setup;
    MonoTime m_due;
    std::optional<Images> m_skipped;
    std::optional<QByteArray> m_skippedUnder; ///< The configuration of those images.
    std::optional<Trouble> m_mismatch;
    std::optional<Configuration> m_configuration;
    std::optional<int> m_owner;
    MonoTime m_heardAt;
    bool m_reporting = false; ///< The device is being lost although it is still heard.
};

} // namespace

std::unique_ptr<Route> makeListeningRoute(RouteSetup setup)
{
    return std::make_unique<ListeningRoute>(std::move(setup));
}

} // namespace devices::links::profibus
