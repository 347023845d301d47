#include "devices/simulation/serial_server.h"

#include "devices/links/serial/serial_link.h"
#include "devices/simulation/port_faults.h"
#include "devices/simulation/simulated_line.h"

#include <QTimer>

namespace devices::simulation {
namespace {

class SerialServer final : public Server {
public:
    SerialServer(ServerSetup setup, const Framing& framing)
        : m_clock(setup.clock),
          m_settings(links::LineSettings::of(setup.layout.links[setup.link])),
          m_line(m_settings, framing, std::move(setup.simulators))
    {
        const auto receiver = [this](const QByteArray& bytes) {
            followHost();
            m_line.write(bytes, m_clock.now());
            pump();
        };
        m_endpoint = setup.preferTcp ? makeTcpEndpoint(receiver) : makePseudoTerminal(receiver, m_settings.baud);
        m_timer.setSingleShot(true);
        m_timer.setTimerType(Qt::PreciseTimer);
        QObject::connect(&m_timer, &QTimer::timeout, &m_timer, [this] { pump(); });
    }

    std::expected<QString, QString> start() override
    {
        pump();
        return m_endpoint->plug();
    }

    std::vector<Fault> faults() const override
    {
        std::vector<Fault> all = portFaults(*m_endpoint);
        std::ranges::copy(m_line.faults(), std::back_inserter(all));
        return all;
    }

private:
    void faultChanged(const QString& key, bool active) override
    {
        if (!m_line.setFault(key, active)) {
            replug(*m_endpoint, *this);
            m_line.reconnect();
        }
    }

    void followHost()
    {
        const auto host = m_endpoint->hostSettings();
        m_line.setHostInStep(!host ||
                             *host == Endpoint::HostSettings{m_settings.baud, m_settings.parity == links::Parity::Odd});
    }

    void pump()
    {
        followHost();
        if (const QByteArray bytes = m_line.read(m_clock.now()); !bytes.isEmpty()) {
            m_endpoint->write(bytes);
        }
        constexpr Duration idleStep = 250ms;
        const MonoTime now = m_clock.now();
        const Duration pause = std::clamp<Duration>(m_line.nextArrival().value_or(now + idleStep) - now, 0s, idleStep);
        m_timer.start(std::chrono::ceil<std::chrono::milliseconds>(pause));
    }

    const Clock& m_clock;
    links::LineSettings m_settings;
    SimulatedLine m_line;
    std::unique_ptr<Endpoint> m_endpoint;
    QTimer m_timer;
};

} // namespace

std::unique_ptr<Server> makeSerialServer(ServerSetup setup)
{
    const auto& kind = dynamic_cast<const links::SerialLinkKind&>(*setup.layout.links[setup.link].kind);
    const Framing& framing = *kind.framing(setup.layout, setup.link);
    return std::make_unique<SerialServer>(std::move(setup), framing);
}

} // namespace devices::simulation
