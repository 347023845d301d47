#pragma once

#include "devices/links/can/can_frame.h"

#include <array>

/// The text that slcan (Lawicel) adapters speak on their serial port.
namespace devices::links::slcan {

/// "S0" to "S8" choose among these.
inline constexpr std::array bitrates{10'000, 20'000, 50'000, 100'000, 125'000, 250'000, 500'000, 800'000, 1'000'000};

/// Its command, "S7", means 750 kbit/s to a CANable.
constexpr int ambiguousBitrate = 800'000;

/// An adapter's whole answer to a command that it refuses.
constexpr char refusal = '\a';

/// In the answer to "F".
constexpr int warningFlag = 0x04;
constexpr int passiveFlag = 0x20;

/// "t2111E0\r".
QByteArray encode(const CanFrame& frame);
/// Reads a line without its end, with or without a time stamp.
std::optional<CanFrame> decode(const QByteArray& line);

} // namespace devices::links::slcan
