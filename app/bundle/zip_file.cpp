#include "app/bundle/zip_file.h"

#include <QCoreApplication>
#include <QDateTime>

#include <archive.h>
#include <archive_entry.h>

#include <memory>

namespace app::bundle {

ZipFile::ZipFile(const QString& path) : m_file(path), m_archive(archive_write_new())
{
    const auto store = [](archive*, void* file, const void* bytes, std::size_t size) -> la_ssize_t {
        return static_cast<QSaveFile*>(file)->write(static_cast<const char*>(bytes), static_cast<qint64>(size));
    };
    open(WriteOnly | Unbuffered);
    check(m_file.open(WriteOnly) && archive_write_set_format_zip(m_archive) == ARCHIVE_OK &&
          archive_write_set_bytes_in_last_block(m_archive, 1) == ARCHIVE_OK &&
          archive_write_open(m_archive, &m_file, nullptr, store, nullptr) == ARCHIVE_OK);
}

ZipFile::~ZipFile()
{
    archive_write_free(m_archive);
}

void ZipFile::check(bool succeeded)
{
    if (!succeeded && good()) {
        const QString cause = m_file.error() != QFile::NoError ? m_file.errorString()
                                                               : QString::fromUtf8(archive_error_string(m_archive));
        m_failure = QCoreApplication::translate("Bundle", "%1 cannot be written: %2.").arg(m_file.fileName(), cause);
    }
}

void ZipFile::begin(const QString& name)
{
    const std::unique_ptr<archive_entry, decltype(&archive_entry_free)> entry(archive_entry_new(), archive_entry_free);
    archive_entry_set_pathname_utf8(entry.get(), name.toUtf8().constData());
    archive_entry_set_filetype(entry.get(), AE_IFREG);
    archive_entry_set_perm(entry.get(), 0644);
    archive_entry_set_mtime(entry.get(), QDateTime::currentSecsSinceEpoch(), 0);
    check(good() && archive_write_header(m_archive, entry.get()) >= ARCHIVE_WARN);
}

void ZipFile::add(const QString& name, const QByteArray& bytes)
{
    begin(name);
    write(bytes);
}

qint64 ZipFile::writeData(const char* data, qint64 size)
{
    check(good() && (size == 0 || archive_write_data(m_archive, data, static_cast<std::size_t>(size)) == size));
    return good() ? size : -1;
}

std::expected<qint64, QString> ZipFile::commit()
{
    check(good() && archive_write_close(m_archive) == ARCHIVE_OK);
    const qint64 size = m_file.pos();
    check(good() && m_file.commit());
    return good() ? std::expected<qint64, QString>(size) : std::unexpected(m_failure);
}

QString archiveLibraryVersions()
{
    static const QString versions = QString::fromLatin1(archive_version_details()); // Each further call leaks.
    return versions;
}

} // namespace app::bundle
