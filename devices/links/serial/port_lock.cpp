// Linux.

#include "devices/links/serial/port_lock.h"

#include <QDateTime>
#include <QDir>
#include <QFileInfo>

#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstddef>

namespace devices::links {
namespace {

/// The number that a lock file starts with may be another program's by now, and the device may be a new one under an
/// old name.
bool ownerHasDevice(const QString& lockPath, const QString& device)
{
    QFile lock(lockPath);
    const bool readable = QFileInfo(lockPath).isFile() && lock.open(QIODevice::ReadOnly);
    const qint64 owner = readable ? lock.readLine(64).simplified().split(' ').front().toLongLong() : 0;
    const QDir descriptors(QStringLiteral("/proc/%1/fd").arg(owner));
    if (owner <= 0 || !descriptors.exists()) {
        return false;
    }
    if (!descriptors.isReadable()) { // Another user's.
        constexpr qint64 clockStepMs = 20;
        return QFileInfo(device).metadataChangeTime().msecsTo(QFileInfo(lockPath).lastModified()) > -clockStepMs;
    }
    return std::ranges::any_of(descriptors.entryInfoList(QDir::Files | QDir::System),
                               [&device](const QFileInfo& each) { return each.symLinkTarget() == device; });
}

QByteArray claimName(const QHostAddress& address, quint16 port, const QString& share)
{
    bool isIpv4 = false;
    const QHostAddress plain(address.toIPv4Address(&isIpv4));
    return QStringLiteral("chamberlain/tcp/%1/%2/%3")
        .arg((isIpv4 ? plain : address).toString(), QString::number(port), share)
        .toUtf8();
}

} // namespace

bool PortLock::claimDevice(const QString& device)
{
    release();
    if (!device.startsWith(u"/dev/")) {
        return true;
    }
    const QString path = "/var/lock/LCK.." + device.sliced(5).replace(u'/', u'_');
    if (ownerHasDevice(path, device)) {
        return false;
    }
    // If a stale file cannot be replaced, the lock on the device itself has to do.
    m_file = std::make_unique<QLockFile>(path);
    m_file->setStaleLockTime(0);
    if (!m_file->tryLock(0) && m_file->removeStaleLockFile()) {
        m_file->tryLock(0);
    }
    return true;
}

/// The name of an abstract socket is no file: it is the same for every user, and goes with its process.
bool PortLock::claimServer(const QList<QHostAddress>& addresses, quint16 port, const QStringList& shares)
{
    release();
    QByteArrayList names;
    for (const QHostAddress& address : addresses) {
        for (const QString& share : shares) {
            if (const QByteArray name = claimName(address, port, share); !names.contains(name)) {
                names << name;
            }
        }
    }
    std::ranges::sort(names); // Of two programs that start together, one gets them all.
    for (const QByteArray& name : std::as_const(names)) {
        sockaddr_un local{.sun_family = AF_UNIX, .sun_path = {}};
        const std::size_t size = std::min(static_cast<std::size_t>(name.size()), sizeof local.sun_path - 1);
        std::copy_n(name.constData(), size, &local.sun_path[1]);
        const int socket = m_sockets.emplace_back(::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0));
        const auto length = static_cast<socklen_t>(offsetof(sockaddr_un, sun_path) + 1 + size);
        if (::bind(socket, reinterpret_cast<const sockaddr*>(&local), length) != 0 && errno == EADDRINUSE) {
            release();
            return false;
        }
    }
    return true;
}

void PortLock::release()
{
    m_file.reset();
    for (const int socket : std::exchange(m_sockets, {})) {
        ::close(socket);
    }
}

} // namespace devices::links
