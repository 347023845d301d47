#include "widgets/panels/generic_panel.h"

#include "widgets/controls/control_bar.h"
#include "widgets/controls/signal_form.h"

#include <QCoreApplication>
#include <QGridLayout>

#include <algorithm>

namespace widgets::panels {

using namespace devices;

namespace {

struct GenericText {
    Q_DECLARE_TR_FUNCTIONS(widgets::panels::GenericPanel)
};

void addCommandButtons(PanelContext& context, Card& card, const std::vector<CommandId>& commands)
{
    auto* grid = new QGridLayout;
    grid->setSpacing(8);
    int place = 0;
    for (const CommandId command : commands) {
        grid->addWidget(new CommandButton(context, command), place / 2, place % 2);
        ++place;
    }
    card.body()->addLayout(grid);
    card.body()->addStretch();
}

void addControlCards(const Scope& scope, CardPage& page)
{
    for (const std::size_t part : scope.parts()) {
        auto* card = new Card;
        card->body()->addWidget(new ControlBar(scope.context, {scope.device, part}));
        addCommandButtons(scope.context, *card, actionsOf(scope.in(part)));
        page.addCard(card);
    }
    if (const auto commands = actionsOf({scope.context, scope.device}); !commands.empty()) {
        page.addCard(makeCommandCard(scope.context, GenericText::tr("Commands"), commands));
    }
}

std::vector<SignalId> signalsOnNoPage(const Scope& scope)
{
    const DeviceDescription& description = scope.description();
    std::set<QString> strayGroups;
    for (const SignalInfo& info : description.signalTable) {
        const auto group = std::ranges::find(description.groups, info.group, &GroupInfo::key);
        if (group == description.groups.end() ||
            std::ranges::count(description.pages, group->page, &PageInfo::key) == 0) {
            strayGroups.insert(info.group);
        }
    }
    std::vector<SignalId> ids;
    for (const QString& group : strayGroups) {
        std::ranges::copy(signalsOfGroup(scope, group), std::back_inserter(ids));
    }
    return ids;
}

} // namespace

std::vector<CommandId> actionsOf(const Scope& scope)
{
    std::vector<CommandId> ids;
    const std::vector<CommandInfo>& commands = scope.description().commands;
    for (std::size_t index = 0; index < commands.size(); ++index) {
        if (commands[index].kind == CommandKind::Action && commands[index].part == scope.part) {
            ids.push_back({scope.device, index});
        }
    }
    return ids;
}

Card* makeCommandCard(PanelContext& context, const QString& title, const std::vector<CommandId>& commands)
{
    auto* card = new Card(title);
    addCommandButtons(context, *card, commands);
    return card;
}

QWidget* makeGenericPanel(const Scope& scope)
{
    auto* tabs = new LazyTabs;
    if (scope.parts().size() > 2) {
        for (const std::size_t part : scope.parts()) {
            tabs->addPage(scope.description().parts[part].label,
                          [scope, part] { return makeGenericPanel(scope.in(part)); });
        }
        return tabs;
    }
    const auto addPage = [tabs, scope](const QString& label, const std::function<void(CardPage&)>& fill) {
        tabs->addPage(label, [scope, fill, first = tabs->count() == 0] {
            auto* page = new CardPage;
            if (first) {
                addControlCards(scope, *page);
            }
            fill(*page);
            return page;
        });
    };
    for (const PageInfo& page : scope.description().pages) {
        addPage(page.label, [scope, key = page.key](CardPage& cards) { addFormCards(cards, scope, key); });
    }
    if (const auto ids = signalsOnNoPage(scope); !ids.empty() || tabs->count() == 0) {
        const QString label = GenericText::tr("Signals");
        addPage(label,
                [scope, label, ids](CardPage& cards) { cards.addCard(makeFormCard(scope.context, label, ids)); });
    }
    return tabs;
}

} // namespace widgets::panels
