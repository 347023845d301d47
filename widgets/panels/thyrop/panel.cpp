#include "widgets/panels/thyrop/panel.h"

#include "widgets/controls/control_bar.h"
#include "widgets/controls/signal_form.h"
#include "widgets/controls/text.h"
#include "widgets/panels/thyrop/pages.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QLabel>

namespace widgets::panels::thyrop {
namespace {

/// The strips above the tabs. Each is there only while it has something to say.
class Notices {
    Q_DECLARE_TR_FUNCTIONS(widgets::panels::ThyroP)

public:
    Notices(const Scope& scope, QWidget& panel) : m_scope(scope), m_panel(panel) {}

    void addAll()
    {
        add("error_setpoint", {tr("Error set point"), "warning", Tone::Warning}, errorSetpointText);
        add("local_operation", {tr("Local operation"), "sliders", Tone::Warning}, localText);
        QBoxLayout* unsaved = add("unsaved_changes", {tr("Not saved"), "info", Tone::Accent}, [](const Scope&) {
            return tr(
                "Parameters have been changed. The controller forgets them when it restarts, unless they are saved.");
        });
        auto* save = new CommandButton(m_scope.context, *m_scope.findCommand("save"));
        save->setProperty("role", "small");
        unsaved->addWidget(save);
    }

private:
    static QString errorSetpointText(const Scope& scope)
    {
        const devices::SignalInfo& info = scope.context.layout().info(*scope.findSignal("error_setpoint"));
        return tr("Closing this program does not stop the heater: 1 s after the last request it runs at %1, unless it "
                  "is switched off.")
            .arg(displayQuantity(info, *scope.number("error_setpoint")));
    }

    static QString localText(const Scope& scope)
    {
        return scope.context.station().control({scope.device, 0}) == devices::Control::Held
                   ? tr("The keys at the controller set the power. The set point here follows them, so the return to "
                        "remote causes no jump.")
                   : tr("The keys at the controller set the power. Take control, or the return to remote jumps to the "
                        "set point here.");
    }

    /// Shown while the signal is not 0.
    QBoxLayout* add(const QString& key, const State& state, QString (*text)(const Scope&))
    {
        auto* card = new Card;
        QLabel* label = makeParagraph({}, TextRole::Strong);
        label->setObjectName(m_scope.context.layout().nameOf(*m_scope.findSignal(key)) + ":notice");
        auto* row = new QHBoxLayout;
        row->setSpacing(10);
        row->addWidget(new Badge(state));
        row->addWidget(label, 1);
        card->body()->addLayout(row);
        card->layout()->setContentsMargins(12, 6, 12, 6);
        m_panel.layout()->addWidget(card);
        // A hidden widget is not refreshed, so the panel watches for it.
        m_scope.context.watch(&m_panel, m_scope.device, m_scope.findSignals({key}), [=, scope = m_scope] {
            const bool shown = scope.number(key).value_or(0) != 0;
            label->setText(shown ? text(scope) : QString());
            card->setVisible(shown);
        });
        return row;
    }

    Scope m_scope;
    QWidget& m_panel;
};

} // namespace

QWidget* makePanel(const Scope& scope)
{
    auto* panel = new QWidget;
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins({});
    column->setSpacing(4);
    Notices(scope, *panel).addAll();

    auto* tabs = new LazyTabs;
    std::vector<devices::PageInfo> parameters;
    for (const devices::PageInfo& page : scope.description().pages) {
        if (page.key == u"operation") {
            tabs->addPage(page.label, [scope] { return makeOperationPage(scope); });
        } else if (page.key == u"setpoints" || page.key == u"inputs_outputs") {
            tabs->addPage(page.label, [scope, key = page.key] { return makeFormPage(scope, key); });
        } else {
            parameters.push_back(page);
        }
    }
    tabs->addPage(Notices::tr("Parameters"), [scope, parameters] { return makeParameterPages(scope, parameters); });
    column->addWidget(tabs, 1);
    return panel;
}

} // namespace widgets::panels::thyrop
