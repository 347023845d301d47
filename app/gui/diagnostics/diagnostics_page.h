#pragma once

#include "widgets/controls/indicators.h"

#include <QWidget>

class QStackedWidget;
class QTabWidget;

namespace widgets::alarms {
class RowTable;
}

namespace app {
class Session;
}

namespace app::gui {

/// The links of a station with their states, and for the chosen one its health, its traffic and raw access.
class DiagnosticsPage : public QWidget {
    Q_OBJECT
public:
    /// Both must outlive it.
    DiagnosticsPage(Session& session, widgets::PanelContext& context);

    void showLink(std::size_t link);

signals:
    /// That of the sickest link, with its name. Empty while none is sick.
    void stateChanged(const widgets::State& state);
    void bundleRequested();

protected:
    /// Turns to a link that has fallen sick since the page was last shown.
    void showEvent(QShowEvent* event) override;

private:
    struct Entry {
        std::size_t link = 0;
        QString devices;
        widgets::State state;
        bool seenSick = false; ///< The page has been shown since it fell sick.
        QTabWidget* tabs = nullptr;
    };

    void takeIn(const devices::Batch& batch);
    const Entry* sickest(bool onlyUnseen) const;
    void showSelected();
    QTabWidget* makeTabs(std::size_t link);

    Session& m_session;
    widgets::PanelContext& m_context;
    std::vector<Entry> m_entries;
    widgets::alarms::RowTable* m_list;
    QStackedWidget* m_stack;
};

} // namespace app::gui
