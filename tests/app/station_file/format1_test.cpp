#include "app/station/station_file.h"
#include "devices/core/model.h"
#include "tests/paths.h"
#include "tests/printers.h"

#include <QStringList>

#include <gmock/gmock.h>

namespace tests {
namespace {

TEST(StationFormat1, ReadsAsItDidInTheFirstVersion)
{
    using namespace std::chrono_literals;
    const auto file = app::loadStationFile(sourcePath("tests/app/station_file/data/format1.toml"));
    ASSERT_TRUE(file) << app::text::describe(file.error()).toStdString();
    EXPECT_THAT(file->warnings, testing::IsEmpty());
    const devices::StationLayout& layout = file->layout;
    QStringList found;
    for (const devices::Device& device : layout.devices) {
        const devices::LinkConfig& link = layout.links[device.config.link];
        found << QStringList{device.config.name, device.config.model->key(), QString::number(device.config.address),
                             link.kind->key(), link.port}
                     .join(u' ');
    }
    ASSERT_THAT(found,
                testing::ElementsAre(
                    "plasma truplasma-bipolar-4000 1 serial /dev/ttyUSB0", "heater thyro-p 100 modbus-rtu /dev/ttyUSB1",
                    "bakeout thyro-p 1 modbus-tcp tcp://192.0.2.1:502", "hv iseg-ehq 2 can socketcan:can0",
                    "rf seren-rf 63 devicenet slcan:/dev/ttyACM0", "cryo coolvac 7 profibus /dev/ttyUSB2"));
    EXPECT_EQ(layout.name, "Coater 3");
    EXPECT_EQ(layout.devices[0].config.poll, 200ms);
    EXPECT_TRUE(layout.devices[2].config.readOnly);
    EXPECT_EQ(layout.links[1].options.get<devices::Duration>("timeout"), 200ms);
    for (const char* name :
         {"plasma.out2.power", "heater.l1.power", "hv.ch0.voltage", "rf.forward_power", "cryo.pump2.t1"}) {
        EXPECT_TRUE(layout.findSignal(QString(name))) << name;
    }
    EXPECT_TRUE(file->history.path.endsWith("/data/data/coater3.history"));
    EXPECT_EQ(file->history.maxAge, std::chrono::days(90));
    EXPECT_EQ(file->history.maxBytes, 2'000'000'000);
    ASSERT_EQ(file->alarms.limits.size(), 1U);
    EXPECT_EQ(file->alarms.limits[0].name, "warm_water");
}

} // namespace
} // namespace tests
