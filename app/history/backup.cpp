#include "app/history/backup.h"

#include "app/history/writer.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QFileInfo>
#include <QScopeGuard>
#include <QStorageInfo>
#include <QThread>

#include <fcntl.h>
#include <unistd.h>

namespace app::history {
namespace {

using namespace std::chrono_literals;

struct BackupText {
    Q_DECLARE_TR_FUNCTIONS(Backup)
};

/// A recorder looks after its file four times a second.
constexpr auto longestHandover = 20s;

std::expected<void, QString> checkTarget(const QString& target)
{
    if (QFileInfo(target).isDir()) {
        return std::unexpected(BackupText::tr("%1 is a folder. Name a file in it.").arg(target));
    }
    const QFileInfo folder(QFileInfo(target).absolutePath());
    if (!folder.isDir()) {
        return std::unexpected(BackupText::tr("%1 cannot be written: its folder does not exist.").arg(target));
    }
    if (!folder.isWritable()) {
        return std::unexpected(BackupText::tr("%1 cannot be written: you may not write to its folder.").arg(target));
    }
    // SQLite would take a log that lies there for part of the new file.
    const QString log = target + QStringLiteral("-wal");
    if (const bool exists = QFileInfo::exists(target); exists || QFileInfo(log).size() > 0) {
        return std::unexpected(BackupText::tr("%1 exists already. Name a new file.").arg(exists ? target : log));
    }
    return {};
}

void removeWithSideFiles(const QString& path)
{
    for (const char* ending : {"", "-wal", "-shm"}) {
        QFile::remove(path + QLatin1String(ending));
    }
}

/// So that the file's name outlasts a power cut.
void syncFolderOf(const QString& path)
{
    const int folder = ::open(QFile::encodeName(QFileInfo(path).absolutePath()).constData(), O_RDONLY | O_CLOEXEC);
    if (folder >= 0) {
        ::fsync(folder);
        ::close(folder);
    }
}

std::expected<void, QString> writeCopy(Database& source, const QString& target, bool endRun, const Progress& progress)
{
    // A copy that fills the disk would stop the recording too.
    const std::int64_t size = source.sizeOfContent();
    const QStorageInfo disk(QFileInfo(target).absolutePath());
    if (disk.isValid() && disk.bytesAvailable() < size + size / 100) {
        return std::unexpected(BackupText::tr("%1 needs %2, and its disk has no room for that.")
                                   .arg(target, QLocale::c().formattedDataSize(size, 1, QLocale::DataSizeSIFormat)));
    }
    const QString partial = target + ".partial" + QString::number(QCoreApplication::applicationPid());
    removeWithSideFiles(partial);
    const auto clearUp = qScopeGuard([&partial] { removeWithSideFiles(partial); });
    QFile(partial).open(QIODevice::NewOnly); // With the rights that the umask allows.
    if (const auto copied = source.copyTo(partial, progress); !copied) {
        return std::unexpected(BackupText::tr("%1 was not written: %2.").arg(target, copied.error()));
    }
    if (endRun) { // If it fails, the copy is as damaged as the history, and still worth having.
        std::ignore = Writer::open(partial);
    }
    if (QFileInfo(partial + "-wal").size() > 0 || QFileInfo::exists(target) || !renameFile(partial, target)) {
        return std::unexpected(BackupText::tr("%1 could not be completed. Check its disk and its name.").arg(target));
    }
    syncFolderOf(target);
    return {};
}

/// Within one file system.
std::expected<void, QString> moveAway(const QString& path, const QString& target)
{
    Claim claim(path);
    if (!claim.isOpen() || !claim.take(Claim::Role::Archiver)) {
        return std::unexpected(
            BackupText::tr("%1 cannot be moved: you may not write it, or it is being archived already.").arg(path));
    }
    // Without a recorder we are the writer, which takes its log along when it finds its file moved.
    std::unique_ptr<Writer> own;
    if (!claim.anotherHas(Claim::Role::Writer)) {
        auto opened = Writer::open(path);
        if (!opened) {
            return std::unexpected(opened.error());
        }
        own = std::move(*opened);
        own->checkpoint();
    }
    if (!renameFile(realPathOf(path), target)) {
        return std::unexpected(BackupText::tr("%1 cannot be moved to %2: %3.").arg(path, target, qt_error_string()));
    }
    own.reset();
    for (const QDeadlineTimer deadline(longestHandover); claim.anotherHas(Claim::Role::Writer); QThread::msleep(20)) {
        if (deadline.hasExpired()) {
            return std::unexpected(BackupText::tr("%1 was moved to %2, but the program that writes it has not let go "
                                                  "of it yet. Leave it there until it has.")
                                       .arg(path, target));
        }
    }
    syncFolderOf(target);
    return {};
}

} // namespace

std::expected<void, QString> checkBackup(const QString& path, const QString& target)
{
    if (const auto source = Database::open(path, Database::Mode::Read); !source) {
        return std::unexpected(source.error());
    }
    for (const char* ending : {"-wal", "-shm", ".lock"}) {
        if (realPathOf(target) == realPathOf(path) + QLatin1String(ending)) {
            return std::unexpected(BackupText::tr("%1 is part of the history. Name another file.").arg(target));
        }
    }
    return checkTarget(target);
}

std::expected<void, QString> copyDatabase(Database& source, const QString& target)
{
    const auto allowed = checkTarget(target);
    return allowed ? writeCopy(source, target, false, {}) : allowed;
}

std::expected<void, QString> backUp(const QString& path, const QString& target, const Progress& progress)
{
    if (auto allowed = checkBackup(path, target); !allowed) {
        return allowed;
    }
    const auto source = Database::open(path, Database::Mode::Read);
    return source ? writeCopy(**source, target, true, progress) : std::unexpected(source.error());
}

std::expected<void, QString> moveToArchive(const QString& path, const QString& target, const Progress& progress)
{
    if (auto allowed = checkBackup(path, target); !allowed) {
        return allowed;
    }
    const QFileInfo file(realPathOf(path));
    if (QStorageInfo(file.path()).rootPath() == QStorageInfo(QFileInfo(target).absolutePath()).rootPath()) {
        return moveAway(path, target);
    }
    // To another disk it has to be copied, which must not hold up the recorder.
    QString interim;
    for (int number = 1; interim.isEmpty() || !checkTarget(interim); ++number) {
        if (number > 1000) {
            return checkTarget(interim);
        }
        interim = file.dir().filePath(file.completeBaseName() + ".archived" + QString::number(number) + ".history");
    }
    if (auto moved = moveAway(path, interim); !moved) {
        return moved;
    }
    if (const auto copied = backUp(interim, target, progress); !copied) {
        return std::unexpected(copied.error() + u' ' + BackupText::tr("The archive is %1 instead.").arg(interim));
    }
    removeWithSideFiles(interim);
    return {};
}

} // namespace app::history
