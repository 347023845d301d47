#include "app/cli/snapshot_command.h"

#include "app/cli/snapshot_support.h"
#include "app/snapshots/snapshot_file.h"

namespace app::cli {
namespace {

struct SnapshotCommandText {
    Q_DECLARE_TR_FUNCTIONS(SnapshotCommand)
};

ExitStatus storeSnapshot(Console& console, const snapshots::Snapshot& snapshot, const QString& path)
{
    for (const snapshots::DeviceSnapshot& device : snapshot.devices) {
        if (!device.problem.isEmpty()) {
            console.report(device.problem);
            continue;
        }
        for (const snapshots::Entry& entry : device.unread) {
            console.report(
                SnapshotCommandText::tr("%1 has no value: %2.").arg(device.name + u'.' + entry.key, entry.value));
        }
    }
    if (path == u"-") {
        console.print(snapshots::formatSnapshot(snapshot).trimmed());
    } else if (const auto saved = snapshots::saveSnapshot(snapshot, path)) {
        console.report(
            SnapshotCommandText::tr("Settings saved in %1: %2").arg(*saved, QString::number(snapshot.settingCount())));
    } else {
        return console.failed(saved.error());
    }
    return snapshot.problems().isEmpty() ? ExitStatus::Done : ExitStatus::Failed;
}

ExitStatus takeSnapshot(const Invocation& invocation)
{
    const auto file = loadStation(invocation);
    const auto path = file ? outputPath(invocation, *file) : std::nullopt;
    if (!path || !checkSelection(invocation, settingNames(file->layout))) {
        return ExitStatus::BadInput;
    }
    const QString recipe = invocation.options.value("recipe").simplified();
    if (invocation.options.isSet("recipe") && recipe.isEmpty()) {
        return invocation.console.badInput(SnapshotCommandText::tr("--recipe needs a name."));
    }
    const QStringList names = selected(invocation, settingNames(file->layout));
    LiveStation live(invocation);
    if (!openLinksFor(live, invocation, *file, names)) {
        return ExitStatus::Failed;
    }
    snapshots::Snapshot snapshot;
    const bool simulated = isSimulated(invocation) || file->history.simulated;
    const bool read = withSettings(live, names, simulated, [&](const snapshots::Snapshot& found) {
        snapshot = recipe.isEmpty() ? found : snapshots::recipeOf(found, recipe, names);
        live.stop(QStringLiteral("snapshot"));
    });
    if (!read) {
        return invocation.console.failed(SnapshotCommandText::tr("Interrupted. Nothing was written."));
    }
    const ExitStatus status = storeSnapshot(invocation.console, snapshot, *path);
    return live.captureComplete() ? status : ExitStatus::Failed;
}

} // namespace

Command snapshotCommand()
{
    using Text = SnapshotCommandText;
    return {
        .name = "snapshot",
        .operands = {"STATION"},
        .summary = Text::tr("Save every setting in a file"),
        .details = Text::tr(
            "Reads each device's settings and identity, and writes them as TOML. Nothing is changed.\n\n"
            "If a device does not answer, the rest is saved and the exit status is 1. Such a snapshot replaces no "
            "file: it is then written as FILE.incomplete."),
        .examples = {"coater.toml -o good.toml", "coater.toml --only plasma.out1 --recipe \"Nitride\" -o nitride.toml"},
        .options = {{{"o", "output"}, Text::tr("Write to this file, or with - to standard output."), "FILE"},
                    onlyOption(),
                    skipOption(),
                    {"recipe", Text::tr("Make it a recipe of this name, which fits any unit of its model."), "NAME"},
                    demoOption(),
                    simulateOption(),
                    captureOption()},
        .run = takeSnapshot};
}

} // namespace app::cli
