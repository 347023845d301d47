#include "tests/support/process/eventually.h"
#include "tests/support/process/simulators.h"

#include <QRegularExpression>

#include <gmock/gmock.h>

namespace tests {
namespace {

constexpr const char* crate = R"(
[links.hvbus]
kind = "can"
port = "socketcan:can0"
timeout = "2s"

[devices.hv]
model = "iseg-ehq"
link = "hvbus"
address = 2
max_voltage = 400

[devices.precise]
model = "iseg-ehq"
link = "hvbus"
address = 48
device_class = 2
channels = 4
)";

constexpr const char* peerScript = R"(
import sys, time, can
with can.Bus(interface="slcan", channel=sys.argv[1], bitrate=125000, sleep_after_open=0) as bus:
    def show(identifier, first):
        end = time.monotonic() + 30
        while time.monotonic() < end:
            frame = bus.recv(1)
            if frame is not None and frame.arbitration_id == identifier and frame.data[0] == first:
                return print("%03x" % identifier, frame.data.hex())
        sys.exit("no frame %03x" % identifier)
    def send(identifier, data):
        bus.send(can.Message(arbitration_id=identifier, data=bytes.fromhex(data), is_extended_id=False))
    show(0x381, 0xD8)
    send(0x380, "d801")
    send(0x211, "e0")
    show(0x210, 0xE0)
    send(0x380, "a38bdf4b")
    send(0x381, "a3")
    show(0x380, 0xA3)
)";

std::string valuesOf(const Workspace& workspace, const QStringList& names)
{
    Program get(workspace, QStringList{"get", Simulators::stationFile} + names);
    EXPECT_EQ(get.finish(), 0) << get.errors();
    return get.output();
}

TEST(IsegEndToEnd, TheVoltageOutlivesTheProgramOnVirtualCan)
{
    const Workspace workspace;
    workspace.write("crate.toml", crate);
    workspace.write("up.seq",
                    "take hv\ntake precise\nset hv.ramp_speed 250\nset hv.ch3.voltage_setpoint 0.1 kV\n"
                    "set hv.ch3.current_trip 20 uA\ndo hv.ch3.on\nwait until hv.ch3.voltage == 100 within 30s\n");
    const Simulators simulators(workspace, {"crate.toml", "--tcp"});
    EXPECT_THAT(workspace.read(Simulators::stationFile).toStdString(), testing::HasSubstr("virtualcan:tcp://"));
    Program run(workspace, {"run", Simulators::stationFile, "up.seq"});
    ASSERT_EQ(run.finish(), 0) << run.errors();
    EXPECT_EQ(valuesOf(workspace, {"hv.ch3.voltage", "hv.ch3.output_on", "hv.ch2.output_on", "precise.serial_number"}),
              "hv.ch3.voltage\t100\tV\nhv.ch3.output_on\ttrue\t\nhv.ch2.output_on\tfalse\t\nprecise.serial_"
              "number\t472148\t\n");

    workspace.write("high.seq", "take hv\nset hv.ch9.voltage_setpoint 401\n");
    Program refused(workspace, {"run", Simulators::stationFile, "high.seq"});
    EXPECT_EQ(refused.finish(), 2);
    EXPECT_THAT(refused.errors(), testing::HasSubstr("0 to 400 V"));
}

TEST(IsegEndToEnd, PythonCanTalksToTheSimulatorThroughSlcan)
{
    const Workspace workspace;
    workspace.write("crate.toml", crate);
    const Simulators simulators(workspace, {"crate.toml"});
    const QString station = QString::fromUtf8(workspace.read(Simulators::stationFile));
    QProcess peer;
    peer.start("/usr/bin/python3",
               {"-c", peerScript, QRegularExpression("slcan:([^\"']+)").match(station).captured(1)});
    ASSERT_TRUE(eventually([&peer] { return peer.state() == QProcess::NotRunning; }));
    EXPECT_EQ(peer.readAllStandardOutput().toStdString(), "381 d83702\n210 e04711024310\n380 a38bdf4b\n")
        << peer.readAllStandardError().toStdString();
    // The peer has logged this module on, so it no longer announces itself.
    EXPECT_EQ(valuesOf(workspace, {"precise.ch3.voltage_setpoint"}), "precise.ch3.voltage_setpoint\t550\tV\n");
}

} // namespace
} // namespace tests
