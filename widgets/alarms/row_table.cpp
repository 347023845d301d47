#include "widgets/alarms/row_table.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace widgets::alarms {

class RowTable::Model final : public QAbstractTableModel {
public:
    Model(std::vector<Column> all, CellSource source, QObject* parent)
        : QAbstractTableModel(parent), columns(std::move(all)), m_cells(std::move(source))
    {
    }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : rows; }
    int columnCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(columns.size()) + (button ? 1 : 0);
    }
    bool isButton(int column) const { return column == std::ssize(columns); }
    Cell cell(int row, int column) const
    {
        if (row >= valid) {
            return {};
        }
        return isButton(column) ? Cell{.icon = button->icon, .tone = Tone::Accent}
                                : m_cells(static_cast<std::size_t>(row), column);
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (role != Qt::DisplayRole && role != Qt::ToolTipRole) {
            return {};
        }
        const Cell shown = isButton(index.column()) ? *button : cell(index.row(), index.column());
        const QString text = (shown.text + u'\n' + shown.detail).trimmed();
        return role == Qt::DisplayRole || text.isEmpty()
                   ? text
                   : QString("<p style='white-space:pre-wrap'>" + text.toHtmlEscaped());
    }

    QVariant headerData(int section, Qt::Orientation /*orientation*/, int role) const override
    {
        return role == Qt::DisplayRole && section < std::ssize(columns)
                   ? columns[static_cast<std::size_t>(section)].title
                   : QVariant();
    }

    /// Rows come and go at the end, since a reset would lose a click that is under way.
    void resize(int count)
    {
        if (count > rows) {
            beginInsertRows({}, rows, count - 1);
            rows = count;
            endInsertRows();
        } else if (count < rows) {
            beginRemoveRows({}, count, rows - 1);
            rows = count;
            endRemoveRows();
        }
    }

    void addButton(const Cell& cell)
    {
        beginInsertColumns({}, columnCount({}), columnCount({}));
        button = cell;
        endInsertColumns();
    }

    const std::vector<Column> columns;
    int rows = 0;
    int valid = 0; ///< While rows are being removed, those from here on have no data any more.
    std::optional<Cell> button;

private:
    CellSource m_cells;
};

class RowTable::Painter final : public QStyledItemDelegate {
public:
    Painter(Model* model, int rowHeight) : QStyledItemDelegate(model), m_model(model), m_rowHeight(rowHeight) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override
    {
        return {40, m_rowHeight};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Cell cell = m_model->cell(index.row(), index.column());
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        painter->save();
        painter->fillRect(option.rect, selected ? colors().selected : colors().surface);
        painter->fillRect(option.rect.adjusted(0, option.rect.height() - 1, 0, 0), colors().border);
        if (selected && index.column() == 0 && option.widget != nullptr && option.widget->hasFocus()) {
            painter->fillRect(option.rect.adjusted(0, 0, 3 - option.rect.width(), 0), colors().accent);
        }
        QRect area = option.rect.adjusted(7, 0, -4, -1);
        const QColor ink = cell.tone == Tone::Neutral ? colors().text : colors().of(cell.tone);
        if (!cell.icon.isEmpty()) {
            paintIcon(*painter, QRect(area.left(), area.center().y() - 7, 16, 16), cell.icon, ink);
            area.setLeft(area.left() + 22);
        }
        const auto write = [&](const QString& text, const QFont& font, const QColor& color, int offset) {
            painter->setFont(font);
            painter->setPen(color);
            painter->drawText(area.translated(0, offset), Qt::AlignVCenter | Qt::TextSingleLine,
                              painter->fontMetrics().elidedText(text.simplified(), Qt::ElideRight, area.width()));
        };
        write(cell.text, uiFont(13, cell.strong ? QFont::DemiBold : QFont::Normal), ink,
              cell.detail.isEmpty() ? 0 : -8);
        write(cell.detail, uiFont(12), colors().muted, 9);
        painter->restore();
    }

private:
    Model* m_model;
    int m_rowHeight;
};

