#include "widgets/controls/editors.h"

#include "devices/core/values.h"
#include "widgets/controls/behaviour.h"
#include "widgets/controls/indicators.h"
#include "widgets/controls/operations.h"
#include "widgets/controls/text.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QStylePainter>
#include <QStyledItemDelegate>

#include <algorithm>
#include <cmath>

namespace widgets {

using namespace devices;

namespace {

void nameEditor(const PanelContext& context, QWidget* widget, SignalId id)
{
    widget->setObjectName(context.layout().nameOf(id));
    widget->setAccessibleName(titleOf(context.layout(), id));
}

} // namespace

NumberEdit::NumberEdit(const SignalInfo& info) : m_unit(info)
{
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setContextMenuPolicy(Qt::NoContextMenu);
    setAcceptDrops(false);
    connect(this, &QLineEdit::textChanged, this, &NumberEdit::fitUnit);
}

std::expected<double, QString> NumberEdit::value() const
{
    if (text().trimmed().isEmpty()) {
        return std::unexpected(tr("Enter a number."));
    }
    const auto parsed = parseValue(info(), text());
    if (!parsed) {
        return std::unexpected(parsed.error());
    }
    if (const auto checked = checkValue(info(), *parsed); !checked) {
        return std::unexpected(checked.error());
    }
    return m_unit.toSignal(*parsed);
}

QString NumberEdit::textFor(std::optional<double> value) const
{
    return value ? editableValue(info(), m_unit.toPanel(*value)) : QString();
}

QSize NumberEdit::sizeHint() const
{
    return {92, QLineEdit::sizeHint().height()};
}

// The unit gives way to the reason for a missing value, and to a unit that the user types.
void NumberEdit::fitUnit()
{
    const bool shown = !info().unit.isEmpty() && parseNumber(text());
    setTextMargins(0, 0, shown ? QFontMetrics(uiFont(12)).horizontalAdvance(info().unit) + 3 : 0, 0);
}

void NumberEdit::paintEvent(QPaintEvent* event)
{
    QLineEdit::paintEvent(event);
    if (textMargins().right() > 0) {
        QPainter painter(this);
        const int baseline = (height() - fontMetrics().height() + 1) / 2 + fontMetrics().ascent();
        painter.setFont(uiFont(12));
        painter.setPen(colors().muted);
        painter.drawText(width() - textMargins().right() - 4, baseline, info().unit);
    }
}

NumberField::NumberField(PanelContext& context, SignalId id)
    : NumberEdit(context.layout().info(id)), m_context(context), m_id(id)
{
    nameEditor(context, this, id);
    connect(this, &QLineEdit::textEdited, this, &NumberField::noteEdit);
    // A click into a field that has the focus already must not turn a typed "5" and "12.0" into "125.0".
    const auto reselect = [this] {
        if (QGuiApplication::mouseButtons() == Qt::LeftButton && m_phase != Phase::Editing && hasFocus() &&
            !hasSelectedText()) {
            QTimer::singleShot(0, this, &QLineEdit::selectAll);
        }
    };
    connect(this, &QLineEdit::selectionChanged, this, reselect);
    connect(this, &QLineEdit::cursorPositionChanged, this, reselect);
    context.watch(this, id.device, {id}, [this] { refresh(); });
}

void NumberField::refresh()
{
    const auto permitted = m_context.permitsWriting(m_id);
    const bool takenOver = value() && !m_context.hasDraft(m_id);
    if (m_phase == Phase::Editing && (!permitted || takenOver)) {
        revert();
        return;
    }
    setPermitted(m_context, this, permitted, describeSignal(m_context.station(), m_id));
    if (m_phase != Phase::Showing) {
        return;
    }
    const Reading& reading = m_context.station().reading(m_id);
    const QString shown = textFor(reading.number());
    m_missing = reading.good() ? QString() : missingText(reading, m_context.station().clock().utc());
    update();
    setStyleProperty(this, "state", {});
    if (shown != text()) {
        setText(shown);
        if (hasFocus()) {
            selectAll();
        }
    }
}

void NumberField::noteEdit()
{
    m_phase = Phase::Editing;
    const auto typed = value();
    setStyleProperty(this, "state", typed || text().isEmpty() ? "edited" : "invalid");
    m_context.setDraft(m_id, typed ? std::optional(*typed) : std::nullopt);
}

void NumberField::step(int direction)
{
    if (const auto now = parseValue(info(), text())) {
        const double next = *now + direction * std::pow(10.0, -info().decimals);
        setText(displayValue(info(), info().range ? std::clamp(next, info().range->min, info().range->max) : next));
        noteEdit();
    }
}

void NumberField::send()
{
    if (m_phase != Phase::Editing) {
        return;
    }
    const auto typed = value();
    if (!typed) {
        m_context.notify(Tone::Alarm, tr("%1: not sent. %2").arg(accessibleName(), typed.error()));
        return;
    }
    m_phase = Phase::Sending;
    setStyleProperty(this, "state", "sending");
    selectAll();
    requestWrite(m_context, this, m_id, *typed, [this] {
        if (m_phase == Phase::Sending) {
            revert();
        }
    });
}

void NumberField::revert()
{
    m_phase = Phase::Showing;
    m_context.setDraft(m_id, std::nullopt);
    refresh();
}

// A placeholder would be too large for the reason and the age to fit.
void NumberField::paintEvent(QPaintEvent* event)
{
    NumberEdit::paintEvent(event);
    if (m_phase == Phase::Showing && !m_missing.isEmpty()) {
        QPainter painter(this);
        drawMissing(painter, rect().adjusted(2, 0, width() > 110 ? -8 : -4, 0), Qt::AlignRight, m_missing);
    }
}

void NumberField::keyPressEvent(QKeyEvent* event)
{
    switch (event->key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter:
        send();
        break;
    case Qt::Key_Escape:
        revert();
        break;
    case Qt::Key_Up:
    case Qt::Key_Down:
        step(event->key() == Qt::Key_Up ? 1 : -1);
        break;
    default:
        NumberEdit::keyPressEvent(event);
    }
}

void NumberField::focusInEvent(QFocusEvent* event)
{
    NumberEdit::focusInEvent(event);
    // After the click has placed the cursor. Typing "5" into "0.0" must give 5, not 50.0.
    QTimer::singleShot(0, this, [this] {
        if (hasFocus() && m_phase == Phase::Showing) {
            selectAll();
        }
    });
}

void NumberField::focusOutEvent(QFocusEvent* event)
{
    NumberEdit::focusOutEvent(event);
    const bool left = event->reason() != Qt::ActiveWindowFocusReason && event->reason() != Qt::PopupFocusReason;
    if (left && m_phase == Phase::Editing) {
        revert();
        m_context.notify(Tone::Warning, tr("%1: not sent. Press Enter to send a value.").arg(accessibleName()));
    }
}

FlagSwitch::FlagSwitch(PanelContext& context, SignalId id)
{
    nameEditor(context, this, id);
    setCheckable(true);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(this, &QAbstractButton::clicked, this,
            [this, &context, id] { requestWrite(context, this, id, isChecked() ? 0 : 1); });
    context.watch(this, id.device, {id}, [this, &context, id] {
        const auto value = context.station().reading(id).number();
        auto permitted = context.permitsWriting(id);
        if (permitted && !value) {
            permitted = std::unexpected(tr("Its present state is not known."));
        }
        m_known = value.has_value();
        setChecked(value.value_or(0) != 0);
        setPermitted(context, this, permitted, describeSignal(context.station(), id));
        update();
    });
}

void FlagSwitch::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintFocus(painter, *this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF track(width() - 32, (height() - 16) / 2.0, 30, 16);
    const QColor on = isEnabled() ? colors().accent : colors().faint;
    const QColor off = isEnabled() ? colors().outline : colors().track;
    painter.setPen(Qt::NoPen);
    painter.setBrush(isChecked() ? on : off);
    painter.drawRoundedRect(track, 8, 8);
    if (m_known) {
        painter.setBrush(colors().surface);
        painter.drawEllipse(QPointF(isChecked() ? track.right() - 8 : track.left() + 8, track.center().y()), 6, 6);
    }
    painter.setFont(uiFont(12));
    painter.setPen(isChecked() && isEnabled() ? colors().text : colors().muted);
    const QString state = isChecked() ? tr("On") : tr("Off");
    painter.drawText(rect().adjusted(0, 0, -38, 0), Qt::AlignRight | Qt::AlignVCenter,
                     m_known ? state : QStringLiteral("\u2013"));
}

DeliberateComboBox::DeliberateComboBox()
{
    setFocusPolicy(Qt::StrongFocus);
    setItemDelegate(new QStyledItemDelegate(this));
}

void DeliberateComboBox::wheelEvent(QWheelEvent* event)
{
    event->ignore();
}

void DeliberateComboBox::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Space || key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_F4) {
        showPopup();
    } else {
        event->ignore();
    }
}

