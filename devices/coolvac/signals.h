#pragma once

#include "devices/coolvac/protocol.h"
#include "devices/links/profibus/slave.h"

namespace devices::coolvac {

/// What the station file says of a module and its pumps.
struct Setup {
    std::vector<int> pumps; ///< Their addresses, in the order of the parts.
    std::vector<int> heads; ///< The addresses of the controllers within an iCL 18 000 or larger.
    bool coolDrive = true;
    bool hasParameters = true; ///< PPO type 1. Type 6 has only the control and status words.

    static Setup of(const DeviceConfig& device);
    links::profibus::Slave slave() const;
    std::optional<std::size_t> partOf(int pump) const;
};

/// Where a signal comes from.
struct Source {
    enum class Kind {
        Status,  ///< The status word, under `mask`.
        State,   ///< The status word as a whole.
        Running, ///< The status word, or the cold head where that shows no state.
        Number,  ///< A parameter, or its bit under `mask`.
        Float,
        Text, ///< An array with a character in each of its `length` elements.
        Log,
        Own, ///< The driver.
    };

    Kind kind = Kind::Own;
    Parameter parameter;
    std::uint32_t mask = 0;
    double divisor = 1; ///< The wire's counts in one of the signal's unit.
    int length = 0;

    bool ofStatusWord() const { return kind == Kind::Status || kind == Kind::State || kind == Kind::Running; }
    /// For a Number or a Float.
    double decode(std::uint32_t raw) const;
};

struct SignalRow {
    SignalInfo info;
    Source source;
};

std::vector<SignalRow> signalRows(const Setup& setup);

enum class Verb {
    Start,
    Stop,
    Regenerate,
    RegenerateFast,
    AbortRegeneration,
    ResetError,
    Init,
    RestoreDefaults,
    Cancel
};

/// Every pump has these commands, in this order.
std::vector<Verb> verbsOf(const Setup& setup);
DeviceDescription describeModule(const Setup& setup);

} // namespace devices::coolvac
