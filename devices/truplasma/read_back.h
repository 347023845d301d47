#pragma once

#include "devices/core/request.h"
#include "devices/core/signal.h"

namespace devices::truplasma {

/// The result of a write after which the unit holds another value than the one written, and its reason.
std::pair<Outcome, QString> judgeDifference(const SignalInfo& info, double written, double held, bool acknowledged);

} // namespace devices::truplasma
