#include "app/gui/workspace.h"

#include "app/gui/alarms/alarm_views.h"
#include "app/gui/manual/manual_window.h"
#include "app/gui/navigation.h"
#include "app/gui/page_frame.h"
#include "app/gui/side_window.h"
#include "app/gui/toast.h"
#include "app/gui/top_bar.h"
#include "devices/core/model.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/text.h"
#include "widgets/panels/overview.h"
#include "widgets/panels/panel_catalogue.h"

#include <QApplication>
#include <QGridLayout>
#include <QSettings>
#include <QShortcut>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>

#include <algorithm>

namespace app::gui {
namespace {

constexpr QStringView partPrefix = u"part.";

QString devicePageKey(const devices::StationLayout& layout, std::size_t device)
{
    return "device." + layout.devices[device].config.name;
}

QString manualPageOf(const devices::StationLayout& layout, const QString& key)
{
    static const std::map<QString, QString> pages{{"trend", "trend.md"},         {"scope", "trend.md#oscilloscope"},
                                                  {"alarms", "alarms.md"},       {"diagnostics", "diagnostics.md"},
                                                  {"sequences", "sequences.md"}, {"snapshots", "snapshots.md"}};
    // "device.NAME", or "part.NAME.PART".
    if (const auto device = layout.findDevice(key.section(u'.', 1, 1))) {
        return manualPageOfModel(layout.devices[*device].config.model->key());
    }
    return pages.contains(key) ? pages.at(key) : QStringLiteral("window.md");
}

/// Around the focus, or else the outermost that the page shows.
QTabBar* tabsToTurn(const QWidget& page)
{
    for (QWidget* each = QApplication::focusWidget(); each != nullptr; each = each->parentWidget()) {
        if (const auto* tabs = qobject_cast<QTabWidget*>(each)) {
            return tabs->tabBar();
        }
    }
    for (QWidget* each : page.findChildren<QWidget*>()) {
        const auto* tabs = qobject_cast<QTabWidget*>(each);
        if (QTabBar* bar = tabs != nullptr ? tabs->tabBar() : qobject_cast<QTabBar*>(each);
            bar != nullptr && bar->isVisible()) {
            return bar;
        }
    }
    return nullptr;
}

void turnTab(const QWidget& page, int step)
{
    if (QTabBar* tabs = tabsToTurn(page); tabs != nullptr && tabs->count() > 0) {
        tabs->setCurrentIndex((tabs->currentIndex() + tabs->count() + step) % tabs->count());
    }
}

} // namespace

Workspace::Workspace(widgets::PanelContext& context, AlarmViews& alarms, const std::vector<HistoryPage>& historyPages,
                     bool simulated)
    : m_context(context),
      m_alarms(alarms),
      m_simulated(simulated),
      m_navigation(new Navigation(context.layout().name)),
      m_stack(new QStackedWidget)
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    grid->addWidget(m_navigation, 0, 0, 2, 1);
    grid->addWidget(makeTopBar(), 0, 1);
    grid->addWidget(m_stack, 1, 1);
    grid->setRowStretch(1, 1);

    const devices::StationLayout& layout = context.layout();
    auto* overview = new widgets::panels::Overview(context);
    connect(overview, &widgets::panels::Overview::deviceChosen, this,
            [this](std::size_t device) { showPage(devicePageKey(m_context.layout(), device)); });
    addPage("overview", tr("Overview"), layout.name, "overview", overview);
    m_navigation->addHeading(tr("Devices"));
    for (std::size_t device = 0; device < layout.devices.size(); ++device) {
        addDevicePage(device);
    }
    m_navigation->addHeading(tr("Analysis"));
    for (const HistoryPage& page : historyPages) {
        addPage(page.key, page.title, {}, page.key == u"scope" ? "oscilloscope" : "trend", page.widget);
    }
    m_navigation->addHeading(tr("Service"));
    addAlarmPage();
    showPage(layout.devices.size() == 1 ? devicePageKey(layout, 0) : "overview");

    new QShortcut(Qt::CTRL | Qt::Key_Tab, this, [this] { turnTab(*currentPage().frame, 1); });
    new QShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_Backtab, this, [this] { turnTab(*currentPage().frame, -1); });
    new Toast(this);
    connect(&context, &widgets::PanelContext::noticed, this, &Workspace::showNotice);
    connect(&context, &widgets::PanelContext::windowRequested, this, &Workspace::openPart);
}

NavigationEntry* Workspace::addPage(const QString& key, const QString& title, const QString& subtitle,
                                    const QString& icon, QWidget* content)
{
    NavigationEntry* entry = m_navigation->addEntry(title, icon);
    entry->setObjectName("navigation:" + key);
    auto* frame = new PageFrame(title, subtitle, content);
    m_stack->addWidget(frame);
    m_pages.push_back({key, title, entry, frame});
    connect(entry, &QAbstractButton::toggled, this, [this, frame, key](bool checked) {
        if (checked) {
            // Qt would move the focus from the old page to the first control of the new one.
            if (m_stack->isAncestorOf(QApplication::focusWidget())) {
                m_stack->setFocus();
            }
            m_stack->setCurrentWidget(frame);
            setManualPage(*this, manualPageOf(m_context.layout(), key));
        }
    });
    connect(entry, &QAbstractButton::clicked, this, [this, key] { raiseWindow(key); });
    connect(frame, &PageFrame::popOutRequested, this, [this, key] { popOut(key); });
    return entry;
}

