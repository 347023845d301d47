#pragma once

#include "app/cli/command.h"

namespace app::cli {

Command importCommand();

} // namespace app::cli
