#pragma once

#include "devices/iseg/protocol.h"

#include <vector>

namespace devices::iseg {

/// The high-voltage side of a simulated module: ramps, loads, and what its protection does.
struct Board {
    /// A group status, in the order of latchedFaults.
    enum Fault : std::size_t { Trip, CurrentLimit, VoltageLimit, Regulation };

    struct Channel {
        QByteArray rating; ///< The nominal values, as they are sent.
        Nominal nominal;
        double setpoint = 0;
        double trip = 0;
        bool kill = false;
        bool on = false;
        bool cutOff = false;
        bool inputError = false;
        double voltage = 0;
        double current = 0;
        double extraLoad = 0; ///< In nominal currents, whenever there is a voltage.
        bool overvoltage = false;
        bool unstable = false;
        bool staysCharged = false;

        double target() const { return on ? setpoint : 0; }
    };

    Board(int deviceClass, int channelCount);

    int classNumber;
    QByteArray rating;
    Nominal nominal;
    std::vector<Channel> channels;
    double rampSpeed;
    double errorThreshold;
    Bits dischargeConditions = 0;
    std::array<Bits, 4> faults{};
    bool inhibited = false; ///< By the safety loop, the temperature or the hardware limit: nothing switches on.

    void run(double seconds);
    /// As if someone had brought the channel to this voltage long ago.
    void runAt(std::size_t channel, double volts);
    void switchChannels(Bits mask);
    /// Without a ramp, and with the set voltages at 0.
    void dropChannels(Bits mask);
    Bits channelsWith(bool Channel::* flag) const;
    Bits faulty() const { return faults[Trip] | faults[CurrentLimit] | faults[VoltageLimit] | faults[Regulation]; }
    bool ramping() const;

private:
    void protect(Channel& channel, Bits bit);
};

} // namespace devices::iseg
