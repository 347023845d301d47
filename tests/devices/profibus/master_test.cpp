#include "devices/links/profibus/services.h"
#include "tests/devices/profibus/bus_rig.h"

#include <rapidcheck/gtest.h>

#include <span>

namespace tests::profibus {
namespace {

using testing::HasSubstr;

TEST(ProfibusMaster, StartsASlaveUpByteForByte)
{
    BusRig rig;
    rig.intercept = [&](const QByteArray& /*bytes*/) {
        rig.inject(startUp().at(rig.sent.size() - 1).second, 20ms);
        return true;
    };
    const MonoTime opened = rig.clock.now();
    ASSERT_TRUE(rig.becomes(Presence::Online));
    ASSERT_EQ(rig.sent.size(), startUp().size());
    for (std::size_t index = 0; index < rig.sent.size(); ++index) {
        EXPECT_EQ(rig.sent[index].bytes, startUp()[index].first);
    }
    EXPECT_GE(rig.sent.front().time - opened, 500ms);
    EXPECT_GE(rig.sent[1].time - rig.sent[0].time, 20ms + Duration(1s) * 33 / 19200);
    EXPECT_EQ(rig.value("a.echo"), 0x12);
}

TEST(ProfibusSimulator, AnswersTheStartUpByteForByte)
{
    BusRig rig;
    for (const auto& [request, reply] : std::span(startUp()).first(4)) {
        const auto answer = rig.simulator().receive(dp::framing().scanRequest(request).message, rig.clock.now());
        EXPECT_EQ(dp::framing().wrapReply(answer.value()), reply);
    }
}

TEST(ProfibusSlave, SizesFollowFromGeneralAndSpecialIdentifiers)
{
    const auto sizes = [](const char* bytes) {
        const dp::Slave slave{0, hex(bytes)};
        return std::pair(slave.outputSize(), slave.inputSize());
    };
    EXPECT_EQ(sizes("F3 F1"), std::pair(12, 12));
    EXPECT_EQ(sizes("00 F0"), std::pair(2, 2));
    EXPECT_EQ(sizes("82 00 00 01  82 01 00 02  42 02 00 14  C1 05 05 16"), std::pair(9, 9));
    EXPECT_EQ(sizes("13 21"), std::pair(2, 4));
}

TEST(ProfibusSlave, ALongWatchdogUsesBothFactors)
{
    EXPECT_EQ((dp::Parameters{true, 3s, 11, 0x0A31}.toBytes()), hex("88 96 02 0B 0A 31 00"));
}

RC_GTEST_PROP(ProfibusFrame, SurvivesTheWireButNotAWrongByte, (const std::vector<char>& data, bool withSap))
{
    const dp::Frame frame{2, 7, dp::control::data, withSap ? dp::Sap::Diagnosis : dp::Sap::None,
                          QByteArray(data.data(), std::ssize(data))};
    QByteArray bytes = dp::framing().wrapReply(frame.toMessage());
    RC_ASSERT(dp::Frame::from(dp::framing().scanReply(bytes).message) == frame);
    const auto position = *rc::gen::inRange<qsizetype>(1, bytes.size());
    RC_ASSERT(dp::framing().scanReply(bytes.first(position)).kind == Scan::Kind::Incomplete);
    bytes[position] = static_cast<char>(bytes[position] ^ *rc::gen::inRange(1, 256));
    RC_ASSERT(dp::framing().scanReply(bytes).kind == Scan::Kind::Invalid);
}

RC_GTEST_PROP(ProfibusMaster, NoiseBecomesNoValue, (const std::vector<char>& noise))
{
    BusRig rig;
    rig.intercept = [&](const QByteArray& /*bytes*/) {
        rig.inject(QByteArray(noise.data(), std::ssize(noise)), 5ms);
        return true;
    };
    rig.runFor(1s);
    RC_ASSERT(!rig.value("a.echo"));
}

TEST(ProfibusMaster, RepeatsALostFrameUnchangedAndTheSlaveActsOnItOnce)
{
    BusRig rig;
    ASSERT_TRUE(rig.becomes(Presence::Online));
    const std::size_t first = rig.sent.size();
    const int exchanges = rig.slave().exchanges;
    rig.setFault("receive_wire_broken");
    rig.runUntil([&] { return rig.sent.size() == first + 3; });
    EXPECT_EQ(rig.sent[first].bytes, rig.sent[first + 1].bytes);
    EXPECT_EQ(rig.sent[first].bytes[6], '\x5D');
    EXPECT_EQ(rig.sent[first + 2].bytes[6], '\x6D') << "the count starts anew once the retries are spent";
    EXPECT_EQ(rig.sent[first + 2].bytes.mid(7, 2), hex("3C 3E")) << "with a diagnosis";
    EXPECT_EQ(rig.slave().exchanges, exchanges + 1);
    EXPECT_EQ(rig.quality("a.echo"), Quality::NoAnswer);
}

TEST(ProfibusMaster, InputsThatComeAfterTheRetriesAreNoValue)
{
    for (const bool commanded : {false, true}) {
        BusRig rig;
        ASSERT_TRUE(rig.becomes(Presence::Online));
        const std::size_t first = rig.sent.size();
        rig.setFault("receive_wire_broken");
        rig.runUntil([&] { return rig.sent.size() == first + 2; });
        if (commanded) {
            rig.startSet("a.level", 5);
        }
        rig.runUntil([&] { return rig.sent.size() == first + 3; });
        rig.inject(hex("68 0F 0F 68 02 07 08 77 00 00 00 00 00 00 00 00 00 00 01 89 16"), 20ms);
        rig.runFor(60ms);
        EXPECT_EQ(rig.quality("a.echo"), Quality::NoAnswer) << commanded;
    }
}

TEST(ProfibusMaster, TheLateReplyToAnOlderDiagnosisDoesNotClearTheWayForLateInputs)
{
    BusRig rig;
    ASSERT_TRUE(rig.becomes(Presence::Online));
    rig.intercept = [](const QByteArray& /*frame*/) { return true; };
    const auto awaitFrames = [&rig](std::size_t count) {
        const std::size_t wanted = rig.sent.size() + count;
        ASSERT_TRUE(rig.runUntil([&] { return rig.sent.size() == wanted; }));
    };
    awaitFrames(4); // An exchange and a diagnosis, each twice.
    rig.inject(startUp()[3].second, 20ms);
    awaitFrames(3); // An exchange twice, and a diagnosis.
    rig.inject(startUp()[3].second, 20ms);
    awaitFrames(1);
    rig.inject(hex("68 0F 0F 68 02 07 08 77 00 00 00 00 00 00 00 00 00 00 01 89 16"), 20ms);
    rig.runFor(60ms);
    EXPECT_EQ(rig.presence("a"), Presence::Online);
    EXPECT_EQ(rig.quality("a.echo"), Quality::NoAnswer);
}

TEST(ProfibusMaster, AReplyThatHasLainThroughASleepIsNoValue)
{
    BusRig rig;
    ASSERT_TRUE(rig.becomes(Presence::Online));
    const std::size_t first = rig.sent.size();
    rig.runUntil([&] { return rig.sent.size() == first + 1; });
    rig.samples.clear();
    rig.clock.advance(60s);
    rig.runFor(1ms);
    EXPECT_EQ(std::ranges::count_if(rig.samplesOf("a.echo"), &Sample::good), 0);
}

TEST(ProfibusMaster, ASilentSlaveDoesNotStarveItsNeighboursWatchdog)
{
    BusRig rig({mirror("a", 7, withWatchdog()), mirror("b", 8, withWatchdog()), mirror("c", 9)});
    ASSERT_TRUE(rig.becomes(Presence::Online, "c") && rig.becomes(Presence::Online, "b") &&
                rig.becomes(Presence::Online));
    rig.take("a");
    rig.take("b");
    rig.set("b.level", 5);
    rig.runFor(1s);
    rig.setFault("a.silent");
    rig.runFor(20s);
    EXPECT_EQ(rig.presence("a"), Presence::Lost);
    EXPECT_EQ(rig.slave(0).expiries, 1);
    EXPECT_EQ(rig.slave(1).expiries, 0);
    EXPECT_EQ(rig.value("b.echo"), 5);
    EXPECT_EQ(rig.value("c.echo"), 0x12);
    rig.setFault("a.silent", false);
    EXPECT_TRUE(rig.becomes(Presence::Online));
}

TEST(ProfibusMaster, ARestartEndsControlAndReplaysNoOutputs)
{
    BusRig rig;
    ASSERT_TRUE(rig.becomes(Presence::Online));
    rig.take("a");
    rig.set("a.level", 9);
    rig.runFor(1s);
    rig.setFault("a.bus_restart");
    ASSERT_TRUE(rig.becomes(Presence::Lost));
    EXPECT_THAT(rig.alarms(), HasSubstr("it has restarted"));
    ASSERT_TRUE(rig.becomes(Presence::Online));
    rig.runFor(1s);
    EXPECT_EQ(rig.control("a"), Control::Watching);
    EXPECT_EQ(rig.value("a.echo"), 0x12);
    EXPECT_EQ(rig.alarms(), "");
}

TEST(ProfibusMaster, NamesEachDiagnosisFaultAndRecoversFromIt)
{
    const std::map<QString, std::string> words{
        {"wrong_ident", "ident number 0x1805, not 0x1804"},   {"parameter_fault", "a rejects the master's parameters"},
        {"configuration_fault", "rejects the configuration"}, {"static_diagnosis", "no valid data"},
        {"locked", "locked by the master at address 1"},      {"extended_diagnosis", "extended diagnosis 02 01"},
    };
    for (const auto& [fault, text] : words) {
        BusRig rig;
        ASSERT_TRUE(rig.becomes(Presence::Online));
        rig.setFault("a." + fault);
        rig.runFor(5s);
        EXPECT_THAT(rig.alarms(), HasSubstr(text));
        EXPECT_EQ(rig.presence("a"), fault == "extended_diagnosis" ? Presence::Online : Presence::Lost);
        rig.setFault("a." + fault, false);
        rig.runFor(3s);
        EXPECT_EQ(rig.alarms(), "") << text;
        EXPECT_EQ(rig.value("a.echo"), 0x12) << text;
    }
}

TEST(ProfibusMaster, SendsNothingWhileAnotherMasterIsOnTheLine)
{
    const std::map<QByteArray, std::string> traffic{
        {hex("DC 01 01"), "Another master, at address 1"},
        {hex("10 03 02 49 4E 16"), "Another master, at address 2"},
        {hex("FF 00 F8 80"), "makes no sense at 19200"},
    };
    for (const auto& [bytes, text] : traffic) {
        BusRig rig;
        for (Duration at = 0s; at < 5s; at += 20ms) {
            rig.inject(bytes, at);
        }
        rig.runFor(5s);
        EXPECT_TRUE(rig.sent.empty()) << text;
        EXPECT_THAT(rig.alarms(), HasSubstr(text));
        EXPECT_TRUE(rig.becomes(Presence::Online));
    }
}

TEST(ProfibusMaster, FallsSilentWhenAnotherMasterAppears)
{
    BusRig rig;
    ASSERT_TRUE(rig.becomes(Presence::Online));
    rig.setFault("a.other_master");
    ASSERT_TRUE(rig.becomes(Presence::Lost));
    const std::size_t sent = rig.sent.size();
    for (int step = 0; step < 100; ++step) {
        rig.runFor(50ms);
    }
    EXPECT_EQ(rig.sent.size(), sent);
}

TEST(ProfibusMaster, APlcThatStartsLaterGetsItsSlaveOrTheAlarmSaysWhyNot)
{
    for (const std::int64_t own : {1, 2}) { // The PLC's address is 1.
        BusRig rig({mirror("a", 7, withWatchdog())}, {{{"master_address", own}}});
        ASSERT_TRUE(rig.becomes(Presence::Online));
        rig.setFault("a.plc");
        for (int step = 0; step < 100; ++step) {
            rig.runFor(50ms);
        }
        EXPECT_EQ(rig.slave().heldOutputs()[0] == 42, own == 1);
        EXPECT_EQ(rig.alarms().contains("stay locked, and that master cannot run them"), own == 2) << rig.alarms();
    }
}

TEST(ProfibusMaster, KeepsGoingOnABadLineWithDataThatLooksLikeDelimiters)
{
    for (const char* fault :
         {"echo", "noise", "batches", "late_replies", "lost_replies", "corrupt_replies", "truncated_replies"}) {
        BusRig rig({mirror("a", 7, withWatchdog()), mirror("b", 8)});
        rig.setFault(fault);
        ASSERT_TRUE(rig.becomes(Presence::Online) && rig.becomes(Presence::Online, "b")) << fault;
        rig.take("a");
        for (const int level : {0xE5, 0xDC, 0x68, 0x10, 0xA2}) {
            rig.set("a.level", level);
            rig.runFor(3s);
            EXPECT_EQ(rig.read("a.echo").value_or(level), level) << fault;
        }
        EXPECT_EQ(rig.control("a"), Control::Held) << fault;
        EXPECT_TRUE(std::ranges::none_of(rig.samplesOf("b.echo"), [](const Sample& sample) {
            return sample.number > 0x12;
        })) << fault;
    }
}

TEST(ProfibusMaster, UnlocksItsSlavesAsItLeaves)
{
    BusRig rig({mirror("a", 7, withWatchdog())});
    ASSERT_TRUE(rig.becomes(Presence::Online));
    rig.link().shutDown("test");
    ASSERT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }, 1s));
    EXPECT_EQ(rig.sent.back().bytes.mid(7, 9), hex("3D 3E 40 01 01 0B 18 04 00"));
    rig.runFor(3s);
    EXPECT_EQ(rig.slave().expiries, 0);
}

