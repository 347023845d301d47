#pragma once

#include "devices/core/scanning.h"

namespace devices::seren {

/// A generator is known by its vendor ID.
const Fingerprint& scanFingerprint();

/// For Attachment::wiring.
QString wiringNotes(const QString& linkKind);

} // namespace devices::seren
