#include "widgets/scope/acquisition.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <array>
#include <cmath>

namespace widgets::scope {
namespace {

constexpr int scopeFormat = 1;
constexpr std::array modeKeys{"auto", "normal", "single"};
constexpr std::array triggerKeys{"rising", "falling", "either", "above", "below", "step", "alarm"};

/// The links hand over their samples in batches, each at its own moment.
constexpr Millis lateSamples = 200;
constexpr Millis rateWindow = 2000;
/// Bounds the memory of a long capture on a fast link.
constexpr std::size_t maxReadings = 500'000;

template <typename Enum>
Enum enumFrom(std::span<const char* const> keys, const QJsonValue& value)
{
    const auto key =
        std::ranges::find_if(keys, [&value](const char* each) { return value.toString() == QLatin1String(each); });
    return static_cast<Enum>(key == keys.end() ? 0 : key - keys.begin());
}

} // namespace

QByteArray scopeToJson(const ScopeSetup& setup)
{
    return QJsonDocument(QJsonObject{{"format", scopeFormat},
                                     {"channels", QJsonArray::fromStringList(setup.channels)},
                                     {"step_ms", qint64{setup.step}},
                                     {"samples", setup.samples},
                                     {"percent_before", setup.percentBefore},
                                     {"mode", modeKeys.at(static_cast<std::size_t>(setup.mode))},
                                     {"trigger", triggerKeys.at(static_cast<std::size_t>(setup.trigger))},
                                     {"source", setup.source},
                                     {"level", setup.level}})
        .toJson();
}

std::optional<ScopeSetup> scopeFromJson(const QByteArray& json)
{
    const QJsonDocument document = QJsonDocument::fromJson(json);
    if (document["format"].toInt() != scopeFormat) {
        return std::nullopt;
    }
    return ScopeSetup{.channels = document["channels"].toVariant().toStringList().mid(0, channelCount),
                      .step = std::clamp<Millis>(document["step_ms"].toInteger(), 1, maxStep),
                      .samples = std::clamp(document["samples"].toInt(), minSamples, maxSamples),
                      .percentBefore = std::clamp(document["percent_before"].toInt(), 0, 100),
                      .mode = enumFrom<Mode>(modeKeys, document["mode"]),
                      .trigger = enumFrom<TriggerKind>(triggerKeys, document["trigger"]),
                      .source = document["source"].toString(),
                      .level = document["level"].toDouble()};
}

Acquisition::Acquisition(ScopeSetup setup, Millis now)
    : m_setup(std::move(setup)),
      m_readings(static_cast<std::size_t>(m_setup.channels.size())),
      m_start(now),
      m_armedAt(now),
      m_advancedTo(now)
{
}

bool Acquisition::fires(double previous, double value, Millis time) const
{
    const double level = m_setup.level;
    // A level may hold from the start, and so waits until there is something to show before it.
    const bool filled = time >= m_start + lengthBefore();
    const bool rises = previous < level && value >= level;
    const bool falls = previous > level && value <= level;
    switch (m_setup.trigger) {
    case TriggerKind::RisingEdge:
        return rises;
    case TriggerKind::FallingEdge:
        return falls;
    case TriggerKind::EitherEdge:
        return rises || falls;
    case TriggerKind::Above:
        return value > level && (filled || previous <= level);
    case TriggerKind::Below:
        return value < level && (filled || previous >= level);
    case TriggerKind::Step:
        return value > previous;
    case TriggerKind::Alarm:
        break;
    }
    return false;
}

void Acquisition::triggerAt(Millis time, const QString& cause)
{
    if ((m_state == State::Waiting || m_state == State::Rolling) && time >= m_armedAt) {
        m_state = State::Triggered;
        m_triggerTime = time;
        m_cause = cause;
    }
}

void Acquisition::addSample(qsizetype channel, Millis time, double value)
{
    std::deque<Reading>& readings = m_readings[static_cast<std::size_t>(channel)];
    value = std::isfinite(value) ? value : NAN;
    if (m_setup.channels[channel] == m_setup.source &&
        fires(readings.empty() ? NAN : readings.back().value, value, time)) {
        triggerAt(time, {});
    }
    readings.push_back({time, value});
    if (readings.size() > maxReadings) {
        // Every four become their two extremes.
        std::deque<Reading> fewer;
        auto group = readings.begin();
        for (; readings.end() - group > 4; group += 4) {
            const auto [low, high] = std::ranges::minmax_element(group, group + 4, {}, &Reading::value);
            fewer.push_back(*std::min(low, high));
            fewer.push_back(*std::max(low, high));
        }
        fewer.insert(fewer.end(), group, readings.end());
        readings = std::move(fewer);
    }
}

void Acquisition::addAlarm(Millis time, const QString& text)
{
    if (m_setup.trigger == TriggerKind::Alarm) {
        triggerAt(time, text);
    }
}

std::optional<Capture> Acquisition::advance(Millis now)
{
    // When the clock has jumped back, all that it holds lies in the future, and it would wait for that.
    if (std::exchange(m_advancedTo, now) > now && m_state != State::Done) {
        *this = Acquisition(m_setup, now);
    }
    std::optional<Capture> complete;
    const Millis length = lengthBefore() + lengthAfter();
    if (m_state == State::Triggered && now >= m_triggerTime + lengthAfter() + lateSamples) {
        complete = cut(m_triggerTime, now);
        complete->cause = m_cause;
        m_state = m_setup.mode == Mode::Single ? State::Done : State::Waiting;
        m_armedAt = m_triggerTime + lengthAfter();
    } else if (m_state == State::Waiting && m_setup.mode == Mode::Auto &&
               (m_armedAt == m_start || now >= m_armedAt + std::max(length, rateWindow))) {
        m_state = State::Rolling;
    }
    const Millis keepFrom =
        (m_state == State::Triggered ? m_triggerTime : now) - length - 2 * m_setup.step - rateWindow;
    for (std::deque<Reading>& readings : m_readings) {
        while (readings.size() > 1 && readings[1].time < keepFrom) {
            readings.pop_front();
        }
    }
    return complete;
}

Capture Acquisition::preview(Millis now) const
{
    return cut(m_state == State::Triggered ? m_triggerTime : now - now % m_setup.step - lengthAfter(), now);
}

Capture Acquisition::cut(Millis triggerTime, Millis upTo) const
{
    Capture capture{triggerTime, m_setup.step, m_setup.samplesBefore(), {}, m_setup.channels};
    const Millis start = triggerTime - lengthBefore();
    for (const std::deque<Reading>& readings : m_readings) {
        std::vector<double>& values = capture.values.emplace_back(static_cast<std::size_t>(m_setup.samples), NAN);
        auto next = std::ranges::upper_bound(readings, start - m_setup.step, {}, &Reading::time);
        double latest = next == readings.begin() ? NAN : next[-1].value;
        double shown = latest;
        Millis time = start;
        for (auto value = values.begin(); value != values.end() && time <= upTo; ++value, time += m_setup.step) {
            const double before = shown;
            shown = latest;
            for (bool first = true; next != readings.end() && next->time <= time; ++next, first = false) {
                latest = next->value;
                const bool nearer = std::abs(latest - before) < std::abs(shown - before);
                shown = first || !nearer ? latest : shown;
            }
            *value = shown;
        }
    }
    return capture;
}

double Acquisition::rate(qsizetype channel, Millis now) const
{
    const std::deque<Reading>& readings = m_readings[static_cast<std::size_t>(channel)];
    const auto first = std::ranges::lower_bound(readings, std::max(now - rateWindow, m_start), {}, &Reading::time);
    const auto good = std::count_if(first, readings.end(), [](const Reading& each) { return !std::isnan(each.value); });
    return 1000 * static_cast<double>(good) / static_cast<double>(std::clamp<Millis>(now - m_start, 1, rateWindow));
}

} // namespace widgets::scope
