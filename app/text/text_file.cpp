#include "app/text/text_file.h"

#include "app/text/suggestion.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QLocale>
#include <QSaveFile>
#include <QStringDecoder>

namespace app::text {
namespace {

struct FileText {
    Q_DECLARE_TR_FUNCTIONS(TextFile)
};

/// Qt 6.4 has this code page only where it was built with ICU. It is Latin-1 but for 32 characters.
QString fromWindows1252(const QByteArray& bytes)
{
    constexpr char16_t first = 0x80;
    constexpr QStringView differing = u"\u20ac\ufffd\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152"
                                      u"\ufffd\u017d\ufffd\ufffd\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122"
                                      u"\u0161\u203a\u0153\ufffd\u017e\u0178";
    QString text = QString::fromLatin1(bytes);
    for (QChar& each : text) {
        if (each.unicode() >= first && each.unicode() < first + differing.size()) {
            each = differing[each.unicode() - first];
        }
    }
    return text;
}

/// Line by line, since one line pasted into a UTF-8 file must not garble the others.
QString fromMixedEncodings(const QByteArray& bytes)
{
    QStringList lines;
    for (const QByteArray& line : bytes.split('\n')) {
        lines << (line.isValidUtf8() ? QString::fromUtf8(line) : fromWindows1252(line));
    }
    return lines.join(u'\n');
}

QString withPlainLineEnds(QString text)
{
    if (text.contains(u'\r')) {
        text.replace(QStringLiteral("\r\n"), QStringLiteral("\n")).replace(u'\r', u'\n');
    }
    return text;
}

int lineOfFirstDamage(const QString& decoded)
{
    const QString before = withPlainLineEnds(decoded.left(decoded.indexOf(QChar::ReplacementCharacter)));
    return static_cast<int>(before.count(u'\n')) + 1;
}

} // namespace

Encoding::Encoding(const QByteArray& start)
{
    if (const auto byMark = QStringConverter::encodingForData(start)) {
        kind = *byMark;
        marked = true;
    } else if (start.size() >= 2 && (start[0] == 0) != (start[1] == 0)) {
        // Without a mark, UTF-16 shows in the zero that goes with the first character.
        kind = start[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
}

Problem cannotRead(const QFile& file)
{
    const QFileInfo info(file);
    if (info.isDir()) {
        return {file.fileName(), 0, FileText::tr("This is a folder."), FileText::tr("Name a file in it.")};
    }
    if (!info.exists()) {
        const auto similar = closest(info.fileName(), info.dir().entryList(QDir::Files));
        return {file.fileName(), 0, FileText::tr("There is no such file."),
                similar ? didYouMean(*similar) : FileText::tr("Check the path.")};
    }
    return {file.fileName(), 0, FileText::tr("The file cannot be read: %1.").arg(file.errorString())};
}

std::expected<TextFile, Problem> readTextFile(const QString& path, qint64 maxBytes)
{
    if (path.isEmpty()) {
        return std::unexpected(Problem{QStringLiteral("\"\""), 0, FileText::tr("The file's name is empty.")});
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return std::unexpected(cannotRead(file));
    }
    constexpr qint64 chunkSize = qint64{1} << 20;
    QByteArray bytes;
    while (std::max<qint64>(file.size(), bytes.size()) <= maxBytes) {
        const QByteArray chunk = file.read(chunkSize);
        if (file.error() != QFile::NoError) {
            return std::unexpected(cannotRead(file));
        }
        if (chunk.isEmpty()) {
            return decodeText(bytes, path);
        }
        bytes += chunk;
    }
    const QString limit = QLocale::c().formattedDataSize(maxBytes, 0);
    return std::unexpected(Problem{path, 0, FileText::tr("The file is larger than the limit of %1.").arg(limit),
                                   FileText::tr("Check that it is the right file.")});
}

std::expected<TextFile, Problem> decodeText(const QByteArray& bytes, const QString& name)
{
    return decodeText(bytes, name, Encoding(bytes));
}

std::expected<TextFile, Problem> decodeText(const QByteArray& bytes, const QString& name, Encoding encoding)
{
    QStringDecoder decoder(encoding.kind, QStringConverter::Flag::Stateless);
    TextFile file{.text = decoder(bytes)};
    const QString advice = FileText::tr("Save it as plain text in UTF-8.");
    if (file.text.contains(QChar::Null)) {
        return std::unexpected(Problem{name, 0, FileText::tr("This is not a text file."), advice});
    }
    if (decoder.hasError()) {
        const int line = lineOfFirstDamage(file.text);
        if (encoding.kind != QStringConverter::Utf8 || encoding.marked) {
            return std::unexpected(
                Problem{name, line, FileText::tr("This line is not valid %1.").arg(decoder.name()), advice});
        }
        file.text = fromMixedEncodings(bytes);
        file.warnings.push_back({name, line,
                                 FileText::tr("This line is not UTF-8; it and any like it were read as Windows-1252."),
                                 advice});
    }
    file.text = withPlainLineEnds(std::move(file.text));
    // Joined files have marks further down, and DOS editors end a file with Ctrl-Z.
    file.text.remove(QChar::ByteOrderMark);
    if (file.text.endsWith(u'\x1a')) {
        file.text.chop(1);
    }
    return file;
}

std::expected<void, Problem> writeTextFile(const QString& path, const QString& text)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(text.toUtf8()) < 0 || !file.commit()) {
        return std::unexpected(
            Problem{path, 0, FileText::tr("The file cannot be written: %1.").arg(file.errorString())});
    }
    return {};
}

} // namespace app::text
