#include "app/gui/snapshots/difference_table.h"

#include "devices/core/values.h"
#include "widgets/controls/text.h"
#include "widgets/controls/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include <algorithm>

namespace app::gui {

using snapshots::Assessment;
using snapshots::Difference;

namespace {

enum DifferenceColumn : std::uint8_t { SettingColumn, NameColumn, LeftColumn, RightColumn, RemarkColumn };

/// A style sheet's padding would make Qt 6.4 draw each box and icon twice.
class RoomyRows : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(0, 6);
    }

protected:
    /// The theme's pale selection, on which the icons stay visible.
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        option->palette.setColor(QPalette::Highlight, widgets::colors().selected);
        option->palette.setColor(QPalette::HighlightedText, widgets::colors().text);
    }
};

void setCell(QTreeWidgetItem& item, int column, const QString& text)
{
    item.setText(column, text);
    item.setToolTip(column, text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped() + "</qt>");
}

} // namespace

QString shownValue(const devices::StationLayout& layout, const Difference& row, const std::optional<QString>& value)
{
    if (!value) {
        return QStringLiteral("\u2013");
    }
    if (const auto id = layout.findSignal(row.name())) {
        const devices::SignalInfo& info = layout.info(*id);
        const bool named = info.type == devices::ValueType::Flag || info.type == devices::ValueType::Choice;
        if (const auto number = devices::parseValue(info, *value); number && named) {
            return widgets::displayValue(info, *number);
        }
    }
    // Every digit, or two values that differ could look alike.
    return (QString(*value).replace(u'.', QLocale().decimalPoint()) + u' ' + row.unit).trimmed();
}

DifferenceTable::DifferenceTable(const devices::StationLayout& layout) : m_layout(layout)
{
    setObjectName("differences");
    setAccessibleName(tr("Settings"));
    setRootIsDecorated(false);
    setAllColumnsShowFocus(true);
    setUniformRowHeights(true);
    setItemDelegate(new RoomyRows(this));
    setColumnCount(RemarkColumn + 1);
    header()->setSectionsMovable(false);
    connect(this, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        m_chosen[item->text(NameColumn)] = item->checkState(SettingColumn) == Qt::Checked;
        emit ticksChanged();
    });
}

void DifferenceTable::setRows(std::vector<Difference> rows, const QString& left, const std::optional<QString>& right,
                              Assessor assessor)
{
    const QString current = currentItem() != nullptr ? currentItem()->text(NameColumn) : QString();
    const int scrolled = verticalScrollBar()->value();
    m_rows = std::move(rows);
    m_assessor = std::move(assessor);
    clear();
    setHeaderLabels(
        {tr("Setting"), tr("Name"), left, right.value_or(QString()), m_assessor ? tr("Remark") : QString()});
    setColumnHidden(RightColumn, !right);
    QList<QTreeWidgetItem*> items;
    for (const Difference& row : m_rows) {
        const auto id = m_layout.findSignal(row.name());
        auto* item = items.emplace_back(new QTreeWidgetItem);
        setCell(*item, SettingColumn, id ? widgets::titleOf(m_layout, *id) : row.label);
        setCell(*item, NameColumn, row.name());
        setCell(*item, LeftColumn, shownValue(m_layout, row, row.left));
        setCell(*item, RightColumn, shownValue(m_layout, row, row.right));
    }
    addTopLevelItems(items);
    reassess();
    setFilter(m_filter);
    for (const auto& [column, most] :
         {std::pair{SettingColumn, 340}, {NameColumn, 240}, {LeftColumn, 170}, {RightColumn, 170}}) {
        resizeColumnToContents(column);
        setColumnWidth(column, std::min(columnWidth(column) + 16, most));
    }
    if (const auto same = findItems(current, Qt::MatchExactly, NameColumn); !same.isEmpty()) {
        setCurrentItem(same.first());
    }
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

/// Qt's space bar ticks only from the first column, and no one can see which column is current.
void DifferenceTable::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space && currentItem() != nullptr) {
        setCurrentItem(currentItem(), SettingColumn);
    }
    QTreeWidget::keyPressEvent(event);
}

void DifferenceTable::startOver()
{
    m_chosen.clear();
    clear();
    m_rows.clear();
    verticalScrollBar()->setValue(0);
}

QString DifferenceTable::currentRemark() const
{
    return currentItem() != nullptr ? currentItem()->text(RemarkColumn) : QString();
}

void DifferenceTable::reassess()
{
    m_verdicts.clear();
    for (const Difference& row : m_rows) {
        m_verdicts.push_back(m_assessor ? m_assessor(row) : Assessment{Assessment::Kind::Free});
    }
    showTicks();
}

void DifferenceTable::showTicks()
{
    QSignalBlocker quiet(this);
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        QTreeWidgetItem& item = *topLevelItem(static_cast<int>(index));
        const Assessment& verdict = m_verdicts[index];
        const bool blocked = verdict.kind == Assessment::Kind::Blocked;
        const auto chosen = m_chosen.find(m_rows[index].name());
        const bool wanted =
            chosen != m_chosen.end() ? chosen->second : m_assessor && verdict.kind == Assessment::Kind::Free;
        item.setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | (blocked ? Qt::NoItemFlags : Qt::ItemIsUserCheckable));
        item.setData(SettingColumn, Qt::CheckStateRole,
                     blocked ? QVariant() : QVariant(wanted ? Qt::Checked : Qt::Unchecked));
        item.setIcon(SettingColumn, blocked ? widgets::themedIcon("lock") : QIcon());
        item.setIcon(RemarkColumn, verdict.kind == Assessment::Kind::ByName
                                       ? widgets::themedIcon("warning", widgets::Tone::Warning)
                                       : QIcon());
        setCell(item, RemarkColumn, verdict.reason);
    }
    quiet.unblock();
    emit ticksChanged();
}

void DifferenceTable::setFilter(const QString& words)
{
    m_filter = words;
    const QStringList parts = words.split(u' ', Qt::SkipEmptyParts);
    for (int index = 0; index < topLevelItemCount(); ++index) {
        QTreeWidgetItem& item = *topLevelItem(index);
        const QString text = item.text(SettingColumn) + u' ' + item.text(NameColumn);
        item.setHidden(!std::ranges::all_of(
            parts, [&text](const QString& part) { return text.contains(part, Qt::CaseInsensitive); }));
    }
}

void DifferenceTable::tickAll(bool ticked)
{
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        const bool shown = !topLevelItem(static_cast<int>(index))->isHidden();
        if (!ticked || (shown && m_verdicts[index].kind == Assessment::Kind::Free)) {
            m_chosen[m_rows[index].name()] = ticked;
        }
    }
    showTicks();
}

std::vector<Difference> DifferenceTable::ticked() const
{
    std::vector<Difference> rows;
    for (int index = 0; index < topLevelItemCount(); ++index) {
        if (topLevelItem(index)->checkState(SettingColumn) == Qt::Checked) {
            rows.push_back(m_rows[static_cast<std::size_t>(index)]);
        }
    }
    return rows;
}

} // namespace app::gui
