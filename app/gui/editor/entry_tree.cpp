#include "app/gui/editor/entry_tree.h"

#include "app/gui/editor/wording.h"
#include "widgets/controls/theme.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

#include <algorithm>

namespace app::gui::editor {

using editing::Place;

namespace {

/// The usual text colours also on the selection, which is pale so that the icons stay visible.
class EntryDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        const QColor& text = index.column() == 0 ? widgets::colors().text : widgets::colors().muted;
        option->palette.setColor(QPalette::HighlightedText, text);
        option->palette.setColor(QPalette::Text, text);
    }
};

} // namespace

EntryTree::EntryTree()
{
    setObjectName("entries");
    setAccessibleName(tr("Links and devices"));
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setAllColumnsShowFocus(true);
    setIndentation(14);
    setItemDelegate(new EntryDelegate(this));
    header()->resizeSection(0, 125);
    connect(this, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (const auto found = std::ranges::find(m_items, item); !m_showing && found != m_items.end()) {
            emit chosen(Place(m_entries[static_cast<std::size_t>(found - m_items.begin())].place));
        }
    });
}

std::vector<EntryTree::Entry> EntryTree::entriesOf(const editing::StationDraft& draft)
{
    std::map<QString, std::vector<Entry>> devicesByLink;
    for (const QString& device : draft.devices()) {
        const devices::DeviceModel* model = draft.modelOf(device);
        const QString link = draft.linkOf(device);
        devicesByLink[link].push_back(
            {Place::device(device), device, model != nullptr ? model->label() : QString(), "device", !link.isEmpty()});
    }
    std::vector<Entry> entries;
    if (draft.isReadable()) {
        entries.push_back({{}, tr("Station"), {}, "overview"});
    }
    for (const QString& link : draft.links()) {
        const devices::LinkKind* kind = draft.kindOf(link);
        entries.push_back({Place::link(link), link, kind != nullptr ? labelOfKind(kind->key()) : QString(), "link"});
        std::ranges::move(std::exchange(devicesByLink[link], {}), std::back_inserter(entries));
    }
    std::ranges::move(devicesByLink[{}], std::back_inserter(entries));
    entries.push_back({{Place::Section::Text}, tr("File text"), {}, "file"});
    return entries;
}

void EntryTree::showDraft(const editing::StationDraft& draft, const std::vector<editing::FieldProblem>& problems,
                          const Place& current)
{
    const QScopedValueRollback showing(m_showing, true);
    std::vector<Entry> entries = entriesOf(draft);
    for (Entry& entry : entries) {
        entry.hasProblem = std::ranges::count(problems, entry.place, &editing::FieldProblem::place) > 0;
    }
    if (entries != m_entries) {
        m_entries = std::move(entries);
        rebuild();
    }
    if (const auto found = std::ranges::find(m_entries, current, &Entry::place); found != m_entries.end()) {
        setCurrentItem(m_items[static_cast<std::size_t>(found - m_entries.begin())]);
    }
}

void EntryTree::drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    QStyleOptionViewItem pale = option;
    pale.palette.setColor(QPalette::Highlight, widgets::colors().selected);
    QTreeWidget::drawRow(painter, pale, index);
}

void EntryTree::rebuild()
{
    m_items.clear();
    clear();
    for (const Entry& entry : m_entries) {
        QTreeWidgetItem* parent = entry.isChild ? topLevelItem(topLevelItemCount() - 1) : invisibleRootItem();
        QTreeWidgetItem* item = m_items.emplace_back(new QTreeWidgetItem(parent, {entry.title, entry.detail}));
        item->setIcon(0, entry.hasProblem ? widgets::themedIcon("warning", widgets::Tone::Warning)
                                          : widgets::themedIcon(entry.icon));
        item->setData(0, Qt::AccessibleDescriptionRole, entry.hasProblem ? tr("Has a problem") : QString());
        item->setSizeHint(1, {0, 30});
        item->setFont(1, widgets::uiFont(11));
    }
    expandAll();
}

} // namespace app::gui::editor
