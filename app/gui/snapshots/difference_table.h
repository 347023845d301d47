#pragma once

#include "app/snapshots/restore_plan.h"

#include <QTreeWidget>

namespace app::gui {

/// Settings with their values on two sides, of which the user ticks some. A row that must be chosen by name is ticked
/// only by a click of its own.
class DifferenceTable : public QTreeWidget {
    Q_OBJECT
public:
    using Assessor = std::function<snapshots::Assessment(const snapshots::Difference&)>;

    explicit DifferenceTable(const devices::StationLayout& layout);

    /// Without `right`, it is a plain list. With an assessor, the rows that are free to restore start out ticked.
    /// The user's ticks and place in the table stay.
    void setRows(std::vector<snapshots::Difference> rows, const QString& left, const std::optional<QString>& right,
                 Assessor assessor = {});
    /// Forgets the rows and the user's ticks, before another comparison is shown.
    void startOver();
    /// For when the assessor may judge differently. What the user has ticked stays so where it can.
    void reassess();
    /// Shows the rows that hold all of its words.
    void setFilter(const QString& words);
    /// Ticks those that are shown, or clears all.
    void tickAll(bool ticked);

    std::vector<snapshots::Difference> ticked() const;
    /// Why the current row is not free to restore, which its column may be too narrow for.
    QString currentRemark() const;

signals:
    void ticksChanged();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void showTicks();

    const devices::StationLayout& m_layout;
    std::vector<snapshots::Difference> m_rows;
    std::vector<snapshots::Assessment> m_verdicts;
    std::map<QString, bool> m_chosen; ///< By the user.
    Assessor m_assessor;
    QString m_filter;
};

/// "120 ms", "On", a choice's label, or a dash.
QString shownValue(const devices::StationLayout& layout, const snapshots::Difference& row,
                   const std::optional<QString>& value);

} // namespace app::gui
