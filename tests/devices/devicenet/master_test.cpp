// The master is tested with the one model that uses it.

#include "devices/seren/model.h"
#include "devices/seren/simulator/generator_node.h"
#include "tests/support/can/can_rig.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace {

using namespace devices;
using namespace tests;
using testing::HasSubstr;
using testing::IsEmpty;

StationLayout busWith(std::initializer_list<int> addresses, Options options = {})
{
    std::vector<DeviceSpec> specs;
    for (const int address : addresses) {
        specs.push_back({specs.empty() ? QString("rf") : QString("rf%1").arg(address), &seren::model(), address});
    }
    return oneLinkLayout(links::devicenet::link(), specs, std::move(options), "slcan:/dev/rig");
}

struct BusRig : CanRig {
    explicit BusRig(StationLayout station = busWith({63})) : CanRig(std::move(station)) {}

    seren::GeneratorNode& node(std::size_t device = 0)
    {
        return dynamic_cast<seren::GeneratorNode&>(simulator(device));
    }
    bool runUntilValues()
    {
        return runUntil([this] { return value("rf.forward_power").has_value(); });
    }

    /// Both directions, in their order.
    std::string dialogue() const
    {
        std::vector<Sent> all;
        std::ranges::merge(received, sent, std::back_inserter(all), {}, &Sent::time, &Sent::time);
        std::string text;
        for (const Sent& each : all) {
            text += textOf(each.frame) + '\n';
        }
        return text;
    }
};

TEST(DeviceNetMaster, SpeaksTheManualsExamplesWithALiteralSlave)
{
    const std::map<std::string, std::vector<const char*>> script{
        {"5FE 01 4B 03 01 03 01", {"5FB 01 CB 00"}},
        {"5FC 01 0E 01 01 01", {"5FB 01 8E B2 03"}},
        {"5FC 01 0E 01 01 02", {"5FB 01 8E 20 00"}},
        {"5FC 01 0E 01 01 03", {"5FB 01 8E CA 00"}},
        {"5FC 01 0E 01 01 04", {"5FB 01 8E 03 05"}},
        {"5FC 01 0E 01 01 06", {"5FB 01 8E CA D2 1E 00"}},
        {"5FC 01 0E 01 01 07", {"5FB 81 00 8E 10 53 65 72 65"}},
        {"5FC 81 C0 00", {"5FB 81 41 6E 20 49 50 53 20"}},
        {"5FC 81 C1 00", {"5FB 81 82 4C 36 30 31 20 20"}},
        {"5FC 01 0E 05 02 07", {"5FB 01 8E 24 00"}},
        {"5FC 01 0E 05 02 08", {"5FB 01 8E 1E 00"}},
        {"5FC 01 10 05 02 09 00 04", {"5FB 01 90 00 04"}},
        {"5FD 84 00 01",
         {"3FF 00 F8 34 00 00 00 00 00", "3FF 41 00 00 00 00 00 00 00", "3FF 42 00 00 00 00 00 00 00",
          "3FF 43 00 00 09 00 00 00 17", "3FF 44 05 00 2C 01 0C 00 F0", "3FF 85 00"}},
    };
    BusRig rig;
    rig.intercept = [&](const CanRig::Frame& frame) {
        if (const auto line = script.find(textOf(frame)); line != script.end()) {
            for (const char* reply : line->second) {
                rig.inject(canFrame(reply));
            }
        }
        return true;
    };
    ASSERT_TRUE(rig.runUntilValues()) << rig.dialogue();
    EXPECT_THAT(rig.dialogue(), HasSubstr("5FC 81 C2 00\n"));
    EXPECT_EQ(rig.value("rf.forward_power"), 300);
    EXPECT_EQ(rig.value("rf.reflected_power"), 12);
    EXPECT_EQ(rig.value("rf.dc_bias"), 240);
    EXPECT_EQ(rig.value("rf.frequency"), 13560);
    EXPECT_EQ(rig.value("rf.assembly_set"), 3);
    EXPECT_EQ(rig.value("rf.rated_power"), 600);
    EXPECT_EQ(rig.samplesOf("rf.serial_number").back().text, "L601-0042");
    EXPECT_EQ(rig.samplesOf("rf.product_name").back().text, "Seren IPS L601");
}

