#pragma once

#include "devices/core/batch.h"
#include "devices/truplasma/protocol.h"

namespace devices::truplasma {

/// What an output delivers, by its power bit and by what it measures. A quantity that is not known is 0.
OutputState outputStateOf(const Status& status);

} // namespace devices::truplasma
