#include "app/cli/run_command.h"

#include "app/cli/json.h"
#include "app/cli/line_input.h"
#include "app/cli/live_station.h"
#include "app/cli/station_options.h"
#include "app/report/pdf_program.h"
#include "app/report/witness.h"
#include "app/service/run_notes.h"

#include <QFileInfo>

namespace app::cli {
namespace {

struct RunText {
    Q_DECLARE_TR_FUNCTIONS(RunCommand)
};

QJsonObject runAsJson(const service::SequenceRunner& runner, const devices::StationLayout& layout)
{
    QJsonArray steps;
    for (const service::StepRecord& record : runner.record().steps) {
        const service::Step& step = runner.sequence().steps[record.step];
        QJsonObject entry{
            {"line", step.line}, {"step", step.text}, {"time", jsonTime(record.started)}, {"passed", record.passed}};
        if (record.judged && step.condition() != nullptr) {
            const devices::SignalInfo& info = layout.info(record.judged->signal);
            entry.insert("value", jsonValue(info, *record.judged));
            entry.insert("unit", info.unit);
        }
        if (!record.rounds.isEmpty()) {
            QJsonArray rounds;
            for (const int round : record.rounds) {
                rounds << round;
            }
            entry.insert("rounds", rounds);
        }
        if (record.answer) {
            entry.insert("answer", service::answerKey(*record.answer));
        }
        steps << entry;
    }
    QJsonArray errors;
    for (const text::Problem& problem : runner.record().problems) {
        errors << problem.toString();
    }
    return {{"sequence", runner.sequence().path},
            {"result", service::verdictKey(runner.record().verdict)},
            {"steps", steps},
            {"errors", errors}};
}

const service::Step* firstQuestion(const service::Sequence& sequence)
{
    const auto step = std::ranges::find_if(sequence.steps, [](const service::Step& each) {
        return std::holds_alternative<service::Ask>(each.instruction);
    });
    return step == sequence.steps.end() ? nullptr : &*step;
}

void askOnTheTerminal(service::SequenceRunner& runner, Console& console)
{
    auto* input = new LineInput;
    input->setParent(&runner);
    QObject::connect(&runner, &service::SequenceRunner::asked, input, [input, &runner, &console] {
        input->dropTypedAhead();
        if (input->hasEnded()) {
            runner.answer(service::Answer::No);
        } else {
            console.report(RunText::tr("Type yes to go on, or no to fail the run, and press Enter."));
        }
    });
    QObject::connect(input, &LineInput::lineRead, &runner, [input, &runner, &console](const QString& line) {
        const QString word = line.trimmed().toLower();
        if (runner.openQuestion() == nullptr) {
            return;
        }
        if (input->hasEnded() || word == u"no" || word == u"n") {
            runner.answer(service::Answer::No);
        } else if (word == u"yes" || word == u"y") {
            runner.answer(service::Answer::Yes);
        } else {
            console.report(RunText::tr("Type yes or no."));
        }
    });
}

bool writeReport(const report::Document& document, const QString& path, Console& console)
{
    const auto written = report::saveAsPdf(document, path);
    console.report(written ? RunText::tr("The report is in %1.").arg(path) : written.error());
    return written.has_value();
}

void reportProgress(service::SequenceRunner& runner, LiveStation& live, Console& console, const QString& name)
{
    QObject::connect(&runner, &service::SequenceRunner::stepStarted, &runner, [&live, name](const service::Step& step) {
        live.reportNow(name + u':' + QString::number(step.line), step.text);
    });
    QObject::connect(&runner, &service::SequenceRunner::finished, &runner, [&runner, &console] {
        for (const text::Problem& problem : runner.record().problems) {
            console.report(problem.toString());
        }
    });
    QObject::connect(&runner, &service::SequenceRunner::remarked, &runner, [&live, name](const text::Problem& remark) {
        live.reportNow(remark.line > 0 ? name + u':' + QString::number(remark.line) : name, remark.cause);
    });
    service::keepNotes(runner, std::bind_front(&LiveStation::note, &live));
}

/// Gives a report if it is told the circumstances.
std::optional<report::Document> runToTheEnd(service::SequenceRunner& runner, LiveStation& live, Console& console,
                                            const std::optional<report::Circumstances>& circumstances)
{
    const QString name = QFileInfo(runner.sequence().path).fileName();
    reportProgress(runner, live, console, name);
    std::optional<report::Document> document;
    std::optional<report::Witness> witness;
    bool hurryOnSignal = false;
    if (circumstances) {
        QObject::connect(&runner, &service::SequenceRunner::finished, &runner, [&console, &hurryOnSignal] {
            hurryOnSignal = true;
            console.report(RunText::tr("Reading the settings for the report. Ctrl-C makes do with those at hand."));
        });
        witness.emplace(live.station(), runner, *circumstances);
        QObject::connect(&*witness, &report::Witness::completed, &*witness, [&](const report::Document& composed) {
            document = composed;
            live.stop(name);
        });
        // Before the runner hears of it, so that the Ctrl-C that ends a run does not also cut its report short.
        QObject::connect(&live, &LiveStation::interrupted, &*witness, [&witness, &hurryOnSignal] {
            if (std::exchange(hurryOnSignal, true)) {
                witness->hurry();
            }
        });
    } else {
        QObject::connect(&runner, &service::SequenceRunner::finished, &runner, [&live, name] { live.stop(name); });
    }
    QObject::connect(&live, &LiveStation::interrupted, &runner, &service::SequenceRunner::interrupt);
    runner.start();
    live.exec();
    return document;
}

ExitStatus runSequence(const Invocation& invocation)
{
    Console& console = invocation.console;
    const auto file = loadStation(invocation);
    if (!file) {
        return ExitStatus::BadInput;
    }
    const QString& path = invocation.operands[1];
    auto sequence = service::loadSequence(path, file->layout);
    if (!sequence) {
        return console.badInput(sequence.error());
    }
    console.report(sequence->warnings);

    const service::Step* question = firstQuestion(*sequence);
    const bool attended = question != nullptr && !invocation.options.isSet("yes");
    if (attended && !LineInput::isTerminal()) {
        return console.badInput(text::Problems{
            {path, question->line, RunText::tr("This step asks a person, and there is no terminal to ask on."),
             RunText::tr("Run it in the foreground of one, or confirm every question beforehand with --yes.")}});
    }
    const QString reportPath = invocation.options.value("report");
    std::optional<report::Circumstances> circumstances;
    if (invocation.options.isSet("report")) {
        if (const auto possible = report::checkReportPossible(reportPath); !possible) {
            return console.badInput(possible.error());
        }
        circumstances = {.simulated = isSimulated(invocation) || file->history.simulated, .stationPath = file->path};
    }

    LiveStation live(invocation);
    if (!live.open({.layout = file->layout,
                    .simulate = isSimulated(invocation),
                    .history = chosenHistory(invocation, *file),
                    .alarms = file->alarms})) {
        return ExitStatus::BadInput;
    }
    live.reportEvents();
    service::SequenceRunner runner(live.station(), std::move(*sequence));
    if (attended) {
        askOnTheTerminal(runner, console);
    } else {
        QObject::connect(&runner, &service::SequenceRunner::asked, &runner,
                         [&runner] { runner.answer(service::Answer::Unattended); });
    }
    const auto document = runToTheEnd(runner, live, console, circumstances);
    const service::Verdict verdict = runner.record().verdict;
    const bool recorded = live.finishRecording() && live.captureComplete();
    const bool reported = !document || writeReport(*document, reportPath, console);
    console.print(invocation.options.isSet("json") ? jsonText(runAsJson(runner, file->layout))
                                                   : path + ": " + service::verdictKey(verdict));
    return verdict == service::Verdict::Passed && recorded && reported ? ExitStatus::Done : ExitStatus::Failed;
}

} // namespace

Command runCommand()
{
    return {.name = "run",
            .operands = {"STATION", "SEQUENCE"},
            .summary = RunText::tr("Run a sequence, and record it"),
            .details = RunText::tr(
                "Checks the whole sequence, then runs it and records the station meanwhile. It ends by releasing what "
                "it took. If it fails, or is interrupted by Ctrl-C or another signal, it first switches off what it "
                "switched on. It fails if one of its outputs goes off by itself, unless it tests for that.\n\nA "
                "sequence has one step to a line, and comments after #:\n"
                "take plasma.out1\n"
                "set plasma.out1.voltage_setpoint 600 V\n"
                "set plasma.out1.current_setpoint 20 A\n"
                "set plasma.out1.power_setpoint 5 kW\n"
                "do plasma.out1.on\n"
                "wait until plasma.out1.power > 4.9 within 10s\n"
                "wait 20s\n"
                "expect plasma.out1.alarm_active == false\n"
                "do plasma.out1.off\n"
                "release plasma.out1\n\nFurther steps:\n"
                "ramp plasma.out1.power_setpoint to 8 kW over 30s\n"
                "expect plasma.out1.power between 7.9 kW and 8.1 kW\n"
                "note Any text, for the history and the report\n"
                "ask Is the shutter open?\n"
                "repeat 3 times\n"
                "end"),
            .examples = {"coater.toml burn_in.seq --simulate", "coater.toml burn_in.seq --report burn_in.pdf"},
            .options = {QCommandLineOption("report", RunText::tr("Write a PDF report to FILE, however the run ends."),
                                           "FILE"),
                        QCommandLineOption(
                            "yes", RunText::tr("Confirm every \"ask\" step without asking. The report says so.")),
                        historyOption(), captureOption(), demoOption(), simulateOption(), jsonOption()},
            .run = runSequence};
}

} // namespace app::cli