ChoiceBox::ChoiceBox(PanelContext& context, SignalId id) : m_context(context), m_id(id)
{
    nameEditor(context, this, id);
    const SignalInfo& info = context.layout().info(id);
    for (const Choice& choice : info.choices) {
        addItem(choice.label);
    }
    connect(this, &QComboBox::activated, this, [this, &info](int index) {
        const double chosen = info.choices.at(static_cast<std::size_t>(index)).value;
        if (chosen != m_context.station().reading(m_id).number()) {
            requestWrite(m_context, this, m_id, chosen);
        }
    });
    context.watch(this, id.device, {id}, [this] { refresh(); });
}

void ChoiceBox::hidePopup()
{
    DeliberateComboBox::hidePopup();
    QTimer::singleShot(0, this, [this] { refresh(); });
}

void ChoiceBox::refresh()
{
    setPermitted(m_context, this, m_context.permitsWriting(m_id), describeSignal(m_context.station(), m_id));
    if (view()->isVisible()) {
        return;
    }
    const SignalInfo& info = m_context.layout().info(m_id);
    const Reading& reading = m_context.station().reading(m_id);
    const auto choice =
        std::ranges::find_if(info.choices, [&reading](const Choice& each) { return reading.number() == each.value; });
    setPlaceholderText(reading.good() ? displayValue(info, reading.latest->number)
                                      : missingText(reading, m_context.station().clock().utc()));
    setCurrentIndex(choice == info.choices.end() ? -1 : static_cast<int>(choice - info.choices.begin()));
    update();
}

