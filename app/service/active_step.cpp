#include "app/service/active_step.h"

#include "app/service/reading.h"
#include "devices/core/values.h"

namespace app::service {
namespace {

/// A signal that is polled less often than this is asked for while a step waits on it.
constexpr std::chrono::milliseconds longestReadGap{500};

ActiveStep::Ending passedIf(bool done)
{
    return done ? ActiveStep::Ending(std::in_place) : std::nullopt;
}

ActiveStep::Ending failedWith(const QString& cause)
{
    return ActiveStep::Ending(std::in_place, std::unexpect, cause);
}

} // namespace

ActiveStep::ActiveStep(Custody& custody, const Step& step, StepRecord& record, QString origin)
    : m_station(custody.station()),
      m_step(step),
      m_record(record),
      m_origin(std::move(origin)),
      m_since(m_station.clock().now()),
      m_requests(custody)
{
    if (const auto* instruction = std::get_if<Send>(&step.instruction)) {
        for (const devices::Action& action : instruction->actions) {
            m_requests.send({instruction->device, action, m_origin});
        }
    }
}

ActiveStep::Ending ActiveStep::advance()
{
    return std::visit(
        [this](const auto& instruction) {
            if constexpr (requires { continueWith(instruction); }) {
                return continueWith(instruction);
            }
            return passedIf(true); // A note.
        },
        m_step.instruction);
}

ActiveStep::Ending ActiveStep::continueWith(const Send& /*instruction*/)
{
    if (!m_requests.allAnswered()) {
        return std::nullopt;
    }
    const QStringList failures = m_requests.failures();
    return failures.isEmpty() ? passedIf(true) : failedWith(failures.join(u' '));
}

ActiveStep::Ending ActiveStep::continueWith(const Wait& instruction)
{
    return passedIf(elapsed() >= instruction.time || m_record.skipped);
}

ActiveStep::Ending ActiveStep::continueWith(const WaitUntil& instruction)
{
    if (conditionMet()) {
        return passedIf(true);
    }
    if (m_value && elapsed() >= instruction.within) {
        return failedWith(tr("\"%1\" ran out of time: %2").arg(m_step.text, describeValue()));
    }
    if (!m_readAt || m_station.clock().now() - *m_readAt >= longestReadGap) {
        read(instruction.condition.signal);
    }
    return std::nullopt;
}

ActiveStep::Ending ActiveStep::continueWith(const Expect& instruction)
{
    if (!m_value) {
        read(instruction.condition.signal);
        return std::nullopt;
    }
    return conditionMet() ? passedIf(true) : failedWith(tr("\"%1\" failed: %2").arg(m_step.text, describeValue()));
}

ActiveStep::Ending ActiveStep::continueWith(const Ramp& instruction)
{
    const devices::MonoTime now = m_station.clock().now();
    if (!m_course) {
        if (!instruction.from && !m_value) {
            read(instruction.signal);
            return std::nullopt;
        }
        if (!instruction.from && !*m_value) {
            return failedWith(tr("The ramp has nothing to start from. %1 Give it a start with \"from VALUE\".")
                                  .arg(m_value->error()));
        }
        m_course.emplace(m_station.layout().info(instruction.signal), instruction,
                         instruction.from ? *instruction.from : (*m_value)->number, now);
    }
    m_course->follow(now);
    if (!m_requests.allAnswered()) {
        return std::nullopt;
    }
    if (const QStringList failures = m_requests.failures(); !failures.isEmpty()) {
        return failedWith(failures.join(u' '));
    }
    m_record.reached = m_course->written();
    if (m_record.skipped) {
        m_course->skipToEnd();
    }
    if (m_course->done()) {
        return passedIf(true);
    }
    if (const auto value = m_course->takeDue()) {
        m_requests.send({instruction.signal.device, devices::WriteSignal{instruction.signal.index, *value}, m_origin});
    }
    return std::nullopt;
}

ActiveStep::Ending ActiveStep::continueWith(const Ask& instruction)
{
    return m_record.answer == Answer::No ? failedWith(tr("\"%1\" was not confirmed.").arg(instruction.question))
                                         : passedIf(m_record.answer.has_value());
}

void ActiveStep::read(devices::SignalId signal)
{
    if (!std::exchange(m_reading, true)) {
        readAnew(m_station, signal, m_origin, this, [this](const auto& value) {
            m_reading = false;
            judge(value);
            emit valueRead();
        });
    }
}

void ActiveStep::takeIn(const devices::Batch& batch)
{
    // Every sample counts, so that a short pulse is seen; but none from before the step's own first read.
    const auto* wait = std::get_if<WaitUntil>(&m_step.instruction);
    if (wait == nullptr || !m_value) {
        return;
    }
    for (const devices::Sample& sample : batch.samples) {
        if (sample.signal == wait->condition.signal && sample.good()) {
            judge(sample);
        }
    }
}

void ActiveStep::judge(const std::expected<devices::Sample, QString>& value)
{
    if (!conditionMet()) {
        m_value = value;
        m_readAt = m_station.clock().now();
        m_record.judged = value ? std::optional(*value) : std::nullopt;
    }
}

bool ActiveStep::conditionMet() const
{
    return m_step.condition() != nullptr && m_value && *m_value && m_step.condition()->holdsFor(**m_value);
}

QString ActiveStep::describeValue() const
{
    const auto& value = *m_value;
    if (!value) {
        return value.error();
    }
    const devices::SignalInfo& info = m_station.layout().info(value->signal);
    return tr("the value is %1.")
        .arg(info.type == devices::ValueType::Text ? value->text : devices::formatQuantity(info, value->number));
}

} // namespace app::service
