#include "app/gui/diagnostics/diagnostics_page.h"

#include "app/gui/traffic/traffic_views.h"
#include "widgets/alarms/row_table.h"
#include "widgets/controls/cards.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/text.h"
#include "widgets/diagnostics/health_text.h"
#include "widgets/diagnostics/health_view.h"
#include "widgets/diagnostics/raw_panel.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QShowEvent>
#include <QStackedWidget>
#include <QTabBar>

#include <algorithm>

namespace app::gui {

using widgets::alarms::RowTable;
using widgets::diagnostics::needsAttention;

namespace {

/// Qt puts what is made late at the very end of the window's tab order, behind the navigation.
QWidget* followingTabBar(QTabWidget* tabs, QWidget* page)
{
    QTimer::singleShot(0, page, [tabs, page] {
        std::vector<QWidget*> order{tabs->tabBar()};
        for (QWidget* each = page->nextInFocusChain(); each != page; each = each->nextInFocusChain()) {
            if (page->isAncestorOf(each) && (each->focusPolicy() & Qt::TabFocus) != 0 &&
                each->focusProxy() == nullptr) {
                order.push_back(each);
            }
        }
        for (std::size_t next = 1; next < order.size(); ++next) {
            QWidget::setTabOrder(order[next - 1], order[next]);
        }
    });
    return page;
}

} // namespace

DiagnosticsPage::DiagnosticsPage(Session& session, widgets::PanelContext& context)
    : m_session(session), m_context(context), m_stack(new QStackedWidget)
{
    const devices::StationLayout& layout = context.layout();
    for (std::size_t link = 0; link < layout.links.size(); ++link) {
        QStringList titles;
        for (const devices::Device* device : layout.devicesOn(link)) {
            titles << widgets::titleOf(*device);
        }
        if (!titles.isEmpty()) {
            m_entries.push_back({link, titles.join(u", "), widgets::diagnostics::linkState(context.station(), link)});
        }
    }
    m_list = new RowTable({{tr("Link")}}, 50, [this, &layout](std::size_t row, int /*column*/) {
        const Entry& entry = m_entries.at(row);
        const bool sick = needsAttention(entry.state.tone);
        return widgets::alarms::Cell{.text = layout.links[entry.link].name + " \u00b7 " + entry.devices,
                                     .detail = entry.state.text,
                                     .icon = entry.state.icon,
                                     .tone = entry.state.tone,
                                     .strong = sick};
    });
    m_list->setObjectName("links");
    m_list->setAccessibleName(tr("Links"));
    m_list->header()->hide();
    m_list->setFixedWidth(216);
    m_list->setRows(m_entries.size(), m_entries.empty() ? std::vector<std::size_t>() : std::vector<std::size_t>{0});
    QPushButton* bundle = widgets::makeButton(tr("Support bundle\u2026"), "export");
    bundle->setObjectName("saveBundle");
    bundle->setToolTip(
        tr("Saves the state of the links, their recent traffic, the journal and the settings in one file."));

    auto* side = new QVBoxLayout;
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 4, 0, 0);
    row->setSpacing(12);
    row->addLayout(side);
    side->setSpacing(8);
    side->addWidget(m_list, 1);
    side->addWidget(bundle);
    row->addWidget(m_stack, 1);
    for (Entry& entry : m_entries) {
        entry.tabs = makeTabs(entry.link);
        m_stack->addWidget(entry.tabs);
    }

    connect(bundle, &QPushButton::clicked, this, &DiagnosticsPage::bundleRequested);
    connect(m_list, &RowTable::selectedRowsChanged, this, &DiagnosticsPage::showSelected);
    connect(&context.station(), &devices::StationView::updated, this, &DiagnosticsPage::takeIn);
}

void DiagnosticsPage::showLink(std::size_t link)
{
    if (const auto entry = std::ranges::find(m_entries, link, &Entry::link); entry != m_entries.end()) {
        m_list->setRows(m_entries.size(), {static_cast<std::size_t>(entry - m_entries.begin())});
        m_list->scrollTo(m_list->currentIndex());
    }
}

void DiagnosticsPage::showEvent(QShowEvent* event)
{
    if (const Entry* entry = sickest(true); entry != nullptr && !event->spontaneous()) {
        showLink(entry->link);
    }
    for (Entry& entry : m_entries) {
        entry.seenSick = needsAttention(entry.state.tone);
    }
    showSelected();
    QWidget::showEvent(event);
}

void DiagnosticsPage::takeIn(const devices::Batch& batch)
{
    bool changed = false;
    for (const devices::LinkStatus& status : batch.linkStatus) {
        const auto entry = std::ranges::find(m_entries, status.link, &Entry::link);
        const widgets::State state = widgets::diagnostics::linkState(m_context.station(), status.link);
        if (entry != m_entries.end() && entry->state != state) {
            entry->state = state;
            entry->seenSick = isVisible() && needsAttention(state.tone);
            changed = true;
        }
    }
    if (changed) {
        m_list->viewport()->update();
        const Entry* entry = sickest(false);
        emit stateChanged(entry == nullptr
                              ? widgets::State()
                              : widgets::State{m_context.layout().links[entry->link].name + ": " + entry->state.text,
                                               entry->state.icon, entry->state.tone});
    }
}

const DiagnosticsPage::Entry* DiagnosticsPage::sickest(bool onlyUnseen) const
{
    for (const widgets::Tone tone : {widgets::Tone::Alarm, widgets::Tone::Warning}) {
        const auto found = std::ranges::find_if(
            m_entries, [=](const Entry& each) { return each.state.tone == tone && !(onlyUnseen && each.seenSick); });
        if (found != m_entries.end()) {
            return &*found;
        }
    }
    return nullptr;
}

void DiagnosticsPage::showSelected()
{
    const std::vector<std::size_t> selected = m_list->selectedRows();
    if (selected.empty()) {
        return;
    }
    const Entry& entry = m_entries.at(selected.front());
    // Whoever compares the traffic of two links stays with the traffic.
    entry.tabs->setCurrentIndex(static_cast<QTabWidget*>(m_stack->currentWidget())->currentIndex());
    m_stack->setCurrentWidget(entry.tabs);
}

QTabWidget* DiagnosticsPage::makeTabs(std::size_t link)
{
    auto* tabs = new widgets::LazyTabs;
    tabs->addPage(tr("Health"),
                  [=, this] { return followingTabBar(tabs, new widgets::diagnostics::HealthView(m_context, link)); });
    tabs->addPage(tr("Traffic"), [=, this] {
        QWidget* monitor = makeTrafficMonitor(m_session, link);
        monitor->setContentsMargins(0, 10, 0, 0);
        return followingTabBar(tabs, monitor);
    });
    tabs->addPage(tr("Raw access"),
                  [=, this] { return followingTabBar(tabs, new widgets::diagnostics::RawPanel(m_context, link)); });
    return tabs;
}

} // namespace app::gui
