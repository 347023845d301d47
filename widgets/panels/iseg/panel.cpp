#include "widgets/panels/iseg/panel.h"

#include "widgets/controls/bar_chart.h"
#include "widgets/controls/cards.h"
#include "widgets/controls/editors.h"
#include "widgets/controls/signal_form.h"
#include "widgets/controls/text.h"
#include "widgets/panels/generic_panel.h"
#include "widgets/panels/iseg/channel_actions.h"

#include <QBoxLayout>
#include <QLabel>

namespace widgets::panels::iseg {
namespace {

struct EhqText {
    Q_DECLARE_TR_FUNCTIONS(widgets::panels::Iseg)
};

/// The chart is made anew when the module tells its channels, and when the largest current calls for another unit.
Card* makeChannelChart(const Scope& scope, const QString& key)
{
    struct Shown {
        std::vector<std::size_t> parts;
        QString unit;
        QWidget* chart = nullptr;
    };
    auto* card = new Card;
    QLabel* title = makeLabel({}, TextRole::Strong);
    title->setObjectName(key + ":title");
    card->body()->addWidget(title);
    std::map<std::size_t, devices::SignalId> ids;
    std::vector<devices::SignalId> watched;
    for (const std::size_t part : scope.parts()) {
        watched.push_back(ids[part] = scope.in(part).findSignal(key).value());
    }
    scope.context.watch(card, scope.device, watched, [=, shown = std::make_shared<Shown>()] {
        const std::vector<std::size_t> parts = fittedChannels(scope);
        double largest = 0;
        QStringList names;
        BarChart::Series series;
        for (const std::size_t part : parts) {
            names << QString::number(part);
            series.ids.push_back(ids.at(part));
            largest = std::max(largest, scope.context.station().reading(ids.at(part)).number().value_or(0));
        }
        // The scale's least step is 1, so a unit is taken only from 4 of it on.
        const CurrentUnit unit = key == u"current" ? CurrentUnit::of(largest / 4) : CurrentUnit{"V"};
        if (shown->chart == nullptr || parts != shown->parts || unit.symbol != shown->unit) {
            delete shown->chart;
            series.factor = unit.factor;
            *shown = {parts, unit.symbol, new BarChart(scope.context, names, {series})};
            shown->chart->setObjectName(key + ":chart");
            card->body()->addWidget(shown->chart, 1);
            shown->chart->show();
            title->setText(
                EhqText::tr("%1 in %2").arg(scope.context.layout().info(watched.front()).label, unit.symbol));
        }
    });
    return card;
}

QWidget* makeChannelsPage(const Scope& scope)
{
    auto* table = new ChannelTable(scope);
    table->setMinimumSize(700, 200);
    auto* channels = new Card;
    channels->body()->addWidget(new ChannelActions(scope, *table));
    channels->body()->addWidget(table, 1);
    auto* charts = new QVBoxLayout;
    for (const char* key : {"voltage", "current"}) {
        Card* chart = makeChannelChart(scope, key);
        chart->setMinimumWidth(300);
        charts->addWidget(chart, 1);
    }
    auto* content = new QWidget;
    auto* row = new QHBoxLayout(content);
    row->setContentsMargins(0, 12, 0, 0);
    row->setSpacing(12);
    row->addWidget(channels, 2);
    row->addLayout(charts, 1);
    auto* page = new QScrollArea;
    page->setFrameShape(QFrame::NoFrame);
    page->setFocusPolicy(Qt::NoFocus);
    page->setWidgetResizable(true);
    page->setWidget(content);
    return page;
}

QWidget* makeDetailsPage(const Scope& scope)
{
    auto* tabs = new LazyTabs;
    std::vector<devices::SignalId> watched;
    for (const std::size_t part : scope.parts()) {
        tabs->addPage(QString::number(part), [channel = scope.in(part)] { return makeFormPage(channel, "channels"); });
        watched.push_back(scope.in(part).findSignal("nominal_voltage").value());
    }
    scope.context.watch(tabs, scope.device, watched, [scope, tabs] {
        const std::vector<std::size_t> fitted = fittedChannels(scope);
        int tab = 0;
        for (const std::size_t part : scope.parts()) {
            tabs->setTabVisible(tab++, std::ranges::count(fitted, part) > 0);
        }
    });
    return tabs;
}

QWidget* makeModulePage(const Scope& scope, const QString& key)
{
    CardPage* page = makeFormPage(scope, key);
    std::vector<devices::CommandId> commands = actionsOf({scope.context, scope.device});
    std::erase_if(commands, [&](devices::CommandId id) {
        const QString& name = scope.context.layout().info(id).key;
        return (name.startsWith(u"nmt_") || name == u"log_on") != (key == u"bus");
    });
    page->addCard(makeCommandCard(scope.context, EhqText::tr("Commands"), commands));
    return page;
}

} // namespace

QWidget* makePanel(const Scope& scope)
{
    auto* tabs = new LazyTabs;
    for (const devices::PageInfo& page : scope.description().pages) {
        if (page.key == u"channels") {
            tabs->addPage(page.label, [scope] { return makeChannelsPage(scope); });
            tabs->addPage(EhqText::tr("Channel details"), [scope] { return makeDetailsPage(scope); });
        } else {
            tabs->addPage(page.label, [scope, key = page.key] { return makeModulePage(scope, key); });
        }
    }
    return tabs;
}

} // namespace widgets::panels::iseg
