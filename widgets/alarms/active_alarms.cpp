#include "widgets/alarms/active_alarms.h"

#include "widgets/alarms/alarm_text.h"
#include "widgets/controls/cards.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QLabel>

namespace widgets::alarms {

ActiveAlarms::ActiveAlarms(const devices::StationView& station) : m_station(station)
{
    setWidgetResizable(true);
    connect(&station, &devices::StationView::alarmsChanged, this, [this] {
        if (isVisible()) {
            rebuild();
        }
    });
}

void ActiveAlarms::showEvent(QShowEvent* event)
{
    rebuild();
    QScrollArea::showEvent(event);
}

void ActiveAlarms::rebuild()
{
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(0, 10, 0, 0);
    column->setSpacing(8);
    const std::vector<devices::Alarm> alarms = m_station.alarms();
    for (const devices::Alarm& alarm : alarms) {
        column->addWidget(makeEntry(alarm));
    }
    if (alarms.empty()) {
        column->addStretch();
        column->addWidget(new IconLabel("ok", Tone::Muted, 36), 0, Qt::AlignHCenter);
        column->addWidget(makeLabel(tr("No active alarms"), TextRole::Heading), 0, Qt::AlignHCenter);
        column->addWidget(makeLabel(tr("Past alarms are among the events of the history."), TextRole::Muted), 0,
                          Qt::AlignHCenter);
    }
    column->addStretch();
    setWidget(content);
}

QWidget* ActiveAlarms::makeEntry(const devices::Alarm& alarm) const
{
    auto* card = new Card;
    card->header()->addWidget(new Badge(stateOf(alarm.severity)));
    card->header()->addWidget(makeLabel(sourceTitle(m_station.layout(), alarm), TextRole::Muted));
    card->header()->addStretch();
    card->header()->addWidget(
        makeLabel(tr("since %1").arg(sinceText(alarm, m_station.clock().utc())), TextRole::Muted));
    for (const auto& [text, role] : {std::pair(alarm.text, TextRole::Strong), std::pair(alarm.hint, TextRole::Body)}) {
        if (!text.isEmpty()) {
            QLabel* label = makeParagraph(text, role);
            label->setTextInteractionFlags(Qt::TextSelectableByMouse);
            card->body()->addWidget(label);
        }
    }
    return card;
}

} // namespace widgets::alarms
