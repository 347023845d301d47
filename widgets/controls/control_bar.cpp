#include "widgets/controls/control_bar.h"

#include "widgets/controls/behaviour.h"
#include "widgets/controls/operations.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

#include <algorithm>

namespace widgets {

using namespace devices;

namespace {

std::vector<CommandId> commandsOfKind(const StationLayout& layout, PartId part, CommandKind kind)
{
    std::vector<CommandId> ids;
    const std::vector<CommandInfo>& commands = layout.devices[part.device].description.commands;
    for (std::size_t index = 0; index < commands.size(); ++index) {
        if (commands[index].kind == kind && commands[index].part.value_or(0) == part.index) {
            ids.push_back({part.device, index});
        }
    }
    return ids;
}

bool isSwitchingOn(const PanelContext& context, PartId part)
{
    return std::ranges::any_of(commandsOfKind(context.layout(), part, CommandKind::SwitchOn),
                               [&context](CommandId id) { return context.isRunning(id); });
}

void dressButton(QPushButton* button, const QString& icon, Tone tone)
{
    const bool filled = tone == Tone::Accent || tone == Tone::Alarm;
    button->setFocusPolicy(Qt::TabFocus);
    if (!icon.isEmpty()) {
        button->setIcon(filled ? whiteIcon(icon) : themedIcon(icon, tone));
        button->setIconSize({18, 15});
    }
    if (filled) {
        button->setProperty("tone", tone == Tone::Accent ? "accent" : "alarm");
    }
}

} // namespace

QPushButton* makeButton(const QString& text, const QString& icon, Tone tone)
{
    auto* button = new QPushButton(withoutMnemonic(text));
    dressButton(button, icon, tone);
    return button;
}

CommandButton::CommandButton(PanelContext& context, CommandId command, std::vector<SignalId> ceilings)
{
    const CommandInfo& info = context.layout().info(command);
    setText(withoutMnemonic(info.label));
    setObjectName(context.layout().nameOf(command));
    setAccessibleName(titleOf(context.layout(), command));
    if (info.kind == CommandKind::SwitchOff) {
        dressButton(this, "power", Tone::Neutral);
    } else {
        dressButton(this, info.kind == CommandKind::SwitchOn ? "bolt" : "", Tone::Live);
    }
    connect(this, &QPushButton::clicked, this, [this, &context, command, ceilings = std::move(ceilings)] {
        requestCommand(context, this, command, ceilings);
    });
    const Scope scope{context, command.device, info.part.value_or(0)};
    context.watch(this, command.device, outputFlags(scope), [this, scope, command, &info] {
        auto permitted = scope.context.station().permits(command.device, RunCommand{command.index});
        if (permitted && info.kind != CommandKind::SwitchOff && scope.context.isRunning(command)) {
            permitted = std::unexpected(tr("This is under way."));
        } else if (permitted && info.kind == CommandKind::SwitchOn && scope.flag("output_on") == true) {
            permitted = std::unexpected(tr("It is on already."));
        }
        setPermitted(scope.context, this, permitted, {info.help});
    });
}

ControlBar::ControlBar(PanelContext& context, PartId part, const std::vector<SignalId>& ceilings)
{
    const StationLayout& layout = context.layout();
    const QString name = layout.nameOf(part);
    auto* output = new Badge;
    output->setObjectName(name + ":output");
    auto* control = new Badge;
    auto* head = new QHBoxLayout;
    head->setSpacing(8);
    const QString& label = layout.info(part).label;
    head->addWidget(makeLabel(label.isEmpty() ? titleOf(layout, part) : label, TextRole::Heading));
    head->addWidget(output);
    head->addStretch();
    head->addWidget(control);
    if (layout.devices[part.device].description.parts.size() > 1) {
        auto* popOut = new QToolButton;
        popOut->setObjectName(name + ":window");
        popOut->setIcon(themedIcon("pop_out"));
        popOut->setFocusPolicy(Qt::TabFocus);
        popOut->setAccessibleName(tr("Open %1 in its own window").arg(label));
        setPlainToolTip(popOut, {popOut->accessibleName()});
        connect(popOut, &QToolButton::clicked, this, [&context, part] { context.openWindow(part); });
        head->addWidget(popOut);
        m_popOut = popOut;
    }

    QPushButton* take = makeButton({});
    take->setObjectName(name + ":control");
    connect(take, &QPushButton::clicked, this, [this, &context, part] {
        if (context.station().control(part) == Control::Watching) {
            requestControl(context, this, part);
        } else {
            requestRelease(context, this, part);
        }
    });
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(8);
    buttons->addWidget(take, 1);
    for (const CommandKind kind : {CommandKind::SwitchOn, CommandKind::SwitchOff}) {
        for (const CommandId command : commandsOfKind(layout, part, kind)) {
            buttons->addWidget(new CommandButton(context, command, ceilings), 1);
        }
    }

    auto* progress = new QProgressBar;
    progress->setObjectName(name + ":progress");
    progress->setRange(0, 0);
    progress->setTextVisible(false);
    progress->setFixedHeight(3);
    QSizePolicy keepsItsPlace = progress->sizePolicy();
    keepsItsPlace.setRetainSizeWhenHidden(true);
    progress->setSizePolicy(keepsItsPlace);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(head);
    column->addSpacing(7);
    column->addLayout(buttons);
    column->addSpacing(4);
    column->addWidget(progress);

    context.watch(this, part.device, outputFlags({context, part.device, part.index}), [=, &context] {
        const Control now = context.station().control(part);
        const bool changing = now == Control::Taking || now == Control::Releasing;
        const bool watching = now == Control::Watching || now == Control::Taking;
        output->setState(outputState(context, part));
        control->setState(controlState(context, part));
        progress->setVisible(changing || isSwitchingOn(context, part));
        take->setText(watching ? tr("Take control") : tr("Release control"));
        setStyleProperty(take, "tone", watching ? "accent" : "");
        setPermitted(context, take,
                     now == Control::Held ? std::expected<void, QString>()
                                          : context.station().permits(part.device, TakeControl{part.index}),
                     {watching ? tr("Lets you change set points and switch.") : context.layout().info(part).onRelease});
    });
}

void ControlBar::showEvent(QShowEvent* event)
{
    for (const QObject* holder = this; holder != nullptr && m_popOut != nullptr; holder = holder->parent()) {
        if (holder->property(soloProperty).toBool()) {
            m_popOut->hide();
        }
    }
    QWidget::showEvent(event);
}

std::vector<SignalId> outputFlags(const Scope& scope)
{
    std::vector<SignalId> ids;
    for (const std::size_t part : scope.parts()) {
        if (const auto id = scope.in(part).findSignal("output_on")) {
            ids.push_back(*id);
        }
    }
    return ids;
}

State deviceState(PanelContext& context, std::size_t device)
{
    const DeviceStatus& status = context.station().deviceStatus(device);
    if (status.presence == Presence::Connecting) {
        return {ControlBar::tr("Connecting"), "wait", Tone::Muted};
    }
    if (status.presence == Presence::Lost) {
        const bool ours = std::ranges::any_of(status.outputs, &OutputStatus::ours);
        return {ours ? ControlBar::tr("Lost, may be on") : ControlBar::tr("No answer"), "unplugged", Tone::Alarm};
    }
    const bool on = std::ranges::any_of(status.outputs, &OutputStatus::live);
    if (std::ranges::count(status.alarms, Severity::Alarm, &Alarm::severity) > 0) {
        return {on ? ControlBar::tr("On, with alarm") : ControlBar::tr("Alarm"), "alarm", Tone::Alarm};
    }
    if (!status.alarms.empty()) {
        return {on ? ControlBar::tr("On, with warning") : ControlBar::tr("Warning"), "warning", Tone::Warning};
    }
    if (!on) {
        return {ControlBar::tr("Online"), "ok", Tone::Muted};
    }
    if (std::ranges::count(status.outputs, OutputState::On, &OutputStatus::state) == 0) {
        return {ControlBar::tr("Still live"), "bolt", Tone::Warning};
    }
    // What "All outputs off" leaves alone, such as a pump, is no output.
    const bool hasOutputs = context.layout().devices[device].description.offCommandOf(0).has_value();
    return {hasOutputs ? ControlBar::tr("Output on") : ControlBar::tr("Running"), "bolt", Tone::Live};
}

State outputState(PanelContext& context, PartId part)
{
    const OutputState state = context.station().output(part).state;
    if (state == OutputState::On) {
        return {ControlBar::tr("On"), "bolt", Tone::Live};
    }
    if (state == OutputState::Falling) {
        return {ControlBar::tr("Still live"), "bolt", Tone::Warning};
    }
    if (isSwitchingOn(context, part)) {
        return {ControlBar::tr("Switching on\u2026"), "wait", Tone::Warning};
    }
    const Scope scope{context, part.device, part.index};
    if (!scope.isFitted()) {
        return {ControlBar::tr("Not fitted"), "unplugged", Tone::Muted};
    }
    if (state == OutputState::Idle) {
        return {ControlBar::tr("Enabled, no output"), "ok", Tone::Neutral};
    }
    if (state == OutputState::Off) {
        return {ControlBar::tr("Off"), "off", Tone::Muted};
    }
    if (context.station().leftOn(part)) {
        return {ControlBar::tr("May be on"), "alarm", Tone::Alarm};
    }
    return outputFlags(scope).empty() ? State{} : State{ControlBar::tr("State unknown"), "unplugged", Tone::Muted};
}

Lamp* makeOutputLamp(PanelContext& context, PartId part, const QString& label)
{
    auto* lamp = new Lamp(label, Tone::Live);
    representSignal(context, lamp, outputFlags({context, part.device, part.index}).at(0), Qt::RightEdge);
    context.watch(lamp, part.device, {}, [lamp, &context, part] {
        const OutputStatus output = context.station().output(part);
        lamp->setLit(output.state == OutputState::Unknown ? std::nullopt : std::optional(output.live()));
        setPlainToolTip(lamp, {titleOf(context.layout(), part), outputState(context, part).text});
    });
    return lamp;
}

State controlState(const PanelContext& context, PartId part)
{
    switch (context.station().control(part)) {
    case Control::Taking:
        return {ControlBar::tr("Taking control\u2026"), "wait", Tone::Accent};
    case Control::Held:
        return context.station().sequenceHas(part)
                   ? State{ControlBar::tr("Run by a sequence"), "sequence", Tone::Accent}
                   : State{ControlBar::tr("In control"), "sliders", Tone::Accent};
    case Control::Releasing:
        return {ControlBar::tr("Releasing\u2026"), "wait", Tone::Accent};
    case Control::Watching:
        break;
    }
    if (context.station().leftOn(part)) {
        return {ControlBar::tr("Control lost"), "alarm", Tone::Alarm};
    }
    return context.layout().devices[part.device].config.readOnly
               ? State{ControlBar::tr("Read only"), "lock", Tone::Muted}
               : State{ControlBar::tr("Watching"), "eye", Tone::Muted};
}

} // namespace widgets
