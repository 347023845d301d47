#include "app/service/sequence_checker.h"

#include "app/text/suggestion.h"
#include "devices/core/guard.h"

namespace app::service {

std::expected<void, QString> SequenceChecker::checkNext(const Instruction& instruction, int line)
{
    if (const auto* repeat = std::get_if<Repeat>(&instruction)) {
        m_loops.push_back({line, repeat->count, m_runSteps, m_repeated.size()});
        if (m_loops.size() > maxRepeatDepth) {
            return std::unexpected(tr("\"repeat\" is nested deeper than the limit of %1.").arg(maxRepeatDepth));
        }
        return {};
    }
    if (std::holds_alternative<End>(instruction)) {
        return checkEnd();
    }
    if (++m_runSteps == maxRunSteps + 1) {
        return std::unexpected(tooManySteps());
    }
    if (const auto* ramp = std::get_if<Ramp>(&instruction)) {
        return checkRamp(*ramp, line);
    }
    const auto* send = std::get_if<Send>(&instruction);
    return send != nullptr ? checkAndKeep(*send, line) : std::expected<void, QString>();
}

std::vector<int> SequenceChecker::openRepeats() const
{
    std::vector<int> lines(m_loops.size());
    std::ranges::transform(m_loops, lines.begin(), &Loop::line);
    return lines;
}

QString SequenceChecker::tooManySteps()
{
    return tr("With its repeats, the run has more than the limit of %1 steps.").arg(maxRunSteps);
}

std::expected<void, QString> SequenceChecker::checkEnd()
{
    if (m_loops.empty()) {
        return std::unexpected(tr("This \"end\" has no \"repeat\" before it."));
    }
    const Loop loop = m_loops.back();
    m_loops.pop_back();
    if (m_runSteps == loop.stepsBefore) {
        return std::unexpected(tr("There is no step to repeat between line %1 and this one.").arg(loop.line));
    }
    const std::int64_t total = loop.stepsBefore + (m_runSteps - loop.stepsBefore) * loop.count;
    if (total > maxRunSteps) {
        return std::unexpected(tooManySteps());
    }
    m_runSteps = total;
    // Every further round starts with the control that the first one ended with, so one more shows them all.
    for (std::size_t index = loop.firstSend; loop.count > 1 && index < m_repeated.size(); ++index) {
        const auto& [sendLine, send] = m_repeated[index];
        if (const auto checked = checkSend(send, sendLine); !checked) {
            return std::unexpected(
                tr("Line %1 would fail in the second round: %2").arg(QString::number(sendLine), checked.error()));
        }
    }
    return {};
}

std::expected<void, QString> SequenceChecker::checkRamp(const Ramp& ramp, int line)
{
    const devices::SignalInfo& info = m_layout.info(ramp.signal);
    if (!info.warning.isEmpty() || info.calibration) {
        return std::unexpected(
            tr("%1 must not pass through other values on its way. Use set.").arg(m_layout.nameOf(ramp.signal)));
    }
    return checkAndKeep({ramp.signal.device,
                         {devices::WriteSignal{ramp.signal.index, ramp.to},
                          devices::WriteSignal{ramp.signal.index, ramp.from.value_or(ramp.to)}}},
                        line);
}

std::expected<void, QString> SequenceChecker::checkAndKeep(const Send& send, int line)
{
    auto checked = checkSend(send, line);
    if (checked && !m_loops.empty()) {
        m_repeated.emplace_back(line, send);
    }
    return checked;
}

std::expected<void, QString> SequenceChecker::checkSend(const Send& send, int line)
{
    const std::size_t takenBefore = m_taken.size();
    for (const devices::Action& action : send.actions) {
        if (auto allowed = checkAllowed(send.device, action); !allowed) {
            return allowed;
        }
        followOutputs(send.device, action, line);
        if (const auto* take = std::get_if<devices::TakeControl>(&action)) {
            m_taken.insert({send.device, take->part});
            m_hasTaken = true;
        } else if (const auto* release = std::get_if<devices::ReleaseControl>(&action)) {
            m_taken.erase({send.device, release->part});
        } else if (const auto part = devices::controlNeeded(m_layout.devices[send.device].description, action);
                   part && !m_taken.contains({send.device, *part})) {
            if (auto allowed = checkWithoutControl({send.device, *part}, action, line); !allowed) {
                return allowed;
            }
        }
    }
    if (std::holds_alternative<devices::ReleaseControl>(send.actions.front()) && m_taken.size() == takenBefore) {
        return std::unexpected(tr("This releases what is not taken. Check the name, or remove the line."));
    }
    return {};
}

/// A switch-off of what was left on needs no control. Once a sequence has taken anything, it is more likely a slip.
std::expected<void, QString> SequenceChecker::checkWithoutControl(devices::PartId part, const devices::Action& action,
                                                                  int line)
{
    const devices::DeviceDescription& description = m_layout.devices[part.device].description;
    const QString name = m_layout.nameOf(part);
    if (m_hasTaken || !devices::isSwitchOff(description, action) || !description.offCommandOf(part.index)) {
        return std::unexpected(tr("This step needs control of %1. Put \"take %1\" before it.").arg(name));
    }
    m_warnings.emplace(line, tr("Without \"take %1\" before it, this works only if %1 was left on.").arg(name));
    return {};
}

void SequenceChecker::followOutputs(std::size_t device, const devices::Action& action, int line)
{
    using namespace devices;
    const DeviceDescription& description = m_layout.devices[device].description;
    if (const auto* release = std::get_if<ReleaseControl>(&action)) {
        m_switchedOff.erase({device, release->part});
    } else if (const auto* run = std::get_if<RunCommand>(&action)) {
        const CommandInfo& command = description.commands[run->command];
        if (command.kind == CommandKind::SwitchOn) {
            m_switchedOff.erase({device, command.part.value_or(0)});
        } else if (command.kind == CommandKind::SwitchOff) {
            m_switchedOff.insert({device, command.part.value_or(0)});
        }
    } else if (const auto* write = std::get_if<WriteSignal>(&action)) {
        const SignalInfo& info = description.signalTable[write->signal];
        if (info.keeping != Keeping::Steering || (info.access == Access::Setpoint && !info.auxiliary)) {
            return;
        }
        for (std::size_t part = 0; part < description.parts.size(); ++part) {
            if (info.part.value_or(part) == part && !m_switchedOff.contains({device, part})) {
                m_warnings.emplace(line, tr("%1 can make a live output rise, fall or trip, and %2 may be on here.")
                                             .arg(m_layout.nameOf(SignalId{device, write->signal}),
                                                  m_layout.nameOf(PartId{device, part})));
            }
        }
    }
}

std::expected<void, QString> SequenceChecker::checkAllowed(std::size_t device, const devices::Action& action) const
{
    const devices::Device& target = m_layout.devices[device];
    auto checked = devices::checkAction(target, action);
    const auto* write = std::get_if<devices::WriteSignal>(&action);
    if (checked || write == nullptr || target.config.readOnly) {
        return checked;
    }
    const QString name = m_layout.nameOf(devices::SignalId{device, write->signal});
    if (target.description.signalTable[write->signal].access != devices::Access::ReadOnly) {
        return std::unexpected(name + ": " + checked.error());
    }
    const auto setpoint = m_layout.findSignal(QString(name + "_setpoint"));
    return std::unexpected(tr("%1 can only be read.").arg(name) + u' ' +
                           (setpoint ? text::didYouMean(m_layout.nameOf(*setpoint))
                                     : tr("\"chamberlain-cli list\" shows what can be set.")));
}

} // namespace app::service
