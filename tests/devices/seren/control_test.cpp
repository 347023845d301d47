#include "tests/devices/seren/generator_rig.h"

#include <rapidcheck.h>

namespace {

using namespace devices;
using namespace tests;
using testing::HasSubstr;

class SerenInEachSet : public testing::TestWithParam<int> {};
INSTANTIATE_TEST_SUITE_P(Sets, SerenInEachSet, testing::Values(1, 2, 3), testing::PrintToStringParamName());

TEST_P(SerenInEachSet, ConnectingToAGeneratorAt300WChangesNothing)
{
    GeneratorRig rig(GetParam(), 300);
    const QByteArray report = GeneratorRig(GetParam(), 300, "rf.silent").generator().report();
    rig.runFor(15s);
    EXPECT_EQ(rig.value("rf.forward_power"), 300);
    EXPECT_EQ(rig.value("rf.output_on"), 1);
    EXPECT_EQ(rig.value("rf.assembly_set"), GetParam());
    EXPECT_EQ(rig.quality("rf.power_setpoint"), GetParam() == 2 ? Quality::Good : Quality::NotReadable);
    rig.link().shutDown("test");
    rig.runFor(15s);
    EXPECT_EQ(rig.generator().report(), report);
    EXPECT_EQ(rig.node().commandCount() + rig.node().timeouts(), 0);
    EXPECT_EQ(std::ranges::any_of(rig.sent, [](const auto& each) { return each.frame.id == 0x5FD; }), GetParam() != 1);
}

TEST_P(SerenInEachSet, TakingControlOfARunningGeneratorChangesNothing)
{
    GeneratorRig rig(GetParam(), 300);
    const QByteArray settings = rig.generator().settings();
    std::map<QString, double> entered;
    if (GetParam() != 2) {
        EXPECT_THAT(refusal(rig.take("rf")), HasSubstr("does not report the set point"));
        EXPECT_EQ(rig.node().commandCount(), 0);
        entered = {{"power_setpoint", 300}};
    }
    EXPECT_EQ(rig.awaitAt(300, rig.startTake("rf", entered)).reason, "");
    EXPECT_EQ(rig.control("rf"), Control::Held);
    EXPECT_EQ(rig.value("rf.power_setpoint"), 300);
    EXPECT_EQ(rig.generator().settings(), settings);
}

TEST_P(SerenInEachSet, ReleaseQuitAndAFrozenWindowSwitchOff)
{
    GeneratorRig rig(GetParam());
    EXPECT_THAT(refusal(rig.run("rf.on")), HasSubstr("Take control"));
    rig.switchOnAt(450);
    EXPECT_EQ(rig.read("rf.forward_power"), 450);
    EXPECT_TRUE(rig.release("rf").confirmed());
    EXPECT_FALSE(rig.generator().rfOn() || rig.node().allocated());
    const int commands = rig.node().commandCount();
    EXPECT_EQ(rig.read("rf.output_on"), 0);
    rig.runFor(5s);
    EXPECT_EQ(rig.node().commandCount(), commands);

    rig.switchOnAt(450);
    rig.mainThreadAlive = false;
    rig.runFor(29s);
    EXPECT_TRUE(rig.generator().rfOn());
    rig.runFor(2s);
    EXPECT_FALSE(rig.generator().rfOn());
    rig.mainThreadAlive = true;

    rig.switchOnAt(450);
    rig.link().shutDown("test");
    ASSERT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }, 1s));
    EXPECT_FALSE(rig.generator().rfOn() || rig.node().allocated());
}

TEST_P(SerenInEachSet, SwitchOffOvertakesEverythingAndCancelsASwitchOn)
{
    GeneratorRig rig(GetParam());
    rig.switchOnAt(100);
    for (int watts = 101; watts < 120; ++watts) {
        rig.startSet("rf.power_setpoint", watts);
    }
    const RequestId on = rig.startRun("rf.on");
    rig.runFor(70ms);
    const RequestId off = rig.startRun("rf.off");
    EXPECT_TRUE(rig.runUntil([&] { return !rig.generator().rfOn(); }, 65ms));
    EXPECT_FALSE(rig.runUntil([&] { return rig.generator().rfOn(); }, 5s));
    EXPECT_TRUE(rig.await(off).confirmed());
    EXPECT_THAT(refusal(rig.await(on)), HasSubstr("overruled"));
    EXPECT_EQ(rig.value("rf.power_setpoint"), 119);
}

