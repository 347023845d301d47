#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

namespace devices {

/// Reads a signal ahead of its turn. Confirmed once a good sample has been delivered.
struct ReadSignal {
    std::size_t signal = 0;
};

/// Polls these signals as fast as the link allows without touching a deadline. It replaces the device's last such
/// list, so an empty one ends it.
struct BoostSignals {
    std::vector<std::size_t> indexes;
};

struct WriteSignal {
    std::size_t signal = 0;
    double value = 0;
};

struct RunCommand {
    std::size_t command = 0;
};

struct TakeControl {
    std::size_t part = 0;
    /// The values to go on with. Needed where the output is on and its set points cannot be read.
    std::vector<WriteSignal> setpoints;
};

struct ReleaseControl {
    std::size_t part = 0;
};

/// Reads or writes a place by its number, be it in the signal table or not. See raw.h.
struct AccessRaw {
    std::size_t space = 0;
    std::vector<int> address;        ///< A number for each of the space's fields.
    std::optional<QByteArray> write; ///< None to read.
};

/// Indexes are those of the device's description.
using Action = std::variant<ReadSignal, BoostSignals, WriteSignal, RunCommand, TakeControl, ReleaseControl, AccessRaw>;

struct Request {
    std::size_t device = 0;
    Action action;
    QString origin; ///< Who asked, for the log: "window", or "burn_in.seq:4".
};

using RequestId = std::uint64_t;

enum class Outcome {
    Confirmed,
    Refused, ///< It did not take effect; the reason says why.
    Unknown, ///< It was sent, and nothing says whether it took effect.
};

/// Every request ends in exactly one of these.
struct Result {
    RequestId id = 0;
    Outcome outcome = Outcome::Confirmed;
    QString reason;
    QByteArray data; ///< What a raw access has read.

    bool confirmed() const { return outcome == Outcome::Confirmed; }
};

/// For files and the command line: "confirmed".
QString outcomeKey(Outcome outcome);

} // namespace devices
