#include "app/importer/row_stream.h"

namespace app::importer {

RowStream::RowStream(text::TextStream& file, const Layout& layout)
    : m_file(file), m_dialect(layout.dialect), m_toSkip(layout.offset), m_reader({}, m_dialect, layout.firstLine)
{
    m_file.rewind();
}

bool RowStream::refill(QStringView kept, int line)
{
    auto piece = m_file.next();
    if (!piece) {
        m_failure = piece.error();
        return false;
    }
    m_text = kept.isEmpty() ? *piece : kept.toString() + *piece;
    const qsizetype skipped = std::min(m_toSkip, m_text.size());
    m_toSkip -= skipped;
    m_reader = CsvReader(QStringView(m_text).sliced(skipped), m_dialect, line);
    return true;
}

const Row* RowStream::next()
{
    for (bool more = true; more;) {
        if (!m_reader.next(m_row)) {
            more = !m_file.atEnd() && refill({}, m_reader.nextLine());
            continue;
        }
        // A quoted cell may go on in the next piece.
        const QStringView rest(m_row.source.data(), m_text.constData() + m_text.size());
        if (!m_row.unclosed || m_file.atEnd() || rest.size() > text::TextStream::maxLine) {
            return &m_row;
        }
        more = refill(rest, m_row.line);
    }
    return nullptr;
}

std::expected<QString, Problem> readStart(text::TextStream& file)
{
    constexpr qsizetype mostCharacters = qsizetype{4} << 20;
    QString start;
    file.rewind();
    // Twice the rows, since some loggers leave every other line empty.
    for (qsizetype lines = 0; !file.atEnd() && std::cmp_less(lines, 2 * rowsProbed) && start.size() < mostCharacters;) {
        const auto piece = file.next();
        if (!piece) {
            return piece;
        }
        lines += piece->count(u'\n');
        start += *piece;
    }
    return start;
}

} // namespace app::importer
