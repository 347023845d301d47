#include "devices/links/serial/tcp_port.h"

#include "devices/links/serial/tcp_delivery.h"

#include <QNetworkProxy>

namespace devices::links {
namespace {

constexpr std::chrono::milliseconds networkPatience = 3s;

} // namespace

TcpPort::TcpPort(TcpAddress address, const LineSettings& settings)
    : m_address(std::move(address)), m_timeout(settings.timeout), m_shared(settings.shared)
{
    m_socket.setProxy(QNetworkProxy::NoProxy);
    m_patience.setSingleShot(true);
    QObject::connect(&m_patience, &QTimer::timeout, &m_socket, [this] { fail(tr("No answer")); });
    QObject::connect(&m_socket, &QTcpSocket::connected, &m_socket, [this] { connected(); });
    QObject::connect(&m_socket, &QTcpSocket::errorOccurred, &m_socket, [this] { fail(m_socket.errorString()); });
    QObject::connect(&m_socket, &QTcpSocket::readyRead, &m_socket, [this] {
        if (m_listener != nullptr) {
            m_listener->bytesReceived(m_socket.readAll());
        }
    });
}

TcpPort::~TcpPort()
{
    close();
}

void TcpPort::open(Listener& listener)
{
    m_listener = &listener;
    m_patience.start(networkPatience);
    const auto connect = [this] { m_socket.connectToHost(m_address.host, m_address.port); };
    if (m_shared) {
        connect();
        return;
    }
    m_claim.claim(m_address, connect, [this, &listener](const QString& cause, const QString& hint) {
        close();
        listener.portFailed(cause, hint);
    });
}

void TcpPort::connected()
{
    m_patience.stop();
    deliverPromptlyOrNever(m_socket, m_timeout);
    m_listener->portOpened();
}

void TcpPort::fail(const QString& detail)
{
    if (Listener* listener = m_listener) {
        close();
        listener->portFailed(
            tr("There is no connection to %1:%2: %3.").arg(m_address.host, QString::number(m_address.port), detail),
            tr("Check the network and the device server, and that no other program is connected to it. "
               "Chamberlain keeps trying."));
    }
}

void TcpPort::close()
{
    m_listener = nullptr;
    m_patience.stop();
    closeDiscardingUnsent(m_socket);
    m_claim.release();
}

void TcpPort::write(const QByteArray& bytes)
{
    m_socket.write(bytes);
    m_socket.flush();
}

} // namespace devices::links
