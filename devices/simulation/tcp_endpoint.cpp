#include "devices/simulation/endpoint.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>

namespace devices::simulation {
namespace {

class TcpEndpoint final : public Endpoint {
public:
    explicit TcpEndpoint(Receiver receiver) : m_receiver(std::move(receiver))
    {
        m_server.setProxy(QNetworkProxy::NoProxy);
        QObject::connect(&m_server, &QTcpServer::newConnection, &m_server, [this] { accept(); });
    }

    std::expected<QString, QString> plug() override
    {
        if (!m_server.listen(QHostAddress::LocalHost, m_port)) {
            return std::unexpected(m_server.errorString());
        }
        m_port = m_server.serverPort();
        return QStringLiteral("tcp://127.0.0.1:%1").arg(m_port);
    }

    void unplug() override
    {
        m_occupied = false;
        m_client.reset();
        m_server.close();
    }

    void occupy() override { m_occupied = plug().has_value(); }

    void write(const QByteArray& bytes) override
    {
        if (hasClient()) {
            m_client->write(bytes);
            m_client->flush();
        }
    }

private:
    bool hasClient() const { return m_client && m_client->state() == QAbstractSocket::ConnectedState; }

    void accept()
    {
        std::unique_ptr<QTcpSocket> client(m_server.nextPendingConnection());
        if (!client || m_occupied || hasClient()) {
            return;
        }
        m_client = std::move(client);
        m_client->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        QObject::connect(m_client.get(), &QTcpSocket::readyRead, &m_server,
                         [this] { m_receiver(m_client->readAll()); });
    }

    Receiver m_receiver;
    QTcpServer m_server;
    std::unique_ptr<QTcpSocket> m_client;
    quint16 m_port = 0;
    bool m_occupied = false;
};

} // namespace

std::unique_ptr<Endpoint> makeTcpEndpoint(Endpoint::Receiver receiver)
{
    return std::make_unique<TcpEndpoint>(std::move(receiver));
}

} // namespace devices::simulation
