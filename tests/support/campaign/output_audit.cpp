#include "tests/support/campaign/output_audit.h"

#include "tests/support/campaign/judge.h"

namespace tests::campaign {

using namespace devices;

void OutputAudit::offConfirmed(const Witness& witness, Parts parts)
{
    for (std::size_t part = 0; part < witness.traits().parts; ++part) {
        // An output that takes time to fall may be confirmed early, but then it must be shown as live.
        m_judge.demand(Rule::SwitchOffWins,
                       (parts & partBit(part)) == 0 || witness.delivers(part) != true ||
                           m_judge.status().output(part).live(),
                       "a switch-off is confirmed, and the output shown as off, while it delivers");
    }
}

void OutputAudit::check(const Witness& witness, const DeviceDescription& description)
{
    const DeviceStatus& status = m_judge.status();
    for (std::size_t part = 0; part < witness.traits().parts; ++part) {
        checkLamp(witness, part);
        if (!witness.traits().powerOutputs || !witness.runsUnattended(part)) {
            released(part);
        } else if (status.control[part] == Control::Held && status.output(part).state == OutputState::On) {
            switchedOn(part);
        } else if (status.control[part] == Control::Watching && (m_ours & partBit(part)) != 0) {
            m_judge.demand(Rule::ReleaseAndQuit,
                           status.leftOn(part) && m_judge.hasAlarm(description.keyIn(part, u"left_on")),
                           "an output is left on without an alarm");
        }
    }
}

void OutputAudit::checkLamp(const Witness& witness, std::size_t part)
{
    const OutputStatus shown = m_judge.status().output(part);
    const auto delivers = witness.delivers(part);
    if (!m_judge.calm() || !delivers || shown.state == OutputState::Unknown || shown.live() == *delivers) {
        m_wrongSince.erase(part);
        return;
    }
    const MonoTime since = m_wrongSince.try_emplace(part, m_judge.now()).first->second;
    m_judge.demand(Rule::Truth, m_judge.now() - since <= 2 * witness.traits().heartbeatEvery + 2s,
                   *delivers ? "an output that delivers is not shown as live"
                             : "an output that is off is shown as live");
}

} // namespace tests::campaign
