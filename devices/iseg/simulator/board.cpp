#include "devices/iseg/simulator/board.h"

#include <algorithm>

namespace devices::iseg {
namespace {

/// 2.5 kV and 200 µA; 600 V and 1 mA, or 100 µA for the precise class; 4 kV and 1 mA; 1 kV and 8 mA.
QByteArray ratingOfClass(int number)
{
    constexpr std::array ratings{"190202FC", "060201FD", "060201FC", "060201FD", "", "", "040301FD", "010308FD"};
    return QByteArray::fromHex(ratings.at(static_cast<std::size_t>(number)));
}

} // namespace

Board::Board(int deviceClass, int channelCount)
    : classNumber(deviceClass),
      rating(ratingOfClass(deviceClass)),
      nominal(Nominal::of(rating)),
      rampSpeed(nominal.voltage / 50),
      errorThreshold(nominal.voltage / (deviceClass == 0 || deviceClass == 6 ? 10 : 25))
{
    for (int number = 0; number < channelCount; ++number) {
        // The upper half of a mixed module has 200 V and 4 mA.
        const QByteArray own = deviceClass == 3 && number >= 4 ? QByteArray::fromHex("020204FD") : rating;
        channels.push_back({own, Nominal::of(own)});
    }
}

void Board::run(double seconds)
{
    const std::array before = faults;
    int number = 0;
    for (Channel& channel : channels) {
        const double step = channel.staysCharged && !channel.on ? 0 : rampSpeed * seconds;
        channel.voltage = std::clamp(channel.target(), channel.voltage - step, channel.voltage + step);
        // Each load is a resistor of its own, which draws 30 to 45 % of the nominal current at the nominal voltage.
        const double share = (0.3 + 0.01 * number) * channel.voltage / channel.nominal.voltage;
        channel.current = channel.nominal.current * (channel.voltage > 0 ? share + channel.extraLoad : 0);
        protect(channel, bitOf(number++));
    }
    constexpr std::array relayBits{2, 0, 1, 4};
    for (std::size_t fault = 0; fault < faults.size(); ++fault) {
        if (faults[fault] != before[fault] && (dischargeConditions & bitOf(relayBits[fault])) != 0) {
            dropChannels(~Bits{0});
        }
    }
}

void Board::protect(Channel& channel, Bits bit)
{
    const auto latch = [&](Fault fault, bool shutsDown) {
        faults[fault] |= bit;
        if (shutsDown) {
            channel.on = false;
            channel.voltage = channel.current = 0;
        }
    };
    const auto limitTo = [&channel](double limit) {
        if (channel.current > limit) {
            channel.voltage *= limit / channel.current;
            channel.current = limit;
        }
    };
    if (!channel.on) {
        return;
    }
    if (channel.current > channel.nominal.current) {
        latch(CurrentLimit, channel.kill);
        limitTo(classNumber >= 6 ? channel.nominal.current : 0); // The others drop to 0 V and ramp up again.
    }
    if (channel.trip > 0 && channel.current > channel.trip) {
        latch(Trip, channel.kill);
        limitTo(classNumber == 7 ? channel.trip : channel.current);
    }
    if (channel.overvoltage && channel.voltage > errorThreshold) {
        latch(VoltageLimit, classNumber != 7);
    }
    if (channel.unstable && channel.voltage > errorThreshold && classNumber < 6) {
        latch(Regulation, true);
    }
}

void Board::runAt(std::size_t channel, double volts)
{
    Channel& running = channels.at(channel);
    running.on = true;
    running.setpoint = running.voltage = volts;
}

void Board::switchChannels(Bits mask)
{
    int number = 0;
    for (Channel& channel : channels) {
        const Bits bit = bitOf(number++);
        const bool on = (mask & bit) != 0 && (channel.on || (!inhibited && (faulty() & bit) == 0));
        channel.cutOff = channel.cutOff && (channel.on || !on);
        channel.on = on;
    }
    constexpr int allOffBit = 5;
    if (mask == 0 && (dischargeConditions & bitOf(allOffBit)) != 0) {
        dropChannels(~Bits{0});
    }
}

void Board::dropChannels(Bits mask)
{
    int number = 0;
    for (Channel& channel : channels) {
        if ((mask & bitOf(number++)) != 0) {
            channel.on = false;
            channel.setpoint = channel.voltage = channel.current = 0;
        }
    }
}

Bits Board::channelsWith(bool Channel::* flag) const
{
    Bits mask = 0;
    int number = 0;
    for (const Channel& channel : channels) {
        mask |= channel.*flag ? bitOf(number) : 0;
        ++number;
    }
    return mask;
}

bool Board::ramping() const
{
    return std::ranges::any_of(channels, [](const Channel& channel) { return channel.voltage != channel.target(); });
}

} // namespace devices::iseg
