#include "app/station/station_file.h"
#include "tests/support/process/simulators.h"

#include <gmock/gmock.h>

#include <csignal>

namespace {

using namespace tests;
using testing::HasSubstr;

struct ScanCase {
    const char* name;
    QString kind;
    QByteArray link;
    QByteArray device;
    QStringList options;
    const char* entry;
    QString signal;
};

void PrintTo(const ScanCase& scanned, std::ostream* out)
{
    *out << scanned.name;
}

class ScanCommand : public testing::TestWithParam<ScanCase> {
protected:
    /// The port of its simulators.
    QString serve(const ScanCase& wanted)
    {
        folder.write("hidden.toml", "[links.line]\nkind = '" + wanted.kind.toUtf8() + "'\n" + wanted.link +
                                        "\n[devices.unit]\nlink = 'line'\n" + wanted.device);
        simulators.emplace(folder, QStringList{"hidden.toml"});
        return app::loadStationFile(folder.path(Simulators::stationFile)).value().layout.links.at(0).port;
    }

    Workspace folder;
    std::optional<Simulators> simulators;
};

// Each has its speed named or soon tried, since these run in real time.
const std::vector<ScanCase> scanCases{
    {"TruPlasma",
     "serial",
     "port = '/rig'\nbaud = 9600",
     "model = 'truplasma-bipolar-4000'\naddress = 40",
     {},
     "address = 40",
     "truplasma.serial_number"},
    {"ThyroP",
     "modbus-rtu",
     "port = '/rig'\nbaud = 38400\nparity = 'odd'",
     "model = 'thyro-p'\naddress = 3",
     {"--speed", "38400"},
     "parity = \"odd\"",
     "thyro.temperature"},
    {"ThyroPBehindAGateway",
     "modbus-tcp",
     "port = 'tcp://127.0.0.1:502'",
     "model = 'thyro-p'\naddress = 3",
     {},
     "address = 3",
     "thyro.temperature"},
    {"Coolvac", "profibus", "port = '/rig'", "model = 'coolvac'\naddress = 7", {}, "address = 7", "coolvac.pump1.t2"},
    {"Iseg",
     "can",
     "port = 'slcan:/rig'\nbitrate = 250000",
     "model = 'iseg-ehq'\naddress = 5",
     {},
     "address = 5",
     "iseg.serial_number"},
    {"Seren",
     "devicenet",
     "port = 'slcan:/rig'\nmaster_address = 2",
     "model = 'seren-rf'\naddress = 1",
     {},
     "master_address = 0",
     "seren.serial_number"},
};

INSTANTIATE_TEST_SUITE_P(Each, ScanCommand, testing::ValuesIn(scanCases),
                         [](const auto& each) { return each.param.name; });

TEST_P(ScanCommand, PrintsAStationThatReachesTheDevice)
{
    Program scan(folder, QStringList{"scan", GetParam().kind, serve(GetParam()), "--first"} + GetParam().options);
    ASSERT_EQ(scan.finish(), 0) << scan.errors();
    EXPECT_THAT(scan.output(), HasSubstr(GetParam().entry));
    folder.write("found.toml", QByteArray::fromStdString(scan.output()));
    Program get(folder, {"get", "found.toml", GetParam().signal});
    EXPECT_EQ(get.finish(), 0) << scan.output() << get.errors();
}

TEST_F(ScanCommand, CtrlCEndsItWithWhatItHasFound)
{
    Program scan(folder, {"scan", "modbus-rtu", serve(scanCases[1]), "--speed", "38400", "--parity", "ODD", "--capture",
                          "scan.pcapng"});
    ASSERT_TRUE(scan.waitForReport("Found: Thyro-P at address 3")) << scan.errors();
    scan.sendSignal(SIGINT);
    EXPECT_EQ(scan.finish(), 0);
    EXPECT_THAT(scan.errors(), HasSubstr("stopped before its end"));
    EXPECT_THAT(scan.output(), HasSubstr("[devices.thyro]"));
    // Report Server ID to address 3.
    EXPECT_TRUE(folder.read("scan.pcapng").contains("\x03\x11\xC1\x4C"));
}

TEST_F(ScanCommand, WrongInputIsNamed)
{
    const QString absent = folder.path("absent");
    const std::vector<std::tuple<QStringList, int, std::string>> cases{
        {{"modbus", absent}, 2, "modbus-rtu"},
        {{"can", absent}, 2, "PLUGIN:INTERFACE"},
        {{"modbus-tcp", absent}, 2, "no Modbus TCP server"},
        {{"serial", " "}, 2, "is no port"},
        {{"modbus-rtu", absent, "--address", "300"}, 2, "from 1 to 247"},
        {{"modbus-rtu", absent, "--address", "x"}, 2, "whole number"},
        {{"profibus", absent, "--speed", "115200"}, 2, "19200"},
        {{"can", "slcan:" + absent, "--parity", "odd"}, 2, "no parity"},
        {{"serial", absent, "--capture", absent + "/scan.pcapng"}, 2, "scan.pcapng"},
        {{"serial", absent}, 1, "does not exist"},
        {{"devicenet", "slcan:" + absent}, 1, "does not exist"},
    };
    for (const auto& [arguments, status, text] : cases) {
        Program scan(folder, QStringList{"scan"} + arguments);
        EXPECT_EQ(scan.finish(), status) << text;
        EXPECT_THAT(scan.errors(), HasSubstr(text));
        EXPECT_EQ(scan.output(), "");
    }
}

} // namespace
