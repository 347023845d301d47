#include "devices/simulation/can/can_server.h"

#include "devices/links/can/virtual_can.h"
#include "devices/simulation/can/slcan_adapter.h"
#include "devices/simulation/port_faults.h"

#include <QCoreApplication>
#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

namespace devices::simulation {
namespace {

/// Keeps the bus's time, whatever stands in front of it.
class BusServer : public Server {
public:
    std::expected<QString, QString> start() final
    {
        pump();
        return plug();
    }

protected:
    BusServer(const ServerSetup& setup, const links::CanSettings& settings)
        : m_clock(setup.clock), m_bus(settings, setup.simulators)
    {
        m_timer.setSingleShot(true);
        m_timer.setTimerType(Qt::PreciseTimer);
        QObject::connect(&m_timer, &QTimer::timeout, &m_timer, [this] { pump(); });
    }

    virtual std::expected<QString, QString> plug() = 0;
    virtual void deliver(const links::CanFrame& frame) = 0;

    void pump()
    {
        for (const links::CanFrame& frame : m_bus.read(now())) {
            deliver(frame);
        }
        const MonoTime time = now();
        m_timer.start(
            std::chrono::ceil<std::chrono::milliseconds>(std::max<Duration>(m_bus.nextEvent(time) - time, 0s)));
    }

    MonoTime now() const { return m_clock.now(); }
    SimulatedBus& bus() { return m_bus; }
    const SimulatedBus& bus() const { return m_bus; }

private:
    const Clock& m_clock;
    SimulatedBus m_bus;
    QTimer m_timer;
};

class SlcanServer final : public BusServer {
public:
    SlcanServer(const ServerSetup& setup, const links::CanSettings& settings)
        : BusServer(setup, settings),
          m_adapter(bus(), settings.bitrate),
          m_endpoint(makePseudoTerminal([this](const QByteArray& bytes) {
              m_endpoint->write(m_adapter.write(bytes, now()));
              pump();
          }))
    {
    }

    std::vector<Fault> faults() const override
    {
        std::vector<Fault> all = portFaults(*m_endpoint);
        std::ranges::copy(bus().faults(), std::back_inserter(all));
        std::ranges::copy(m_adapter.faults(), std::back_inserter(all));
        return all;
    }

private:
    std::expected<QString, QString> plug() override
    {
        const auto port = m_endpoint->plug();
        return port ? "slcan:" + *port : port;
    }

    void deliver(const links::CanFrame& frame) override { m_endpoint->write(m_adapter.report(frame, now())); }

    void faultChanged(const QString& key, bool active) override
    {
        m_adapter.setFault(key, active);
        bus().setFault(key, active);
        if (isPortFault(key)) {
            replug(*m_endpoint, *this);
            m_adapter.reset();
        }
    }

    SlcanAdapter m_adapter;
    std::unique_ptr<Endpoint> m_endpoint;
};

/// Qt's plugin has one server for a whole process, so each bus has this one instead. It has only can0, and any number
/// of clients, which hear each other.
class VirtualCanServer final : public BusServer {
    Q_DECLARE_TR_FUNCTIONS(Simulation)

public:
    VirtualCanServer(const ServerSetup& setup, const links::CanSettings& settings) : BusServer(setup, settings)
    {
        m_server.setProxy(QNetworkProxy::NoProxy);
        QObject::connect(&m_server, &QTcpServer::newConnection, &m_server, [this] { accept(); });
    }

    ~VirtualCanServer() override { unplug(); }

    std::vector<Fault> faults() const override
    {
        std::vector<Fault> all = bus().faults();
        all.insert(all.begin(), {"unplugged", tr("The adapter is unplugged")});
        return all;
    }

private:
    struct Client {
        links::LineCutter cutter;
        bool joined = false;
    };

    std::expected<QString, QString> plug() override
    {
        if (!m_server.listen(QHostAddress::LocalHost, m_port)) {
            return std::unexpected(m_server.errorString());
        }
        m_port = m_server.serverPort();
        return QStringLiteral("virtualcan:tcp://127.0.0.1:%1/can0").arg(m_port);
    }

    void faultChanged(const QString& key, bool active) override
    {
        if (bus().setFault(key, active)) {
            return;
        }
        if (active) {
            unplug();
        } else if (const auto plugged = plug(); !plugged) {
            qWarning().noquote() << tr("The simulated port cannot be restored: %1").arg(plugged.error());
        }
    }

    void unplug()
    {
        m_server.close();
        while (!m_clients.empty()) {
            drop(m_clients.begin()->first);
        }
    }

    void accept()
    {
        while (QTcpSocket* socket = m_server.nextPendingConnection()) {
            m_clients[socket] = {};
            socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            QObject::connect(socket, &QTcpSocket::readyRead, &m_server, [this, socket] { read(socket); });
            QObject::connect(socket, &QTcpSocket::disconnected, &m_server, [this, socket] { drop(socket); });
        }
    }

    void drop(QTcpSocket* socket)
    {
        m_clients.erase(socket);
        socket->disconnect(&m_server);
        socket->abort();
        socket->deleteLater();
    }

    void read(QTcpSocket* socket)
    {
        const QByteArray prefix = "can0:";
        for (const QByteArray& line : m_clients.at(socket).cutter.cut(socket->readAll())) {
            const auto frame =
                line.startsWith(prefix) ? links::virtualcan::decode(line.sliced(prefix.size())) : std::nullopt;
            if (frame && bus().write(*frame, now())) {
                relay(*frame, socket);
            } else if (line == "connect:can0") {
                m_clients.at(socket).joined = true;
            } else if (line.startsWith("disconnect:")) {
                drop(socket);
                break;
            }
        }
        pump();
    }

    void relay(const links::CanFrame& frame, const QTcpSocket* sender)
    {
        // A client that does not read loses frames, as it would on a real bus.
        constexpr qint64 mostUnread = 1 << 16;
        for (const auto& [socket, client] : m_clients) {
            if (client.joined && socket != sender && socket->bytesToWrite() < mostUnread) {
                socket->write(links::virtualcan::encode(frame));
            }
        }
    }

    void deliver(const links::CanFrame& frame) override { relay(frame, nullptr); }

    QTcpServer m_server;
    std::map<QTcpSocket*, Client> m_clients;
    quint16 m_port = 0;
};

} // namespace

// NOLINTNEXTLINE(performance-unnecessary-value-param): every server's maker has this signature.
std::unique_ptr<Server> makeCanServer(ServerSetup setup)
{
    const auto settings = links::CanSettings::of(setup.layout.links[setup.link]);
    if (setup.preferTcp || settings.plugin == u"virtualcan") {
        return std::make_unique<VirtualCanServer>(setup, settings);
    }
    return std::make_unique<SlcanServer>(setup, settings);
}

} // namespace devices::simulation
