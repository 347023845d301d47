#include "app/cli/command_line.h"
#include "app/cli/json.h"
#include "tests/paths.h"
#include "tests/support/process/program.h"

#include <QBuffer>
#include <QJsonDocument>
#include <QStringEncoder>

#include <gmock/gmock.h>

namespace app::cli {
namespace {

using testing::HasSubstr;

class BufferedConsole final : public Console {
public:
    BufferedConsole() { results.open(QIODevice::WriteOnly); }

    QIODevice& output() override { return results; }
    bool finishOutput() override { return true; }

    QBuffer results;
    QByteArray messages;

private:
    void writeResult(const QByteArray& bytes) override { results.write(bytes); }
    void writeMessage(const QByteArray& bytes) override { messages += bytes; }
};

class CommandLine : public testing::Test {
protected:
    CommandLine() { workspace.write("coater.toml", stationText); }

    int call(const QStringList& arguments)
    {
        BufferedConsole console;
        const ExitStatus status = runCommandLine(arguments, console);
        output = console.results.data().toStdString();
        errors = console.messages.toStdString();
        return static_cast<int>(status);
    }

    QJsonDocument json() const { return QJsonDocument::fromJson(QByteArray::fromStdString(output)); }

    tests::Workspace workspace;
    QString station = workspace.path("coater.toml");
    QByteArray stationText =
        "name = 'K\xc3\xbchler'\n[links.psu]\nkind = 'serial'\nport = '" + workspace.path("tty").toUtf8() +
        "'\n[devices.plasma]\nmodel = 'truplasma-bipolar-4000'\nlink = 'psu'\nvariant = '2x20kW'\n";
    std::string output;
    std::string errors;
};

TEST_F(CommandLine, EveryCommandIsListedAndHasHelpThatFitsATerminal)
{
    ASSERT_EQ(call({"--help"}), 0);
    const std::string overview = output;
    for (const std::string name : {"check", "list", "get", "log", "run", "export", "simulate"}) {
        EXPECT_THAT(overview, HasSubstr("\n  " + name + " "));
        ASSERT_EQ(call({"help", name.c_str()}), 0);
        EXPECT_THAT(output, testing::StartsWith("Usage: chamberlain-cli " + name));
        EXPECT_THAT(output, HasSubstr("Examples:\n  chamberlain-cli " + name));
        EXPECT_THAT(output.substr(0, output.find("Examples:")), testing::Not(testing::ContainsRegex("[^\n]{81}")));
    }
}

TEST_F(CommandLine, AWrongCommandLineIsExitTwoWithAWayOutAndTouchesNothing)
{
    const std::vector<std::pair<QStringList, std::string>> mistakes{
        {{}, "Commands:"},
        {{"chek"}, "Did you mean \"check\"?"},
        {{"get"}, "STATION is missing.\nUsage: chamberlain-cli get"},
        {{"get", "--demo"}, "SIGNAL is missing"},
        {{"get", station, "plasma.out1.voltge"}, "Did you mean \"plasma.out1.voltage\"?"},
        {{"get", station, "plasma.out1.on"}, "is a command"},
        {{"list", station, "more"}, "one argument too many"},
        {{"list", station, "--jsno"}, "Did you mean \"--json\"?"},
        {{"list", station, "--json", "--markdown"}, "either"},
        {{"log", station, "--for"}, "Missing value"},
        {{"log", station, "--for", "10"}, "--for: \"10\" is not a time"},
        {{"log", station, "--history", ""}, "--history needs a value"},
        {{"log", station, "--history", station}, "coater.toml"},
        {{"log", workspace.path("none.toml")}, "no such file"},
        {{"run", station, station}, "coater.toml:1: Unknown step \"name\""},
        {{"simulate", station}, "--write FILE is missing"},
        {{"simulate", station, "--write", station}, "would overwrite"},
        {{"simulate", station, "--write", workspace.path("s.toml"), "--fault", "psu.unpluged"}, "\"psu.unplugged\"?"},
    };
    for (const auto& [arguments, message] : mistakes) {
        EXPECT_EQ(call(arguments), 2) << message;
        EXPECT_THAT(errors, HasSubstr(message));
        EXPECT_EQ(output, "");
        EXPECT_EQ(QDir(workspace.path()).entryList(QDir::Files), QStringList{"coater.toml"}) << message;
    }
    EXPECT_EQ(workspace.read("coater.toml"), stationText);
}

TEST_F(CommandLine, CheckNeedsNoPortAndReadsAWindowsFileTheSame)
{
    ASSERT_EQ(call({"check", station, "--json"}), 0) << errors;
    EXPECT_EQ(json()["name"], QStringLiteral("K\u00fchler"));
    EXPECT_EQ(json()["history"], workspace.path("coater.history"));
    EXPECT_EQ(json()["devices"][0]["address"], 1);
    const std::string clean = output;
    QStringEncoder utf16(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
    workspace.write("coater.toml", utf16(QString::fromUtf8(stationText).replace(u'\n', "\r\n")));
    ASSERT_EQ(call({"check", station, "--json"}), 0) << errors;
    EXPECT_EQ(output, clean);
}

TEST_F(CommandLine, CheckKnowsThatASupplyTakesAnAddressForEachOutput)
{
    workspace.write("coater.toml",
                    stationText + "[devices.second]\nmodel = 'truplasma-bipolar-4000'\nlink = 'psu'\naddress = 2\n");
    EXPECT_EQ(call({"check", station}), 2);
    EXPECT_THAT(errors, HasSubstr("coater.toml:12: second needs address 2"));
}

TEST_F(CommandLine, TheExampleSequencesFitTheDemo)
{
    const QFileInfoList examples = QDir(tests::sourcePath("resources/sequences")).entryInfoList(QDir::Files);
    ASSERT_FALSE(examples.isEmpty());
    for (const QFileInfo& example : examples) {
        EXPECT_EQ(call({"check", "--demo", example.filePath()}), 0) << errors;
    }
}

TEST_F(CommandLine, ListPrintsTheSameNamesInEachForm)
{
    ASSERT_EQ(call({"list", station}), 0);
    EXPECT_THAT(output, HasSubstr("\nplasma.out1.power_setpoint\tsetpoint\tkW\t0..20\t"));
    EXPECT_THAT(output, HasSubstr("\nplasma.out2.off\tcommand\t\t\tSwitch off\n"));
    const auto count = std::ranges::count(output, '\n');
    ASSERT_EQ(call({"list", station, "--json"}), 0);
    EXPECT_EQ(json().array().size(), count);
    ASSERT_EQ(call({"list", station, "--markdown"}), 0);
    EXPECT_THAT(output, HasSubstr("\n| `out1.power_setpoint` | setpoint | kW | 0..20 | "));
    EXPECT_EQ(QString::fromStdString(output).count("\n| `"), count);
}

TEST(JsonValue, HasTheDigitsOfTheTextFormAndIsNullWithoutAValue)
{
    using devices::ValueType;
    const auto good = [](double number) {
        return devices::Sample{.quality = devices::Quality::Good, .number = number};
    };
    const devices::SignalInfo choice{.type = ValueType::Choice, .choices = {{16, "115200"}}};
    const QJsonArray values{jsonValue({.type = ValueType::Float32}, good(24.1F)),
                            jsonValue({.type = ValueType::Flag}, good(1)),
                            jsonValue({.type = ValueType::Integer}, good(2019022600)),
                            jsonValue(choice, good(16)),
                            jsonValue(choice, good(3)),
                            jsonValue({}, {.number = 5})};
    EXPECT_EQ(jsonText(values).simplified().toStdString(), "[ 24.1, true, 2019022600, \"115200\", 3, null ]");
}

} // namespace
} // namespace app::cli
