#pragma once

#include "app/gui/history/history_views.h"
#include "widgets/controls/panel_context.h"

#include <QWidget>

class QSettings;
class QStackedWidget;

namespace app::gui {

class AlarmViews;
class Navigation;
class NavigationEntry;
class PageFrame;
class SideWindow;
class TopBar;

/// The pages of a station with their navigation, and the windows that pages and outputs have been moved into.
class Workspace : public QWidget {
    Q_OBJECT
public:
    struct Page {
        QString key; ///< Such as "overview", "device.NAME" or "trend".
        QString title;
        NavigationEntry* entry = nullptr;
        PageFrame* frame = nullptr;
    };

    Workspace(widgets::PanelContext& context, AlarmViews& alarms, const std::vector<HistoryPage>& historyPages,
              bool simulated);

    /// Below the pages that every station has.
    NavigationEntry* addPage(const QString& key, const QString& title, const QString& subtitle, const QString& icon,
                             QWidget* content);

    const std::vector<Page>& pages() const { return m_pages; }
    const Page& currentPage() const;
    /// Raises its window if it has one.
    void showPage(const QString& key);
    void popOut(const QString& key);
    /// A further window with the panel of this part alone.
    void openPart(devices::PartId part);
    /// "WHAT – Coater 3 (simulation)".
    QString windowTitleFor(const QString& what) const;

    /// The current page, each page's tab, and the open windows with their places; in the settings' current group.
    void saveLayout(QSettings& settings) const;
    void restoreLayout(const QSettings& settings);

private:
    const Page* findPage(const QString& key) const;
    void addDevicePage(std::size_t device);
    void addAlarmPage();
    TopBar* makeTopBar();
    bool raiseWindow(const QString& key);
    SideWindow* openWindow(const QString& key, const QString& title, QWidget* content, QSize size);
    void showNotice(widgets::Tone tone, const QString& text);

    widgets::PanelContext& m_context;
    AlarmViews& m_alarms;
    bool m_simulated;
    Navigation* m_navigation;
    QStackedWidget* m_stack;
    std::vector<Page> m_pages;
    std::map<QString, SideWindow*> m_windows; ///< By a page's key, or "part.NAME".
};

} // namespace app::gui
