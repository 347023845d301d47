// Pumps that are at work before we come.

#include "devices/coolvac/channel.h"
#include "tests/devices/coolvac/cryo_rig.h"

namespace tests::coolvac {
namespace {

using State = PumpModel::State;
using testing::ElementsAre;

/// One pump in real time, found in a state.
class FoundPump : public CryoRig {
public:
    explicit FoundPump(State state, Options options = {}) : CryoRig(slow(std::move(options)))
    {
        pump().enter(state);
        runFor(3s);
    }

    PumpModel& pump() { return module().pump(1); }
    OutputState output() const { return view().deviceStatus(0).output(0).state; }
    bool hasSent(const char* task) const
    {
        return std::ranges::any_of(sent,
                                   [task](const Sent& frame) { return frame.bytes.mid(7).startsWith(hex(task)); });
    }

private:
    static Options slow(Options options)
    {
        options.values.insert({{"pumps", Numbers{1}}, {"simulation_speed", 1.0}});
        return options;
    }
};

Options withoutParameters()
{
    return {{{"ppo", std::int64_t{6}}}};
}

TEST(CoolvacFound, TakingAndReleasingSetNoBit)
{
    for (const State state : {State::Warm, State::CoolingDown, State::Ready, State::RunningNotReady, State::WarmingUp,
                              State::TotalRegeneration, State::FastRegeneration, State::StoppedCold}) {
        FoundPump rig(state);
        const PumpModel::Process before = rig.pump().process();
        ASSERT_TRUE(rig.take("cryo.pump1").confirmed());
        rig.runFor(5s);
        EXPECT_EQ(rig.control("cryo.pump1"), Control::Held);
        ASSERT_TRUE(rig.release("cryo.pump1").confirmed());
        EXPECT_THAT(rig.words(), testing::IsEmpty()) << static_cast<int>(state);
        EXPECT_EQ(rig.pump().process(), before);
    }
}

TEST(CoolvacFound, ACommandToDoWhatThePumpDoesAlreadyIsNotSent)
{
    for (const auto& [state, command] :
         {std::pair(State::TotalRegeneration, "start"), std::pair(State::CoolingDown, "start"),
          std::pair(State::RunningNotReady, "start"), std::pair(State::WarmingUp, "stop")}) {
        FoundPump rig(state);
        ASSERT_TRUE(rig.take("cryo.pump1").confirmed());
        EXPECT_TRUE(rig.run(QString("cryo.pump1.") + command).confirmed());
        EXPECT_THAT(rig.words(), testing::IsEmpty());
    }
}

TEST(CoolvacFound, APumpIsStoppedByParameter518)
{
    for (const State state : {State::Ready, State::RunningNotReady, State::CoolingDown, State::TotalRegeneration}) {
        FoundPump rig(state);
        rig.setFault("cryo.edges_only");
        ASSERT_TRUE(rig.take("cryo.pump1").confirmed());
        EXPECT_TRUE(rig.run("cryo.pump1.stop").confirmed());
        rig.runFor(5s);
        EXPECT_TRUE(rig.hasSent("22 06 00 00 00 00 00 00 08 00 00 00"));
        EXPECT_EQ(rig.pump().process(), PumpModel::Process::WarmUp);
        EXPECT_EQ(rig.pump().starts(), 0);
        EXPECT_EQ(rig.control("cryo.pump1"), Control::Held);
    }
}

TEST(CoolvacFound, APumpThatRefusesParameter518OrLeavesItUnansweredIsStoppedByItsControlWord)
{
    for (const char* fault : {"cryo.needs_enable_bit", "cryo.no_answers"}) {
        for (const bool edges : {false, true}) {
            FoundPump rig(State::RunningNotReady);
            ASSERT_TRUE(rig.take("cryo.pump1").confirmed());
            rig.setFault("cryo.edges_only", edges);
            rig.setFault(fault);
            EXPECT_TRUE(rig.run("cryo.pump1.stop").confirmed()) << fault;
            rig.runFor(5s);
            EXPECT_EQ(rig.pump().process(), PumpModel::Process::WarmUp);
            EXPECT_EQ(rig.pump().starts(), edges ? 1 : 0);
            EXPECT_EQ(rig.words().back(), 0x0800U);
            EXPECT_EQ(rig.module().hurriedCommands(), 0);
        }
    }
}

TEST(CoolvacFound, APumpThatStandsStillIsNotStartedInOrderToStopIt)
{
    FoundPump rig(State::StoppedCold);
    rig.setFault("cryo.edges_only");
    rig.setFault("cryo.needs_enable_bit");
    ASSERT_TRUE(rig.take("cryo.pump1").confirmed());
    EXPECT_EQ(rig.run("cryo.pump1.stop").outcome, Outcome::Unknown);
    EXPECT_EQ(rig.pump().starts(), 0);
}

TEST(CoolvacFound, APumpUnderControlDoesNotStartAgainAfterAMainsFailure)
{
    for (const State state : {State::Ready, State::Warm}) {
        FoundPump rig(state);
        rig.pump().writeSetting(567, 0);
        ASSERT_TRUE(rig.take("cryo.pump1").confirmed() && rig.run("cryo.pump1.start").confirmed());
        rig.runFor(5s);
        rig.setFault("cryo.pump1.power_failure");
        rig.runFor(10s);
        EXPECT_EQ(rig.pump().process(), PumpModel::Process::Rest);
    }
}

TEST(CoolvacFound, AStopOfOursDoesNotWarmAPumpThatSomeoneStartsLater)
{
    FoundPump rig(State::Ready, withoutParameters());
    ASSERT_TRUE(rig.take("cryo.pump1").confirmed() && rig.run("cryo.pump1.stop").confirmed());
    rig.runFor(5s);
    rig.pump().start();
    rig.runFor(5s);
    EXPECT_EQ(rig.pump().process(), PumpModel::Process::CoolDown);
}

TEST(CoolvacFound, APumpThatLosesCryoReadyUnderControlCanStillBeStopped)
{
    FoundPump rig(State::Ready);
    rig.setFault("cryo.edges_only");
    ASSERT_TRUE(rig.take("cryo.pump1").confirmed());
    rig.pump().enter(State::RunningNotReady);
    rig.runFor(6s);
    EXPECT_TRUE(rig.run("cryo.pump1.stop").confirmed());
    EXPECT_EQ(rig.module().hurriedCommands(), 0);
}

TEST(CoolvacFound, WithoutParametersAStopMakesAnEdgeOnlyIfThePumpNeedsOne)
{
    for (const bool edges : {false, true}) {
        FoundPump rig(State::RunningNotReady, withoutParameters());
        rig.setFault("cryo.edges_only", edges);
        ASSERT_TRUE(rig.take("cryo.pump1").confirmed());
        EXPECT_TRUE(rig.run("cryo.pump1.stop").confirmed());
        rig.runFor(5s);
        EXPECT_EQ(rig.words(),
                  (edges ? std::vector{0x0C00U, 0x0C01U, 0x0C00U, 0x0800U} : std::vector{0x0C00U, 0x0800U}));
        EXPECT_EQ(rig.module().hurriedCommands(), 0);
    }
}

TEST(CoolvacFound, AReleaseDoesNotLeaveTheStartOfSuchAnEdgeStanding)
{
    FoundPump rig(State::RunningNotReady, withoutParameters());
    rig.setFault("cryo.edges_only");
    ASSERT_TRUE(rig.take("cryo.pump1").confirmed());
    rig.startRun("cryo.pump1.stop");
    ASSERT_TRUE(rig.runUntil([&] { return rig.words().size() == 2; }));
    EXPECT_TRUE(rig.release("cryo.pump1").confirmed());
    EXPECT_THAT(rig.words(), ElementsAre(0x0C00, 0x0C01, 0x0C00, 0x0800));
}

TEST(CoolvacFound, RunningIsJudgedByTheColdHeadWhereTheStatusWordShowsNoState)
{
    using enum OutputState;
    for (const auto& [state, output] : std::map<State, OutputState>{{State::Warm, Off},
                                                                    {State::Ready, On},
                                                                    {State::RunningNotReady, On},
                                                                    {State::TotalRegeneration, On},
                                                                    {State::WarmingUp, Falling},
                                                                    {State::StoppedCold, Off}}) {
        FoundPump rig(state);
        EXPECT_EQ(rig.output(), output) << static_cast<int>(state);
        EXPECT_EQ(rig.read("cryo.pump1.output_on"), output == On ? 1 : 0) << static_cast<int>(state);
    }
    FoundPump blind(State::RunningNotReady, withoutParameters());
    EXPECT_EQ(blind.output(), Unknown);
    EXPECT_EQ(blind.quality("cryo.pump1.output_on"), Quality::NotReadable);
}

TEST(CoolvacFound, ASystemControllersPumpThatIsFoundAbove20KIsWarnedOf)
{
    CryoRig rig({{{"controller", QString("sc")}}});
    rig.unplug();
    rig.module().pump(1).enter(State::RunningNotReady);
    rig.setFault("cryo.pump1.heat_load");
    rig.runFor(5s);
    rig.plug();
    ASSERT_TRUE(rig.online() && rig.take("cryo.pump1").confirmed());
    EXPECT_TRUE(rig.runUntil([&] { return rig.alarms().contains("T2 is above 20 K"); }));
}

TEST(CoolvacFound, ControlEndsWhenSomeoneElseStopsAPumpThatWeOnlyHold)
{
    FoundPump rig(State::TotalRegeneration);
    ASSERT_TRUE(rig.take("cryo.pump1").confirmed());
    rig.runFor(1s);
    rig.pump().begin(PumpModel::Process::WarmUp);
    rig.runFor(1s);
    EXPECT_EQ(rig.control("cryo.pump1"), Control::Watching);
    EXPECT_THAT(rig.events.back().text.toStdString(), HasSubstr("from elsewhere"));
}

TEST(CoolvacFound, WatchingDoesNotAcknowledgeAPowerUp)
{
    FoundPump rig(State::Ready);
    rig.runFor(1min);
    const RequestId read = rig.start(0, ReadSignal{rig.id("cryo.pump1.motor_on").index});
    EXPECT_THAT(rig.await(read).reason.toStdString(), HasSubstr("Take control to read it"));
    EXPECT_FALSE(rig.hasSent("12 01"));
    EXPECT_EQ(rig.value("cryo.pump1.power_up"), 1);
    EXPECT_EQ(rig.quality("cryo.pump1.motor_on"), Quality::NotReadable);
    ASSERT_TRUE(rig.take("cryo.pump1").confirmed());
    EXPECT_TRUE(rig.reaches("cryo.pump1.motor_on", 1));
}

TEST(CoolvacFound, SettingsThatCanMoveARunningPumpAreSteering)
{
    QStringList others;
    for (const SignalInfo& info : describeModule({.pumps = {1}}).signalTable) {
        if (info.access == Access::Setting && info.keeping != Keeping::Steering) {
            others << info.key;
        }
    }
    EXPECT_EQ(others, (QStringList{"pump1.valve_delay", "pump1.power_fail_recovery"}));
}

TEST(CoolvacFound, BehindAPlcsGatewayTheInputImageIsShownAndControlRefused)
{
    CryoRig rig(gatewayLayout({cryoBehindGateway()}));
    rig.module().setPlcOutputs(hex("12 28 00 00 00 00 00 00 0C 01 00 00"));
    rig.setFault("cryo.plc");
    rig.runFor(2s);
    rig.sent.clear();
    rig.runFor(10s);
    EXPECT_EQ(rig.value("cryo.pump1.ready"), 1);
    EXPECT_EQ(rig.value("cryo.pump1.t2"), 11);
    EXPECT_EQ(rig.value("cryo.pump1.step"), 8) << "the parameter that the PLC reads";
    EXPECT_EQ(rig.quality("cryo.pump2.ready"), Quality::NotReadable);
    EXPECT_THAT(rig.take("cryo.pump1").reason.toStdString(), HasSubstr("Someone else"));
    EXPECT_THAT(rig.set("cryo.pump1.valve_delay", 9).reason.toStdString(), HasSubstr("Someone else"));
    EXPECT_TRUE(std::ranges::none_of(rig.sent, [](const auto& frame) { return frame.bytes[1] == 0x10; }));
}

TEST(CoolvacFound, WithoutThePlcsTaskAValueIsNotGivenToTheNextPump)
{
    ChannelListener listener;
    const MonoTime start;
    EXPECT_FALSE(listener.answerIn({1, 514, 0, 650, 1}, start));
    EXPECT_TRUE(listener.answerIn({1, 514, 0, 650, 1}, start + 2s));
    EXPECT_FALSE(listener.answerIn({1, 514, 0, 650, 2}, start + 3s));
}

} // namespace
} // namespace tests::coolvac
