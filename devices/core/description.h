#pragma once

#include "devices/core/signal.h"

#include <QStringView>

namespace devices {

enum class CommandKind {
    Action,
    SwitchOn,
    SwitchOff, ///< Never asks, goes ahead of everything queued, and cancels a pending switch-on.
};

struct CommandInfo {
    QString key; ///< Within the device, such as "out1.on".
    QString label;
    CommandKind kind = CommandKind::Action;
    std::optional<std::size_t> part;
    bool needsControl = true;
    bool inAllOff = false; ///< "All outputs off" sends it for each part under control or left on.
    QString undo;          ///< Key of the command that a failed run sends after this one, if any.
    QString question;      ///< If set, the window asks first with this text.
    QString help;
    bool resetsAlarms = false; ///< The alarm list offers it for the alarms of its part, or of the device without one.
    bool harmless = false;     ///< It cannot change the process, as resetting a counter cannot. A run goes on.
    bool wearsEeprom = false;  ///< It stores something for good.
};

/// What releasing control does to an output that is on.
enum class ReleaseEffect { None, WithdrawsOurSetpoint, SwitchesOff };

/// What control is taken of: an output, a channel or a pump. A device that is controlled as a whole has one part
/// with an empty key.
struct PartInfo {
    QString key;
    QString label;
    QString onRelease; ///< A sentence on what releasing control does to it.
    ReleaseEffect releaseEffect = ReleaseEffect::None;
};

struct PageInfo {
    QString key;
    QString label;
};

/// A titled box of signals on a page. Each part has its own instance of the box.
struct GroupInfo {
    QString key;
    QString label;
    QString page;
};

/// All that is known of a device without talking to it.
struct DeviceDescription {
    std::vector<PartInfo> parts;
    std::vector<PageInfo> pages;
    std::vector<GroupInfo> groups;
    std::vector<SignalInfo> signalTable;
    std::vector<CommandInfo> commands;
    std::vector<QString> headline; ///< Keys of the signals for the overview card and the first trend.

    std::optional<std::size_t> findSignal(QStringView key) const;
    std::optional<std::size_t> findCommand(QStringView key) const;
    std::optional<std::size_t> findPart(QStringView key) const;
    /// What "All outputs off" sends to a part. A part that has such a command is a power output.
    std::optional<std::size_t> offCommandOf(std::size_t part) const;

    /// The key of `name` in a part: "out1.voltage", or "voltage" if the part has no key.
    QString keyIn(std::size_t part, QStringView name) const;

    /// For building it: gives the role to each flag with one of these keys, in the device or within its part.
    void giveRole(FlagRole role, std::initializer_list<QStringView> names);
};

} // namespace devices
