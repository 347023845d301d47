#include "app/gui/sequences/proposal_list.h"

#include "widgets/controls/theme.h"

#include <QHeaderView>

#include <algorithm>
#include <ranges>

namespace app::gui {

ProposalList::ProposalList(QWidget* editor) : QTreeWidget(editor)
{
    setObjectName("proposals");
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setCursor(Qt::ArrowCursor);
    setStyleSheet(QStringLiteral("QTreeView { background: palette(window); border: 1px solid palette(highlight); } "
                                 "QTreeView::item { padding: 2px 0; }"));
    hide();
}

void ProposalList::propose(const std::vector<service::Proposal>& proposals, const QRect& word)
{
    constexpr int mostListed = 300;
    constexpr int mostInView = 8;
    constexpr int padding = 16;
    clear();
    if (proposals.empty()) {
        hide();
        return;
    }
    const QFont detailFont = widgets::uiFont(12);
    int textWidth = 0;
    int detailWidth = 0;
    for (const service::Proposal& proposal : proposals | std::views::take(mostListed)) {
        auto* item = new QTreeWidgetItem(this, {proposal.text, proposal.detail});
        item->setFont(0, parentWidget()->font());
        item->setFont(1, detailFont);
        item->setForeground(1, widgets::colors().muted);
        textWidth = std::max(textWidth, parentWidget()->fontMetrics().horizontalAdvance(proposal.text));
        detailWidth = std::max(detailWidth, QFontMetrics(detailFont).horizontalAdvance(proposal.detail));
    }
    header()->resizeSection(0, textWidth + padding);
    ensurePolished();
    const QRect room = parentWidget()->rect().adjusted(4, 4, -4, -4);
    const QSize size(std::min(textWidth + detailWidth + 3 * padding, room.width()),
                     std::min(topLevelItemCount(), mostInView) * sizeHintForRow(0) + 2 * frameWidth());
    const bool below = word.bottom() + size.height() <= room.bottom() || word.top() < size.height();
    setGeometry({{std::max(room.left(), std::min(word.left(), room.right() - size.width())),
                  below ? word.bottom() + 2 : word.top() - size.height() - 1},
                 size});
    show();
    raise();
}

void ProposalList::step(int rows)
{
    setCurrentItem(topLevelItem(std::clamp(indexOfTopLevelItem(currentItem()) + rows, 0, topLevelItemCount() - 1)));
}

QString ProposalList::choice() const
{
    return (hasChoice() ? currentItem() : topLevelItem(0))->text(0);
}

} // namespace app::gui