TEST(DeviceNetMaster, SelectsAnAssemblySetByteForByte)
{
    BusRig rig;
    rig.setFault("rf.assembly_set_1");
    ASSERT_TRUE(rig.runUntil([&] { return rig.presence("rf") == Presence::Online; }));
    ASSERT_TRUE(rig.set("rf.assembly_set", 2).confirmed());
    rig.runFor(100ms);
    EXPECT_THAT(rig.dialogue(),
                HasSubstr("5FE 01 4B 03 01 03 01\n5FB 01 CB 00\n5FC 01 0E 01 01 01\n5FB 01 8E B2 03\n"));
    EXPECT_THAT(
        rig.dialogue(),
        HasSubstr("5FC 81 00 10 05 02 10 20 04\n5FB 81 C0 00\n5FC 81 81 24 66 30 03\n5FB 81 C1 00\n5FB 01 90\n"));
    EXPECT_THAT(rig.dialogue(), HasSubstr("5FC 01 10 05 02 09 00 04\n5FB 01 90 00 04\n"));
}

TEST(DeviceNetMaster, ChecksItsMacIdTwiceAndThenDefendsIt)
{
    BusRig rig;
    ASSERT_TRUE(rig.runUntilValues());
    EXPECT_THAT(textOf(rig.sent[0].frame), testing::MatchesRegex("40F 00 00 00( ..){4}"));
    EXPECT_EQ(rig.sent[1].frame, rig.sent[0].frame);
    EXPECT_GE(rig.sent[1].time - rig.sent[0].time, 1s);
    EXPECT_GE(rig.sent[2].time - rig.sent[1].time, 1s);

    rig.inject(canFrame("40F 00 01 00 01 02 03 04"));
    rig.runFor(1s);
    EXPECT_THAT(rig.dialogue(), HasSubstr("40F 80 00 00"));
    EXPECT_EQ(rig.alarms(), "");
}

TEST(DeviceNetMaster, StaysSilentAfterADuplicateMacId)
{
    for (const auto& [frame, delay] : {std::pair("40F 00 01 00 01 02 03 04", 1500ms),
                                       {"40F 80 01 00 01 02 03 04", 500ms},
                                       {"40F 80 01 00 01 02 03 04", 3050ms}}) {
        BusRig rig;
        rig.inject(canFrame(frame), delay);
        rig.runFor(delay + 1ms);
        rig.sent.clear();
        rig.runFor(20s);
        EXPECT_THAT(rig.sent, IsEmpty());
        EXPECT_THAT(rig.alarms(), HasSubstr("has MAC ID 1"));
    }
}

TEST(DeviceNetMaster, KeepsBothConnectionsAliveBesideASilentSlave)
{
    StationLayout layout = busWith({63, 5, 6});
    layout.devices[0].config.poll = 1min;
    BusRig rig(std::move(layout));
    rig.setFault("rf6.assembly_set_1");
    rig.runFor(3s);
    rig.setFault("rf5.silent");
    rig.runFor(1min);
    EXPECT_EQ(rig.node(0).timeouts() + rig.node(2).timeouts(), 0);
    EXPECT_EQ(rig.presence("rf5"), Presence::Lost);
    EXPECT_EQ(rig.read("rf.forward_power"), 0);
    EXPECT_EQ(rig.read("rf6.forward_power"), 0);
    rig.setFault("rf5.silent", false);
    EXPECT_TRUE(rig.runUntil([&] { return rig.value("rf5.forward_power").has_value(); }));
    EXPECT_EQ(rig.alarms(), "");
}

