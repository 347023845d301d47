#pragma once

#include "devices/core/scanning.h"

namespace app::scan {

/// A port or adapter of this computer.
struct PresentPort {
    devices::LinkScanner::Medium medium = devices::LinkScanner::Medium::Serial;
    QString port; ///< As a station file names it.
    QString description;

    bool operator==(const PresentPort&) const = default;
};

/// Asks the system, which can take a moment, and opens none. Each serial port is also offered as an slcan adapter.
std::vector<PresentPort> presentPorts();

/// Whether two ports of a station file lead to one adapter or server, as far as their names can tell.
bool isSamePort(const QString& one, const QString& other);

/// The link in `folder` that leads to the device, which stays the same when it is plugged in again; else the device.
QString stableName(const QString& device, const QString& folder = QStringLiteral("/dev/serial/by-id"));

} // namespace app::scan
