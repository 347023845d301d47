#pragma once

#include "widgets/controls/theme.h"

#include <QTreeView>

#include <functional>

namespace widgets::alarms {

/// What a cell of a RowTable shows. All of it is plain text.
struct Cell {
    QString text;
    QString detail; ///< A second, muted line.
    QString icon;
    Tone tone = Tone::Neutral;
    bool strong = false;
};

/// A read-only table whose cells are asked for only when they come into view, so that its length costs nothing. A last
/// column may hold a button in each row.
class RowTable : public QTreeView {
    Q_OBJECT
public:
    struct Column {
        QString title;
        int width = 0; ///< The one with 0 takes the room that is left.
    };
    using CellSource = std::function<Cell(std::size_t row, int column)>;

    RowTable(const std::vector<Column>& columns, int rowHeight, CellSource cells);

    /// Gives each row a button that emits rowOpened(), as Enter and a double click do.
    void addRowButton(const QString& icon, const QString& toolTip);
    /// Shown while there are no rows.
    void setPlaceholder(const QString& text);
    /// The rows have changed. The view stays where it is, moved by `shift` rows unless it is at the top.
    void setRows(std::size_t count, const std::vector<std::size_t>& selected, int shift = 0);

    std::size_t rowCount() const;
    Cell cell(std::size_t row, int column) const;
    /// In rising order.
    std::vector<std::size_t> selectedRows() const;

signals:
    void selectedRowsChanged();
    void rowOpened(std::size_t row);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Model;
    class Painter;

    Model* m_model;
    QString m_placeholder;
    bool m_settingRows = false;
};

} // namespace widgets::alarms
