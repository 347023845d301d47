#include "tests/support/process/simulators.h"

#include <gmock/gmock.h>

namespace {

using namespace tests;

QByteArray stationWith(const QByteArray& linkKeys)
{
    return "[links.dnet]\nkind = \"devicenet\"\nport = \"slcan:/dev/ttyACM0\"\ntimeout = \"1s\"\n" + linkKeys +
           "[devices.rf]\nmodel = \"seren-rf\"\nlink = \"dnet\"\n";
}

TEST(SerenEndToEnd, ASequenceRunsTheGeneratorAndLeavesItOff)
{
    const Workspace workspace;
    workspace.write("station.toml", stationWith(""));
    workspace.write("power.seq", "take rf\nset rf.power_setpoint 0.3 kW\ndo rf.on\nset rf.power_range low\n"
                                 "wait until rf.forward_power == 300 within 20s\n");
    const Simulators simulators(workspace, {"station.toml"});
    Program run(workspace, {"run", Simulators::stationFile, "power.seq"});
    ASSERT_EQ(run.finish(), 0) << run.errors();

    Program get(workspace, {"get", Simulators::stationFile, "rf.serial_number", "rf.output_on", "rf.power_setpoint"});
    EXPECT_EQ(get.finish(), 0) << get.errors();
    EXPECT_EQ(get.output(), "rf.serial_number\tR5001-0655\t\nrf.output_on\tfalse\t\nrf.power_setpoint\t300\tW\n");
}

TEST(SerenEndToEnd, ListeningShowsAnotherMastersGenerator)
{
    const Workspace workspace;
    workspace.write("station.toml", stationWith("listen_only = true\n"));
    Program get(workspace, {"get", "station.toml", "--simulate", "rf.forward_power"});
    EXPECT_EQ(get.finish(), 0) << get.errors();
    EXPECT_EQ(get.output(), "rf.forward_power\t300\tW\n");
}

} // namespace
