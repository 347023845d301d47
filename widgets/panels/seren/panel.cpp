#include "widgets/panels/seren/panel.h"

#include "devices/seren/signals.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/editors.h"
#include "widgets/controls/meter.h"
#include "widgets/controls/signal_form.h"
#include "widgets/controls/text.h"

#include <QCoreApplication>
#include <QGridLayout>
#include <QLabel>

namespace widgets::panels::seren {
namespace {

namespace rf = devices::seren;
using devices::SignalId;

class GeneratorTabs {
    Q_DECLARE_TR_FUNCTIONS(widgets::panels::Seren)

public:
    explicit GeneratorTabs(const Scope& scope) : m_scope(scope.in(0)), m_context(scope.context) {}

    QWidget* page(const QString& key) const
    {
        if (key == u"operation") {
            return operationPage();
        }
        CardPage* cards = makeFormPage(
            m_scope, key, [this](const devices::GroupInfo& group, Card& card) { addSetNote(card, group.key); });
        if (key == u"tuning" || key == u"match") {
            cards->addCard(reflectionCard());
        }
        return cards;
    }

private:
    SignalId id(rf::Field field) const { return {m_scope.device, field}; }

    /// Names the signals of the group that the active set lacks, and the sets that have them.
    void addSetNote(Card& card, const QString& group) const
    {
        QLabel* note = makeParagraph({}, TextRole::Caption);
        note->setObjectName(m_context.layout().devices[m_scope.device].config.name + u':' + group);
        card.body()->addWidget(note);
        m_context.watch(
            &card, m_scope.device, {id(rf::AssemblySet)},
            [note, scope = m_scope, ids = signalsOfGroup(m_scope, group)] {
                const auto set = static_cast<int>(scope.number("assembly_set").value_or(2));
                std::map<QString, QStringList> missing;
                for (const SignalId signal : ids) {
                    if (!rf::reaches(set, rf::Field{signal.index})) {
                        missing[rf::setsWith(rf::Field{signal.index})] << scope.context.layout().info(signal).label;
                    }
                }
                QStringList lines;
                for (const auto& [sets, labels] : missing) {
                    lines << (labels.size() == std::ssize(ids) ? tr("These need %1.").arg(sets)
                                                               : tr("Only in %1: %2.").arg(sets, labels.join(u", ")));
                }
                note->setText(lines.join(u' '));
                note->setVisible(!lines.isEmpty());
            });
    }

    QLayout* tiles(std::initializer_list<rf::Field> fields) const
    {
        auto* row = new QHBoxLayout;
        row->setSpacing(20);
        for (const rf::Field field : fields) {
            auto* tile = new QVBoxLayout;
            tile->setSpacing(0);
            tile->addWidget(makeLabel(m_context.layout().info(id(field)).label, TextRole::Caption), 0, Qt::AlignRight);
            tile->addWidget(new ValueDisplay(m_context, id(field), ValueDisplay::Size::Medium));
            row->addLayout(tile, 1);
        }
        return row;
    }

    /// What one watches while tuning.
    Card* reflectionCard() const
    {
        auto* card = new Card(tr("Reflection"));
        card->body()->addLayout(tiles({rf::ReflectedPower, rf::Vswr}));
        card->body()->addWidget(new BarGraph(m_context, id(rf::ReflectedPower)));
        card->body()->addStretch();
        return card;
    }

    Card* outputCard() const
    {
        auto* card = new Card;
        QBoxLayout* body = card->body();
        body->addWidget(new ControlBar(m_context, {m_scope.device, 0}));
        body->addWidget(makeRule());
        body->addWidget(Meter::makeCaptions());
        body->addWidget(new Meter(m_context, {id(rf::ForwardPower), id(rf::PowerSetpoint)}));
        body->addSpacing(6);
        body->addWidget(new Meter(m_context, {id(rf::DcBias), id(rf::VoltageSetpoint)}));
        body->addSpacing(10);
        body->addWidget(makeRule());
        body->addWidget(new Meter(m_context, {id(rf::ReflectedPower)}));
        body->addSpacing(6);
        body->addLayout(tiles({rf::DeliveredPower, rf::Vswr}));
        body->addStretch();
        addSetNote(*card, "power");
        return card;
    }

    static Tone toneOf(std::size_t field)
    {
        const bool onlyWarns = field >= rf::PowerLimit && field <= rf::Unbalanced;
        return field < rf::InterlockOpen ? Tone::Neutral : onlyWarns ? Tone::Warning : Tone::Alarm;
    }

    Lamp* lampOf(SignalId signal) const
    {
        const QString& label = m_context.layout().info(signal).label;
        return signal.index == rf::OutputOn ? makeOutputLamp(m_context, {m_scope.device, 0}, label)
                                            : new Lamp(m_context, signal, label, toneOf(signal.index));
    }

    Card* groupCard(const devices::GroupInfo& group) const
    {
        const std::vector<SignalId> ids = signalsOfGroup(m_scope, group.key);
        if (m_context.layout().info(ids.front()).type != devices::ValueType::Flag) {
            return makeFormCard(m_context, group.label, ids);
        }
        auto* card = new Card(group.label);
        auto* grid = new QGridLayout;
        grid->setSpacing(0);
        constexpr int columns = 3;
        for (int place = 0; const SignalId signal : ids) {
            grid->addWidget(lampOf(signal), place / columns, place % columns);
            grid->setColumnStretch(place++ % columns, 1);
        }
        card->body()->addLayout(grid);
        return card;
    }

    QWidget* operationPage() const
    {
        auto* side = new QWidget;
        auto* column = new QVBoxLayout(side);
        column->setContentsMargins({});
        column->setSpacing(10);
        for (const QString& key : {QStringLiteral("alarms"), QStringLiteral("status"), QStringLiteral("regulation")}) {
            Card* card = groupCard(*std::ranges::find(m_scope.description().groups, key, &devices::GroupInfo::key));
            addSetNote(*card, key);
            column->addWidget(card);
        }
        auto* cards = new CardPage(480);
        cards->addCard(outputCard());
        cards->addCard(side);
        return cards;
    }

    Scope m_scope;
    PanelContext& m_context;
};

} // namespace

QWidget* makePanel(const Scope& scope)
{
    auto* tabs = new LazyTabs;
    for (const devices::PageInfo& page : scope.description().pages) {
        tabs->addPage(page.label, [scope, key = page.key] { return GeneratorTabs(scope).page(key); });
    }
    return tabs;
}

} // namespace widgets::panels::seren
