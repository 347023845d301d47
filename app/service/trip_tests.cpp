#include "app/service/trip_tests.h"

#include "devices/core/units.h"

#include <algorithm>

namespace app::service {
namespace {

constexpr std::size_t longestLookAhead = 20;

bool holdsForNumber(const Condition& condition, double number)
{
    return condition.holdsFor({.quality = devices::Quality::Good, .number = number});
}

/// A power, voltage or current. Of two main values in one unit, such as forward and reflected power, only the first.
bool measuresOutput(const devices::DeviceDescription& description, const devices::SignalInfo& info)
{
    const auto inUnit = [&info](QStringView unit) { return devices::convertUnit(1, info.unit, unit).has_value(); };
    if (info.access != devices::Access::ReadOnly || !(inUnit(u"W") || inUnit(u"V") || inUnit(u"A"))) {
        return false;
    }
    const auto own = std::ranges::find(description.headline, info.key);
    return own == description.headline.end() ||
           std::none_of(description.headline.begin(), own, [&](const QString& key) {
               const auto earlier = description.findSignal(key);
               return earlier && description.signalTable[*earlier].part == info.part &&
                      description.signalTable[*earlier].unit == info.unit;
           });
}

/// It is met at zero, but neither near the present value nor where the set point leads.
bool asksForNoOutput(const devices::StationView& station, const Condition& condition)
{
    const devices::DeviceDescription& description = station.layout().devices[condition.signal.device].description;
    const devices::SignalInfo& info = station.layout().info(condition.signal);
    const std::optional<double> present = station.reading(condition.signal).number();
    if (!present || !measuresOutput(description, info) || !holdsForNumber(condition, 0)) {
        return false;
    }
    bool setpointKnown = false;
    for (std::size_t index = 0; index < description.signalTable.size(); ++index) {
        const devices::SignalInfo& other = description.signalTable[index];
        const std::optional<double> setpoint = station.reading({condition.signal.device, index}).number();
        if (other.access == devices::Access::Setpoint && !other.auxiliary && other.part == info.part &&
            other.unit == info.unit && setpoint) {
            setpointKnown = true;
            if (holdsForNumber(condition, *setpoint)) {
                return false;
            }
        }
    }
    return !holdsForNumber(condition, *present * (setpointKnown ? 0.5 : 0.05));
}

bool asksForTrip(const devices::StationView& station, const Condition& condition, devices::PartId part, bool onlyFlags)
{
    const devices::SignalInfo& info = station.layout().info(condition.signal);
    if (condition.signal.device != part.device || info.part.value_or(part.index) != part.index) {
        return false;
    }
    if (info.type == devices::ValueType::Flag) {
        return info.role != devices::FlagRole::None &&
               holdsForNumber(condition, info.role == devices::FlagRole::Tripped ? 1 : 0);
    }
    return !onlyFlags && isNumber(info) && asksForNoOutput(station, condition);
}

} // namespace

bool testsForTrip(const devices::StationView& station, std::span<const Step> steps, devices::PartId part)
{
    const Instruction& present = steps.front().instruction;
    const bool asks = std::holds_alternative<Ask>(present);
    // These may lower the output, after which a low value says nothing about a trip.
    const bool operates = std::holds_alternative<Send>(present) || std::holds_alternative<Ramp>(present);
    for (const Step& step : steps.first(std::min(steps.size(), longestLookAhead))) {
        const Instruction& next = step.instruction;
        const bool waits = std::holds_alternative<Wait>(next) || std::holds_alternative<WaitUntil>(next);
        // A wait is for what a person or a command has set going. After another wait, it starts a new test.
        if (&next != &present && !std::holds_alternative<Note>(next) && !std::holds_alternative<Expect>(next) &&
            !(waits && (asks || operates)) && !(asks && std::holds_alternative<Ask>(next))) {
            return false;
        }
        if (step.condition() != nullptr && asksForTrip(station, *step.condition(), part, operates)) {
            return true;
        }
    }
    return false;
}

} // namespace app::service
