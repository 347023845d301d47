// The frames and tables of the manual, for the driver and for the simulator.

#include "devices/thyrop/signals.h"
#include "tests/devices/thyrop/heater_rig.h"

#include <set>

namespace tests::thyrop {
namespace {

QByteArray bytes(std::initializer_list<int> decimals)
{
    QByteArray frame;
    for (const int byte : decimals) {
        frame += static_cast<char>(byte);
    }
    return frame;
}

/// Checks the request's bytes, and returns what the driver's side makes of the reply's.
modbus::Reply exchange(const Message& request, const QByteArray& onTheWire, const QByteArray& reply)
{
    EXPECT_EQ(modbus::rtuFraming().wrapRequest(request), onTheWire);
    const Scan scan = modbus::rtuFraming().scanReply(reply);
    EXPECT_EQ(scan.length, reply.size());
    modbus::Reply result;
    const Exchange made = modbus::exchangeFor(request, [&result](const modbus::Reply& decoded) { result = decoded; });
    made.done(made.accepts(scan.message) ? &scan.message : nullptr);
    return result;
}

class ThyroManual : public testing::Test {
protected:
    QByteArray answerTo(const QByteArray& frame)
    {
        const Message request = modbus::rtuFraming().scanRequest(frame).message;
        return modbus::rtuFraming().wrapReply(card.receive(request, MonoTime(1h)).value());
    }

    void expectException(const Message& request, const QByteArray& reply, int code)
    {
        const QByteArray frame = modbus::rtuFraming().wrapRequest(request);
        EXPECT_EQ(answerTo(frame), reply);
        EXPECT_EQ(exchange(request, frame, reply).error().exception, code);
    }

