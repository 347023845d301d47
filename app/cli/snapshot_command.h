#pragma once

#include "app/cli/command.h"

namespace app::cli {

Command snapshotCommand();

} // namespace app::cli
