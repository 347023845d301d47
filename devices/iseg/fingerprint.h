#pragma once

#include "devices/core/scanning.h"

namespace devices::iseg {

/// A module is asked for its serial number, in both message modes.
const Fingerprint& scanFingerprint();

/// For Attachment::wiring.
QString wiringNotes(const QString& linkKind);

} // namespace devices::iseg
