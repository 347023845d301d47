#include "tests/end_to_end/snapshots/bench_station.h"

#include <QJsonDocument>

#include <csignal>

namespace tests {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class BundleCommand : public ServedBench {
protected:
    /// Python's zipfile unpacks it, and checks each file's checksum.
    void makeAndUnpack(const QString& arguments)
    {
        const Ran ran = cli("bundle -o b.zip " + arguments);
        ASSERT_EQ(ran.status, 0) << ran.errors;
        ASSERT_EQ(QProcess::execute("/usr/bin/python3",
                                    {"-m", "zipfile", "-e", workspace.path("b.zip"), workspace.path("b")}),
                  0);
    }
    std::string packed(const QString& name) const { return workspace.read("b/" + name).toStdString(); }
    void recordAChange()
    {
        workspace.write("change.seq",
                        "set heater.soft_start_time 400\nwait until plasma.supply_voltage > 0 within 30s\n");
        ASSERT_EQ(cli("run served.toml change.seq").status, 0);
    }
};

TEST_F(BundleCommand, HoldsEverythingAndTellsOfADeviceThatHasFallenSilent)
{
    Simulators& simulators = serve();
    recordAChange();
    simulators.setFault("heater.silent", true);
    makeAndUnpack("served.toml --note \"No heat since noon\"");

    EXPECT_THAT(packed("summary.txt"),
                AllOf(HasSubstr("No heat since noon"), HasSubstr("heater (thyro-p at address 100) does not answer"),
                      HasSubstr("These are simulators")));
    EXPECT_THAT(packed("versions.txt"), HasSubstr("qt\t6."));
    EXPECT_EQ(packed("station.toml"), workspace.read("served.toml").toStdString());
    EXPECT_THAT(packed("settings.toml"), AllOf(HasSubstr("serial_number = "), HasSubstr("out2.du_threshold = ")));
    EXPECT_THAT(packed("settings_recorded.toml"), HasSubstr("soft_start_time = 400 "));
    EXPECT_THAT(cli("diff b/settings_recorded.toml --factory").output, HasSubstr("heater.soft_start_time\t400\t120"));
    EXPECT_THAT(packed("values.txt"), HasSubstr("heater.total_power\t\tW\tno_answer\n"));
    EXPECT_THAT(packed("journal.csv"), HasSubstr("write,heater.soft_start_time,,120,400,confirmed"));
    EXPECT_THAT(packed("history/plasma.csv"), HasSubstr("plasma.out1.voltage [V]"));
    EXPECT_THAT(packed("logs/chamberlain-cli.log"),
                HasSubstr("chamberlain.request: heater.soft_start_time 120 -> 400 confirmed"));
    const QJsonDocument health = QJsonDocument::fromJson(workspace.read("b/health.json"));
    EXPECT_GT(health[1]["timeouts"].toInt(), 0);
    EXPECT_EQ(health[1]["likely_cause"]["cause"], "silence");

    QProcess tshark;
    tshark.start("tshark", {"-r", workspace.path("b/traffic.pcapng"), "-T", "fields", "-e", "frame.interface_name"});
    ASSERT_TRUE(tshark.waitForFinished(90'000));
    EXPECT_THAT(tshark.readAllStandardOutput().toStdString(), AllOf(HasSubstr("psu"), HasSubstr("heat")));
}

TEST_F(BundleCommand, TellsOfTheAlarmsThatAnEarlierRunHasLeft)
{
    Program log(workspace, {"log", "bench.toml"});
    ASSERT_TRUE(log.waitForReport("absent1 does not exist"));
    log.sendSignal(SIGINT);
    log.finish();
    makeAndUnpack("bench.toml --offline");
    EXPECT_THAT(
        packed("summary.txt"),
        testing::ContainsRegex("Alarms as last recorded\n.*\\(active[^\n]* heat: [^\n]*absent1 does not exist"));
}

TEST_F(BundleCommand, NeedsNeitherPortsNorAHistoryThatOpens)
{
    workspace.write("bench.history", "not a history");
    makeAndUnpack("bench.toml");
    EXPECT_THAT(packed("summary.txt"), AllOf(HasSubstr("absent0 does not exist"), HasSubstr("bench.history")));
    EXPECT_EQ(cli("check b/station_in_use.toml").status, 0);
    EXPECT_EQ(workspace.read("bench.history"), "not a history");
}

TEST_F(BundleCommand, LeavesThePortsToAProgramThatIsRecording)
{
    serve();
    recordAChange();
    Program log(workspace, {"log", "served.toml"});
    ASSERT_TRUE(log.waitForReport("answers"));
    makeAndUnpack("served.toml");
    EXPECT_THAT(packed("summary.txt"), HasSubstr("Another program is recording"));
    EXPECT_EQ(packed("health.json"), "");
    EXPECT_THAT(packed("settings_recorded.toml"), HasSubstr("soft_start_time = 400 "));
    EXPECT_THAT(packed("history/heater.csv"), HasSubstr(",400"));
    log.sendSignal(SIGINT);
    EXPECT_EQ(log.finish(), 0) << log.errors();
}

TEST_F(BundleCommand, TakesTheLastHourOfTheHistoryHoweverOldThatIs)
{
    workspace.write("old.csv", "time,heater.total_power [W]\n2020-01-01T10:00:00Z,7001\n2020-01-01T11:30:00Z,7002\n"
                               "2020-01-01T12:00:00Z,7003\n");
    ASSERT_EQ(cli("import bench.history old.csv").status, 0);
    makeAndUnpack("bench.toml --offline");
    EXPECT_THAT(packed("history/heater.csv"),
                AllOf(testing::Not(HasSubstr("7001")), HasSubstr("7002"), HasSubstr("7003")));
}

} // namespace
} // namespace tests
