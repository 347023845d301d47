#pragma once

#include "devices/core/scanning.h"

#include <QStringList>

/// From a scan's findings to the entries of a station file.
namespace app::scan {

/// The settings under which a link reaches the findings, with a free master address if the usual one is taken.
devices::Options linkSettingsFor(const devices::LinkKind& kind, const std::vector<devices::Finding>& findings);

/// A name for a model or a kind of link by its key, such as "thyro" or "thyro2", that is none of `taken`.
QString freeName(const QString& key, const QStringList& taken);

/// "Thyro-P at address 17, 19200 bit/s: Rated 400 V, 110 A".
QString describe(const devices::Finding& finding);

/// A link and its devices in TOML. What is not of a known model, and what to check, is in comments.
QString formatEntries(const devices::LinkConfig& link, const std::vector<devices::Finding>& findings);

} // namespace app::scan
