#pragma once

#include "devices/links/can/can_link.h"

namespace devices::links::devicenet {

/// What the station file says of our own node.
struct MasterSettings {
    int address = 0;
    bool listenOnly = false;
    Duration packetRate{};

    static MasterSettings of(const LinkConfig& link);
};

/// `kind = "devicenet"`: a master of "group 2 only" slaves. Its messages are Packets, for a Connection.
const CanLinkKind& link();

} // namespace devices::links::devicenet
