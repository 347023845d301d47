#include "devices/seren/protocol.h"

#include <cmath>

namespace devices::seren {
namespace {

namespace devicenet = links::devicenet;

/// Bit 0 of this byte, in the commands and in the responses.
constexpr Offsets commandIgnore{absent, 51, 29};
constexpr Offsets responseIgnore{absent, 51, 26};
constexpr int firstMaskedByte = 48;
constexpr int tenths = 10;

int inSet(const Offsets& offsets, int set)
{
    return offsets.at(static_cast<std::size_t>(set - 1));
}

Field inactiveSetpoint(const Values& values)
{
    return activeSetpoint(values) == PowerSetpoint ? VoltageSetpoint : PowerSetpoint;
}

int stepsPerUnit(Field field, const Values& values)
{
    const bool scaled = field == PowerSetpoint || field == ForwardPower || field == ReflectedPower;
    return scaled && valueOf(values, PowerRange) == lowRange ? tenths : 1;
}

std::optional<Values> decode(int set, const QByteArray& bytes, int size, const Offsets& ignore,
                             Offsets Wire::* direction)
{
    if (bytes.size() != size || (set != 1 && (bytes[inSet(ignore, set)] & 1) != 0)) {
        return std::nullopt;
    }
    Values values;
    for (std::size_t index = 0; index < FieldCount; ++index) {
        const Wire& wire = wireOf(Field{index});
        if (const int offset = inSet(wire.*direction, set); offset != absent) {
            const auto raw =
                static_cast<int>(devicenet::fromLittleEndian(QByteArrayView(bytes).sliced(offset, wire.bytes)));
            const int number = wire.isSigned ? static_cast<qint16>(raw) : raw;
            values[Field{index}] = wire.bit == absent ? number : (raw >> wire.bit) & 1;
        }
    }
    values.erase(inactiveSetpoint(values));
    for (auto& [field, value] : values) {
        value /= stepsPerUnit(field, values);
    }
    return values;
}

} // namespace

std::optional<double> valueOf(const Values& values, Field field)
{
    const auto found = values.find(field);
    return found == values.end() ? std::nullopt : std::optional(found->second);
}

Field activeSetpoint(const Values& values)
{
    return valueOf(values, Regulation) == voltageRegulation ? VoltageSetpoint : PowerSetpoint;
}

QByteArray encodeCommand(int set, const Values& values)
{
    QByteArray bytes(assemblyOf(set).sizes.command, '\0');
    for (const auto& [field, value] : values) {
        const Wire& wire = wireOf(field);
        const int offset = wire.commandIn(set);
        if (offset == absent || field == inactiveSetpoint(values)) {
            continue;
        }
        const auto raw =
            static_cast<quint32>(std::lround(std::clamp(value * stepsPerUnit(field, values), 0.0, 65535.0)));
        if (wire.bit == absent) {
            bytes.replace(offset, wire.bytes, devicenet::littleEndian(raw, wire.bytes));
        } else if (raw != 0) {
            bytes[offset] = static_cast<char>(bytes[offset] | 1 << wire.bit);
        }
    }
    return bytes;
}

QByteArray ignoredCommand(int set)
{
    QByteArray bytes = encodeCommand(set, {});
    bytes[inSet(commandIgnore, set)] = 1;
    return bytes;
}

std::optional<Values> decodeResponse(int set, const QByteArray& bytes)
{
    auto values = decode(set, bytes, assemblyOf(set).sizes.response, responseIgnore, &Wire::response);
    if (values) {
        const double forward = values->at(ForwardPower);
        const double reflected = values->at(ReflectedPower);
        (*values)[DeliveredPower] = std::round((forward - reflected) * tenths) / tenths;
        if (reflected < forward) {
            const double reflection = std::sqrt(reflected / forward);
            (*values)[Vswr] = std::round((1 + reflection) / (1 - reflection) * 1000) / 1000;
        }
    }
    return values;
}

std::optional<Values> decodeCommand(int set, const QByteArray& bytes)
{
    return decode(set, bytes, assemblyOf(set).sizes.command, commandIgnore, &Wire::command);
}

bool deliversPower(const Values& response)
{
    constexpr double offsetShare = 0.001;
    return valueOf(response, ForwardPower) > std::max(1.0, valueOf(response, RatedPower).value_or(0) * offsetShare);
}

OutputState outputOf(const Values& response)
{
    const bool delivers = deliversPower(response);
    const std::optional<double> enabled = valueOf(response, RfEnabled);
    if (!delivers && !isSet(response, OutputOn)) {
        // RF that stays enabled through a trip may come back by itself.
        return enabled == 1.0 ? OutputState::On : OutputState::Off;
    }
    // The RF switch says nothing while the front panel or an analog signal is in charge.
    const bool ramps =
        isSet(response, RampEnabled) && valueOf(response, ControlMode).value_or(serialControl) == serialControl;
    if (enabled == 0.0 && (ramps || !isSet(response, OutputOn))) {
        return OutputState::Falling;
    }
    const bool asksNothing = valueOf(response, activeSetpoint(response)) == 0.0 && !isSet(response, PulseEnabled);
    return asksNothing && !delivers ? OutputState::Idle : OutputState::On;
}

bool isChangeable(const Values& response, Field field)
{
    const Wire& wire = wireOf(field);
    if (wire.bit == absent || wire.commandIn(2) == absent) {
        return true;
    }
    const auto mask =
        valueOf(response, Field{Changeable48 + static_cast<std::size_t>(wire.commandIn(2) - firstMaskedByte)});
    return !mask || (static_cast<int>(*mask) >> wire.bit & 1) != 0;
}

Product productOf(const devicenet::Identity& identity)
{
    constexpr std::array ratings{300, 600, 1000, 2000, 3000, 5000, 10'000};
    constexpr quint32 serialsPerModel = 10'000;
    constexpr int matchControllerCode = 301;
    const int series = identity.productCode / 100;
    const auto size = static_cast<std::size_t>(identity.productCode % 100);
    Product product{identity.productName.section(u' ', -1), std::nullopt, QString::number(identity.serialNumber)};
    if ((series == 1 || series == 2) && size >= 1 && size <= ratings.size()) {
        product.model = QString::fromLatin1(series == 1 ? "R%1" : "L%1").arg(ratings.at(size - 1) + 1);
        product.ratedPower = ratings.at(size - 1);
    }
    if (identity.productCode == matchControllerCode) {
        product.model = QStringLiteral("MC2");
        product.isGenerator = false;
    }
    if (identity.serialNumber / serialsPerModel == identity.productCode) {
        product.serialNumber = product.model + u'-' + product.serialNumber.right(4);
    }
    return product;
}

} // namespace devices::seren
