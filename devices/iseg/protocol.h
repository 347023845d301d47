#pragma once

#include <QByteArray>

#include <array>
#include <compare>
#include <cstdint>
#include <optional>

/// The Device Control Protocol of iseg's EHQ modules: identifiers, accesses and scales. No I/O.
namespace devices::iseg {

constexpr int mostChannels = 16;

/// A bit for each channel, or the flags of a status.
using Bits = std::uint32_t;
constexpr Bits bitOf(int number)
{
    return Bits{1} << number;
}

struct DeviceClass {
    int number;
    int serialPrefix; ///< The first three digits of its serial numbers.
    int channels;
    int valueBytes;     ///< Of a voltage or a current.
    int slowestRamp;    ///< Seconds from 0 to the nominal voltage.
    int filterDividend; ///< Over the ADC filter's frequency. 0 where the module reports samples per second.
};

inline constexpr std::array<DeviceClass, 6> deviceClasses{{
    {0, 471, 16, 2, 12'500, 19'200},
    {1, 472, 8, 3, 2'500, 4'800},
    {2, 472, 8, 3, 2'500, 4'800},
    {3, 472, 8, 3, 2'500, 4'800},
    {6, 473, 8, 2, 12'500, 19'200},
    {7, 474, 8, 3, 2'500, 0},
}};
constexpr int fastestRamp = 10;
inline constexpr std::array kilobitRates{20, 50, 100, 125, 250, 500, 1000};

/// Null if there is none.
const DeviceClass* findClass(std::int64_t number);

/// Sets of classes.
constexpr Bits classes123 = bitOf(1) | bitOf(2) | bitOf(3);
constexpr Bits classes0123 = bitOf(0) | classes123;
constexpr Bits classes67 = bitOf(6) | bitOf(7);
constexpr Bits allClasses = classes0123 | classes67;

/// One access of the protocol. Those below 0xC0 are for a single channel, whose number is added to the id.
struct Item {
    /// Lengths that are not fixed.
    static constexpr int asClass = -1;
    static constexpr int twoOrThree = -2;

    std::uint8_t id = 0;
    bool extended = false;
    int bytes = 0; ///< The least that follow the id in a reply.
    Bits classes = allClasses;
    bool optional = false; ///< The manual leaves open whether all of these classes answer it.

    bool isSingle() const { return id < 0xC0; }
    bool in(const DeviceClass& type) const { return (classes & bitOf(type.number)) != 0; }
    /// Whether so many bytes may follow the id. The class may be unknown.
    bool fits(qsizetype length, const DeviceClass* type) const;
    auto operator<=>(const Item&) const = default;
};

namespace item {
constexpr Item voltage{0x80, false, Item::asClass};
constexpr Item current{0x90, false, Item::asClass};
constexpr Item setVoltage{0xA0, false, Item::asClass};
constexpr Item channelStatus{0xB0, false, 2};
/// For classes 6 and 7 it stands for setCurrent.
constexpr Item currentTrip{0x80, true, Item::twoOrThree};
constexpr Item channelNominal{0x90, true, 4, classes123 | classes67};
constexpr Item setCurrent{0xA0, true, Item::twoOrThree, classes67};
constexpr Item tracedVoltage{0xA0, true, 5, classes123, true};
constexpr Item tracedCurrent{0xB0, true, 5, classes123, true};

constexpr Item generalStatus{0xC0, false, 1};
constexpr Item voltageLimits{0xC4, false, 2};
constexpr Item currentLimits{0xC8, false, 2};
constexpr Item channelsOn{0xCC, false, 2};
constexpr Item rampSpeed{0xD0, false, Item::twoOrThree};
constexpr Item cutOff{0xD4, false, 2};
constexpr Item logOn{0xD8, false, 2};
constexpr Item bitRate{0xDC, false, 2};
constexpr Item identity{0xE0, false, 5};
constexpr Item setAllVoltages{0xE4, false, Item::asClass};
constexpr Item hardwareCurrentLimit{0xE8, false, Item::twoOrThree};
constexpr Item killEnable{0xEC, false, 2, classes0123};
constexpr Item filter{0xF0, false, 2};
constexpr Item nominal{0xF4, false, 4};
constexpr Item trips{0xF8, false, 2};
constexpr Item supplies{0xC0, true, 7};
constexpr Item equipped{0xC8, true, 2, classes123 | bitOf(7), true};
constexpr Item working{0xCC, true, 2, classes123 | bitOf(7), true};
constexpr Item dischargeRelay{0xD4, true, 1, classes0123, true};
constexpr Item errorThreshold{0xD8, true, Item::twoOrThree, allClasses, true};
constexpr Item regulationErrors{0xE0, true, 2, classes0123};
constexpr Item setAllTrips{0xE4, true, Item::twoOrThree};
constexpr Item hardwareVoltageLimit{0xE8, true, Item::twoOrThree};

// clang-format off
inline constexpr std::array all{
    voltage, current, setVoltage, channelStatus, currentTrip, channelNominal, setCurrent, tracedVoltage, tracedCurrent,
    generalStatus, voltageLimits, currentLimits, channelsOn, rampSpeed, cutOff, logOn, bitRate, identity,
    setAllVoltages, hardwareCurrentLimit, killEnable, filter, nominal, trips, supplies, equipped, working,
    dischargeRelay, errorThreshold, regulationErrors, setAllTrips, hardwareVoltageLimit};
// clang-format on
} // namespace item

/// An access, with the channel if it is a single one.
struct Slot {
    Item item;
    int channel = 0;

    char dataId() const { return static_cast<char>(item.id + (item.isSingle() ? channel : 0)); }
    auto operator<=>(const Slot&) const = default;
};

/// The bit numbers of the general status.
namespace general {
enum : int { NoFault = 0, NotRamping, LoopClosed, Settling, Averaging, SuppliesGood, KillOrLimitGood, Save };
/// In the second byte of an active error message.
constexpr int overheated = 6;
} // namespace general

/// The bit numbers of a channel's status.
namespace status {
enum : int { Trip = 0, SumError, InputError = 9, On, Ramping, CutOff, Kill, CurrentLimit, VoltageLimit };
}

/// A fault that a module latches. It shows in the channel's status, and in a group status that has a bit for each
/// channel. Writing that bit resets it; in older modules, so does reading it.
struct LatchedFault {
    Item group;
    int statusBit;
};

inline constexpr std::array<LatchedFault, 4> latchedFaults{{{item::trips, status::Trip},
                                                            {item::currentLimits, status::CurrentLimit},
                                                            {item::voltageLimits, status::VoltageLimit},
                                                            {item::regulationErrors, status::SumError}}};

/// Null if the access is no group status.
const LatchedFault* findFault(Item group);

/// Broadcasts that every module obeys and none answers.
namespace nmt {
constexpr int identifier = 0x004;
enum Service : std::uint8_t {
    Start = 0xC4,
    Stop = 0xC8,
    ResetCan = 0xCC,
    ResetHardware = 0xD0,
    BitRate = 0xD4,
    Temperature = 0xD8,
};
} // namespace nmt

constexpr int passiveMode = 2;
constexpr int activeMode = 4;

struct Identifier {
    int address = 0;
    bool priorityBit = false; ///< Set in active message mode, except in its error messages.
    bool extended = false;
    bool read = false;

    int number() const { return (priorityBit ? 0x200 : 0) | address << 3 | (extended ? 2 : 0) | (read ? 1 : 0); }
    /// None if it addresses no module.
    static std::optional<Identifier> of(int number);
};

/// Integers have their high byte first.
Bits toNumber(const QByteArray& bytes);
QByteArray toBytes(Bits number, qsizetype length);

/// Two bytes divide the nominal value into 50,000 steps, and three into 10,000,000.
double unscale(const QByteArray& bytes, double nominal);
QByteArray scale(double value, double nominal, qsizetype length);
/// The shortest decimal that scales to these bytes, so that 550 V does not read back as 550.00002 V.
double unscaleAsWritten(const QByteArray& bytes, double nominal);

struct Nominal {
    double voltage = 0;
    double current = 0;

    /// From four bytes: mantissa and exponent of each.
    static Nominal of(const QByteArray& bytes);
    bool operator==(const Nominal&) const = default;
};

struct Identity {
    int serialNumber = 0;
    int mode = 0;
    QByteArray release; ///< "3.10".
    int channels = 0;   ///< 0 if the module does not say.

    /// From five or six bytes of decimal digits.
    static Identity of(const QByteArray& bytes);
};

} // namespace devices::iseg
