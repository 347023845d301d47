#pragma once

#include "app/editing/station_draft.h"

#include <QTreeWidget>

namespace app::gui::editor {

/// The places of a draft: the station, each link above its devices, and the file's text. It marks those with problems.
class EntryTree : public QTreeWidget {
    Q_OBJECT
public:
    EntryTree();

    /// Emits nothing.
    void showDraft(const editing::StationDraft& draft, const std::vector<editing::FieldProblem>& problems,
                   const editing::Place& current);

signals:
    void chosen(const app::editing::Place& place);

protected:
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    struct Entry {
        editing::Place place;
        QString title;
        QString detail;
        QString icon;
        bool isChild = false;
        bool hasProblem = false;

        bool operator==(const Entry&) const = default;
    };

    static std::vector<Entry> entriesOf(const editing::StationDraft& draft);
    void rebuild();

    std::vector<Entry> m_entries;
    std::vector<QTreeWidgetItem*> m_items; ///< One for each entry.
    bool m_showing = false;
};

} // namespace app::gui::editor
