#include "tests/end_to_end/cli/tapped_supply.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <sys/resource.h>

#include <csignal>

namespace tests {
namespace {

using testing::HasSubstr;

class Commands : public testing::Test {
protected:
    Commands() { workspace.write("coater.toml", supplyStation(workspace)); }

    static QJsonDocument jsonOf(Program& program)
    {
        return QJsonDocument::fromJson(QByteArray::fromStdString(program.output()));
    }
    QStringList histories() const { return QDir(workspace.path()).entryList({"*.history"}); }

    Workspace workspace;
};

TEST_F(Commands, GetReadsTheDemoAsJson)
{
    Program get(workspace, {"get", "--demo", "--json", "PLASMA.Supply_Voltage", "plasma.out2.output_on"});
    ASSERT_EQ(get.finish(), 0) << get.errors();
    const QJsonDocument values = jsonOf(get);
    EXPECT_EQ(values[0]["name"], "plasma.supply_voltage");
    EXPECT_NEAR(values[0]["value"].toDouble(), 24, 1);
    EXPECT_EQ(values[1]["value"], false);
    EXPECT_EQ(get.errors(), "");
}

TEST_F(Commands, AGermanLocaleChangesNoNumber)
{
    ASSERT_EQ(QProcess::execute("localedef", {"-i", "de_DE", "-f", "UTF-8", workspace.path("de_DE.UTF-8")}), 0);
    workspace.environment.insert("LOCPATH", workspace.path());
    workspace.environment.insert("LC_ALL", "de_DE.UTF-8");
    workspace.write("set.seq", "take plasma.out1\nset plasma.out1.power_setpoint 1.5\n"
                               "expect plasma.out1.power_setpoint == 1500 W\n");
    Program run(workspace, {"run", "coater.toml", "set.seq", "--simulate", "--json"});
    Program get(workspace, {"get", "coater.toml", "--simulate", "plasma.supply_voltage"});
    EXPECT_EQ(run.finish(), 0) << run.errors();
    EXPECT_THAT(run.output(), HasSubstr("\"value\": 1.5"));
    EXPECT_EQ(get.finish(), 0);
    EXPECT_THAT(get.output(), testing::MatchesRegex("plasma.supply_voltage\t2[0-9.]+\tV\n"));
}

TEST_F(Commands, AMissingPortIsExitOneWithTheLinksOwnCause)
{
    Program get(workspace, {"get", "coater.toml", "plasma.out1.voltage"});
    Program log(workspace, {"log", "coater.toml", "--for", "2s"});
    EXPECT_EQ(get.finish(), 1);
    EXPECT_EQ(get.output(), "plasma.out1.voltage\t\tV\n");
    EXPECT_THAT(get.errors(), testing::ContainsRegex("^plasma does not answer. psu: [^\n]*/tty"));
    EXPECT_EQ(log.finish(), 1);
    EXPECT_THAT(log.errors(), HasSubstr("plasma does not answer"));
}

TEST_F(Commands, ADeadDeviceThatIsNotNeededFailsNothing)
{
    const Simulators simulators(workspace, {"coater.toml"});
    workspace.write("two.toml", workspace.read(Simulators::stationFile) +
                                    supplyStation(workspace).replace("psu", "dead").replace(".plasma", ".other"));
    Program get(workspace, {"get", "two.toml", "plasma.out1.voltage"});
    EXPECT_EQ(get.finish(), 0) << get.errors();
    workspace.write("tune.seq", "set plasma.out1.burst_count 3\nexpect plasma.out1.burst_count == 3\n");
    Program run(workspace, {"run", "two.toml", "tune.seq", "--json"});
    EXPECT_EQ(run.finish(), 0) << run.errors();
    EXPECT_EQ(jsonOf(run)["result"], "passed");
    EXPECT_EQ(jsonOf(run)["steps"][1]["value"], 3);
}

TEST_F(Commands, ARunLeavesAnOutputAloneThatSomeoneElseHasSwitchedOn)
{
    const Simulators simulators(workspace, {"coater.toml", "--fault", "plasma.out1.front_panel"});
    workspace.write("take.seq", "wait until plasma.out1.output_on == true within 30s\ntake plasma.out1\n");
    Program run(workspace, {"run", Simulators::stationFile, "take.seq"});
    EXPECT_EQ(run.finish(), 1);
    EXPECT_THAT(run.errors(), HasSubstr("take.seq:2: \"take plasma.out1\" was refused: "));
    Program get(workspace, {"get", Simulators::stationFile, "plasma.out1.output_on"});
    EXPECT_EQ(get.finish(), 0);
    EXPECT_EQ(get.output(), "plasma.out1.output_on\ttrue\t\n");
}

TEST_F(Commands, ASilentDeviceIsExitOneWithItsAddress)
{
    const Simulators simulators(workspace, {"coater.toml", "--fault", "plasma.silent"});
    Program get(workspace, {"get", Simulators::stationFile, "plasma.out1.voltage", "--json"});
    EXPECT_EQ(get.finish(), 1);
    EXPECT_THAT(get.errors(), testing::StartsWith("plasma does not answer at address 1"));
    EXPECT_TRUE(jsonOf(get)[0]["value"].isNull());
}

TEST_F(Commands, SimulatedValuesGoIntoAHistoryOfTheirOwnWithOneWriter)
{
    Program log(workspace, {"log", "coater.toml", "--simulate"});
    ASSERT_TRUE(log.waitForReport("Recording")) << log.errors();
    EXPECT_EQ(histories(), QStringList{"coater.simulated.history"});
    Program second(workspace, {"log", "coater.toml", "--simulate", "--for", "1s"});
    EXPECT_EQ(second.finish(), 2);
    EXPECT_THAT(second.errors(), HasSubstr("coater.simulated.history"));
}

TEST_F(Commands, AHistoryThatCannotGrowIsReportedAndLogCarriesOn)
{
    Program log(workspace, {"log", "coater.toml", "--simulate"});
    ASSERT_TRUE(log.waitForReport("Recording")) << log.errors();
    const rlimit oneByte{1, 1};
    ASSERT_EQ(::prlimit(static_cast<pid_t>(log.process().processId()), RLIMIT_FSIZE, &oneByte, nullptr), 0);
    ASSERT_TRUE(log.waitForReport("Not recording")) << log.errors();
    log.sendSignal(SIGTERM);
    EXPECT_EQ(log.finish(), 1);
    EXPECT_THAT(log.errors(), HasSubstr("lacks the end of this recording"));
}

TEST_F(Commands, SimulateTakesFaultsOutlivesItsInputAndEndsCleanly)
{
    Simulators simulators(workspace, {"coater.toml", "--fault", "psu.unplugged"});
    const QStringList read{"get", Simulators::stationFile, "plasma.serial_number"};
    EXPECT_EQ(Program(workspace, read).finish(), 1);

    simulators.program().process().write("fault psu.unpluged off\n");
    EXPECT_TRUE(simulators.program().waitForReport("Did you mean \"psu.unplugged\"?"));
    simulators.setFault("psu.unplugged", false);
    simulators.program().process().closeWriteChannel();
    EXPECT_EQ(Program(workspace, read).finish(), 0);
    simulators.program().sendSignal(SIGTERM);
    EXPECT_EQ(simulators.program().finish(), 0);

    Program faults(workspace, {"simulate", "coater.toml", "--list-faults"});
    EXPECT_EQ(faults.finish(), 0);
    EXPECT_THAT(faults.output(), HasSubstr("psu.unplugged\t"));
}

} // namespace
} // namespace tests
