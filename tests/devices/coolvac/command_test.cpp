#include "tests/devices/coolvac/cryo_rig.h"

#include <rapidcheck.h>

namespace tests::coolvac {
namespace {

using Process = PumpModel::Process;
using testing::ElementsAre;

std::vector<StationLayout> everyWayToAPump()
{
    const auto fast = [](Options options) {
        options.values.emplace("simulation_speed", 600.0);
        return cryo(std::move(options));
    };
    const auto direct = [&](Options options) {
        return oneLinkLayout(links::profibusLink(), {fast(std::move(options))});
    };
    return {direct({}), direct({{{"ppo", std::int64_t{6}}}}), direct({{{"controller", QString("sc")}}}),
            gatewayLayout({fast({{{"input_register", std::int64_t{0}}, {"output_register", std::int64_t{0}}}})})};
}

TEST(CoolvacControl, ConnectingTakingReleasingAndReconnectingNeverWarmAColdPump)
{
    for (const StationLayout& layout : everyWayToAPump()) {
        CryoRig rig(layout);
        ASSERT_TRUE(rig.take("cryo.pump1").confirmed());
        ASSERT_TRUE(rig.take("cryo.pump2").confirmed());
        rig.runFor(3s);
        ASSERT_TRUE(rig.release("cryo.pump1").confirmed());
        ASSERT_TRUE(rig.take("cryo.pump1").confirmed());
        rig.runFor(3s);
        rig.unplug();
        rig.runFor(1s);
        rig.plug();
        ASSERT_TRUE(rig.online());
        EXPECT_EQ(rig.control("cryo.pump1"), Control::Watching);
        ASSERT_TRUE(rig.take("cryo.pump1").confirmed());
        rig.link().shutDown("test");
        ASSERT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }));
        EXPECT_THAT(rig.words(), testing::IsEmpty());
        EXPECT_EQ(rig.module().pump(1).process(), Process::CoolDown);
        EXPECT_LT(rig.module().pump(1).t2(), 12);
        EXPECT_EQ(rig.module().pump(2).process(), Process::Rest);
        EXPECT_EQ(rig.module().hurriedCommands(), 0);
    }
}

TEST(CoolvacControl, TakingAColdPumpWithoutAClearStateSetsNoBit)
{
    CryoRig rig;
    rig.module().pump(1).init();
    ASSERT_TRUE(rig.take("cryo.pump1").confirmed());
    rig.runFor(5s);
    EXPECT_TRUE(rig.commands().empty());
    EXPECT_EQ(rig.module().pump(1).process(), Process::Rest);
}

TEST(CoolvacControl, CommandsAreTheManualsControlWords)
{
    CryoRig rig({{{"pumps", Numbers{1}}}});
    EXPECT_THAT(rig.run("cryo.pump1.stop").reason.toStdString(), HasSubstr("Take control"));
    ASSERT_TRUE(rig.take("cryo.pump1").confirmed());
    for (const char* command : {"regenerate", "stop", "start", "reset_error", "init"}) {
        EXPECT_TRUE(rig.run(QString("cryo.pump1.") + command).confirmed()) << command;
    }
    rig.runFor(5s);
    // The second 0800 goes with the write of parameter 518.
    EXPECT_THAT(rig.words(),
                ElementsAre(0x0C11, 0x0C01, 0x0800, 0x0800, 0x0C01, 0x0800, 0x0880, 0x0800, 0x0A00, 0x0800));
    EXPECT_EQ(rig.read("cryo.pump1.step"), 99);
    for (const CommandInfo& command : rig.layout.devices[0].description.commands) {
        EXPECT_FALSE(command.inAllOff || command.kind == CommandKind::SwitchOff || !command.undo.isEmpty());
        EXPECT_EQ(command.question.isEmpty(), command.key == "pump1.cancel");
        EXPECT_EQ(command.harmless, command.key == "pump1.cancel");
    }
}

TEST(CoolvacControl, APumpCoolsDownRegeneratesAndWarmsUpOverEveryWay)
{
    for (const StationLayout& layout : everyWayToAPump()) {
        CryoRig rig(layout);
        ASSERT_TRUE(rig.take("cryo.pump2").confirmed());
        ASSERT_TRUE(rig.run("cryo.pump2.start").confirmed());
        ASSERT_TRUE(rig.reaches("cryo.pump2.ready", 1, 2min));
        const bool fast = layout.findCommand(u"cryo.pump2.regenerate_fast").has_value();
        ASSERT_TRUE(rig.run(fast ? "cryo.pump2.regenerate_fast" : "cryo.pump2.regenerate").confirmed());
        EXPECT_EQ(rig.value(fast ? "cryo.pump2.fast_regeneration" : "cryo.pump2.total_regeneration"), 1);
        ASSERT_TRUE(rig.reaches("cryo.pump2.ready", 1, 3min));
        ASSERT_TRUE(rig.run("cryo.pump2.stop").confirmed());
        ASSERT_TRUE(rig.reaches("cryo.pump2.warm", 1, 2min));
        EXPECT_EQ(rig.control("cryo.pump2"), Control::Held);
        EXPECT_EQ(rig.value("cryo.pump1.ready"), 1);
        EXPECT_TRUE(
            std::ranges::none_of(rig.events, [](const Event& event) { return event.kind == EventKind::AlarmRaised; }));
    }
}

