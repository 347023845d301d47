// Station files with the real catalogue: what has been released, and the stated limits.

#include "app/alarms/limit.h"
#include "app/station/station_file.h"
#include "app/text/text_file.h"
#include "devices/core/model.h"
#include "tests/paths.h"
#include "tests/printers.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace app {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;

QString formatOnePath()
{
    return tests::sourcePath("tests/app/station_file/data/format1_every_link.toml");
}

std::expected<StationFile, std::string> loadFromText(const QString& text)
{
    const QTemporaryDir folder;
    EXPECT_TRUE(text::writeTextFile(folder.filePath("s.toml"), text));
    const auto station = loadStationFile(folder.filePath("s.toml"));
    if (!station) {
        return std::unexpected(text::describe(station.error()).remove(folder.path() + u'/').toStdString());
    }
    return *station;
}

std::string refusalOf(const QString& text)
{
    const auto station = loadFromText(text);
    return station ? "" : station.error();
}

/// A heater on each of so many links, and limits on the first.
QString manyHeaters(int links, int limits)
{
    QString text;
    for (int number = 0; number < links; ++number) {
        text += QStringLiteral("[links.l%1]\nkind = 'modbus-rtu'\nport = 'COM%1'\n"
                               "[devices.d%1]\nmodel = 'thyro-p'\nlink = 'l%1'\n")
                    .arg(number);
    }
    for (int number = 0; number < limits; ++number) {
        text += QStringLiteral("[alarms.a%1]\nsignal = 'd0.temperature'\nabove = %1\n").arg(number);
    }
    return text;
}

TEST(StationFormat, AFileOfFormatOneKeepsItsMeaning)
{
    const auto station = loadStationFile(formatOnePath());
    ASSERT_TRUE(station) << text::describe(station.error()).toStdString();
    const devices::StationLayout& layout = station->layout;
    EXPECT_EQ(layout.name, "Coater 3");
    EXPECT_TRUE(station->warnings.empty());
    QStringList wiring;
    for (const devices::Device& device : layout.devices) {
        const devices::LinkConfig& link = layout.links.at(device.config.link);
        wiring << QStringList{device.config.name, device.config.model->key(), QString::number(device.config.address),
                              link.kind->key(), link.port}
                      .join(u' ');
    }
    EXPECT_THAT(wiring,
                ElementsAre("plasma truplasma-bipolar-4000 3 serial /dev/ttyUSB0",
                            "heater thyro-p 100 modbus-rtu /dev/ttyUSB1", "hv iseg-ehq 2 can socketcan:can0",
                            "rf seren-rf 63 devicenet slcan:/dev/ttyACM0", "cryo coolvac 7 profibus /dev/ttyUSB2",
                            "lock coolvac 1 modbus-tcp tcp://localhost:1502"));
    EXPECT_EQ(layout.links[0].options.get<std::int64_t>("baud"), 57600);
    EXPECT_FALSE(layout.links[0].options.get<bool>("rts"));
    EXPECT_EQ(layout.links[1].options.get<QString>("parity"), "even");
    EXPECT_EQ(layout.links[4].options.get<devices::Duration>("packet_rate"), 512ms);
    EXPECT_EQ(layout.devices[0].config.poll, 150ms);
    EXPECT_TRUE(layout.devices[1].config.readOnly);
    EXPECT_TRUE(layout.findSignal(u"hv.ch7.voltage") && !layout.findSignal(u"hv.ch8.voltage"));
    EXPECT_TRUE(station->history.path.endsWith("/data/data/coater3.history"));
    EXPECT_EQ(station->history.maxAge, 90 * 24h);
    EXPECT_EQ(station->history.maxBytes, 2'000'000'000);

    ASSERT_EQ(station->alarms.limits.size(), 3U);
    const alarms::Limit water = alarms::checkLimit(station->alarms.limits[0], layout).value();
    EXPECT_EQ(std::tuple(water.above, water.hysteresis, water.delay, water.severity),
              std::tuple(35.0, 2.0, 10s, devices::Severity::Warning));
    EXPECT_EQ(alarms::checkLimit(station->alarms.limits[1], layout)->below, 0.5);
    EXPECT_EQ(alarms::checkLimit(station->alarms.limits[2], layout)->condition, "is off");
}

TEST(StationFormat, ALaterFormatIsRefusedWithThatAlone)
{
    EXPECT_EQ(refusalOf("format = 1\n" + manyHeaters(1, 0)), "");
    EXPECT_EQ(refusalOf("robots = 3\nformat = 2\n" + manyHeaters(1, 0)),
              "s.toml:2: The file has format 2, and this version of Chamberlain reads format 1. Use a newer version.");
    EXPECT_EQ(refusalOf("format = 0\n" + manyHeaters(1, 0)), "s.toml:1: There is no format 0. Remove the line.");
}

TEST(StationLimits, AFileAtTheLimitsIsReadAndOneBeyondIsRefused)
{
    const auto full = loadFromText(manyHeaters(64, 1000) + u'#' + QString(4095, u'x'));
    ASSERT_TRUE(full) << full.error();
    EXPECT_EQ(full->layout.devices.size(), 64U);
    EXPECT_EQ(full->alarms.limits.size(), 1000U);

    EXPECT_THAT(refusalOf(manyHeaters(65, 0)), HasSubstr("more links than the limit of 64"));
    EXPECT_THAT(refusalOf(manyHeaters(1, 1001)), HasSubstr("more alarms than the limit of 1000"));
    EXPECT_THAT(refusalOf(manyHeaters(1, 0) + QString(4097, u'#')), HasSubstr("limit of 4096 characters"));
    EXPECT_THAT(refusalOf(manyHeaters(1, 0) + QString(1 << 20, u'\n')), HasSubstr("1 MiB"));
}

} // namespace
} // namespace app
