#include "app/cli/diff_command.h"

#include "app/cli/json.h"
#include "app/cli/snapshot_support.h"
#include "app/snapshots/snapshot_file.h"

namespace app::cli {
namespace {

struct DiffText {
    Q_DECLARE_TR_FUNCTIONS(DiffCommand)
};

ExitStatus printComparison(const Invocation& invocation, const snapshots::Comparison& comparison)
{
    Console& console = invocation.console;
    reportWarnings(console, comparison);
    QJsonArray entries;
    for (const snapshots::Difference& difference : comparison.differences) {
        entries << differenceObject(difference, "first", "second");
        if (!invocation.options.isSet("json")) {
            console.print(differenceLine(difference));
        }
    }
    if (invocation.options.isSet("json")) {
        console.print(jsonText(entries));
    }
    console.report(DiffText::tr("Settings that differ: %1 of %2").arg(entries.size()).arg(comparison.compared));
    return comparison.clean() ? ExitStatus::Done : ExitStatus::Failed;
}

ExitStatus diffFiles(const Invocation& invocation)
{
    const auto first = loadSnapshotFile(invocation, invocation.operands[0]);
    const auto reference = first ? Reference::load(invocation, settingNames(*first)) : std::nullopt;
    return reference ? printComparison(invocation, reference->compareWith(*first, false)) : ExitStatus::BadInput;
}

ExitStatus runDiff(const Invocation& invocation)
{
    if (snapshots::isSnapshotFile(invocation.operands[0])) {
        return diffFiles(invocation);
    }
    const auto file = loadStation(invocation);
    const auto reference = file ? Reference::load(invocation, settingNames(file->layout)) : std::nullopt;
    if (!reference) {
        return ExitStatus::BadInput;
    }
    LiveStation live(invocation);
    if (!openLinksFor(live, invocation, *file, reference->deviceNames())) {
        return ExitStatus::Failed;
    }
    snapshots::Comparison comparison;
    const bool simulated = isSimulated(invocation) || file->history.simulated;
    const bool read = withSettings(live, reference->deviceNames(), simulated, [&](const snapshots::Snapshot& found) {
        comparison = reference->compareWith(found, true);
        live.stop(QStringLiteral("diff"));
    });
    if (!read) {
        return invocation.console.failed(DiffText::tr("Interrupted."));
    }
    const ExitStatus status = printComparison(invocation, comparison);
    return live.captureComplete() ? status : ExitStatus::Failed;
}

} // namespace

Command diffCommand()
{
    return {
        .name = "diff",
        .operands = {"STATION|FILE", "[FILE]"},
        .summary = DiffText::tr("Compare settings with a snapshot"),
        .details = DiffText::tr(
            "Compares the equipment, or a snapshot, with a snapshot or the factory values. Each difference is a "
            "line with tabs between its name, the first value, the second value and the unit. A value that one side "
            "lacks is empty. Nothing is changed.\n\n"
            "The exit status is 1 if settings differ, or if a device could not be compared. Another serial number "
            "or firmware is only a warning."),
        .examples = {"coater.toml good.toml", "march.toml april.toml", "coater.toml --factory --only heater"},
        .options = {factoryOption(), onlyOption(), skipOption(), renameOption(), demoOption(), simulateOption(),
                    captureOption(), jsonOption()},
        .run = runDiff};
}

} // namespace app::cli
