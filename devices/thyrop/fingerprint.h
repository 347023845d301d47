#pragma once

#include "devices/core/scanning.h"

namespace devices::thyrop {

/// The Modbus card is known by its server ID.
const Fingerprint& scanFingerprint();

/// For Attachment::wiring.
QString wiringNotes(const QString& linkKind);

} // namespace devices::thyrop
