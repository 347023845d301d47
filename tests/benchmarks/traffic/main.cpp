// A Seren generator under control on a virtual bus of 500 kbit/s, which another node fills: once without a monitor,
// and once with one on screen and a capture file. Linux only, since it reads /proc.

#include "app/gui/traffic/traffic_views.h"
#include "app/station/captured_layout.h"
#include "app/station/session.h"
#include "devices/links/can/can_port.h"
#include "widgets/controls/theme.h"
#include "widgets/diagnostics/traffic_model.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTableView>
#include <QTemporaryDir>
#include <QThread>

#include <benchmark/benchmark.h>
#include <unistd.h>

#include <ctime>

namespace {

using namespace devices;

/// With the generator's own frames, the bus is full. So is the ring after 20 s.
constexpr qint64 foreignFramesPerSecond = 3300;
constexpr auto ringFillTime = 30s;
constexpr auto watchTime = 40s;

/// Another slave's poll responses, in two fragments each. It runs until its thread is told to quit.
class Neighbour final : public QThread, private links::CanPort::Listener {
public:
    explicit Neighbour(const LinkConfig& link) : m_settings(links::CanSettings::of(link)) { start(); }
    ~Neighbour() override
    {
        quit();
        wait();
    }

private:
    void run() override
    {
        const auto port = links::makeCanPort(m_settings);
        port->open(*this);
        qint64 sent = 0;
        QTimer pace;
        connect(&pace, &QTimer::timeout, &pace, [&] {
            const qint64 due = m_open.isValid() ? m_open.elapsed() * foreignFramesPerSecond / 1000 : 0;
            // The simulated bus has no arbitration, so making up for a stall would queue our replies behind it.
            constexpr qint64 longestBurst = 100;
            for (sent = std::max(sent, due - longestBurst); sent < due; ++sent) {
                const char fragment = sent % 2 == 0 ? '\x00' : '\x81';
                port->send({0x3CA, fragment + QByteArray::number(sent).rightJustified(7, '0')});
            }
        });
        pace.start(2ms);
        exec();
    }
    void portOpened() override { m_open.start(); }
    void portFailed(const QString& /*cause*/, const QString& /*hint*/) override { m_open.invalidate(); }
    void frameReceived(const links::CanFrame& /*frame*/) override {}
    void busTroubled(const QString& /*cause*/, const QString& /*hint*/) override {}

    links::CanSettings m_settings;
    QElapsedTimer m_open;
};

double megabytesInUse()
{
    QFile file(QStringLiteral("/proc/self/statm"));
    file.open(QIODevice::ReadOnly);
    return file.readAll().split(' ').value(1).toDouble() * static_cast<double>(sysconf(_SC_PAGESIZE)) / 1e6;
}

double windowSeconds()
{
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

void watchFor(std::chrono::milliseconds time)
{
    QEventLoop loop;
    QTimer::singleShot(time, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

struct BusFigures {
    double worstGap = 0;
    double limit = 0;
    double timeouts = 0;
    double growth = 0;
    double memory = 0;
    double windowLoad = 0;
    double rowsPerSecond = 0;
};

std::optional<BusFigures> measureBus(bool monitored)
{
    const QTemporaryDir folder;
    const auto layout = app::parseCapturedLayout(R"(
        links.dnet = { kind = "devicenet", port = "virtualcan:can0", bitrate = 500000 }
        devices.rf = { model = "seren-rf", link = "dnet", address = 63 })");
    const auto session = app::Session::open({.layout = layout.value(),
                                             .simulate = true,
                                             .capture = {monitored ? folder.filePath("bus.pcapng") : QString()}})
                             .value();
    app::Station& station = session->station();
    const std::unique_ptr<QWidget> monitor(app::gui::makeTrafficMonitor(*session, 0));
    monitor->resize(1150, 560);
    monitor->setVisible(monitored);
    const auto& rows = *qobject_cast<widgets::diagnostics::TrafficModel*>(monitor->findChild<QTableView*>()->model());
    const auto rowsSoFar = [&rows] {
        return rows.rowCount() == 0 ? 0.0 : static_cast<double>(rows.numberOf(rows.rowCount() - 1));
    };

    watchFor(5s);
    station.submit({0, TakeControl{0}, "benchmark"});
    const Neighbour neighbour(station.layout().links[0]);
    watchFor(ringFillTime);
    const double memoryBefore = megabytesInUse();
    const double secondsBefore = windowSeconds();
    const double rowsBefore = rowsSoFar();
    watchFor(watchTime);
    const LinkStatus& status = station.linkStatus(0);
    const RuleObservation* tightest = nullptr;
    for (const RuleObservation& rule : status.rules) {
        if (rule.isDeadline && rule.worst && (tightest == nullptr || rule.limit < tightest->limit)) {
            tightest = &rule;
        }
    }
    if (station.control({0, 0}) != Control::Held || tightest == nullptr) {
        return std::nullopt;
    }
    return BusFigures{toSeconds(*tightest->worst),
                      toSeconds(tightest->limit),
                      static_cast<double>(status.counters.timeouts),
                      megabytesInUse() - memoryBefore,
                      megabytesInUse(),
                      (windowSeconds() - secondsBefore) / toSeconds(watchTime),
                      (rowsSoFar() - rowsBefore) / toSeconds(watchTime)};
}

void monitorOnAFullBus(benchmark::State& state)
{
    for ([[maybe_unused]] auto round : state) {
        const auto closed = measureBus(false);
        const auto open = measureBus(true);
        if (!closed || !open) {
            state.SkipWithError("control was not held");
            return;
        }
        state.counters = {{"frames_per_s", open->rowsPerSecond},
                          {"deadline_s", open->limit},
                          {"gap_closed_s", closed->worstGap},
                          {"gap_open_s", open->worstGap},
                          {"gap_ratio", open->worstGap / closed->worstGap},
                          {"timeouts_closed", closed->timeouts},
                          {"timeouts_open", open->timeouts},
                          {"growth_closed_MB", closed->growth},
                          {"growth_open_MB", open->growth},
                          {"monitor_MB", open->memory - closed->memory},
                          {"window_load", open->windowLoad}};
    }
}

} // namespace

BENCHMARK(monitorOnAFullBus)->Iterations(1)->Unit(benchmark::kSecond);

int main(int argc, char** argv)
{
    qputenv("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=/dev/null/bus"); // A station must not ask this computer's logind.
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    widgets::applyTheme(widgets::ThemeMode::Light);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
