#include "devices/truplasma/output.h"

#include "devices/truplasma/output_state.h"

namespace devices::truplasma {
namespace {

constexpr Duration keepalive = 3s;
/// With replies that take 20 ms, this leaves room for one other read between the Run frames of two outputs.
constexpr Duration runPeriod = 80ms;
/// The same where a read of the control source goes before each.
constexpr Duration guardedPeriod = 125ms;
/// Under control, to notice a master on the other serial port.
constexpr Duration sourcePeriod = 1s;
/// Longer than a master that controls an output may pause.
constexpr Duration quietAfterOtherMaster = 4s;
/// Under control, a silence this long has the control source read before the next Run frame.
constexpr Duration suspectSilence = 1s;
constexpr Duration lastCall = Silence::shortestRestart - 200ms;
/// Under `read_only`, a Run frame goes out only this soon after the question that allowed it.
constexpr Duration admissionLife = 1s;
/// After several misses the scheduler would wait for a whole `poll`, which can be minutes.
constexpr Duration admissionRetry = 2s;
constexpr Duration handBackPause = 100ms;
constexpr int handBackReads = 5;
constexpr int missesUntilAbsent = 6;

} // namespace

Output::Output(DriverHost& host, const std::vector<SignalRow>& rows, ChannelAccess& channels, std::size_t part)
    : m_host(host),
      m_channels(channels),
      m_part(part),
      m_address(host.device().config.address + static_cast<int>(part)),
      m_values(host, rows, part, m_address),
      m_control(host, part,
                {.send = [this](Priority priority, Duration delay) { send(priority, delay); },
                 .confirmHandBack = [this](RequestId request) { confirmHandBack(request, 1); }}),
      m_source(ownInterface(host.device().config)),
      m_wanted(!host.device().config.onDemand && !host.device().config.overheard)
{
    const Job job = runJob();
    m_runPoll = host.addPoll({PollClass::Fast, m_values.indexes(), job, runPeriod});
    m_sourcePoll = host.addPoll({PollClass::Fast, m_values.indexes(), admissionJob(), guardedPeriod});
    host.addRule(DeadlineRule{tr("Keepalive of output %1").arg(part + 1), job.traffic, keepalive, m_runPoll,
                              QStringLiteral("out%1_keepalive").arg(part + 1)});
    setPolling(false);
}

void Output::followTimeout(Duration unitTimeout)
{
    m_host.setDeadline(m_runPoll, unitTimeout > 0s ? std::min(unitTimeout, keepalive) : keepalive);
}

void Output::take(RequestId request, const OutputControl::GivenSetpoints& setpoints)
{
    m_host.enqueue(Priority::Command, sourceJob());
    m_control.take(request, setpoints);
}

bool Output::fetch()
{
    if (m_running) {
        return false;
    }
    m_wanted = true;
    m_values.alarms().interrupted();
    setPolling(false);
    m_host.expedite(m_sourcePoll);
    return true;
}

/// The link falls silent by itself, but opens up again to switch one output off. The other must get no Run frame then.
void Output::otherMasterHeard()
{
    m_quietUntil = m_host.now() + quietAfterOtherMaster;
    if (m_control.watching()) {
        m_claimed = false;
        setPolling(false);
    }
}

void Output::takenOver()
{
    m_claimed = false;
    m_control.takenOver();
}

Job Output::sourceJob(std::function<void(const ChannelAccess::Value&)> then)
{
    return m_channels.readJob({m_address, channels::controlSource}, std::move(then));
}

Job Output::admissionJob()
{
    Job job = sourceJob([this](const ChannelAccess::Value& source) { admitRuns(source); });
    job.prepare = [this, prepare = job.prepare] {
        m_sourceAskedAt = m_host.now();
        return prepare();
    };
    return job;
}

void Output::setPolling(bool runs)
{
    m_running = runs;
    m_host.setEnabled(m_runPoll, runs);
    m_host.setEnabled(m_sourcePoll, !runs && m_wanted);
}

void Output::admitRuns(const ChannelAccess::Value& source)
{
    m_missed = !source && !source.error().refusal;
    if (m_missed) {
        m_values.alarms().interrupted();
        m_host.after(admissionRetry, [this, askedAt = m_sourceAskedAt] {
            if (askedAt == m_sourceAskedAt) {
                m_host.expedite(m_sourcePoll);
            }
        });
        return;
    }
    if (m_host.now() < m_quietUntil) {
        return;
    }
    if (!m_host.device().config.readOnly) {
        setPolling(true);
    } else if (const auto doubt = m_source.doubt()) {
        answered();
        m_values.withhold(
            tr("%1. The frame that reads this value also commands, so read_only does not send it.").arg(*doubt));
    } else {
        m_admittedAt = m_sourceAskedAt;
        send(Priority::Command, 0s);
    }
}

void Output::sourceRead(const ChannelAccess::Value& source)
{
    if (source || source.error().refusal) {
        m_source.read(source ? std::optional(static_cast<unsigned>(*source)) : std::nullopt, m_host.now());
        if (m_source.lostClaim() && m_control.setpoints()) {
            takenOver();
        }
        warnOfOtherMaster();
    }
}

void Output::warnOfOtherMaster()
{
    const DeviceConfig& device = m_host.device().config;
    if (const auto wrong = m_source.misconfiguration()) {
        m_host.raiseAlarm(keyOf(u"interface"), m_part, Severity::Warning, *wrong,
                          tr("Correct the device's interface in the station file."));
    }
    const auto doubt = m_source.doubt();
    if (!doubt || !m_wanted || m_claimed || m_host.now() < m_quietUntil) {
        m_host.clearAlarm(keyOf(u"other_master"));
        return;
    }
    const QString text = device.readOnly ? tr("%1, so the output's values and alarms are not read").arg(*doubt)
                                         : tr("%1, so watching may disturb another master").arg(*doubt);
    m_host.raiseAlarm(keyOf(u"other_master"), m_part, Severity::Warning, text,
                      tr("The frame that reads an output also commands it to be off, and the unit may obey that. If "
                         "this cable is on that port, give the device interface = \"rs232\" or \"rs485\". Beside "
                         "another master, use read_only, or listen_only on that master's line."));
    if (device.onDemand && !device.readOnly) { // No alarm list is open.
        m_host.setReminder(keyOf(u"other_master"), text + u'.');
    }
}

/// Reads the control source again when the status shows that it has changed, or cannot show it.
void Output::watchSource(bool serialControl)
{
    const bool changed = std::exchange(m_serialControl, serialControl).value_or(serialControl) != serialControl;
    const bool due = !m_source.wasRead() || (m_source.awaitsClaim() && m_source.isSerial());
    if (!m_sourceDue || !m_running || !(changed || due || (m_claimed && m_host.now() >= *m_sourceDue))) {
        return;
    }
    m_sourceDue.reset();
    m_host.enqueue(Priority::Command,
                   sourceJob([this](const ChannelAccess::Value&) { m_sourceDue = m_host.now() + sourcePeriod; }));
}

/// The manual documents the control bit only for taking control.
void Output::confirmHandBack(RequestId request, int reads)
{
    const auto then = [this, request, reads](const ChannelAccess::Value& source) {
        if (source && !m_source.keptControl()) {
            m_host.finish(request, Outcome::Confirmed);
        } else if (reads < handBackReads) {
            confirmHandBack(request, reads + 1);
        } else {
            m_host.finish(request, Outcome::Unknown,
                          source ? tr("The output is off, but %1 still has control. Choose the control source at the "
                                      "front panel.")
                                       .arg(m_source.name())
                                 : tr("The output is off, but the unit has not told who has control now."));
        }
    };
    m_host.enqueue(Priority::SwitchOff, sourceJob(then), reads == 1 ? 0s : handBackPause);
}

Job Output::runJob()
{
    const auto prepare = [this] {
        // Whichever Run frame goes first carries all there is to say.
        if (const auto queued = std::exchange(m_queued, std::nullopt)) {
            m_host.cancel(queued->job);
        }
        if (m_host.device().config.readOnly && m_host.now() - m_admittedAt > admissionLife) {
            return admissionJob().prepare();
        }
        withdrawAfterSilence();
        if (!m_control.watching() && !m_running) {
            m_wanted = true;
            setPolling(true);
        }
        const Demand demand = m_control.nextDemand();
        m_claimed = m_claimed || demand.bits != 0;
        m_everClaimed = m_everClaimed || m_claimed;
        return exchangeFor(runRequest(m_address, demand),
                           [this, demand](const Answer& answer) { received(demand, answer); });
    };
    return {Traffic(1) << m_part, sizesOf(runRequest(m_address, {})), prepare};
}

void Output::send(Priority priority, Duration delay)
{
    MonoTime due = m_host.now() + delay;
    if (m_queued) {
        m_host.cancel(m_queued->job);
        priority = std::min(priority, m_queued->priority);
        due = std::min(due, m_queued->due);
    }
    m_queued = Queued{m_host.enqueue(priority, runJob(), due - m_host.now()), priority, due};
}

void Output::received(const Demand& demand, const Answer& answer)
{
    m_missed = !answer && !answer.error().refusal;
    noteSilence(!m_missed);
    if (!answer) {
        m_values.publishBad(answer.error().quality());
        if (m_missed) {
            m_control.missed();
        } else {
            m_control.refused(acknowledgeText(*answer.error().refusal));
        }
        return;
    }
    answered();
    const Status status = statusOf(*answer);
    if ((demand.bits & control::resetAlarms) != 0) {
        m_values.alarms().reset();
    }
    m_values.alarms().update(status);
    m_claimed = demand.bits != 0;
    if (m_claimed) {
        m_source.claimed(m_host.now());
    } else {
        m_source.released();
    }
    watchSource(status.has(StatusBit::InControl));

    Status ours = status;
    if (m_source.otherPortControls()) {
        ours.clear(StatusBit::InControl);
    }
    m_host.reportOutput(m_part, outputStateOf(status)); // Before any request ends on it.
    m_control.replied(ours);
    m_values.publish(status, m_control.setpoints());
}

void Output::answered()
{
    m_answeredAt = m_host.now();
    if (std::exchange(m_missesBesideAnswers, 0) > 0) {
        m_host.clearAlarm(keyOf(u"absent"));
    }
}

void Output::unitAnswered()
{
    // A unit that has restarted would take the control bits of the next frame for new edges.
    if (m_control.setpoints() && m_host.now() - m_answeredAt >= suspectSilence) {
        m_host.enqueue(Priority::SwitchOff, sourceJob());
    }
    if (std::exchange(m_missed, false) && ++m_missesBesideAnswers == missesUntilAbsent) {
        m_host.raiseAlarm(keyOf(u"absent"), m_part, Severity::Alarm,
                          tr("The unit answers, but output %1 does not at address %2").arg(m_part + 1).arg(m_address),
                          tr("Check the variant in the station file: the 30kW unit has only one output."));
    }
}

void Output::exchanged(bool answered)
{
    withdrawAfterSilence();
    noteSilence(answered);
}

void Output::noteSilence(bool answered)
{
    const auto before = m_silence.since();
    m_silence.note(answered, m_host.now());
    if (const auto since = m_silence.since(); since && !before && m_claimed) {
        // The probes back off, and would make a short silence look long.
        m_host.after(*since + lastCall - m_host.now(), [this, since] {
            if (m_silence.since() == since) {
                m_host.enqueue(Priority::SwitchOff, sourceJob());
            }
        });
    }
}

void Output::withdrawAfterSilence()
{
    if (m_silence.hidesRestart(m_host.now())) {
        m_control.withdraw(tr("The unit has not answered for 2 s, and may have restarted."));
    }
}

bool Output::letGo()
{
    const bool follows = m_claimed || (m_everClaimed && m_running && m_host.leftOn(m_part));
    if (follows) {
        send(Priority::SwitchOff, 0s);
    }
    return follows;
}

void Output::lost()
{
    m_queued.reset();
    m_control.forget();
    m_values.alarms().interrupted();
    m_values.alarms().pause();
    m_source.forget(m_claimed);
    m_sourceDue = MonoTime();
    // A unit that we have controlled may still hear us, and gets zeros. Any other is first asked who has control.
    setPolling(m_claimed);
}

} // namespace devices::truplasma
