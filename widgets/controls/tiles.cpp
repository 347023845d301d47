#include "widgets/controls/tiles.h"

#include "widgets/controls/indicators.h"
#include "widgets/controls/text.h"

#include <QGridLayout>
#include <QLabel>

namespace widgets {

QLayout* makeTiles(PanelContext& context, const std::vector<devices::SignalId>& ids, int columns)
{
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(18);
    grid->setVerticalSpacing(10);
    for (int column = 0; column < columns; ++column) {
        grid->setColumnStretch(column, 1);
    }
    int place = 0;
    for (const devices::SignalId id : ids) {
        const devices::SignalInfo& info = context.layout().info(id);
        const bool numeric = info.choices.empty() && info.type != devices::ValueType::Text;
        auto* tile = new QVBoxLayout;
        tile->setSpacing(0);
        QLabel* name = makeLabel(info.label, TextRole::Caption);
        name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        tile->addWidget(name);
        if (info.type == devices::ValueType::Flag) {
            tile->addWidget(new Lamp(context, id, {}), 0, Qt::AlignLeft);
        } else {
            auto* value = new ValueDisplay(
                context, id, numeric ? ValueDisplay::Size::Medium : ValueDisplay::Size::Normal, Qt::LeftEdge);
            value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

            tile->addWidget(value);
        }
        if (numeric && info.range) {
            tile->addWidget(new BarGraph(context, id, Scope{context, id.device}.findSignal(info.key + "_setpoint")));
        }
        tile->addStretch();
        grid->addLayout(tile, place / columns, place % columns);
        ++place;
    }
    return grid;
}

} // namespace widgets
