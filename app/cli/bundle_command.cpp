#include "app/cli/bundle_command.h"

#include "app/bundle/bundle.h"
#include "app/bundle/recorded.h"
#include "app/cli/snapshot_support.h"
#include "app/snapshots/settings_reader.h"

#include <QLocale>

namespace app::cli {
namespace {

struct BundleCommandText {
    Q_DECLARE_TR_FUNCTIONS(BundleCommand)
};

/// Ctrl-C only cuts the waiting short: the bundle is still written, with what there is.
void watchForBundle(const Invocation& invocation, bundle::Materials& materials, bool simulate)
{
    LiveStation live(invocation);
    if (!live.open(
            {.layout = materials.station.layout, .simulate = simulate, .alarms = {materials.station.alarms.limits}})) {
        materials.gaps << BundleCommandText::tr("The links could not be started.");
        return;
    }
    invocation.console.report(BundleCommandText::tr("Reading the devices\u2026"));
    snapshots::SettingsReader reader(live.station());
    bool read = false;
    bool gathered = false;
    const auto gather = [&](const QString& origin) {
        if (!std::exchange(gathered, true)) {
            bundle::addLiveState(materials, live.session(), reader.soFar());
            bundle::addTraffic(materials, live.session());
            live.stop(origin);
        }
    };
    // Link health needs a few seconds of traffic, however quickly the settings come.
    QTimer watching;
    watching.setSingleShot(true);
    watching.start(std::chrono::seconds(3));
    const auto gatherIfDone = [&] {
        if (read && !watching.isActive()) {
            gather(QStringLiteral("bundle"));
        }
    };
    QObject::connect(&watching, &QTimer::timeout, &reader, gatherIfDone);
    QObject::connect(&reader, &snapshots::SettingsReader::finished, &reader, [&] {
        read = true;
        gatherIfDone();
    });
    QObject::connect(&live, &LiveStation::interrupted, &reader, gather);
    reader.start();
    live.exec();
}

ExitStatus makeBundle(const Invocation& invocation)
{
    Console& console = invocation.console;
    const auto file = loadStation(invocation);
    const auto path = file ? outputPath(invocation, *file) : std::nullopt;
    if (!path) {
        return ExitStatus::BadInput;
    }
    const bool simulate = isSimulated(invocation);
    bundle::Materials materials = bundle::materialsOf(*file, chosenHistory(invocation, *file).path, simulate);
    materials.description = invocation.options.value("note");
    if (const auto allowed = bundle::checkBundlePath(materials, *path); !allowed) {
        return console.badInput(allowed.error());
    }
    // Not every port keeps a second program out, and a second master could trip what the first one runs.
    if (history::isBeingWritten(materials.historyPath) || history::isBeingWritten(file->historyFor(simulate).path)) {
        materials.gaps << BundleCommandText::tr(
            "Another program is recording the station, so no port was opened and "
            "there is no traffic. Settings and link health are those of the history.");
    } else if (invocation.options.isSet("offline")) {
        materials.gaps << BundleCommandText::tr("No port was opened, so there is no traffic. Settings and link health "
                                                "are those of the history.");
    } else {
        watchForBundle(invocation, materials, simulate);
    }
    const auto packed = bundle::pack(materials, *path);
    if (!packed) {
        return console.failed(packed.error());
    }
    for (const QString& gap : packed->gaps) {
        console.report(gap);
    }
    console.report(BundleCommandText::tr("The bundle is in %1 (%2).")
                       .arg(*path, QLocale::c().formattedDataSize(packed->bytes, 1)));
    return ExitStatus::Done;
}

} // namespace

Command bundleCommand()
{
    using Text = BundleCommandText;
    return {
        .name = "bundle",
        .operands = {"STATION"},
        .summary = Text::tr("Pack all that a service desk needs into a zip file"),
        .details = Text::tr(
            "It holds versions, the station file, identities, settings, link health, traffic, the journal, the last "
            "hour of the history and the program's log. Nothing is changed.\n\n"
            "Devices need not answer: the bundle says what is missing, and the exit status is still 0. While another "
            "program records the station, no port is opened."),
        .examples = {"coater.toml -o support.zip --note \"Output 1 trips after ten minutes\""},
        .options = {{{"o", "output"}, Text::tr("Write to this file, which appears once it is complete."), "FILE"},
                    {"note", Text::tr("What went wrong, for the top of the summary."), "TEXT"},
                    {"offline", Text::tr("Open no port.")},
                    {"history", Text::tr("Take FILE instead of the station's own history."), "FILE"},
                    demoOption(),
                    simulateOption(),
                    captureOption()},
        .run = makeBundle};
}

} // namespace app::cli
