#pragma once

// Forms generated from the signal table.

#include "widgets/controls/cards.h"
#include "widgets/controls/panel_context.h"

namespace widgets {

/// Labelled rows of controls. Signals that differ only in their part share a row, with a column for each part.
class SignalForm : public QWidget {
    Q_OBJECT
public:
    /// The signals belong to one device. Rows come in their order.
    SignalForm(PanelContext& context, const std::vector<devices::SignalId>& ids);
};

/// A form in a card, which shows the access level that it needs while that is not chosen. What is added to its body
/// stands below the form.
Card* makeFormCard(PanelContext& context, const QString& title, const std::vector<devices::SignalId>& ids);

/// The signals of a group that are in the scope: those of its part, or of all parts, and the device's own.
std::vector<devices::SignalId> signalsOfGroup(const Scope& scope, const QString& group);

/// Lets a panel add to the card of a group.
using CardDecorator = std::function<void(const devices::GroupInfo& group, Card& card)>;

/// A card for each group of a page that has signals in the scope. It suits up to three parts; with more, give it a
/// scope of one part.
CardPage* makeFormPage(const Scope& scope, const QString& page, const CardDecorator& decorate = {});
/// Adds the same cards to a page that has others.
void addFormCards(CardPage& cards, const Scope& scope, const QString& page, const CardDecorator& decorate = {});

} // namespace widgets
