#include "devices/truplasma/channel_access.h"

#include "devices/truplasma/read_back.h"

namespace devices::truplasma {
namespace {

/// A new setting can take 50 ms to show.
constexpr Duration settleTime = 100ms;
constexpr int readsPerStep = 3;

} // namespace

ChannelAccess::ChannelAccess(DriverHost& host, const std::vector<SignalRow>& rows, Observer observer)
    : m_host(host), m_rows(rows), m_observer(std::move(observer)), m_series(host)
{
    std::vector<Target> order;
    for (std::size_t signal = 0; signal < rows.size(); ++signal) {
        if (std::holds_alternative<ChannelField>(rows[signal].source)) {
            std::vector<std::size_t>& fields = m_fields[targetOf(signal)];
            if (fields.empty()) {
                order.push_back(targetOf(signal));
            }
            fields.push_back(signal);
        }
    }
    for (const Target& target : order) {
        const std::vector<std::size_t>& fields = m_fields[target];
        host.setEnabled(host.addPoll({rows[fields.front()].info.poll, fields, readJob(target, {})}),
                        !host.device().config.overheard);
    }
}

ChannelAccess::Target ChannelAccess::targetOf(std::size_t signal) const
{
    const SignalRow& row = m_rows[signal];
    return {m_host.device().config.address + static_cast<int>(row.info.part.value_or(0)),
            std::get<ChannelField>(row.source).channel};
}

Job ChannelAccess::readJob(const Target& target, std::function<void(const Value&)> then)
{
    return jobFor(
        readRequest(target.address, target.channel), [this, target, then = std::move(then)](const Answer& answer) {
            const Value value = answer ? Value(valueOf(*answer, target.channel.type)) : std::unexpected(answer.error());
            publish(target, value);
            if (then) {
                then(value);
            }
        });
}

void ChannelAccess::publish(const Target& target, const Value& value)
{
    const auto fields = m_fields.find(target);
    if (fields == m_fields.end()) {
        return;
    }
    for (const std::size_t signal : fields->second) {
        if (!value) {
            m_host.publishBad(signal, value.error().quality());
        } else if (isUnfitted(m_rows[signal].info, *value)) {
            m_host.publishBad(signal, Quality::NotFitted);
        } else {
            m_series.publish(signal, fieldOf(signal, *value));
        }
    }
    m_observer(target, value);
}

double ChannelAccess::fieldOf(std::size_t signal, double raw) const
{
    const std::optional<unsigned> bit = std::get<ChannelField>(m_rows[signal].source).bit;
    return bit ? (static_cast<unsigned>(raw) >> *bit) & 1U : raw;
}

void ChannelAccess::write(RequestId request, const WriteSignal& action)
{
    // In turn, or two changes to bits of one byte would undo each other.
    m_host.serialise(request, [this, request, action] { checkSeries({request, action.signal, action.value}); });
}

/// The mode may not have been polled yet. A write of the mode itself reads it anyway.
void ChannelAccess::checkSeries(Write write)
{
    const Target target = targetOf(write.signal);
    if (!SeriesCheck::concerns(m_rows[write.signal].info) || target.channel == channels::mode) {
        readFirst(write);
        return;
    }
    ++write.reads;
    const auto then = [this, write](const Value& mode) mutable {
        if (mode) {
            write.reads = 0;
            readFirst(write);
        } else if (write.reads < readsPerStep) {
            checkSeries(write);
        } else {
            m_host.finish(write.request, Outcome::Refused,
                          tr("It was not sent, because the mode, which tells the unit's series, could not be read."));
        }
    };
    m_host.enqueue(Priority::Command, readJob({target.address, channels::mode}, then));
}

/// For the log, and for the other bits of the byte as they are now.
void ChannelAccess::readFirst(Write write)
{
    ++write.reads;
    const auto then = [this, write](const Value& before) {
        const auto& field = std::get<ChannelField>(m_rows[write.signal].source);
        if (!before && !before.error().refusal && write.reads < readsPerStep) {
            readFirst(write);
            return;
        }
        if (!before) {
            const auto refusal = before.error().refusal;
            m_host.finish(write.request, Outcome::Refused,
                          refusal ? acknowledgeText(*refusal)
                                  : tr("It was not sent, because its present value could not be read."));
            return;
        }
        m_host.noteOldValue(write.request, write.signal, fieldOf(write.signal, *before));
        double raw = write.value;
        if (field.bit) {
            raw = (static_cast<unsigned>(*before) & ~(1U << *field.bit)) | static_cast<unsigned>(write.value)
                                                                               << *field.bit;
        }
        if (const auto objection = m_series.objectionTo(m_rows[write.signal].info)) {
            m_host.finish(write.request, Outcome::Refused, *objection);
        } else if (field.channel == channels::activeInterfaces && raw == 0) {
            m_host.finish(write.request, Outcome::Refused, tr("At least one interface must stay active."));
        } else {
            send(write, raw);
        }
    };
    m_host.enqueue(Priority::Command, readJob(targetOf(write.signal), then));
}

void ChannelAccess::send(Write write, double raw)
{
    const Target target = targetOf(write.signal);
    write.reads = 0;
    const auto then = [this, write](const Answer& answer) mutable {
        if (!answer && answer.error().refusal) {
            m_host.finish(write.request, Outcome::Refused, acknowledgeText(*answer.error().refusal));
            return;
        }
        write.acknowledged = answer.has_value();
        readBack(write, 0s);
    };
    m_host.enqueue(Priority::Command, jobFor(writeRequest(target.address, target.channel, raw), then));
}

void ChannelAccess::readBack(Write write, Duration delay)
{
    ++write.reads;
    const auto then = [this, write](const Value& raw) {
        const SignalInfo& info = m_rows[write.signal].info;
        const double wanted = info.type == ValueType::Float32 ? static_cast<float>(write.value) : write.value;
        if (raw && fieldOf(write.signal, *raw) == wanted) {
            m_host.finish(write.request, Outcome::Confirmed);
        } else if (!raw && write.acknowledged && !info.warning.isEmpty()) {
            m_host.finish(write.request, Outcome::Confirmed, tr("The unit acknowledged it, and then did not answer."));
        } else if (write.reads < readsPerStep) {
            readBack(write, settleTime);
        } else if (raw) {
            const auto [outcome, reason] =
                judgeDifference(info, write.value, fieldOf(write.signal, *raw), write.acknowledged);
            m_host.finish(write.request, outcome, reason);
        } else {
            m_host.finish(write.request, Outcome::Unknown, tr("It was sent, but could not be read back."));
        }
    };
    m_host.enqueue(Priority::Command, readJob(targetOf(write.signal), then), delay);
}

} // namespace devices::truplasma
