#include "widgets/panels/overview.h"

#include "devices/core/model.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/text.h"
#include "widgets/controls/tiles.h"

#include <QGridLayout>
#include <QLabel>

#include <algorithm>

namespace widgets::panels {

using namespace devices;

namespace {

constexpr int tilesInRow = 3;
constexpr int partStateWidth = 176;
constexpr std::size_t mostPartLines = 4;

/// Those of exactly this part, or of the device as a whole. A part's `output_on` is left to its badge.
std::vector<SignalId> headlineOf(const Scope& scope)
{
    const DeviceDescription& description = scope.description();
    const Scope whole{scope.context, scope.device};
    const bool undivided = description.parts.size() == 1 && description.parts.front().key.isEmpty();
    const std::vector<SignalId> flags = outputFlags(whole);
    std::vector<SignalId> ids =
        whole.findSignals(QStringList(description.headline.begin(), description.headline.end()));
    std::erase_if(ids, [&](SignalId id) {
        const auto part = undivided ? std::optional<std::size_t>(0) : scope.context.layout().info(id).part;
        return part != scope.part || std::ranges::count(flags, id) > 0;
    });
    return ids;
}

/// A part's name and output, with its control below them or, to save height, beside them. Two badges side by side
/// would push the tiles aside.
QWidget* makePartState(const Scope& scope, QBoxLayout::Direction direction)
{
    const PartId part{scope.device, *scope.part};
    auto* output = new Badge;
    auto* control = new Badge;
    auto* head = new QHBoxLayout;
    head->setSpacing(6);
    if (const PartInfo& info = scope.context.layout().info(part); !info.key.isEmpty()) {
        head->addWidget(makeLabel(info.label, TextRole::Strong));
    }
    head->addWidget(output);
    if (direction == QBoxLayout::TopToBottom) {
        head->addStretch();
    }
    auto* widget = new QWidget;
    widget->setMinimumWidth(direction == QBoxLayout::TopToBottom ? partStateWidth : partStateWidth + 70);
    auto* box = new QBoxLayout(direction, widget);
    box->setContentsMargins({});
    box->setSpacing(4);
    box->addLayout(head);
    box->addWidget(control);
    box->addStretch();
    scope.context.watch(widget, scope.device, outputFlags(scope), [&context = scope.context, part, output, control] {
        output->setState(outputState(context, part));
        control->setState(controlState(context, part));
    });
    return widget;
}

QLayout* makePartTiles(const Scope& scope)
{
    auto* row = new QHBoxLayout;
    row->addWidget(makePartState(scope, QBoxLayout::TopToBottom));
    row->addLayout(makeTiles(scope.context, headlineOf(scope), tilesInRow), 1);
    return row;
}

QWidget* makeSmallDisplay(PanelContext& context, SignalId id)
{
    if (context.layout().info(id).type == ValueType::Flag) {
        return new Lamp(context, id, {});
    }
    return new ValueDisplay(context, id);
}

void showWhileFitted(QWidget* widget, const Scope& part, CardPage& page)
{
    part.context.watch(&page, part.device, outputFlags(part), [widget, &page, part, shown = true]() mutable {
        if (std::exchange(shown, part.isFitted()) != part.isFitted()) {
            widget->setVisible(shown);
            QTimer::singleShot(0, &page, &CardPage::rebalance);
        }
    });
}

/// A lamp and one value for each part that is fitted, for a device with too many for a line each.
QLayout* makePartGrid(const Scope& scope, CardPage& page)
{
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(24);
    grid->setVerticalSpacing(0);
    for (const std::size_t part : scope.parts()) {
        const Scope one = scope.in(part);
        auto* cell = new QWidget(page.widget());
        auto* row = new QHBoxLayout(cell);
        row->setContentsMargins({});
        const QString& label = scope.description().parts[part].label;
        row->addWidget(makeOutputLamp(scope.context, {scope.device, part}, label), 1);
        row->addWidget(makeSmallDisplay(scope.context, headlineOf(one).front()));
        const int place = static_cast<int>(part);
        grid->addWidget(cell, place / 2, place % 2);
        grid->setColumnStretch(place % 2, 1);
        showWhileFitted(cell, one, page);
    }
    return grid;
}

bool suitsGrid(const Scope& scope)
{
    return scope.parts().size() > mostPartLines && std::ranges::all_of(scope.parts(), [&scope](std::size_t part) {
               return headlineOf(scope.in(part)).size() == 1 && !outputFlags(scope.in(part)).empty();
           });
}

/// A line for each part that is fitted.
QLayout* makePartTable(const Scope& scope, CardPage& page)
{
    constexpr int valueWidth = 110;
    auto* table = new QVBoxLayout;
    table->setSpacing(2);
    auto* captions = new QHBoxLayout;
    captions->addStretch();
    for (const SignalId id : headlineOf(scope.in(0))) {
        QLabel* caption = makeLabel(scope.context.layout().info(id).label, TextRole::Caption);
        caption->setFixedWidth(valueWidth);
        caption->setAlignment(Qt::AlignRight);
        captions->addWidget(caption);
    }
    table->addLayout(captions);
    for (const std::size_t part : scope.parts()) {
        auto* line = new QWidget(page.widget());
        auto* row = new QHBoxLayout(line);
        row->setContentsMargins({});
        row->addWidget(makePartState(scope.in(part), QBoxLayout::LeftToRight), 1);
        for (const SignalId id : headlineOf(scope.in(part))) {
            QWidget* value = makeSmallDisplay(scope.context, id);
            value->setFixedWidth(valueWidth);
            row->addWidget(value);
        }
        table->addWidget(line);
        showWhileFitted(line, scope.in(part), page);
    }
    return table;
}

/// Names and values, two to a line.
QLayout* makePairs(PanelContext& context, const std::vector<SignalId>& ids)
{
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(24);
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    int place = 0;
    for (const SignalId id : ids) {
        auto* pair = new QHBoxLayout;
        pair->addWidget(makeLabel(context.layout().info(id).label, TextRole::Muted), 1);
        pair->addWidget(makeSmallDisplay(context, id));
        grid->addLayout(pair, place / 2, place % 2);
        ++place;
    }
    return grid;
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

    const auto addSection = [card](QLayout* section) {
        card->body()->addWidget(makeRule());
        card->body()->addLayout(section);
    };
    if (suitsGrid(scope)) {
        addSection(makePartGrid(scope, *this));
    } else if (scope.parts().size() > 2) {
        addSection(makePartTable(scope, *this));
    } else {
        for (const std::size_t part : scope.parts()) {
            addSection(makePartTiles(scope.in(part)));
        }
    }
    if (const std::vector<SignalId> own = headlineOf(scope); !own.empty()) {
        addSection(makePairs(scope.context, own));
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
