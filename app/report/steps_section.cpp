#include "app/report/steps_section.h"

#include "app/report/evidence.h"

#include <QCoreApplication>

namespace app::report {
namespace {

using service::Step;
using service::StepRecord;

struct StepsText {
    Q_DECLARE_TR_FUNCTIONS(Report)
};

Row resultRow(const devices::StationLayout& layout, const Step& step, const StepRecord& record,
              const service::RunRecord& run)
{
    const service::StepResult result = service::describeStep(layout, step, record, run.verdict);
    Row row{{result.line, Ink::Muted}, {elapsedText(record.started - run.started), Ink::Muted}};
    if (const auto* note = std::get_if<service::Note>(&step.instruction); note != nullptr && record.passed) {
        return row << Cell{note->text};
    }
    return row << Cell{step.text} << Cell{result.measured} << Cell{result.limit}
               << Cell{result.label, result.verdict ? inkOf(*result.verdict) : Ink::Muted};
}

/// The passed rounds of one step.
struct Tally {
    const StepRecord* first = nullptr;
    std::size_t count = 0;
    const devices::Sample* lowest = nullptr;
    const devices::Sample* highest = nullptr;

    void add(const StepRecord& record)
    {
        first = first != nullptr ? first : &record;
        ++count;
        if (const auto& sample = record.judged) {
            lowest = lowest != nullptr && lowest->number <= sample->number ? lowest : &*sample;
            highest = highest != nullptr && highest->number >= sample->number ? highest : &*sample;
        }
    }
};

Row tallyRow(const devices::StationLayout& layout, const Step& step, const Tally& tally, const service::RunRecord& run)
{
    Row row = resultRow(layout, step, *tally.first, run);
    row[0].text = QString::number(step.line);
    if (row.size() < 6 || tally.count == 1) {
        return row;
    }
    const service::Condition* condition = step.condition();
    if (condition != nullptr && tally.lowest != nullptr && tally.lowest->number != tally.highest->number) {
        const devices::SignalInfo& info = layout.info(condition->signal);
        row[3].text = describeMeasured(info, *condition, *tally.lowest) + QStringLiteral(" \u2026 ") +
                      describeMeasured(info, *condition, *tally.highest);
    }
    row[5].text += QStringLiteral(" \u00d7") + QString::number(tally.count);
    return row;
}

} // namespace

Ink inkOf(service::Verdict verdict)
{
    if (verdict == service::Verdict::Passed) {
        return Ink::Good;
    }
    return verdict == service::Verdict::Failed ? Ink::Bad : Ink::Caution;
}

QString elapsedText(devices::Duration elapsed)
{
    const qint64 tenths = std::max<qint64>(0, elapsed / std::chrono::milliseconds(100));
    return QString::asprintf("%lld:%02lld:%02lld.%lld", tenths / 36'000, tenths / 600 % 60, tenths / 10 % 60,
                             tenths % 10);
}

Section stepsSection(const devices::StationLayout& layout, const service::Sequence& sequence,
                     const service::RunRecord& record)
{
    Section section{.title = StepsText::tr("Steps"),
                    .table = {.titles = {StepsText::tr("Line"), StepsText::tr("Time"), StepsText::tr("Step"),
                                         StepsText::tr("Measured"), StepsText::tr("Limit"), StepsText::tr("Verdict")},
                              .widths = {8, 10, 45, 13, 14, 12}}};
    QList<Row>& rows = section.table.rows;
    const bool summed = record.steps.size() > mostListedSteps;
    std::vector<Tally> tallies(sequence.steps.size());
    std::vector<bool> begun(sequence.steps.size());
    for (const StepRecord& step : record.steps) {
        begun[step.step] = true;
        if (summed && step.passed) {
            tallies[step.step].add(step);
        } else {
            rows << resultRow(layout, sequence.steps[step.step], step, record);
        }
    }
    if (summed) {
        section.paragraphs << StepsText::tr("The run has more than %1 results, so each line of the sequence has one "
                                            "row, with its first time, its lowest and highest value, and its count.")
                                  .arg(mostListedSteps);
        const QList<Row> last = std::exchange(rows, {});
        for (std::size_t index = 0; index < tallies.size(); ++index) {
            if (tallies[index].count > 0) {
                rows << tallyRow(layout, sequence.steps[index], tallies[index], record);
            }
        }
        rows << last;
    }
    for (std::size_t index = 0; index < begun.size(); ++index) {
        const Step& step = sequence.steps[index];
        if (!begun[index] && !step.steers() && !std::holds_alternative<service::Note>(step.instruction)) {
            const service::Condition* condition = step.condition();
            rows << Row{{QString::number(step.line), Ink::Muted},
                        {},
                        {step.text, Ink::Muted},
                        {},
                        {condition != nullptr ? describeLimit(*condition, layout.info(condition->signal)) : QString(),
                         Ink::Muted},
                        {StepsText::tr("Not run"), Ink::Muted}};
        }
    }
    return section;
}

} // namespace app::report