    devices::thyrop::CardSimulator card{100};
};

TEST_F(ThyroManual, ReadPowerL1)
{
    const QByteArray query = bytes({100, 3, 0, 16, 0, 2, 204, 59});
    const QByteArray reply = bytes({100, 3, 4, 250, 184, 70, 23, 13, 166});
    const modbus::Registers words = exchange(modbus::readRequest(100, 16, 2), query, reply).value();
    const auto table = devices::thyrop::signalTable();
    const auto& field = table.rows[table.description.findSignal(u"l1.power").value()].field;
    EXPECT_NEAR(decode(field, {{16, words[0]}, {17, words[1]}}).value(), 9726.68, 0.001);
    EXPECT_EQ(modbus::rtuFraming().wrapReply(modbus::replyTo(modbus::readRequest(100, 16, 2), words)), reply);
    EXPECT_THAT(answerTo(query).toStdString(), testing::StartsWith(bytes({100, 3, 4, 0, 0, 0, 0}).toStdString()));
}

TEST_F(ThyroManual, PresetOperatingMode)
{
    const QByteArray frame = bytes({100, 6, 0, 96, 0, 1, 65, 225});
    EXPECT_TRUE(exchange(modbus::writeSingleRequest(100, 96, 1), frame, frame));
    EXPECT_EQ(answerTo(frame), frame);
    HeaterRig rig;
    EXPECT_TRUE(rig.set("heater.operating_mode", 1).confirmed());
    EXPECT_EQ(std::ranges::count(rig.sent, frame, &SerialRig::Sent::bytes), 1);
}

TEST_F(ThyroManual, PresetSoftStartAndSoftDown)
{
    const QByteArray query = bytes({100, 16, 0, 145, 0, 2, 4, 0, 5, 0, 5, 4, 192});
    const QByteArray reply = bytes({100, 16, 0, 145, 0, 2, 25, 208});
    EXPECT_TRUE(exchange(modbus::writeMultipleRequest(100, 145, {5, 5}), query, reply));
    EXPECT_EQ(answerTo(query), reply);
    EXPECT_EQ(card.word(146), 5);
}

TEST_F(ThyroManual, ReportSlaveIdWhoseCrcIsMisprinted)
{
    const QByteArray query = bytes({100, 17, 235, 124});
    const QByteArray reply = bytes({100, 17, 2, 4, 255, 179, 180});
    EXPECT_TRUE(exchange(modbus::serverIdRequest(100), query, reply));
    EXPECT_EQ(answerTo(query), reply);
    EXPECT_EQ(modbus::rtuFraming().scanReply(bytes({100, 17, 2, 4, 255, 18, 116})).kind, Scan::Kind::Invalid);
}

TEST_F(ThyroManual, Exceptions)
{
    expectException(modbus::readRequest(100, 620, 4), bytes({100, 131, 2, 208, 238}), 2);
    expectException(modbus::readRequest(100, 0, 121), bytes({100, 131, 3, 17, 46}), 3);
    expectException(modbus::writeSingleRequest(100, 629, 1), bytes({100, 134, 2, 211, 190}), 2);
    expectException(modbus::writeSingleRequest(100, 16, 1), bytes({100, 134, 2, 211, 190}), 2);
    expectException(modbus::writeMultipleRequest(100, 626, {1}), bytes({100, 144, 2, 221, 222}), 2);
    EXPECT_EQ(card.receive({100, hex("01 00 00 00 01")}, MonoTime(1h))->data, hex("81 01"));
    EXPECT_EQ(card.receive({100, hex("04 00 00 00 01")}, MonoTime(1h))->data, hex("84 01"));
}

TEST_F(ThyroManual, ReadOnlyRegistersAmongSeveralArePassedOver)
{
    card.receive(modbus::writeMultipleRequest(100, 98, {1, 1, 7}), MonoTime(1h));
    EXPECT_THAT((std::array{card.word(98), card.word(99), card.word(100)}), ElementsAre(1, 0, 7));
}

TEST(ThyroTables, EveryListedRegisterIsPolledAndNoOther)
{
    std::set<int> listed;
    for (const auto& [first, last] : std::vector<std::pair<int, int>>{{0, 2},
                                                                      {4, 9},
                                                                      {16, 25},
                                                                      {32, 41},
                                                                      {48, 57},
                                                                      {64, 83},
                                                                      {88, 90},
                                                                      {96, 111},
                                                                      {144, 153},
                                                                      {192, 203},
                                                                      {240, 249},
                                                                      {288, 301},
                                                                      {336, 340},
                                                                      {384, 414},
                                                                      {432, 459},
                                                                      {480, 490},
                                                                      {528, 552},
                                                                      {576, 602}}) {
        std::ranges::copy(std::views::iota(first, last + 1), std::inserter(listed, listed.end()));
    }
    const HeaterRig rig(heaters(), 15s);
    std::set<int> polled;
    for (const auto& frame : rig.sent) {
        const modbus::Query query = HeaterRig::queryOf(frame.bytes);
        std::ranges::copy(std::views::iota(query.first, query.first + query.count),
                          std::inserter(polled, polled.end()));
    }
    EXPECT_EQ(polled, listed);
    std::set<QString> keys;
    for (const SignalId id : rig.layout.allSignals()) {
        const QString name = rig.layout.nameOf(id);
        EXPECT_TRUE(keys.insert(name).second) << name.toStdString();
        if (!rig.layout.info(id).ofLink) {
            EXPECT_THAT(rig.quality(name), testing::AnyOf(Quality::Good, Quality::NotFitted)) << name.toStdString();
        }
    }
}

TEST(ThyroTables, DefaultsReadAsTheManualPrintsThem)
{
    HeaterRig rig;
    for (const auto& [key, value] : std::map<QString, double>{{"soft_start_time", 120},
                                                              {"cycle_period", 1000},
                                                              {"first_half_wave_angle", 60},
                                                              {"max_power", 48400},
                                                              {"min_frequency", 45},
                                                              {"max_frequency", 66.002},
                                                              {"master.end", 100},
                                                              {"terminal10.start_current", 0.293},
                                                              {"terminal11.end_voltage", 5},
                                                              {"sensor.error_duration", 200},
                                                              {"analog3.power_scale", 50000},
                                                              {"current_load_resistor", 0.91},
                                                              {"current_threshold", 6500}}) {
        EXPECT_EQ(rig.read("heater." + key), value) << key.toStdString();
    }
    rig.read("heater.version");
    EXPECT_EQ(rig.samplesOf("heater.version").back().text, "2014-07-01");
    ASSERT_TRUE(rig.set("heater.terminal11.input", 1).confirmed());
    EXPECT_EQ(rig.read("heater.terminal11.end_voltage"), 10);
}

TEST(ThyroTables, ValuesBecomeTheManualsWords)
{
    HeaterRig rig;
    ASSERT_TRUE(rig.set("heater.max_power", 100'000).confirmed());
    ASSERT_TRUE(rig.set("heater.max_frequency", 70).confirmed());
    ASSERT_TRUE(rig.set("heater.terminal11.enabled", 0).confirmed());
    ASSERT_TRUE(rig.set("heater.k2.principle", 1).confirmed());
    EXPECT_EQ(rig.set("heater.soft_start_time", 205).reason, "It was rounded to 200 ms.");
    EXPECT_THAT(rig.writes(), ElementsAre(Written(246, 1), Written(247, 34464), Written(450, 14286), Written(288, 13),
                                          Written(528, 64), Written(145, 10)));
    EXPECT_EQ(rig.events.back().oldValue, "120");
}

TEST(ThyroTables, EverySettingTakesBothEndsOfItsRange)
{
    HeaterRig rig(heaters(1, {{{"baud", std::int64_t{230400}}}}));
    rig.keepSamples = false;
    for (const bool upper : {true, false}) {
        for (const SignalId id : rig.layout.allSignals()) {
            const SignalInfo& info = rig.layout.info(id);
            if (info.access != Access::Setting) {
                continue;
            }
            const Range range = info.range.value_or(Range{0, info.choices.empty() ? 1.0 : info.choices.back().value});
            const double value = upper ? range.max : range.min;
            const Result result = rig.set(rig.layout.nameOf(id), value);
            EXPECT_TRUE(result.confirmed()) << (info.key + ": " + result.reason).toStdString();
            EXPECT_EQ(rig.value(rig.layout.nameOf(id)), value) << info.key.toStdString();
        }
    }
}

TEST(ThyroTables, WhatIsShownMeansTheSameWordWhenWrittenBack)
{
    using devices::thyrop::Encoding;
    for (const devices::thyrop::Field& field : std::vector<devices::thyrop::Field>{
             {0, Encoding::Word, 100.0 / 16383}, {0, Encoding::Word, 0.01}, {0, Encoding::Frequency}}) {
        for (std::uint16_t word = 1; word <= 25000; word += 3) {
            ASSERT_EQ(encode(field, decode(field, {{0, word}}).value()).front(), word);
        }
    }
}

TEST(ThyroTables, WritesBeyondWhatOtherParametersAllowAreRefused)
{
    HeaterRig rig;
    EXPECT_THAT(rig.set("heater.cycle_period", 6000), IsRefused("above max_cycle_period, which is 5000 ms"));
    EXPECT_THAT(rig.set("heater.overcurrent_relative", 50), IsRefused("at least 101 %"));
    EXPECT_THAT(rig.set("heater.soft_start_time", 10000), IsRefused("range"));
    EXPECT_THAT(rig.set("heater.regulation", 6), IsRefused("not one of"));
    EXPECT_THAT(rig.writes(), IsEmpty());
}

TEST(ThyroTables, EachStatusBitIsAnAlarmWhileItIsSet)
{
    const std::array texts{"SSC",           "Reserved",    "Sensor",   "Pulse",      "Power limit",  "Current limit",
                           "Voltage limit", "Limit",       "Overtemp", "suppressor", "Undercurrent", "Overcurrent",
                           "undervoltage",  "overvoltage", "SYNC",     "MOSI"};
    HeaterRig rig;
    ASSERT_TRUE(rig.take("heater").confirmed()); // A watcher takes the suppressor for a switch-off.
    for (std::size_t bit = 0; bit < texts.size(); ++bit) {
        rig.intercept = [&](const QByteArray& frame) {
            const Message status = modbus::readRequest(100, 88, 1);
            if (frame != modbus::rtuFraming().wrapRequest(status)) {
                return false;
            }
            rig.inject(modbus::rtuFraming().wrapReply(modbus::replyTo(status, {static_cast<std::uint16_t>(1U << bit)})),
                       40ms);
            return true;
        };
        EXPECT_EQ(rig.read("heater.output_on"), bit == 0 ? std::nullopt : std::optional(bit == 3 || bit == 9 ? 0 : 1));
        EXPECT_EQ(rig.view().alarms().size(), 1);
        EXPECT_THAT(rig.alarms(), HasSubstr(texts.at(bit)));
    }
}

} // namespace
} // namespace tests::thyrop
