#include "widgets/trend/trend_setup.h"

#include "widgets/controls/text.h"
#include "widgets/controls/theme.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <array>

namespace widgets::trend {
namespace {

constexpr int trendsFormat = 1;
constexpr int maxAutomaticPlots = 3;
constexpr std::ptrdiff_t maxHeadlinesInOneTrend = 10;
constexpr std::size_t maxFirstTrends = 8;

// Red comes last, since it means an alarm everywhere else.
constexpr std::array<QRgb, themeColorCount> lightCurveColors{0x1f66d0, 0xd9730d, 0x13875a, 0x9244cc, 0x0e93a8,
                                                             0xcc3d8f, 0x7d8a0c, 0x8a5a36, 0x55616f, 0xcf2f35};
constexpr std::array<QRgb, themeColorCount> darkCurveColors{0x64a4ff, 0xffa94d, 0x4cd394, 0xc592ff, 0x45d0e6,
                                                            0xff85c2, 0xcbd64f, 0xd2a27a, 0xb4bfcc, 0xff7474};
constexpr std::array symbolKeys{"none", "dot", "square", "triangle", "cross"};

QJsonObject trendToJson(const TrendSetup& trend)
{
    QJsonArray axes;
    for (const AxisSetup& axis : trend.axes) {
        QJsonObject object{{"name", axis.name}, {"plot", axis.plot}, {"logarithmic", axis.logarithmic}};
        if (axis.range) {
            object["range"] = QJsonArray{axis.range->min, axis.range->max};
        }
        axes.append(object);
    }
    QJsonArray curves;
    for (const CurveSetup& curve : trend.curves) {
        curves.append(QJsonObject{
            {"signal", curve.signal},
            {"color", curve.ownColor.isValid() ? QJsonValue(curve.ownColor.name()) : QJsonValue(curve.colorNumber)},
            {"symbol", symbolKeys.at(static_cast<std::size_t>(curve.symbol))},
            {"axis", static_cast<int>(curve.axis)},
            {"visible", curve.visible}});
    }
    QJsonObject object{{"name", trend.name}, {"width_ms", qint64{trend.width}}, {"axes", axes}, {"curves", curves}};
    if (trend.period) {
        object["period_ms"] = QJsonArray{qint64{trend.period->from}, qint64{trend.period->to}};
    }
    return object;
}

TrendSetup trendFromJson(const QJsonObject& object)
{
    TrendSetup trend{.name = object["name"].toString()};
    trend.width = std::clamp<Millis>(object["width_ms"].toInteger(trend.width), minWidth, maxWidth);
    const auto time = [&object](int end) {
        return std::clamp<Millis>(object["period_ms"][end].toInteger(), -maxWidth, maxWidth);
    };
    if (time(1) - time(0) >= minWidth) {
        trend.period = TimeSpan{time(0), time(1)};
    }
    for (const QJsonValue axis : object["axes"].toArray()) {
        const devices::Range range{axis["range"][0].toDouble(), axis["range"][1].toDouble()};
        trend.axes.push_back({axis["name"].toString(), axis["plot"].toInt(), axis["logarithmic"].toBool(),
                              range.min < range.max ? std::optional(range) : std::nullopt});
    }
    for (const QJsonValue curve : object["curves"].toArray()) {
        const auto* const symbol = std::ranges::find_if(
            symbolKeys, [&curve](const char* key) { return curve["symbol"].toString() == QLatin1String(key); });
        const auto axis = static_cast<std::size_t>(curve["axis"].toInt());
        trend.curves.push_back(
            {.signal = curve["signal"].toString(),
             .colorNumber = std::clamp(curve["color"].toInt(), 0, themeColorCount - 1),
             .ownColor = QColor::fromString(curve["color"].toString()),
             .symbol = symbol == symbolKeys.end() ? Symbol::None : static_cast<Symbol>(symbol - symbolKeys.begin()),
             .axis = axis < trend.axes.size() ? axis : 0,
             .visible = curve["visible"].toBool(true)});
    }
    return trend;
}

} // namespace

QColor themeColor(int number)
{
    const auto& colors = themeMode() == ThemeMode::Dark ? darkCurveColors : lightCurveColors;
    return QColor::fromRgb(colors[static_cast<std::size_t>(number) % colors.size()]);
}

void TrendSetup::add(const PlotSignal& signal, std::optional<std::size_t> axis)
{
    if (!axis && !signal.isLane()) {
        const QString unit = signal.info.unit.isEmpty() ? signal.info.label : signal.info.unit;
        const auto known = std::ranges::find(axes, unit, &AxisSetup::name);
        if (known != axes.end()) {
            axis = static_cast<std::size_t>(known - axes.begin());
        } else {
            axis = addAxis(unit);
            // Vacuum spans decades.
            axes.back().logarithmic = unit == u"mbar" || unit == u"Pa" || unit == u"Torr";
        }
    }
    if (const auto known = std::ranges::find(curves, signal.name, &CurveSetup::signal); known != curves.end()) {
        known->visible = true;
        return;
    }
    std::array<int, themeColorCount> uses{};
    for (const CurveSetup& curve : curves) {
        ++uses.at(static_cast<std::size_t>(curve.colorNumber));
    }
    curves.push_back({.signal = signal.name,
                      .colorNumber = static_cast<int>(std::ranges::min_element(uses) - uses.begin()),
                      .axis = axis.value_or(0)});
}

std::size_t TrendSetup::addAxis(const QString& axisName)
{
    std::array<int, maxAutomaticPlots> uses{};
    for (const AxisSetup& axis : axes) {
        if (axis.plot >= 0 && axis.plot < maxAutomaticPlots) {
            ++uses.at(static_cast<std::size_t>(axis.plot));
        }
    }
    axes.push_back({.name = axisName, .plot = static_cast<int>(std::ranges::min_element(uses) - uses.begin())});
    return axes.size() - 1;
}

void TrendSetup::removeAxis(std::size_t axis)
{
    axes.erase(axes.begin() + static_cast<std::ptrdiff_t>(axis));
    for (CurveSetup& curve : curves) {
        curve.axis = curve.axis == axis ? 0 : curve.axis - (curve.axis > axis ? 1 : 0);
    }
}

std::vector<PlotSignal> headlinesOf(const std::vector<PlotSignal>& all)
{
    std::vector<PlotSignal> found;
    std::ranges::copy_if(all, std::back_inserter(found), &PlotSignal::headline);
    for (auto start = found.begin(); start != found.end();) {
        const auto end =
            std::find_if(start, found.end(), [start](const PlotSignal& each) { return each.device != start->device; });
        std::stable_partition(start, end, [](const PlotSignal& each) { return !each.part.isEmpty(); });
        start = end;
    }
    return found;
}

std::vector<TrendSetup> firstTrends(const std::vector<PlotSignal>& all)
{
    const bool few = std::ranges::count_if(all, &PlotSignal::headline) <= maxHeadlinesInOneTrend;
    const QString overview = QCoreApplication::translate("TrendSetup", "Overview");
    std::vector<TrendSetup> trends;
    for (const PlotSignal& signal : headlinesOf(all)) {
        const QString name = few || signal.device.isEmpty() ? overview : signal.device;

        if (trends.empty() || trends.back().name != name) {
            if (trends.size() == maxFirstTrends) {
                break;
            }
            trends.push_back({.name = name});
        }
        trends.back().add(signal);
    }
    if (trends.empty()) {
        trends.push_back({.name = overview});
    }
    return trends;
}

TrendSetup trendAround(Millis time, const QStringList& sources, const std::vector<PlotSignal>& all)
{
    TrendSetup trend{.name = QCoreApplication::translate("widgets::trend::TrendPage", "Around an event"),
                     .period = TimeSpan{time - 60'000, time + 30'000}};
    const auto addWhere = [&](const auto& wanted) {
        bool any = false;
        for (const PlotSignal& signal : all) {
            if (wanted(signal) && std::ssize(trend.curves) < maxHeadlinesInOneTrend) {
                trend.add(signal);
                any = true;
            }
        }
        return any;
    };
    for (const QString& source : sources) {
        addWhere([&source](const PlotSignal& signal) { return signal.name == source; });
        for (QString owner = source; !owner.isEmpty(); owner = owner.section(u'.', 0, -2)) {
            const QString prefix = owner + u'.';
            // A part without a headline, like one channel of many, still has its own numbers.
            if (addWhere([&](const PlotSignal& signal) { return signal.headline && signal.name.startsWith(prefix); }) ||
                addWhere([&](const PlotSignal& signal) {
                    return !signal.part.isEmpty() && !signal.isLane() && !signal.isStepped() &&
                           signal.name.startsWith(prefix);
                })) {
                break;
            }
        }
    }
    return trend;
}

QByteArray trendsToJson(const std::vector<TrendSetup>& trends)
{
    QJsonArray array;
    for (const TrendSetup& trend : trends) {
        array.append(trendToJson(trend));
    }
    return QJsonDocument(QJsonObject{{"format", trendsFormat}, {"trends", array}}).toJson();
}

std::optional<std::vector<TrendSetup>> trendsFromJson(const QByteArray& json)
{
    const QJsonDocument document = QJsonDocument::fromJson(json);
    if (document["format"].toInt() != trendsFormat) {
        return std::nullopt;
    }
    std::vector<TrendSetup> trends;
    for (const QJsonValue trend : document["trends"].toArray()) {
        trends.push_back(trendFromJson(trend.toObject()));
    }
    return trends;
}

} // namespace widgets::trend
