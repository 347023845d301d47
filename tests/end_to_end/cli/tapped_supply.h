#pragma once

#include "tests/support/process/eventually.h"
#include "tests/support/process/serial_tap.h"
#include "tests/support/process/simulators.h"

#include <gmock/gmock.h>

namespace tests {

/// A station file with one TruPlasma on the port "tty" of the workspace.
QByteArray supplyStation(const Workspace& workspace);

/// The whole frames in the bytes of one direction, each as "0C F3 00 01 ...". A frame starts with its length.
std::vector<std::string> framesIn(const QByteArray& bytes);

/// coater.toml reaches a simulated TruPlasma through a tap. What passes is judged by the manual's bytes alone.
class TappedSupply : public testing::Test {
protected:
    // Command 6040 to output 1. The byte before the checksum holds the control bits.
    static constexpr const char* watchOutput1 = "17 E8 00 01 00 00 60 40 00 00 00 00 00 00 00 00 00 00 00 00 00 00 A1";
    static constexpr const char* watchOutput2 = "17 E8 00 02 00 00 60 40 00 00 00 00 00 00 00 00 00 00 00 00 00 00 A2";
    static constexpr const char* onAt5kW = "17 E8 00 01 00 00 60 40 00 00 16 44 00 00 A0 41 00 00 A0 40 0B 02 C7";
    static constexpr const char* switchOnSteps = "take plasma.out1\n"
                                                 "set plasma.out1.voltage_setpoint 600 V\n"
                                                 "set plasma.out1.current_setpoint 20 A\n"
                                                 "set plasma.out1.power_setpoint 5000 W\n"
                                                 "do plasma.out1.on\n"
                                                 "wait until plasma.out1.power > 4.9 within 30s\n";

    TappedSupply();

    /// The control bits sent to output 1, each time they changed: "00 08 09 0B".
    std::string controlBits() const;
    /// What output 1 said of its power in each answer, each time it changed: "off on off".
    std::string powerStates() const;
    /// The frames sent that neither read a channel nor are a 6040 full of zeros.
    std::vector<std::string> framesThatDoMoreThanWatch() const;
    std::ptrdiff_t timesSent(const std::string& frame) const;

    Workspace workspace;
    Simulators simulators;
    SerialTap tap;
};

} // namespace tests
