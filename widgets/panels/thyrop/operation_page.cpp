#include "devices/thyrop/signals.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/editors.h"
#include "widgets/controls/meter.h"
#include "widgets/controls/signal_form.h"
#include "widgets/controls/text.h"
#include "widgets/panels/thyrop/pages.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QLabel>

#include <array>
#include <ranges>

namespace widgets::panels::thyrop {
namespace {

class OperationCards {
    Q_DECLARE_TR_FUNCTIONS(widgets::panels::ThyroP)

public:
    explicit OperationCards(const Scope& scope) : m_scope(scope), m_context(scope.context) {}

    Card* heater() const
    {
        auto* card = new Card;
        QBoxLayout* body = card->body();
        body->setSpacing(4);
        body->addWidget(new ControlBar(m_context, {m_scope.device, 0}));
        body->addWidget(makeRule());
        body->addWidget(Meter::makeCaptions());
        body->addWidget(new Meter(m_context, {id("total_setpoint"), id("setpoint")}));
        for (const char* key : {"voltage_setpoint", "current_setpoint", "power_setpoint"}) {
            auto* form = new SignalForm(m_context, {id(key)});
            body->addWidget(form);
            // Only the unit of the active regulation is offered.
            m_context.watch(card, m_scope.device, {id(key)}, [form, key, scope = m_scope] {
                const auto& latest = scope.context.station().reading(*scope.findSignal(key)).latest;
                const bool missed = latest && latest->quality == devices::Quality::NoAnswer;
                form->setVisible(latest && (latest->good() || (missed && form->isVisible())));
            });
        }
        body->addWidget(new SignalForm(m_context, m_scope.findSignals({"error_setpoint"})));
        body->addStretch();
        return card;
    }

    Card* phases() const
    {
        auto* card = new Card(tr("Total power"));
        card->header()->addWidget(new ValueDisplay(m_context, id("total_power"), ValueDisplay::Size::Large));
        const std::vector<std::pair<QString, QString>> rows{{"power", tr("Power")},
                                                            {"voltage", tr("Load voltage")},
                                                            {"current", tr("Current")},
                                                            {"conductance", tr("Conductance")},
                                                            {"mains_voltage", tr("Mains voltage")}};
        auto* grid = new QGridLayout;
        grid->setVerticalSpacing(4);
        for (int phase = 1; phase <= 3; ++phase) {
            grid->addWidget(makeLabel(QStringLiteral("L%1").arg(phase), TextRole::Strong), 0, phase, Qt::AlignRight);
            grid->setColumnStretch(phase, 1);
            int row = 0;
            for (const auto& [key, label] : rows) {
                auto* value = new ValueDisplay(m_context, id(QStringLiteral("l%1.%2").arg(phase).arg(key)));
                value->setUnitWidth(16);
                grid->addWidget(value, ++row, phase);
                if (phase == 1) {
                    grid->addWidget(makeLabel(label, TextRole::Muted), row, 0);
                }
            }
        }
        card->body()->addWidget(makeRule());
        card->body()->addLayout(grid, 1);
        return card;
    }

    Card* status() const
    {
        auto* card = new Card(tr("Status"));
        QPushButton* acknowledge = button("acknowledge");
        acknowledge->setProperty("role", "small");
        card->header()->addWidget(acknowledge);
        auto* grid = new QGridLayout;
        grid->setSpacing(0);
        std::array<int, 2> filled{};
        for (const auto& message : devices::thyrop::statusMessages() | std::views::reverse) {
            const bool isAlarm = message.severity == devices::Severity::Alarm;
            // The suppressor is how a heater is switched off, which needs no attention.
            const Tone mild = QLatin1StringView(message.key) == u"regulator_suppressor" ? Tone::Accent : Tone::Warning;
            grid->addWidget(new Lamp(m_context, id(message.key), message.label, isAlarm ? Tone::Alarm : mild),
                            filled.at(isAlarm ? 0 : 1)++, isAlarm ? 0 : 1);
        }
        card->body()->addLayout(grid, 1);
        return card;
    }

    Card* controller() const
    {
        Card* card = makeFormCard(m_context, tr("Controller"),
                                  m_scope.findSignals({"temperature", "energy", "operating_hours"}));
        auto* grid = new QGridLayout;
        grid->setSpacing(8);
        int place = 0;
        for (const char* key : {"save", "reset", "raise_external_error", "clear_external_error"}) {
            grid->addWidget(button(key), place / 2, place % 2);
            ++place;
        }
        card->body()->addStretch();
        card->body()->addLayout(grid);
        return card;
    }

private:
    devices::SignalId id(const QString& key) const { return m_scope.findSignal(key).value(); }
    QPushButton* button(const QString& key) const { return new CommandButton(m_context, *m_scope.findCommand(key)); }

    Scope m_scope;
    PanelContext& m_context;
};

} // namespace

QWidget* makeOperationPage(const Scope& scope)
{
    const OperationCards cards(scope);
    auto* page = new CardPage(480);
    for (Card* card : {cards.heater(), cards.status(), cards.phases(), cards.controller()}) {
        page->addCard(card);
    }
    return page;
}

} // namespace widgets::panels::thyrop
