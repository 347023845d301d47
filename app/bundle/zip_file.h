#pragma once

#include <QIODevice>
#include <QSaveFile>

#include <expected>

struct archive;

namespace app::bundle {

/// Streams files into a zip archive, which appears or is replaced only once it is complete. What is written to this
/// device goes into the file that was begun last. The first failure sticks, so only commit() needs a check.
class ZipFile final : public QIODevice {
public:
    explicit ZipFile(const QString& path);
    ~ZipFile() override;

    void begin(const QString& name);
    void add(const QString& name, const QByteArray& bytes);
    bool good() const { return m_failure.isEmpty(); }
    /// Gives the archive's size.
    std::expected<qint64, QString> commit();

    bool isSequential() const override { return true; }

protected:
    qint64 readData(char* /*data*/, qint64 /*size*/) override { return -1; }
    qint64 writeData(const char* data, qint64 size) override;

private:
    void check(bool succeeded);

    QSaveFile m_file;
    archive* m_archive;
    QString m_failure;
};

/// Of libarchive, and of the libraries that it packs with.
QString archiveLibraryVersions();

} // namespace app::bundle
