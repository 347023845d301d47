// What SequenceRunner does within each kind of step.

#include "app/service/reading.h"
#include "app/service/sequence_runner.h"
#include "devices/core/values.h"

namespace app::service {
namespace {

/// A signal that is polled less often than this is asked for while a step waits on it.
constexpr std::chrono::milliseconds longestReadGap{500};

} // namespace

bool SequenceRunner::continueWith(const Send& /*instruction*/)
{
    if (!m_progress->unanswered.empty()) {
        return false;
    }
    return m_progress->refusals.isEmpty() ? passStep() : end(Verdict::Failed, m_progress->refusals.join(u' '));
}

bool SequenceRunner::continueWith(const Wait& instruction)
{
    return (elapsed() >= instruction.time || m_record.steps.back().skipped) && passStep();
}

bool SequenceRunner::continueWith(const WaitUntil& instruction)
{
    const auto& value = m_progress->value;
    if (value && *value && instruction.condition.holdsFor(**value)) {
        return passStep();
    }
    if (value && elapsed() >= instruction.within) {
        return end(Verdict::Failed, tr("\"%1\" ran out of time: %2").arg(step().text, describeValue()));
    }
    if (!m_progress->readAt || m_station.clock().now() - *m_progress->readAt >= longestReadGap) {
        read(instruction.condition.signal);
    }
    return false;
}

bool SequenceRunner::continueWith(const Expect& instruction)
{
    const auto& value = m_progress->value;
    if (!value) {
        read(instruction.condition.signal);
        return false;
    }
    return *value && instruction.condition.holdsFor(**value)
               ? passStep()
               : end(Verdict::Failed, tr("\"%1\" failed: %2").arg(step().text, describeValue()));
}

bool SequenceRunner::continueWith(const Ramp& instruction)
{
    const devices::MonoTime now = m_station.clock().now();
    std::optional<RampCourse>& course = m_progress->ramp;
    if (!course) {
        const auto& value = m_progress->value;
        if (!instruction.from && !value) {
            read(instruction.signal);
            return false;
        }
        if (!instruction.from && !*value) {
            return end(
                Verdict::Failed,
                tr("The ramp has nothing to start from. %1 Give it a start with \"from VALUE\".").arg(value->error()));
        }
        course.emplace(m_station.layout().info(instruction.signal), instruction,
                       instruction.from ? *instruction.from : (*value)->number, now);
    }
    course->follow(now);
    if (!m_progress->unanswered.empty()) {
        return false;
    }
    if (!m_progress->refusals.isEmpty()) {
        return end(Verdict::Failed, m_progress->refusals.join(u' '));
    }
    StepRecord& record = m_record.steps.back();
    record.reached = course->written();
    if (record.skipped) {
        course->skipToEnd();
    }
    if (course->done()) {
        return passStep();
    }
    if (const auto value = course->takeDue()) {
        send({{instruction.signal.device, devices::WriteSignal{instruction.signal.index, *value}, origin()}});
    }
    return false;
}

bool SequenceRunner::continueWith(const Note& /*instruction*/)
{
    return passStep();
}

bool SequenceRunner::continueWith(const Ask& instruction)
{
    const std::optional<Answer> given = m_record.steps.back().answer;
    if (!given) {
        return false;
    }
    return *given == Answer::No ? end(Verdict::Failed, tr("\"%1\" was not confirmed.").arg(instruction.question))
                                : passStep();
}

const Ask* SequenceRunner::openQuestion() const
{
    return m_phase == Phase::Stepping && !m_record.steps.back().answer ? std::get_if<Ask>(&step().instruction)
                                                                       : nullptr;
}

void SequenceRunner::answer(Answer answer)
{
    if (openQuestion() != nullptr) {
        m_record.steps.back().answer = answer;
        proceed();
    }
}

bool SequenceRunner::canSkip() const
{
    return m_phase == Phase::Stepping &&
           (std::holds_alternative<Wait>(step().instruction) || std::holds_alternative<Ramp>(step().instruction));
}

void SequenceRunner::skip()
{
    if (canSkip()) {
        m_record.steps.back().skipped = true;
        proceed();
    }
}

void SequenceRunner::read(devices::SignalId signal)
{
    if (std::exchange(m_progress->reading, true)) {
        return;
    }
    readAnew(m_station, signal, origin(), this, [this, progress = m_progress](const auto& value) {
        if (progress == m_progress) {
            progress->reading = false;
            judge(value);
        }
    });
}

void SequenceRunner::watch(const devices::Batch& batch)
{
    for (const devices::Result& result : batch.results) {
        m_othersSwitchOffs.erase(result.id);
    }
    // Every sample counts, so that a short pulse is seen; but none from before the step's own first read.
    const auto* wait = m_phase == Phase::Stepping ? std::get_if<WaitUntil>(&step().instruction) : nullptr;
    const std::shared_ptr<Progress> progress = m_progress;
    for (const devices::Sample& sample : batch.samples) {
        if (wait != nullptr && progress == m_progress && progress->value && sample.signal == wait->condition.signal &&
            sample.good()) {
            judge(sample);
        }
    }
    proceed();
}

void SequenceRunner::judge(const std::expected<devices::Sample, QString>& value)
{
    m_progress->value = value;
    m_progress->readAt = m_station.clock().now();
    m_record.steps.back().judged = value ? std::optional(*value) : std::nullopt;
    proceed();
}

QString SequenceRunner::describeValue() const
{
    const auto& value = *m_progress->value;
    if (!value) {
        return value.error();
    }
    const devices::SignalInfo& info = m_station.layout().info(value->signal);
    return tr("the value is %1.")
        .arg(info.type == devices::ValueType::Text ? value->text : devices::formatQuantity(info, value->number));
}

} // namespace app::service
