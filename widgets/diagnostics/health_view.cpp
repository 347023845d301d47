#include "widgets/diagnostics/health_view.h"

#include "widgets/controls/text.h"
#include "widgets/diagnostics/cause_card.h"
#include "widgets/diagnostics/health_tables.h"
#include "widgets/diagnostics/reply_histogram.h"

#include <QBoxLayout>

#include <algorithm>

namespace widgets::diagnostics {

HealthView::HealthView(PanelContext& context, std::size_t link)
    : m_station(context.station()),
      m_link(link),
      m_cause(new CauseCard(m_station, link)),
      m_deviceTable(makeDeviceTable(context, link)),
      m_figures(makeFigureTable(context, link, [this] { return m_devices.at(chosenDevice()); })),
      m_histogram(new ReplyHistogram(context.layout().links[link].options.find<devices::Duration>("timeout"))),
      m_rules(makeRuleTable(context, link))
{
    for (std::size_t device = 0; device < context.layout().devices.size(); ++device) {
        if (context.layout().devices[device].config.link == link) {
            m_devices.push_back(device);
        }
    }
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(0, 10, 0, 0);
    column->setSpacing(10);
    column->addWidget(m_cause);
    auto* middle = new QHBoxLayout;
    column->addLayout(middle);
    middle->addWidget(m_figures, 1, Qt::AlignTop);
    middle->addWidget(m_histogram, 1);
    m_histogram->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    column->addWidget(m_deviceTable);
    column->addWidget(m_rules);
    column->addStretch(1);
    setWidget(content);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);

    connect(m_deviceTable, &alarms::RowTable::selectedRowsChanged, this, &HealthView::showReplyTimes);
    connect(&m_station, &devices::StationView::updated, this, [this](const devices::Batch& batch) {
        if (isVisible() && std::ranges::count(batch.linkStatus, m_link, &devices::LinkStatus::link) > 0) {
            refresh();
        }
    });
}

void HealthView::showEvent(QShowEvent* event)
{
    refresh();
    QScrollArea::showEvent(event);
}

void HealthView::refresh()
{
    const devices::LinkStatus& status = m_station.linkStatus(m_link);
    m_cause->refresh();
    refreshRows(*m_figures, figureRowCount());
    refreshRows(*m_deviceTable, status.health ? status.health->devices.size() : 0);
    m_deviceTable->setVisible(m_deviceTable->rowCount() > 1);
    refreshRows(*m_rules, status.rules.size());
    m_rules->setVisible(!status.rules.empty());
    showReplyTimes();
}

void HealthView::showReplyTimes()
{
    const auto& health = m_station.linkStatus(m_link).health;
    const std::size_t chosen = chosenDevice();
    m_histogram->setTimes(health ? health->devices.at(chosen).replyTimes : devices::ReplyTimes(),
                          m_devices.size() > 1 ? titleOf(m_station.layout().devices[m_devices[chosen]]) : QString());
}

std::size_t HealthView::chosenDevice() const
{
    if (const std::vector<std::size_t> selected = m_deviceTable->selectedRows(); !selected.empty()) {
        return selected.front();
    }
    const auto& health = m_station.linkStatus(m_link).health;
    for (std::size_t place = 0; health && place < health->devices.size(); ++place) {
        if (health->devices[place].likelyCause == health->likelyCause) {
            return place;
        }
    }
    return 0;
}

} // namespace widgets::diagnostics
