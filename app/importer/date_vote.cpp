#include "app/importer/date_vote.h"

namespace app::importer {

void DateVote::count(const Record& record)
{
    const TimeParts& parts = record.time;
    if (record.section > 0) {
        return;
    }
    const auto previous = std::exchange(m_previous, parts);
    if (previous && previous->date == parts.date && previous->order == parts.order) {
        // Times of day that have no date step back at midnight.
        const Millis step = parts.timeOfDay - previous->timeOfDay;
        m_forward += step > 0 ? 1 : 0;
        m_backward += step < 0 && step > -millisPerDay / 2 ? 1 : 0;
        return;
    }
    for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst}) {
        const DateOrder used = parts.orderUnder(order);
        const auto [first, second, third] = parts.date;
        const int month = used == DateOrder::MonthFirst ? first : second;
        const int day = used == DateOrder::YearFirst ? third : used == DateOrder::DayFirst ? first : second;
        const int year = used == DateOrder::YearFirst ? first : third;
        const std::int64_t days = ((year < 70 ? year + 2000 : year < 100 ? year + 1900 : year) * 12 + month) * 31 + day;
        Reading& each = m_readings[static_cast<std::size_t>(order)];
        each.fits = each.fits && ((parts.order && !parts.yearMayLead) || (month <= 12 && day <= 31 && day > 0));
        each.travel += previous ? std::abs(days - each.previous) : 0;
        each.previous = days;
    }
    if (parts.yearMayLead && !m_firstShort) {
        m_firstShort = parts;
        m_shortAt = {.line = record.line, .cause = record.timeCell.text.toString()};
    }
    if (!parts.order && parts.date[0] != parts.date[1] && !m_monthInDoubt) {
        m_monthInDoubt = {.line = record.line,
                          .cause = tr("In \"%1\", either number could be the month.").arg(record.timeCell.text),
                          .suggestion = parts.yearMayLead
                                            ? tr("Say which comes first with --date-order dmy, mdy or ymd.")
                                            : tr("Say which comes first with --date-order dmy or --date-order mdy.")};
    }
}

std::expected<DateOrder, Problem> DateVote::order(Problems& notes) const
{
    using enum DateOrder;
    const bool bothFit = reading(DayFirst).fits && reading(MonthFirst).fits;
    DateOrder order = reading(DayFirst).fits || !reading(MonthFirst).fits ? DayFirst : MonthFirst;
    const std::int64_t travel =
        bothFit ? std::min(reading(DayFirst).travel, reading(MonthFirst).travel) : reading(order).travel;
    const bool yearMayLead = m_firstShort && reading(YearFirst).fits;
    // Under the wrong order, the next day is the next year.
    constexpr std::int64_t clearly = 10;
    const bool yearLeads = yearMayLead && (m_firstShort->date[0] > 31 || reading(YearFirst).travel * clearly < travel);
    if (yearLeads) {
        order = YearFirst;
    } else if (bothFit && m_monthInDoubt) {
        return std::unexpected(*m_monthInDoubt);
    }
    const auto shown = m_firstShort ? m_firstShort->onItsClock(order) : std::nullopt;
    if (yearMayLead && shown &&
        (yearLeads ||
         (travel * clearly >= reading(YearFirst).travel && shown != m_firstShort->onItsClock(YearFirst)))) {
        notes.push_back({.line = m_shortAt.line,
                         .cause = (yearLeads ? tr("\"%1\" was read with the year first, as %2.")
                                             : tr("\"%1\" was read with the year last, as %2."))
                                      .arg(m_shortAt.cause, shownTime(*shown).left(10)),
                         .suggestion = yearLeads ? tr("If that is wrong, give --date-order dmy or --date-order mdy.")
                                                 : tr("If the year comes first, give --date-order ymd.")});
    }
    return order;
}

} // namespace app::importer
