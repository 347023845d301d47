#pragma once

#include "app/cli/command.h"

namespace app::cli {

Command runCommand();

} // namespace app::cli