TEST(ProfibusMaster, UnlocksASlaveThatItCouldNotUseButNotOneThatItNeverLocked)
{
    for (Duration wait = 3s; wait < 8s; wait += 130ms) {
        BusRig rig;
        rig.setFault("a.static_diagnosis");
        rig.runFor(wait);
        ASSERT_EQ(rig.slave().master(), 2);
        rig.link().shutDown("test");
        ASSERT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }, 1s));
        EXPECT_EQ(rig.slave().master(), dp::nobody);
    }
    BusRig rig({mirror("a", 7, withWatchdog())}, {{{"master_address", std::int64_t{1}}}});
    rig.slave().startUnderPlc();
    rig.setFault("a.plc", false);
    rig.runFor(3s);
    rig.link().shutDown("test");
    ASSERT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }, 1s));
    EXPECT_EQ(rig.slave().heldOutputs(), QByteArray(12, 42));
}

/// The data of each parameter telegram to address 7.
std::vector<QByteArray> parametersSent(const BusRig& rig)
{
    std::vector<QByteArray> all;
    for (const auto& [time, bytes] : rig.sent) {
        if (bytes.mid(4, 2) == hex("87 82") && bytes.mid(7, 2) == hex("3D 3E")) {
            all.push_back(bytes.mid(9).chopped(2));
        }
    }
    return all;
}

