#pragma once

// Inputs for one writable signal. Each shows what the device has, not what was clicked, and says why it is disabled.

#include "widgets/controls/panel_context.h"
#include "widgets/controls/panel_unit.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLineEdit>

namespace widgets {

/// A number with its unit, checked against the signal as it is typed. It sends nothing; dialogs use it.
class NumberEdit : public QLineEdit {
    Q_OBJECT
public:
    explicit NumberEdit(const devices::SignalInfo& info);

    /// What the text means in the signal's own unit, or why it cannot be written. "1.5", "1,5" and "1500 W" all work.
    std::expected<double, QString> value() const;
    /// The text that means this value; empty for none.
    QString textFor(std::optional<double> value) const;
    QSize sizeHint() const override;

protected:
    /// The signal in the unit of the text.
    const devices::SignalInfo& info() const { return m_unit.info(); }
    void paintEvent(QPaintEvent* event) override;

private:
    void fitUnit();

    PanelUnit m_unit;
};

/// A set point or setting. Enter sends; Escape or leaving the field reverts; the arrow keys step without sending.
/// No poll overwrites what is being typed, and the mouse wheel does nothing.
class NumberField : public NumberEdit {
    Q_OBJECT
public:
    NumberField(PanelContext& context, devices::SignalId id);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    enum class Phase { Showing, Editing, Sending };

    void refresh();
    void noteEdit();
    void step(int direction);
    void send();
    void revert();

    PanelContext& m_context;
    devices::SignalId m_id;
    Phase m_phase = Phase::Showing;
    QString m_missing;
};

/// A writable flag. A click writes the opposite of what the device has.
class FlagSwitch : public QAbstractButton {
    Q_OBJECT
public:
    FlagSwitch(PanelContext& context, devices::SignalId id);

    QSize sizeHint() const override { return {64, 24}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void nextCheckState() override {}

private:
    bool m_known = false;
};

/// A combo box that changes only through its open list: never by the wheel or a stray key.
class DeliberateComboBox : public QComboBox {
    Q_OBJECT
public:
    DeliberateComboBox();

protected:
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
};

/// A writable choice. A reading that is none of the choices is shown as its number.
class ChoiceBox : public DeliberateComboBox {
    Q_OBJECT
public:
    ChoiceBox(PanelContext& context, devices::SignalId id);

protected:
    void hidePopup() override;
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    PanelContext& m_context;
    devices::SignalId m_id;
};

/// The editor that suits a signal, or a display if it can only be read, with the trend on offer.
QWidget* makeControl(PanelContext& context, devices::SignalId id);

} // namespace widgets
