#pragma once

#include "app/importer/layout.h"
#include "app/text/text_stream.h"

namespace app::importer {

/// The rows of a file from its first row of values on, with one piece of the file in memory.
class RowStream {
public:
    RowStream(text::TextStream& file, const Layout& layout);

    /// Null at the end, or if the file fails. The row holds until the next call.
    const Row* next();
    const std::optional<Problem>& failure() const { return m_failure; }

private:
    /// Goes on with `kept`, and the next piece after it.
    bool refill(QStringView kept, int line);

    text::TextStream& m_file;
    Dialect m_dialect;
    qsizetype m_toSkip;
    QString m_text;
    CsvReader m_reader;
    Row m_row;
    std::optional<Problem> m_failure;
};

/// Enough of a file's start to find its layout.
std::expected<QString, Problem> readStart(text::TextStream& file);

} // namespace app::importer
