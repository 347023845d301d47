#pragma once

#include "app/alarms/alarm_list.h"
#include "widgets/controls/panel_context.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace app::alarms {
class Supervisor;
}
namespace widgets::alarms {
class RowTable;
}

namespace app::gui {

/// The alarm list with its buttons, and below it all that is known of the selected alarm.
class AlarmListView : public QWidget {
    Q_OBJECT
public:
    /// `extras` stand at the right end of the buttons.
    AlarmListView(alarms::Supervisor& supervisor, widgets::PanelContext& context, QWidget* extras);

    /// Does nothing while it is hidden.
    void refresh();
    void select(const alarms::AlarmId& id);

signals:
    /// The user has changed the list.
    void acted();
    void trendRequested(const QString& source, devices::UtcTime time);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QBoxLayout* makeButtons(QWidget* extras);
    QWidget* makeDetails();
    std::vector<alarms::AlarmId> idsOf(const std::vector<std::size_t>& rows) const;
    /// Null unless exactly one is selected.
    const alarms::Entry* chosen() const;
    void showSelection();
    void showReset();

    alarms::Supervisor& m_supervisor;
    widgets::PanelContext& m_context;
    std::vector<alarms::Entry> m_entries; ///< As on screen: buttons act on no alarm that the user could not see yet.
    widgets::alarms::RowTable* m_table;
    QPushButton* m_acknowledge = nullptr;
    QPushButton* m_acknowledgeAll = nullptr;
    QPushButton* m_shelve = nullptr;
    QPushButton* m_unshelve = nullptr;
    QLabel* m_overflow;
    QWidget* m_details = nullptr;
    QLabel* m_cause = nullptr;
    QLabel* m_hint = nullptr;
    QLabel* m_story = nullptr;
    QPushButton* m_trend = nullptr;
    QPushButton* m_reset = nullptr;
};

} // namespace app::gui
