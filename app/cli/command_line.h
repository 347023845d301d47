#pragma once

#include "app/cli/console.h"

#include <QStringList>

namespace app::cli {

/// Runs chamberlain-cli. `arguments` are those after the program's name.
ExitStatus runCommandLine(const QStringList& arguments, Console& console);

} // namespace app::cli