TEST_P(SerenInEachSet, SwitchOffWhileTakingHolds)
{
    for (Duration delay = 0ms; delay < 150ms; delay += 13ms) {
        GeneratorRig rig(GetParam(), 300);
        rig.startTake("rf", {{"power_setpoint", 300}});
        rig.runFor(delay);
        EXPECT_EQ(rig.run("rf.off").reason, "");
        EXPECT_FALSE(rig.runUntil([&] { return rig.generator().rfOn(); }, 500ms)) << delay.count();
    }
}

TEST_P(SerenInEachSet, RfStaysOffAfterAnInterlockOrARestart)
{
    GeneratorRig rig(GetParam());
    rig.switchOnAt(300);
    rig.setFault("rf.interlock_open");
    rig.runFor(300ms);
    EXPECT_THAT(rig.alarms(), HasSubstr("interlock is open"));
    EXPECT_THAT(refusal(rig.run("rf.on")), HasSubstr("interlock is open"));
    rig.setFault("rf.interlock_open", false);
    EXPECT_TRUE(rig.awaitAt(0, rig.startSet("rf.power_setpoint", 200)).confirmed());
    EXPECT_EQ(rig.alarms(), "");

    ASSERT_TRUE(rig.run("rf.on").confirmed());
    rig.setFault("rf.restart");
    const RequestId write = rig.startSet("rf.power_setpoint", 250);
    EXPECT_FALSE(rig.runUntil([&] { return rig.generator().rfOn(); }, 5s));
    EXPECT_FALSE(rig.await(write).confirmed());
    EXPECT_EQ(rig.control("rf"), Control::Watching);
}

TEST_P(SerenInEachSet, ATakeDisablesTrippedRfEvenIfItsPollIsLost)
{
    GeneratorRig rig(GetParam());
    rig.switchOnAt(300);
    rig.unplug();
    rig.runFor(1s);
    rig.setFault("rf.overtemperature");
    rig.plug();
    ASSERT_TRUE(rig.runUntil([&] { return rig.value("rf.temperature_ok") == 0; }, 20s));
    int toLose = 1;
    rig.intercept = [&toLose](const CanRig::Frame& frame) { // The last fragment of a poll without IGNORE.
        return frame.id == 0x5FD && (frame.data[0] & 0x80) != 0 && (frame.data.back() & 1) == 0 && toLose-- > 0;
    };
    ASSERT_TRUE(rig.take("rf").confirmed());
    rig.runFor(200ms);
    rig.setFault("rf.overtemperature", false);
    EXPECT_FALSE(rig.runUntil([&] { return rig.generator().rfOn(); }, 2s));
}

TEST_P(SerenInEachSet, RfThatWentOffDuringASilenceStaysOff)
{
    GeneratorRig rig(GetParam());
    rig.switchOnAt(300);
    rig.setFault("rf.silent");
    rig.runFor(200ms);
    rig.generator().disableRf();
    rig.setFault("rf.silent", false);
    EXPECT_FALSE(rig.runUntil([&] { return rig.generator().rfOn(); }, 3s));
    EXPECT_EQ(rig.control("rf"), Control::Held);
}

TEST_P(SerenInEachSet, ALostFrameEndsNeitherControlNorThePower)
{
    GeneratorRig rig(GetParam());
    rig.switchOnAt(300);
    rig.setFault("rf.silent");
    rig.runFor(1500ms);
    EXPECT_EQ(rig.quality("rf.forward_power"), Quality::NoAnswer);
    rig.setFault("rf.silent", false);
    EXPECT_TRUE(rig.awaitAt(300, rig.startSet("rf.power_setpoint", 300)).confirmed());
    EXPECT_EQ(rig.value("rf.interlock_ok"), 1);
}

TEST_P(SerenInEachSet, PollsKeepTheirDistanceAndRfNeedsAnOrderWhateverHappens)
{
    const int set = GetParam();
    GeneratorRig rig(set);
    rig.start(0, BoostSignals{{rig.id("rf.forward_power").index}});
    rig.startTake("rf");
    std::vector<RequestId> requests;
    bool ordered = false;
    int lose = 0;
    rig.intercept = [&](const CanRig::Frame&) { return --lose == 0; };
    EXPECT_TRUE(rc::check([&] {
        for (int step = 0; step < 6; ++step) {
            switch (*rc::gen::resize(100, rc::gen::inRange(0, 9))) {
            case 0:
                requests.push_back(rig.startTake("rf"));
                break;
            case 1:
                requests.push_back(rig.startRelease("rf"));
                break;
            case 2:
                requests.push_back(rig.startSet("rf.power_range", *rc::gen::element(0, 1)));
                break;
            case 3:
                requests.push_back(rig.startSet("rf.power_setpoint", *rc::gen::inRange(1, 50)));
                break;
            case 4:
                lose = *rc::gen::inRange(1, 12);
                break;
            case 5:
                if (rig.run("rf.off").confirmed()) {
                    ordered = false;
                }
                break;
            case 6:
                ordered = true;
                requests.push_back(rig.startRun("rf.on"));
                break;
            default:
                rig.runFor(*rc::gen::resize(100, rc::gen::inRange(0, 300)) * 1ms);
            }
            RC_ASSERT(ordered || !rig.generator().rfOn());
            RC_ASSERT(rig.generator().forwardPower() < 50);
        }
    }));
    rig.runFor(10s);
    EXPECT_TRUE(std::ranges::all_of(requests, [&](RequestId id) { return rig.resultOf(id).has_value(); }));
    EXPECT_GT(rig.node().commandCount(), 20);
    EXPECT_EQ(rig.node().timeouts(), 0);
}

