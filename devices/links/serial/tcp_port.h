#pragma once

#include "devices/links/serial/byte_port.h"
#include "devices/links/serial/server_claim.h"

#include <QCoreApplication>
#include <QTcpSocket>
#include <QTimer>

namespace devices::links {

/// A serial line behind a device server that passes raw bytes over TCP. The server sets speed and parity itself.
class TcpPort final : public BytePort {
    Q_DECLARE_TR_FUNCTIONS(SerialLink)

public:
    TcpPort(TcpAddress address, const LineSettings& settings);
    ~TcpPort() override;

    void open(Listener& listener) override;
    void close() override;
    void write(const QByteArray& bytes) override;
    void setControlLines(bool /*dtr*/, bool /*rts*/) override {}

private:
    void connected();
    void fail(const QString& detail);

    TcpAddress m_address;
    Duration m_timeout;
    bool m_shared;
    ServerClaim m_claim;
    QTcpSocket m_socket;
    QTimer m_patience;
    Listener* m_listener = nullptr;
};

} // namespace devices::links
