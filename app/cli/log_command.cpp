#include "app/cli/log_command.h"

#include "app/cli/json.h"
#include "app/cli/live_station.h"
#include "app/cli/station_options.h"
#include "app/service/reading.h"
#include "devices/core/values.h"

#include <set>

namespace app::cli {
namespace {

struct LogText {
    Q_DECLARE_TR_FUNCTIONS(LogCommand)
};

struct LogTally {
    qint64 values = 0;
    qint64 events = 0;
    QStringList unanswered; ///< Why, for each device that never answered.
};

LogTally watchUntilStopped(LiveStation& live, std::optional<devices::Duration> duration)
{
    Station& station = live.station();
    LogTally tally;
    std::set<std::size_t> answered;
    QTimer tick;
    QObject::connect(&station, &Station::updated, &tick, [&](const devices::Batch& batch) {
        tally.values += std::ranges::count_if(batch.samples, &devices::Sample::good);
        tally.events += std::ssize(batch.events);
        for (const devices::DeviceStatus& status : batch.deviceStatus) {
            if (status.presence == devices::Presence::Online && answered.insert(status.device).second &&
                answered.size() == station.layout().devices.size()) {
                station.slowDown(); // Not before, or a short run would miss that a device has answered.
            }
        }
    });
    const auto stop = [&](const QString& origin) {
        tick.stop();
        tally.unanswered.clear();
        for (std::size_t device = 0; device < station.layout().devices.size(); ++device) {
            if (!answered.contains(device)) {
                tally.unanswered << service::whyUnreachable(station, device);
            }
        }
        live.stop(origin);
    };
    QObject::connect(&live, &LiveStation::interrupted, &tick, stop);
    if (duration) {
        // A QTimer cannot span more than 24 days.
        QObject::connect(&tick, &QTimer::timeout, &tick, [&, end = station.clock().now() + *duration] {
            if (station.clock().now() >= end) {
                stop(QStringLiteral("log"));
            }
        });
        tick.start(std::chrono::milliseconds(50));
    }
    live.exec();
    return tally;
}

ExitStatus logStation(const Invocation& invocation)
{
    Console& console = invocation.console;
    std::optional<devices::Duration> duration;
    if (invocation.options.isSet("for")) {
        const auto parsed = devices::parseDuration(invocation.options.value("for"));
        if (!parsed || *parsed == devices::Duration::zero()) {
            return console.badInput("--for: " +
                                    (parsed ? LogText::tr("The time must be longer than 0.") : parsed.error()));
        }
        duration = *parsed;
    }
    const auto file = loadStation(invocation);
    if (!file) {
        return ExitStatus::BadInput;
    }
    const HistorySettings history = chosenHistory(invocation, *file);
    LiveStation live(invocation);
    if (!live.open({.layout = file->layout,
                    .simulate = isSimulated(invocation),
                    .history = history,
                    .alarms = file->alarms})) {
        return ExitStatus::BadInput;
    }
    console.report(LogText::tr("Recording %1 in %2. Ctrl-C stops.").arg(file->layout.name, history.path));
    live.reportEvents();
    const LogTally tally = watchUntilStopped(live, duration);
    if (!live.finishRecording()) {
        return console.failed(LogText::tr("%1 lacks the end of this recording.").arg(history.path));
    }
    console.print(
        invocation.options.isSet("json")
            ? jsonText(QJsonObject{{"history", history.path}, {"values", tally.values}, {"events", tally.events}})
            : LogText::tr("Recorded %1 values in %2").arg(QString::number(tally.values), history.path));
    if (!tally.unanswered.isEmpty()) {
        return console.failed(tally.unanswered.join(u'\n'));
    }
    return live.captureComplete() ? ExitStatus::Done : ExitStatus::Failed;
}

} // namespace

Command logCommand()
{
    return {.name = "log",
            .operands = {"STATION"},
            .summary = LogText::tr("Watch a station and record it until stopped"),
            .details = LogText::tr(
                "Records every value and event in the station's history, and reports alarms on standard error. It "
                "only watches, and reconnects by itself. Ctrl-C or SIGTERM ends it. \"chamberlain-cli export\" reads "
                "the history, even while it is being written.\n\nThe exit status is 1 if a device never answered, or "
                "if the history or the capture could not be completed."),
            .examples = {"coater.toml", "--demo --for 10s --history trial.history"},
            .options = {{"for", LogText::tr("Stop after this time: 10s, 5min, 8h."), "TIME"},
                        historyOption(),
                        captureOption(),
                        demoOption(),
                        simulateOption(),
                        jsonOption()},
            .run = logStation};
}

} // namespace app::cli
