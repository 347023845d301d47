#include "widgets/panels/iseg/channel_actions.h"

#include "devices/core/values.h"
#include "widgets/controls/behaviour.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/editors.h"
#include "widgets/controls/operations.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>

namespace widgets::panels::iseg {

using namespace devices;

namespace {

/// "Channels 0–3, 7".
QString listOfChannels(const std::vector<std::size_t>& parts)
{
    QStringList runs;
    for (auto first = parts.begin(); first != parts.end();) {
        auto last = first;
        while (last + 1 != parts.end() && *(last + 1) == *last + 1) {
            ++last;
        }
        runs << (first == last ? QString::number(*first) : QStringLiteral("%1–%2").arg(*first).arg(*last));
        first = last + 1;
    }
    return (parts.size() == 1 ? ChannelActions::tr("Channel %1") : ChannelActions::tr("Channels %1"))
        .arg(runs.join(u", "));
}

} // namespace

/// A value for all selected channels. It shows the one that they share, until the user types.
class ChannelActions::Field final : public NumberEdit {
public:
    Field(const SignalInfo& signal, std::function<void()> revert) : NumberEdit(signal), m_revert(std::move(revert)) {}

    void display(std::optional<double> number)
    {
        if (const QString wanted = textFor(number); !isModified() && text() != wanted) {
            setText(wanted);
            if (hasFocus()) {
                selectAll();
            }
        }
    }

    void revert()
    {
        setModified(false);
        setStyleProperty(this, "state", {});
        m_revert();
    }

private:
    void keyPressEvent(QKeyEvent* event) override
    {
        event->key() == Qt::Key_Escape ? revert() : NumberEdit::keyPressEvent(event);
    }

    void focusOutEvent(QFocusEvent* event) override
    {
        NumberEdit::focusOutEvent(event);
        revert();
    }

