#include "app/snapshots/restore_plan.h"

#include "devices/core/guard.h"
#include "devices/core/idle_settings.h"
#include "devices/core/model.h"
#include "devices/core/values.h"

#include <QCoreApplication>

#include <algorithm>
#include <set>

namespace app::snapshots {

using namespace devices;

namespace {

struct PlanText {
    Q_DECLARE_TR_FUNCTIONS(RestorePlan)
};

/// Those of the signal's part, or all of its device if it has none.
std::vector<SignalId> outputsOf(const StationLayout& layout, SignalId signal)
{
    std::vector<SignalId> flags;
    for (std::size_t part = 0; part < layout.devices[signal.device].description.parts.size(); ++part) {
        const auto flag = outputFlagOf(layout, {signal.device, part});
        if (flag && layout.info(signal).part.value_or(part) == part) {
            flags.push_back(*flag);
        }
    }
    return flags;
}

QString partNameOf(const StationLayout& layout, SignalId flag)
{
    return layout.nameOf(PartId{flag.device, layout.info(flag).part.value_or(0)});
}

std::optional<QString> changeByTakingControl(const StationView& station, PartId part)
{
    const StationLayout& layout = station.layout();
    const std::vector<SignalInfo>& table = layout.devices[part.device].description.signalTable;
    for (std::size_t index = 0; index < table.size(); ++index) {
        const std::optional<double> given = table[index].underControl;
        const std::optional<double> now = station.reading({part.device, index}).number();
        if (given && now && *now != *given) {
            return PlanText::tr(
                       "It needs control, and taking that would change %1 from %2 to %3. Take control yourself "
                       "first.")
                .arg(layout.nameOf(SignalId{part.device, index}), formatValue(table[index], *now),
                     formatValue(table[index], *given));
        }
    }
    return std::nullopt;
}

std::expected<RestoreStep, QString> stepFor(const StationView& station, const Difference& difference)
{
    const auto signal = station.layout().findSignal(difference.name());
    if (!signal || !difference.right) {
        return std::unexpected(PlanText::tr("This device has no such setting on this interface."));
    }
    const SignalInfo& info = station.layout().info(*signal);
    const auto value = parseValue(info, *difference.right);
    if (!value) {
        return std::unexpected(value.error());
    }
    const Device& device = station.layout().devices[signal->device];
    const DeviceStatus& status = station.deviceStatus(signal->device);
    // Control comes later; everything else must be in order now.
    DeviceStatus withControl = status;
    std::ranges::fill(withControl.control, Control::Held);
    if (const auto permitted = checkAction(device, withControl, WriteSignal{signal->index, *value}); !permitted) {
        return std::unexpected(permitted.error());
    }
    const Reading& reading = station.reading(*signal);
    if (reading.latest && !reading.good()) {
        return std::unexpected(PlanText::tr("It has no value now: %1.").arg(qualityLabel(reading.latest->quality)));
    }
    if (const auto obstacle = obstacleTo(station, *signal)) {
        return std::unexpected(*obstacle);
    }
    return RestoreStep{*signal, reading.number(), *value};
}

std::optional<SignalId> siblingOf(const StationLayout& layout, SignalId signal, const QString& key)
{
    const auto index = key.isEmpty() ? std::nullopt : layout.devices[signal.device].description.findSignal(key);
    return index ? std::optional(SignalId{signal.device, *index}) : std::nullopt;
}

/// A flag that a setting is restored after enables it, unless it hands the setting to the device.
bool enables(const SignalInfo& flag, const SignalInfo& setting)
{
    return flag.type == ValueType::Flag && flag.key != setting.automaticWhile;
}

/// The flag that is clear throughout, so that the device may not take this step.
std::optional<SignalId> disablerOf(const StationView& station, const RestoreStep& step,
                                   const std::vector<RestoreStep>& steps)
{
    const StationLayout& layout = station.layout();
    for (const QString& key : layout.info(step.signal).restoredAfter) {
        const auto flag = siblingOf(layout, step.signal, key);
        if (flag && enables(layout.info(*flag), layout.info(step.signal)) && station.reading(*flag).number() == 0.0 &&
            std::ranges::count(steps, *flag, &RestoreStep::signal) == 0) {
            return flag;
        }
    }
    return std::nullopt;
}

/// Lists each step after those that must precede it.
class StepSorter {
public:
    StepSorter(const StationLayout& layout, const std::vector<RestoreStep>& steps) : m_layout(layout)
    {
        for (const RestoreStep& step : steps) {
            m_steps.emplace(step.signal, step);
        }
        for (const RestoreStep& step : steps) {
            for (const QString& key : layout.info(step.signal).restoredAfter) {
                const auto other = siblingOf(layout, step.signal, key);
                if (!other || !m_steps.contains(*other)) {
                    continue;
                }
                if (enables(layout.info(*other), layout.info(step.signal)) && m_steps.at(*other).to == 0) {
                    m_before.emplace(*other, step.signal);
                } else {
                    m_before.emplace(step.signal, *other);
                }
            }
            if (const RestoreStep* limit = limitOf(step.signal); limit != nullptr && step.to > limit->from) {
                m_before.emplace(step.signal, limit->signal);
            } else if (limit != nullptr) {
                m_before.emplace(limit->signal, step.signal);
            }
        }
        for (const RestoreStep& step : steps) {
            add(step.signal);
        }
    }

