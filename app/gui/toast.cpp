#include "app/gui/toast.h"

#include "widgets/controls/indicators.h"
#include "widgets/controls/text.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QEvent>
#include <QLabel>

namespace app::gui {

using namespace std::chrono_literals;
using widgets::Tone;

Toast::Toast(QWidget* parent)
    : QFrame(parent), m_icon(new widgets::IconLabel("info", Tone::Muted)), m_label(widgets::makeParagraph({}))
{
    setObjectName("toast");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(13, 10, 15, 10);
    row->setSpacing(10);
    row->addWidget(m_icon);
    row->addWidget(m_label, 1);
    m_life.setSingleShot(true);
    connect(&m_life, &QTimer::timeout, this, &QWidget::hide);
    parent->installEventFilter(this);
    hide();
}

void Toast::showMessage(Tone tone, const QString& text)
{
    static const std::map<Tone, QString> icons{{Tone::Alarm, "alarm"}, {Tone::Warning, "warning"}, {Tone::Live, "ok"}};
    m_icon->setIcon(icons.contains(tone) ? icons.at(tone) : "info", tone);
    m_label->setText(text);
    setAccessibleName(text);
    widgets::setStyleProperty(this, "tone", tone == Tone::Alarm ? "alarm" : "");
    place();
    show();
    raise();
    m_life.start(tone == Tone::Alarm ? 15s : 4s);
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

QString Toast::text() const
{
    return m_label->text();
}

void Toast::place()
{
    const int widest = std::min(680, parentWidget()->width() - 40);
    const int wide = std::min(widest, m_label->fontMetrics().horizontalAdvance(m_label->text()) + 66);
    const int high = layout()->totalHeightForWidth(wide);
    setGeometry((parentWidget()->width() - wide) / 2, parentWidget()->height() - high - 18, wide, high);
}

void Toast::mousePressEvent(QMouseEvent* /*event*/)
{
    hide();
}

bool Toast::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize && isVisible()) {
        place();
    }
    return false;
}

} // namespace app::gui
