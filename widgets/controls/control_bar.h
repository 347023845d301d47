#pragma once

#include "widgets/controls/indicators.h"

#include <QPushButton>

namespace widgets {

/// Runs a command, after its question if it has one. Named like the command. It is disabled while the command runs,
/// except for a switch-off.
class CommandButton : public QPushButton {
    Q_OBJECT
public:
    /// For `ceilings`, see requestCommand().
    CommandButton(PanelContext& context, devices::CommandId command, std::vector<devices::SignalId> ceilings = {});
};

/// The head of an output's or pump's card: its name and state, the button that takes and releases control, its
/// switch-on and switch-off commands, and a line that shows their progress.
class ControlBar : public QWidget {
    Q_OBJECT
public:
    /// For `ceilings`, see requestCommand().
    ControlBar(PanelContext& context, devices::PartId part, const std::vector<devices::SignalId>& ceilings = {});

    /// Set on a widget that holds one part's own panel. Bars within it offer no further window.
    static constexpr const char* soloProperty = "showsOnePart";

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* m_popOut = nullptr;
};

/// A push button with an icon; Accent and Alarm fill it with colour. A click leaves the keyboard's focus where it is.
QPushButton* makeButton(const QString& text, const QString& icon = {}, Tone tone = Tone::Neutral);

/// The most important thing to say of a device: no answer, alarm, warning or online, and whether it is on.
State deviceState(PanelContext& context, std::size_t device);
/// What the part delivers, as its driver judges it. Empty for a part that has no output.
State outputState(PanelContext& context, devices::PartId part);
/// Lit for as long as the output is live, which may be long after it was switched off.
Lamp* makeOutputLamp(PanelContext& context, devices::PartId part, const QString& label);
/// Watching, in control, between the two, run by a sequence, or left on.
State controlState(const PanelContext& context, devices::PartId part);
/// The `output_on` signals that these states depend on, for PanelContext::watch().
std::vector<devices::SignalId> outputFlags(const Scope& scope);

} // namespace widgets
