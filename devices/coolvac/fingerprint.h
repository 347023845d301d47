#pragma once

#include "devices/core/scanning.h"

namespace devices::coolvac {

/// The bus module is known by its ident number.
const Fingerprint& scanFingerprint();

/// For Attachment::wiring.
QString wiringNotes(const QString& linkKind);

} // namespace devices::coolvac
