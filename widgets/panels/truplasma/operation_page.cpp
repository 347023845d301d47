#include "widgets/panels/truplasma/operation_page.h"

#include "devices/truplasma/blink.h"
#include "devices/truplasma/ratings.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/meter.h"
#include "widgets/controls/signal_form.h"
#include "widgets/controls/text.h"
#include "widgets/panels/generic_panel.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QLabel>

namespace widgets::panels::truplasma {

using namespace devices;

namespace {

void alignWidths(const std::vector<QLabel*>& labels)
{
    int widest = 0;
    for (const QLabel* label : labels) {
        widest = std::max(widest, label->sizeHint().width());
    }
    for (QLabel* label : labels) {
        label->setMinimumWidth(widest);
    }
}

/// Lays out one output. Each signal and command is taken from a pool as it is placed, so none is shown twice or lost.
class OutputColumn {
    Q_DECLARE_TR_FUNCTIONS(widgets::panels::TruPlasma)

public:
    explicit OutputColumn(const Scope& scope) : m_scope(scope), m_context(scope.context), m_commands(actionsOf(scope))
    {
        for (const GroupInfo& group : scope.description().groups) {
            if (group.page == u"operation") {
                std::ranges::copy(signalsOfGroup(scope, group.key), std::back_inserter(m_signals));
            }
        }
        std::ranges::copy(actionsOf({m_context, scope.device}), std::back_inserter(m_commands));
    }

    QWidget* build()
    {
        auto* widget = new QWidget;
        auto* grid = new QGridLayout(widget);
        grid->setContentsMargins({});
        grid->setSpacing(10);
        grid->addWidget(frontPanel(), 0, 0, 1, 2);
        grid->addWidget(status(), 1, 0);
        grid->addWidget(arcCounters(), 1, 1);
        grid->setColumnStretch(0, 3);
        grid->setColumnStretch(1, 2);
        grid->setRowStretch(0, 1);
        if (!m_signals.empty()) {
            grid->addWidget(makeFormCard(m_context, tr("Further values"), m_signals), 2, 0, 1, 2);
        }
        if (!m_commands.empty()) {
            grid->addWidget(makeCommandCard(m_context, tr("Further commands"), m_commands), 3, 0, 1, 2);
        }
        return widget;
    }

private:
    std::optional<SignalId> take(const QString& name)
    {
        const auto id = m_scope.findSignal(name);
        std::erase(m_signals, id);
        return id;
    }

    std::vector<SignalId> takeWhere(const std::function<bool(const SignalInfo&)>& wanted)
    {
        std::vector<SignalId> taken;
        const auto matches = [&](SignalId id) { return wanted(m_context.layout().info(id)); };
        std::ranges::copy_if(m_signals, std::back_inserter(taken), matches);
        std::erase_if(m_signals, matches);
        return taken;
    }

    Lamp* takeLamp(const QString& name, const QString& label, Tone tone)
    {
        const auto id = take(name);
        return id ? new Lamp(m_context, *id, label, tone) : nullptr;
    }

    void addHeaderButton(Card& card, const QString& name, const QString& label)
    {
        if (const auto command = m_scope.findCommand(name)) {
            std::erase(m_commands, *command);
            auto* button = new CommandButton(m_context, *command);
            button->setText(label);
            button->setProperty("role", "small");
            card.header()->addWidget(button);
        }
    }

    QLayout* frontLamps()
    {
        auto* standby = new Lamp(tr("Standby"), Tone::Neutral);
        m_context.watch(standby, m_scope.device, outputFlags(m_scope), [standby, scope = m_scope] {
            const auto on = scope.flag("output_on");
            const bool live = scope.context.station().output({scope.device, *scope.part}).live();
            standby->setLit(on ? std::optional(!*on && !live) : std::nullopt);
        });
        auto* row = new QHBoxLayout;
        row->setSpacing(4);
        for (Lamp* lamp : {standby, takeLamp("output_on", tr("On"), Tone::Live),
                           takeLamp("interlock_open", tr("Interlock"), Tone::Warning),
                           takeLamp("arc_occurred", tr("Arc"), Tone::Warning),
                           takeLamp("warning_active", tr("Warning"), Tone::Warning),
                           takeLamp("alarm_active", tr("Alarm"), Tone::Alarm)}) {
            if (lamp != nullptr) {
                row->addWidget(lamp, 1);
            }
        }
        return row;
    }

