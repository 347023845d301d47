#include "widgets/panels/truplasma/panel.h"

#include "widgets/controls/bar_chart.h"
#include "widgets/controls/signal_form.h"
#include "widgets/controls/tiles.h"
#include "widgets/panels/truplasma/blink_note.h"
#include "widgets/panels/truplasma/operation_page.h"
#include "widgets/panels/truplasma/waveform_view.h"

#include <QBoxLayout>
#include <QCoreApplication>

namespace widgets::panels::truplasma {
namespace {

struct TabText {
    Q_DECLARE_TR_FUNCTIONS(widgets::panels::TruPlasma)
};

void addArcChart(const Scope& scope, CardPage& page)
{
    const std::vector<std::pair<QString, QString>> criteria{
        {"arcs_imax", TabText::tr("Imax")}, {"arcs_uxi", TabText::tr("UxI")},     {"arcs_du", TabText::tr("dU")},
        {"arcs_usag", TabText::tr("Usag")}, {"arcs_burst", TabText::tr("Burst")},
    };
    QStringList keys;
    QStringList labels;
    for (const auto& [key, label] : criteria) {
        if (scope.in(scope.parts().front()).findSignal(key)) {
            keys << key;
            labels << label;
        }
    }
    if (keys.isEmpty()) {
        return;
    }
    std::vector<BarChart::Series> series;
    for (const std::size_t part : scope.parts()) {
        series.push_back({scope.description().parts[part].label, scope.in(part).findSignals(keys)});
    }
    auto* card = new Card(TabText::tr("Arcs by criterion"));
    card->body()->addWidget(new BarChart(scope.context, labels, series), 1);
    page.addCard(card);
}

/// Quantities that are only read get large digits and bars.
QWidget* makeMeasurementPage(const Scope& scope)
{
    auto* page = new CardPage(480);
    for (const devices::GroupInfo& group : scope.description().groups) {
        const std::vector<devices::SignalId> ids = signalsOfGroup(scope, group.key);
        if (group.page != u"measurements" || ids.empty()) {
            continue;
        }
        const bool quantities = std::ranges::all_of(ids, [&scope](devices::SignalId id) {
            const devices::SignalInfo& info = scope.context.layout().info(id);
            return info.access == devices::Access::ReadOnly && !info.unit.isEmpty() && !info.part;
        });
        Card* card = quantities ? new Card(group.label) : makeFormCard(scope.context, group.label, ids);
        if (quantities) {
            card->body()->addLayout(makeTiles(scope.context, ids, 2));
            card->body()->addStretch();
        }
        page->addCard(card);
    }
    return page;
}

QWidget* makeTab(const Scope& scope, const QString& key)
{
    if (key == u"operation") {
        return makeOperationPage(scope);
    }
    if (key == u"measurements") {
        return makeMeasurementPage(scope);
    }
    CardPage* page = makeFormPage(scope, key, [&scope](const devices::GroupInfo& group, Card& card) {
        if (group.key == u"blink" && scope.description().parts.size() == 2) {
            card.body()->addWidget(new BlinkNote(scope));
        }
    });
    if (key == u"arc_management") {
        addArcChart(scope, *page);
    } else if (key == u"configuration") {
        page->addCard(makeWaveformCard(scope));
    }
    return page;
}

} // namespace

QWidget* makePanel(const Scope& scope)
{
    auto* tabs = new LazyTabs;
    for (const devices::PageInfo& page : scope.description().pages) {
        tabs->addPage(page.label, [scope, key = page.key] { return makeTab(scope, key); });
    }
    return tabs;
}

} // namespace widgets::panels::truplasma
