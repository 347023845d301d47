#include "app/cli/run_command.h"

#include "app/cli/json.h"
#include "app/cli/live_station.h"
#include "app/cli/station_options.h"
#include "app/service/sequence_runner.h"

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
        if (record.judged) {
            const devices::SignalInfo& info = layout.info(record.judged->signal);
            entry.insert("value", jsonValue(info, *record.judged));
            entry.insert("unit", info.unit);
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

void runToTheEnd(service::SequenceRunner& runner, LiveStation& live, Console& console)
{
    const QString name = QFileInfo(runner.sequence().path).fileName();
    QObject::connect(&runner, &service::SequenceRunner::stepStarted, &runner, [&live, name](const service::Step& step) {
        live.reportNow(name + u':' + QString::number(step.line), step.text);
    });
    QObject::connect(&live, &LiveStation::interrupted, &runner, &service::SequenceRunner::interrupt);
    QObject::connect(&runner, &service::SequenceRunner::finished, &runner, [&runner, &live, &console, name] {
        QStringList outcome{RunText::tr("Sequence ended: %1.").arg(service::verdictKey(runner.record().verdict))};
        for (const text::Problem& problem : runner.record().problems) {
            outcome << problem.toString();
            console.report(outcome.last());
        }
        live.note(name, outcome.join(u' '));
        live.stop(name);
    });
    live.note(name, RunText::tr("Sequence started."));
    runner.start();
    live.exec();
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

    LiveStation live(console);
    if (!live.open({.layout = file->layout,
                    .simulate = isSimulated(invocation),
                    .history = chosenHistory(invocation, *file),
                    .alarms = file->alarms})) {
        return ExitStatus::BadInput;
    }
    live.reportEvents();
    service::SequenceRunner runner(live.station(), std::move(*sequence));
    runToTheEnd(runner, live, console);
    const service::Verdict verdict = runner.record().verdict;
    const bool recorded = live.finishRecording();
    console.print(invocation.options.isSet("json") ? jsonText(runAsJson(runner, file->layout))
                                                   : path + ": " + service::verdictKey(verdict));
    return verdict == service::Verdict::Passed && recorded ? ExitStatus::Done : ExitStatus::Failed;
}

} // namespace

Command runCommand()
{
    return {.name = "run",
            .operands = {"STATION", "SEQUENCE"},
            .summary = RunText::tr("Run a sequence, and record it"),
            .details = RunText::tr(
                "Checks the whole sequence, then runs it and records the station meanwhile. It ends by releasing what "
                "it took. If it fails, or is interrupted by Ctrl-C or SIGTERM, it first switches off what it switched "
                "on.\n\nA sequence has one step to a line, and comments after #:\n"
                "take plasma.out1\n"
                "set plasma.out1.voltage_setpoint 600 V\n"
                "set plasma.out1.current_setpoint 20 A\n"
                "set plasma.out1.power_setpoint 5 kW\n"
                "do plasma.out1.on\n"
                "wait until plasma.out1.power > 4.9 within 10s\n"
                "wait 20s\n"
                "expect plasma.out1.alarm_active == false\n"
                "do plasma.out1.off\n"
                "release plasma.out1"),
            .examples = {"coater.toml burn_in.seq --simulate", "coater.toml burn_in.seq"},
            .options = {historyOption(), demoOption(), simulateOption(), jsonOption()},
            .run = runSequence};
}

} // namespace app::cli
