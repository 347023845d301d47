#include "app/importer/signal_feed.h"

#include "app/history/table_writer.h"
#include "app/history/tables.h"
#include "app/importer/cell_text.h"
#include "devices/core/units.h"
#include "devices/core/values.h"

#include <cmath>

namespace app::importer {
namespace {

using devices::ValueType;
using history::Point;

/// A signal that stays silent for so many of its usual intervals, and at least so long, has a gap.
constexpr Millis silentIntervals = 10;
constexpr Millis shortestSilence = 5000;
constexpr auto noValue = static_cast<std::uint8_t>(devices::Quality::NoAnswer);

} // namespace

SignalFeed::SignalFeed(const Survey& survey, const Destination& destination, ImportedSignal signal,
                       history::StoredSignal stored, std::size_t batch)
    : m_survey(survey),
      m_destination(destination),
      m_signal(std::move(signal)),
      m_stored(std::move(stored)),
      m_batch(batch),
      m_converts(!m_signal.source.unit.isEmpty() && m_signal.source.unit != m_stored.info.unit)
{
}

std::optional<double> SignalFeed::valueOf(QStringView text) const
{
    const devices::SignalInfo& info = m_stored.info;
    if (info.type == ValueType::Text) {
        return m_destination.writer != nullptr
                   ? history::storeText(m_destination.writer->database(), history::withoutFormulaGuard(text).toString())
                   : 0;
    }
    if (info.type == ValueType::Flag || info.type == ValueType::Choice) {
        const auto value = devices::parseValue(info, history::withoutFormulaGuard(text));
        return value ? std::optional(*value) : std::optional<double>(parseFlag(text));
    }
    auto number = parseNumber(text, m_survey.decimal);
    if (number && m_converts) {
        number = devices::convertUnit(*number, m_signal.source.unit, info.unit);
    } else if (const auto quantity = number ? std::nullopt : splitQuantity(text, m_signal.source.unit)) {
        // A meter that changes its range writes mV in one row and V in the next.
        number = parseNumber(quantity->number, m_survey.decimal);
        number =
            number && quantity->unit != info.unit ? devices::convertUnit(*number, quantity->unit, info.unit) : number;
    }
    if (number && info.type == ValueType::Float32 && std::abs(*number) <= std::numeric_limits<float>::max()) {
        number = static_cast<float>(*number);
    }
    return number;
}

void SignalFeed::add(Millis time, QStringView text, int line)
{
    if (const auto value = text.isEmpty() ? std::nullopt : valueOf(text)) {
        if (m_previous && m_previous->time == time && m_previous->good() && ++m_repeats == 1) {
            m_firstRepeat = line;
        }
        if (m_signal.firstValue.isEmpty()) {
            m_signal.firstValue = text.left(40).toString();
        }
        addPoint({time, *value});
    } else if (!text.isEmpty() || (m_survey.dense && m_previous)) {
        if (!meansMissing(text) && ++m_unreadable == 1) {
            m_firstUnreadable = {.line = line, .cause = text.left(40).toString()};
        }
        addPoint({.time = time, .state = noValue});
    }
}

void SignalFeed::addPoint(const Point& point)
{
    if (m_previous) {
        // Some loggers write the newest row first.
        const Millis interval = std::abs(point.time - m_previous->time);
        if (m_interval > 0 && interval > std::max(shortestSilence, silentIntervals * m_interval)) {
            m_points.push_back(
                {.time = std::min(point.time, m_previous->time) + m_interval, .state = Point::notRecorded});
        }
        m_interval =
            m_interval == 0 ? interval : std::max(std::min(interval, 4 * m_interval), m_interval - m_interval / 8);
        if (m_points.size() >= m_batch) {
            store();
        }
    }
    m_previous = point;
    m_points.push_back(point);
}

void SignalFeed::dropKnown()
{
    history::Cursor cursor(*m_destination.before, m_stored.key, m_points.front().time);
    std::erase_if(m_points, [&](const Point& point) {
        while (cursor.current() != nullptr && cursor.current()->time < point.time) {
            cursor.advance();
        }
        const bool taken = cursor.current() != nullptr && cursor.current()->time == point.time &&
                           (cursor.current()->state != Point::notRecorded || !point.good());
        m_signal.known += taken && point.good() ? 1 : 0;
        // A gap in the file must not cut into what the history has.
        return taken || (!point.good() && cursor.previous() && cursor.previous()->good());
    });
}

void SignalFeed::store()
{
    if (!std::ranges::is_sorted(m_points, {}, &Point::time)) {
        std::ranges::stable_sort(m_points, {}, &Point::time);
    }
    if (m_signal.joins && !m_points.empty()) {
        dropKnown();
    }
    m_signal.values += std::ranges::count_if(m_points, &Point::good);
    if (m_destination.writer != nullptr) {
        m_destination.writer->insert(m_stored.key, m_points);
        m_destination.ledger->addPoints(m_stored.key, m_points);
    }
    m_points.clear();
}

void SignalFeed::finish(Millis end, Problems& notes)
{
    if (m_previous) {
        m_points.push_back({.time = end + 1, .state = Point::notRecorded});
    }
    store();
    if (m_unreadable > 0) {
        notes.push_back({.line = m_firstUnreadable.line,
                         .cause = tr("\"%1\" is no value of %2.").arg(m_firstUnreadable.cause, m_stored.name),
                         .suggestion = tr("Cells like it became gaps: %1.").arg(m_unreadable)});
    }
    if (m_stored.info.type == ValueType::Text && m_signal.source.type == ValueType::Real && m_signal.values > 0) {
        notes.push_back({.cause = tr("The history has %1 as text, so its numbers became text too.").arg(m_stored.name),
                         .suggestion = tr("To keep them apart, give --prefix NAME.")});
    }
}

} // namespace app::importer
