#pragma once

#include <QString>

namespace app::capture {

/// What `--capture` asks for.
struct FileSettings {
    QString path;        ///< Empty for no file.
    bool append = false; ///< For the program's second station.
};

} // namespace app::capture