RowTable::RowTable(const std::vector<Column>& columns, int rowHeight, CellSource cells)
    : m_model(new Model(columns, std::move(cells), this))
{
    setModel(m_model);
    setItemDelegate(new Painter(m_model, rowHeight));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setVerticalScrollMode(ScrollPerItem);
    header()->setStretchLastSection(false);
    header()->setSectionsMovable(false);
    header()->setMinimumSectionSize(30);
    int section = 0;
    for (const Column& column : columns) {
        header()->setSectionResizeMode(section, column.width == 0 ? QHeaderView::Stretch : QHeaderView::Interactive);
        header()->resizeSection(section++, column.width);
    }
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!m_settingRows) {
            emit selectedRowsChanged();
        }
    });
    const auto openFrom = [this](bool button) {
        return [this, button](const QModelIndex& index) {
            if (m_model->isButton(index.column()) == button) {
                emit rowOpened(static_cast<std::size_t>(index.row()));
            }
        };
    };
    connect(this, &QTreeView::clicked, this, openFrom(true));
    connect(this, &QTreeView::doubleClicked, this, openFrom(false));
}

void RowTable::addRowButton(const QString& icon, const QString& toolTip)
{
    m_model->addButton({.text = toolTip, .icon = icon});
    header()->setSectionResizeMode(header()->count() - 1, QHeaderView::Fixed);
    header()->resizeSection(header()->count() - 1, 34);
}

void RowTable::setPlaceholder(const QString& text)
{
    m_placeholder = text;
    setAccessibleDescription(rowCount() == 0 ? text : QString());
    viewport()->update();
}

void RowTable::setRows(std::size_t count, const std::vector<std::size_t>& selected, int shift)
{
    m_settingRows = true;
    const int top = verticalScrollBar()->value();
    const bool scrolls = hasAutoScroll();
    setAutoScroll(false);
    m_model->valid = static_cast<int>(count);
    m_model->resize(m_model->valid);
    if (selected != selectedRows()) {
        QItemSelection selection;
        for (std::size_t first = 0, last = 0; first < selected.size(); first = ++last) {
            while (last + 1 < selected.size() && selected[last + 1] == selected[last] + 1) {
                ++last;
            }
            selection.select(m_model->index(static_cast<int>(selected[first]), 0),
                             m_model->index(static_cast<int>(selected[last]), 0));
        }
        selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        selectionModel()->setCurrentIndex(selection.isEmpty() ? QModelIndex()
                                                              : QModelIndex(selection.first().topLeft()),
                                          QItemSelectionModel::NoUpdate);
    }
    if (top > 0 && shift != 0) {
        executeDelayedItemsLayout();
        verticalScrollBar()->setValue(top + shift);
    }
    setAutoScroll(scrolls);
    m_settingRows = false;
    setPlaceholder(m_placeholder);
    emit selectedRowsChanged();
}

std::size_t RowTable::rowCount() const
{
    return static_cast<std::size_t>(m_model->rows);
}

Cell RowTable::cell(std::size_t row, int column) const
{
    return m_model->cell(static_cast<int>(row), column);
}

std::vector<std::size_t> RowTable::selectedRows() const
{
    std::vector<std::size_t> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows.push_back(static_cast<std::size_t>(row));
        }
    }
    std::ranges::sort(rows);
    rows.erase(std::ranges::unique(rows).begin(), rows.end());
    return rows;
}

void RowTable::paintEvent(QPaintEvent* event)
{
    QTreeView::paintEvent(event);
    if (rowCount() == 0) {
        QPainter painter(viewport());
        painter.setFont(uiFont(14));
        painter.setPen(colors().muted);
        painter.drawText(viewport()->rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap, m_placeholder);
    }
}

void RowTable::keyPressEvent(QKeyEvent* event)
{
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && currentIndex().isValid()) {
        emit rowOpened(static_cast<std::size_t>(currentIndex().row()));
    } else {
        QTreeView::keyPressEvent(event);
    }
}

} // namespace widgets::alarms
