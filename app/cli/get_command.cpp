#include "app/cli/get_command.h"

#include "app/cli/json.h"
#include "app/cli/live_station.h"
#include "app/cli/station_options.h"
#include "app/service/names.h"
#include "app/service/reading.h"
#include "devices/core/values.h"

namespace app::cli {
namespace {

struct GetText {
    Q_DECLARE_TR_FUNCTIONS(GetCommand)
};

struct WantedValue {
    devices::SignalId signal;
    bool asked = false;
    std::optional<std::expected<devices::Sample, QString>> answer;
    devices::Quality quality = devices::Quality::NoAnswer; ///< Of an answer that is no sample.
};

/// Asks for each value as soon as its own device answers, and returns when all have an answer or a reason.
void fetchValues(LiveStation& live, std::vector<WantedValue>& values)
{
    const QString origin = QStringLiteral("get");
    Station& station = live.station();
    const devices::MonoTime started = station.clock().now();
    QTimer tick;
    QObject::connect(&tick, &QTimer::timeout, &tick, [&] {
        for (WantedValue& value : values) {
            const service::Reach reach =
                service::reachOf(station, value.signal.device, station.clock().now() - started);
            if (reach == service::Reach::Awaited || std::exchange(value.asked, true)) {
                continue;
            }
            if (reach == service::Reach::Online || station.layout().info(value.signal).ofLink) {
                service::readAnew(station, value.signal, origin, &tick, [&value, &station](const auto& answer) {
                    value.answer = answer;
                    if (const auto& latest = station.reading(value.signal).latest; latest && !latest->good()) {
                        value.quality = latest->quality;
                    }
                });
            } else {
                value.answer = std::unexpected(service::whyUnreachable(station, value.signal.device));
            }
        }
        if (std::ranges::all_of(values, [](const WantedValue& value) { return value.answer.has_value(); })) {
            live.stop(origin);
        }
    });
    QObject::connect(&live, &LiveStation::interrupted, &tick, [&](const QString& cause) {
        tick.stop();
        live.stop(cause);
    });
    tick.start(std::chrono::milliseconds(10));
    live.exec();
}

/// The station without the devices and links that are not asked for: their ports stay closed. The values then
/// refer to it.
devices::StationLayout narrowedTo(std::vector<WantedValue>& values, const devices::StationLayout& whole)
{
    devices::StationLayout narrow{.name = whole.name};
    std::map<std::size_t, std::size_t> linkIndex;
    std::map<std::size_t, std::size_t> deviceIndex;
    for (WantedValue& value : values) {
        const devices::Device& device = whole.devices[value.signal.device];
        if (linkIndex.try_emplace(device.config.link, narrow.links.size()).second) {
            narrow.links.push_back(whole.links[device.config.link]);
        }
        if (deviceIndex.try_emplace(value.signal.device, narrow.devices.size()).second) {
            narrow.devices.emplace_back(device).config.link = linkIndex[device.config.link];
            narrow.devices.back().config.onDemand = true;
        }
        value.signal.device = deviceIndex[value.signal.device];
    }
    return narrow;
}

/// Text from a device must not add columns or lines.
QString asOneCell(QString text)
{
    std::ranges::replace_if(text, [](QChar each) { return each.category() == QChar::Other_Control; }, u' ');
    return text;
}

ExitStatus printValues(const Invocation& invocation, const Station& station, const std::vector<WantedValue>& values)
{
    QJsonArray entries;
    QStringList reasons;
    for (const WantedValue& value : values) {
        const QString name = station.layout().nameOf(value.signal);
        const devices::SignalInfo& info = station.layout().info(value.signal);
        const auto answer = value.answer.value_or(std::unexpected(GetText::tr("Interrupted.")));
        const devices::Sample sample = answer.value_or(devices::Sample{.quality = value.quality});
        QJsonObject entry{{"name", name},
                          {"value", jsonValue(info, sample)},
                          {"unit", info.unit},
                          {"quality", devices::qualityKey(sample.quality)}};
        if (answer) {
            entry.insert("time", jsonTime(sample.time));
        } else {
            entry.insert("error", answer.error());
            reasons << answer.error();
        }
        entries << entry;
        if (!invocation.options.isSet("json")) {
            invocation.console.print(name + u'\t' + asOneCell(devices::formatValue(info, sample)) + u'\t' + info.unit);
        }
    }
    if (invocation.options.isSet("json")) {
        invocation.console.print(jsonText(entries));
    }
    reasons.removeDuplicates();
    return reasons.isEmpty() ? ExitStatus::Done : invocation.console.failed(reasons.join(u'\n'));
}

ExitStatus getValues(const Invocation& invocation)
{
    const auto file = loadStation(invocation);
    if (!file) {
        return ExitStatus::BadInput;
    }
    std::vector<WantedValue> values;
    QStringList unknown;
    for (const QString& name : invocation.operands.mid(1)) {
        if (const auto signal = service::lookUpSignal(file->layout, name.trimmed())) {
            values.push_back({*signal});
        } else {
            unknown << signal.error();
        }
    }
    if (!unknown.isEmpty()) {
        return invocation.console.badInput(unknown.join(u'\n'));
    }
    LiveStation live(invocation);
    if (!live.open({.layout = narrowedTo(values, file->layout), .simulate = isSimulated(invocation)})) {
        return invocation.options.isSet("capture") ? ExitStatus::BadInput : ExitStatus::Failed;
    }
    fetchValues(live, values);
    const ExitStatus status = printValues(invocation, live.station(), values);
    return live.captureComplete() ? status : ExitStatus::Failed;
}

} // namespace

Command getCommand()
{
    return {.name = "get",
            .operands = {"STATION", "SIGNAL..."},
            .summary = GetText::tr("Read signals once"),
            .details = GetText::tr(
                "Reads each signal from its device and prints a line with tabs between its name, value and unit. "
                "Nothing is changed and nothing is recorded.\n\nA value that cannot be read is left empty; the reason "
                "goes to standard error, and the exit status is 1. \"chamberlain-cli list\" shows the names."),
            .examples = {"coater.toml plasma.out1.voltage plasma.out1.current", "--demo --json plasma.supply_voltage"},
            .options = {demoOption(), simulateOption(), captureOption(), jsonOption()},
            .run = getValues};
}

} // namespace app::cli