    std::function<void()> m_revert;
};

ChannelActions::ChannelActions(const Scope& scope, ChannelTable& table)
    : m_scope(scope), m_table(table), m_selection(makeLabel({}, TextRole::Strong))
{
    auto* buttons = new QHBoxLayout;
    addButton(
        buttons, makeButton(tr("Take control"), "sliders"), "take", tr("It changes nothing in the module."),
        [](std::size_t part) { return TakeControl{part}; }, false,
        [this](const Parts& parts) {
            for (const std::size_t part : parts) {
                const QString subject = titleOf(m_scope.context.layout(), PartId{m_scope.device, part});
                m_scope.context.send(m_scope.device, TakeControl{part}, subject);
            }
        });
    addButton(
        buttons, makeButton(tr("Release"), "eye"), "release", tr("The channels keep their voltage."),
        [](std::size_t part) { return ReleaseControl{part}; }, false, [this](const Parts& parts) { release(parts); });
    buttons->addSpacing(12);
    addCommand(buttons, "on", "bolt", Tone::Live);
    addCommand(buttons, "off", "power", Tone::Neutral);
    addCommand(buttons, "reset_faults", {}, Tone::Neutral);
    buttons->addStretch();
    addCommand(buttons, "emergency_off", "alarm", Tone::Alarm);

    auto* fields = new QHBoxLayout;
    m_selection->setObjectName("selection");
    m_selection->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    fields->addWidget(m_selection, 1);
    addField(fields, "voltage_setpoint", ChannelTable::SetVoltage);
    addField(fields, "current_trip", ChannelTable::Trip);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    for (QBoxLayout* row : {buttons, fields}) {
        row->setSpacing(8);
        column->addLayout(row);
    }
    std::vector<SignalId> watched;
    for (const std::size_t part : scope.parts()) {
        std::ranges::copy(scope.in(part).findSignals({"voltage_setpoint", "current_trip"}),
                          std::back_inserter(watched));
    }
    scope.context.watch(this, scope.device, watched, [this] { refresh(); });
    connect(&table, &QTableWidget::itemSelectionChanged, this, &ChannelActions::refresh);
}

ChannelActions::Parts ChannelActions::targets() const
{
    const Parts selected = m_table.selectedChannels();
    return selected.empty() ? fittedChannels(m_scope) : selected;
}

std::expected<ChannelActions::Parts, QString> ChannelActions::permitted(const ActionOf& action,
                                                                        bool needsSelection) const
{
    if (needsSelection && m_table.selectedChannels().empty()) {
        return std::unexpected(tr("Select channels in the table first."));
    }
    const StationView& station = m_scope.context.station();
    Parts parts;
    QString reason;
    for (const std::size_t part : targets()) {
        const Action wanted = action(part);
        const bool watching = station.control({m_scope.device, part}) == Control::Watching;
        Permission permission = station.permits(m_scope.device, wanted);
        if (std::holds_alternative<TakeControl>(wanted) && !watching) {
            permission = std::unexpected(tr("They are under control."));
        } else if (std::holds_alternative<ReleaseControl>(wanted) && watching) {
            permission = std::unexpected(tr("They are only watched."));
        }
        if (permission) {
            parts.push_back(part);
        } else if (needsSelection) { // Rather than on some of what the user has picked.
            return std::unexpected(permission.error());
        } else if (reason.isEmpty()) {
            reason = permission.error();
        }
    }
    return parts.empty() ? std::expected<Parts, QString>(std::unexpect, reason) : parts;
}

CommandId ChannelActions::commandOf(std::size_t part, const QString& key) const
{
    return m_scope.in(part).findCommand(key).value();
}

void ChannelActions::addButton(QBoxLayout* row, QPushButton* button, const QString& name, const QString& help,
                               const ActionOf& action, bool needsSelection,
                               const std::function<void(const Parts&)>& act)
{
    button->setObjectName(name);
    row->addWidget(button);
    connect(button, &QPushButton::clicked, this,
            [=, this] { act(permitted(action, needsSelection).value_or(Parts())); });
    m_refreshers.emplace_back([=, this] {
        const auto parts = permitted(action, needsSelection);
        setPermitted(m_scope.context, button, parts ? Permission() : std::unexpected(parts.error()), {help});
    });
}

void ChannelActions::addCommand(QBoxLayout* row, const QString& key, const QString& icon, Tone tone)
{
    const CommandInfo& info = m_scope.context.layout().info(commandOf(m_scope.parts().front(), key));
    const bool switchesOff = info.kind == CommandKind::SwitchOff;
    const auto action = [this, key](std::size_t part) { return RunCommand{commandOf(part, key).index}; };
    addButton(row, makeButton(info.label, icon, tone), key, info.help, action, !switchesOff,
              [=, this](const Parts& parts) {
                  if (!switchesOff) {
                      ask(key, parts);
                      return;
                  }
                  for (const std::size_t part : parts) {
                      m_scope.context.run(commandOf(part, key));
                  }
                  Parts left = targets();
                  std::erase_if(left, [&](std::size_t part) {
                      return std::ranges::count(parts, part) > 0 ||
                             (m_scope.in(part).flag("output_on") == false &&
                              !m_scope.context.station().output({m_scope.device, part}).live());
                  });
                  if (!left.empty()) {
                      m_scope.context.notify(
                          Tone::Alarm, tr("%1: not under control, and so not switched off.").arg(listOfChannels(left)));
                  }
              });
}

QString ChannelActions::titleOfChannels(const Parts& parts) const
{
    return QStringLiteral("%1, %2").arg(titleOf(m_scope.context.layout().devices[m_scope.device]),
                                        listOfChannels(parts));
}

QString ChannelActions::riskOf(const ActionOf& action, const Parts& parts) const
{
    std::vector<Action> actions;
    std::ranges::transform(parts, std::back_inserter(actions), action);
    return riskToSequence(m_scope.context, m_scope.device, actions);
}

void ChannelActions::release(const Parts& parts)
{
    const auto send = [&context = m_scope.context, device = m_scope.device, parts] {
        for (const std::size_t part : parts) {
            context.send(device, ReleaseControl{part}, titleOf(context.layout(), PartId{device, part}));
        }
    };
    const QString risk = riskOf([](std::size_t part) { return ReleaseControl{part}; }, parts);
    if (risk.isEmpty()) {
        send();
        return;
    }
    auto* question = new Question(this, Tone::Warning, titleOfChannels(parts), risk);
    question->addAcceptButton(tr("Release"));
    connect(question, &QDialog::accepted, &m_scope.context, send);
    question->show();
}

void ChannelActions::ask(const QString& key, const Parts& parts)
{
    if (parts.empty()) {
        return;
    }
    PanelContext& context = m_scope.context;
    const CommandInfo& info = context.layout().info(commandOf(parts.front(), key));
    const bool switchesOn = info.kind == CommandKind::SwitchOn;
    const QString risk = riskOf([&](std::size_t part) { return RunCommand{commandOf(part, key).index}; }, parts);
    auto* question = new Question(this, Tone::Warning, titleOfChannels(parts), (info.question + u' ' + risk).trimmed());
    std::vector<CommandId> commands;
    std::map<QString, Parts> byVoltage;
    for (const std::size_t part : parts) {
        commands.push_back(commandOf(part, key));
        const SignalId id = m_scope.in(part).findSignal("voltage_setpoint").value();
        const auto volts = context.station().reading(id).number();
        byVoltage[volts ? tr("Ramps to %1.").arg(exactQuantity(context.layout().info(id), *volts))
                        : tr("The set voltage is unknown.")]
            .push_back(part);
    }
    for (const auto& [text, channels] : switchesOn ? byVoltage : std::map<QString, Parts>()) {
        question->addItem(listOfChannels(channels), text);
    }
    question->addAcceptButton(info.label);
    connect(question, &QDialog::accepted, &context, [&context, commands] {
        for (const CommandId command : commands) {
            context.run(command);
        }
    });
    // It must not be answered in another situation than the one that it was asked in.
    connect(&context, &PanelContext::switchOnCancelled, question, [question, commands](CommandId cancelled) {
        if (std::ranges::count(commands, cancelled) > 0) {
            question->reject();
        }
    });
    connect(&context.station(), &StationView::deviceStatusChanged, question, [&context, question, commands] {
        if (!std::ranges::all_of(commands, [&context](CommandId id) {
                return context.station().permits(id.device, RunCommand{id.index}).has_value();
            })) {
            question->reject();
        }
    });
    question->show();
}

void ChannelActions::addField(QBoxLayout* row, const QString& key, ChannelTable::Column column)
{
    const auto idOf = [this, key](std::size_t part) { return m_scope.in(part).findSignal(key).value(); };
    const SignalInfo& info = m_scope.context.layout().info(idOf(m_scope.parts().front()));
    auto* field = new Field(info, [this] { refresh(); });
    field->setObjectName(key);
    field->setAccessibleName(info.label);
    field->setFixedWidth(110);
    row->addSpacing(8);
    row->addWidget(makeLabel(info.label, TextRole::Muted));
    row->addWidget(field);

    const auto writing = [idOf](double value) {
        return [idOf, value](std::size_t part) { return WriteSignal{idOf(part).index, value}; };
    };
    m_refreshers.emplace_back([=, this, help = info.help] {
        std::set<std::optional<double>> values;
        for (const std::size_t part : m_table.selectedChannels()) {
            values.insert(m_scope.context.station().reading(idOf(part)).number());
        }
        field->display(values.size() == 1 ? *values.begin() : std::nullopt);
        field->setPlaceholderText(values.size() > 1 ? tr("various") : QString());
        const auto parts = permitted(writing(0), true);
        setPermitted(m_scope.context, field, parts ? Permission() : std::unexpected(parts.error()),
                     {tr("Enter sends it to the selected channels."), help});
    });
    connect(field, &QLineEdit::textEdited, field, [field] { setStyleProperty(field, "state", "edited"); });
    connect(field, &QLineEdit::returnPressed, this, [=, this] {
        const auto value = field->value();
        const auto parts = value ? permitted(writing(*value), true) : std::unexpected(value.error());
        if (!parts) {
            setStyleProperty(field, "state", "invalid");
            m_scope.context.notify(Tone::Warning, parts.error());
            return;
        }
        if (field->isModified()) {
            std::vector<SignalId> ids;
            std::ranges::transform(*parts, std::back_inserter(ids), idOf);
            requestWrites(m_scope.context, field, ids, *value);
        }
        field->revert();
    });
    connect(&m_table, &QTableWidget::cellDoubleClicked, field, [field, column](int /*row*/, int clicked) {
        if (clicked == column) {
            field->setFocus();
            field->selectAll();
        }
    });
}

void ChannelActions::refresh()
{
    const Parts selected = m_table.selectedChannels();
    m_selection->setText(selected.empty() ? tr("All channels. Select rows to set them or switch them on.")
                                          : listOfChannels(selected));
    for (const auto& refresher : m_refreshers) {
        refresher();
    }
}

} // namespace widgets::panels::iseg