TEST(ProfibusMaster, ArmsTheWatchdogOnlyUnderControlAndBeforeTheFirstCommand)
{
    BusRig rig({mirror("a", 7, withWatchdog())});
    ASSERT_TRUE(rig.becomes(Presence::Online));
    rig.runFor(2s);
    rig.take("a");
    rig.startSet("a.level", 5);
    ASSERT_TRUE(rig.runUntil([&] { return rig.slave().heldOutputs()[0] == 5; }));
    EXPECT_TRUE(rig.slave().watchdogArmed());
    rig.release("a");
    ASSERT_TRUE(rig.runUntil([&] { return !rig.slave().watchdogArmed(); }));
    EXPECT_EQ(rig.slave().heldOutputs()[0], 0x12) << "the command is withdrawn first";
    rig.runFor(2s);
    EXPECT_THAT(parametersSent(rig), testing::ElementsAre(hex("80 01 01 0B 18 04 00"), hex("88 64 01 0B 18 04 00"),
                                                          hex("80 01 01 0B 18 04 00")));
    EXPECT_EQ(std::ranges::count(rig.events, EventKind::AlarmRaised, &Event::kind), 0);
    rig.unplug();
    rig.runFor(5s);
    EXPECT_EQ(rig.slave().expiries, 0);
}

