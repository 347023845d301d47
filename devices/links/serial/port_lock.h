#pragma once

#include <QHostAddress>
#include <QLockFile>

#include <memory>
#include <vector>

namespace devices::links {

/// Keeps the other programs of this computer off a port, whoever runs them. What a killed program leaves behind keeps
/// nobody off.
class PortLock {
public:
    PortLock() = default;
    PortLock(const PortLock&) = delete;
    PortLock& operator=(const PortLock&) = delete;
    ~PortLock() { release(); }

    /// By the lock file in /var/lock that terminal programs honour. False if its owner still has the device.
    bool claimDevice(const QString& device);
    /// By all the addresses of the server's name. False if another Chamberlain has claimed one of the shares at one of
    /// them. A share is a name for something behind the port, such as a gateway's unit.
    bool claimServer(const QList<QHostAddress>& addresses, quint16 port, const QStringList& shares);
    void release();

private:
    std::unique_ptr<QLockFile> m_file;
    std::vector<int> m_sockets;
};

} // namespace devices::links