void Workspace::addDevicePage(std::size_t device)
{
    const devices::StationLayout& layout = m_context.layout();
    const widgets::Scope scope{m_context, device};
    NavigationEntry* entry =
        addPage(devicePageKey(layout, device), widgets::titleOf(layout.devices[device]),
                widgets::panels::describeConnection(layout, device), "device", widgets::panels::makePanel(scope));
    m_context.watch(entry, device, widgets::outputFlags(scope),
                    [this, entry, device] { entry->setState(widgets::deviceState(m_context, device)); });
}

void Workspace::addAlarmPage()
{
    NavigationEntry* entry = addPage("alarms", tr("Alarms"), {}, "alarms", m_alarms.page());
    const auto count = [this, entry] { entry->setState(m_alarms.navigationState()); };
    connect(&m_alarms, &AlarmViews::changed, entry, count);
    connect(&m_alarms, &AlarmViews::pageRequested, this, [this] { showPage("alarms"); });
    count();
}

TopBar* Workspace::makeTopBar()
{
    return new TopBar(m_context, m_alarms.makeBanner(), m_simulated);
}

const Workspace::Page* Workspace::findPage(const QString& key) const
{
    const auto page = std::ranges::find(m_pages, key, &Page::key);
    return page == m_pages.end() ? nullptr : &*page;
}

const Workspace::Page& Workspace::currentPage() const
{
    return m_pages.at(static_cast<std::size_t>(m_stack->currentIndex()));
}

void Workspace::showPage(const QString& key)
{
    const Page* page = findPage(key);
    if (page != nullptr && !raiseWindow(key)) {
        page->entry->setChecked(true);
        if (isVisible() && !isActiveWindow()) {
            window()->raise();
            activateWindow();
        }
    }
}

bool Workspace::raiseWindow(const QString& key)
{
    const auto found = m_windows.find(key);
    if (found == m_windows.end()) {
        return false;
    }
    found->second->setWindowState(found->second->windowState() & ~Qt::WindowMinimized);
    found->second->raise();
    found->second->activateWindow();
    return true;
}

QString Workspace::windowTitleFor(const QString& what) const
{
    const QString& name = m_context.layout().name;
    return what + QStringLiteral(" \u2013 ") + (m_simulated ? tr("%1 (simulation)").arg(name) : name);
}

SideWindow* Workspace::openWindow(const QString& key, const QString& title, QWidget* content, QSize size)
{
    auto* window = new SideWindow(windowTitleFor(title), makeTopBar(), content);
    window->setObjectName("window:" + key);
    setManualPage(*window, manualPageOf(m_context.layout(), key));
    // With a parent, it would stay on top of the main window and be minimised with it.
    connect(this, &QObject::destroyed, window, [window] { delete window; });
    new Toast(window);
    m_windows[key] = window;
    connect(window, &SideWindow::closed, this, [this, key, window] {
        m_windows.erase(key);
        if (const Page* page = findPage(key)) {
            page->frame->takeContentBack();
        }
        window->deleteLater();
    });
    resizeWithinScreen(*window, size);
    window->show();
    return window;
}

void Workspace::popOut(const QString& key)
{
    const Page* page = findPage(key);
    if (page != nullptr && !raiseWindow(key)) {
        page->frame->lendContent();
        SideWindow* window = openWindow(key, page->title, page->frame->content(), {1180, 660});
        connect(page->frame, &PageFrame::returnRequested, window, &QWidget::close);
    }
}

void Workspace::openPart(devices::PartId part)
{
    const QString key = partPrefix.toString() + m_context.layout().nameOf(part);
    if (!raiseWindow(key)) {
        QWidget* panel = widgets::panels::makePanel({m_context, part.device, part.index});
        panel->setProperty(widgets::ControlBar::soloProperty, true);
        openWindow(key, widgets::titleOf(m_context.layout(), part), panel, {680, 680});
    }
}

void Workspace::showNotice(widgets::Tone tone, const QString& text)
{
    QWidget* host = this;
    for (const auto& [key, window] : m_windows) {
        for (const QObject* active = QApplication::activeWindow(); active != nullptr; active = active->parent()) {
            host = active == window ? window : host;
        }
    }
    host->findChild<Toast*>(QString(), Qt::FindDirectChildrenOnly)->showMessage(tone, text);
}

void Workspace::saveLayout(QSettings& settings) const
{
    settings.setValue("page", currentPage().key);
    for (const Page& page : m_pages) {
        if (const auto* tabs = qobject_cast<widgets::LazyTabs*>(page.frame->content())) {
            settings.setValue("tab/" + page.key, tabs->currentIndex());
        }
    }
    QStringList keys;
    for (const auto& [key, window] : m_windows) {
        keys << key;
        settings.setValue("geometry/" + key, window->saveGeometry());
    }
    settings.setValue("windows", keys);
}

void Workspace::restoreLayout(const QSettings& settings)
{
    showPage(settings.value("page").toString());
    for (const Page& page : m_pages) {
        if (auto* tabs = qobject_cast<widgets::LazyTabs*>(page.frame->content())) {
            tabs->setCurrentIndex(settings.value("tab/" + page.key).toInt());
        }
    }
    for (const QString& key : settings.value("windows").toStringList()) {
        if (!key.startsWith(partPrefix)) {
            popOut(key);
        } else if (const auto parts = m_context.layout().findParts(key.mid(partPrefix.size())); parts.size() == 1) {
            openPart(parts.front());
        }
        if (const auto opened = m_windows.find(key); opened != m_windows.end()) {
            opened->second->restoreGeometry(settings.value("geometry/" + key).toByteArray());
        }
    }
}

} // namespace app::gui
