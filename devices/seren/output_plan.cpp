// What a request commands, and how the responses show that it has worked.

#include "devices/core/values.h"
#include "devices/seren/limits.h"
#include "devices/seren/output_control.h"

#include <cmath>

namespace devices::seren {
namespace {

/// How long a write that has gone out waits for any response.
constexpr Duration longestDoubt = 30s;
/// How far from its target, in %, a capacitor may come to rest.
constexpr double positionDeadband = 2;

bool isPosition(Field field)
{
    return field == MatchLoad || field == MatchTune;
}

} // namespace

std::optional<double> OutputControl::ownSetpoint(Field field) const
{
    const bool held = m_commanding && !m_waitingTake && !(m_stop && m_stop->withoutControl);
    const bool inDoubt = m_change && m_change->sent && !m_change->answered && m_change->changes.contains(field);
    return held && !inDoubt && field == activeSetpoint(m_latest) ? valueOf(m_own, field) : std::nullopt;
}

OutputState OutputControl::output(Values response) const
{
    if (const auto setpoint = ownSetpoint(activeSetpoint(response))) {
        response.emplace(activeSetpoint(response), *setpoint);
    }
    const OutputState state = outputOf(response);
    // Set 1 does not tell whether RF that has tripped is still enabled, and so comes back.
    const bool tripped = !isSet(response, InterlockOk) || !isSet(response, TemperatureOk);
    const bool mayResume = m_set == 1 && tripped && (m_commanding ? isSet(m_own, RfEnabled) : m_host.leftOn(0));
    return state == OutputState::Off && mayResume ? OutputState::Unknown : state;
}

Values OutputControl::present() const
{
    Values values = m_latest;
    // If each command made the position that was reached the new target, the capacitor would creep.
    for (const auto& [field, target] : m_sentPositions) {
        if (values.contains(field) && std::abs(values[field] - target) <= positionDeadband) {
            values[field] = target;
        }
    }
    if (m_change && m_change->stage == Stage::Sent && m_missed) { // A switch-off must not take it back.
        for (const auto& [field, value] : m_change->changes) {
            values[field] = value;
        }
    }
    for (const auto& [field, value] : m_own) {
        values[field] = value;
    }
    return values;
}

std::optional<QString> OutputControl::obstacleToRf() const
{
    if (!isSet(m_latest, InterlockOk)) {
        return tr("The external interlock is open.");
    }
    if (!isSet(m_latest, TemperatureOk)) {
        return tr("The generator is too hot.");
    }
    return isChangeable(m_latest, RfEnabled)
               ? std::nullopt
               : std::optional(tr("The generator does not let RF be switched over DeviceNet."));
}

std::expected<Values, QString> OutputControl::planTake() const
{
    const bool serial = valueOf(m_latest, ControlMode).value_or(serialControl) == serialControl;
    const bool enabled = valueOf(m_latest, RfEnabled) != 0.0;
    const bool running = isSet(m_latest, OutputOn) && !m_stop;
    const Field setpoint = activeSetpoint(m_latest);
    if (running && !enabled && (m_set == 3 || (!serial && isSet(m_latest, RampEnabled)))) {
        return std::unexpected(
            tr("RF is on without being enabled: it is ramping down, or another source controls it."));
    }
    Values changes{{ControlMode, serialControl}, {RfEnabled, running && (enabled || !serial)}};
    for (const WriteSignal& write : m_change->writes) {
        const auto planned = planWrite(m_host.device().description, m_set, m_latest, Field{write.signal}, write.value);
        if (!planned) {
            return planned;
        }
        changes.insert(planned->begin(), planned->end());
    }
    // Under another source, the set point that is reported need not be the one in force.
    const Field power = isSet(m_latest, Levelling) ? DeliveredPower : ForwardPower;
    const double actual = valueOf(m_latest, setpoint == PowerSetpoint ? power : DcBias).value_or(0);
    if (running && !serial && !changes.contains(setpoint) &&
        std::abs(valueOf(m_latest, setpoint).value_or(actual) - actual) > 0.05 * actual + 2) {
        const SignalInfo& info = m_host.device().description.signalTable[setpoint];
        return std::unexpected(
            tr("Another source runs the generator at %1, and serial control would change that to its set point of %2. "
               "Switch RF off there first.")
                .arg(formatQuantity(info, actual), formatQuantity(info, m_latest.at(setpoint))));
    }
    if (m_set != 2 && !changes.contains(setpoint)) {
        if (running) {
            return std::unexpected(tr("RF is on, and assembly set %1 does not report the set point. Take control in "
                                      "the window and enter it, or change to assembly set 2.")
                                       .arg(m_set));
        }
        changes[setpoint] = 0;
    }
    return changes;
}

std::expected<Values, QString> OutputControl::planChange() const
{
    if (m_change->kind == Kind::Take) {
        return planTake();
    }
    if (m_change->kind == Kind::SwitchOn) {
        const auto obstacle = obstacleToRf();
        return obstacle ? std::unexpected(*obstacle) : std::expected<Values, QString>(Values{{RfEnabled, 1}});
    }
    const Field field{m_change->writes.front().signal};
    if (!reaches(m_set, field) || !isChangeable(m_latest, field)) {
        return std::unexpected(tr("The generator does not let this be changed now."));
    }
    return planWrite(m_host.device().description, m_set, present(), field, m_change->writes.front().value);
}

void OutputControl::plan()
{
    const auto changes = planChange();
    if (!changes) {
        conclude(m_change->sent ? Outcome::Unknown : Outcome::Refused, changes.error());
        return;
    }
    if (m_change->kind == Kind::Write && !m_change->sent) {
        const Field field{m_change->writes.front().signal};
        if (const auto old = valueOf(m_latest.contains(field) ? m_latest : m_own, field)) {
            m_host.noteOldValue(m_change->request, field, *old);
        }
    }
    m_change->before = m_latest;
    m_change->changes = *changes;
    m_change->plannedAt = m_host.now();
    m_change->stage = Stage::Planned;
    if (m_change->kind != Kind::Take) {
        return;
    }
    // From here on m_own has the RF switch, so that a trip or a switch-off before the poll holds.
    m_own = *changes;
    m_change->changes.erase(RfEnabled);
    if (m_set == 2) {
        m_own = {{RfEnabled, changes->at(RfEnabled)}};
    }
    const bool began = !std::exchange(m_commanding, true);
    if (m_set == 1 && began) {
        m_polledAt = m_host.now();
        m_port.startPolling();
    } else if (m_set == 2 && std::ranges::includes(m_latest, *changes)) {
        conclude(Outcome::Confirmed);
    }
}

bool OutputControl::hasTakenEffect() const
{
    if (m_change->kind == Kind::SwitchOn) {
        return isSet(m_latest, OutputOn) && valueOf(m_latest, RfEnabled) != 0.0;
    }
    return std::ranges::all_of(m_change->changes, [this](const auto& change) {
        const auto [field, wanted] = change;
        const auto read = valueOf(m_latest, field);
        if (!read) {
            return m_change->answered;
        }
        const bool nearer =
            isPosition(field) && std::abs(*read - wanted) < std::abs(m_change->before.at(field) - wanted);
        return *read == wanted || nearer;
    });
}

void OutputControl::verify()
{
    const auto planned = valueOf(m_change->changes, PowerSetpoint);
    const bool rangeChange = m_change->changes.contains(PowerRange) && planned;
    if (hasTakenEffect()) {
        conclude(Outcome::Confirmed);
    } else if ((m_change->kind == Kind::SwitchOn && obstacleToRf()) ||
               (rangeChange && valueOf(m_latest, PowerSetpoint).value_or(*planned) != *planned)) {
        giveUp();
    } else if (m_set == 3 && !m_change->answered && m_change->kind != Kind::SwitchOn) {
        plan(); // Its answer was lost, and set 3 has no other way to tell the set point.
    }
}

void OutputControl::giveUp()
{
    if (!m_change->sent) {
        conclude(Outcome::Refused, m_stop ? tr("A switch-off is under way.")
                                          : tr("It was not sent: the generator gave no valid response to start from."));
        return;
    }
    // Without a response, the next command would repeat the state from before the write, and so take it back.
    const bool readable = m_set == 2 || !m_change->changes.contains(activeSetpoint(m_latest));
    if (m_change->kind == Kind::Write && m_change->stage == Stage::Sent && readable && (m_missed || m_commandIsOut) &&
        m_host.now() - m_change->plannedAt < longestDoubt) {
        m_host.after(100ms, [this, request = m_change->request] {
            if (m_change && m_change->request == request) {
                giveUp();
            }
        });
        return;
    }
    QString reason = tr("The generator did not take it over.");
    QString doubt = tr("No valid response confirmed it.");
    const bool ranAlready = isSet(m_change->before, OutputOn) && isSet(m_latest, OutputOn);
    if (m_change->kind == Kind::SwitchOn && !(ranAlready && valueOf(m_latest, RfEnabled) != 0.0)) {
        m_own[RfEnabled] = 0;
        m_owesCommand = true;
        doubt = tr("No valid response confirmed it, so RF is disabled again.");
        reason = obstacleToRf().value_or(tr("RF did not come on."));
    } else if (m_change->kind == Kind::Write) {
        const Field field{m_change->writes.front().signal};
        const SignalInfo& info = m_host.device().description.signalTable[field];
        if (const auto read = valueOf(m_latest, field)) {
            reason = tr("The generator reports %1.").arg(formatQuantity(info, *read));
        }
        // A set point that was scaled for a range that did not come is sent again, and a target is taken back.
        if (field == PowerRange && m_change->changes.contains(PowerSetpoint)) {
            m_own[PowerSetpoint] = m_change->changes[PowerSetpoint];
            m_owesCommand = true;
        } else if (isPosition(field)) {
            m_own.erase(field);
            m_owesCommand = true;
        }
    }
    const bool sure = m_change->answered && m_validAt > m_change->plannedAt;
    const bool setpointInDoubt = m_set != 2 && m_change->kind == Kind::Write && !m_change->answered &&
                                 m_change->changes.contains(activeSetpoint(m_latest));
    conclude(sure ? Outcome::Refused : Outcome::Unknown, sure ? reason : doubt);
    if (setpointInDoubt) { // The next command would have to guess it.
        endControl(tr("It is no longer known which set point the generator holds."));
    }
    hurryIfNeeded();
}

void OutputControl::followGenerator()
{
    const bool serial = valueOf(m_latest, ControlMode).value_or(serialControl) == serialControl;
    const QString otherSource = tr("The generator's control mode is no longer serial.");
    if (!m_commanding) {
        if (!serial && m_host.leftOn(0)) {
            m_host.takenOver(0, otherSource);
        }
        return;
    }
    const bool taking = m_change && m_change->kind == Kind::Take;
    const bool switching = m_change && m_change->kind == Kind::SwitchOn && m_change->stage == Stage::Sent;
    const bool running = isSet(m_latest, OutputOn) && (taking || valueOf(m_latest, RfEnabled) != 0.0);
    // RF that has gone off by itself must not come back with the next poll, or when the interlock closes.
    if (isSet(m_own, RfEnabled) && !running && !switching) {
        m_own[RfEnabled] = 0;
        m_owesCommand = true;
    }
    std::erase_if(m_own, [this](const auto& own) {
        return isPosition(own.first) &&
               (!isSet(m_latest, MatchConnected) || valueOf(m_latest, own.first) == own.second);
    });
    if (!taking && !serial) {
        if (m_change && m_change->stage == Stage::Sent && hasTakenEffect()) {
            conclude(Outcome::Confirmed);
        }
        endControl(otherSource);
        m_host.takenOver(0, otherSource);
    }
}

} // namespace devices::seren
