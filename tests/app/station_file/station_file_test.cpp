#include "app/text/text_file.h"
#include "tests/app/station_file/invented_catalogue.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace app {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

/// `link` starts in line 4. With one line of it, `device` starts in line 8.
QString oneLamp(const QString& link = {}, const QString& device = {})
{
    return "[links.line]\nkind = 'wire'\nport = 'COM3'\n" + link +
           "\n[devices.light]\nmodel = 'lamp'\nlink = 'line'\n" + device + u'\n';
}

std::string problemsIn(const QString& text)
{
    const auto station = parseStationFile(text, "s", inventedCatalogue());
    return station ? "" : text::describe(station.error()).toStdString();
}

StationFile stationIn(const QString& text)
{
    EXPECT_EQ(problemsIn(text), "");
    return parseStationFile(text, "/plant/coater.3.toml", inventedCatalogue()).value();
}

QString everyKey()
{
    return "name = 'Coater \"3\" \\ \u00e4'\n" +
           oneLamp("baud = 1200\nparity = 'NONE'\ntimeout = '1,5 s'\necho = true",
                   "address = 7\nlabel = 'Desk'\nread_only = true\npoll = '100ms'\nsize = '2X BIG'\ngain = 2\n"
                   "bulbs = [1, 4]\nwatts = [1e-7, 60]");
}

TEST(StationFile, OmittedSettingsAreTheFactorysThenTheKinds)
{
    const devices::StationLayout layout = stationIn(oneLamp()).layout;
    EXPECT_EQ(layout.name, "coater.3");
    const devices::Options& link = layout.links.at(0).options;
    EXPECT_EQ(link.get<std::int64_t>("baud"), 4800);
    EXPECT_EQ(link.get<QString>("parity"), "even");
    EXPECT_EQ(link.get<devices::Duration>("timeout"), 300ms);
    EXPECT_FALSE(link.find<bool>("echo"));
    const devices::DeviceConfig& device = layout.devices.at(0).config;
    EXPECT_EQ(device.address, 1);
    EXPECT_EQ(device.label, "light");
    EXPECT_EQ(device.options.get<QString>("size"), "small");
    EXPECT_FALSE(device.readOnly || device.poll);
    EXPECT_TRUE(layout.findSignal(u"light.on"));
}

TEST(StationFile, EveryTypeOfValueIsRead)
{
    const devices::StationLayout layout = stationIn(everyKey()).layout;
    EXPECT_EQ(layout.links.at(0).options.values,
              (std::map<QString, devices::OptionValue>{{"baud", std::int64_t{1200}},
                                                       {"parity", QString("none")},
                                                       {"timeout", devices::Duration(1500ms)},
                                                       {"echo", true}}));
    const devices::DeviceConfig& device = layout.devices.at(0).config;
    EXPECT_EQ(device.options.values,
              (std::map<QString, devices::OptionValue>{{"size", QString("2x Big")},
                                                       {"gain", 2.0},
                                                       {"bulbs", std::vector<std::int64_t>{1, 4}},
                                                       {"watts", std::vector{1e-7, 60.0}}}));
    EXPECT_EQ(std::tuple(device.address, device.label, device.readOnly, device.poll),
              std::tuple(7, QString("Desk"), true, 100ms));
}

TEST(StationFile, ASingleNumberIsAListOfOne)
{
    const StationFile station = stationIn(oneLamp({}, "bulbs = 3"));
    EXPECT_THAT(station.layout.devices.at(0).config.options.get<std::vector<std::int64_t>>("bulbs"),
                testing::ElementsAre(3));
}

TEST(StationFile, AWrittenStationReadsBackTheSame)
{
    const devices::StationLayout layout =
        stationIn(everyKey().replace("devices.light", "devices.'k\u00fchler'")).layout;
    const devices::StationLayout again = stationIn(formatStationFile(layout)).layout;
    EXPECT_EQ(again.name, layout.name);
    EXPECT_EQ(again.links.at(0).options.values, layout.links[0].options.values);
    const auto facts = [](const devices::DeviceConfig& device) {
        return std::tie(device.name, device.label, device.address, device.readOnly, device.poll, device.options.values);
    };
    EXPECT_EQ(facts(again.devices.at(0).config), facts(layout.devices[0].config));
}

TEST(StationFile, OrderIsKeptLetterCaseIsFreeAndAnUnusedLinkIsLeftOut)
{
    const StationFile station = stationIn("[Devices.z]\nModel = 'LAMP'\nlink = 'A'\nident = 0x0A31\n"
                                          "[links.spare]\nkind = 'bus'\nport = 'x'\n"
                                          "[links.a]\nkind = 'Bus'\nport = 'y'\n" +
                                          oneLamp().replace("devices", "Devices"));
    ASSERT_EQ(station.layout.links.size(), 2);
    EXPECT_EQ(station.layout.links[0].name, "a");
    const devices::DeviceConfig& first = station.layout.devices.at(0).config;
    EXPECT_EQ(std::tuple(first.name, first.link, first.address), std::tuple(QString("z"), 0U, 120));
    EXPECT_EQ(station.layout.devices.at(1).config.link, 1);
    EXPECT_THAT(text::describe(station.warnings).toStdString(), HasSubstr("toml:5: No device uses the link spare"));
}

