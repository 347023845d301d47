#include "app/importer/timeline.h"

namespace app::importer {
namespace {

constexpr Millis millisPerHour = 3'600'000;
/// Rows of different tags may be out of order by this much.
constexpr Millis disorder = 10'000;
constexpr history::Span knownYears{-2'208'988'800'000, 7'258'118'400'000}; // 1900 to 2199

} // namespace

Timeline::Timeline(const Survey& survey) : m_survey(survey), m_clock(survey.layout.zone)
{
    if (const auto& start = survey.layout.start) {
        const Millis shown = start->onItsClock(*start->order).value_or(0);
        m_start = survey.layout.time.form == TimeForm::TimeOfDay ? shown - start->timeOfDay
                  : start->offset                                ? shown - *start->offset
                                                                 : m_clock.toUtc(shown);
    }
}

std::expected<Millis, Problem> Timeline::timeOf(const Record& record)
{
    const Layout& layout = m_survey.layout;
    if (layout.time.form == TimeForm::TimeOfDay) {
        // A step back by more than half a day has passed midnight.
        const Millis step = m_start + record.time.timeOfDay - m_previous.value_or(m_start + layout.start->timeOfDay);
        const bool backwards = m_survey.newestFirst && m_previous;
        if ((backwards ? step : -step) > millisPerDay / 2) {
            m_start += backwards ? -millisPerDay : millisPerDay;
        }
        const Millis shown = m_start + record.time.timeOfDay;
        if (!layout.start->offset) {
            return fromWallClock(shown, record);
        }
        m_previous = shown;
        return shown - *layout.start->offset;
    }
    if (layout.time.needsStart()) {
        return fromElapsed(record);
    }
    const auto shown = record.time.onItsClock(m_survey.dateOrder);
    if (!shown) {
        return std::unexpected(Problem{.line = record.line,
                                       .cause = tr("\"%1\" is no date from 1900 to 2199.").arg(record.timeCell.text)});
    }
    return record.time.offset ? *shown - *record.time.offset : fromWallClock(*shown, record);
}

std::expected<Millis, Problem> Timeline::fromElapsed(const Record& record)
{
    const Millis elapsed = record.time.timeOfDay;
    const Millis step = elapsed - std::exchange(m_previous, elapsed).value_or(elapsed);
    if ((m_survey.newestFirst ? step > 0 : step < 0) && !std::holds_alternative<RowPerTag>(m_survey.layout.shape)) {
        return std::unexpected(
            Problem{.line = record.line,
                    .cause = tr("The elapsed time turns back at \"%1\".").arg(record.timeCell.text),
                    .suggestion = tr("If another run begins here, split the file and give each part its start.")});
    }
    if (m_start + elapsed < knownYears.from || m_start + elapsed >= knownYears.to) {
        return std::unexpected(Problem{.line = record.line,
                                       .cause = tr("\"%1\" is no date from 1900 to 2199.").arg(record.timeCell.text)});
    }
    return m_start + elapsed;
}

bool Timeline::beginsSecondPass(Millis shown, const Record& record) const
{
    const Millis step = (shown - m_previous.value_or(shown)) * (m_survey.newestFirst ? -1 : 1);
    // With a row an hour, the time does not step back, but the same signal comes twice.
    const bool again = !record.values.empty() && std::ranges::count(m_channelsAtTime, record.values[0].channel) > 0;
    return step < -disorder ||
           (step == 0 && again && (m_step ? *m_step > millisPerHour - disorder : shown % millisPerHour == 0));
}

std::expected<Millis, Problem> Timeline::fromWallClock(Millis shown, const Record& record)
{
    const history::WallClock::Moments moments = m_clock.momentsOf(shown);
    if (moments.skipped && !record.time.hasTime) {
        return moments.early; // In some zones the day on which summer time begins has no midnight.
    }
    if (moments.skipped) {
        return std::unexpected(Problem{
            .line = record.line,
            .cause = tr("%1 does not exist in the zone %2, so the logger did not follow summer time.")
                         .arg(shownTime(shown), QString::fromUtf8(m_survey.layout.zone.id())),
            .suggestion = tr("Give its fixed offset, as in --zone %1.").arg(shownOffset(shown - moments.early))});
    }
    const bool ambiguous = moments.early != moments.late;
    m_secondPass = ambiguous && (m_secondPass || beginsSecondPass(shown, record));
    m_sawSecondPass = m_sawSecondPass || m_secondPass;
    if (ambiguous && !m_firstAmbiguous) {
        m_firstAmbiguous = {.line = record.line, .cause = shownTime(shown)};
    }
    if (m_previous && shown != *m_previous) {
        m_step = std::abs(shown - *m_previous);
        m_channelsAtTime.clear();
    }
    if (ambiguous && !record.values.empty() && m_channelsAtTime.size() < maxColumns) {
        m_channelsAtTime.push_back(record.values[0].channel);
    }
    m_previous = shown;
    return m_secondPass != m_survey.newestFirst ? moments.late : moments.early;
}

std::optional<Problem> Timeline::doubt() const
{
    if (!m_firstAmbiguous || m_sawSecondPass) {
        return std::nullopt;
    }
    return Problem{.line = m_firstAmbiguous->line,
                   .cause = (m_survey.newestFirst ? tr("%1 lies in the hour that autumn repeats, which the file has "
                                                       "only once. It was read as winter time.")
                                                  : tr("%1 lies in the hour that autumn repeats, which the file has "
                                                       "only once. It was read as summer time."))
                                .arg(m_firstAmbiguous->cause),
                   .suggestion =
                       tr("If the logger did not follow summer time, give its fixed offset, as in --zone UTC+01:00.")};
}

} // namespace app::importer
