#pragma once

#include "devices/core/layout.h"

namespace app::service {

/// A sequence that comes with the program.
struct Example {
    QString fileName;
    QString text;
    QString model;       ///< The key of the model that it is written for.
    bool fitted = false; ///< The station has a device of that model, and the text names the first of them.
};

std::vector<Example> examplesFor(const devices::StationLayout& layout);

} // namespace app::service
