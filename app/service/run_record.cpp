#include "app/service/run_record.h"

#include "devices/core/values.h"

#include <QCoreApplication>

namespace app::service {
namespace {

struct RecordText {
    Q_DECLARE_TR_FUNCTIONS(RunRecord)
};

QString answerLabel(Answer answer)
{
    if (answer == Answer::Unattended) {
        return RecordText::tr("not asked");
    }
    return answer == Answer::Yes ? RecordText::tr("confirmed") : RecordText::tr("not confirmed");
}

QString lineWithRounds(const Step& step, const StepRecord& record)
{
    QStringList rounds;
    for (const int round : record.rounds) {
        rounds << QString::number(round);
    }
    return QString::number(step.line) + (rounds.isEmpty() ? QString() : " (" + rounds.join(u'.') + u')');
}

} // namespace

QString verdictKey(Verdict verdict)
{
    if (verdict == Verdict::Passed) {
        return QStringLiteral("passed");
    }
    return verdict == Verdict::Failed ? QStringLiteral("failed") : QStringLiteral("interrupted");
}

QString verdictLabel(Verdict verdict)
{
    if (verdict == Verdict::Passed) {
        return RecordText::tr("Passed");
    }
    return verdict == Verdict::Failed ? RecordText::tr("Failed") : RecordText::tr("Interrupted");
}

QString answerKey(Answer answer)
{
    if (answer == Answer::Unattended) {
        return QStringLiteral("unattended");
    }
    return answer == Answer::Yes ? QStringLiteral("yes") : QStringLiteral("no");
}

QString describeMeasured(const devices::SignalInfo& info, const Condition& condition, const devices::Sample& sample)
{
    if (info.type == devices::ValueType::Text) {
        return sample.text;
    }
    devices::Sample rounded = sample;
    if (info.type != devices::ValueType::Integer && std::abs(sample.number) < 1e5) {
        rounded.number = devices::parseValue(info, QString::number(sample.number, 'g', 5)).value_or(sample.number);
    }
    return devices::formatQuantity(info, condition.holdsFor(rounded) == condition.holdsFor(sample) ? rounded.number
                                                                                                   : sample.number);
}

StepResult describeStep(const devices::StationLayout& layout, const Step& step, const StepRecord& record, Verdict ofRun)
{
    StepResult result{.line = lineWithRounds(step, record)};
    if (const Condition* condition = step.condition()) {
        const devices::SignalInfo& info = layout.info(condition->signal);
        result.limit = describeLimit(*condition, info);
        if (record.judged) {
            result.measured = describeMeasured(info, *condition, *record.judged);
        } else if (record.ended && ofRun != Verdict::Interrupted) {
            result.measured = RecordText::tr("no value");
        }
    } else if (const auto* ramp = std::get_if<Ramp>(&step.instruction); ramp != nullptr && record.reached) {
        result.measured =
            RecordText::tr("set to %1").arg(devices::formatQuantity(layout.info(ramp->signal), *record.reached));
    } else if (record.answer) {
        result.measured = answerLabel(*record.answer);
    }

    if (!record.ended) {
        result.label = RecordText::tr("Running");
    } else if (!record.passed || step.condition() != nullptr || record.answer == Answer::Yes) {
        result.verdict = record.passed ? Verdict::Passed : ofRun;
        result.label = verdictLabel(*result.verdict);
    } else if (record.skipped || record.answer) {
        result.label = RecordText::tr("Skipped");
    } else if (!std::holds_alternative<Note>(step.instruction)) {
        result.label = RecordText::tr("Done");
    }
    return result;
}

QString historyNote(const Step& step, const StepRecord& record)
{
    if (const auto* ask = std::get_if<Ask>(&step.instruction); ask != nullptr && record.answer) {
        return ask->question + " [" + answerLabel(*record.answer) + u']';
    }
    const auto* note = std::get_if<Note>(&step.instruction);
    return note != nullptr ? note->text : QString();
}

QString startNote()
{
    return RecordText::tr("Sequence started.");
}

QString endNote(const RunRecord& record)
{
    QStringList sentences{RecordText::tr("Sequence ended: %1.").arg(verdictKey(record.verdict))};
    for (const text::Problem& problem : record.problems) {
        sentences << problem.toString();
    }
    return sentences.join(u' ');
}

} // namespace app::service
