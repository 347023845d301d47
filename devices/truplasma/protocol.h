#pragma once

#include "devices/core/framing.h"

#include <array>
#include <cstdint>

/// The TruPlasma's protocol on RS-232 and RS-485 (section 7.1 of its manual): bytes to values and back, without I/O.
/// Floats are little-endian and integers big-endian. A message's data is what lies between the addresses and the
/// checksum.
namespace devices::truplasma {

enum class Command : std::uint16_t {
    Run = 0x6040,
    Identify = 0x6101,
    SetByte = 0x6111,
    ReadByte = 0x6112,
    SetWord = 0x6121,
    ReadWord = 0x6122,
    SetFloat = 0x6141,
    ReadFloat = 0x6142,
    SetDoubleWord = 0x6151,
    ReadDoubleWord = 0x6152,
    ReadAlarm = 0x6301,
    RereadAlarm = 0x6302,
    IdentifyReply = 0x7701,
};

enum class Acknowledge : std::uint16_t {
    Ok = 0x4000,
    LengthError = 0x4001,
    ChecksumError = 0x4002,
    UnknownCommand = 0x4004,
    NoSuchChannel = 0x4006,
    EepromError = 0x4010,
    EepromLockedBySlaveMode = 0x4020,
    EepromLocked = 0x4030,
    AboveLimit = 0x4031,
    BelowLimit = 0x4032,
};

/// Why the unit refused, with the code.
QString acknowledgeText(Acknowledge code);

/// Every unit answers this address, whatever its own.
constexpr int anyAddress = 0xFFFF;

/// The bits of the control source and of the active interfaces.
namespace interfaces {
constexpr unsigned rs232 = 0x01;
constexpr unsigned analog = 0x02;
constexpr unsigned display = 0x08;
constexpr unsigned rs485 = 0x10;
constexpr unsigned profibus = 0x20;
constexpr unsigned usb = 0x80;
constexpr unsigned serial = rs232 | rs485 | usb;
} // namespace interfaces

enum class ChannelType { Byte, Word, DoubleWord, Float };

/// Numbers are per type: byte 602 and float 602 are different channels.
struct Channel {
    ChannelType type = ChannelType::Byte;
    std::uint16_t number = 0;

    auto operator<=>(const Channel&) const = default;
};

/// The control bits of a Run request. Relays, power and control act on their rising edge.
namespace control {
constexpr std::uint8_t relays = 0x01;
constexpr std::uint8_t power = 0x02;
constexpr std::uint8_t resetCounters = 0x04;
constexpr std::uint8_t take = 0x08;
constexpr std::uint8_t resetAlarms = 0x80;
} // namespace control

/// The position of a bit in the four acknowledge bytes of a Run reply: eight times the byte, plus the bit.
enum class StatusBit : unsigned {
    RelaysOn = 0,
    PowerOn = 1,
    Ready = 2,
    InControl = 3, ///< On a serial port: that or the other one has control. On PROFIBUS: the bus has.
    MessageRead = 5,
    Plasma = 7,
    Full = 12,
    BiPulse = 13,
    Trapez = 14,
    Interlock = 16,
    Fpga = 19,
    PowerOffSequence = 20,
    Warning = 22,
    Alarm = 23,
    VoltageRegulator = 24,
    CurrentRegulator = 25,
    PowerRegulator = 26,
    BlinkInternal = 28,
    BlinkExternal = 29,
    ArcOccurred = 31,
};

/// Index into Quantities.
enum Quantity : std::uint8_t { Voltage, Current, Power };
/// V, A and kW.
using Quantities = std::array<float, 3>;

/// Index into Status::arcs.
enum ArcCounter : std::uint8_t { ArcsImax, ArcsUxI, ArcsDu, ArcsUsag, ArcsBurst };

/// A Run request. All zero, it only reads.
struct Demand {
    Quantities setpoints{};
    std::uint8_t bits = 0;

    bool operator==(const Demand&) const = default;
};

/// A Run reply.
struct Status {
    Quantities actual{};
    std::uint32_t bits = 0;
    std::array<std::uint16_t, 5> arcs{};
    float arcRate = 0;

    bool has(StatusBit bit) const { return ((bits >> static_cast<unsigned>(bit)) & 1U) != 0; }
    void set(StatusBit bit, bool on) { bits |= (on ? 1U : 0U) << static_cast<unsigned>(bit); }
    void clear(StatusBit bit) { bits &= ~(1U << static_cast<unsigned>(bit)); }
    bool operator==(const Status&) const = default;
};

struct AlarmReport {
    int code = 0; ///< 0 if there is none.
    QString text;
};

const Framing& framing();

Message runRequest(int address, const Demand& demand);
Message readRequest(int address, Channel channel);
/// The value must fit the channel's type.
Message writeRequest(int address, Channel channel, double value);
/// For Identify, ReadAlarm and RereadAlarm, which carry no data.
Message plainRequest(int address, Command command);

/// Another master's request, taken apart.
struct Query {
    Command command = Command::Run;
    Demand demand;                  ///< Of a Run request.
    std::optional<Channel> channel; ///< That it reads or writes.
    std::optional<double> written;
};

/// None if its length does not fit its command, or the command is unknown.
std::optional<Query> queryOf(const Message& request);

/// The most that this request and its reply can take.
MessageSizes sizesOf(const Message& request);

/// Whether `reply` can be the answer to `request`: by address if it has one, and by command, channel and length.
bool answers(const Message& request, const Message& reply);

/// These take a reply that answers() their request; all but the first need it to be Ok.
Acknowledge acknowledgeOf(const Message& reply);
Status statusOf(const Message& reply);
double valueOf(const Message& reply, ChannelType type);
AlarmReport alarmOf(const Message& reply);
QString deviceTypeOf(const Message& reply);

} // namespace devices::truplasma
