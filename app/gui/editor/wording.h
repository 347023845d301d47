#pragma once

#include "devices/core/model.h"

namespace app::gui::editor {

/// "Modbus RTU". A kind or a key that has no words here is shown as the station file spells it.
QString labelOfKind(const QString& kind);
QString labelOfKey(const QString& key);

/// The models of the catalogue that can be on such a link.
std::vector<const devices::DeviceModel*> modelsOn(const devices::LinkKind& kind);
/// Their labels, in a row.
QString modelLabelsOn(const devices::LinkKind& kind);

} // namespace app::gui::editor
