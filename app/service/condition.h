#pragma once

#include "devices/core/layout.h"
#include "devices/core/sample.h"

#include <expected>

namespace app::service {

enum class Comparison { Less, LessOrEqual, Equal, NotEqual, GreaterOrEqual, Greater };

/// A signal compared with a value: "plasma.out1.power > 4.9 kW".
struct Condition {
    devices::SignalId signal;
    Comparison comparison = Comparison::Equal;
    std::variant<double, QString> value; ///< In the signal's unit; or text, for a Text signal.

    /// Never for a sample that is not good, not even with NotEqual.
    bool holdsFor(const devices::Sample& sample) const;
};

std::expected<Condition, QString> parseCondition(const QString& text, const devices::StationLayout& layout);

} // namespace app::service