    std::vector<RestoreStep> sorted;

private:
    /// The nearest one up the chain of limits that is written too.
    const RestoreStep* limitOf(SignalId signal) const
    {
        const auto limit = siblingOf(m_layout, signal, m_layout.info(signal).notAbove);
        if (!limit) {
            return nullptr;
        }
        return m_steps.contains(*limit) ? &m_steps.at(*limit) : limitOf(*limit);
    }

    void add(SignalId signal)
    {
        if (m_added.insert(signal).second) {
            for (auto [edge, end] = m_before.equal_range(signal); edge != end; ++edge) {
                add(edge->second);
            }
            sorted.push_back(m_steps.at(signal));
        }
    }

    const StationLayout& m_layout;
    std::map<SignalId, RestoreStep> m_steps;
    std::multimap<SignalId, SignalId> m_before;
    std::set<SignalId> m_added;
};

} // namespace

std::optional<SignalId> outputFlagOf(const StationLayout& layout, PartId part)
{
    const DeviceDescription& description = layout.devices[part.device].description;
    const auto index = description.findSignal(description.keyIn(part.index, u"output_on"));
    return index ? std::optional(SignalId{part.device, *index}) : std::nullopt;
}

bool isKnownOff(const Reading& outputFlag)
{
    return outputFlag.number() == 0.0 || (outputFlag.latest && outputFlag.latest->quality == Quality::NotFitted);
}

std::optional<PartId> controlToTake(const StationView& station, SignalId signal)
{
    const auto part = controlNeeded(station.layout().devices[signal.device].description, WriteSignal{signal.index});
    return part && station.control({signal.device, *part}) != Control::Held
               ? std::optional(PartId{signal.device, *part})
               : std::nullopt;
}

std::vector<SignalId> outputsThatMustBeOff(const StationView& station, SignalId signal)
{
    const bool delicate = station.layout().info(signal).keeping == Keeping::Steering || controlToTake(station, signal);
    return delicate ? outputsOf(station.layout(), signal) : std::vector<SignalId>();
}

std::vector<SignalId> signsOfIdleness(const StationLayout& layout, SignalId signal)
{
    const Device& device = layout.devices[signal.device];
    std::vector<SignalId> signs;
    if (const auto* model = dynamic_cast<const IdleSettings*>(device.config.model)) {
        for (const QString& key : model->signsOfIdleness(signal.index)) {
            signs.push_back({signal.device, device.description.findSignal(key).value()});
        }
    }
    return signs;
}

std::optional<QString> obstacleTo(const StationView& station, SignalId signal)
{
    for (const SignalId flag : outputsThatMustBeOff(station, signal)) {
        const QString part = partNameOf(station.layout(), flag);
        const bool idle =
            station.output({flag.device, station.layout().info(flag).part.value_or(0)}).state == OutputState::Idle;
        const std::vector<SignalId> signs = signsOfIdleness(station.layout(), signal);
        const auto isGood = [&station](SignalId sign) { return station.reading(sign).good(); };
        if (isKnownOff(station.reading(flag)) || (idle && !signs.empty() && std::ranges::all_of(signs, isGood))) {
            continue;
        }
        if (!station.reading(flag).good()) {
            return PlanText::tr("It is restored only while %1 is off, and that is not known now.").arg(part);
        }
        return station.layout().info(signal).keeping == Keeping::Steering
                   ? PlanText::tr("%1 is on, and this setting could start, stop or trip it. Switch it off first.")
                         .arg(part)
                   : PlanText::tr("%1 is on. This setting needs control, and giving that back would switch it off. "
                                  "Switch it off first, or take control in the window.")
                         .arg(part);
    }
    const auto part = controlToTake(station, signal);
    return part ? changeByTakingControl(station, *part) : std::nullopt;
}

Assessment assess(const StationView& station, const Difference& difference, AccessLevel level)
{
    using enum Assessment::Kind;
    const auto step = stepFor(station, difference);
    if (!step) {
        return {Blocked, step.error()};
    }
    const SignalInfo& info = station.layout().info(step->signal);
    if (info.level > level) {
        return {Blocked, info.level == AccessLevel::Oem
                             ? PlanText::tr("It needs access level OEM. Choose it at the top of the window.")
                             : PlanText::tr("It needs access level STP. Choose it at the top of the window.")};
    }
    if (!info.warning.isEmpty()) {
        return {ByName, info.warning, *step};
    }
    if (info.calibration) {
        return {ByName, PlanText::tr("This is calibration, which belongs to one unit."), *step};
    }
    return {Free, {}, *step};
}

std::vector<RestoreStep> inSafeOrder(const StationLayout& layout, std::vector<RestoreStep> steps)
{
    // What falls below a limit goes early: it may make room for a change that no table row names, like a lower range.
    std::ranges::sort(steps, {}, [&layout](const RestoreStep& step) {
        const SignalInfo& info = layout.info(step.signal);
        const bool makesRoom = !info.notAbove.isEmpty() && step.to < step.from;
        return std::tuple(!info.warning.isEmpty(), step.signal.device, !makesRoom, step.signal.index);
    });
    return StepSorter(layout, steps).sorted;
}

std::vector<CommandId> savesFor(const StationLayout& layout, const std::vector<RestoreStep>& steps)
{
    std::set<CommandId> saves;
    for (const RestoreStep& step : steps) {
        if (const auto save = layout.devices[step.signal.device].description.findCommand(u"save")) {
            saves.insert({step.signal.device, *save});
        }
    }
    return {saves.begin(), saves.end()};
}

QStringList remarksOn(const StationView& station, const std::vector<RestoreStep>& steps)
{
    const StationLayout& layout = station.layout();
    QStringList taken;
    QStringList running;
    QStringList remarks;
    for (const RestoreStep& step : steps) {
        if (const auto flag = disablerOf(station, step, steps)) {
            remarks << PlanText::tr("%1 may be refused, since %2 is off. Switch that on first, or leave it out.")
                           .arg(layout.nameOf(step.signal), layout.nameOf(*flag));
        }
        if (const auto part = controlToTake(station, step.signal)) {
            taken << layout.nameOf(*part);
        }
        for (const SignalId flag : outputsOf(layout, step.signal)) {
            if (station.reading(flag).number() == 1.0) {
                running << partNameOf(layout, flag);
            }
        }
    }
    taken.removeDuplicates();
    running.removeDuplicates();
    if (!running.isEmpty()) {
        remarks << PlanText::tr("Each write takes effect at once, and these are on: %1.").arg(running.join(u", "));
    }
    if (!taken.isEmpty()) {
        remarks << PlanText::tr("Control of these, which are off, is taken and given back: %1.").arg(taken.join(u", "));
    }
    return remarks;
}

} // namespace app::snapshots
