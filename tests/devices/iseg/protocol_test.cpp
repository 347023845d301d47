// The manual's examples and each access, in literal bytes.

#include "tests/devices/iseg/module_rig.h"

#include <rapidcheck/gtest.h>

#include <random>

namespace tests {
namespace {

/// What a simulator at address 48 sends in answer to a frame.
std::string answerOf(iseg::ModuleSimulator& module, const char* frame)
{
    module.hear(canFrame(frame), MonoTime(1h));
    const auto answers = module.takeSent();
    return answers.empty() ? "" : textOf(answers.back().frame);
}

TEST(ManualExample, ActualVoltage)
{
    ModuleRig rig(moduleLayout({}, 48));
    rig.script("381 E0", "380 E0 47 14 58 43 10");
    rig.script("381 81", "380 81 27 10");
    EXPECT_EQ(rig.read("hv.ch1.voltage"), 500);
    EXPECT_EQ(rig.value("hv.serial_number"), 471458);
    EXPECT_EQ(rig.view().reading(rig.id("hv.firmware")).latest->text, "3.10");

    iseg::ModuleSimulator module(0, 16, 48, 125);
    module.board().channels[1].voltage = 500;
    EXPECT_EQ(answerOf(module, "381 81"), "380 81 27 10");
}

TEST(ManualExample, SetVoltage)
{
    ModuleRig rig(moduleLayout(ofClass(1), 48));
    rig.script("381 E0", "380 E0 47 21 63 43 10 08");
    rig.takeAll();
    rig.writes();
    EXPECT_EQ(told(rig.set("hv.ch3.voltage_setpoint", 550)), "confirmed");
    EXPECT_EQ(textOf(rig.sent.back().frame), "381 A3");
    EXPECT_EQ(textOf(rig.received.back().frame), "380 A3 8B DF 4B");
    EXPECT_THAT(rig.writes(), ElementsAre("380 A3 8B DF 4B"));
    EXPECT_EQ(rig.value("hv.ch3.voltage_setpoint"), 550);
    EXPECT_EQ(rig.value("hv.serial_number"), 472163);
}

TEST(ManualExample, NominalValuesOfTheModuleAndOfAChannel)
{
    ModuleRig rig(moduleLayout(ofClass(6)));
    rig.script("211 F4", "210 F4 19 02 02 FC");
    rig.script("213 95", "212 95 19 02 02 FC");
    EXPECT_EQ(rig.read("hv.nominal_voltage"), 2500);
    EXPECT_EQ(rig.read("hv.nominal_current"), 200e-6);
    EXPECT_EQ(rig.read("hv.ch5.nominal_voltage"), 2500);
    EXPECT_EQ(rig.read("hv.ch5.nominal_current"), 200e-6);
    EXPECT_EQ(rig.read("hv.ch4.nominal_voltage"), 4000);

    iseg::ModuleSimulator module(0, 16, 48, 125);
    EXPECT_EQ(answerOf(module, "381 F4"), "380 F4 19 02 02 FC");
}

TEST(ManualExample, ActiveErrorMessageLeadsToTheChannelAtOnce)
{
    ModuleRig rig(moduleLayout({}, 48));
    rig.runFor(3s);
    rig.script("381 B9", "380 B9 00 01");
    rig.inject(canFrame("180 C0 57 01"));
    rig.runFor(25ms);
    EXPECT_THAT(rig.alarms(), HasSubstr("hv.ch9: Channel 9 has exceeded its current trip."));
}

TEST(IsegScale, EachClassReadsAndWritesInItsOwnSteps)
{
    struct Case {
        int deviceClass;
        const char* voltageReply;
        double volts;
        const char* currentReply;
        double amperes;
        std::vector<std::string> writes; ///< 100 V, 50 µA, 20 V/s.
    };
    const std::vector<Case> cases{
        {0, "210 85 C3 50", 2500, "210 95 00 01", 4e-9, {"210 A5 07 D0", "212 85 30 D4", "210 D0 01 90"}},
        {1,
         "210 85 4C 4B 40",
         300,
         "210 95 00 00 01",
         1e-10,
         {"210 A5 19 6E 6B", "212 85 07 A1 20", "210 D0 05 16 15"}},
        {2, "210 85 98 96 80", 600, "210 95 0F 42 40", 1e-5, {"210 A5 19 6E 6B", "212 85 4C 4B 40", "210 D0 05 16 15"}},
        {3, "210 85 98 96 80", 200, "210 95 0F 42 40", 4e-4, {"210 A5 4C 4B 40", "212 85 01 E8 48", "210 D0 05 16 15"}},
        {6, "210 85 61 A8", 2000, "210 95 C3 50", 1e-3, {"210 A5 04 E2", "212 A5 09 C4", "210 D0 00 FA"}},
        {7, "210 85 0F 42 40", 100, "210 95 4C 4B 40", 4e-3, {"210 A5 0F 42 40", "212 A5 00 F4 24", "210 D0 03 0D 40"}},
    };
    for (const Case& each : cases) {
        SCOPED_TRACE(each.deviceClass);
        ModuleRig rig(moduleLayout(ofClass(each.deviceClass)));
        rig.script("211 85", each.voltageReply);
        rig.script("211 95", each.currentReply);
        rig.takeAll();
        EXPECT_EQ(rig.read("hv.ch5.voltage"), each.volts);
        EXPECT_EQ(rig.read("hv.ch5.current"), each.amperes);
        rig.writes();
        for (const auto& [name, value] :
             {std::pair{"hv.ch5.voltage_setpoint", 100.0}, {"hv.ch5.current_trip", 50e-6}, {"hv.ramp_speed", 20.0}}) {
            EXPECT_EQ(told(rig.set(name, value)), "confirmed");
            EXPECT_EQ(rig.value(name), value);
        }
        EXPECT_EQ(rig.writes(), each.writes);
    }
}

TEST(IsegScale, RampSpeedIsWrittenAsLongAsItWasRead)
{
    ModuleRig rig(moduleLayout(ofClass(1)));
    rig.script("211 D0", "210 D0 03 E8");
    rig.takeAll();
    EXPECT_EQ(rig.read("hv.ramp_speed"), 12);
    rig.writes();
    EXPECT_EQ(told(rig.set("hv.ramp_speed", 60)), "refused: The module kept another value.");
    EXPECT_THAT(rig.writes(), ElementsAre("210 D0 13 88"));
}

TEST(IsegAccess, ReadsAreDecoded)
{
    struct Case {
        const char* request;
        const char* reply;
        std::map<QString, double> values;
    };
    const std::vector<Case> cases{
        {"213 C0",
         "212 C0 F0 97 33 00 00 01 2C",
         {{"supply_24v", 24}, {"supply_15v", 15.1}, {"supply_5v", 5.1}, {"temperature", 30}}},
        {"211 C0",
         "210 C0 BC",
         {{"channel_fault", 1},
          {"ramping", 1},
          {"safety_loop_closed", 1},
          {"settling", 1},
          {"averaging", 1},
          {"supplies_ok", 1},
          {"saving", 1}}},
        {"211 B2",
         "210 B2 0C 00",
         {{"ch2.output_on", 1}, {"ch2.ramping", 1}, {"ch2.cut_off", 0}, {"ch2.input_error", 0}}},
        {"211 B3", "210 B3 12 00", {{"ch3.output_on", 0}, {"ch3.cut_off", 1}, {"ch3.input_error", 1}}},
        {"211 B1", "210 B1 80 00", {{"ch1.voltage_limit_exceeded", 1}, {"ch1.current_limit_exceeded", 0}}},
        {"211 B4",
         "210 B4 40 01",
         {{"ch4.current_limit_exceeded", 1}, {"ch4.tripped", 1}, {"ch4.regulation_error", 0}}},
        {"211 B7", "210 B7 00 02", {{"ch7.regulation_error", 1}, {"ch7.tripped", 0}}},
        {"213 CC", "212 CC 00 FD", {{"ch1.defective", 1}, {"ch0.defective", 0}}},
        {"211 E8", "210 E8 4C 4B 40", {{"hardware_current_limit", 0.5e-3}}},
        {"213 E8", "212 E8 4C 4B 40", {{"hardware_voltage_limit", 300}}},
        {"213 A1", "212 A1 00 00 00 01 F4", {{"ch1.voltage_age", 500}}},
        {"213 B1", "212 B1 00 00 00 00 64", {{"ch1.current_age", 100}}},
        {"211 F0", "210 F0 00 60", {{"filter_frequency", 50}}},
        {"211 DC", "210 DC 00 FA", {{"bit_rate", 250000}}},
    };
    ModuleRig rig(moduleLayout(ofClass(1)));
    for (const Case& each : cases) {
        rig.script(each.request, each.reply);
        for (const auto& [key, value] : each.values) {
            EXPECT_EQ(rig.read("hv." + key), value) << key.toStdString();
        }
    }
    EXPECT_EQ(rig.quality("hv.supply_minus_15v"), Quality::NotFitted);
}

TEST(IsegAccess, WritesAndCommandsSendTheseFrames)
{
    using Frames = std::vector<std::string>;
    ModuleRig rig;
    rig.takeAll();
    rig.writes();
    for (const auto& [key, value, frames] : std::vector<std::tuple<QString, double, Frames>>{
             {"ch9.kill_enable", 1, {"210 EC 02 00"}},
             {"ch0.kill_enable", 1, {"210 EC 02 01"}},
             {"averaging", 0, {"210 C0 67"}},
             {"filter_frequency", 25, {"210 F0 03 00"}},
             {"error_threshold", 500, {"212 D8 27 10"}},
             {"discharge_on_safety_loop", 1, {"212 D4 08"}},
             {"all_voltage_setpoints", 500, {"210 E4 27 10"}},
             {"all_current_trips", 100e-6, {"212 E4 61 A8"}},
             {"bit_rate", 250000, {"004 C8", "210 DC 00 FA", "004 C4"}},
             {"nmt_bit_rate", 50000, {"004 C8", "004 D4 00 32", "004 C4"}},
             {"nmt_temperature", 25.6, {"004 C8", "004 D8 01 00", "004 C4"}},
             {"message_mode", 2, {"004 C8", "210 E0 02", "004 C4"}},
             {"message_mode", 4, {"004 C8", "010 E0 04", "004 C4"}},
         }) {
        EXPECT_EQ(told(rig.set("hv." + key, value)), "confirmed") << key.toStdString();
        EXPECT_EQ(rig.writes(), frames);
    }
    EXPECT_EQ(rig.value("hv.ch15.voltage_setpoint"), 500);
    EXPECT_EQ(rig.read("hv.temperature"), 25.6);
    for (const auto& [key, frames] : std::vector<std::pair<QString, Frames>>{
             {"ch8.on", {"210 CC 01 00"}},
             {"ch8.off", {"210 CC 00 00"}},
             {"ch8.emergency_off", {"210 D4 01 00"}},
             {"emergency_off", {"210 D4 FF FF"}},
             {"ch1.reset_faults", {"210 F8 00 02", "210 C8 00 02", "210 C4 00 02", "212 E0 00 02"}},
             {"reset_safety_loop", {"210 C0 67"}},
             {"save", {"004 C8", "210 C0 E7", "004 C4"}},
             {"log_on", {"210 D8 00", "210 D8 01"}},
             {"nmt_stop", {"004 C8"}},
             {"nmt_start", {"004 C4"}},
             {"nmt_reset_can", {"004 C8", "004 CC", "004 C4", "210 D8 01"}},
             {"nmt_reset_hardware", {"004 C8", "004 D0"}},
         }) {
        EXPECT_EQ(told(rig.run("hv." + key)), "confirmed") << key.toStdString();
        rig.runFor(1500ms);
        EXPECT_EQ(rig.writes(), frames) << key.toStdString();
    }
}

TEST(IsegSimulator, AnnouncesItselfUntilLoggedOnAndAgainAfterAMinuteOfSilence)
{
    iseg::ModuleSimulator module(6, 8, 2, 125);
    MonoTime now(1h);
    const auto announcements = [&](Duration span) {
        std::vector<std::string> texts;
        for (const MonoTime end = now + span; now < end; now += 100ms) {
            module.advance(now);
        }
        for (const auto& each : module.takeSent()) {
            texts.push_back(textOf(each.frame));
        }
        return texts;
    };
    EXPECT_THAT(announcements(2s), ElementsAre("211 D8 37 06", "211 D8 37 06"));
    module.hear(canFrame("210 D8 01"), now);
    EXPECT_THAT(announcements(59s), IsEmpty());
    EXPECT_THAT(announcements(1500ms), ElementsAre("211 D8 37 06"));
}

TEST(IsegSimulator, IgnoresAVoltageAboveTheNominalAndSaysSo)
{
    iseg::ModuleSimulator module(0, 16, 48, 125);
    answerOf(module, "380 A2 C3 51");
    EXPECT_EQ(answerOf(module, "381 A2"), "380 A2 00 00");
    EXPECT_EQ(answerOf(module, "381 B2"), "380 B2 02 00");
    EXPECT_EQ(answerOf(module, "181 B2"), "");
}

RC_GTEST_PROP(IsegScale, WhatIsReadWritesTheSameBytes, (bool wide))
{
    const QByteArray bytes = iseg::toBytes(*rc::gen::inRange<iseg::Bits>(0, wide ? 10'000'001 : 50'001), wide ? 3 : 2);
    const double nominal = *rc::gen::element(600.0, 2500.0, 3000.0, 200e-6, 8e-3);
    RC_ASSERT(iseg::scale(iseg::unscaleAsWritten(bytes, nominal), nominal, bytes.size()) == bytes);
    RC_ASSERT(iseg::unscaleAsWritten(bytes, nominal) <= nominal);
}

TEST(IsegDriver, RandomFramesOnItsIdentifiersMakeItWriteNothing)
{
    ModuleRig rig;
    std::minstd_rand random(5);
    for (int count = 0; count < 5000; ++count) {
        const auto any = [&random](unsigned end) { return static_cast<int>(random() % end); };
        QByteArray data;
        for (int left = any(9); left > 0; --left) {
            data += static_cast<char>(data.isEmpty() ? 0x80 + 4 * any(32) : any(256));
        }
        rig.inject({0x010 + 0x200 * any(2) + any(4), data});
        rig.runFor(2ms);
    }
    EXPECT_THAT(rig.writes(), testing::Each(testing::EndsWith("10 D8 01")));
    EXPECT_TRUE(rig.runUntil([&] { return rig.value("hv.supply_24v") == 24.1; }));
}

} // namespace
} // namespace tests