TEST(ProfibusMaster, NeverTakesTheWatchdogFromASlaveThatStillHoldsOurCommands)
{
    BusRig rig({mirror("a", 7, withWatchdog())});
    ASSERT_TRUE(rig.becomes(Presence::Online) && rig.take("a").confirmed() && rig.set("a.level", 5).confirmed());
    rig.runFor(1s);
    rig.setFault("a.static_diagnosis");
    EXPECT_FALSE(rig.runUntil([&] { return rig.slave().heldOutputs()[0] == 5 && !rig.slave().watchdogArmed(); }, 5s));
    EXPECT_EQ(rig.slave().heldOutputs()[0], 0);
    rig.setFault("a.static_diagnosis", false);
    EXPECT_TRUE(rig.becomes(Presence::Online));
}

TEST(ProfibusMaster, SendsTheUserParametersAndRefusesMoreThanFit)
{
    using Numbers = std::vector<std::int64_t>;
    BusRig rig({mirror("a", 7, {{{"user_parameters", Numbers{0, 0x80, 255}}}})});
    ASSERT_TRUE(rig.becomes(Presence::Online));
    EXPECT_THAT(parametersSent(rig), testing::ElementsAre(hex("80 01 01 0B 18 04 00 00 80 FF")));
    DeviceConfig device = rig.layout.devices[0].config;
    device.options.values["user_parameters"] = Numbers(238);
    EXPECT_EQ(dp::checkSlave(device, rig.layout.links[0], Mirror::slaveOf(device)).value().key, "user_parameters");
}

