// The files that users write: stations, sequences and snapshots.

#include "app/service/completion.h"
#include "app/service/sequence.h"
#include "app/snapshots/snapshot_file.h"
#include "app/station/station_file.h"
#include "app/text/text_file.h"
#include "devices/core/values.h"
#include "tests/fuzz/targets/conversation.h"
#include "tests/fuzz/targets/target.h"

namespace tests::fuzz {
namespace {

using namespace devices;

/// Quotes and escapes can make a longer line too long when it is written again.
constexpr qsizetype longestRewrittenLine = 600;

/// As the programs read it. Nothing if it is no text.
QString documentText(const QByteArray& input)
{
    return app::text::decodeText(input, "fuzz").value_or(app::text::TextFile()).text;
}

bool hasLongLine(const QString& text)
{
    return std::ranges::any_of(text.split(u'\n'),
                               [](const QString& line) { return line.size() > longestRewrittenLine; });
}

void checkRefusal(const app::text::Problems& problems, const QString& text)
{
    require(!problems.empty(), "a refusal has a reason");
    const qsizetype lines = text.count(u'\n') + 1;
    for (const app::text::Problem& problem : problems) {
        require(!problem.cause.isEmpty() && problem.line >= 0 && problem.line <= lines,
                "a problem has a cause, and a line of the file");
    }
}

const StationLayout& demoLayout()
{
    static const StationLayout layout = readStation(documentText(filesIn("resources", "demo.toml").at(0))).value();
    return layout;
}

bool runStations(const QByteArray& input)
{
    const auto layout = readStation(documentText(input));
    if (!layout) {
        require(!layout.error().isEmpty(), "a refusal has a reason");
        return false;
    }
    const QString written = app::formatStationFile(*layout);
    const auto again = readStation(written);
    require(hasLongLine(written) || (again && app::formatStationFile(*again) == written),
            "a station that is written again reads the same");
    return true;
}

Inputs stationSeeds()
{
    Inputs seeds = filesIn("resources/stations", "*.toml");
    seeds.push_back(filesIn("tests/app/station_file/data", "format1.toml").at(0));
    for (const StationLayout& bench : benches()) {
        seeds.push_back(app::formatStationFile(bench).toUtf8());
    }
    return seeds;
}

void checkWrites(const app::service::Step& step)
{
    const auto allowed = [](SignalId id, double value) {
        const SignalInfo& info = demoLayout().info(id);
        require(info.access != Access::ReadOnly && checkValue(info, value),
                "a step writes only what a signal can take");
    };
    if (const auto* ramp = std::get_if<app::service::Ramp>(&step.instruction)) {
        allowed(ramp->signal, ramp->to);
        allowed(ramp->signal, ramp->from.value_or(ramp->to));
    } else if (const auto* send = std::get_if<app::service::Send>(&step.instruction)) {
        for (const Action& action : send->actions) {
            if (const auto* write = std::get_if<WriteSignal>(&action)) {
                allowed({send->device, write->signal}, write->value);
            }
        }
    }
}

bool runSequences(const QByteArray& input)
{
    const QString text = documentText(input);
    const QString lastLine = text.section(u'\n', -1);
    const qsizetype start = app::service::complete(lastLine, demoLayout()).start;
    require(start >= 0 && start <= lastLine.size(), "a proposal replaces a part of its line");
    const auto sequence = app::service::parseSequence(text, "fuzz.seq", demoLayout());
    if (!sequence) {
        checkRefusal(sequence.error(), text);
        return false;
    }
    require(sequence->runSteps <= app::service::maxRunSteps, "a run stays within its limit");
    std::ranges::for_each(sequence->steps, checkWrites);
    return true;
}

/// Short ones, since each line looks its name up among all of the station's.
Inputs sequenceSeeds()
{
    return {"take rf\nset rf.power_setpoint 0.25 kW\n",
            "take rf\ndo rf.on # A comment\nrelease rf\n",
            "take rf\nramp rf.power_setpoint from 0 to 1,5 over 1min 30s\n",
            "wait until plasma.out1.power > 4.9 within 10s\n",
            "expect plasma.out1.alarm_active == false",
            "repeat 2\nwait 300ms\nnote A note\nend\nask Done?\n"};
}

bool runSnapshots(const QByteArray& input)
{
    const QString text = documentText(input);
    const auto snapshot = app::snapshots::parseSnapshot(text, "fuzz.toml");
    if (!snapshot) {
        checkRefusal(snapshot.error(), text);
        return false;
    }
    const QString written = app::snapshots::formatSnapshot(*snapshot);
    const auto again = app::snapshots::parseSnapshot(written, "fuzz.toml");
    require(hasLongLine(written) || (again && app::snapshots::formatSnapshot(*again) == written),
            "a snapshot that is written again reads the same");
    return true;
}

Inputs snapshotSeeds()
{
    Inputs seeds = filesIn("tests/app/snapshots/data", "format1.toml");
    for (std::size_t device = 0; device < demoLayout().devices.size(); ++device) {
        const auto sampleOf = [device](SignalId id) -> std::optional<Sample> {
            const SignalInfo& info = demoLayout().info(id);
            const double value = info.choices.empty() ? info.range.value_or(Range()).min : info.choices.front().value;
            return id.device == device ? std::optional(Sample{id, {}, Quality::Good, value, "A1"}) : std::nullopt;
        };
        app::snapshots::Snapshot snapshot = app::snapshots::assemble(demoLayout(), sampleOf);
        for (app::snapshots::DeviceSnapshot& each : snapshot.devices) {
            each.settings.resize(std::min<std::size_t>(each.settings.size(), 12));
        }
        if (snapshot.settingCount() > 0) {
            seeds.push_back(app::snapshots::formatSnapshot(snapshot).toUtf8());
        }
    }
    return seeds;
}

} // namespace

Target stationsTarget()
{
    return {"stations", runStations, stationSeeds};
}

Target sequencesTarget()
{
    return {"sequences", runSequences, sequenceSeeds};
}

Target snapshotsTarget()
{
    return {"snapshots", runSnapshots, snapshotSeeds};
}

} // namespace tests::fuzz