// Qt 6.4 does not draw a combo box's placeholder under a style sheet, and cuts a long text without a sign.
void ChoiceBox::paintEvent(QPaintEvent* /*event*/)
{
    QStylePainter painter(this);
    QStyleOptionComboBox option;
    initStyleOption(&option);
    painter.drawComplexControl(QStyle::CC_ComboBox, option);
    const QRect area = rect().adjusted(8, 0, -18, 0);
    if (currentIndex() < 0) {
        drawMissing(painter, area, Qt::AlignLeft, placeholderText());
        return;
    }
    painter.setPen(isEnabled() ? colors().text : colors().muted);
    painter.drawText(area, Qt::AlignVCenter, fontMetrics().elidedText(currentText(), Qt::ElideRight, area.width()));
}

QWidget* makeControl(PanelContext& context, SignalId id)
{
    const SignalInfo& info = context.layout().info(id);
    if (info.access == Access::ReadOnly || info.type == ValueType::Text) {
        if (info.type == ValueType::Flag) {
            return new Lamp(context, id, {});
        }
        return new ValueDisplay(context, id);
    }
    // The cell stays enabled, so a locked setting can still be added to the trend.
    auto* cell = new QWidget;
    auto* row = new QHBoxLayout(cell);
    row->setContentsMargins({});
    if (info.type == ValueType::Flag) {
        row->addWidget(new FlagSwitch(context, id), 0, Qt::AlignRight);
    } else if (info.type == ValueType::Choice) {
        row->addWidget(new ChoiceBox(context, id));
    } else {
        row->addWidget(new NumberField(context, id));
    }
    offerTrend(context, cell, id);
    return cell;
}

} // namespace widgets
