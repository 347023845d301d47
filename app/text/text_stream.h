#pragma once

#include "app/text/text_file.h"

#include <QCoreApplication>
#include <QFile>

#include <memory>

namespace app::text {

/// Reads a text file of any size in pieces of whole lines, decoded as readTextFile() does it. Every pass sees the
/// file at the length that it had when it was opened, so a logger may go on writing it.
class TextStream {
    Q_DECLARE_TR_FUNCTIONS(TextStream)
public:
    static constexpr qsizetype maxLine = 2'000'000; ///< Characters.

    /// A pipe is copied to a temporary file first.
    static std::expected<TextStream, Problem> open(const QString& path);

    /// Empty at the end.
    std::expected<QString, Problem> next();
    void rewind();
    bool atEnd() const { return m_position == m_size && m_pending.isEmpty(); }
    /// How much has been read, from 0 to 1.
    double share() const { return m_size > 0 ? static_cast<double>(m_position) / static_cast<double>(m_size) : 1; }
    /// That the encoding had to be guessed.
    const Problems& warnings() const { return m_warnings; }

private:
    TextStream(QString path, std::unique_ptr<QFile> file);

    qsizetype lengthOfWholeLines() const;
    std::expected<QString, Problem> decode(const QByteArray& bytes);
    Problem overlong(int line) const;

    QString m_path;
    std::unique_ptr<QFile> m_file;
    qint64 m_size;
    Encoding m_encoding;
    qint64 m_position = 0;
    int m_linesBefore = 0;
    QByteArray m_pending;
    Problems m_warnings;
};

} // namespace app::text
