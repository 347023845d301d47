#include "tests/end_to_end/snapshots/bench_station.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace tests {
namespace {

using testing::HasSubstr;
using SnapshotCommands = ServedBench;

constexpr const char* heaterRecipe =
    "snapshot_format = 1\nrecipe = 'Gentle'\n[devices.oven]\nmodel = 'thyro-p'\n"
    "[devices.oven.settings]\nsoft_start_time = '2 s'\ncurrent_scaling = 7\nmin_power = 9\n";

TEST_F(SnapshotCommands, SnapshotChangeDiffRestoreDiff)
{
    serve();
    ASSERT_EQ(cli("snapshot served.toml -o good.toml").status, 0);
    workspace.write("change.seq", "set plasma.out2.imax_threshold 24.1\nset heater.soft_start_time 400\n");
    ASSERT_EQ(cli("run served.toml change.seq").status, 0);

    const Ran changed = cli("diff served.toml good.toml");
    EXPECT_EQ(changed.status, 1);
    EXPECT_THAT(changed.output, testing::MatchesRegex("plasma.out2.imax_threshold\t24.1\t[0-9]+\tA\n"
                                                      "heater.soft_start_time\t400\t120\tms\n"));
    EXPECT_EQ(cli("restore served.toml good.toml --only heater").output,
              "heater.soft_start_time\t400\t120\tms\twould_write\t\n");
    ASSERT_EQ(cli("snapshot served.toml -o bad.toml").status, 0);
    EXPECT_EQ(cli("diff bad.toml good.toml").output, changed.output);

    const Ran restored = cli("restore served.toml good.toml --yes --capture restore.pcapng");
    // Unit 100, function 6, register 145, six mains periods.
    EXPECT_TRUE(workspace.read("restore.pcapng").contains(QByteArray::fromHex("64 06 0091 0006")));
    EXPECT_EQ(restored.status, 0) << restored.errors;
    EXPECT_THAT(restored.errors, HasSubstr("heater forgets these at its next start"));
    const Ran clean = cli("diff served.toml good.toml");
    EXPECT_EQ(clean.status, 0);
    EXPECT_EQ(clean.output, "");
    EXPECT_THAT(cli("export served.history --events").output,
                HasSubstr("heater.soft_start_time,,400,120,confirmed,restore good.toml"));
}

TEST_F(SnapshotCommands, ARecipeGoesToAnotherDeviceAndSaysWhatItLeavesOut)
{
    workspace.write("recipe.toml", heaterRecipe);
    EXPECT_THAT(cli("restore bench.toml recipe.toml").errors, HasSubstr("--rename OLD=NEW"));
    const auto results = [this](const QString& more) {
        const Ran ran = cli("restore bench.toml recipe.toml --simulate --rename oven=heater --yes --json " + more);
        std::string told = std::to_string(ran.status);
        for (const auto& entry : QJsonDocument::fromJson(ran.output.c_str()).array()) {
            told += ' ' + (entry[u"name"].toString() + u':' + entry[u"result"].toString()).toStdString();
        }
        return told;
    };
    EXPECT_EQ(results(""),
              "1 heater.min_power:blocked heater.current_scaling:left_alone heater.soft_start_time:written");
    EXPECT_EQ(results("--skip heater.min_power --include heater.current_scaling"),
              "0 heater.soft_start_time:written heater.current_scaling:written");
}

TEST_F(SnapshotCommands, AnIncompleteSnapshotReplacesNoFile)
{
    serve().setFault("plasma.silent", true);
    workspace.write("good.toml", "precious");
    const Ran ran = cli("snapshot served.toml -o good.toml");
    EXPECT_EQ(ran.status, 1);
    EXPECT_THAT(ran.errors, HasSubstr("plasma does not answer"));
    EXPECT_EQ(workspace.read("good.toml"), "precious");
    const Ran kept = cli("diff good.toml.incomplete --factory");
    EXPECT_THAT(kept.output, HasSubstr("heater.phases\t3\t1\t\n")) << ran.errors << kept.errors;
}

TEST_F(SnapshotCommands, WrongInputIsNamedBeforeAnyPortIsOpened)
{
    workspace.write("recipe.toml", QByteArray(heaterRecipe).replace("oven", "heater"));
    workspace.write("newer.toml", "snapshot_format = 2\n");
    for (const auto& [arguments, cause] : std::initializer_list<std::pair<const char*, const char*>>{
             {"snapshot bench.toml", "-o FILE"},
             {"snapshot bench.toml -o ./bench.toml", "is the station file"},
             {"snapshot bench.toml -o nowhere/a.toml", "folder does not exist"},
             {"snapshot bench.toml -o a.toml --only heatre", "Did you mean \"heater\"?"},
             {"diff bench.toml", "FILE is missing"},
             {"diff bench.toml bench.toml", "not a snapshot"},
             {"diff bench.toml recipe.toml --only heater.max_power", "holds none of the chosen settings"},
             {"diff bench.toml recipe.toml --rename heater=a,heater=b", "only once"},
             {"diff newer.toml recipe.toml", "has format 2"},
             {"restore bench.toml recipe.toml --factory", "either FILE or --factory"},
             {"restore bench.toml recipe.toml --yes --include heater", "single settings"},
             {"bundle bench.toml -o bench.toml", "is the station file"}}) {
        const Ran ran = cli(arguments);
        EXPECT_EQ(ran.status, 2) << arguments;
        EXPECT_THAT(ran.errors, HasSubstr(cause));
    }
    EXPECT_FALSE(workspace.read(".local/share/chamberlain/logs/chamberlain-cli.log").contains("Station opened"));
}

} // namespace
} // namespace tests
