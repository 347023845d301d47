#include "app/cli/restore_command.h"

#include "app/cli/json.h"
#include "app/cli/snapshot_support.h"
#include "app/snapshots/restorer.h"
#include "app/text/suggestion.h"

#include <QFileInfo>

namespace app::cli {
namespace {

using snapshots::Assessment;
using snapshots::Difference;
using snapshots::RestoreStep;

/// The preview and, with --yes, the restore itself.
class RestoreRun {
    Q_DECLARE_TR_FUNCTIONS(RestoreCommand)

public:
    RestoreRun(const Invocation& invocation, LiveStation& live)
        : m_invocation(invocation),
          m_live(live),
          m_restorer(live.station(), "restore " + QFileInfo(invocation.operands.value(1, "--factory")).fileName())
    {
        QObject::connect(&m_restorer, &snapshots::Restorer::stepEnded, &m_restorer,
                         [this](const snapshots::StepResult& result) { printResult(result); });
        QObject::connect(&m_restorer, &snapshots::Restorer::finished, &m_restorer,
                         [this](const snapshots::RestoreReport& report) { conclude(report); });
        QObject::connect(&live, &LiveStation::interrupted, &m_restorer, &snapshots::Restorer::cancel);
    }

    void begin(const snapshots::Comparison& comparison)
    {
        reportWarnings(console(), comparison);
        m_failed = !comparison.gaps.isEmpty();
        const std::vector<RestoreStep> steps = snapshots::inSafeOrder(layout(), choose(comparison.differences));
        for (const QString& remark : snapshots::remarksOn(m_live.station(), steps)) {
            console().report(remark);
        }
        for (const devices::CommandId save : snapshots::savesFor(layout(), steps)) {
            const QString& name = layout().devices[save.device].config.name;
            console().report(isSet("save")
                                 ? tr("%1 is saved afterwards. %2").arg(name, layout().info(save).help)
                                 : tr("%1 forgets these at its next start, unless you add --save.").arg(name));
        }
        if (isSet("yes") && !steps.empty()) {
            m_restorer.start(steps, isSet("save"));
            return;
        }
        for (const RestoreStep& step : steps) {
            print(m_differences.at(step.signal), "would_write", {});
        }
        end(steps.empty() ? tr("There is nothing to write.")
                          : tr("Nothing was written. Settings that --yes would write: %1").arg(steps.size()));
    }

    ExitStatus status() const { return m_failed ? ExitStatus::Failed : ExitStatus::Done; }

private:
    Console& console() const { return m_invocation.console; }
    const devices::StationLayout& layout() const { return m_live.station().layout(); }
    bool isSet(const char* option) const { return m_invocation.options.isSet(option); }

    std::vector<RestoreStep> choose(const std::vector<Difference>& differences)
    {
        const QStringList named = namesIn(m_invocation, "include") + namesIn(m_invocation, "only");
        std::vector<RestoreStep> steps;
        for (const Difference& difference : differences) {
            const Assessment verdict = snapshots::assess(m_live.station(), difference);
            const bool byName = verdict.kind == Assessment::Kind::ByName;
            if (verdict.kind == Assessment::Kind::Blocked) {
                m_failed = m_failed || isSet("yes");
                print(difference, "blocked", verdict.reason);
            } else if (byName && !named.contains(difference.name(), Qt::CaseInsensitive)) {
                print(difference, "left_alone", tr("%1 Name it with --include to restore it.").arg(verdict.reason));
            } else {
                if (byName) {
                    console().report(difference.name() + ": " + verdict.reason);
                }
                steps.push_back(verdict.step);
                m_differences.emplace(verdict.step.signal, difference);
            }
        }
        return steps;
    }

    void print(const Difference& difference, const QString& state, const QString& remark)
    {
        QJsonObject entry = differenceObject(difference, "old", "new");
        entry.insert("result", state);
        entry.insert("remark", remark);
        m_entries << entry;
        if (!isSet("json")) {
            console().print(differenceLine(difference) + u'\t' + state + u'\t' + remark.simplified());
        }
    }

    void printResult(const snapshots::StepResult& result)
    {
        print(m_differences.at(result.step.signal), snapshots::stateKey(result.state), result.remark);
    }

    void conclude(const snapshots::RestoreReport& report)
    {
        for (const snapshots::StepResult& result : report.results) {
            if (result.state == snapshots::StepResult::State::NotWritten) {
                printResult(result);
            }
        }
        m_failed = m_failed || !report.complete();
        end(report.summary(layout()));
    }

    void end(const QString& summary)
    {
        if (isSet("json")) {
            console().print(jsonText(m_entries));
        }
        console().report(summary);
        m_live.stop(QStringLiteral("restore"));
    }

    const Invocation& m_invocation;
    LiveStation& m_live;
    snapshots::Restorer m_restorer;
    std::map<devices::SignalId, Difference> m_differences;
    QJsonArray m_entries;
    bool m_failed = false;
};

ExitStatus runRestore(const Invocation& invocation)
{
    const auto file = loadStation(invocation);
    const QStringList known = file ? settingNames(file->layout) : QStringList();
    const auto reference = file ? Reference::load(invocation, known) : std::nullopt;
    if (!reference) {
        return ExitStatus::BadInput;
    }
    for (const QString& name : namesIn(invocation, "include")) {
        if (!known.contains(name, Qt::CaseInsensitive)) {
            return invocation.console.badInput(RestoreRun::tr("--include takes single settings, and \"%1\" is none. %2")
                                                   .arg(name, text::suggest(name, known))
                                                   .trimmed());
        }
    }
    const bool writes = invocation.options.isSet("yes");
    LiveStation live(invocation);
    if (!openLinksFor(live, invocation, *file, reference->deviceNames(),
                      writes ? std::optional(chosenHistory(invocation, *file)) : std::nullopt)) {
        return ExitStatus::Failed;
    }
    RestoreRun run(invocation, live);
    const bool simulated = isSimulated(invocation) || file->history.simulated;
    const bool read = withSettings(live, reference->deviceNames(), simulated, [&](const snapshots::Snapshot& found) {
        run.begin(reference->compareWith(found, true));
    });
    if (!read) {
        return invocation.console.failed(RestoreRun::tr("Interrupted. Nothing was written."));
    }
    return (writes && !live.finishRecording()) || !live.captureComplete() ? ExitStatus::Failed : run.status();
}

} // namespace

Command restoreCommand()
{
    using Text = RestoreRun;
    return {
        .name = "restore",
        .operands = {"STATION", "[FILE]"},
        .summary = Text::tr("Write the settings of a snapshot or recipe back"),
        .details = Text::tr(
            "Without --yes it only shows what would be written. Each setting that differs is a line with tabs between "
            "its name, the old value, the new value, the unit, the result and a remark. Writes are read back and "
            "recorded in the history, and the first that fails ends the restore.\n\n"
            "Nothing is switched on or off. Bus settings and calibration are left alone unless --include names them. A "
            "setting that needs control, or could start or stop an output, is blocked while that output is on."),
        .examples = {"coater.toml good.toml", "coater.toml good.toml --only heater --yes --save"},
        .options = {{"yes", Text::tr("Write the settings.")},
                    {"save", Text::tr("Then have each device that needs it store them for its next start.")},
                    {"include", Text::tr("Also restore these bus or calibration settings."), "A,B"},
                    factoryOption(),
                    onlyOption(),
                    skipOption(),
                    renameOption(),
                    demoOption(),
                    simulateOption(),
                    captureOption(),
                    historyOption(),
                    jsonOption()},
        .run = runRestore};
}

} // namespace app::cli
