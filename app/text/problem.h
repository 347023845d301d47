#pragma once

#include <QString>

#include <vector>

namespace app::text {

/// What is wrong with a file that a user wrote, where, and what to do about it.
struct Problem {
    QString file;
    int line = 0; ///< From 1; 0 if it concerns the file as a whole.
    QString cause;
    QString suggestion; ///< Empty if the cause says it all.

    /// "coater.toml:7: Unknown key "buad". Did you mean "baud"?"
    QString toString() const;
    bool operator==(const Problem&) const = default;
};

using Problems = std::vector<Problem>;

/// A reader may stop once it has found more than this: the file is probably something else altogether.
constexpr std::size_t maxProblems = 100;

/// One problem a line, in the order of the file, and at most maxProblems of them.
QString describe(Problems problems);

} // namespace app::text
