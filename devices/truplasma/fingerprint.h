#pragma once

#include "devices/core/scanning.h"

namespace devices::truplasma {

/// On a serial line a unit is asked for its own address; on PROFIBUS it is known by its ident number.
const Fingerprint& scanFingerprint();

/// For Attachment::wiring.
QString wiringNotes(const QString& linkKind);

} // namespace devices::truplasma
