#pragma once

#include "devices/truplasma/profibus/image.h"
#include "devices/truplasma/signals.h"

namespace devices::truplasma::profibus {

/// A parameter, or one bit of it.
struct ParameterField {
    Parameter parameter;
    std::optional<unsigned> bit;
    double factor = 1; ///< From the signal's value to the parameter's.

    double valueIn(double raw) const;
    /// The parameter with this field changed.
    double with(double raw, double value) const;
};

struct AcknowledgeBit {
    unsigned position = 0;
};

/// The newest entry of the error list.
struct ErrorCode {};

struct Row {
    SignalInfo info;
    std::variant<ParameterField, AcknowledgeBit, ActualValue, ErrorCode> source;
};

/// The signals of the serial interface that PROFIBUS has too, under the same names, and then its own.
std::vector<Row> rowsOf(const Rating& rating);

} // namespace devices::truplasma::profibus
