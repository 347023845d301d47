#pragma once

// The generator's signals, and where each lies in the three assembly sets.

#include "devices/core/description.h"

#include <array>

namespace devices::seren {

/// The rows of the signal table, in its order.
// clang-format off
enum Field : std::size_t {
    ForwardPower, ReflectedPower, DeliveredPower, Vswr, DcBias,
    PowerSetpoint, VoltageSetpoint,
    Regulation, Levelling, PowerRange,
    OutputOn, RfEnabled, RfActive, RfOk, SetpointReached, InterlockOk, TemperatureOk, LinkStatus,
    InterlockOpen, Overtemperature, ReflectedLimit, PowerLimit, DissipationLimit, CurrentLimit, Unbalanced,
    ExcessImpedance, ExcessRfVoltage,
    PulseEnabled, PulseSource, PulseType, PulseDuty, PulseRate, PulseHighPower, PulseLowPower, PulseHighTime, PulseMonitor,
    RampEnabled, RampUpTime, RampDownTime,
    FrequencyControl, Frequency, MinFrequency, MaxFrequency,
    TuningEnabled, StrikeFrequency, MinTuneFrequency, MaxTuneFrequency, TuneFeedback,
    CoarseStep, FineStep, CoarseTripRatio, FineSuspension,
    MatchConnected, MatchLoad, MatchTune, MatchPhase, MatchMagnitude, PresetMode, PresetLoad, PresetTune,
    MaxPower, MaxVoltage, FullScale, ImpedanceAlarm, RfVoltageAlarm,
    ControlMode, Exciter, AnalogRange, ProbePolarity, LinkMonitor, LinkTimer,
    Model, SerialNumber, RatedPower, ProductName, ProductCode, Revision, VendorId, DeviceType, BusSerialNumber,
    AssemblySet, Changeable48, Changeable49, Changeable50, Changeable51,
    FieldCount,
};
// clang-format on

enum Command : std::size_t { SwitchOn, SwitchOff };

/// Values of choices.
constexpr int serialControl = 2;
constexpr int lowRange = 0;
constexpr int voltageRegulation = 1;

constexpr int absent = -1;

/// A field's first byte in the assemblies of sets 1, 2 and 3.
using Offsets = std::array<int, 3>;
constexpr Offsets nowhere{absent, absent, absent};

struct Wire {
    Offsets command = nowhere;
    Offsets response = nowhere;
    int bytes = 1;
    int bit = absent;
    bool isSigned = false;

    int commandIn(int set) const { return command.at(static_cast<std::size_t>(set - 1)); }
    int responseIn(int set) const { return response.at(static_cast<std::size_t>(set - 1)); }
};

const Wire& wireOf(Field field);
SignalInfo infoOf(Field field);

DeviceDescription describeGenerator();

/// Whether the field is part of this set's assemblies, or of none, as the identity is.
bool reaches(int set, Field field);
/// "assembly set 2", or "assembly set 2 or 3", for a field that set 1 lacks.
QString setsWith(Field field);

} // namespace devices::seren
