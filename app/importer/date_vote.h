#pragma once

#include "app/importer/record_reader.h"

namespace app::importer {

/// Finds from all rows in which order their dates are written, and whether the newest comes first.
class DateVote {
    Q_DECLARE_TR_FUNCTIONS(Import)
public:
    void count(const Record& record);

    /// It adds to `notes` if the rows leave a doubt about the year.
    std::expected<DateOrder, Problem> order(Problems& notes) const;
    bool newestFirst() const { return m_backward > m_forward; }

private:
    /// How the dates read in one order.
    struct Reading {
        bool fits = true;
        std::int64_t travel = 0; ///< Roughly the days from each row to the next, added up.
        std::int64_t previous = 0;
    };

    const Reading& reading(DateOrder order) const { return m_readings[static_cast<std::size_t>(order)]; }

    std::array<Reading, 3> m_readings;
    std::optional<TimeParts> m_previous;
    std::optional<TimeParts> m_firstShort; ///< The first date that could start with its year.
    Problem m_shortAt;
    std::optional<Problem> m_monthInDoubt;
    std::int64_t m_forward = 0;
    std::int64_t m_backward = 0;
};

} // namespace app::importer
