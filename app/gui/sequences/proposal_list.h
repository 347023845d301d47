#pragma once

#include "app/service/completion.h"

#include <QTreeWidget>

namespace app::gui {

/// What may be typed next, floating over an editor. It is no pop-up window, since one would swallow the first click
/// on an Off button, and it never takes the keyboard.
class ProposalList final : public QTreeWidget {
    Q_OBJECT
public:
    explicit ProposalList(QWidget* editor);

    /// Below `word`, which is in the editor's coordinates, or above it where there is no room. None hides it.
    void propose(const std::vector<service::Proposal>& proposals, const QRect& word);
    /// Chooses a row that many further on.
    void step(int rows);
    bool hasChoice() const { return currentItem() != nullptr; }
    /// The chosen proposal, or else the first.
    QString choice() const;
};

} // namespace app::gui
