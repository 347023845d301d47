#pragma once

#include "devices/core/sample.h"

#include <cstdint>
#include <expected>
#include <map>
#include <vector>

/// The Thyro-P's registers and what they mean, without I/O.
namespace devices::thyrop {

/// Registers that the driver must know by name.
namespace registers {
constexpr int setpoint = 0;
constexpr int errorSetpoint = 1;
constexpr int motorSetpoint = 2;
/// The same three as floats, in the unit of the active regulation.
constexpr int absoluteSetpoints = 4;
constexpr int totalPower = 64;
constexpr int totalSetpoint = 72;
constexpr int actualMotorSetpoint = 73;
constexpr int activeSetpoints = 76;
constexpr int inputs = 81;
constexpr int status = 88;
constexpr int phases = 101;
constexpr int softDownTime = 146;
constexpr int cyclePeriod = 147;
constexpr int regulation = 192;
constexpr int enabledSetpoints = 288;
constexpr int busControlStart = 298;
constexpr int busControlEnd = 299;
constexpr int sensor = 336;
constexpr int ratedPower = 452;
constexpr int acknowledge = 624;
constexpr int reset = 625;
constexpr int save = 626;
constexpr int suppressor = 627;
constexpr int externalError = 628;
} // namespace registers

constexpr std::uint16_t fullScale = 16383;
constexpr unsigned cardFaultBit = 1U << 0U;
constexpr unsigned pulsesOffBit = 1U << 3U;
constexpr unsigned suppressorBit = 1U << 9U;
/// In the enabled and the active set points.
constexpr unsigned busSourceBit = 1U << 2U;
constexpr unsigned motorSourceBit = 1U << 3U;
/// IN0, which is 0 while the local switch is closed.
constexpr unsigned remoteInputBit = 1U << 0U;

/// The register that holds a set point in per cent.
constexpr int percentRegisterOf(int address)
{
    return address < registers::absoluteSetpoints ? address : (address - registers::absoluteSetpoints) / 2;
}

struct Span {
    int first = 0;
    int count = 1;

    int end() const { return first + count; }
    bool contains(const Span& other) const { return other.first >= first && other.end() <= end(); }
    bool overlaps(const Span& other) const { return other.first < end() && first < other.end(); }
};

/// The registers as last read, by address.
using Image = std::map<int, std::uint16_t>;

std::optional<std::uint16_t> wordIn(const Image& image, int address);

enum class Encoding {
    Word,
    Pair,         ///< 32 bits, the high word first.
    Float,        ///< The low word first.
    Frequency,    ///< Stored as a period in microseconds.
    InputVoltage, ///< A word whose scale doubles when its selector says 10 V.
    AnyBit,       ///< True if a bit of the mask is set.
    NoBit,
    Date,    ///< Year, month and day, as the number YYYYMMDD.
    Local,   ///< See isLocal().
    Unsaved, ///< In no register; the driver reports it along with the status.
};

/// A value exists only while another register, the selector, holds one of some values.
struct Condition {
    int selector = 0;
    std::vector<int> values;
    /// The register keeps its meaning, so anything but 0 is shown all the same.
    bool onlyHidesZero = false;
};

struct Field {
    int address = 0;
    Encoding encoding = Encoding::Word;
    double scale = 1; ///< What one step is worth.
    unsigned mask = 0;
    std::optional<Condition> condition;

    Span span() const;
};

/// The field's own registers must be in the image. A scaled value is the shortest decimal that means the same word,
/// so 50 % reads back as 50.
std::expected<double, Quality> decode(const Field& field, const Image& image);
/// Rounds to the nearest step. For a bit, the image supplies the rest of its word.
std::vector<std::uint16_t> encode(const Field& field, double value, const Image& image = {});

/// Whether the bus is known to be an active source of an output that is not blocked.
bool busDrivesOutput(const Image& image);
/// Whether the motor potentiometer has taken the place of the bus's set point.
bool isLocal(const Image& image);
/// The bus's set point that would take over from the motor potentiometer without a jump. There is one only while the
/// local switch is closed and the bus is no part of the total, for it would otherwise feed on itself.
std::optional<std::uint16_t> setpointForReturnToRemote(const Image& image);

} // namespace devices::thyrop
