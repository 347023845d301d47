#include "app/gui/navigation.h"

#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QScrollArea>

namespace app::gui {

using widgets::colors;
using widgets::TextRole;

NavigationEntry::NavigationEntry(const QString& title, QString icon) : m_title(title), m_icon(std::move(icon))
{
    setAccessibleName(title);
    setCheckable(true);
    setAutoExclusive(true);
    // Tab stops at the present page, however it was chosen, and the arrow keys go on from there.
    setFocusPolicy(Qt::NoFocus);
    connect(this, &QAbstractButton::toggled, this,
            [this](bool checked) { setFocusPolicy(checked ? Qt::TabFocus : Qt::NoFocus); });
    setAttribute(Qt::WA_Hover);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void NavigationEntry::setState(const widgets::State& state)
{
    if (state != m_state) {
        m_state = state;
        setAccessibleDescription(state.text);
        widgets::setPlainToolTip(this, {m_title, state.text});
        updateGeometry();
        update();
    }
}

void NavigationEntry::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (isChecked() || underMouse()) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(isChecked() ? colors().selected : colors().hover);
        painter.drawRoundedRect(rect(), 6, 6);
    }
    widgets::paintFocus(painter, *this);
    widgets::paintIcon(painter, QRect(9, 8, 18, 18), m_icon, isChecked() ? colors().accent : colors().muted);
    const auto write = [&painter, this](int left, int top, const QString& text) {
        const QRect line(left, top, width() - left - 4, 18);
        painter.drawText(line, Qt::AlignVCenter, painter.fontMetrics().elidedText(text, Qt::ElideRight, line.width()));
    };
    painter.setFont(widgets::uiFont(13, isChecked() ? QFont::DemiBold : QFont::Medium));
    painter.setPen(colors().text);
    write(36, 8, m_title);
    if (!m_state.text.isEmpty()) {
        widgets::paintIcon(painter, QRect(36, 28, 12, 12), m_state.icon, colors().of(m_state.tone));
        painter.setFont(widgets::uiFont(11, QFont::Medium));
        painter.setPen(colors().of(m_state.tone));
        write(52, 25, m_state.text);
    }
}

Navigation::Navigation(const QString& stationName) : m_entries(new QVBoxLayout)
{
    setObjectName("sidebar");
    setFixedWidth(188);
    auto* names = new QVBoxLayout;
    names->setSpacing(0);
    names->addWidget(widgets::makeLabel("Chamberlain", TextRole::Heading));
    names->addWidget(widgets::makeParagraph(stationName, TextRole::Caption));
    auto* brand = new QHBoxLayout;
    brand->setContentsMargins(14, 8, 8, 8);
    brand->setSpacing(9);
    brand->addWidget(new widgets::IconLabel("chamberlain", widgets::Tone::Neutral, 30));
    brand->addLayout(names, 1);

    auto* list = new QWidget;
    list->setLayout(m_entries);
    m_entries->setContentsMargins(8, 6, 8, 8);
    m_entries->setSpacing(2);
    m_entries->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setWidget(list);
    scroll->setWidgetResizable(true);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll->setFocusPolicy(Qt::NoFocus);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(brand);
    column->addWidget(scroll, 1);
}

void Navigation::addHeading(const QString& text)
{
    QLabel* label = widgets::makeLabel(text, TextRole::Caption);
    label->setContentsMargins(9, 12, 0, 3);
    m_entries->insertWidget(m_entries->count() - 1, label);
}

NavigationEntry* Navigation::addEntry(const QString& title, const QString& icon)
{
    auto* entry = new NavigationEntry(title, icon);
    m_entries->insertWidget(m_entries->count() - 1, entry);
    return entry;
}

} // namespace app::gui
