#include "devices/iseg/protocol.h"

#include <algorithm>
#include <cmath>

namespace devices::iseg {
namespace {

double stepsOf(qsizetype length)
{
    return length == 2 ? 50'000 : 10'000'000;
}

/// The double nearest to the decimal, which a product with a negative power of ten is not.
double decimalOf(double mantissa, int exponent)
{
    return exponent < 0 ? mantissa / std::pow(10.0, -exponent) : mantissa * std::pow(10.0, exponent);
}

double toDigits(double value, int digits)
{
    return QByteArray::number(value, 'g', digits).toDouble();
}

} // namespace

const DeviceClass* findClass(std::int64_t number)
{
    const auto* found = std::ranges::find(deviceClasses, number, &DeviceClass::number);
    return found == deviceClasses.end() ? nullptr : found;
}

bool Item::fits(qsizetype length, const DeviceClass* type) const
{
    if (bytes == asClass && type != nullptr) {
        return length == type->valueBytes;
    }
    return bytes < 0 ? length == 2 || length == 3 : length >= bytes;
}

const LatchedFault* findFault(Item group)
{
    const auto* found = std::ranges::find(latchedFaults, group, &LatchedFault::group);
    return found == latchedFaults.end() ? nullptr : found;
}

std::optional<Identifier> Identifier::of(int number)
{
    if ((number & ~0x3FB) != 0) {
        return std::nullopt;
    }
    return Identifier{number >> 3 & 0x3F, (number & 0x200) != 0, (number & 2) != 0, (number & 1) != 0};
}

Bits toNumber(const QByteArray& bytes)
{
    Bits number = 0;
    for (const char byte : bytes) {
        number = number << 8 | static_cast<std::uint8_t>(byte);
    }
    return number;
}

QByteArray toBytes(Bits number, qsizetype length)
{
    QByteArray bytes;
    for (; bytes.size() < length; number >>= 8) {
        bytes.prepend(static_cast<char>(number & 0xFF));
    }
    return bytes;
}

double unscale(const QByteArray& bytes, double nominal)
{
    // Twelve digits hold every step exactly, and none of the arithmetic's dust.
    return toDigits(toNumber(bytes) * nominal / stepsOf(bytes.size()), 12);
}

QByteArray scale(double value, double nominal, qsizetype length)
{
    const double highest = length == 2 ? 0xFFFF : 0xFFFFFF;
    const double steps = std::round(value / nominal * stepsOf(length));
    return toBytes(steps > 0 ? static_cast<Bits>(std::min(steps, highest)) : 0, length);
}

double unscaleAsWritten(const QByteArray& bytes, double nominal)
{
    const double exact = unscale(bytes, nominal);
    for (int digits = 1; digits < 10; ++digits) {
        if (const double shorter = toDigits(exact, digits); scale(shorter, nominal, bytes.size()) == bytes) {
            return shorter;
        }
    }
    return exact;
}

Nominal Nominal::of(const QByteArray& bytes)
{
    const auto valueAt = [&bytes](qsizetype place) {
        return decimalOf(static_cast<std::uint8_t>(bytes[place]), static_cast<std::int8_t>(bytes[place + 1]));
    };
    return bytes.size() < 4 ? Nominal() : Nominal{valueAt(0), valueAt(2)};
}

Identity Identity::of(const QByteArray& bytes)
{
    const QByteArray digits = bytes.toHex();
    return {digits.left(6).toInt(), digits.mid(6, 1).toInt(), digits.mid(7, 1) + '.' + digits.mid(8, 2),
            digits.mid(11, 1).toInt()};
}

} // namespace devices::iseg
