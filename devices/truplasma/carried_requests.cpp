#include "devices/truplasma/carried_requests.h"

namespace devices::truplasma {

void CarriedRequests::addSetpoint(RequestId request, Quantity quantity, const WriteSignal& action)
{
    m_changes.push_back({request, action.signal, quantity, static_cast<float>(action.value)});
}

void CarriedRequests::load(Demand& demand, const Demand& before, bool withPulse)
{
    for (Change& change : m_changes) {
        demand.setpoints[change.quantity] = change.value;
        if (!std::exchange(change.sent, true)) {
            m_host.noteOldValue(change.request, change.signal, before.setpoints[change.quantity]);
        }
    }
    if (withPulse && !m_pulses.empty() && (before.bits & m_pulses.front().bit) == 0) {
        demand.bits |= m_pulses.front().bit;
        m_pulses.front().sent = true;
    }
}

void CarriedRequests::answered(const Demand& sent, Outcome outcome, const QString& reason)
{
    std::erase_if(m_changes, [&](const Change& change) {
        if (change.sent && change.value != sent.setpoints[change.quantity]) {
            m_host.finish(change.request, hedged(Outcome::Refused, change.inDoubt),
                          tr("A newer set point replaced it."));
        } else if (change.sent && outcome == Outcome::Confirmed && m_verify) {
            m_verify(change.request, change.quantity, change.value);
        } else if (change.sent) {
            m_host.finish(change.request, hedged(outcome, change.inDoubt), reason);
        }
        return change.sent;
    });
    finishPulse(outcome, reason);
}

/// A set point stays in the frames, whose next answer confirms it. A pulse is never sent twice.
void CarriedRequests::missed(const Demand& sent)
{
    for (Change& change : m_changes) {
        change.inDoubt = change.inDoubt || (change.sent && change.value == sent.setpoints[change.quantity]);
    }
    finishPulse(Outcome::Unknown, tr("The unit did not answer."));
}

void CarriedRequests::finishPulse(Outcome outcome, const QString& reason)
{
    if (!m_pulses.empty() && m_pulses.front().sent) {
        m_host.finish(m_pulses.front().request, outcome, reason);
        m_pulses.pop_front();
    }
}

void CarriedRequests::end(Outcome outcome, const QString& reason)
{
    for (const Change& change : m_changes) {
        m_host.finish(change.request, change.sent ? hedged(outcome, change.inDoubt) : Outcome::Refused, reason);
    }
    for (const Pulse& pulse : m_pulses) {
        m_host.finish(pulse.request, pulse.sent ? outcome : Outcome::Refused, reason);
    }
    forget();
}

void CarriedRequests::forget()
{
    m_changes.clear();
    m_pulses.clear();
}

} // namespace devices::truplasma
