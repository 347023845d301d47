#pragma once

#include "widgets/trend/series.h"

#include <QColor>

// What a user chooses about a trend, and how that is kept.
namespace widgets::trend {

enum class Symbol { None, Dot, Square, Triangle, Cross };

struct AxisSetup {
    QString name;
    int plot = 0; ///< Axes with the same number share a plot. Plots are stacked in the order of their numbers.
    bool logarithmic = false;
    std::optional<devices::Range> range; ///< Without one, it follows the curves.

    bool operator==(const AxisSetup&) const = default;
};

/// So many colours follow the theme.
constexpr int themeColorCount = 10;
QColor themeColor(int number);

struct CurveSetup {
    QString signal;
    int colorNumber = 0;
    QColor ownColor; ///< If valid, it replaces the theme's.
    Symbol symbol = Symbol::None;
    std::size_t axis = 0; ///< Means nothing for a lane.
    bool visible = true;

    QColor color() const { return ownColor.isValid() ? ownColor : themeColor(colorNumber); }
    bool operator==(const CurveSetup&) const = default;
};

/// The least and the most that the time axis shows.
constexpr Millis minWidth = 10;
constexpr Millis maxWidth = Millis{300} * 365 * 86'400'000;

struct TrendSetup {
    QString name;
    std::vector<AxisSetup> axes;
    std::vector<CurveSetup> curves;
    Millis width = 120'000;         ///< In continuous mode.
    std::optional<TimeSpan> period; ///< Fixed mode.

    /// Gives the curve a colour of its own and, unless an axis is named, the axis of its unit.
    void add(const PlotSignal& signal, std::optional<std::size_t> axis = {});
    /// On a new plot while there are few, else on the plot with the fewest axes.
    std::size_t addAxis(const QString& axisName);
    /// Its curves move to the first axis.
    void removeAxis(std::size_t axis);

    bool operator==(const TrendSetup&) const = default;
};

/// Device by device, those of its outputs first.
std::vector<PlotSignal> headlinesOf(const std::vector<PlotSignal>& all);
/// The headline signals: in one trend if they are few, else in a trend for each device.
std::vector<TrendSetup> firstTrends(const std::vector<PlotSignal>& all);

/// From a minute before `time` to half a minute after it: each source that is a signal, then the headline signals of
/// its part, or else of its device.
TrendSetup trendAround(Millis time, const QStringList& sources, const std::vector<PlotSignal>& all);

QByteArray trendsToJson(const std::vector<TrendSetup>& trends);
/// Nothing for data that is not ours, or of a newer format.
std::optional<std::vector<TrendSetup>> trendsFromJson(const QByteArray& json);

} // namespace widgets::trend
