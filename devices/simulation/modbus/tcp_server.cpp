#include "devices/simulation/modbus/tcp_server.h"

#include "devices/links/modbus/pdu.h"

#include <QCoreApplication>
#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>
#include <QtEndian>

namespace devices::simulation::modbus {
namespace {

/// Transaction number, protocol and length. The length counts the unit and the PDU, which follow.
constexpr qsizetype prefixSize = 6;
constexpr qsizetype lengthOffset = 4;
constexpr qsizetype longestBody = 254;
constexpr unsigned spoiledOneReplyIn = 5;

class GatewayServer final : public Server {
    Q_DECLARE_TR_FUNCTIONS(Simulation)

public:
    explicit GatewayServer(ServerSetup setup) : m_setup(std::move(setup))
    {
        m_server.setProxy(QNetworkProxy::NoProxy);
        QObject::connect(&m_server, &QTcpServer::newConnection, &m_server, [this] { accept(); });
        QObject::connect(&m_ticker, &QTimer::timeout, &m_ticker, [this] {
            for (Simulator* simulator : m_setup.simulators) {
                simulator->advance(m_setup.clock.now());
            }
        });
        m_ticker.start(250ms);
    }

    std::expected<QString, QString> start() override
    {
        if (!m_server.listen(QHostAddress::LocalHost, m_port)) {
            return std::unexpected(m_server.errorString());
        }
        m_port = m_server.serverPort();
        return QStringLiteral("tcp://127.0.0.1:%1").arg(m_port);
    }

    std::vector<Fault> faults() const override
    {
        return {{"unplugged", tr("The gateway is off the network")},
                {"late_replies", tr("Some replies come after their time-out")},
                {"lost_replies", tr("Some replies are lost")}};
    }

private:
    void faultChanged(const QString& key, bool active) override
    {
        if (key != u"unplugged") {
            return;
        }
        if (active) {
            m_server.close();
            qDeleteAll(m_server.findChildren<QTcpSocket*>());
        } else if (const auto started = start(); !started) {
            qWarning().noquote() << tr("The simulated port cannot be restored: %1").arg(started.error());
        }
    }

    void accept()
    {
        while (QTcpSocket* client = m_server.nextPendingConnection()) {
            client->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            QObject::connect(client, &QTcpSocket::disconnected, client, &QObject::deleteLater);
            QObject::connect(client, &QTcpSocket::readyRead, client, [this, client] { readFrom(client); });
        }
    }

    void readFrom(QTcpSocket* client)
    {
        while (client->bytesAvailable() >= prefixSize) {
            const QByteArray prefix = client->peek(prefixSize);
            const qsizetype length = qFromBigEndian<quint16>(prefix.data() + lengthOffset);
            if (prefix[2] != 0 || prefix[3] != 0 || length < 2 || length > longestBody) {
                client->abort();
                return;
            }
            if (client->bytesAvailable() < prefixSize + length) {
                return;
            }
            const QByteArray body = client->read(prefixSize + length).sliced(prefixSize);
            serve(client, prefix, {static_cast<quint8>(body[0]), body.sliced(1)});
        }
    }

    void serve(QTcpSocket* client, QByteArray prefix, const Message& request)
    {
        const auto timeout = m_setup.layout.links[m_setup.link].options.get<Duration>("timeout");
        Message reply = links::modbus::exceptionTo(request, QModbusPdu::GatewayTargetDeviceFailedToRespond);
        Duration delay = timeout / 2;
        for (Simulator* simulator : m_setup.simulators) {
            if (auto answer = simulator->receive(request, m_setup.clock.now())) {
                reply = std::move(*answer);
                delay = simulator->replyDelay();
            }
        }
        if (++m_replies % spoiledOneReplyIn == 0) {
            if (hasFault("lost_replies")) {
                return;
            }
            delay += hasFault("late_replies") ? timeout + 300ms : 0ms;
        }
        qToBigEndian(static_cast<quint16>(1 + reply.data.size()), prefix.data() + lengthOffset);
        const QByteArray frame = prefix + static_cast<char>(reply.address) + reply.data;
        QTimer::singleShot(std::chrono::ceil<std::chrono::milliseconds>(delay), Qt::PreciseTimer, client,
                           [client, frame] { client->write(frame); });
    }

    ServerSetup m_setup;
    QTcpServer m_server;
    QTimer m_ticker;
    quint16 m_port = 0;
    unsigned m_replies = 0;
};

} // namespace

std::unique_ptr<Server> makeTcpServer(ServerSetup setup)
{
    return std::make_unique<GatewayServer>(std::move(setup));
}

} // namespace devices::simulation::modbus
