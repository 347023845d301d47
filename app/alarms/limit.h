#pragma once

#include "app/alarms/settings.h"
#include "devices/core/batch.h"
#include "devices/core/layout.h"

#include <QStringList>

#include <expected>

namespace app::alarms {

/// In the station file, and as many again in the dialog.
constexpr std::size_t maxLimits = 1000;

/// The keys of a LimitSpec, in the order in which they are written.
const QStringList& limitKeys();

/// A limit alarm that has been checked against a station. Numbers are in the signal's unit.
struct Limit {
    /// For flags, choices and texts, which have no order.
    struct Match {
        std::variant<double, QString> value;
        bool equal = true; ///< Otherwise any other value raises the alarm.
    };

    QString name;
    devices::SignalId signal;
    std::optional<double> above;
    std::optional<double> below;
    std::optional<Match> match;
    double hysteresis = 0;
    devices::Duration delay{};
    std::optional<devices::SignalId> onlyWhile; ///< A flag.
    devices::Severity severity = devices::Severity::Alarm;
    QString text; ///< Never empty.
    QString hint;
    QString condition; ///< In words: "above 35 °C".

    /// Whether a good sample is in the alarm's range. While the alarm is active, that is wider by the hysteresis.
    bool brokenBy(const devices::Sample& sample, bool active) const;
};

struct LimitProblem {
    QString key; ///< The one to mend.
    QString cause;
    QString suggestion;

    QString toString() const { return (cause + u' ' + suggestion).trimmed(); }
};

/// The one check of a limit, wherever it was written.
std::expected<Limit, LimitProblem> checkLimit(const LimitSpec& spec, const devices::StationLayout& layout);

/// Whether the signal is compared with `above` and `below`.
bool isOrdered(const devices::SignalInfo& info);

/// For files: "alarm" or "warning".
QString priorityKey(devices::Severity severity);
std::optional<devices::Severity> parsePriority(const QString& key);

} // namespace app::alarms
