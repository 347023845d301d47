#pragma once

#include "app/importer/csv_reader.h"
#include "app/importer/options.h"
#include "devices/core/signal.h"

namespace app::importer {

/// What all the cells of one column look like.
class Tally {
public:
    /// What the numbers say about the decimal mark.
    struct Marks {
        bool point = false;
        bool comma = false;
        Problem firstUndecided; ///< "1,234": a thousand, or one and a bit?
    };

    /// `unit` is that of the heading.
    explicit Tally(QString unit) : m_unit(std::move(unit)), m_headed(!m_unit.isEmpty()) {}

    void count(const Cell& cell, int line, bool quotesMeanText);

    /// Flag, Real or Text.
    devices::ValueType type() const;
    /// That of the heading, or else the one after the numbers.
    QString unit() const;
    int decimals() const { return std::min(m_decimals, 4); }
    const Marks& marks() const { return m_marks; }
    std::int64_t filled() const { return m_numbers + m_flags + m_words + m_states + m_missing; }
    bool hasValues() const { return filled() > m_missing; }

private:
    bool countNumber(QStringView text, int line);
    void countWord(QStringView text);

    QString m_unit;
    bool m_headed;
    std::int64_t m_numbers = 0;
    std::int64_t m_flags = 0;
    std::int64_t m_words = 0;
    std::int64_t m_states = 0; ///< Words that instruments show in place of a number.
    std::int64_t m_missing = 0;
    QStringList m_someWords; ///< The first few that differ.
    bool m_saysNone = false;
    bool m_fractions = false;
    bool m_markedAsText = false;
    int m_decimals = 0;
    Marks m_marks;
};

} // namespace app::importer
