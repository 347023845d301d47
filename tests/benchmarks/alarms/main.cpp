// A TruPlasma under control on a pseudo-terminal, recorded, with the Alarms page on screen: once quiet, and once while
// its own link's thread raises and clears 1,000 different alarms a second. Linux only, since it reads /proc.

#include "app/alarms/supervisor.h"
#include "app/gui/alarms/alarm_views.h"
#include "app/logging/log.h"
#include "app/station/session.h"
#include "devices/links/serial/serial_link.h"
#include "tests/app/alarms/flooding_supply.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>
#include <unistd.h>

namespace {

using namespace devices;

/// The list is full after 5 s, and SQLite's cache soon after.
constexpr auto fillTime = 30s;
constexpr auto measureTime = 60s;

double residentMegabytes()
{
    QFile file(QStringLiteral("/proc/self/statm"));
    file.open(QIODevice::ReadOnly);
    return file.readAll().split(' ').value(1).toDouble() * static_cast<double>(sysconf(_SC_PAGESIZE)) / 1e6;
}

void runFor(std::chrono::milliseconds time)
{
    QEventLoop loop;
    QTimer::singleShot(time, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

struct Figures {
    double worstGap = 0;
    double limit = 0;
    double growth = 0;
    double resident = 0;
    double rate = 0;
    double timeouts = 0;
};

std::optional<Figures> measure(int perSecond)
{
    const QTemporaryDir folder;
    const tests::FloodingSupply model(perSecond);
    const auto file = app::parseStationFile(R"(links.psu = { kind = "serial", port = "/dev/ttyUSB0", baud = 115200 }
        devices.plasma = { model = "truplasma-bipolar-4000", link = "psu", variant = "2x20kW" })",
                                            folder.filePath("flood.toml"),
                                            {{&links::serialLink()}, {&model}, [](const StationLayout&, std::size_t) {
                                                 return std::optional<ConfigProblem>();
                                             }});
    const auto session =
        app::Session::open({.layout = file.value().layout, .simulate = true, .history = file->history}).value();
    app::Station& station = session->station();
    widgets::PanelContext context(station);
    QSettings settings(folder.filePath("window.ini"), QSettings::IniFormat);
    const std::vector<widgets::trend::PlotSignal> none;
    const app::gui::AlarmViews views(session->alarms(), context, session->recorder(), none, settings);
    views.page()->resize(1150, 600);
    views.page()->show();

    runFor(2s);
    station.submit({0, TakeControl{0}, "benchmark"});
    runFor(fillTime);
    const double before = residentMegabytes();
    const std::uint64_t calls = session->alarms().list().calls();
    runFor(measureTime);
    const std::vector<RuleObservation>& rules = station.linkStatus(0).rules;
    const auto rule = std::ranges::find_if(rules, [](const auto& each) { return each.isDeadline && each.worst; });
    if (station.control({0, 0}) != Control::Held || rule == rules.end()) {
        return std::nullopt;
    }
    return Figures{toSeconds(*rule->worst),
                   toSeconds(rule->limit),
                   residentMegabytes() - before,
                   residentMegabytes(),
                   static_cast<double>(session->alarms().list().calls() - calls) / toSeconds(measureTime),
                   static_cast<double>(station.linkStatus(0).counters.timeouts)};
}

void alarmFlood(benchmark::State& state)
{
    for ([[maybe_unused]] auto round : state) {
        const auto quiet = measure(0);
        const auto flooded = measure(1000);
        if (!quiet || !flooded) {
            state.SkipWithError("control was not held");
            return;
        }
        state.counters = {{"alarms_per_s", flooded->rate},
                          {"deadline_s", flooded->limit},
                          {"gap_quiet_s", quiet->worstGap},
                          {"gap_flood_s", flooded->worstGap},
                          {"gap_ratio", flooded->worstGap / quiet->worstGap},
                          {"timeouts", flooded->timeouts},
                          {"growth_quiet_MB", quiet->growth},
                          {"growth_flood_MB", flooded->growth},
                          {"memory_ratio", flooded->resident / quiet->resident}};
    }
}

} // namespace

BENCHMARK(alarmFlood)->Iterations(1)->Unit(benchmark::kSecond);

int main(int argc, char** argv)
{
    qputenv("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=/dev/null/bus"); // A station must not ask this computer's logind.
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    const QTemporaryDir logs;
    const app::logging::ProgramLog log(QStringLiteral("benchmark"), logs.path());
    widgets::applyTheme(widgets::ThemeMode::Light);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
