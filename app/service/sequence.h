#pragma once

#include "app/service/condition.h"
#include "app/text/problem.h"
#include "devices/core/request.h"

namespace app::service {

/// take, release, set and do: requests to one device, done when it has confirmed them all.
struct Send {
    std::size_t device = 0;
    std::vector<devices::Action> actions;
};

struct Wait {
    devices::Duration time{};
};

struct WaitUntil {
    Condition condition;
    devices::Duration within{};
};

struct Expect {
    Condition condition;
};

using Instruction = std::variant<Send, Wait, WaitUntil, Expect>;

struct Step {
    int line = 0;
    QString text; ///< As written, without its comment.
    Instruction instruction;

    /// The device that it talks to, if any.
    std::optional<std::size_t> device() const;
};

/// Steps for one station, which have passed every check that needs no device.
struct Sequence {
    QString path;
    std::vector<Step> steps;
    text::Problems warnings;
};

/// The error holds all of the file's problems.
std::expected<Sequence, text::Problems> loadSequence(const QString& path, const devices::StationLayout& layout);

/// The same for text at hand, whose lines end in '\n'. `path` names it in problems and in the log.
std::expected<Sequence, text::Problems> parseSequence(const QString& text, const QString& path,
                                                      const devices::StationLayout& layout);

} // namespace app::service
