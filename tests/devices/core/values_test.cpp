#include "devices/core/clock.h"
#include "devices/core/units.h"
#include "devices/core/values.h"
#include "tests/printers.h"

#include <QLocale>

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <bit>
#include <cmath>

namespace devices {
namespace {

SignalInfo kilowatts()
{
    return {.unit = "kW", .type = ValueType::Float32, .range = Range{0.1, 4.3}};
}

TEST(Values, PrintInTheShortestFormThatReadsBackInAnyLocale)
{
    QLocale::setDefault(QLocale(QLocale::German));
    EXPECT_EQ(formatValue(kilowatts(), 24.1F), "24.1");
    EXPECT_EQ(formatValue({}, 24.1F), "24.100000381469727");
    EXPECT_EQ(formatValue({.type = ValueType::Integer}, 2000000000), "2000000000");
    EXPECT_EQ(formatValue({}, 1e-9), "1e-09");
    EXPECT_EQ(formatValue({.type = ValueType::Flag}, 1), "true");
    const SignalInfo mode{.type = ValueType::Choice, .choices = {{4, "full", "Full"}}};
    EXPECT_EQ(formatValue(mode, 4), "full");
    EXPECT_EQ(formatValue(mode, 2), "2");
    EXPECT_EQ(formatValue(mode, Sample{.quality = Quality::NoAnswer, .number = 4}), "");
    QLocale::setDefault(QLocale::c());
}

TEST(Values, ReadEitherDecimalMarkAndConvertACompatibleUnit)
{
    for (const char* text : {"1.5", "1,5", " +1.5 kW", "1500 W", "1500w", "1.5KW", "0.0015 MW", "1.5e3 W"}) {
        EXPECT_EQ(parseValue(kilowatts(), QString(text)).value_or(-1), 1.5) << text;
    }
    EXPECT_EQ(parseValue(kilowatts(), u"5 V").error(), "\"V\" does not convert to kW.");
    for (const char* text : {"", "nan", "inf", "1,000.5", "1e999", "0x10", "5 5", "--5"}) {
        EXPECT_FALSE(parseValue(kilowatts(), QString(text))) << text;
    }
    EXPECT_FALSE(std::signbit(*parseValue(kilowatts(), u"-0")));
}

TEST(Values, UnitsConvertWithoutRoundingErrors)
{
    EXPECT_EQ(convertUnit(1.1, u"ms", u"µs"), 1100);
    EXPECT_EQ(convertUnit(200, u"us", u"µs"), 200);
    EXPECT_EQ(convertUnit(100, u"Pa", u"mbar"), 1);
    EXPECT_EQ(convertUnit(5, u"pA", u"A"), 5e-12);
    EXPECT_EQ(convertUnit(2, u"min", u"s"), 120);
    EXPECT_EQ(convertUnit(1, u"mW", u"MW"), 1e-9);
    EXPECT_FALSE(convertUnit(20, u"°C", u"K"));
    EXPECT_FALSE(convertUnit(20, u"%", u"kW"));
}

TEST(Values, AreCheckedAsTheSignalStoresThem)
{
    EXPECT_TRUE(checkValue(kilowatts(), 4.3F));
    EXPECT_TRUE(checkValue(kilowatts(), 0.1));
    EXPECT_EQ(checkValue(kilowatts(), 4.31).error(), "4.31 kW is outside the range of 0.1 to 4.3 kW.");
    EXPECT_FALSE(checkValue({}, INFINITY));
    EXPECT_FALSE(checkValue({.type = ValueType::Float32}, 1e39));
    EXPECT_FALSE(checkValue({.type = ValueType::Integer}, 2.5));
    EXPECT_FALSE(checkValue({.type = ValueType::Flag}, 2));
    EXPECT_FALSE(checkValue({.type = ValueType::Choice, .choices = {{4, "full", "Full"}}}, 5));
}

TEST(Values, DurationsNeedAUnit)
{
    EXPECT_EQ(parseDuration(u"300ms").value(), 300ms);
    EXPECT_EQ(parseDuration(u"1,5 S").value(), 1500ms);
    EXPECT_EQ(parseDuration(u"1h 30min").value(), 90min);
    for (const char* text : {"", "10", "-1s", "s", "1 fortnight", "1s 2", "99999d"}) {
        EXPECT_FALSE(parseDuration(QString(text))) << text;
    }
}

RC_GTEST_PROP(Values, EveryFloatReadsBackExactly, (std::uint32_t bits))
{
    const auto value = std::bit_cast<float>(bits * 2654435761U);
    RC_PRE(std::isfinite(value));
    RC_ASSERT(parseValue(kilowatts(), formatValue(kilowatts(), value)).value() == value);
}

RC_GTEST_PROP(Values, EveryDurationReadsBackExactly, (std::uint32_t count))
{
    const Duration duration = count * *rc::gen::element<Duration>(1us, 1ms, 60ms);
    RC_ASSERT(parseDuration(formatDuration(duration)).value().count() == duration.count());
}

TEST(UtcFollower, FollowsAStepForwardAtOnceAndASmallStepBackAtHalfSpeed)
{
    UtcFollower follower;
    const MonoTime start{1h};
    const UtcFollower::WallTime wall{1000h};
    EXPECT_EQ(follower.follow(start, wall), wall);
    EXPECT_EQ(follower.follow(start + 1s, wall + 1h), wall + 1h);
    EXPECT_EQ(follower.follow(start + 3s, wall + 1h - 8s), wall + 1h + 1s) << "set back by 10 s";
    EXPECT_EQ(follower.follow(start + 11s, wall + 1h), wall + 1h + 5s);
    EXPECT_EQ(follower.follow(start + 31s, wall + 1h + 20s), wall + 1h + 20s) << "caught up";
}

TEST(UtcFollower, IsRightAgainAsSoonAsTheClockIs)
{
    UtcFollower follower;
    const MonoTime start{1h};
    const UtcFollower::WallTime wall{1000h};
    follower.follow(start, wall);
    EXPECT_EQ(follower.follow(start + 1s, wall + 8760h + 1s), wall + 8760h + 1s);
    EXPECT_EQ(follower.follow(start + 2s, wall + 2s), wall + 2s);
    EXPECT_EQ(follower.follow(start + 3s, wall + 3s), wall + 3s);
}

} // namespace
} // namespace devices
