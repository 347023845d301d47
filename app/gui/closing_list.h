#pragma once

#include "widgets/controls/panel_context.h"

namespace app::gui {

/// Something that closing the station does, or leaves behind.
struct ClosingItem {
    QString heading;
    QString text;

    bool operator==(const ClosingItem&) const = default;
};

/// What happens to each part under control, which outputs may have been left on, and what the drivers remind of.
std::vector<ClosingItem> closingList(widgets::PanelContext& context);

} // namespace app::gui
