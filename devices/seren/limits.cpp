#include "devices/seren/limits.h"

#include "devices/core/values.h"

#include <QCoreApplication>

#include <cmath>

namespace devices::seren {
namespace {

struct LimitText {
    Q_DECLARE_TR_FUNCTIONS(Seren)
};

/// The first of each pair may not exceed the second.
constexpr std::array<std::pair<Field, Field>, 14> orderedPairs{{
    {PowerSetpoint, FullScale},
    {PowerSetpoint, MaxPower},
    {VoltageSetpoint, MaxVoltage},
    {MaxPower, FullScale},
    {PulseHighPower, FullScale},
    {PulseHighPower, MaxPower},
    {PulseLowPower, FullScale},
    {PulseLowPower, MaxPower},
    {MinFrequency, MaxFrequency},
    {MinFrequency, Frequency},
    {Frequency, MaxFrequency},
    {MinTuneFrequency, MaxTuneFrequency},
    {MinTuneFrequency, StrikeFrequency},
    {StrikeFrequency, MaxTuneFrequency},
}};

std::optional<QString> stateProblem(int set, const Values& present, Field field)
{
    const bool on = isSet(present, OutputOn);
    if ((field == PowerSetpoint || field == VoltageSetpoint) && field != activeSetpoint(present)) {
        return LimitText::tr("The generator does not regulate on this quantity.");
    }
    if (field == Regulation && on) {
        return LimitText::tr("Switch RF off first: the set point would be taken for another quantity.");
    }
    if (field == PowerRange && on && set != 2) {
        return LimitText::tr("Switch RF off first. Only assembly set 2 tells whether the range can change; if it "
                             "cannot, the power would change tenfold.");
    }
    if ((field == MatchLoad || field == MatchTune) && !isSet(present, MatchConnected)) {
        return LimitText::tr("Connect the match controller first.");
    }
    if (field == Frequency && isSet(present, TuningEnabled)) {
        return LimitText::tr("Frequency tuning chooses the frequency. Switch it off first.");
    }
    return std::nullopt;
}

} // namespace

std::optional<double> fullScale(const Values& values)
{
    const auto rated = valueOf(values, RatedPower);
    return rated && valueOf(values, PowerRange) == lowRange ? *rated / 10 : rated;
}

std::expected<Values, QString> planWrite(const DeviceDescription& description, int set, const Values& present,
                                         Field field, double value)
{
    Values changes{{field, value}};
    const bool setpoint = field == PowerSetpoint || field == VoltageSetpoint;
    if (!setpoint && valueOf(present, field) == value) {
        return changes;
    }
    if (const auto problem = stateProblem(set, present, field)) {
        return std::unexpected(*problem);
    }
    Values after = present;
    after[field] = value;
    after.erase(activeSetpoint(after) == PowerSetpoint ? VoltageSetpoint : PowerSetpoint);
    const auto top = fullScale(after);
    if (top) {
        after[FullScale] = *top;
    }
    if (field == Regulation) {
        changes[activeSetpoint(after)] = 0;
    } else if (field == PowerRange && !top) {
        return std::unexpected(
            LimitText::tr("The rated power of this model is not known, so its ranges are not either."));
    } else if (field == PowerRange && valueOf(present, MaxPower) > top) {
        changes[MaxPower] = after[MaxPower] = *top;
    }

    std::vector<std::pair<Field, Field>> pairs(orderedPairs.begin(), orderedPairs.end());
    if (field == PowerRange) { // Under voltage regulation or load levelling, the set point does not tell the power.
        pairs.emplace_back(ForwardPower, FullScale);
    }
    const auto touched = [&](Field each) { return each == field || (each == FullScale && field == PowerRange); };
    for (const auto& [low, high] : pairs) {
        if ((touched(low) || touched(high)) && after.contains(high) && valueOf(after, low) > after[high]) {
            const SignalInfo& lower = description.signalTable[low];
            const SignalInfo& upper = description.signalTable[high];
            return std::unexpected(LimitText::tr("\"%1\" (%2) would be above \"%3\" (%4).")
                                       .arg(lower.label, formatQuantity(lower, after[low]), upper.label,
                                            formatQuantity(upper, after[high])));
        }
    }
    if (const auto power = valueOf(after, PowerSetpoint); power && (field == PowerSetpoint || field == PowerRange)) {
        const double steps = valueOf(after, PowerRange) == lowRange ? 10 : 1;
        const double nearest = std::round(*power * steps) / steps;
        if (std::abs(nearest - *power) > 1e-6) {
            return std::unexpected(LimitText::tr("A set point of %1 W does not fit the power range's steps of %2 W.")
                                       .arg(*power)
                                       .arg(1 / steps));
        }
        changes[PowerSetpoint] = nearest;
    }
    return changes;
}

} // namespace devices::seren
