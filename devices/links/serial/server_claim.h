#pragma once

#include "devices/links/serial/line_settings.h"
#include "devices/links/serial/port_lock.h"

#include <QCoreApplication>
#include <QObject>

#include <functional>

namespace devices::links {

/// Claims a server's port for this program before it is connected to. Many servers take a second client, and mix its
/// frames with the first one's, or drop the first for it.
class ServerClaim {
    Q_DECLARE_TR_FUNCTIONS(SerialLink)

public:
    using Refusal = std::function<void(const QString& cause, const QString& hint)>;

    /// Claims the whole port.
    ServerClaim() = default;
    /// Claims only these things behind it, for a server that keeps its clients apart.
    explicit ServerClaim(QStringList shares) : m_shares(std::move(shares)) {}

    /// Calls one of the two, at once or when the name has been looked up, unless release() comes first.
    void claim(const TcpAddress& server, const std::function<void()>& granted, const Refusal& refused);
    void release();

private:
    QStringList m_shares{QStringLiteral("line")};
    PortLock m_lock;
    QObject m_context;
    std::uint64_t m_attempt = 0;
};

} // namespace devices::links
