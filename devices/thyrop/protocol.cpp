#include "devices/thyrop/protocol.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace devices::thyrop {
namespace {

constexpr double microsecondsPerSecond = 1e6;

/// `toSteps` turns a value into the steps of its register.
template <typename ToSteps>
double shortestFor(std::uint16_t word, double exact, ToSteps toSteps)
{
    for (int decimals = 0; decimals < 7; ++decimals) {
        const double factor = std::pow(10.0, decimals);
        if (const double rounded = std::round(exact * factor) / factor; std::round(toSteps(rounded)) == word) {
            return rounded;
        }
    }
    return exact;
}

double scaled(std::uint16_t word, double scale)
{
    return shortestFor(word, word * scale, [scale](double value) { return value / scale; });
}

double numberIn(const Field& field, const Image& image)
{
    const auto word = [&](int offset) { return image.at(field.address + offset); };
    const auto join = [](std::uint32_t high, std::uint32_t low) { return high << 16U | low; };
    const auto invert = [](double value) { return microsecondsPerSecond / value; };
    switch (field.encoding) {
    case Encoding::Pair:
        return join(word(0), word(1));
    case Encoding::Float:
        return std::bit_cast<float>(join(word(1), word(0)));
    case Encoding::Frequency:
        return shortestFor(word(0), invert(word(0)), invert);
    case Encoding::InputVoltage:
        return scaled(word(0), field.scale * (wordIn(image, field.condition->selector) == 1 ? 2 : 1));
    case Encoding::AnyBit:
        return (word(0) & field.mask) != 0 ? 1 : 0;
    case Encoding::NoBit:
        return (word(0) & field.mask) == 0 ? 1 : 0;
    case Encoding::Date:
        return word(0) * 10000.0 + word(1) * 100.0 + word(2);
    case Encoding::Local:
        return isLocal(image) ? 1 : 0;
    default:
        return scaled(word(0), field.scale);
    }
}

} // namespace

std::optional<std::uint16_t> wordIn(const Image& image, int address)
{
    const auto word = image.find(address);
    return word == image.end() ? std::nullopt : std::optional(word->second);
}

Span Field::span() const
{
    if (encoding == Encoding::Date) {
        return {address, 3};
    }
    return {address, encoding == Encoding::Pair || encoding == Encoding::Float ? 2 : 1};
}

std::expected<double, Quality> decode(const Field& field, const Image& image)
{
    const double number = numberIn(field, image);
    if (!field.condition) {
        return number;
    }
    const auto selected = wordIn(image, field.condition->selector);
    if (field.condition->onlyHidesZero && (number != 0 || !selected)) {
        return number;
    }
    if (selected && std::ranges::count(field.condition->values, *selected) > 0) {
        return number;
    }
    return std::unexpected(selected ? Quality::NotFitted : Quality::Invalid);
}

std::vector<std::uint16_t> encode(const Field& field, double value, const Image& image)
{
    const auto low = [](auto bits) { return static_cast<std::uint16_t>(bits); };
    switch (field.encoding) {
    case Encoding::Pair: {
        const auto bits = static_cast<std::uint32_t>(value);
        return {low(bits >> 16U), low(bits)};
    }
    case Encoding::Float: {
        const auto bits = std::bit_cast<std::uint32_t>(static_cast<float>(value));
        return {low(bits), low(bits >> 16U)};
    }
    case Encoding::Frequency:
        return {low(std::lround(microsecondsPerSecond / value))};
    case Encoding::AnyBit:
        return {low((image.at(field.address) & ~field.mask) | (value != 0 ? field.mask : 0U))};
    default:
        return {low(std::lround(value / field.scale))};
    }
}

bool busDrivesOutput(const Image& image)
{
    const auto status = wordIn(image, registers::status);
    return status && (*status & (suppressorBit | pulsesOffBit)) == 0 &&
           (wordIn(image, registers::activeSetpoints).value_or(0) & busSourceBit) != 0;
}

/// The manual leaves the polarity of Loc in doubt, so the active set points decide where they can.
bool isLocal(const Image& image)
{
    constexpr unsigned locInput = 1U << 3U;
    const unsigned active = wordIn(image, registers::activeSetpoints).value_or(0);
    if ((active & (busSourceBit | motorSourceBit)) != 0) {
        return (active & busSourceBit) == 0;
    }
    return (wordIn(image, registers::inputs).value_or(0) & (remoteInputBit | locInput)) == locInput;
}

std::optional<std::uint16_t> setpointForReturnToRemote(const Image& image)
{
    const auto active = wordIn(image, registers::activeSetpoints);
    const auto inputs = wordIn(image, registers::inputs);
    const auto total = wordIn(image, registers::totalSetpoint);
    const auto motor = wordIn(image, registers::actualMotorSetpoint);
    const auto start = wordIn(image, registers::busControlStart);
    const auto end = wordIn(image, registers::busControlEnd);
    if (!active || !inputs || !total || !motor || !start || !end || *end <= *start ||
        (*active & (busSourceBit | motorSourceBit)) != motorSourceBit || (*inputs & remoteInputBit) != 0) {
        return std::nullopt;
    }
    // What the terminals add stays in force after the return, and must not count twice.
    const double share = std::min({*total, *active == motorSourceBit ? *total : *motor, fullScale});
    return static_cast<std::uint16_t>(std::lround(*start + share * (*end - *start) / fullScale));
}

} // namespace devices::thyrop
