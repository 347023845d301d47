#include "devices/coolvac/channel.h"
#include "tests/devices/coolvac/cryo_rig.h"

#include <rapidcheck/gtest.h>

namespace tests::coolvac {
namespace {

TEST(CoolvacProtocol, TheManualsTelegramsReadAsPrinted)
{
    EXPECT_EQ((Telegram{.id = task_id::read, .number = 514, .pump = 1}.toBytes(true)),
              hex("12 02 00 00 00 00 00 00 08 00 00 00"));
    const Telegram reply = Telegram::from(hex("12 02 00 00 00 00 03 E7 08 03 64 0C"));
    EXPECT_EQ(reply, (Telegram{1, 514, 0, 999, 1, status_bit::ready | status_bit::powerUp, 100, 12}));
    EXPECT_EQ(reply.answer().value().value(), 999U);
    EXPECT_EQ(Telegram::from(hex("28 24")),
              (Telegram{.pump = 5, .bits = status_bit::totalRegeneration | status_bit::forevacuumNeeded}));
    EXPECT_EQ(Telegram::from(hex("38 19")),
              (Telegram{.pump = 7, .bits = status_bit::error | status_bit::warm | status_bit::powerUp}));
    EXPECT_EQ(Telegram::from(hex("48 92")),
              (Telegram{.pump = 9, .bits = status_bit::error | status_bit::ready | status_bit::networkError}));
    EXPECT_EQ((Telegram{.t1 = 35}.toBytes(true).right(2)), hex("23 00"));
    EXPECT_EQ(logText({{0x31, 13, 0x07D00114, 0x163B2E}}),
              "2000-01-20 22:59:46 | came | Warning 13: The forevacuum pump is not running");
    EXPECT_THAT(Failure{102}.text().toStdString(), HasSubstr("can only be written"));
}

TEST(CoolvacReading, TheManualsExchangeGivesItsTemperature)
{
    CryoRig rig({{{"pumps", Numbers{1}}}});
    rig.intercept = [&](const QByteArray& bytes) {
        const bool asked = bytes.mid(7, 12) == hex("12 02 00 00 00 00 00 00 08 00 00 00");
        if (asked) {
            rig.inject(hex("68 0F 0F 68 02 07 08 12 02 00 00 00 00 03 E7 08 03 64 0C 8A 16"), 20ms);
        }
        return asked;
    };
    EXPECT_EQ(rig.read("cryo.pump1.t1"), 99.9);
    EXPECT_EQ(rig.value("cryo.pump1.ready"), 1);
}

TEST(CoolvacReading, EverySignalOfEveryVariantGetsAValue)
{
    const std::vector<Options> variants{{},
                                        {{{"controller", QString("sc")}}},
                                        {{{"ppo", std::int64_t{6}}}},
                                        {{{"pumps", Numbers{0}}, {"heads", Numbers{2, 3}}}}};
    for (const Options& options : variants) {
        CryoRig rig(options);
        for (const PartInfo& part : rig.layout.devices[0].description.parts) { // For parameter 513.
            ASSERT_TRUE(rig.take("cryo." + part.key).confirmed());
        }
        for (const SignalId id : rig.layout.allSignals()) {
            EXPECT_TRUE(rig.layout.info(id).ofLink || rig.await(rig.start(0, ReadSignal{id.index})).confirmed())
                << rig.layout.nameOf(id).toStdString();
        }
        EXPECT_TRUE(rig.commands().empty());
        EXPECT_EQ(rig.alarms(), "");
    }
}

TEST(CoolvacReading, ValuesHaveTheirScalesAndTexts)
{
    CryoRig rig;
    EXPECT_NEAR(rig.read("cryo.pump1.t2").value(), 11, 0.2);
    EXPECT_FLOAT_EQ(static_cast<float>(rig.read("cryo.pump1.pressure").value()), 2e-8F);
    EXPECT_EQ(rig.read("cryo.pump2.t1"), 295);
    EXPECT_EQ(rig.read("cryo.pump1.ready_t1"), 130);
    EXPECT_EQ(rig.read("cryo.pump1.cold_head_pressure"), 0.1);
    EXPECT_EQ(rig.read("cryo.pump1.ror_max_rise"), 0.01);
    EXPECT_EQ(rig.read("cryo.device_id"), 501);
    EXPECT_EQ(rig.text("cryo.pump2.serial_number"), "31002844702");
    EXPECT_EQ(rig.text("cryo.module_software"), "V1.04");
    EXPECT_EQ(rig.text("cryo.pump1.alarm_log"),
              "2024-03-01 08:03:00 | went | Warning 13: The forevacuum pump is not running\n"
              "2024-03-01 08:00:00 | came | Warning 13: The forevacuum pump is not running");
    CryoRig systemController({{{"controller", QString("sc")}}});
    EXPECT_NEAR(systemController.read("cryo.pump2.pressure").value(), 5, 0.001);
    EXPECT_FALSE(systemController.layout.findSignal(u"cryo.pump1.step"));
}

TEST(CoolvacReading, TemperaturesComeAtLeastEveryOtherSecondWithTwoPumps)
{
    CryoRig rig;
    rig.runFor(1min);
    const std::size_t count = rig.samplesOf("cryo.pump2.t2").size();
    RecordProperty("samples_per_minute", static_cast<int>(count));
    EXPECT_GE(count, 30U);
}

TEST(CoolvacReading, AFullLogIsReadWhileTemperaturesAndWarningsGoOn)
{
    CryoRig rig({{{"pumps", Numbers{1}}}});
    for (int step = 0; step < 60; ++step) {
        rig.setFault("cryo.pump1.sensor_open", step % 2 == 0);
        rig.runFor(100ms);
    }
    const std::size_t before = rig.samplesOf("cryo.pump1.t2").size();
    const std::size_t warnings = rig.samplesOf("cryo.pump1.warning").size();
    EXPECT_EQ(std::ranges::count(rig.text("cryo.pump1.alarm_log"), '\n'), 49);
    EXPECT_GT(rig.samplesOf("cryo.pump1.t2").size(), before + 15);
    EXPECT_GT(rig.samplesOf("cryo.pump1.warning").size(), warnings + 3);
}

/// Pump 1 is at 65 K and 11 K, pump 2 at 295 K, and the module keeps showing its last answer.
TEST(CoolvacReading, AStaleAnswerIsNeverShownUnderAnotherParameterOrPump)
{
    for (const char* fault : {"cryo.slow_answers", "cryo.no_answers", "late_replies", "lost_replies", "cryo.silent"}) {
        CryoRig rig;
        for (int round = 0; round < 12; ++round) {
            rig.setFault(fault, round % 2 == 0);
            for (const char* signal : {"cryo.pump1.t2", "cryo.pump2.t2", "cryo.pump1.t1", "cryo.pump2.t1"}) {
                rig.start(0, ReadSignal{rig.id(signal).index});
            }
            rig.runFor(2s + round * 170ms);
        }
        for (const auto& [signal, kelvin] :
             std::map<QString, double>{{"pump1.t1", 65}, {"pump1.t2", 11}, {"pump2.t1", 295}, {"pump2.t2", 295}}) {
            const std::vector<Sample> samples = rig.samplesOf("cryo." + signal);
            EXPECT_TRUE(std::ranges::any_of(samples, &Sample::good)) << fault;
            for (const Sample& sample : samples) {
                ASSERT_TRUE(!sample.good() || std::abs(sample.number - kelvin) < 1)
                    << fault << ' ' << signal.toStdString();
            }
        }
    }
}

/// A module that answers each task in order, after a delay of its own which may exceed the channel's patience.
RC_GTEST_PROP(CoolvacChannel, GivesEachTaskOnlyItsOwnAnswer, ())
{
    Channel channel(1);
    MonoTime now;
    Telegram seen;
    Telegram shown;
    std::deque<std::pair<MonoTime, Telegram>> late;
    for (int turn = 0; turn < 20; ++turn) {
        const int pump = *rc::gen::inRange(1, 3);
        const int number = *rc::gen::inRange(514, 516);
        const Duration delay = *rc::gen::element<Duration>(0ms, 50ms, 400ms, 2s);
        channel.start(pump, Channel::Task{{number}}, [&](const Answer& answer) {
            RC_ASSERT(!answer || *answer == static_cast<std::uint32_t>(number * pump));
        });
        for (; channel.busy(); now += 50ms) {
            const Telegram output = channel.outputs();
            if (std::exchange(seen, output) != output) {
                late.emplace_back(now + delay, Telegram{output.id, output.number, 0,
                                                        static_cast<std::uint32_t>(output.number * output.pump)});
            }
            shown.pump = output.pump;
            channel.exchanged(output, shown, now);
            for (; !late.empty() && late.front().first <= now; late.pop_front()) {
                shown = late.front().second;
            }
        }
    }
}

TEST(CoolvacListening, AnAnswerThatMayBeTheLastPumpsIsNotTaken)
{
    ChannelListener listener;
    const MonoTime now;
    const auto hear = [&](int number, int pump, int answered) {
        return listener.answerIn({1, number, 0, 0, pump}, {1, answered, 0, 650, pump}, now).has_value();
    };
    EXPECT_FALSE(hear(515, 1, 515));
    EXPECT_FALSE(hear(514, 1, 515));
    EXPECT_TRUE(hear(514, 1, 514));
    EXPECT_FALSE(hear(514, 2, 514));
}

TEST(CoolvacListening, ShowsWhatThePlcExchangesAndNothingElse)
{
    CryoRig rig({}, {{{"listen_only", true}}});
    for (int step = 0; step < 200; ++step) {
        rig.runFor(100ms);
    }
    EXPECT_EQ(rig.value("cryo.pump1.t1"), 65) << "in whole kelvins, from the process data";
    EXPECT_EQ(rig.value("cryo.pump1.step"), 8);
    EXPECT_EQ(rig.value("cryo.pump2.t2"), 295);
    EXPECT_EQ(rig.quality("cryo.pump2.t1"), Quality::NotReadable) << "255 K or more";
    EXPECT_LE(rig.samplesOf("cryo.pump1.operating_hours").size(), 4U) << "and not one in every cycle";
    EXPECT_EQ(rig.await(rig.start(0, ReadSignal{rig.id("cryo.pump1.operating_hours").index})).reason,
              "The other master does not read this value.");
    EXPECT_EQ(rig.quality("cryo.pump1.operating_hours"), Quality::NotReadable);
    EXPECT_TRUE(rig.sent.empty());
}

TEST(CoolvacAlarms, NameTheErrorAndHowItIsReset)
{
    CryoRig rig;
    rig.setFault("cryo.pump2.sensor_open");
    ASSERT_TRUE(rig.reaches("cryo.pump2.error", 18));
    EXPECT_EQ(rig.alarms(), "cryo.pump2: Error 18: The silicon diode of stage 2 is open");
    EXPECT_THAT(rig.view().alarms().front().hint.toStdString(), HasSubstr("by itself"));
    rig.setFault("cryo.pump2.sensor_open", false);
    EXPECT_TRUE(rig.runUntil([&] { return rig.alarms().empty(); }));
}

TEST(CoolvacAlarms, WarnWhenT2Passes20KThoughTheReadyBitFellBefore)
{
    CryoRig rig;
    ASSERT_TRUE(rig.reaches("cryo.pump1.ready", 1));
    rig.setFault("cryo.pump1.heat_load");
    ASSERT_TRUE(rig.runUntil([&] { return !rig.alarms().empty(); }, 1min));
    EXPECT_THAT(rig.alarms(), testing::StartsWith("cryo.pump1: T2 is above 20 K"));
    EXPECT_GT(rig.value("cryo.pump1.t2"), 20);
    EXPECT_EQ(rig.value("cryo.pump1.ready"), 0);
    rig.setFault("cryo.pump1.heat_load", false);
    EXPECT_TRUE(rig.runUntil([&] { return rig.alarms().empty(); }, 1min));
}

TEST(CoolvacAlarms, AnUnreachablePumpSpoilsOnlyItsOwnValues)
{
    CryoRig rig;
    rig.runFor(5s);
    rig.setFault("cryo.pump2.disconnected");
    rig.runFor(5s);
    EXPECT_THAT(rig.alarms(), HasSubstr("cryo.pump2: The PROFIBUS module does not reach the pump"));
    EXPECT_EQ(rig.quality("cryo.pump2.ready"), Quality::NoAnswer);
    EXPECT_EQ(rig.quality("cryo.pump2.t1"), Quality::NoAnswer);
    EXPECT_EQ(rig.quality("cryo.pump1.t1"), Quality::Good);
    EXPECT_FALSE(rig.take("cryo.pump2").confirmed());
}

} // namespace
} // namespace tests::coolvac