TEST(CoolvacControl, AWriteIsScaledReadBackAndLogged)
{
    CryoRig rig;
    ASSERT_TRUE(rig.set("cryo.pump2.ready_t2", 18.5).confirmed());
    EXPECT_TRUE(std::ranges::any_of(rig.sent, [](const auto& frame) {
        return frame.bytes.mid(7, 12) == hex("22 31 00 00 00 00 00 B9 10 00 00 00");
    }));
    EXPECT_EQ(rig.events.back().oldValue, "17");
    EXPECT_EQ(rig.read("cryo.pump1.ready_t2"), 17);
    EXPECT_FALSE(rig.set("cryo.pump2.ready_t2", 31).confirmed());
    EXPECT_FALSE(rig.set("cryo.pump1.t1_setpoint", 80).confirmed());
    ASSERT_TRUE(rig.take("cryo.pump1", {{"t1_setpoint", 80}}).confirmed());
    EXPECT_TRUE(rig.runUntil([&] { return rig.value("cryo.pump1.t1") > 78; }, 1min));
    ASSERT_TRUE(rig.take("cryo.pump2").confirmed());
    ASSERT_TRUE(rig.run("cryo.pump2.restore_defaults").confirmed());
    EXPECT_EQ(rig.read("cryo.pump2.ready_t2"), 17);
}

TEST(CoolvacControl, AnUnansweredChannelRefusesAWriteBeforeItIsSentAndLeavesItUnknownAfter)
{
    CryoRig rig;
    ASSERT_TRUE(rig.take("cryo.pump2").confirmed());
    rig.setFault("cryo.no_answers");
    EXPECT_EQ(rig.set("cryo.pump2.valve_delay", 9).outcome, Outcome::Refused);
    EXPECT_THAT(rig.commands(), testing::IsEmpty());

    rig.setFault("cryo.no_answers", false);
    const RequestId write = rig.startSet("cryo.pump2.valve_delay", 9);
    ASSERT_TRUE(rig.runUntil([&] { return !rig.commands().empty(); }));
    rig.setFault("cryo.no_answers");
    EXPECT_EQ(rig.await(write).outcome, Outcome::Unknown);
}

TEST(CoolvacControl, AWaitingCommandCountsDownAndCanBeCancelled)
{
    CryoRig rig;
    ASSERT_TRUE(rig.take("cryo.pump1").confirmed() && rig.set("cryo.pump1.valve_delay", 9).confirmed());
    const RequestId stop = rig.startRun("cryo.pump1.stop");
    ASSERT_TRUE(rig.reaches("cryo.pump1.command_countdown", 2));
    ASSERT_TRUE(rig.reaches("cryo.pump1.command_countdown", 1));
    EXPECT_TRUE(rig.run("cryo.pump1.cancel").confirmed());
    EXPECT_THAT(rig.await(stop).reason.toStdString(), HasSubstr("cancelled"));
    rig.runFor(5s);
    EXPECT_EQ(rig.commands().size(), 1U);
    EXPECT_EQ(rig.value("cryo.pump1.commands_waiting"), 0);
    EXPECT_FALSE(rig.run("cryo.pump1.cancel").confirmed());
}

TEST(CoolvacControl, ALossOrAReleaseDiscardsAWaitingStop)
{
    for (const bool byLoss : {true, false}) {
        CryoRig rig;
        ASSERT_TRUE(rig.take("cryo.pump1").confirmed() && rig.set("cryo.pump1.valve_delay", 9).confirmed());
        const RequestId stop = rig.startRun("cryo.pump1.stop");
        byLoss ? rig.setFault("cryo.bus_restart") : static_cast<void>(rig.startRelease("cryo.pump1"));
        EXPECT_EQ(rig.await(stop).outcome, Outcome::Refused);
        rig.runFor(10s);
        EXPECT_EQ(rig.commands().size(), 1U);
    }
}

TEST(CoolvacControl, AStartThatWasRefusedNeverHappensLater)
{
    for (const char* fault : {"cryo.pump2.sensor_open", "cryo.pump2.refuses_commands"}) {
        CryoRig rig;
        rig.setFault(fault);
        ASSERT_TRUE(rig.take("cryo.pump2").confirmed());
        EXPECT_EQ(rig.run("cryo.pump2.start").outcome, Outcome::Refused);
        rig.runFor(3s);
        rig.setFault(fault, false);
        EXPECT_TRUE(rig.run("cryo.pump2.reset_error").confirmed());
        rig.runFor(5s);
        EXPECT_EQ(rig.module().pump(2).process(), Process::Rest);
        EXPECT_EQ(rig.words().back(), 0x1000U);
    }
}

