#include "devices/core/output_ledger.h"

#include "devices/core/guard.h"

#include <QCoreApplication>

namespace devices {
namespace {

/// For this long after a switch-on or a new set point, a reading of "off" may be older than its effect.
constexpr Duration longestRise = 3s;

} // namespace

OutputLedger::OutputLedger(const DeviceDescription& description, const Clock& clock, const RequestDesk& desk,
                           DeviceStatus& status)
    : m_description(description), m_clock(clock), m_desk(desk), m_status(status), m_settledAt(description.parts.size())
{
    m_status.outputs.resize(description.parts.size());
}

std::optional<std::size_t> OutputLedger::drivenPart(const Action& action) const
{
    const auto* run = std::get_if<RunCommand>(&action);
    const auto part = controlNeeded(m_description, action);
    if (!part || !isPowerOutput(*part) ||
        (run != nullptr && m_description.commands[run->command].kind != CommandKind::SwitchOn)) {
        return std::nullopt;
    }
    return part;
}

bool OutputLedger::mayStillRise(std::size_t part) const
{
    return m_clock.now() < m_settledAt[part] ||
           !m_desk.find([&](const Action& open) { return drivenPart(open) == part; }).empty();
}

void OutputLedger::sent(const Action& action)
{
    const auto part = drivenPart(action);
    if (!part) {
        return;
    }
    OutputStatus& output = m_status.outputs[*part];
    output.ours = output.ours || std::holds_alternative<RunCommand>(action) || output.state != OutputState::Off;
}

void OutputLedger::ended(const Action& action, Outcome outcome)
{
    if (const auto part = drivenPart(action)) {
        if (outcome != Outcome::Refused) {
            m_settledAt[*part] = m_clock.now() + longestRise;
        }
    } else if (outcome != Outcome::Confirmed) {
        return;
    } else if (const auto* take = std::get_if<TakeControl>(&action)) {
        observed(take->part, m_status.outputs[take->part].state);
    } else if (const auto* release = std::get_if<ReleaseControl>(&action)) {
        handedOver(release->part);
    } else if (isSwitchOff(m_description, action)) {
        const std::size_t off = m_description.commands[std::get<RunCommand>(action).command].part.value_or(0);
        m_settledAt[off] = {};
        observed(off, m_status.outputs[off].state);
    }
}

void OutputLedger::observed(std::size_t part, OutputState state)
{
    OutputStatus& output = m_status.outputs[part];
    output.state = state;
    if (state == OutputState::On) {
        output.ours = output.ours || (m_status.control[part] == Control::Held && isPowerOutput(part));
    } else if (state == OutputState::Off || state == OutputState::Idle) {
        output.ours = output.ours && mayStillRise(part);
    }
}

Alarm leftOnAlarm(const StationLayout& layout, PartId part, UtcTime since)
{
    const QString name = layout.nameOf(part);
    return {name,
            layout.devices[part.device].description.keyIn(part.index, u"left_on"),
            Severity::Alarm,
            QCoreApplication::translate("OutputLedger", "%1 may have been left on, and nobody controls it.").arg(name),
            QCoreApplication::translate("OutputLedger", "Switch it off, which needs no control, or take control of it. "
                                                        "If the device does not answer, check it at the equipment."),
            since};
}

} // namespace devices