TEST(DeviceNetMaster, RecoversFromEveryKindOfLossWithoutControl)
{
    const auto silence = [](Duration time) {
        return [time](BusRig& rig) {
            rig.setFault("rf.silent");
            rig.runFor(time);
            rig.setFault("rf.silent", false);
        };
    };
    const std::vector<std::function<void(BusRig&)>> losses{
        [](BusRig& rig) { rig.setFault("rf.restart"); },
        [](BusRig& rig) { rig.setFault("rf.connection_timeout"); },
        silence(3500ms),
        silence(6s),
        silence(15s),
        [](BusRig& rig) {
            rig.unplug();
            rig.plug();
        },
        [](BusRig& rig) {
            rig.setFault("bus_off");
            rig.runFor(1s);
            rig.setFault("bus_off", false);
        },
    };
    for (const auto& loss : losses) {
        SCOPED_TRACE(&loss - losses.data());
        BusRig rig;
        ASSERT_TRUE(rig.runUntilValues());
        ASSERT_TRUE(rig.take("rf").confirmed());
        loss(rig);
        rig.runFor(5s);
        EXPECT_EQ(rig.control("rf"), Control::Watching);
        EXPECT_EQ(rig.read("rf.forward_power"), 0);
        EXPECT_EQ(rig.value("rf.rated_power"), 5000);
        EXPECT_EQ(rig.alarms(), "");
    }
}

TEST(DeviceNetMaster, LeavesAnotherMastersSlaveAloneUntilItIsFree)
{
    BusRig rig;
    rig.setFault("rf.other_master");
    rig.runFor(30s);
    EXPECT_EQ(rig.sent.size(), 3U) << "two checks and one allocation";
    EXPECT_THAT(rig.alarms(), HasSubstr("Another master owns rf"));
    EXPECT_THAT(rig.take("rf").reason.toStdString(), HasSubstr("Another master owns rf"));
    EXPECT_EQ(rig.read("rf.forward_power"), std::nullopt);
    rig.setFault("rf.other_master", false);
    rig.runFor(9s);
    EXPECT_EQ(rig.sent.size(), 3U);
    EXPECT_TRUE(rig.runUntilValues());
    EXPECT_EQ(rig.alarms(), "");
}

TEST(DeviceNetMaster, ListensWithoutSendingAFrame)
{
    for (const char* set : {"rf.assembly_set_1", "rf.dual_level", "rf.assembly_set_3"}) {
        BusRig rig(busWith({63}, {{{"listen_only", true}}}));
        rig.setFault(set);
        rig.node().generator().runAt(300);
        EXPECT_EQ(rig.read("rf.forward_power"), 300) << set;
        rig.inject(canFrame("40F 00 01 00 01 02 03 04"));
        rig.runFor(1s);
        EXPECT_EQ(rig.value("rf.power_setpoint"), 300) << set;
        EXPECT_EQ(rig.take("rf").outcome, Outcome::Refused);
        rig.setFault("rf.silent");
        for (int poll = 0; poll < 4; ++poll) {
            rig.inject(canFrame("5FD 2C 01 00 00 01"));
            rig.runFor(poll == 0 ? 100ms : 1100ms);
        }
        EXPECT_EQ(rig.presence("rf"), Presence::Lost);
        rig.link().shutDown("test");
        rig.runFor(1s);
        EXPECT_THAT(rig.sent, IsEmpty());
    }
}

TEST(DeviceNetMaster, ReleasesAWatchedSlaveAtTheEnd)
{
    for (Duration time = 1990ms; time < 2030ms; time += 700us) {
        BusRig rig;
        rig.runFor(time);
        rig.link().shutDown("test");
        ASSERT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }, 1s));
        rig.runFor(10ms);
        EXPECT_FALSE(rig.node().allocated()) << rig.dialogue();
    }
}

