#pragma once

#include "app/service/condition.h"
#include "app/text/problem.h"
#include "devices/core/request.h"

#include <set>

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

struct Ramp {
    devices::SignalId signal;
    std::optional<double> from; ///< None: from the value that it has then.
    double to = 0;
    devices::Duration over{};
};

struct Note {
    QString text;
};

/// A step that a person must confirm.
struct Ask {
    QString question;
};

/// The steps up to its End are carried out this many times.
struct Repeat {
    int count = 1;
};

struct End {};

using Instruction = std::variant<Send, Wait, WaitUntil, Expect, Ramp, Note, Ask, Repeat, End>;

constexpr qint64 maxSequenceBytes = qint64{16} << 20;
/// Steps of one run, each round of a `repeat` counted.
constexpr std::int64_t maxRunSteps = 500'000;
constexpr std::size_t maxRepeatDepth = 8;

struct Step {
    int line = 0;
    QString text; ///< As written, without its comment.
    Instruction instruction;

    /// The device that it talks to, if any.
    std::optional<std::size_t> device() const;
    /// What `expect` or `wait until` judges. Null for other steps.
    const Condition* condition() const;
    /// `repeat` and `end` only steer, and leave no result.
    bool steers() const;
};

/// Steps for one station, which have passed every check that needs no device.
struct Sequence {
    QString path;
    std::vector<Step> steps;
    text::Problems warnings;
    std::int64_t runSteps = 0; ///< How many results a run that passes has.

    /// Those that its steps name, in the order of their first use.
    std::vector<std::size_t> namedDevices() const;
    /// What it takes control of at any time.
    std::set<devices::PartId> takenParts() const;
};

/// The error holds all of the file's problems.
std::expected<Sequence, text::Problems> loadSequence(const QString& path, const devices::StationLayout& layout);

/// The same for text at hand, whose lines end in '\n'. `path` names it in problems and in the log.
std::expected<Sequence, text::Problems> parseSequence(const QString& text, const QString& path,
                                                      const devices::StationLayout& layout);

} // namespace app::service
