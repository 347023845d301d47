#include "widgets/panels/coolvac/panel.h"

#include "devices/coolvac/messages.h"
#include "devices/coolvac/protocol.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/signal_form.h"
#include "widgets/controls/text.h"
#include "widgets/controls/tiles.h"
#include "widgets/panels/coolvac/cool_down_curve.h"
#include "widgets/panels/coolvac/step_strip.h"
#include "widgets/panels/generic_panel.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace widgets::panels::coolvac {
namespace {

using devices::coolvac::PumpState;

struct PumpText {
    Q_DECLARE_TR_FUNCTIONS(widgets::panels::Coolvac)
};

/// Forms have a column for each pump, and room for so many.
constexpr std::size_t mostPumpsSideBySide = 3;

QString partName(const Scope& pump)
{
    return pump.context.layout().nameOf(devices::PartId{pump.device, *pump.part});
}

State pumpState(const Scope& pump)
{
    const auto number = pump.number("state");
    if (!number) {
        return {PumpText::tr("State unknown"), "unplugged", Tone::Muted};
    }
    const QString text = displayValue(pump.context.layout().info(*pump.findSignal("state")), *number);
    switch (static_cast<PumpState>(*number)) {
    case PumpState::Ready:
        return {text, "ok", Tone::Live};
    case PumpState::Warm:
        return {text, "off", Tone::Muted};
    case PumpState::NotReady:
        if (const auto running = pump.number("output_on")) {
            return {*running != 0 ? PumpText::tr("Running, not ready") : PumpText::tr("Stopped"), "warning",
                    Tone::Warning};
        }
        return {PumpText::tr("Not ready, and may be running"), "warning", Tone::Warning};
    default:
        return {text, "wait", Tone::Accent};
    }
}

/// The state, and beside it the command that waits for its turn.
QLayout* makeStateRow(const Scope& pump, QWidget* owner)
{
    auto* state = new Badge;
    state->setObjectName(partName(pump) + ":state");
    auto* waiting = new Badge;
    waiting->setObjectName(partName(pump) + ":waiting");
    auto* cancel = new CommandButton(pump.context, *pump.findCommand("cancel"));
    QSizePolicy keepsItsPlace = cancel->sizePolicy();
    keepsItsPlace.setRetainSizeWhenHidden(true);
    cancel->setSizePolicy(keepsItsPlace);
    auto* row = new QHBoxLayout;
    row->addWidget(state);
    row->addStretch();
    row->addWidget(waiting);
    row->addWidget(cancel);
    cancel->setParent(owner);
    pump.context.watch(
        owner, pump.device, pump.findSignals({"state", "output_on", "commands_waiting", "command_countdown"}), [=] {
            state->setState(pumpState(pump));
            const auto count = static_cast<int>(pump.number("commands_waiting").value_or(0));
            const QString text =
                count == 1 ? PumpText::tr("Command goes out in %1 s") : PumpText::tr("%2 commands wait, the next %1 s");
            const QString seconds = QString::number(pump.number("command_countdown").value_or(0));
            waiting->setState(count == 0 ? State{}
                                         : State{count == 1 ? text.arg(seconds) : text.arg(seconds).arg(count), "wait",
                                                 Tone::Warning});
            cancel->setVisible(count > 0);
        });
    return row;
}

/// The alarms of the pump and of its module, each with how it is reset.
QWidget* makeMessages(const Scope& pump, QWidget* owner)
{
    QLabel* label = makeParagraph({}, TextRole::Strong);
    label->setParent(owner);
    label->setObjectName(partName(pump) + ":messages");
    pump.context.watch(owner, pump.device, {}, [pump, label] {
        QStringList lines;
        for (const devices::Alarm& alarm : pump.context.station().deviceStatus(pump.device).alarms) {
            if (alarm.source == partName(pump) ||
                alarm.source == pump.context.layout().devices[pump.device].config.name) {
                lines << "\u26A0 " + alarm.text + (alarm.text.endsWith(u'.') ? " " : ". ") + alarm.hint;
            }
        }
        label->setText(lines.join(u'\n'));
        label->setVisible(!lines.isEmpty());
    });
    return label;
}

std::vector<devices::CommandId> commandsNamed(const Scope& pump, const QStringList& names)
{
    std::vector<devices::CommandId> ids;
    for (const QString& name : names) {
        if (const auto id = pump.findCommand(name)) {
            ids.push_back(*id);
        }
    }
    return ids;
}

Card* makePumpTile(const Scope& pump)
{
    auto* card = new Card;
    QBoxLayout* body = card->body();
    body->addWidget(new ControlBar(pump.context, {pump.device, *pump.part}));
    auto* buttons = new QHBoxLayout;
    for (const devices::CommandId id :
         commandsNamed(pump, {"start", "stop", "regenerate", "regenerate_fast", "reset_error"})) {
        buttons->addWidget(new CommandButton(pump.context, id), 1);
    }
    body->addLayout(buttons);
    body->addLayout(makeStateRow(pump, card));
    body->addWidget(makeMessages(pump, card));
    if (pump.findSignal("t1")) {
        body->addLayout(makeTiles(pump.context, pump.findSignals({"t1", "t2", "pressure"}), 3));
        body->addWidget(new StepStrip(pump));
        body->addWidget(new CoolDownCurve(pump), 1);
    } else {
        body->addStretch();
    }
    return card;
}

Card* makeLogCard(const Scope& pump)
{
    const devices::SignalId id = *pump.findSignal("alarm_log");
    auto* card = new Card(pump.description().parts[*pump.part].label);
    auto* table = new QTreeWidget;
    table->setObjectName(pump.context.layout().nameOf(id));
    table->setRootIsDecorated(false);
    table->setHeaderLabels({PumpText::tr("Pump's clock"), PumpText::tr("Event"), PumpText::tr("Message")});
    table->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->setMinimumHeight(200);
    QLabel* note = makeLabel({}, TextRole::Muted);
    QPushButton* again = makeButton(PumpText::tr("Read again"));
    again->setObjectName(table->objectName() + ":read");
    card->header()->addWidget(note);
    card->header()->addWidget(again);
    card->body()->addWidget(table, 1);
    const auto show = [pump, id, table, note] {
        const devices::Reading& reading = pump.context.station().reading(id);
        const QStringList lines =
            reading.good() ? reading.latest->text.split(u'\n', Qt::SkipEmptyParts) : QStringList();
        table->clear();
        for (const QString& line : lines) {
            table->addTopLevelItem(
                new QTreeWidgetItem(line.split(QStringView(devices::coolvac::logSeparator).toString())));
        }
        note->setText(reading.good()   ? PumpText::tr("Entries: %1").arg(lines.size())
                      : reading.latest ? missingText(reading, pump.context.station().clock().utc())
                                       : PumpText::tr("Reading\u2026"));
    };
    pump.context.watch(card, pump.device, {id}, show);
    QObject::connect(again, &QPushButton::clicked, card, [pump, id, note, show, button = QPointer(again)] {
        note->setText(PumpText::tr("Reading\u2026"));
        button->setEnabled(false);
        pump.context.send(id.device, devices::ReadSignal{id.index}, titleOf(pump.context.layout(), id),
                          [show, button](const devices::Result& /*result*/) {
                              if (button) {
                                  button->setEnabled(true);
                                  show();
                              }
                          });
    });
    return card;
}

QWidget* makeCardPerPump(const Scope& scope, Card* (*make)(const Scope&))
{
    auto* page = new CardPage(470);
    for (const std::size_t part : scope.parts()) {
        page->addCard(make(scope.in(part)));
    }
    page->setFilling(true);
    return page;
}

QWidget* makePumpForms(const Scope& scope, const QString& key)
{
    if (scope.parts().size() > mostPumpsSideBySide) {
        auto* tabs = new LazyTabs;
        for (const std::size_t part : scope.parts()) {
            tabs->addPage(scope.description().parts[part].label,
                          [scope, key, part] { return makePumpForms(scope.in(part), key); });
        }
        return tabs;
    }
    CardPage* page = makeFormPage(scope, key);
    if (key == u"status") { // The exact values behind the tiles.
        addFormCards(*page, scope, "operation");
    }
    const bool hasService = std::ranges::count(scope.description().pages, "service", &devices::PageInfo::key) > 0;
    for (const std::size_t part : scope.parts()) {
        const auto commands = commandsNamed(scope.in(part), {"abort_regeneration", "init", "restore_defaults"});
        if (key == (hasService ? "service" : "status") && !commands.empty()) {
            page->addCard(makeCommandCard(scope.context, scope.description().parts[part].label, commands));
        }
    }
    return page;
}

} // namespace

QWidget* makePanel(const Scope& scope)
{
    auto* tabs = new LazyTabs;
    for (const devices::PageInfo& page : scope.description().pages) {
        tabs->addPage(page.label, [scope, key = page.key] {
            if (key == u"operation" || key == u"log") {
                return makeCardPerPump(scope, key == u"log" ? makeLogCard : makePumpTile);
            }
            return makePumpForms(scope, key);
        });
    }
    return tabs;
}

} // namespace widgets::panels::coolvac
