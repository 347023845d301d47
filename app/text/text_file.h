#pragma once

#include "app/text/problem.h"

#include <QStringConverter>

#include <expected>

class QFile;

namespace app::text {

/// A file's text without a byte-order mark, each line ending in '\n' whatever it ended in before.
struct TextFile {
    QString text;
    Problems warnings; ///< That the encoding had to be guessed.
};

/// Reads UTF-8, UTF-16 and UTF-32. Other text is taken for Windows-1252, with a warning. Pipes work too.
std::expected<TextFile, Problem> readTextFile(const QString& path, qint64 maxBytes);

/// The same for bytes at hand. `name` is the file that problems name.
std::expected<TextFile, Problem> decodeText(const QByteArray& bytes, const QString& name);

/// How a file is encoded, as its first bytes show.
struct Encoding {
    explicit Encoding(const QByteArray& start);

    QStringConverter::Encoding kind = QStringConverter::Utf8;
    bool marked = false; ///< It has a byte-order mark, so no line may be in another encoding.
};

/// The same for whole lines from anywhere in a file. Problems count lines from the first of them.
std::expected<TextFile, Problem> decodeText(const QByteArray& bytes, const QString& name, Encoding encoding);

/// Why a file could not be opened or read.
Problem cannotRead(const QFile& file);

/// Replaces the file in one step, so that no reader sees half of it. The text is written as UTF-8.
std::expected<void, Problem> writeTextFile(const QString& path, const QString& text);

} // namespace app::text
