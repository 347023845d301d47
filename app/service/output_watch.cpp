#include "app/service/output_watch.h"

#include "app/service/trip_tests.h"
#include "devices/core/guard.h"

#include <algorithm>

namespace app::service {
namespace {

/// The state of an output may be read this much later than the flag or the command that goes with it.
constexpr std::chrono::seconds longestStateLag{3};

} // namespace

OutputWatch::OutputWatch(const Custody& custody) : m_station(custody.station())
{
    connect(&custody, &Custody::sent, this, &OutputWatch::noteSent);
    connect(&custody, &Custody::answered, this, &OutputWatch::noteAnswer);
}

void OutputWatch::noteSent(const devices::Request& request)
{
    const devices::DeviceDescription& description = m_station.layout().devices[request.device].description;
    if (const auto* release = std::get_if<devices::ReleaseControl>(&request.action)) {
        m_outputs.erase({request.device, release->part});
    } else if (devices::isSwitchOff(description, request.action)) {
        for (const std::size_t part : devices::partsDisturbedBy(description, request.action)) {
            if (const auto output = m_outputs.find({request.device, part}); output != m_outputs.end()) {
                output->second.state = State::SwitchedOff;
            }
        }
    }
}

void OutputWatch::noteAnswer(const devices::Request& request, devices::Outcome outcome)
{
    if (outcome != devices::Outcome::Confirmed) {
        return;
    }
    const devices::DeviceDescription& description = m_station.layout().devices[request.device].description;
    if (const auto* take = std::get_if<devices::TakeControl>(&request.action)) {
        if (description.offCommandOf(take->part)) {
            m_outputs.try_emplace({request.device, take->part});
        }
    } else if (const auto* run = std::get_if<devices::RunCommand>(&request.action)) {
        const devices::CommandInfo& command = description.commands[run->command];
        const auto output = m_outputs.find({request.device, command.part.value_or(0)});
        if (command.kind == devices::CommandKind::SwitchOn && output != m_outputs.end()) {
            output->second = {.state = State::Starting, .switchedOnAt = m_station.clock().now()};
        }
    }
}

OutputWatch::Expectation OutputWatch::expectationOf(std::span<const Step> steps, devices::PartId part) const
{
    if (testsForTrip(m_station, steps, part)) {
        return Expectation::Tested;
    }
    const Instruction& instruction = steps.front().instruction;
    bool mayCause = std::holds_alternative<Ask>(instruction);
    if (const auto* send = std::get_if<Send>(&instruction); send != nullptr && send->device == part.device) {
        if (const auto* run = std::get_if<devices::RunCommand>(&send->actions.front())) {
            const devices::CommandInfo& command =
                m_station.layout().info(devices::CommandId{part.device, run->command});
            mayCause = command.kind == devices::CommandKind::Action && !command.harmless && !command.resetsAlarms &&
                       command.part.value_or(part.index) == part.index;
        }
    }
    return mayCause ? Expectation::Possible : Expectation::None;
}

void OutputWatch::beginStep(std::span<const Step> steps)
{
    const devices::MonoTime now = m_station.clock().now();
    m_stepNeedsOutputs = std::holds_alternative<Wait>(steps.front().instruction) ||
                         std::holds_alternative<WaitUntil>(steps.front().instruction) ||
                         std::holds_alternative<Ramp>(steps.front().instruction);
    for (auto& [part, output] : m_outputs) {
        if (output.expectation != Expectation::None) {
            output.earlier = output.expectation;
            output.earlierUntil = now + longestStateLag;
        }
        output.expectation = output.state == State::SwitchedOff ? Expectation::None : expectationOf(steps, part);
        if (output.state == State::WentOff && output.expectation == Expectation::Tested) {
            output.state = State::Taken;
        }
    }
}

bool OutputWatch::hasJustGoneOff(devices::PartId part, Output& output) const
{
    using devices::OutputState;
    const OutputState seen = m_station.output(part).state;
    if ((seen == OutputState::On && output.state != State::SwitchedOff) ||
        (seen == OutputState::Idle && output.state == State::Starting)) {
        output.state = State::On;
    }
    const bool shouldBeOn =
        output.state == State::On ||
        (output.state == State::Starting && m_station.clock().now() - output.switchedOnAt > longestStateLag);
    // An output with a name of its own also trips by an alarm of its own, even if it stays enabled and tries again.
    const auto isOwnFault = [&](const devices::Alarm& alarm) {
        return alarm.severity == devices::Severity::Alarm && !m_station.layout().info(part).key.isEmpty() &&
               alarm.source == m_station.layout().nameOf(part);
    };
    const auto faults = std::ranges::count_if(m_station.deviceStatus(part.device).alarms, isOwnFault);
    if (std::exchange(output.faults, faults).value_or(faults) < faults && output.state == State::On) {
        return true;
    }
    // A driver does not call an output off that may come back by itself when its fault has gone.
    const bool faulted = seen == OutputState::Unknown && shouldBeOn &&
                         std::ranges::count(alarmsOf(part), devices::Severity::Alarm, &devices::Alarm::severity) > 0;
    return faulted || (shouldBeOn && (seen == OutputState::Off || seen == OutputState::Falling));
}

std::optional<QString> OutputWatch::check()
{
    for (auto& [part, output] : m_outputs) {
        if (hasJustGoneOff(part, output)) {
            const Expectation expectation = std::max(
                output.expectation, m_station.clock().now() < output.earlierUntil ? output.earlier : Expectation::None);
            if (expectation == Expectation::None) {
                return describeTrip(part);
            }
            output.state = expectation == Expectation::Tested ? State::Taken : State::WentOff;
            if (output.state == State::Taken || !m_stepNeedsOutputs) {
                emit remarked(describeTrip(part));
            }
        }
        if (output.state == State::WentOff && m_stepNeedsOutputs) {
            return describeTrip(part);
        }
    }
    return std::nullopt;
}

std::vector<devices::Alarm> OutputWatch::alarmsOf(devices::PartId part) const
{
    const devices::StationLayout& layout = m_station.layout();
    std::vector<devices::Alarm> alarms = m_station.deviceStatus(part.device).alarms;
    std::erase_if(alarms, [&](const devices::Alarm& alarm) {
        return alarm.source != layout.nameOf(part) && alarm.source != layout.devices[part.device].config.name;
    });
    return alarms;
}

QString OutputWatch::describeTrip(devices::PartId part) const
{
    const bool enabled = m_station.output(part).state == devices::OutputState::On;
    QStringList sentences{
        (enabled ? tr("%1 has tripped.") : tr("%1 went off by itself.")).arg(m_station.layout().nameOf(part))};
    for (const devices::Alarm& alarm : alarmsOf(part)) {
        sentences << (alarm.text.endsWith(u'.') ? alarm.text : QString(alarm.text + u'.'));
    }
    return sentences.join(u' ');
}

} // namespace app::service
