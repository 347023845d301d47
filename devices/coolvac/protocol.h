#pragma once

#include "devices/core/sample.h"

#include <QByteArray>

#include <compare>
#include <expected>

/// The process image of the COOLVAC's PROFIBUS module, without I/O.
namespace devices::coolvac {

/// The bits of the control word, below the pump's address.
namespace control_bit {
constexpr unsigned start = 0x001;
constexpr unsigned totalRegeneration = 0x010;
constexpr unsigned fastRegeneration = 0x020;
constexpr unsigned takeSetpoints = 0x040;
constexpr unsigned resetError = 0x080;
constexpr unsigned init = 0x200;
/// With `start` clear, it warms a cold pump up.
constexpr unsigned enable = 0x400;
} // namespace control_bit

/// The bits of the status word, below the pump's address.
namespace status_bit {
constexpr unsigned powerUp = 0x001;
constexpr unsigned ready = 0x002;
constexpr unsigned forevacuumNeeded = 0x004;
constexpr unsigned warm = 0x008;
constexpr unsigned error = 0x010;
constexpr unsigned totalRegeneration = 0x020;
constexpr unsigned fastRegeneration = 0x040;
constexpr unsigned networkError = 0x080;
constexpr unsigned notExecutable = 0x100;
constexpr unsigned coolingDown = 0x200;
constexpr unsigned warmingUp = 0x400;
constexpr unsigned regenerating = totalRegeneration | fastRegeneration;
constexpr unsigned running = ready | coolingDown | regenerating;
} // namespace status_bit

/// What a pump is doing, by its status word.
enum class PumpState { NotReady, Warm, CoolingDown, Ready, WarmingUp, TotalRegeneration, FastRegeneration };
PumpState stateOf(unsigned status);

/// The upper four bits of PKE in a request, and in an answer.
namespace task_id {
constexpr unsigned none = 0;
constexpr unsigned read = 1;
constexpr unsigned write = 2;
constexpr unsigned readElement = 6;
constexpr unsigned countElements = 9;
} // namespace task_id
namespace answer_id {
constexpr unsigned none = 0;
constexpr unsigned word = 1;
constexpr unsigned doubleWord = 2;
constexpr unsigned wordElement = 4;
constexpr unsigned doubleWordElement = 5;
constexpr unsigned count = 6;
constexpr unsigned error = 7;
} // namespace answer_id

/// A parameter, or an element of one that is an array.
struct Parameter {
    int number = 0;
    std::optional<int> element;

    /// All that a telegram tells two parameters apart by.
    std::pair<int, int> key() const { return {number, element.value_or(0)}; }
    auto operator<=>(const Parameter&) const = default;
};

/// Why the parameter channel gave no value.
struct Failure {
    std::optional<std::uint32_t> code; ///< None if it did not answer.

    Quality quality() const;
    QString text() const;
};
using Answer = std::expected<std::uint32_t, Failure>;

/// An output or an input image. PPO type 6 has only `pump` and `bits`.
struct Telegram {
    unsigned id = 0;
    int number = 0;
    int index = 0;
    std::uint32_t value = 0;
    int pump = 0;
    unsigned bits = 0;
    int t1 = 0; ///< In K; 255 means that or more.
    int t2 = 0;

    std::pair<int, int> key() const { return {number, index}; }
    /// Of an input image, if it holds one.
    std::optional<Answer> answer() const;
    bool operator==(const Telegram&) const = default;

    QByteArray toBytes(bool withParameters) const;
    /// From 12 bytes, or 2.
    static Telegram from(const QByteArray& image);
};

} // namespace devices::coolvac
