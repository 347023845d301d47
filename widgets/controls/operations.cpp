#include "widgets/controls/operations.h"

#include "devices/core/guard.h"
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

bool isKnownOff(PanelContext& context, PartId part)
{
    return context.station().output(part).state == OutputState::Off ||
           !Scope{context, part.device, part.index}.isFitted();
}

/// What settings can do to the outputs that are not known to be off. Moving one is what its main set points are for.
QStringList risksToLiveOutputs(PanelContext& context, const std::vector<SignalId>& ids)
{
    QStringList on;
    QStringList unknown;
    for (const SignalId id : ids) {
        const SignalInfo& info = context.layout().info(id);
        if (!canMoveOutput(info) || (info.access == Access::Setpoint && !info.auxiliary)) {
            continue;
        }
        for (const std::size_t index : Scope{context, id.device, info.part}.parts()) {
            if (const PartId part{id.device, index}; !isKnownOff(context, part)) {
                (context.station().output(part).state == OutputState::Unknown ? unknown : on)
                    << titleOf(context.layout(), part);
            }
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

QString withRiskToSequence(const PanelContext& context, std::size_t device, const Action& action, const QString& text)
{
    return (text + u' ' + riskToSequence(context, device, {action})).trimmed();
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
    auto* question =
        new Question(origin, Tone::Warning, titleOf(context.layout(), part),
                     withRiskToSequence(context, command.device, RunCommand{command.index},
                                        info.question.isEmpty() ? OperationText::tr("Switch it on?") : info.question));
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

QString riskToSequence(const PanelContext& context, std::size_t device, const std::vector<Action>& actions)
{
    for (const Action& action : actions) {
        for (const std::size_t index : partsDisturbedBy(context.layout().devices[device].description, action)) {
            if (const PartId part{device, index}; context.station().sequenceHas(part)) {
                const QString text =
                    std::holds_alternative<ReleaseControl>(action)
                        ? OperationText::tr("A sequence is running %1. This interrupts it, and it then switches off "
                                            "what it has switched on.")
                        : OperationText::tr("A sequence is running %1. Unless it is waiting for your answer, this "
                                            "interrupts it, and it then switches off what it has switched on.");
                return text.arg(titleOf(context.layout(), part));
            }
        }
    }
    return {};
}

void requestWrites(PanelContext& context, QWidget* origin, const std::vector<SignalId>& ids, double value,
                   std::function<void()> done)
{
    if (ids.empty()) {
        return;
    }
    const auto finish = [alive = QPointer(origin), done = std::move(done)] {
        if (alive && done) {
            done();
        }
    };
    const auto send = [&context, ids, value, finish] {
        for (const SignalId id : ids) {
            context.send(id.device, WriteSignal{id.index, value}, titleOf(context.layout(), id),
                         [finish](const Result& /*result*/) { finish(); });
        }
    };
    std::vector<Action> writes;
    std::ranges::transform(ids, std::back_inserter(writes),
                           [value](SignalId id) { return WriteSignal{id.index, value}; });
    const std::size_t device = ids.front().device;
    const SignalInfo& info = context.layout().info(ids.front());
    QStringList warnings = risksToLiveOutputs(context, ids) << info.warning << riskToSequence(context, device, writes);
    warnings.removeAll(QString());
    if (warnings.isEmpty()) {
        send();
        return;
    }
    auto* question =
        new Question(origin, Tone::Warning, OperationText::tr("Change this setting?"), warnings.join(u' '));
    for (const SignalId id : ids) {
        const auto old = context.station().reading(id).number();
        question->addItem(
            titleOf(context.layout(), id),
            old ? OperationText::tr("From %1 to %2").arg(exactQuantity(info, *old), exactQuantity(info, value))
                : OperationText::tr("To %1").arg(exactQuantity(info, value)));
    }
    question->addAcceptButton(OperationText::tr("Change"));
    QObject::connect(question, &QDialog::accepted, &context, send);
    QObject::connect(question, &QDialog::rejected, &context, finish);
    askWhilePermitted(context, question, device, writes.front());
}

void requestWrite(PanelContext& context, QWidget* origin, SignalId id, double value, std::function<void()> done)
{
    requestWrites(context, origin, {id}, value, std::move(done));
}

void requestCommand(PanelContext& context, QWidget* origin, CommandId command, const std::vector<SignalId>& ceilings)
{
    const CommandInfo& info = context.layout().info(command);
    const QString text = withRiskToSequence(context, command.device, RunCommand{command.index}, info.question);
    if (info.kind == CommandKind::SwitchOn) {
        askToSwitchOn(context, origin, command, ceilings);
    } else if (info.kind == CommandKind::SwitchOff || text.isEmpty()) {
        context.run(command);
    } else {
        auto* question = new Question(origin, Tone::Warning, titleOf(context.layout(), command), text);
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
    if (context.station().output(part).state != OutputState::On || unknown.empty()) {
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
    if (isKnownOff(context, part) && !context.station().sequenceHas(part)) {
        release();
        return;
    }
    auto* question = new Question(
        origin, Tone::Warning, OperationText::tr("Release control of %1?").arg(title),
        withRiskToSequence(context, part.device, ReleaseControl{part.index}, context.layout().info(part).onRelease));
    question->addAcceptButton(OperationText::tr("Release"));
    QObject::connect(question, &QDialog::accepted, &context, release);
    question->show();
}

} // namespace widgets
