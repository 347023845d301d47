#pragma once

// Painted displays of one signal. Each keeps itself up to date, is named like its signal, and offers the trend.

#include "widgets/controls/panel_context.h"

#include <QWidget>

namespace widgets {

/// A value with its unit, in fixed-width digits. A missing one is grey, with the reason and its age.
class ValueDisplay : public QWidget {
    Q_OBJECT
public:
    enum class Size { Normal, Medium, Large };

    ValueDisplay(PanelContext& context, devices::SignalId id, Size size = Size::Normal, Qt::Edge side = Qt::RightEdge);

    /// As shown, without the unit.
    QString text() const { return m_text; }
    /// Reserves this much for the unit, so that the digits of stacked values line up.
    void setUnitWidth(int pixels) { m_unitWidth = pixels; }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QFont m_font;
    QString m_unit;
    int m_unitWidth = 0;
    QString m_text;
    bool m_left;
    bool m_good = false;
    bool m_numeric = false;
};

/// A lamp and its name. Lit, it is filled and its name is strong; dark, it is a ring; unknown, a dash.
class Lamp : public QWidget {
    Q_OBJECT
public:
    /// Follows a flag. Without a label it is only the lamp, with the state in words to its left.
    Lamp(PanelContext& context, devices::SignalId id, const QString& label, Tone tone = Tone::Neutral);
    /// Shows what setLit() says.
    Lamp(const QString& label, Tone tone);

    std::optional<bool> lit() const { return m_lit; }
    void setLit(std::optional<bool> lit);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_label;
    Tone m_tone;
    std::optional<bool> m_lit;
};

/// A value as a row of segments over its signal's range, with a mark at the set point.
class BarGraph : public QWidget {
    Q_OBJECT
public:
    BarGraph(PanelContext& context, devices::SignalId actual, std::optional<devices::SignalId> setpoint = {});

    /// From 0 to 1; none without a value or a range.
    std::optional<double> level() const { return m_level; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<double> m_level;
    std::optional<double> m_mark;
};

/// A state in a word, an icon of resources/icons, and a colour.
struct State {
    QString text;
    QString icon;
    Tone tone = Tone::Muted;

    bool operator==(const State&) const = default;
};

/// A state as a small rounded tag. Without text it takes no room.
class Badge : public QWidget {
    Q_OBJECT
public:
    explicit Badge(const State& state = {});

    const State& state() const { return m_state; }
    void setState(const State& state);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    State m_state;
};

/// An icon on its own.
class IconLabel : public QWidget {
    Q_OBJECT
public:
    IconLabel(const QString& name, Tone tone, int side = 18);

    void setIcon(const QString& name, Tone tone);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_name;
    Tone m_tone;
};

/// Draws the ring that shows keyboard focus, if the widget has it.
void paintFocus(QPainter& painter, const QWidget& widget);

/// Names the widget after the signal, lets Tab reach it, and offers the trend at this side of it.
void representSignal(PanelContext& context, QWidget* widget, devices::SignalId id, Qt::Edge side);

} // namespace widgets
