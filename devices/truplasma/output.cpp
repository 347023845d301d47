#include "devices/truplasma/output.h"

#include "devices/truplasma/output_state.h"

namespace devices::truplasma {
namespace {

constexpr Duration keepalive = 3s;
/// With replies that take 20 ms, this leaves room for one other read between the Run frames of two outputs.
constexpr Duration runPeriod = 80ms;
constexpr int missesUntilAbsent = 6;

} // namespace

Output::Output(DriverHost& host, const std::vector<SignalRow>& rows, std::size_t part)
    : m_host(host),
      m_rows(rows),
      m_part(part),
      m_address(host.device().config.address + static_cast<int>(part)),
      m_control(host, part, [this](Priority priority, Duration delay) { send(priority, delay); }),
      m_alarms(host, part, m_address, {indexOf(Special::AlarmCode), indexOf(Special::AlarmText)})
{
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (rows[index].info.part == part && !std::holds_alternative<ChannelField>(rows[index].source)) {
            m_indexes.push_back(index);
        }
    }
    const Job job = runJob();
    m_poll = host.addPoll({PollClass::Fast, m_indexes, job, runPeriod});
    host.addRule(DeadlineRule{tr("Keepalive of output %1").arg(part + 1), job.traffic, keepalive, m_poll,
                              QStringLiteral("out%1_keepalive").arg(part + 1)});
}

void Output::followTimeout(Duration unitTimeout)
{
    m_host.setDeadline(m_poll, unitTimeout > 0s ? std::min(unitTimeout, keepalive) : keepalive);
}

Job Output::runJob()
{
    const auto prepare = [this] {
        // Whichever Run frame goes first carries all there is to say.
        if (const auto queued = std::exchange(m_queued, std::nullopt)) {
            m_host.cancel(queued->job);
        }
        const Demand demand = m_control.nextDemand();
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
    if (!answer) {
        for (const std::size_t index : m_indexes) {
            m_host.publishBad(index, answer.error().quality());
        }
        m_alarms.interrupted();
        if (m_missed) {
            m_control.missed();
        } else {
            m_control.refused(acknowledgeText(*answer.error().refusal));
        }
        return;
    }
    if (std::exchange(m_missesBesideAnswers, 0) > 0) {
        m_host.clearAlarm(absentKey());
    }
    const Status status = statusOf(*answer);
    if ((demand.bits & control::resetAlarms) != 0) {
        m_alarms.reset();
    }
    m_alarms.update(status);
    m_host.reportOutput(m_part, outputStateOf(status));
    m_control.replied(status);
    publish(status);
}

void Output::publish(const Status& status)
{
    const std::optional<Quantities> setpoints = m_control.setpoints();
    for (const std::size_t index : m_indexes) {
        const Source& source = m_rows[index].source;
        if (const auto* bit = std::get_if<StatusBit>(&source)) {
            m_host.publish(index, status.has(*bit) ? 1 : 0);
        } else if (const auto* actual = std::get_if<ActualValue>(&source)) {
            m_host.publish(index, status.actual[actual->quantity]);
        } else if (const auto* counter = std::get_if<ArcCounter>(&source)) {
            m_host.publish(index, status.arcs[*counter]);
        } else if (const auto* setpoint = std::get_if<SetpointValue>(&source)) {
            if (setpoints) {
                m_host.publish(index, (*setpoints)[setpoint->quantity]);
            } else {
                m_host.publishBad(index, Quality::NotReadable);
            }
        } else if (std::get<Special>(source) == Special::ArcRate) {
            m_host.publish(index, status.arcRate);
        }
    }
}

void Output::unitAnswered()
{
    if (std::exchange(m_missed, false) && ++m_missesBesideAnswers == missesUntilAbsent) {
        m_host.raiseAlarm(absentKey(), m_part, Severity::Alarm,
                          tr("The unit answers, but output %1 does not at address %2").arg(m_part + 1).arg(m_address),
                          tr("Check the variant in the station file: the 30kW unit has only one output."));
    }
}

void Output::lost()
{
    m_queued.reset();
    m_control.forget();
    m_alarms.interrupted();
}

std::size_t Output::indexOf(Special special) const
{
    const auto row = std::ranges::find_if(m_rows, [&](const SignalRow& each) {
        return each.info.part == m_part && std::holds_alternative<Special>(each.source) &&
               std::get<Special>(each.source) == special;
    });
    return static_cast<std::size_t>(row - m_rows.begin());
}

QString Output::absentKey() const
{
    return m_host.device().description.keyIn(m_part, u"absent");
}

} // namespace devices::truplasma