    /// The ranges are reached only while blinking; this says what holds now.
    QWidget* limitsNote()
    {
        QLabel* note = makeLabel({}, TextRole::Caption);
        note->setObjectName(m_context.layout().nameOf(PartId{m_scope.device, *m_scope.part}) + ":limits");
        const auto& rating = devices::truplasma::ratingOf(m_context.layout().devices[m_scope.device].config);
        setPlainToolTip(
            note,
            {tr("%1 A and %2 kW are reached only while blinking, with the output on for at most %3 % of the time.")
                 .arg(rating.nominal.current)
                 .arg(rating.nominal.power)
                 .arg(rating.longestOnShare * 100)});
        const auto ids = m_scope.findSignals({"blink_internal", "blink_external", "blink_on_time", "blink_off_time"});
        m_context.watch(note, m_scope.device, ids, [note, &rating, scope = m_scope] {
            const auto on = scope.number("blink_on_time");
            const auto off = scope.number("blink_off_time");
            const bool blinking = scope.flag("blink_internal") == true && on > 0 && off > 0;
            const auto limits = rating.limitsAt(blinking ? devices::truplasma::BlinkTiming{*on, *off}.onShare() : 1);
            const QString text =
                blinking ? tr("Rated %1 A, %2 kW with this blink") : tr("Rated %1 A, %2 kW without blink");
            note->setText(text.arg(limits.current).arg(limits.power));
        });
        return note;
    }

    Card* frontPanel()
    {
        auto* card = new Card;
        QBoxLayout* body = card->body();
        body->setSpacing(4);
        body->addWidget(new ControlBar(m_context, {m_scope.device, *m_scope.part},
                                       m_scope.findSignals({"voltage_setpoint", "current_setpoint"})));
        body->addLayout(frontLamps());
        body->addSpacing(2);
        body->addWidget(makeRule());
        body->addStretch();
        auto* captions = new QHBoxLayout;
        captions->addWidget(limitsNote());
        captions->addWidget(Meter::makeCaptions(), 1);
        body->addLayout(captions);
        const std::vector<std::pair<QString, QString>> quantities{
            {"voltage", tr("Reg U")}, {"current", tr("Reg I")}, {"power", tr("Reg P")}};
        std::vector<QLabel*> names;
        for (const auto& [name, regulator] : quantities) {
            if (const auto actual = take(name)) {
                auto* meter = new Meter(m_context, {*actual, take(name + "_setpoint"),
                                                    takeLamp(name + "_regulator", regulator, Tone::Accent)});
                body->addWidget(meter);
                names.push_back(meter->findChild<QLabel*>());
                body->addSpacing(3);
                body->addStretch();
            }
        }
        alignWidths(names);
        return card;
    }

    Card* status()
    {
        auto* card = new Card(tr("Status"));
        addHeaderButton(*card, "reset_alarms", tr("Reset alarms"));
        const std::vector<SignalId> flags = takeWhere(
            [](const SignalInfo& info) { return info.type == ValueType::Flag && info.access == Access::ReadOnly; });
        auto* grid = new QGridLayout;
        grid->setSpacing(0);
        const int rows = (static_cast<int>(flags.size()) + 1) / 2;
        int place = 0;
        for (const SignalId id : flags) {
            grid->addWidget(new Lamp(m_context, id, m_context.layout().info(id).label), place % rows, place / rows);
            ++place;
        }
        card->body()->setSpacing(3);
        card->body()->addLayout(grid);
        card->body()->addStretch();
        if (const auto code = take("alarm_code")) {
            auto* row = new QHBoxLayout;
            row->addWidget(makeLabel(tr("Message"), TextRole::Muted));
            const auto text = take("alarm_text");
            row->addWidget(text ? new ValueDisplay(m_context, *text) : new QWidget, 1);
            auto* number = new ValueDisplay(m_context, *code);
            number->setFixedWidth(52);
            row->addWidget(number);
            card->body()->addLayout(row);
        }
        return card;
    }

    Card* arcCounters()
    {
        Card* card = makeFormCard(m_context, tr("Arc counters"),
                                  takeWhere([](const SignalInfo& info) { return info.group == u"arc_counts"; }));
        addHeaderButton(*card, "reset_counters", tr("Reset"));
        return card;
    }

    Scope m_scope;
    PanelContext& m_context;
    std::vector<SignalId> m_signals;
    std::vector<CommandId> m_commands;
};

} // namespace

QWidget* makeOperationPage(const Scope& scope)
{
    auto* page = new CardPage(480);
    page->setFilling(true);
    for (const std::size_t part : scope.parts()) {
        page->addCard(OutputColumn(scope.in(part)).build());
    }
    return page;
}

} // namespace widgets::panels::truplasma
