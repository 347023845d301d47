#pragma once

#include "devices/core/config.h"
#include "devices/core/description.h"
#include "devices/iseg/protocol.h"

namespace devices::iseg {

/// What the station file says of a module.
struct Setup {
    const DeviceClass* deviceClass = nullptr; ///< Null if it is to be discovered.
    int channels = mostChannels;              ///< That are listed. The module may have fewer.
    std::vector<double> voltageLimits;
    bool overheard = false;
    /// For a listener, which cannot ask for them.
    std::vector<double> nominalVoltages;
    std::vector<double> nominalCurrents;

    static Setup of(const DeviceConfig& device);
    /// The last of a list holds for all channels after it.
    std::optional<double> maxVoltage(int channel) const;
    /// 0 where none is given.
    Nominal nominal(int channel) const;
};

/// How a signal's value stands in the bytes of its access.
enum class Coding {
    Volts,   ///< In steps of the nominal voltage.
    Amperes, ///< In steps of the nominal current.
    Bit,
    InvertedBit,
    Number,
    Supply,         ///< One byte, in tenths.
    NegativeSupply, ///< The same without its sign, and 0 if there is none.
    Tenths,         ///< The last two bytes.
    Age,            ///< The last two bytes.
    Filter,
    NominalVolts,
    NominalAmperes,
    SerialNumber,
    Release,
    Mode,
    ChannelCount,
    Class,
};

struct SignalRow {
    SignalInfo info;
    Slot slot;
    Coding coding = Coding::Number;
    int place = 0; ///< Of the bit, or the byte.
    Bits classes = allClasses;
    bool writeOnly = false;
    std::optional<nmt::Service> service; ///< In place of a slot.

    int channel() const { return static_cast<int>(info.part.value_or(0)); }
    bool isFault() const;
};

/// In the order of the description's signal table.
std::vector<SignalRow> signalRows(const Setup& setup);

/// The description lists the module's commands in this order, and then those of each channel.
enum class ModuleCommand : std::size_t {
    CutOff,
    ResetSafetyLoop,
    Save,
    LogOn,
    NmtStart,
    NmtStop,
    NmtResetCan,
    NmtResetHardware,
    Count
};
enum class ChannelCommand : std::size_t { On, Off, CutOff, ResetFaults, Count };

DeviceDescription describeModule(const Setup& setup);

} // namespace devices::iseg
