#pragma once

// The polls and responses of the three assembly sets, and what the identity says of the model.

#include "devices/core/batch.h"
#include "devices/links/devicenet/protocol.h"
#include "devices/seren/signals.h"

#include <map>

namespace devices::seren {

constexpr quint16 vendorId = 946;

/// Fields in their engineering units, so that no value depends on the power range.
using Values = std::map<Field, double>;

std::optional<double> valueOf(const Values& values, Field field);
inline bool isSet(const Values& values, Field field)
{
    return valueOf(values, field).value_or(0) != 0;
}

struct Assembly {
    int set = 0;
    quint8 commandInstance = 0;
    quint8 responseInstance = 0;
    links::devicenet::PollSizes sizes;
};
constexpr std::array<Assembly, 3> assemblies{
    {{1, 0x64, 0x65, {5, 9}}, {2, 0x66, 0x67, {52, 70}}, {3, 0x68, 0x69, {30, 36}}}};

inline const Assembly& assemblyOf(int set)
{
    return assemblies.at(static_cast<std::size_t>(set - 1));
}

/// The set point that the first word means under the regulation in these values.
Field activeSetpoint(const Values& values);

/// A poll that the generator carries out. Fields that are not given are 0.
QByteArray encodeCommand(int set, const Values& values);
/// A poll that only asks for the response. Set 1 has none.
QByteArray ignoredCommand(int set);

/// None if the size is wrong, or the IGNORE bit is set. Delivered power and VSWR are added.
std::optional<Values> decodeResponse(int set, const QByteArray& bytes);
std::optional<Values> decodeCommand(int set, const QByteArray& bytes);

/// Whether a response measures more forward power than a generator reads when it is off.
bool deliversPower(const Values& response);
/// By a response, with the RF switch and the set point added where they are known otherwise.
OutputState outputOf(const Values& response);

/// False if the response's masks lock this bit.
bool isChangeable(const Values& response, Field field);

struct Product {
    QString model;
    std::optional<double> ratedPower;
    QString serialNumber; ///< "R5001-0655"
    bool isGenerator = true;
};

/// Of a model that the manual does not list, it takes the name from the product name, and knows no rating.
Product productOf(const links::devicenet::Identity& identity);

} // namespace devices::seren