TEST(CoolvacControl, EachStartIsWithdrawnBeforeTheNextAndBeforeQuitting)
{
    CryoRig rig({{{"pumps", Numbers{1, 2, 3, 4}}}});
    for (const QString pump : {"cryo.pump2", "cryo.pump3", "cryo.pump4"}) {
        ASSERT_TRUE(rig.take(pump).confirmed() && rig.run(pump + ".start").confirmed());
    }
    rig.link().shutDown("test");
    ASSERT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }));
    EXPECT_THAT(rig.words(), ElementsAre(0x1401, 0x1000, 0x1C01, 0x1800, 0x2401, 0x2000));
    EXPECT_EQ(rig.module().hurriedCommands(), 0);
}

TEST(CoolvacControl, TheRegenerationPulseEndsUnderTheEnableBitAlsoAtQuitting)
{
    CryoRig rig;
    ASSERT_TRUE(rig.take("cryo.pump1").confirmed() && rig.run("cryo.pump1.regenerate").confirmed());
    rig.link().shutDown("test");
    ASSERT_TRUE(rig.runUntil([&] { return rig.link().stopped(); }));
    EXPECT_THAT(rig.words(), ElementsAre(0x0C11, 0x0C01, 0x0800));
}

TEST(CoolvacSimulator, RefusesACommandThatComesTooSoonAndWarmsOnTheEnableBitAlone)
{
    CryoRig rig;
    const auto send = [&](const char* word) {
        const auto request = links::profibus::Frame{7, 2, 0x6D, links::profibus::Sap::None,
                                                    QByteArray(8, 0) + hex(word) + QByteArray(2, 0)}
                                 .toMessage();
        rig.module().receive(request, rig.clock.now());
        return rig.module().receive(request, rig.clock.now()).value().data.mid(11, 2);
    };
    EXPECT_EQ(send("0C 01"), hex("08 03"));
    rig.clock.advance(1900ms);
    EXPECT_EQ(send("0C 11"), hex("09 03"));
    rig.clock.advance(2s);
    EXPECT_EQ(send("0C 00"), hex("0C 01"));
}

TEST(CoolvacControl, NoBurstOfClicksPutsTwoCommandsLessThan2sApart)
{
    const QStringList clicks{
        "start",  "stop", "regenerate", "reset_error", "init", "abort_regeneration", "restore_defaults",
        "cancel", "take", "release",    "set"};
    const auto property = [&] {
        CryoRig rig(Options{{{"simulation_speed", 1.0}}});
        const QString fault = *rc::gen::element<const char*>("echo", "batches", "lost_replies", "late_replies");
        const double longestGap = fault.endsWith(u"replies") ? 10 : 4; // Those lose one exchange in five.
        rig.setFault(fault);
        rig.take("cryo.pump1");
        rig.take("cryo.pump2");
        rig.samples.clear();
        std::vector<RequestId> requests;
        for (int count = *rc::gen::inRange(2, 12); count > 0; --count) {
            const QString pump = *rc::gen::element<const char*>("cryo.pump1", "cryo.pump2");
            const QString& click = clicks[*rc::gen::resize(100, rc::gen::inRange<qsizetype>(0, clicks.size()))];
            if (click == "take" || click == "release") {
                requests.push_back(click == "take" ? rig.startTake(pump) : rig.startRelease(pump));
            } else {
                requests.push_back(click == "set" ? rig.startSet(pump + ".t1_setpoint", count)
                                                  : rig.startRun(pump + '.' + click));
            }
            rig.runFor(*rc::gen::element<Duration>(0ms, 10ms, 300ms, 2100ms));
        }
        for (const RequestId request : requests) {
            rig.await(request);
        }
        rig.runFor(6s);
        const std::vector<CryoRig::Change> commands = rig.commands();
        for (std::size_t index = 1; index < commands.size(); ++index) {
            RC_ASSERT(toSeconds(commands[index].time - commands[index - 1].time) >= 2.0);
        }
        RC_ASSERT(rig.module().hurriedCommands() == 0);
        for (const char* signal : {"cryo.pump1.t2", "cryo.pump2.t1"}) {
            UtcTime last = rig.samples.front().time;
            for (const Sample& sample : rig.samplesOf(signal)) {
                RC_ASSERT(toSeconds(sample.time - std::exchange(last, sample.time)) < longestGap);
            }
            RC_ASSERT(toSeconds(rig.clock.utc() - last) < longestGap);
        }
    };
    EXPECT_TRUE(rc::check(property));
}

} // namespace
} // namespace tests::coolvac
