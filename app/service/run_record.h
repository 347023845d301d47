#pragma once

#include "app/service/sequence.h"

#include <QList>

namespace app::service {

enum class Verdict { Passed, Failed, Interrupted };

/// For files and the command line: "passed".
QString verdictKey(Verdict verdict);
/// For people: "Passed".
QString verdictLabel(Verdict verdict);

/// To an `ask`. Unattended is a yes that was given for all questions beforehand, and that nobody saw asked.
enum class Answer { Yes, No, Unattended };

/// For files and the command line: "yes".
QString answerKey(Answer answer);

struct StepRecord {
    std::size_t step = 0; ///< Index in the sequence.
    QList<int> rounds;    ///< Of each `repeat` around it, from 1, the outermost first.
    devices::UtcTime started;
    std::optional<devices::UtcTime> ended;
    bool passed = false;
    bool skipped = false; ///< A rehearsal has cut its time short.
    std::optional<Answer> answer;
    std::optional<devices::Sample> judged; ///< The last value that its condition was tried on, or a ramp's start.
    std::optional<double> reached;         ///< The last value of a ramp that the device has confirmed.
};

struct RunRecord {
    Verdict verdict = Verdict::Passed;
    devices::UtcTime started;
    devices::UtcTime ended;
    std::vector<StepRecord> steps; ///< Those that were begun.
    text::Problems problems;       ///< Why it did not pass, then whatever could not be switched off or released.
    text::Problems remarks;        ///< What happened beside the steps, and did not end the run.
};

/// A step's result in the words of the window and the report.
struct StepResult {
    QString line; ///< With its rounds: "12 (2.1)".
    QString measured;
    QString limit;
    QString label;
    std::optional<Verdict> verdict; ///< None while it runs, and for a step that has nothing to judge.
};

StepResult describeStep(const devices::StationLayout& layout, const Step& step, const StepRecord& record,
                        Verdict ofRun);

/// Rounded to five digits, unless the rounded value would get another verdict.
QString describeMeasured(const devices::SignalInfo& info, const Condition& condition, const devices::Sample& sample);

/// The note that the history gets when a step has passed; empty for most.
QString historyNote(const Step& step, const StepRecord& record);
/// The notes that the history gets at the start and the end of a run.
QString startNote();
QString endNote(const RunRecord& record);

} // namespace app::service
