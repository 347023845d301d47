#include "app/history/locks.h"

#include <QDir>
#include <QFileInfo>

#include <fcntl.h>
#include <sqlite3.h>
#include <sys/file.h>
#include <sys/stat.h>

#include <cerrno>
#include <cstdarg>
#include <cstdio>
#include <mutex>

namespace app::history {
namespace {

/// A lock needs no data under it. These bytes lie just behind the 512 that SQLite locks.
constexpr off64_t firstRoleByte = 0x40000400;

/// SQLite passes a lock, a number or nothing, and a pointer's register carries each.
int controlDescriptor(int descriptor, int command, ...)
{
    std::va_list arguments;
    va_start(arguments, command);
    void* const argument = va_arg(arguments, void*);
    va_end(arguments);
    if (command != F_GETLK64 && command != F_SETLK64 && command != F_SETLKW64) {
        return ::fcntl64(descriptor, command, argument);
    }
    auto* const lock = static_cast<struct flock64*>(argument);
    lock->l_pid = 0;
    const int setting = command == F_SETLK64 ? F_OFD_SETLK : F_OFD_SETLKW;
    return ::fcntl64(descriptor, command == F_GETLK64 ? F_OFD_GETLK : setting, lock);
}

/// SQLite lets the connections of a process share their locks if device and inode are the same. With a device of its
/// own, each descriptor takes its own locks, as if it were another process.
int describeDescriptor(int descriptor, struct stat64* status)
{
    const int result = ::fstat64(descriptor, status);
    if (result == 0) {
        status->st_dev ^= (static_cast<dev_t>(descriptor) + 1) << 44;
    }
    return result;
}

struct flock64 lockFor(Claim::Role role)
{
    return {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = firstRoleByte + static_cast<int>(role), .l_len = 1};
}

bool isLockedByAnother(const QFile& file, Claim::Role role)
{
    struct flock64 lock = lockFor(role);
    return ::fcntl64(file.handle(), F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
}

} // namespace

void useDescriptorLocks()
{
    static std::once_flag once;
    std::call_once(once, [] {
        sqlite3_vfs* const files = sqlite3_vfs_find("unix");
        if (files == nullptr ||
            files->xSetSystemCall(files, "fcntl", reinterpret_cast<sqlite3_syscall_ptr>(&controlDescriptor)) != 0 ||
            files->xSetSystemCall(files, "fstat", reinterpret_cast<sqlite3_syscall_ptr>(&describeDescriptor)) != 0) {
            qFatal("This SQLite does not let its file locks be replaced, so no history would be safe.");
        }
    });
}

std::optional<FileIdentity> identityOf(const QString& path)
{
    struct stat64 status{};
    if (::stat64(QFile::encodeName(path).constData(), &status) != 0) {
        return std::nullopt;
    }
    return FileIdentity{status.st_dev, status.st_ino};
}

QString realPathOf(const QString& path)
{
    const QFileInfo file(path);
    if (file.exists()) {
        return file.canonicalFilePath();
    }
    const QFileInfo target(file.isSymLink() ? file.symLinkTarget() : path);
    const QString folder = target.dir().canonicalPath();
    return folder.isEmpty() ? target.absoluteFilePath() : QDir(folder).filePath(target.fileName());
}

bool renameFile(const QString& from, const QString& to)
{
    return std::rename(QFile::encodeName(from).constData(), QFile::encodeName(to).constData()) == 0;
}

Claim::Claim(const QString& path) : m_file(realPathOf(path))
{
    m_file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly);
}

bool Claim::take(Role role)
{
    struct flock64 lock = lockFor(role);
    return ::fcntl64(m_file.handle(), F_OFD_SETLK, &lock) == 0 || (errno != EAGAIN && errno != EACCES);
}

bool Claim::anotherHas(Role role) const
{
    return isLockedByAnother(m_file, role);
}

FileIdentity Claim::identity() const
{
    struct stat64 status{};
    ::fstat64(m_file.handle(), &status);
    return {status.st_dev, status.st_ino};
}

QString Claim::presentPath() const
{
    if (identityOf(m_file.fileName()) == identity()) {
        return m_file.fileName();
    }
    // Twice, since it may be renamed again between the two looks.
    for (int attempt = 0; attempt < 2; ++attempt) {
        const QString path = QFile::symLinkTarget(QStringLiteral("/proc/self/fd/%1").arg(m_file.handle()));
        if (identityOf(path) == identity()) {
            return path;
        }
    }
    return {};
}

bool isBeingWritten(const QString& path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return false;
    }
    // An older version makes no claim, and holds only the lock file.
    QFile lock(realPathOf(path) + QStringLiteral(".lock"));
    return isLockedByAnother(file, Claim::Role::Writer) ||
           (lock.open(QIODevice::ReadOnly) && ::flock(lock.handle(), LOCK_SH | LOCK_NB) != 0);
}

} // namespace app::history
