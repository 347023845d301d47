#include "devices/truplasma/profibus/image.h"

#include "devices/truplasma/wire.h"

namespace devices::truplasma::profibus {
namespace {

constexpr std::uint16_t identNumber = 0x0A31;
constexpr std::uint8_t failedBit = 0x80;

/// The identifiers of output 1's modules. The last byte of each is its number.
constexpr std::array<std::uint32_t, 9> modules{0x82000001, 0x82010002, 0x82010004, 0x82010006, 0x4201000C,
                                               0x4201000E, 0x42010010, 0x42020014, 0xC1050516};
constexpr std::uint32_t modulesPerOutput = 64;

/// A Demand's control bits, and theirs in module 1.
constexpr std::array<std::pair<std::uint8_t, std::uint8_t>, 5> controlBits{{
    {control::take, 0x01},
    {control::relays, 0x04},
    {control::power, 0x08},
    {control::resetAlarms, 0x10},
    {control::resetCounters, 0x20},
}};

constexpr std::array<std::pair<StatusBit, unsigned>, 10> acknowledgeBits{{
    {StatusBit::InControl, 0},
    {StatusBit::RelaysOn, 2},
    {StatusBit::PowerOn, 3},
    {StatusBit::Ready, 7},
    {StatusBit::Interlock, 8},
    {StatusBit::Warning, 14},
    {StatusBit::Alarm, 15},
    {StatusBit::VoltageRegulator, 16},
    {StatusBit::CurrentRegulator, 17},
    {StatusBit::PowerRegulator, 18},
}};

Integers integersAt(QByteArrayView bytes, qsizetype offset)
{
    return {wire::wordAt(bytes, offset), wire::wordAt(bytes, offset + 2), wire::wordAt(bytes, offset + 4)};
}

QByteArray bytesOf(const Integers& integers)
{
    return wire::word(integers[0]) + wire::word(integers[1]) + wire::word(integers[2]);
}

} // namespace

Task Task::from(QByteArrayView bytes)
{
    const auto group = static_cast<std::uint8_t>(bytes[0]);
    return {{static_cast<std::uint8_t>(group & ~failedBit), static_cast<std::uint8_t>(bytes[1])},
            (group & failedBit) != 0,
            bytes.sliced(2).toByteArray()};
}

QByteArray Task::toBytes() const
{
    return wire::word((parameter.group | (failed ? failedBit : 0)) << 8 | parameter.channel) + value;
}

links::profibus::Slave slaveOf(const Rating& rating)
{
    QByteArray configuration;
    for (std::uint32_t output = 0; output < rating.outputs; ++output) {
        for (const std::uint32_t identifier : modules) {
            configuration += wire::value(ChannelType::DoubleWord, identifier + output * modulesPerOutput);
        }
    }
    return {.ident = identNumber, .configuration = configuration, .watchdog = 2s, .period = 80ms};
}

OutputImage OutputImage::from(QByteArrayView bytes)
{
    OutputImage image{.setpoints = integersAt(bytes, 1), .task = Task::from(bytes.sliced(7, 6))};
    for (const auto& [ours, theirs] : controlBits) {
        image.bits |= (bytes[0] & theirs) != 0 ? ours : std::uint8_t{0};
    }
    return image;
}

QByteArray OutputImage::toBytes() const
{
    unsigned byte = 0;
    for (const auto& [ours, theirs] : controlBits) {
        byte |= (bits & ours) != 0 ? theirs : 0U;
    }
    return static_cast<char>(byte) + bytesOf(setpoints) + task.toBytes();
}

InputImage InputImage::from(QByteArrayView bytes)
{
    return {integersAt(bytes, 0), qFromLittleEndian<std::uint32_t>(bytes.data() + 6) & 0xFFFFFFU,
            Task::from(bytes.sliced(9, 6))};
}

QByteArray InputImage::toBytes() const
{
    QByteArray flags(4, 0);
    qToLittleEndian(acknowledge, flags.data());
    return bytesOf(actual) + flags.first(3) + task.toBytes();
}

Status InputImage::status() const
{
    Status common;
    for (const auto& [bit, position] : acknowledgeBits) {
        common.set(bit, has(position));
    }
    return common;
}

void InputImage::setStatus(const Status& status)
{
    for (const auto& [bit, position] : acknowledgeBits) {
        acknowledge |= (status.has(bit) ? 1U : 0U) << position;
    }
}

double floatFrom(const QByteArray& bytes, QSysInfo::Endian order)
{
    return order == QSysInfo::BigEndian ? qFromBigEndian<float>(bytes.data()) : qFromLittleEndian<float>(bytes.data());
}

QByteArray floatBytes(double value, QSysInfo::Endian order)
{
    QByteArray bytes = wire::value(ChannelType::Float, value);
    if (order == QSysInfo::BigEndian) {
        std::ranges::reverse(bytes);
    }
    return bytes;
}

std::optional<QSysInfo::Endian> orderOf(const QByteArray& nominalVoltageBytes)
{
    const auto plausible = [&](QSysInfo::Endian order) {
        return Range{100, 2000}.contains(floatFrom(nominalVoltageBytes, order));
    };
    if (plausible(QSysInfo::BigEndian) == plausible(QSysInfo::LittleEndian)) {
        return std::nullopt;
    }
    return plausible(QSysInfo::BigEndian) ? QSysInfo::BigEndian : QSysInfo::LittleEndian;
}

} // namespace devices::truplasma::profibus
