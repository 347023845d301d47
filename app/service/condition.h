#pragma once

#include "devices/core/layout.h"
#include "devices/core/sample.h"

#include <expected>

namespace app::service {

enum class Comparison { Less, LessOrEqual, Equal, NotEqual, GreaterOrEqual, Greater, Between };

/// A signal compared with a value: "plasma.out1.power > 4.9 kW".
struct Condition {
    devices::SignalId signal;
    Comparison comparison = Comparison::Equal;
    std::variant<double, QString> value; ///< In the signal's unit; or text, for a Text signal.
    double upper = 0;                    ///< For Between, which includes both ends.

    /// Never for a sample that is not good, not even with NotEqual.
    bool holdsFor(const devices::Sample& sample) const;
};

/// What the signal is held against, for people: "≥ 4.9 kW", "22 … 26 V".
QString describeLimit(const Condition& condition, const devices::SignalInfo& info);

/// Whether its values have an order, unlike flags, choices and text.
bool isNumber(const devices::SignalInfo& info);

/// The two ends of a range or a ramp. A unit after the second alone is refused unless it is the signal's own.
std::expected<std::pair<double, double>, QString> parseValuePair(const devices::SignalInfo& info, const QString& first,
                                                                 const QString& second);

std::expected<Condition, QString> parseCondition(const QString& text, const devices::StationLayout& layout);

} // namespace app::service
