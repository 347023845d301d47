// Polls a Thyro-P flat out on a line paced at 19200 baud, then has libmodbus send the same requests on the same line.

#include "devices/links/link_thread.h"
#include "devices/links/modbus/rtu_link.h"
#include "devices/links/serial/frame_reader.h"
#include "devices/thyrop/model.h"
#include "devices/thyrop/simulator/card_simulator.h"

#include <benchmark/benchmark.h>
#include <fcntl.h>
#include <modbus/modbus.h>
#include <poll.h>
#include <unistd.h>

#include <thread>

namespace {

using namespace devices;
namespace modbus = links::modbus;

constexpr int baud = 19200;
constexpr int unit = 100;
constexpr Duration pollingTime = 10s;

/// A pseudo-terminal with a controller that answers as early as RTU allows. Each frame takes its time on the wire,
/// after a rest of 3.5 characters, whether or not the master keeps that rest.
class PacedLine {
public:
    struct Tally {
        std::vector<modbus::Query> queries;
        double wireSeconds = 0;
        double seconds = 0;

        double rate() const { return static_cast<double>(queries.size()) / seconds; }
    };

    PacedLine() : m_master(posix_openpt(O_RDWR | O_NOCTTY))
    {
        unlockpt(m_master);
        port = ptsname(m_master);
        m_keptOpen = open(port.c_str(), O_RDWR | O_NOCTTY);
        m_thread = std::jthread([this](const std::stop_token& stop) { serve(stop); });
    }

    Tally finish()
    {
        m_thread = {};
        close(m_keptOpen);
        close(m_master);
        return m_tally;
    }

    std::string port;

private:
    static Duration timeOf(double characters) { return Duration(std::lround(characters * 10 * 1e6 / baud)); }

    void serve(const std::stop_token& stop)
    {
        links::FrameReader reader(modbus::rtuFraming(), &Framing::scanRequest);
        std::array<char, 256> bytes{};
        pollfd waiting{m_master, POLLIN, 0};
        while (!stop.stop_requested()) {
            const ssize_t count = poll(&waiting, 1, 50) > 0 ? read(m_master, bytes.data(), bytes.size()) : 0;
            for (const Message& request : reader.read(QByteArray(bytes.data(), std::max<ssize_t>(count, 0)))) {
                answer(request);
            }
        }
    }

    void answer(const Message& request)
    {
        const MonoTime start = std::max(m_clock.now(), m_freeAt);
        const QByteArray reply = modbus::rtuFraming().wrapReply(m_card.receive(request, start).value());
        const auto characters = static_cast<double>(modbus::rtuFraming().wrapRequest(request).size() + reply.size());
        std::this_thread::sleep_until(start + timeOf(characters + 3.5));
        if (write(m_master, reply.data(), static_cast<std::size_t>(reply.size())) != reply.size()) {
            return;
        }
        m_freeAt = m_clock.now() + timeOf(3.5);
        m_firstAt = m_firstAt.value_or(start);
        m_tally.queries.push_back(modbus::parseQuery(request).value());
        m_tally.wireSeconds += toSeconds(timeOf(characters + 7));
        m_tally.seconds = toSeconds(m_freeAt - *m_firstAt);
    }

    int m_master;
    int m_keptOpen = -1;
    SystemClock m_clock;
    thyrop::CardSimulator m_card{unit};
    std::optional<MonoTime> m_firstAt;
    MonoTime m_freeAt;
    Tally m_tally;
    std::jthread m_thread;
};

struct TimeoutCount final : BatchSink {
    void deliver(const Batch& batch) override
    {
        for (const LinkStatus& status : batch.linkStatus) {
            timeouts = status.counters.timeouts;
        }
    }

    std::uint64_t timeouts = 0;
};

PacedLine::Tally pollWithChamberlain(TimeoutCount& sink)
{
    PacedLine line;
    Options options{{{"baud", std::int64_t{baud}}}};
    options.fillFrom(modbus::rtuLink().options());
    StationLayout layout{.links = {{"heat", &modbus::rtuLink(), QString::fromStdString(line.port), options}}};
    layout.addDevice({.name = "heater", .model = &thyrop::model(), .address = unit, .poll = 1ms});
    const SystemClock clock;
    {
        const links::LinkThread link(layout, 0, clock, sink);
        std::this_thread::sleep_for(pollingTime);
    }
    return line.finish();
}

PacedLine::Tally replayWithLibmodbus(const std::vector<modbus::Query>& queries)
{
    PacedLine line;
    modbus_t* master = modbus_new_rtu(line.port.c_str(), baud, 'N', 8, 1);
    modbus_set_slave(master, unit);
    modbus_connect(master);
    std::array<std::uint16_t, MODBUS_MAX_READ_REGISTERS> words{};
    for (const modbus::Query& query : queries) {
        if (modbus_read_registers(master, query.first, query.count, words.data()) != query.count) {
            break;
        }
    }
    modbus_close(master);
    modbus_free(master);
    return line.finish();
}

void pollingFlatOut(benchmark::State& state)
{
    while (state.KeepRunning()) {
        TimeoutCount sink;
        const PacedLine::Tally ours = pollWithChamberlain(sink);
        const PacedLine::Tally theirs = replayWithLibmodbus(ours.queries);
        if (ours.queries.empty() || sink.timeouts > 0 || theirs.queries.size() != ours.queries.size()) {
            state.SkipWithError("Not every request was answered.");
            break;
        }
        state.counters["wire_per_s"] = static_cast<double>(ours.queries.size()) / ours.wireSeconds;
        state.counters["chamberlain_per_s"] = ours.rate();
        state.counters["libmodbus_per_s"] = theirs.rate();
        state.counters["percent_of_wire"] = 100 * ours.wireSeconds / ours.seconds;
        state.counters["percent_of_libmodbus"] = 100 * ours.rate() / theirs.rate();
    }
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    benchmark::Initialize(&argc, argv);
    benchmark::RegisterBenchmark("PollingFlatOut", pollingFlatOut)->Iterations(1)->Unit(benchmark::kSecond);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
