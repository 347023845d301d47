#include "app/text/text_stream.h"

#include <QStringEncoder>
#include <QTemporaryFile>

namespace app::text {
namespace {

constexpr qint64 pieceBytes = qint64{256} << 10;
constexpr qsizetype mostBytesPerCharacter = 4;

} // namespace

TextStream::TextStream(QString path, std::unique_ptr<QFile> file)
    : m_path(std::move(path)), m_file(std::move(file)), m_size(m_file->size()), m_encoding(m_file->peek(4))
{
}

std::expected<TextStream, Problem> TextStream::open(const QString& path)
{
    if (path.isEmpty()) {
        return std::unexpected(Problem{QStringLiteral("\"\""), 0, tr("The file's name is empty.")});
    }
    auto file = std::make_unique<QFile>(path);
    if (!file->open(QIODevice::ReadOnly)) {
        return std::unexpected(cannotRead(*file));
    }
    if (!file->isSequential()) {
        return TextStream(path, std::move(file));
    }
    auto copy = std::make_unique<QTemporaryFile>();
    bool copied = copy->open();
    for (QByteArray piece; copied && !(piece = file->read(pieceBytes)).isEmpty();) {
        copied = copy->write(piece) == piece.size();
        if (piece.contains(QByteArray(2 * mostBytesPerCharacter, '\0'))) {
            break; // It is no text in any encoding, as the copy will show, and may never end.
        }
    }
    if (file->error() != QFile::NoError) {
        return std::unexpected(cannotRead(*file));
    }
    if (!copied || !copy->flush() || !copy->seek(0)) {
        return std::unexpected(
            Problem{path, 0, tr("A pipe needs a temporary copy, which failed: %1.").arg(copy->errorString())});
    }
    return TextStream(path, std::move(copy));
}

void TextStream::rewind()
{
    m_file->seek(0);
    m_position = 0;
    m_linesBefore = 0;
    m_pending.clear();
}

qsizetype TextStream::lengthOfWholeLines() const
{
    QStringEncoder encoder(m_encoding.kind);
    const QByteArray feed = encoder(QStringView(u"\n"));
    const QByteArray carriage = encoder(QStringView(u"\r"));
    const qsizetype unit = feed.size();
    const qsizetype whole = m_pending.size() / unit * unit;
    for (qsizetype end = whole; end > 0; end -= unit) {
        const QByteArrayView last = QByteArrayView(m_pending).sliced(end - unit, unit);
        // A line feed may still follow the last carriage return.
        if (last == feed || (last == carriage && end < whole)) {
            return end;
        }
    }
    return 0;
}

std::expected<QString, Problem> TextStream::next()
{
    while (!atEnd()) {
        const QByteArray piece = m_file->read(std::min(pieceBytes, m_size - m_position));
        if (piece.isEmpty()) {
            return std::unexpected(m_file->error() != QFile::NoError
                                       ? cannotRead(*m_file)
                                       : Problem{m_path, 0, tr("The file became shorter while it was read.")});
        }
        m_position += piece.size();
        m_pending += piece;
        qsizetype length = m_position == m_size ? m_pending.size() : lengthOfWholeLines();
        if (length == 0 && m_pending.size() > mostBytesPerCharacter * (maxLine + 2)) {
            length = m_pending.size(); // Decoding says whether it is too long or no text at all.
        }
        if (length > 0) {
            const QByteArray lines = m_pending.first(length);
            m_pending = m_pending.sliced(length);
            return decode(lines);
        }
    }
    return QString();
}

std::expected<QString, Problem> TextStream::decode(const QByteArray& bytes)
{
    auto decoded = decodeText(bytes, m_path, m_encoding);
    if (!decoded) {
        decoded.error().line += decoded.error().line > 0 ? m_linesBefore : 0;
        return std::unexpected(decoded.error());
    }
    if (m_warnings.empty() && !decoded->warnings.empty()) {
        m_warnings = decoded->warnings;
        m_warnings.front().line += m_linesBefore;
    }
    // All lines but the first lie within the last piece.
    if (const qsizetype end = decoded->text.indexOf(u'\n'); (end < 0 ? decoded->text.size() : end) > maxLine) {
        return std::unexpected(overlong(m_linesBefore + 1));
    }
    const qint64 lines = m_linesBefore + decoded->text.count(u'\n');
    if (lines >= std::numeric_limits<int>::max()) {
        return std::unexpected(Problem{
            m_path, 0, tr("The file has more lines than the limit of %1.").arg(std::numeric_limits<int>::max() - 1)});
    }
    m_linesBefore = static_cast<int>(lines);
    return std::move(decoded->text);
}

Problem TextStream::overlong(int line) const
{
    return {m_path, line, tr("The line is longer than the limit of %1 characters.").arg(maxLine),
            tr("Check that it is the right file.")};
}

} // namespace app::text