TEST_P(SerenInEachSet, ChangingTheSetLeavesThePowerAlone)
{
    GeneratorRig rig(GetParam(), 300);
    const int next = GetParam() % 3 + 1;
    EXPECT_TRUE(rig.awaitAt(300, rig.startSet("rf.assembly_set", next)).confirmed());
    EXPECT_EQ(rig.node().assemblySet(), next);
    EXPECT_EQ(rig.read("rf.forward_power"), 300);
    EXPECT_EQ(rig.node().commandCount(), 0);
    ASSERT_TRUE(rig.take("rf", {{"power_setpoint", 300}}).confirmed());
    EXPECT_THAT(refusal(rig.set("rf.assembly_set", GetParam())), HasSubstr("Release control first"));
}

TEST(SerenControl, Set1ThatCannotBeReadShowsItsIdentityAndOffersSet2)
{
    GeneratorRig rig(1, 300, "rf.old_firmware");
    EXPECT_EQ(rig.value("rf.rated_power"), 5000);
    EXPECT_EQ(rig.quality("rf.forward_power"), Quality::NotReadable);
    EXPECT_THAT(refusal(rig.take("rf")), HasSubstr("Change to assembly set 2"));
    EXPECT_THAT(refusal(rig.set("rf.assembly_set", 3)), HasSubstr("does not accept this value"));
    EXPECT_TRUE(rig.awaitAt(300, rig.startSet("rf.assembly_set", 2)).confirmed());
    EXPECT_EQ(rig.value("rf.forward_power"), 300);
    EXPECT_EQ(rig.alarms(), "");
}

TEST(SerenControl, TheFrontPanelEndsControlAndTakingItBackKeepsThePower)
{
    GeneratorRig rig;
    rig.switchOnAt(300);
    rig.setFault("rf.front_panel");
    rig.runFor(200ms);
    EXPECT_EQ(rig.control("rf"), Control::Watching);
    EXPECT_TRUE(rig.awaitAt(300, rig.startTake("rf")).confirmed());
    EXPECT_EQ(rig.value("rf.control_mode"), 2);
    EXPECT_TRUE(rig.set("rf.control_mode", 0).confirmed());
    EXPECT_EQ(rig.control("rf"), Control::Watching);
}

TEST(SerenControl, InvalidValuesAreNoBaseForAWriteButAllowASwitchOff)
{
    GeneratorRig rig;
    rig.switchOnAt(300);
    rig.setFault("rf.invalid_values");
    EXPECT_THAT(refusal(rig.awaitAt(300, rig.startSet("rf.power_setpoint", 100))), HasSubstr("no valid response"));
    EXPECT_EQ(rig.quality("rf.forward_power"), Quality::Invalid);
    EXPECT_EQ(rig.run("rf.off").outcome, Outcome::Unknown);
    EXPECT_FALSE(rig.generator().rfOn());
}

TEST(SerenControl, ASwitchOnThatIsLostIsNotRepeated)
{
    GeneratorRig rig;
    ASSERT_TRUE(rig.take("rf").confirmed());
    ASSERT_TRUE(rig.set("rf.power_setpoint", 300).confirmed());
    int switchOns = 0;
    rig.intercept = [&](const CanRig::Frame& frame) {
        const bool on = frame.id == 0x5FD && frame.data[0] == 0x46 && (frame.data[7] & 1) != 0;
        switchOns += on ? 1 : 0;
        return on;
    };
    EXPECT_EQ(rig.awaitAt(0, rig.startRun("rf.on")).outcome, Outcome::Unknown);
    EXPECT_EQ(switchOns, 1);
}

} // namespace
