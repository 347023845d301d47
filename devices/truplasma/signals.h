#pragma once

#include "devices/core/description.h"
#include "devices/truplasma/protocol.h"
#include "devices/truplasma/ratings.h"

#include <algorithm>

namespace devices::truplasma {

/// A whole channel, or one bit of it.
struct ChannelField {
    Channel channel;
    std::optional<unsigned> bit;
};

struct ActualValue {
    Quantity quantity;
};

struct SetpointValue {
    Quantity quantity;
};

/// What has a command, or a place in a reply, of its own.
enum class Special { ArcRate, DeviceType, AlarmCode, AlarmText };

/// Where a signal comes from on RS-232 and RS-485.
using Source = std::variant<ChannelField, StatusBit, ActualValue, SetpointValue, ArcCounter, Special>;

struct SignalRow {
    SignalInfo info;
    Source source;
};

/// The unit's own signals, then those of each output. The description lists them in the same order.
std::vector<SignalRow> signalRows(const Rating& rating);

/// The commands of an output, in the order in which the description lists them for each.
enum class OutputCommand : std::size_t { On, Off, ResetAlarms, ResetCounters };
constexpr std::size_t commandsPerOutput = 4;

/// The unit's parts, pages and commands, around the signals of one interface.
DeviceDescription describeUnit(const Rating& rating, std::vector<SignalInfo> signalTable);

/// A temperature input without a sensor reads about 260 °C.
inline bool isUnfitted(const SignalInfo& info, double value)
{
    return value > 240 && info.unit == u"°C";
}

/// The signals of a table of rows.
template <typename Row>
std::vector<SignalInfo> infosOf(const std::vector<Row>& rows)
{
    std::vector<SignalInfo> infos;
    std::ranges::transform(rows, std::back_inserter(infos), &Row::info);
    return infos;
}

/// Channels that the driver or the simulator must know by name.
namespace channels {
constexpr Channel baseAddress{ChannelType::Word, 3};
constexpr Channel timeout{ChannelType::Word, 5};
constexpr Channel moduleAddress{ChannelType::Word, 13};
constexpr Channel activeInterfaces{ChannelType::Byte, 18};
constexpr Channel initialControlSource{ChannelType::Byte, 19};
constexpr Channel controlSource{ChannelType::Byte, 20};
constexpr Channel speed{ChannelType::Byte, 28};
constexpr Channel mode{ChannelType::Byte, 33};
/// Real units are known to answer it, and its reply names its channel.
constexpr Channel firmware{ChannelType::DoubleWord, 900};
} // namespace channels

} // namespace devices::truplasma
