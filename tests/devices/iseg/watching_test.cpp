// Discovery, log-on, alarms and the bus.

#include "tests/devices/iseg/module_rig.h"

namespace tests {
namespace {

TEST(IsegWatching, SendsOnlyTheLogOnAndStaysLoggedOn)
{
    ModuleRig rig;
    rig.keepSamples = false;
    rig.runFor(70s);
    EXPECT_THAT(rig.writes(), ElementsAre("210 D8 01"));
    EXPECT_EQ(rig.alarms(), "");
    EXPECT_EQ(rig.view().linkStatus(0).counters.timeouts, 0);
    for (const SignalId id : rig.layout.allSignals()) {
        const auto& latest = rig.view().reading(id).latest;
        EXPECT_TRUE(latest && latest->quality != Quality::NoAnswer) << rig.layout.nameOf(id).toStdString();
    }
}

TEST(IsegWatching, ASlowPollStillKeepsTheLogOn)
{
    ModuleRig rig(oneLinkLayout(links::canLink(), {{"hv", &iseg::model(), 2, {}, 10min}}));
    rig.runFor(2s);
    EXPECT_FALSE(rig.runUntil([&] { return !rig.module().loggedOn(); }, 5min));
}

TEST(IsegWatching, LogsOnAgainWhenAnotherToolLogsOff)
{
    ModuleRig rig;
    rig.runFor(2s);
    rig.sendAsOther(canFrame("210 D8 00"));
    rig.runFor(2s);
    EXPECT_THAT(rig.writes(), ElementsAre("210 D8 01", "210 D8 01"));
    EXPECT_TRUE(rig.module().loggedOn());
}

TEST(IsegDiscovery, FindsAModuleOfEachClassThatIsLoggedOnAlready)
{
    for (const auto& [deviceClass, channels, lastNominal] :
         {std::tuple{0, 16, 2500}, {1, 8, 600}, {2, 4, 600}, {3, 8, 200}, {6, 8, 4000}, {7, 6, 1000}}) {
        SCOPED_TRACE(deviceClass);
        ModuleRig rig;
        rig.replaceModule(deviceClass, channels);
        EXPECT_EQ(rig.read("hv.channel_count"), channels);
        EXPECT_EQ(rig.read(QStringLiteral("hv.ch%1.nominal_voltage").arg(channels - 1)), lastNominal);
        EXPECT_EQ(rig.read("hv.ch0.voltage"), 0);
        EXPECT_EQ(rig.quality("hv.ch15.voltage") == Quality::NotFitted, channels < 16);
        EXPECT_EQ(rig.quality("hv.device_class") == Quality::NotReadable, deviceClass >= 1 && deviceClass <= 3);
        rig.takeAll();
        EXPECT_THAT(rig.writes(), IsEmpty());
        EXPECT_EQ(told(rig.run("hv.log_on")), "confirmed");
        EXPECT_EQ(rig.read("hv.device_class"), deviceClass);
    }
}

TEST(IsegDiscovery, FindsAPassiveModuleAndItsFaults)
{
    ModuleRig rig;
    rig.setFault("hv.passive_mode");
    rig.sendAsOther(canFrame("010 D8 01"));
    EXPECT_EQ(rig.read("hv.message_mode"), 2);
    EXPECT_EQ(textOf(rig.sent.back().frame), "011 E0");
    rig.powerUp({0});
    rig.setFault("hv.ch0.short_circuit");
    rig.runFor(700ms);
    EXPECT_THAT(rig.alarms(), HasSubstr("Channel 0 has exceeded the hardware current limit."));
}

TEST(IsegDiscovery, AnUnknownSerialNumberLeavesTheClassToTheLengthOfAReply)
{
    ModuleRig rig(moduleLayout(ofClass(7)));
    rig.sendAsOther(canFrame("210 D8 01"));
    rig.script("211 E0", "210 E0 48 00 01 43 10 08");
    EXPECT_EQ(rig.read("hv.device_class"), 7);
}

TEST(IsegDiscovery, AWrongClassInTheStationFileScalesNothingWrongly)
{
    ModuleRig rig(moduleLayout(ofClass(1)));
    rig.replaceModule(6);
    rig.takeAll();
    EXPECT_EQ(told(rig.set("hv.ch0.voltage_setpoint", 100)), "confirmed");
    EXPECT_THAT(rig.writes(), ElementsAre("210 A0 04 E2"));
    EXPECT_THAT(rig.alarms(), HasSubstr("of class 6, not of class 1"));
}

TEST(IsegDiscovery, AMissingNominalValueIsNeverGuessed)
{
    ModuleRig rig(moduleLayout(ofClass(3)));
    rig.script("213 96", nullptr);
    rig.runFor(5s);
    EXPECT_THAT(rig.alarms(), HasSubstr("does not answer access 0x96"));
    EXPECT_THAT(told(rig.take("hv.ch6")), HasSubstr("refused"));
    rig.intercept = {};
    rig.runFor(3s);
    EXPECT_EQ(rig.alarms(), "");
    EXPECT_EQ(rig.read("hv.ch6.nominal_voltage"), 200);
}

TEST(IsegWatching, AnOptionalAccessThatIsNotAnsweredIsGivenUp)
{
    ModuleRig rig(moduleLayout(ofClass(7)));
    rig.runFor(10s);
    EXPECT_EQ(rig.quality("hv.error_threshold"), Quality::NotFitted);
    rig.runFor(20s);
    EXPECT_EQ(rig.view().linkStatus(0).counters.timeouts, 4);
    EXPECT_EQ(rig.alarms(), "");
}

TEST(IsegWatching, AReplyOfTheWrongLengthOrChannelIsNoValue)
{
    ModuleRig rig;
    rig.script("211 81", "210 81 27 10 00");
    rig.script("211 82", "210 83 27 10");
    EXPECT_EQ(rig.read("hv.ch1.voltage"), std::nullopt);
    EXPECT_EQ(rig.read("hv.ch2.voltage"), std::nullopt);
    EXPECT_EQ(rig.read("hv.ch3.voltage"), 0);
}

TEST(IsegWatching, LateAndLostRepliesNeverBecomeAnotherChannelsValue)
{
    for (const char* fault : {"late_replies", "lost_replies"}) {
        ModuleRig rig;
        rig.powerUp({1});
        rig.samples.clear();
        rig.setFault(fault);
        rig.runFor(30s);
        for (const auto& [name, volts] : {std::pair{"hv.ch1.voltage", 100}, {"hv.ch2.voltage", 0}}) {
            const std::vector<Sample> samples = rig.samplesOf(name);
            EXPECT_GT(std::ranges::count_if(samples, &Sample::good), 2) << fault;
            for (const Sample& sample : samples) {
                EXPECT_TRUE(!sample.good() || sample.number == volts) << fault;
            }
        }
        EXPECT_EQ(rig.control("hv.ch1"), Control::Held) << fault;
    }
}

TEST(IsegAlarms, EachFaultIsNamedWithinMilliseconds)
{
    for (const auto& [fault, text] :
         {std::pair{"hv.ch0.overvoltage", "hv.ch0: Channel 0 has exceeded the voltage limit."},
          {"hv.ch0.unstable", "hv.ch0: Channel 0 has had a regulation error."},
          {"hv.safety_loop_open", "hv: The safety loop has been open"},
          {"hv.supply_low", "hv: A supply voltage"},
          {"hv.overheated", "hv: The board is above 55 °C"}}) {
        ModuleRig rig;
        rig.powerUp({0}, 300);
        rig.setFault(fault);
        ASSERT_TRUE(rig.runUntil([&] { return rig.received.back().frame.id == 0x010; })) << fault;
        rig.runFor(10ms);
        EXPECT_THAT(rig.alarms(), HasSubstr(text));
    }
}

TEST(CanBus, ErrorsAreAWarningAndBusOffEndsControl)
{
    ModuleRig rig;
    rig.powerUp({0});
    rig.setFault("error_passive");
    rig.runFor(1s);
    EXPECT_THAT(rig.alarms(), HasSubstr("slcan:/dev/rig is error-passive"));
    EXPECT_EQ(rig.control("hv.ch0"), Control::Held);
    rig.setFault("error_passive", false);
    rig.runFor(1s);
    EXPECT_EQ(rig.alarms(), "");

    const RequestId queued = rig.startRun("hv.ch1.on");
    rig.setFault("bus_off");
    EXPECT_THAT(told(rig.await(queued)), HasSubstr("refused: It was not sent"));
    EXPECT_THAT(rig.alarms(), HasSubstr("bus-off"));
    EXPECT_EQ(rig.value("hv.ch0.voltage"), std::nullopt);
    rig.setFault("bus_off", false);
    rig.runFor(5s);
    EXPECT_EQ(rig.value("hv.ch0.voltage"), 100);
    EXPECT_EQ(rig.control("hv.ch0"), Control::Watching);
    EXPECT_THAT(rig.writes(), IsEmpty());
}

TEST(CanBus, PollingKeepsToItsShareAndASwitchOffDoesNotWait)
{
    for (const std::int64_t percent : {10, 50}) {
        Options options{{{"bitrate", std::int64_t{20'000}}}};
        if (percent != 50) {
            options.values["max_bus_load"] = percent;
        }
        ModuleRig rig(oneLinkLayout(links::canLink(), {{"hv", &iseg::model(), 2}, {"b", &iseg::model(), 3}}, options));
        rig.powerUp({0});
        const Duration before = rig.bus().busyTime();
        rig.runFor(20s);
        const double load = 100 * toSeconds(rig.bus().busyTime() - before) / 20;
        EXPECT_NEAR(load, static_cast<double>(percent) - 0.5, 0.55);
        rig.startRun("hv.ch0.off");
        EXPECT_TRUE(rig.runUntil([&] { return rig.channelsOn() == 0; }, 25ms));
    }
}

TEST(CanBus, OtherTrafficDoesNotStopThePolls)
{
    ModuleRig rig;
    rig.runFor(2s);
    for (int count = 0; count < 3000; ++count) {
        rig.inject(canFrame("7E0 00 00 00 00 00 00"), count * 1ms);
    }
    rig.samples.clear();
    rig.runFor(3s);
    EXPECT_GE(rig.samplesOf("hv.ch0.voltage").size(), 3);
}

} // namespace
} // namespace tests
