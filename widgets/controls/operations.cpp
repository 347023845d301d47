#include "widgets/controls/operations.h"

#include "widgets/controls/behaviour.h"
#include "widgets/controls/question.h"
#include "widgets/controls/setpoint_form.h"
#include "widgets/controls/text.h"

#include <QCoreApplication>
#include <QPushButton>

#include <algorithm>

namespace widgets {

using namespace devices;

namespace {

struct OperationText {
    Q_DECLARE_TR_FUNCTIONS(widgets::Operations)
};

std::optional<bool> isOutputOn(PanelContext& context, PartId part)
{
    const Scope scope{context, part.device, part.index};
    return scope.isFitted() ? scope.flag("output_on") : false;
}

/// What a setting can do to the outputs that are not known to be off. Moving one is what its main set points are for.
QStringList risksToLiveOutputs(PanelContext& context, SignalId id)
{
    const SignalInfo& info = context.layout().info(id);
    if (info.keeping != Keeping::Steering || (info.access == Access::Setpoint && !info.auxiliary)) {
        return {};
    }
    QStringList on;
    QStringList unknown;
    for (std::size_t part = 0; part < context.layout().devices[id.device].description.parts.size(); ++part) {
        const auto state = info.part.value_or(part) == part ? isOutputOn(context, {id.device, part}) : false;
        if (state != false) {
            (state ? on : unknown) << titleOf(context.layout(), PartId{id.device, part});
        }
    }
    QStringList risks;
    if (!on.isEmpty()) {
        risks << OperationText::tr("The output is on: %1.").arg(on.join(", "));
    }
    if (!unknown.isEmpty()) {
        risks << OperationText::tr("The output may be on: %1.").arg(unknown.join(", "));
    }
    if (!risks.isEmpty()) {
        risks << OperationText::tr("This setting can make it rise, fall or trip at once.");
    }
    return risks;
}

std::vector<SignalId> availableSetpoints(PanelContext& context, PartId part)
{
    std::vector<SignalId> ids = setpointsOf(context.layout(), part);
    const DeviceStatus& status = context.station().deviceStatus(part.device);
    std::erase_if(ids, [&status](SignalId id) { return status.unavailable.contains(id.index); });
    return ids;
}

/// A question is withdrawn when its action has become impossible, so it cannot be answered in another situation.
void askWhilePermitted(PanelContext& context, Question* question, std::size_t device, const Action& action)
{
    QObject::connect(&context.station(), &StationView::deviceStatusChanged, question,
                     [&context, question, device, action] {
                         if (!context.station().permits(device, action)) {
                             question->reject();
                         }
                     });
    question->show();
}

void acceptOnlyIfValid(PanelContext& context, QPushButton* accept, SetpointForm* form)
{
    const auto check = [&context, accept, form] {
        const auto entered = form->entered();
        setPermitted(context, accept, entered ? std::expected<void, QString>() : std::unexpected(entered.error()));
    };
    QObject::connect(form, &SetpointForm::edited, accept, check);
    check();
    form->focusFirstField();
}

void askToSwitchOn(PanelContext& context, QWidget* origin, CommandId command, const std::vector<SignalId>& ceilings)
{
    const CommandInfo& info = context.layout().info(command);
    const PartId part{command.device, info.part.value_or(0)};
    auto* question = new Question(origin, Tone::Warning, titleOf(context.layout(), part),
                                  info.question.isEmpty() ? OperationText::tr("Switch it on?") : info.question);
    auto* form = new SetpointForm(context);
    bool proposes = false;
    for (const SignalId id : availableSetpoints(context, part)) {
        const SignalInfo& setpoint = context.layout().info(id);
        const bool numeric = setpoint.type != ValueType::Flag && setpoint.type != ValueType::Choice;
        if (context.hasDraft(id)) {
            form->addField(id, context.intendedValue(id), OperationText::tr("Typed, not sent yet"));
            context.setDraft(id, std::nullopt);
        } else if (!numeric || context.station().reading(id).number() != 0.0 || !context.permitsWriting(id)) {
            form->addShown(id);
        } else if (setpoint.range && std::ranges::find(ceilings, id) != ceilings.end()) {
            form->addField(id, setpoint.range->max, OperationText::tr("Was 0: maximum proposed"));
            proposes = true;
        } else {
            form->addField(id, 0.0, OperationText::tr("Is 0: no output"));
        }
    }
    question->addWidget(form);
    if (proposes) {
        question->addItem(
            OperationText::tr("Check the proposed limits"),
            OperationText::tr("The output rises until it meets the first of these set points, so one that is 0 "
                              "allows no output. The fields are written before switching on."));
    }
    acceptOnlyIfValid(context, question->addAcceptButton(info.label), form);
    QObject::connect(question, &QDialog::accepted, &context, [&context, form, command] {
        if (auto writes = form->entered()) {
            std::erase_if(*writes, [&context, command](const WriteSignal& write) {
                return context.station().reading({command.device, write.signal}).number() == write.value;
            });
            context.run(command, *writes);
        }
    });
    QObject::connect(&context, &PanelContext::switchOnCancelled, question, [question, command](CommandId cancelled) {
        if (cancelled == command) {
            question->reject();
        }
    });
    askWhilePermitted(context, question, command.device, RunCommand{command.index});
}

/// Collects the outcome of "All outputs off". The list opens with its first entry and grows as answers come in.
struct AllOffReport {
    PanelContext& context;
    QPointer<QWidget> origin;
    QPointer<Question> list;
    int waiting = 0;
    int switched = 0;
    bool complete = true;

