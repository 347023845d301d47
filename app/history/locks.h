#pragma once

#include <QFile>

#include <cstdint>
#include <optional>

// Who has a history open, told by locks that belong to a descriptor and not to the process.
namespace app::history {

/// Makes SQLite use such locks. Its own are all dropped when any code of the process, a file dialog for one, closes the
/// file, and another program then takes the history for unused and deletes its log. Call it before any connection.
void useDescriptorLocks();

/// What stays the same when a file is renamed.
struct FileIdentity {
    std::uint64_t device = 0;
    std::uint64_t inode = 0;

    bool operator==(const FileIdentity&) const = default;
};

std::optional<FileIdentity> identityOf(const QString& path);
/// Absolute and past any symbolic link, also for a file that does not exist yet. The side files lie beside this.
QString realPathOf(const QString& path);
/// Within one file system. It replaces what is at `to`.
bool renameFile(const QString& from, const QString& to);

/// A hold on the file itself. It follows a rename, is not copied with the file, and ends with its process.
class Claim {
public:
    enum class Role { Writer, Archiver };

    /// isOpen() is false unless the file exists and may be written.
    explicit Claim(const QString& path);

    bool isOpen() const { return m_file.isOpen(); }
    /// False if another has that role.
    bool take(Role role);
    bool anotherHas(Role role) const;
    FileIdentity identity() const;
    bool isEmpty() const { return m_file.size() == 0; }
    /// Where the file is now. Empty if it has been deleted.
    QString presentPath() const;

private:
    QFile m_file;
};

/// Whether a running program, this one included, has the history open for writing.
bool isBeingWritten(const QString& path);

} // namespace app::history
