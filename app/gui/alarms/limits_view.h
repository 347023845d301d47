#pragma once

#include "widgets/alarms/row_table.h"
#include "widgets/controls/panel_context.h"
#include "widgets/trend/series.h"

#include <QPointer>

class QPushButton;

namespace app::alarms {
class Supervisor;
}

namespace app::gui {

/// Every limit alarm with its signal's present value. Those that are not in the station file can be changed here.
class LimitsView : public QWidget {
    Q_OBJECT
public:
    /// All three must outlive it.
    LimitsView(alarms::Supervisor& supervisor, widgets::PanelContext& context,
               const std::vector<widgets::trend::PlotSignal>& plotSignals);

private:
    widgets::alarms::Cell cell(std::size_t row, int column) const;
    std::optional<std::size_t> chosenRow() const;
    void showButtons();
    void edit(std::optional<std::size_t> row);
    void askToRemove();

    alarms::Supervisor& m_supervisor;
    widgets::PanelContext& m_context;
    const std::vector<widgets::trend::PlotSignal>& m_plotSignals;
    widgets::alarms::RowTable* m_table;
    QPushButton* m_change;
    QPushButton* m_remove;
    QPointer<QWidget> m_dialog;
};

} // namespace app::gui
