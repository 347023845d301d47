// A running power supply behind a gateway, with its real driver.

#include "devices/truplasma/model.h"
#include "tests/devices/profibus/bus_rig.h"

namespace tests::profibus {
namespace {

class SupplyRig : public SerialRig {
public:
    SupplyRig()
        : SerialRig(gatewayLayout({{"plasma",
                                    &truplasma::model(),
                                    1,
                                    {{{"input_register", std::int64_t{0}},
                                      {"output_register", std::int64_t{0}},
                                      {"modules", std::vector<std::int64_t>{1, 2, 4, 6, 12, 14, 16, 20, 22, 65, 66, 68,
                                                                            70, 76, 78, 80, 84, 86}}}}}}))
    {
    }

    simulation::SimulatedSlave& slave() { return dynamic_cast<simulation::SimulatedSlave&>(simulator()); }
    OutputState output() const { return view().deviceStatus(0).output(0).state; }
    bool hasWritten() const
    {
        return std::ranges::any_of(sent, [](const Sent& frame) { return frame.bytes[1] == 0x10; });
    }
    /// Has a PLC switch the supply on before we connect. If it goes, it leaves its last image, as a killed run would.
    void findRunning(bool plcStays)
    {
        unplug();
        setFault("plasma.plc");
        for (int step = 0; step < 100; ++step) {
            runFor(100ms);
        }
        setFault("plasma.gateway_holds");
        setFault("plasma.plc", plcStays);
        plug();
        ASSERT_TRUE(runUntil([this] { return output() == OutputState::On; }));
    }
};

TEST(ProfibusSupply, APlcsPlasmaBurnsOnWhileAnEngineerConnectsWatchesAndLeaves)
{
    SupplyRig rig;
    rig.findRunning(true);
    EXPECT_THAT(rig.take("plasma.out1").reason.toStdString(), testing::HasSubstr("Someone else"));
    rig.runFor(10s);
    EXPECT_EQ(rig.output(), OutputState::On);
    rig.link().shutDown("test");
    ASSERT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }));
    EXPECT_FALSE(rig.hasWritten());
}

TEST(ProfibusSupply, APlasmaThatAKilledRunLeftInTheGatewayIsSwitchedOff)
{
    SupplyRig rig;
    rig.findRunning(false);
    rig.link().recallOutput({0, 0});
    rig.runFor(5s);
    EXPECT_EQ(rig.output(), OutputState::On);
    EXPECT_FALSE(rig.hasWritten());
    const Result off = rig.run("plasma.out1.off");
    EXPECT_TRUE(off.confirmed()) << off.reason.toStdString();
    rig.runFor(5s);
    EXPECT_EQ(rig.output(), OutputState::Off);
    EXPECT_EQ(rig.slave().heldOutputs()[0], 0);
    EXPECT_EQ(rig.alarms(), "");
}

} // namespace
} // namespace tests::profibus
