#pragma once

#include "app/cli/command.h"

namespace app::cli {

Command bundleCommand();

} // namespace app::cli
