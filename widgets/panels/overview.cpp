#include "widgets/panels/overview.h"

#include "devices/core/model.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/text.h"

#include <QGridLayout>
#include <QLabel>

#include <algorithm>

namespace widgets::panels {

using namespace devices;

namespace {

constexpr int tilesInRow = 3;

/// Those of exactly this part, or of the device as a whole. A part's `output_on` is left to its badge.
std::vector<SignalId> headlineOf(const Scope& scope)
{
    std::vector<SignalId> ids = Scope{scope.context, scope.device}.findSignals(
        QStringList(scope.description().headline.begin(), scope.description().headline.end()));
    const std::vector<SignalId> flags = outputFlags({scope.context, scope.device});
    std::erase_if(ids, [&](SignalId id) {
        return scope.context.layout().info(id).part != scope.part || std::ranges::count(flags, id) > 0;
    });
    return ids;
}

QLayout* makeTiles(PanelContext& context, const std::vector<SignalId>& ids)
{
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(20);
    grid->setVerticalSpacing(8);
    for (int column = 0; column < tilesInRow; ++column) {
        grid->setColumnStretch(column, 1);
    }
    int place = 0;
    for (const SignalId id : ids) {
        const SignalInfo& info = context.layout().info(id);
        auto* tile = new QVBoxLayout;
        tile->setSpacing(0);
        tile->addWidget(makeLabel(info.label, TextRole::Caption), 0, Qt::AlignRight);
        if (info.type == ValueType::Flag) {
            tile->addWidget(new Lamp(context, id, {}));
        } else {
            tile->addWidget(new ValueDisplay(context, id, ValueDisplay::Size::Medium));
        }
        if (info.range && info.choices.empty()) {
            const auto setpoint = Scope{context, id.device}.findSignal(info.key + "_setpoint");
            tile->addWidget(new BarGraph(context, id, setpoint));
        }
        tile->addStretch();
        grid->addLayout(tile, place / tilesInRow, place % tilesInRow);
        ++place;
    }
    return grid;
}

QWidget* makePartRow(const Scope& scope)
{
    const PartId part{scope.device, *scope.part};
    auto* output = new Badge;
    auto* control = new Badge;
    auto* badges = new QVBoxLayout;
    badges->setSpacing(4);
    if (const PartInfo& info = scope.context.layout().info(part); !info.key.isEmpty()) {
        badges->addWidget(makeLabel(info.label, TextRole::Strong));
    }
    badges->addWidget(output);
    badges->addWidget(control);
    badges->addStretch();
    badges->addStrut(124);

    auto* widget = new QWidget;
    auto* row = new QHBoxLayout(widget);
    row->setContentsMargins(0, 4, 0, 4);
    row->addLayout(badges);
    row->addLayout(makeTiles(scope.context, headlineOf(scope)), 1);
    scope.context.watch(widget, scope.device, outputFlags(scope), [&context = scope.context, part, output, control] {
        output->setState(outputState(context, part));
        control->setState(controlState(context, part));
    });
    return widget;
}

} // namespace

Overview::Overview(PanelContext& context) : CardPage(500)
{
    for (std::size_t device = 0; device < context.layout().devices.size(); ++device) {
        addCard(makeDeviceCard({context, device}));
    }
}

QWidget* Overview::makeDeviceCard(const Scope& scope)
{
    const StationLayout& layout = scope.context.layout();
    auto* card = new Card;
    auto* names = new QVBoxLayout;
    names->setSpacing(1);
    names->addWidget(makeParagraph(titleOf(layout.devices[scope.device]), TextRole::Heading));
    names->addWidget(makeParagraph(describeConnection(layout, scope.device), TextRole::Caption));
    auto* state = new Badge;
    QPushButton* open = makeButton(tr("Open"));
    open->setObjectName(layout.devices[scope.device].config.name + ":open");
    connect(open, &QPushButton::clicked, this, [this, device = scope.device] { emit deviceChosen(device); });
    card->header()->addLayout(names, 1);
    card->header()->addWidget(state);
    card->header()->addWidget(open);
    scope.context.watch(card, scope.device, outputFlags(scope),
                        [scope, state] { state->setState(deviceState(scope.context, scope.device)); });

    for (const std::size_t part : scope.parts()) {
        card->body()->addWidget(makeRule());
        card->body()->addWidget(makePartRow(scope.in(part)));
    }
    if (const std::vector<SignalId> own = headlineOf(scope); !own.empty()) {
        card->body()->addWidget(makeRule());
        card->body()->addLayout(makeTiles(scope.context, own));
    }
    card->body()->addStretch();
    return card;
}

QString describeConnection(const StationLayout& layout, std::size_t device)
{
    const DeviceConfig& config = layout.devices[device].config;
    QStringList words;
    if (config.model != nullptr) {
        words << config.model->label();
    }
    words << Overview::tr("link %1").arg(layout.links[config.link].name)
          << Overview::tr("address %1").arg(config.address);
    return words.join(QStringLiteral(" \u00b7 "));
}

} // namespace widgets::panels
