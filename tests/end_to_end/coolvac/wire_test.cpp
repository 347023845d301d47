#include "tests/support/process/eventually.h"
#include "tests/support/process/serial_tap.h"
#include "tests/support/process/simulators.h"

#include <gmock/gmock.h>

namespace {

using namespace tests;
using namespace std::chrono_literals;

QByteArray cryoStation(const QByteArray& link, const QByteArray& device)
{
    return "[links.dp]\n" + link +
           "\ntimeout = '1s'\n[devices.cryo]\nmodel = 'coolvac'\nlink = 'dp'\npumps = [1, 2]\n" + device;
}

TEST(CoolvacOnTheLine, CommandsToTwoPumpsAre2sApartAndLeaveTheColdOneCold)
{
    using Clock = std::chrono::steady_clock;
    const Workspace workspace;
    workspace.write("cryo.toml",
                    cryoStation("kind = 'profibus'\nport = '" + workspace.path("tty").toUtf8() + "'", "address = 7"));
    workspace.write("start.seq", "take cryo.pump1\ntake cryo.pump2\ndo cryo.pump1.reset_error\ndo "
                                 "cryo.pump2.start\nexpect cryo.pump1.t2 < 12\n");
    const Simulators simulators(workspace, {"cryo.toml", "--tcp"});
    const SerialTap tap(workspace.path("tty"), simulators.tcpPort());
    Program run(workspace, {"run", "cryo.toml", "start.seq"});

    // The pause counts from a frame's reply, which the tap passes on only when this has seen the frame.
    std::vector<unsigned> words;
    std::vector<Clock::time_point> times;
    std::map<unsigned, unsigned> bits;
    const QByteArray exchange = QByteArray::fromHex("68 0F 0F 68 07 02");
    qsizetype seen = 0;
    const auto look = [&] {
        for (qsizetype at = 0; (at = tap.sent().indexOf(exchange, seen)) >= 0 && at + 21 <= tap.sent().size();
             seen = at + 21) {
            const unsigned word = tap.sent().mid(at + 15, 2).toHex().toUInt(nullptr, 16);
            if (std::exchange(bits[word >> 11U], word & 0x7FFU) != (word & 0x7FFU)) {
                words.push_back(word);
                times.push_back(Clock::now());
            }
        }
        return !run.running();
    };
    ASSERT_TRUE(eventually(look, 120s));
    ASSERT_EQ(run.finish(), 0) << run.errors();

    EXPECT_TRUE(tap.sent().startsWith(QByteArray::fromHex("68 05 05 68 87 82 6D 3C 3E F0 16")));
    EXPECT_THAT(words, testing::ElementsAre(0x0880, 0x0800, 0x1401, 0x1000));
    for (std::size_t index = 1; index < times.size(); ++index) {
        const double gap = std::chrono::duration<double>(times[index] - times[index - 1]).count();
        RecordProperty("gap" + std::to_string(index), std::to_string(gap));
        EXPECT_GE(gap, 2.0);
    }
}

TEST(CoolvacOnTheLine, IsReadThroughAGatewayAndBesideAPlc)
{
    const Workspace workspace;
    for (const QByteArray& station :
         {cryoStation("kind = 'modbus-tcp'\nport = 'tcp://127.0.0.1:502'",
                      "input_register = 0\noutput_register = 2048"),
          cryoStation("kind = 'profibus'\nport = '/dev/none'\nlisten_only = true", "address = 7")}) {
        workspace.write("cryo.toml", station);
        Program get(workspace, {"get", "--simulate", "cryo.toml", "cryo.pump1.state"});
        EXPECT_EQ(get.finish(), 0) << get.errors();
        EXPECT_EQ(get.output(), "cryo.pump1.state\tready\t\n");
    }
}

} // namespace
