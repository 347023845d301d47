#pragma once

#include "devices/links/profibus/slave.h"
#include "devices/truplasma/protocol.h"
#include "devices/truplasma/ratings.h"

#include <QSysInfo>

/// The TruPlasma's process image (section 7.2 of its manual): bytes to values and back, without I/O.
///
/// Each output has the modules 1, 2, 4, 6 (control bits and integer set points), 12, 14, 16, 20 (integer actual values
/// and acknowledge bits) and 22 (the parameter channel, in floats); output 2 has the same, numbered 64 higher.
namespace devices::truplasma::profibus {

links::profibus::Slave slaveOf(const Rating& rating);

/// The bytes of one output in each image.
constexpr qsizetype outputSize = 13;
constexpr qsizetype inputSize = 15;

/// The station file's keys for the integer scales, by Quantity.
inline constexpr std::array scaleKeys{"voltage_scale", "current_scale", "power_scale"};

/// A channel of the parameter module. Reading channels are even, and the next one writes the same value.
struct Parameter {
    std::uint8_t group = 0;
    std::uint8_t channel = 0;

    Parameter writer() const { return {group, static_cast<std::uint8_t>(channel + 1)}; }
    bool writes() const { return channel % 2 != 0; }
    auto operator<=>(const Parameter&) const = default;
};

/// By Quantity.
constexpr std::array<Parameter, 3> setpointParameters{{{3, 2}, {4, 2}, {2, 2}}};
constexpr std::array<Parameter, 3> nominalParameters{{{3, 8}, {4, 8}, {2, 8}}};
constexpr std::array<Parameter, 3> scaleParameters{{{72, 16}, {72, 32}, {72, 8}}};
constexpr Parameter errorCount{90, 2};
constexpr Parameter errorNumber{90, 4};
constexpr Parameter errorCode{90, 8};

/// The bytes of a parameter module, in either direction. Module 21 has only two for the value.
struct Task {
    Parameter parameter;
    bool failed = false; ///< In a reply: there is no such channel, or the value is out of range.
    QByteArray value = QByteArray(4, 0);

    static Task from(QByteArrayView bytes);
    QByteArray toBytes() const;
};

using Integers = std::array<std::uint16_t, 3>;

struct OutputImage {
    std::uint8_t bits = 0; ///< As in a Demand.
    Integers setpoints{};
    Task task;

    static OutputImage from(QByteArrayView bytes);
    QByteArray toBytes() const;
};

struct InputImage {
    Integers actual{};
    std::uint32_t acknowledge = 0; ///< Eight times the byte of module 20, plus the bit.
    Task task;

    static InputImage from(QByteArrayView bytes);
    QByteArray toBytes() const;

    bool has(unsigned bit) const { return ((acknowledge >> bit) & 1U) != 0; }
    /// The bits that the serial interface has too.
    Status status() const;
    void setStatus(const Status& status);
};

/// Changes every second for as long as the image is alive.
constexpr unsigned toggleBit = 4;

double floatFrom(const QByteArray& bytes, QSysInfo::Endian order);
QByteArray floatBytes(double value, QSysInfo::Endian order);
/// The manual's text and its examples disagree on what "Intel" and "Motorola" mean, so the order is taken from the
/// bytes of the nominal voltage: the one in which they are a plausible voltage.
std::optional<QSysInfo::Endian> orderOf(const QByteArray& nominalVoltageBytes);

} // namespace devices::truplasma::profibus
