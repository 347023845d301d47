#pragma once

#include "app/service/sequence.h"
#include "widgets/controls/panel_context.h"

namespace widgets {
class Question;
}

namespace app::gui {

/// Why the window's access level does not allow this sequence.
std::expected<void, QString> checkAccessLevel(const widgets::PanelContext& context, const service::Sequence& sequence);

/// A question, not yet shown, that lists what the sequence will switch on, take and change. A switch-off withdraws it.
/// Null for a sequence that only reads.
widgets::Question* makeRunQuestion(widgets::PanelContext& context, QWidget* origin, const service::Sequence& sequence);

} // namespace app::gui
