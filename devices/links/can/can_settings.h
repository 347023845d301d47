#pragma once

#include "devices/core/config.h"

namespace devices::links {

/// How a CAN bus is reached and run.
struct CanSettings {
    QString plugin;        ///< In lower case: "socketcan", or "slcan".
    QString interfaceName; ///< "can0", or an slcan adapter's serial port.
    int bitrate = 125'000;
    Duration timeout{};  ///< For a reply, on top of the time that request and reply take on the bus.
    int baud = 115'200;  ///< Between the computer and an slcan adapter.
    bool silent = false; ///< An slcan adapter only listens: it neither acknowledges frames nor objects to them.

    /// From a link that has canOptions().
    static CanSettings of(const LinkConfig& link);

    QString port() const { return plugin + u':' + interfaceName; }
};

/// The keys of the station file that every link on a CAN bus has.
std::vector<Option> canOptions();

/// What is wrong with the spelling of a CAN link's port.
std::optional<ConfigProblem> checkCanPort(const QString& port);

} // namespace devices::links
