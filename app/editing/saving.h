#pragma once

#include "app/text/problem.h"

#include <expected>
#include <optional>

namespace app::editing {

/// The text of a station file, whatever is wrong in it.
std::expected<QString, text::Problem> loadStationText(const QString& path);

struct SaveFailure {
    text::Problem problem;
    bool changedMeanwhile = false; ///< Another program has written the file since it was loaded.
};

/// Replaces the file in one step, in UTF-8, with the line ends and the byte-order mark that it had. `loaded` is the
/// text that it is expected to hold; without one, whatever is there is replaced.
///
/// If more would be lost than the values that were edited (a comment, another encoding, or a text that was never
/// loaded), the old file is first copied to a new NAME.bak. Returns that path, or nothing.
std::expected<QString, SaveFailure> saveStationText(const QString& path, const QString& text,
                                                    const std::optional<QString>& loaded);

} // namespace app::editing
