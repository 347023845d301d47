#include "app/station/output_memory.h"
#include "app/station/station_file.h"
#include "tests/paths.h"

#include <QTemporaryDir>

#include <gtest/gtest.h>

namespace {

using namespace devices;

class RememberedOutputs : public testing::Test {
protected:
    void report(app::OutputMemory& memory, bool ours) const
    {
        memory.deliver({.deviceStatus = {{.device = part.device, .outputs = {{}, {OutputState::On, ours}}}}});
    }

    void leaveOn() const
    {
        app::OutputMemory memory(layout, clock, folder.path());
        report(memory, true);
    }

    std::vector<PartId> recalled() const { return app::OutputMemory(layout, clock, folder.path()).oursOn(link); }

    StationLayout layout = app::loadStationFile(tests::sourcePath("resources/demo.toml")).value().layout;
    const PartId part = layout.findParts(u"plasma.out2").at(0);
    const std::size_t link = layout.devices[part.device].config.link;
    ManualClock clock;
    QTemporaryDir folder;
};

TEST_F(RememberedOutputs, OneThatWasLeftOnIsKnownAfterEveryRestartUntilItIsSeenOff)
{
    leaveOn();
    EXPECT_EQ(recalled(), std::vector{part});
    EXPECT_EQ(recalled(), std::vector{part});
    {
        app::OutputMemory memory(layout, clock, folder.path());
        report(memory, false);
    }
    EXPECT_TRUE(recalled().empty());
    EXPECT_TRUE(QDir(folder.path()).isEmpty());
}

TEST_F(RememberedOutputs, TheyGoByTheEquipmentsPlaceAndNotItsName)
{
    leaveOn();
    layout.devices[part.device].config.name = "renamed";
    EXPECT_EQ(recalled(), std::vector{part});
    ++layout.devices[part.device].config.address;
    EXPECT_TRUE(recalled().empty());
}

TEST_F(RememberedOutputs, ALockThatAPowerCutHasLeftEmptyHidesNone)
{
    leaveOn();
    QFile lock(QDir(folder.path()).entryInfoList({"*.on"}).at(0).filePath() + ".lock");
    ASSERT_TRUE(lock.open(QIODevice::WriteOnly));
    EXPECT_EQ(recalled(), std::vector{part});
}

TEST_F(RememberedOutputs, ThoseOfAProgramThatStillRunsAreNotTakenOver)
{
    leaveOn();
    const app::OutputMemory running(layout, clock, folder.path());
    EXPECT_TRUE(recalled().empty());
}

} // namespace
