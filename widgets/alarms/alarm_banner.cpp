#include "widgets/alarms/alarm_banner.h"

#include "widgets/alarms/alarm_text.h"
#include "widgets/controls/text.h"

#include <QPainter>

namespace widgets::alarms {

AlarmBanner::AlarmBanner()
{
    setObjectName("alarmBanner");
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    setAccessibleName(message());
}

QString AlarmBanner::message() const
{
    return m_content.severity ? m_content.message.simplified() : tr("No active alarms");
}

void AlarmBanner::setContent(const Content& content)
{
    if (std::exchange(m_content, content) != content) {
        setAccessibleName(message());
        setAccessibleDescription(content.note);
        setPlainToolTip(this, {content.message, content.hint, content.note});
        update();
    }
}

void AlarmBanner::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool calm = !m_content.severity;
    State state = calm ? State{{}, "ok", Tone::Muted} : stateOf(*m_content.severity);
    const QColor ink = colors().of(state.tone);
    painter.setPen(calm ? colors().border : ink);
    painter.setBrush(calm ? colors().surface : colors().wash(state.tone));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);

    painter.setFont(uiFont(13, QFont::DemiBold));
    const bool solid = !calm && m_content.unacknowledged;
    if (solid) {
        state.text = m_content.severity == devices::Severity::Alarm ? tr("New alarm") : tr("New warning");
    }
    const int tagEnd = calm ? 26 : 44 + painter.fontMetrics().horizontalAdvance(state.text);
    if (solid) {
        painter.setBrush(ink);
        painter.drawRoundedRect(QRectF(0.5, 0.5, tagEnd, height() - 1), 6, 6);
    }
    paintFocus(painter, *this);
    paintIcon(painter, QRect(10, (height() - 18) / 2, 18, 18), state.icon, solid ? colors().surface : ink);
    painter.setPen(solid ? colors().surface : ink);
    painter.drawText(rect().adjusted(34, 0, 0, 0), Qt::AlignVCenter, state.text);

    QRect area = rect().adjusted(tagEnd + (solid || calm ? 10 : 0), 0, -12, 0);
    if (!m_content.note.isEmpty() && painter.fontMetrics().horizontalAdvance(m_content.note) < area.width() * 2 / 3) {
        QRect used;
        painter.setPen(calm ? colors().text : ink);
        painter.drawText(area, Qt::AlignVCenter | Qt::AlignRight, m_content.note, &used);
        area.setRight(used.left() - 10);
    }
    painter.setFont(uiFont(13));
    painter.setPen(calm ? colors().muted : colors().text);
    painter.drawText(area, Qt::AlignVCenter, painter.fontMetrics().elidedText(message(), Qt::ElideRight, area.width()));
}

} // namespace widgets::alarms