TEST(StationFile, EachMistakeGivesOneProblemWithItsLineAndAWayOut)
{
    const QString second = "[devices.other]\nlink = 'line'\n";
    const std::vector<std::tuple<QString, int, std::string>> mistakes{
        {oneLamp("buad = 9600"), 4, "Unknown key \"buad\" in [links.line]. Did you mean \"baud\"?"},
        {oneLamp("baud = '9600'"), 4, "baud must be a whole number, without quotes. For example: baud = 9600"},
        {oneLamp("baud = 9600.5"), 4, "whole number"},
        {oneLamp("baud ="), 4, "Give baud a value"},
        {oneLamp("baud = 5"), 4, "baud cannot be 5. Choose from 300 to 115200."},
        {oneLamp("baud = 300"), 4, "Too slow."},
        {oneLamp("baud = 9600\nBaud = 4800"), 5, "already given in line 4"},
        {oneLamp("baud = 9600\nbaud = 4800"), 5, "Remove or rename one of the two."},
        {oneLamp("parity = 'evn'"), 4, "Did you mean \"even\"?"},
        {oneLamp("parity = 'odd'"), 4, "No odd parity."},
        {oneLamp("parity = even"), 4, "Write: parity = \"even\""},
        {oneLamp("parity = \u201ceven\u201d"), 4, "Use straight quotes"},
        {oneLamp("timeout = 300"), 4, "For example: timeout = \"300ms\""},
        {oneLamp("timeout = '300'"), 4, "not a time"},
        {oneLamp("timeout = '1min'"), 4, "Choose from \"10ms\" to \"5s\"."},
        {oneLamp("echo = 'yes'"), 4, "true or false"},
        {oneLamp({}, "address = 4294967297"), 8, "Choose from 1 to 99."},
        {oneLamp({}, "address = 13"), 8, "Not 13."},
        {oneLamp({}, "poll = '1ms'"), 8, "Too often."},
        {oneLamp({}, "poll = '0ms'"), 8, "poll cannot be"},
        {oneLamp({}, "readonly = true"), 8, "Did you mean \"read_only\"?"},
        {oneLamp({}, "ident = 1"), 8, "Unknown key \"ident\""},
        {oneLamp({}, "gain = nan"), 8, "must be a number"},
        {oneLamp({}, "gain = 1,5"), 8, "decimal point"},
        {oneLamp({}, "bulbs = 'one'"), 8, "a list of whole numbers"},
        {oneLamp({}, "bulbs = [1,\n5]"), 9, "Choose from 1 to 4."},
        {oneLamp({}, "label = 2024-01-01"), 8, "text in quotes"},
        {oneLamp({}, "size = '2x Big'\n" + second + "model = 'lamp'\naddress = 2"), 12,
         "address 2 on line, which light already uses"},
        {oneLamp({}, second + "model = 'fan'"), 1, "baud is 4800 for light and 19200 for other. Set them alike"},
        {oneLamp({}, second + "model = 'lamb'"), 10, "Unknown model \"lamb\". Did you mean \"lamp\"?"},
        {oneLamp({}, second), 8, "[devices.other] has no model. Write model = \"...\" with one of: lamp, fan."},
        {oneLamp({}, "[devices.LIGHT]\nlink = 'line'\nmodel = 'lamp'"), 8, "already used in line 5"},
        {oneLamp({}, "[links.two]\nkind = 'bus'\nport = 'com3'"), 10, "com3 is already the port of line (line 3)"},
        {oneLamp({}, "[histroy]"), 8, "Did you mean \"history\"?"},
        {oneLamp({}, "[history]\npath = \"C:\\data\""), 9, "single quotes"},
        {oneLamp({}, "[history]\npath = \"C:\\temp\""), 9, "single quotes"},
        {oneLamp({}, "[history]\nmax_age = '6m'"), 9, "max_age cannot be \"6min\""},
        {oneLamp({}, "[history]\nmax_size = '2'"), 9, "such as \"2GB\""},
        {oneLamp({}, "[[history]]"), 8, "must be a table"},
        {oneLamp().replace("'wire'", "'wired'"), 2, "Did you mean \"wire\"?"},
        {oneLamp().replace("'COM3'", "'bad'"), 3, "Bad port."},
        {oneLamp().replace("'COM3'", "' '"), 3, "has no port"},
        {oneLamp().replace("= 'line'", "= 'lien'"), 7, "Unknown link \"lien\". Did you mean \"line\"?"},
        {oneLamp().replace("'wire'", "'bus'").replace("'lamp'", "'fan'"), 7, "Put it on a link with kind = \"wire\"."},
        {oneLamp().replace("devices.light", "devices.'a.b'"), 5, "cannot be a name"},
        {oneLamp().replace("devices.light", "devices.a b"), 5, "Write a heading as"},
        {oneLamp({}, QString("a.").repeated(50'000) + "a = 1"), 8, "limit of 4096 characters"},
    };
    for (const auto& [text, line, message] : mistakes) {
        EXPECT_THAT(problemsIn(text), testing::AllOf(testing::StartsWith("s:" + std::to_string(line) + ": "),
                                                     HasSubstr(message), testing::Not(HasSubstr("\n"))));
    }
}

TEST(StationFile, AllProblemsComeAtOnce)
{
    EXPECT_THAT(problemsIn(oneLamp("baud = 1", "size = 'huge'\ncolour = 1")),
                testing::MatchesRegex("s:4: .*\ns:8: .*\ns:9: .*"));
}

TEST(StationFile, DevicesThatDisagreeShareALinkOnceItSaysHow)
{
    const StationFile station = stationIn(oneLamp("baud = 2400", "[devices.other]\nlink = 'line'\nmodel = 'fan'"));
    EXPECT_EQ(station.layout.links.at(0).options.get<std::int64_t>("baud"), 2400);
}

TEST(StationFile, ASymbolicLinkIsTheSamePort)
{
    const QTemporaryDir folder;
    ASSERT_TRUE(text::writeTextFile(folder.filePath("tty"), {}));
    ASSERT_TRUE(QFile::link(folder.filePath("tty"), folder.filePath("by-id")));
    const QString text = oneLamp({}, "[links.two]\nkind = 'bus'\nport = 'slcan:" + folder.filePath("by-id") + "'");
    EXPECT_THAT(problemsIn(QString(text).replace("COM3", folder.filePath("tty"))), HasSubstr("already the port of"));
}

TEST(StationFile, EmptyAndOversizedStationsAreRefused)
{
    EXPECT_THAT(problemsIn("# nothing"), HasSubstr("s: The station has no devices."));
    QString text = oneLamp();
    for (int device = 0; device < 512; ++device) {
        text += QString("[devices.d%1]\n").arg(device);
    }
    EXPECT_THAT(problemsIn(text), HasSubstr("more devices than the limit of 512"));
}

TEST(StationFile, TheHistoryLiesBesideTheFileAndSimulatedRunsHaveTheirOwn)
{
    const StationFile plain = stationIn(oneLamp());
    EXPECT_EQ(plain.historyFor(false).path, "/plant/coater.3.history");
    EXPECT_EQ(plain.historyFor(true).path, "/plant/coater.3.simulated.history");
    EXPECT_FALSE(plain.history.maxAge || plain.history.maxBytes || plain.history.simulated);
    EXPECT_TRUE(stationIn("simulated = true\n" + oneLamp()).history.simulated);

    const StationFile set =
        stationIn(oneLamp({}, "[history]\npath = 'v1.0/log'\nmax_age = '90d'\nmax_size = '1.5 GB'"));
    EXPECT_EQ(set.historyFor(false).path, "/plant/v1.0/log");
    EXPECT_EQ(set.historyFor(true).path, "/plant/v1.0/log.simulated");
    EXPECT_EQ(set.history.maxAge, 90 * 24h);
    EXPECT_EQ(set.history.maxBytes, 1'500'000'000);
    EXPECT_EQ(stationIn(oneLamp({}, "[history]\nmax_size = '2mib'")).history.maxBytes, 2'097'152);
}

TEST(StationFile, ADamagedFileGivesAStationOrAProblemWithinIt)
{
    const QString damage = "[]{}.,=#\"'\\\n -_+:0e9xT\u00e4\u2003\x01";
    EXPECT_TRUE(rc::check([&] {
        for (int round = 0; round < 10; ++round) {
            QString text = everyKey();
            for (int edits = *rc::gen::inRange(1, 4); edits > 0; --edits) {
                const auto anyUpTo = [](qsizetype end) {
                    return *rc::gen::resize(100, rc::gen::inRange<qsizetype>(0, end));
                };
                text.replace(anyUpTo(text.size()), anyUpTo(3), damage[anyUpTo(damage.size())]);
            }
            const auto station = parseStationFile(text, "s", inventedCatalogue());
            RC_ASSERT(
                (station ? station->layout.devices.size() == 1 : station.error().back().line <= text.count(u'\n') + 1));
        }
    }));
}

} // namespace
} // namespace app