TEST(ProfibusMaster, LeavesASlaveAloneThatHoldsTheCommandsOfASilentPlc)
{
    for (const std::int64_t own : {1, 2}) { // The PLC's address is 1.
        BusRig rig({mirror("a", 7, withWatchdog())}, {{{"master_address", own}}});
        rig.slave().startUnderPlc();
        rig.setFault("a.plc", false);
        rig.runFor(5s);
        EXPECT_EQ(rig.slave().heldOutputs(), QByteArray(12, 42));
        EXPECT_EQ(rig.slave().master(), 1);
        EXPECT_THAT(rig.alarms(), HasSubstr("master at address 1"));
    }
}

TEST(ProfibusMaster, AReadOnlyDeviceWithoutAWatchdogKeepsTheOutputsOfAPlcAtOurAddress)
{
    DeviceSpec spec = mirror();
    spec.readOnly = true;
    BusRig rig({spec}, {{{"master_address", std::int64_t{1}}}});
    rig.slave().startUnderPlc();
    rig.setFault("a.plc", false);
    rig.runFor(5s);
    EXPECT_EQ(rig.slave().heldOutputs(), QByteArray(12, 42));
    EXPECT_THAT(rig.alarms(), HasSubstr("still follows the outputs"));
}

TEST(ProfibusMaster, TakesBackASlaveThatAKilledWatcherLeftLocked)
{
    BusRig rig({mirror("a", 7, withWatchdog())});
    ASSERT_TRUE(rig.becomes(Presence::Online));
    rig.unplug();
    ASSERT_TRUE(rig.becomes(Presence::Lost));
    rig.plug();
    EXPECT_TRUE(rig.becomes(Presence::Online));
}

} // namespace
} // namespace tests::profibus
