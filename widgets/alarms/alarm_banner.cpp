#include "widgets/alarms/alarm_banner.h"

#include "widgets/alarms/alarm_text.h"
#include "widgets/controls/text.h"

#include <QPainter>

namespace widgets::alarms {

AlarmBanner::AlarmBanner(const devices::StationView& station) : m_station(station)
{
    setObjectName("alarmBanner");
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    connect(&station, &devices::StationView::alarmsChanged, this, &AlarmBanner::refresh);
    refresh();
}

QString AlarmBanner::message() const
{
    if (m_alarms.empty()) {
        return tr("No active alarms");
    }
    return sourceTitle(m_station.layout(), m_alarms.front()) + ": " + m_alarms.front().text.simplified();
}

void AlarmBanner::refresh()
{
    m_alarms = m_station.alarms();
    setAccessibleName(message());
    setPlainToolTip(this, m_alarms.empty() ? QStringList() : QStringList{message(), m_alarms.front().hint});
    update();
}

void AlarmBanner::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool calm = m_alarms.empty();
    const State state = calm ? State{{}, "ok", Tone::Muted} : stateOf(m_alarms.front().severity);
    const QColor ink = colors().of(state.tone);
    painter.setPen(calm ? colors().border : ink);
    painter.setBrush(calm ? colors().surface : colors().wash(state.tone));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    paintFocus(painter, *this);
    paintIcon(painter, QRect(10, (height() - 18) / 2, 18, 18), state.icon, ink);

    QRect area = rect().adjusted(36, 0, -12, 0);
    if (!calm) {
        painter.setPen(ink);
        painter.setFont(uiFont(13, QFont::DemiBold));
        QRect used;
        painter.drawText(area, Qt::AlignVCenter, state.text, &used);
        area.setLeft(used.right() + 10);
        if (m_alarms.size() > 1) {
            painter.drawText(area, Qt::AlignVCenter | Qt::AlignRight, tr("+%1 more").arg(m_alarms.size() - 1), &used);
            area.setRight(used.left() - 10);
        }
    }
    painter.setFont(uiFont(13));
    painter.setPen(calm ? colors().muted : colors().text);
    painter.drawText(area, Qt::AlignVCenter, painter.fontMetrics().elidedText(message(), Qt::ElideRight, area.width()));
}

} // namespace widgets::alarms
