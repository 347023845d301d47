#include "widgets/controls/indicators.h"

#include "widgets/controls/behaviour.h"
#include "widgets/controls/panel_unit.h"
#include "widgets/controls/text.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace widgets {

using namespace devices;

namespace {

constexpr int unitGap = 5;
constexpr int lampSide = 10;
constexpr int lampIndent = 20;
constexpr int badgeIcon = 13;

QFont valueFont(ValueDisplay::Size size)
{
    if (size == ValueDisplay::Size::Large) {
        return uiFont(28, QFont::Medium);
    }
    return uiFont(size == ValueDisplay::Size::Medium ? 20 : 13, QFont::Medium);
}

QFont unitFont(const QFont& value)
{
    return uiFont(value.pixelSize() > 20 ? 14 : 12);
}

QFont badgeFont()
{
    return uiFont(12, QFont::DemiBold);
}

} // namespace

void representSignal(PanelContext& context, QWidget* widget, SignalId id, Qt::Edge side)
{
    widget->setObjectName(context.layout().nameOf(id));
    widget->setAccessibleName(titleOf(context.layout(), id));
    widget->setFocusPolicy(Qt::TabFocus);
    offerTrend(context, widget, id, side);
}

void paintFocus(QPainter& painter, const QWidget& widget)
{
    if (widget.hasFocus() && widget.window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(colors().accent);
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(QRectF(widget.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        painter.restore();
    }
}

ValueDisplay::ValueDisplay(PanelContext& context, SignalId id, Size size, Qt::Edge side)
    : m_font(valueFont(size)), m_left(side == Qt::LeftEdge)
{
    representSignal(context, this, id, m_left ? Qt::RightEdge : Qt::LeftEdge);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    const PanelUnit unit(context.layout().info(id));
    m_unit = unit.info().unit;
    context.watch(this, id.device, {id}, [this, &context, id, unit] {
        const SignalInfo& info = unit.info();
        const Reading& reading = context.station().reading(id);
        QString text;
        if (!reading.good()) {
            text = missingText(reading, context.station().clock().utc());
        } else {
            text = info.type == ValueType::Text ? reading.latest->text
                                                : displayValue(info, unit.toPanel(reading.latest->number));
        }
        if (text == m_text && reading.good() == m_good) {
            return;
        }
        if (!reading.good() || !m_good || info.type == ValueType::Text || !info.choices.empty()) {
            setPlainToolTip(this, describeSignal(context.station(), id));
        }
        m_text = text;
        m_good = reading.good();
        m_numeric = m_good && info.type != ValueType::Text && info.type != ValueType::Flag && info.choices.empty();
        setAccessibleDescription(m_text);
        update();
    });
}

QSize ValueDisplay::sizeHint() const
{
    return {std::max(92, m_font.pixelSize() * 5), std::max(22, m_font.pixelSize() + 6)};
}

QSize ValueDisplay::minimumSizeHint() const
{
    return {std::max(72, m_font.pixelSize() * 4), sizeHint().height()};
}

void ValueDisplay::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintFocus(painter, *this);
    const QRect area = rect().adjusted(0, 0, -4, 0);
    const Qt::Alignment side = m_left ? Qt::AlignLeft : Qt::AlignRight;
    if (!m_good) {
        drawMissing(painter, area, side, m_text);
        return;
    }
    if (!m_numeric) {
        painter.setFont(m_font);
        painter.setPen(colors().text);
        painter.drawText(area, static_cast<int>(side | Qt::AlignVCenter),
                         painter.fontMetrics().elidedText(m_text, Qt::ElideRight, area.width()));
        return;
    }
    const int unitWidth = std::max(m_unitWidth, QFontMetrics(unitFont(m_font)).horizontalAdvance(m_unit));
    const int room = area.width() - (unitWidth > 0 ? unitWidth + unitGap : 0);
    // A number is never cut: one that is too long gets smaller.
    QFont font = m_font;
    while (font.pixelSize() > 7 && digitsWidth(font, m_text) > room) {
        font.setPixelSize(font.pixelSize() - 1);
    }
    const QPointF end(m_left ? digitsWidth(font, m_text) : room,
                      std::round((height() + QFontMetricsF(m_font).capHeight()) / 2));
    painter.setFont(font);
    painter.setPen(colors().text);
    drawDigits(painter, end, m_text);
    painter.setFont(unitFont(m_font));
    painter.setPen(colors().muted);
    painter.drawText(end + QPointF(unitGap, 0), m_unit);
}

Lamp::Lamp(const QString& label, Tone tone) : m_label(label), m_tone(tone)
{
    setAccessibleName(label);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

Lamp::Lamp(PanelContext& context, SignalId id, const QString& label, Tone tone) : Lamp(label, tone)
{
    representSignal(context, this, id, label.isEmpty() ? Qt::LeftEdge : Qt::RightEdge);
    context.watch(this, id.device, {id}, [this, &context, id] {
        const auto value = context.station().reading(id).number();
        setLit(value ? std::optional(*value != 0) : std::nullopt);
        setPlainToolTip(this, describeSignal(context.station(), id));
    });
}

void Lamp::setLit(std::optional<bool> lit)
{
    if (lit != m_lit) {
        m_lit = lit;
        update();
    }
}

QSize Lamp::sizeHint() const
{
    const int text = QFontMetrics(uiFont(13, QFont::Medium)).horizontalAdvance(m_label);
    return {m_label.isEmpty() ? 72 : lampIndent + text + 4, 22};
}

void Lamp::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintFocus(painter, *this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool lit = m_lit.value_or(false);
    const bool bare = m_label.isEmpty();
    const QPointF centre(bare ? width() - lampSide - 1 : lampSide - 2, height() / 2.0);
    constexpr double radius = lampSide / 2.0;
    if (!m_lit) {
        painter.setPen(QPen(colors().faint, 1.5, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(centre - QPointF(radius - 1, 0), centre + QPointF(radius - 1, 0));
    } else if (lit) {
        QColor color = m_tone == Tone::Warning ? QColor(0xe8, 0xa3, 0x17) : colors().of(m_tone);
        painter.setPen(Qt::NoPen);
        painter.setBrush(color);
        painter.drawEllipse(centre, radius, radius);
        color.setAlpha(m_tone == Tone::Neutral ? 0 : 60);
        painter.setBrush(color);
        painter.drawEllipse(centre, radius + 2.5, radius + 2.5);
    } else {
        painter.setPen(QPen(colors().faint, 1.2));
        painter.drawEllipse(centre, radius - 0.6, radius - 0.6);
    }
    painter.setFont(uiFont(13, lit ? QFont::Medium : QFont::Normal));
    painter.setPen(lit ? colors().text : colors().muted);
    if (!bare) {
        painter.drawText(rect().adjusted(lampIndent, 0, 0, 0), Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(m_label, Qt::ElideRight, width() - lampIndent));
    } else if (m_lit) {
        painter.drawText(rect().adjusted(0, 0, -lampIndent - 3, 0), Qt::AlignVCenter | Qt::AlignRight,
                         lit ? tr("Yes") : tr("No"));
    }
}

BarGraph::BarGraph(PanelContext& context, SignalId actual, std::optional<SignalId> setpoint)
{
    setFixedHeight(15);
    std::optional<Range> range = context.layout().info(actual).range;
    std::vector<SignalId> ids{actual};
    if (setpoint) {
        ids.push_back(*setpoint);
        range = range ? range : context.layout().info(*setpoint).range;
    }
    const auto scale = Scope{context, actual.device}.findSignal(context.layout().info(actual).fullScale);
    if (scale) {
        ids.push_back(*scale);
    }
    const auto share = [&context, fixed = range, scale](std::optional<SignalId> id) -> std::optional<double> {
        const auto top = scale ? context.station().reading(*scale).number() : std::nullopt;
        const std::optional<Range> range = top ? Range{0, *top} : fixed;
        const auto value = id ? context.station().reading(*id).number() : std::nullopt;
        if (!value || !range || range->max <= range->min) {
            return std::nullopt;
        }
        // Steps finer than this cannot be seen, and would only cost a repaint.
        constexpr double steps = 400;
        return std::round(std::clamp((*value - range->min) / (range->max - range->min), 0.0, 1.0) * steps) / steps;
    };
    context.watch(this, actual.device, ids, [this, share, actual, setpoint] {
        const std::pair now(share(actual), share(setpoint));
        if (now != std::pair(m_level, m_mark)) {
            std::tie(m_level, m_mark) = now;
            update();
        }
    });
}

void BarGraph::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    constexpr int top = 7;
    constexpr int gap = 2;
    const int segments = width() > 400 ? 50 : 20;
    const int filled = qRound(m_level.value_or(0) * width());
    for (int segment = 0; segment < segments; ++segment) {
        const int left = segment * (width() + gap) / segments;
        const int right = (segment + 1) * (width() + gap) / segments - gap;
        painter.fillRect(left, top, right - left, height() - top, colors().track);
        if (filled > left) {
            painter.fillRect(left, top, std::min(right, filled) - left, height() - top, colors().accent);
        }
    }
    if (m_mark) {
        const double x = std::clamp(*m_mark * width(), 4.0, std::max(4.0, width() - 4.0));
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colors().text);
        painter.drawPolygon(QPolygonF({{x - 4, 0}, {x + 4, 0}, {x, top - 1.5}}));
    }
}

Badge::Badge(const State& state)
{
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setState(state);
}

void Badge::setState(const State& state)
{
    if (state != m_state) {
        m_state = state;
        setAccessibleName(state.text);
        updateGeometry();
        update();
    }
}

QSize Badge::sizeHint() const
{
    if (m_state.text.isEmpty()) {
        return {0, 0};
    }
    return {QFontMetrics(badgeFont()).horizontalAdvance(m_state.text) + (m_state.icon.isEmpty() ? 18 : 21 + badgeIcon),
            22};
}

void Badge::paintEvent(QPaintEvent* /*event*/)
{
    if (m_state.text.isEmpty()) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors().wash(m_state.tone));
    painter.drawRoundedRect(rect(), height() / 2.0, height() / 2.0);
    const QColor color = colors().of(m_state.tone);
    if (!m_state.icon.isEmpty()) {
        paintIcon(painter, QRect(7, (height() - badgeIcon) / 2, badgeIcon, badgeIcon), m_state.icon, color);
    }
    painter.setFont(badgeFont());
    painter.setPen(color);
    painter.drawText(rect().adjusted(0, 0, -9, 0), Qt::AlignRight | Qt::AlignVCenter, m_state.text);
}

IconLabel::IconLabel(const QString& name, Tone tone, int side) : m_name(name), m_tone(tone)
{
    setFixedSize(side, side);
}

void IconLabel::setIcon(const QString& name, Tone tone)
{
    m_name = name;
    m_tone = tone;
    update();
}

void IconLabel::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintIcon(painter, rect(), m_name, colors().of(m_tone));
}

} // namespace widgets