    void addFailure(PartId part, const QString& reason)
    {
        complete = false;
        if (!list) {
            list = new Question(origin, Tone::Alarm, OperationText::tr("These outputs may still be on"),
                                OperationText::tr("Switch them off at the equipment, or where they are controlled."));
        }
        list->addItem(titleOf(context.layout(), part), reason);
        list->show();
    }

    void concludeIfDone()
    {
        if (waiting == 0 && complete) {
            context.notify(Tone::Live,
                           switched > 0 ? OperationText::tr("Every output under control has confirmed the switch-off.")
                                        : OperationText::tr("No output is on."));
        }
    }
};

} // namespace

std::vector<SignalId> setpointsOf(const StationLayout& layout, PartId part)
{
    std::vector<SignalId> ids;
    const std::vector<SignalInfo>& table = layout.devices[part.device].description.signalTable;
    for (std::size_t index = 0; index < table.size(); ++index) {
        if (table[index].access == Access::Setpoint && !table[index].auxiliary &&
            table[index].part.value_or(0) == part.index) {
            ids.push_back({part.device, index});
        }
    }
    return ids;
}

void requestWrite(PanelContext& context, QWidget* origin, SignalId id, double value, std::function<void()> done)
{
    const auto finish = [alive = QPointer(origin), done = std::move(done)] {
        if (alive && done) {
            done();
        }
    };
    const WriteSignal write{id.index, value};
    const QString title = titleOf(context.layout(), id);
    const auto send = [&context, id, write, title, finish] {
        context.send(id.device, write, title, [finish](const Result& /*result*/) { finish(); });
    };
    const SignalInfo& info = context.layout().info(id);
    QStringList warnings = risksToLiveOutputs(context, id);
    if (!info.warning.isEmpty()) {
        warnings << info.warning;
    }
    if (warnings.isEmpty()) {
        send();
        return;
    }
    auto* question =
        new Question(origin, Tone::Warning, OperationText::tr("Change this setting?"), warnings.join(u' '));
    const auto old = context.station().reading(id).number();
    question->addItem(
        title, old ? OperationText::tr("From %1 to %2").arg(exactQuantity(info, *old), exactQuantity(info, value))
                   : OperationText::tr("To %1").arg(exactQuantity(info, value)));
    question->addAcceptButton(OperationText::tr("Change"));
    QObject::connect(question, &QDialog::accepted, &context, send);
    QObject::connect(question, &QDialog::rejected, &context, finish);
    askWhilePermitted(context, question, id.device, write);
}

void requestCommand(PanelContext& context, QWidget* origin, CommandId command, const std::vector<SignalId>& ceilings)
{
    const CommandInfo& info = context.layout().info(command);
    if (info.kind == CommandKind::SwitchOn) {
        askToSwitchOn(context, origin, command, ceilings);
    } else if (info.kind == CommandKind::SwitchOff || info.question.isEmpty()) {
        context.run(command);
    } else {
        auto* question = new Question(origin, Tone::Warning, titleOf(context.layout(), command), info.question);
        question->addAcceptButton(info.label);
        QObject::connect(question, &QDialog::accepted, &context, [&context, command] { context.run(command); });
        askWhilePermitted(context, question, command.device, RunCommand{command.index});
    }
}

void requestControl(PanelContext& context, QWidget* origin, PartId part)
{
    const QString title = titleOf(context.layout(), part);
    const QString subject = OperationText::tr("Taking control of %1").arg(title);
    std::vector<SignalId> unknown = availableSetpoints(context, part);
    std::erase_if(unknown, [&context](SignalId id) { return context.station().reading(id).good(); });
    if (isOutputOn(context, part) != true || unknown.empty()) {
        context.send(part.device, TakeControl{part.index}, subject);
        return;
    }
    auto* question =
        new Question(origin, Tone::Warning, OperationText::tr("Take control of %1 while it is on?").arg(title),
                     OperationText::tr("Its set points cannot be read. Enter the values to go on with: "
                                       "they apply as soon as control is taken."));
    auto* form = new SetpointForm(context);
    for (const SignalId id : unknown) {
        form->addField(id, std::nullopt);
    }
    question->addWidget(form);
    acceptOnlyIfValid(context, question->addAcceptButton(OperationText::tr("Take control")), form);
    QObject::connect(question, &QDialog::accepted, &context, [&context, form, part, subject] {
        if (const auto setpoints = form->entered()) {
            context.send(part.device, TakeControl{part.index, *setpoints}, subject);
        }
    });
    askWhilePermitted(context, question, part.device, TakeControl{part.index});
}

void requestRelease(PanelContext& context, QWidget* origin, PartId part)
{
    const QString title = titleOf(context.layout(), part);
    const auto release = [&context, part, title] {
        context.send(part.device, ReleaseControl{part.index}, OperationText::tr("Releasing %1").arg(title));
    };
    if (isOutputOn(context, part) == false) {
        release();
        return;
    }
    auto* question = new Question(origin, Tone::Warning, OperationText::tr("Release control of %1?").arg(title),
                                  context.layout().info(part).onRelease);
    question->addAcceptButton(OperationText::tr("Release"));
    QObject::connect(question, &QDialog::accepted, &context, release);
    question->show();
}

void switchAllOutputsOff(PanelContext& context, QWidget* origin)
{
    const auto report = std::make_shared<AllOffReport>(AllOffReport{context, origin->window()});
    std::set<PartId> beyondReach;
    for (std::size_t device = 0; device < context.layout().devices.size(); ++device) {
        const std::vector<CommandInfo>& commands = context.layout().devices[device].description.commands;
        for (std::size_t index = 0; index < commands.size(); ++index) {
            const PartId part{device, commands[index].part.value_or(0)};
            if (!commands[index].inAllOff || !Scope{context, device, commands[index].part}.isFitted()) {
                continue;
            }
            if (context.station().control(part) == Control::Watching) {
                beyondReach.insert(part);
                continue;
            }
            ++report->waiting;
            context.run({device, index}, {}, [report, part](const Result& result) {
                --report->waiting;
                ++report->switched;
                if (!result.confirmed()) {
                    report->addFailure(part,
                                       OperationText::tr("The switch-off was not confirmed. %1").arg(result.reason));
                }
                report->concludeIfDone();
            });
        }
    }
    context.station().announceAllOff();
    // Only now, so that building a window delays no switch-off.
    for (const PartId part : beyondReach) {
        if (const auto on = isOutputOn(context, part); on != false) {
            report->addFailure(part,
                               on ? OperationText::tr("It is on, and this program does not control it.")
                                  : OperationText::tr("Its state is unknown, and this program does not control it."));
        }
    }
    report->concludeIfDone();
}

} // namespace widgets