TEST(DeviceNetMaster, ReleasesANodeOfAnotherVendorWithoutPollingIt)
{
    BusRig rig;
    rig.intercept = [&](const CanRig::Frame& frame) {
        EXPECT_NE(frame.id, 0x5FD);
        const bool vendor = textOf(frame) == "5FC 01 0E 01 01 01";
        if (vendor) {
            rig.inject(canFrame("5FB 01 8E 01 00"));
        }
        return vendor;
    };
    rig.runFor(20s);
    EXPECT_THAT(rig.alarms(), HasSubstr("no Seren generator"));
    EXPECT_FALSE(rig.node().allocated());
}

TEST(DeviceNetMaster, AReadEndsEvenIfTheConnectionNeverComesUp)
{
    for (const char* unheard : {"5FC 01 0E 01 01 03", "5FC 01 10 05 02 09 00 04"}) {
        BusRig rig;
        rig.intercept = [unheard](const CanRig::Frame& frame) { return textOf(frame) == unheard; };
        EXPECT_EQ(rig.read("rf.forward_power"), std::nullopt);
        rig.intercept = nullptr;
        EXPECT_TRUE(rig.runUntilValues());
    }
}

TEST(DeviceNetMaster, ALateResponseNeverAnswersAnotherRequest)
{
    BusRig rig;
    rig.setFault("late_replies");
    rig.runFor(10s);
    rig.setFault("late_replies", false);
    rig.runFor(5s);
    EXPECT_EQ(rig.read("rf.forward_power"), 0);
    EXPECT_EQ(rig.value("rf.product_code"), 106);
    EXPECT_EQ(rig.value("rf.device_type"), 32);
    EXPECT_GT(rig.view().linkStatus(0).counters.lateReplies, 0U);
}

TEST(DeviceNetMaster, FragmentsOnEitherSideOfALateReplyAreNotJoined)
{
    for (const bool interrupted : {false, true}) {
        BusRig rig;
        rig.setFault("rf.assembly_set_1");
        ASSERT_TRUE(rig.runUntilValues());
        ASSERT_TRUE(rig.take("rf", {{"power_setpoint", 0}}).confirmed());
        rig.intercept = [&](const CanRig::Frame& frame) {
            if (frame.id == 0x5FD) {
                rig.inject(canFrame("3FF 00 4F 00 02 00 00 00 00"));
                if (interrupted) {
                    rig.inject(canFrame("5FB 41 94 0B 02"));
                }
                rig.inject(canFrame("3FF 81 00 14"));
            }
            return frame.id == 0x5FD;
        };
        EXPECT_NE(rig.runUntil([&] { return rig.value("rf.forward_power") == 79; }, 500ms), interrupted);
    }
}

TEST(DeviceNetMaster, OutlastsArbitraryFrames)
{
    BusRig rig;
    rig.keepSamples = false;
    rig.runFor(1999ms);
    EXPECT_TRUE(rc::check([&] {
        for (int count = 0; count < 5; ++count) {
            const auto data = QByteArray::fromStdString(*rc::gen::arbitrary<std::string>()).left(7);
            const QByteArray header = hex(*rc::gen::element("", "01", "41", "81"));
            rig.inject({*rc::gen::element(0x3FF, 0x5FB, 0x5FC, 0x5FD, 0x5FE, 0x5FF), header + data});
            rig.runFor(2ms);
        }
    }));
    rig.runFor(15s);
    EXPECT_EQ(rig.read("rf.forward_power"), 0) << rig.alarms();
}

TEST(DeviceNetMaster, RefusesAStationThatCannotWork)
{
    EXPECT_EQ(links::devicenet::link().check(busWith({1}), 0)->key, "master_address");
    EXPECT_FALSE(BusRig(busWith({2, 3, 4, 5, 6, 7})).link().timingProblem());
    EXPECT_TRUE(BusRig(busWith({2, 3, 4, 5, 6, 7, 8})).link().timingProblem());
}

} // namespace
