#pragma once

#include "app/importer/survey.h"

namespace app::importer {

/// Turns the times of one section, in the order of the file, into UTC.
class Timeline {
    Q_DECLARE_TR_FUNCTIONS(Import)
public:
    explicit Timeline(const Survey& survey);

    std::expected<Millis, Problem> timeOf(const Record& record);
    /// What had to be assumed about the hour that autumn repeats.
    std::optional<Problem> doubt() const;

private:
    std::expected<Millis, Problem> fromElapsed(const Record& record);
    std::expected<Millis, Problem> fromWallClock(Millis shown, const Record& record);
    bool beginsSecondPass(Millis shown, const Record& record) const;

    const Survey& m_survey;
    history::WallClock m_clock;
    Millis m_start = 0;               ///< In UTC for elapsed time; for times of day, the midnight before them.
    std::optional<Millis> m_previous; ///< As written.
    std::optional<Millis> m_step;     ///< The last that was not zero.
    std::vector<std::size_t> m_channelsAtTime;
    bool m_secondPass = false;
    bool m_sawSecondPass = false;
    std::optional<Problem> m_firstAmbiguous;
};

} // namespace app::importer
