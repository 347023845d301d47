#pragma once

#include <QString>

#include <compare>
#include <optional>
#include <vector>

namespace devices {

/// Every type but Text travels as a double. Float32 values are exactly a float, and print as one.
enum class ValueType { Flag, Integer, Choice, Float32, Real, Text };

enum class Access {
    ReadOnly,
    Setting,  ///< Has its own write, which needs no control.
    Setpoint, ///< Steers the process, so writing needs control of the signal's part.
};

/// Guards the settings in the window against slips. It is no security.
enum class AccessLevel { Standard, Setup, Oem };

enum class PollClass { Fast, Slow, Setting, Once };

/// What a snapshot does with a signal.
enum class Keeping {
    Usual,    ///< It holds a setting, and leaves anything else out.
    Never,    ///< Written like a setting, but the device keeps no such value.
    Identity, ///< Tells one unit, or its firmware, from another.
    Steering, ///< A setting or lasting set point that can start, stop or trip an output: restored only while it is off.
};

/// What a flag says of its output, or of every output of its device. Most flags say neither: "not ramping" is as true
/// of a sound output as of a tripped one.
enum class FlagRole {
    None,
    Sound,   ///< It is cleared when the output goes off or a protection acts.
    Tripped, ///< It is set when a protection acts.
};

struct Range {
    double min = 0;
    double max = 0;

    bool contains(double value) const { return value >= min && value <= max; }
    bool operator==(const Range&) const = default;
};

/// A named value. The key is for files and the command line, the label for the screen.
struct Choice {
    int value = 0;
    QString key;
    QString label;

    bool operator==(const Choice&) const = default;
};

/// The one description of a signal. Forms, checks, the command line, the history and the reference derive from it.
struct SignalInfo {
    QString key; ///< Within the device, such as "out1.voltage".
    QString label;
    QString unit;
    ValueType type = ValueType::Real;
    std::optional<Range> range; ///< Binds writes and scales bars. Readings outside it are shown as read.
    int decimals = 0;           ///< On screen. Files get every digit.
    std::vector<Choice> choices;
    Access access = Access::ReadOnly;
    AccessLevel level = AccessLevel::Standard; ///< Needed to write it in the window.
    std::optional<std::size_t> part;           ///< Index of the output or pump; none for the device as a whole.
    QString group;                             ///< Key of a GroupInfo.
    PollClass poll = PollClass::Slow;
    QString address; ///< Where it is on the wire, for people: "float 920".
    QString help;
    QString warning;           ///< If set, a write asks first with this text. Marks bus settings.
    bool needsControl = false; ///< For a setting without a write of its own, which travels with the set points.
    QString fullScale;         ///< Key of a signal whose value, while it has one, is the top of this one's bars.
    /// A fallback, or another view of a set point. The questions before taking control and switching on leave it out.
    bool auxiliary = false;
    std::optional<double> factory;      ///< A setting's value as delivered, where the manual gives one.
    bool calibration = false;           ///< Belongs to this very unit, so a snapshot restores it only when it is named.
    QString notAbove;                   ///< Key of a setting that the device does not let this one exceed.
    std::vector<QString> restoredAfter; ///< Keys of settings that decide what this one means or may be.
    Keeping keeping = Keeping::Usual;
    QString automaticWhile;             ///< Key of a flag. While that is set, the device chooses this value itself.
    std::optional<double> underControl; ///< The value that taking control gives this setting.
    bool ofLink = false;                ///< Measured by the link, not read from the device.
    QString panelUnit;                  ///< A multiple of `unit` that reads better, for the panel's values and fields.
    FlagRole role = FlagRole::None;
    bool wearsEeprom = false; ///< The device stores each write for good.
};

/// A signal of a station: which device, and which row of its table.
struct SignalId {
    std::size_t device = 0;
    std::size_t index = 0;

    auto operator<=>(const SignalId&) const = default;
};

} // namespace devices
