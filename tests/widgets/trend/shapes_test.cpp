#include "widgets/trend/curve_shape.h"
#include "widgets/trend/time_ticks.h"
#include "widgets/trend/trend_setup.h"

#include <QDateTime>

#include <gmock/gmock.h>

#include <cmath>

namespace widgets::trend {
namespace {

using testing::ElementsAre;

std::vector<Stroke> everySecond(const std::vector<double>& values)
{
    std::vector<Stroke> strokes;
    strokes.reserve(values.size());
    for (const double value : values) {
        strokes.push_back(Stroke::of(std::ssize(strokes) * 1000, value));
    }
    return strokes;
}

std::vector<std::string> labelsInBerlin(const char* from, const char* to, int atMost)
{
    const QByteArray before = qgetenv("TZ");
    qputenv("TZ", "Europe/Berlin");
    tzset();
    const auto time = [](const char* text) { return QDateTime::fromString(text, Qt::ISODate).toMSecsSinceEpoch(); };
    std::vector<std::string> labels;
    for (const Tick& tick : clockTicks({time(from), time(to)}, atMost)) {
        labels.push_back((QString::number((tick.time - time(from)) / 3'600'000) + u'=' + tick.label).toStdString());
    }
    before.isEmpty() ? qunsetenv("TZ") : qputenv("TZ", before);
    tzset();
    return labels;
}

TEST(TimeTicks, FollowTheClocksWhenTheyChange)
{
    EXPECT_THAT(labelsInBerlin("2026-10-24T23:00Z", "2026-10-25T02:00Z", 3),
                ElementsAre("0=01:00\n2026-10-25 CEST", "1=02:00", "2=02:00\n2026-10-25 CET", "3=03:00"));
    EXPECT_THAT(labelsInBerlin("2026-03-28T23:00Z", "2026-03-29T02:00Z", 3),
                ElementsAre("0=00:00\n2026-03-29 CET", "1=01:00", "2=03:00\n2026-03-29 CEST", "3=04:00"));
    EXPECT_THAT(labelsInBerlin("2026-03-27T23:00Z", "2026-03-30T22:00Z", 3),
                ElementsAre("0=2026-03-28", "24=2026-03-29", "47=2026-03-30", "71=2026-03-31"));
}

TEST(TimeTicks, NameEachNewDayAndStayFewAtAnyWidth)
{
    EXPECT_THAT(labelsInBerlin("2026-06-01T10:00Z", "2026-06-02T16:00Z", 3),
                ElementsAre("0=12:00\n2026-06-01", "12=00:00\n2026-06-02", "24=12:00"));
    for (Millis width = minWidth; width < maxWidth; width *= 2) {
        const std::size_t count = clockTicks({1'767'225'600'123, 1'767'225'600'123 + width}, 8).size();
        EXPECT_TRUE(count >= 2 && count <= 11) << width << ": " << count;
    }
}

TEST(CurveShapes, NanInfinityAndZeroOnALogarithmicAxisAreGaps)
{
    const auto strokes = everySecond({1e-9, 1e-8, NAN, 1e-8, 1e-8, INFINITY, 1e-7, 1e-7, 0, -1, 1e-9});
    std::optional<devices::Range> extremes;
    includeValues(extremes, strokes, {0, 11'000}, true);
    const devices::Range range = automaticRange(extremes, true);
    EXPECT_DOUBLE_EQ(range.min, 1e-10);
    EXPECT_DOUBLE_EQ(range.max, 1e-6);
    std::vector<std::pair<int, int>> runs;
    for (const QPolygonF& line :
         shapeCurve(strokes, {{0, 0, 110, 400}, {0, 11'000}, range, true}, false, 11'000, 1).lines) {
        runs.emplace_back(qRound(line.first().x()), qRound(line.last().x()));
    }
    EXPECT_THAT(runs, ElementsAre(std::pair{0, 20}, std::pair{30, 50}, std::pair{60, 80}, std::pair{100, 110}));
}

TEST(CurveShapes, AnAutomaticRangeHoldsAnyValues)
{
    for (const devices::Range values :
         {devices::Range{0, 0}, {5, 5}, {-3, -3}, {1e-9, 2e-9}, {1e9, 1e9 + 1}, {-1e199, 1e199}}) {
        const devices::Range range = automaticRange(values, false);
        EXPECT_TRUE(range.min < values.min && range.max > values.max && std::isfinite(range.max - range.min))
            << values.min;
    }
}

TEST(CurveShapes, ASetPointStepsAndHoldsFromLongBeforeTheSpan)
{
    const std::vector strokes{Stroke::of(-1'000'000'000, 2), Stroke::of(50, 8)};
    const CurveShape shape = shapeCurve(strokes, {{0, 0, 100, 10}, {0, 100}, {0, 10}}, true, 90, 1);
    EXPECT_THAT(shape.lines, ElementsAre(QPolygonF{{0, 8}, {50, 8}, {50, 2}, {90, 2}}));
}

TEST(CurveShapes, ALaneJoinsEqualValuesAndLeavesGaps)
{
    std::vector<std::tuple<int, int, double>> found;
    for (const LaneSegment& each : shapeLane(everySecond({0, 0, 1, NAN, 1}), {{0, 0, 50, 10}, {0, 5000}}, 5000)) {
        found.emplace_back(qRound(each.left), qRound(each.right), *each.value);
    }
    EXPECT_THAT(found, ElementsAre(std::tuple{0, 20, 0.0}, std::tuple{20, 30, 1.0}, std::tuple{40, 50, 1.0}));
}

TEST(Measuring, FollowsTheCurveAsDrawnAndSkipsGaps)
{
    const Measurement ramp = measure(everySecond({0, 10, 20, 30, 40}), {500, 3500}, false, 4000);
    EXPECT_EQ(ramp.atStart, 0);
    EXPECT_EQ(ramp.atEnd, 30);
    EXPECT_EQ(ramp.max, 30);
    EXPECT_EQ(ramp.mean, 20);
    EXPECT_EQ(ramp.integral, 60);
    const Measurement broken = measure(everySecond({4, NAN, 8, 2}), {0, 9000}, true, 4000);
    EXPECT_EQ(broken.integral, 14);
    EXPECT_EQ(broken.min, 2);
    EXPECT_FALSE(broken.atEnd);
}

TEST(TrendSetups, Format1StaysReadableAndANewerOneIsRefused)
{
    const auto trends =
        trendsFromJson(R"({"format": 1, "trends": [{"name": "Vacuum", "width_ms": 60000, "period_ms": [0, 500],
        "axes": [{"name": "mbar", "plot": 2, "logarithmic": true, "range": [1e-9, 1]}],
        "curves": [{"signal": "cryo.p", "color": "#102030", "symbol": "cross", "axis": 0, "visible": false}]}]})");
    const std::vector<TrendSetup> expected{{"Vacuum",
                                            {{"mbar", 2, true, devices::Range{1e-9, 1}}},
                                            {{"cryo.p", 0, QColor(16, 32, 48), Symbol::Cross, 0, false}},
                                            60'000,
                                            TimeSpan{0, 500}}};
    EXPECT_TRUE(trends == expected);
    EXPECT_TRUE(trendsFromJson(trendsToJson(expected)) == expected);
    EXPECT_FALSE(trendsFromJson(R"({"format": 2, "trends": []})"));
}

} // namespace
} // namespace widgets::trend
