#include "widgets/controls/meter.h"

#include "widgets/controls/editors.h"
#include "widgets/controls/indicators.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QLabel>

namespace widgets {
namespace {

constexpr int setpointWidth = 124;
constexpr int meterGap = 16;
constexpr int meterUnitWidth = 24;

} // namespace

Meter::Meter(PanelContext& context, const Setup& setup)
{
    auto* row = new QHBoxLayout;
    row->setSpacing(meterGap);
    QLabel* name = makeLabel(context.layout().info(setup.actual).label, TextRole::Strong);
    name->setMinimumWidth(58);
    row->addWidget(name);
    if (setup.annotation != nullptr) {
        row->addWidget(setup.annotation);
    }
    row->addStretch();
    auto* value = new ValueDisplay(context, setup.actual, ValueDisplay::Size::Large);
    value->setUnitWidth(meterUnitWidth);
    row->addWidget(value);
    if (setup.setpoint) {
        QWidget* control = makeControl(context, *setup.setpoint);
        control->setFixedWidth(setpointWidth);
        if (auto* field = control->findChild<NumberField*>()) {
            field->setProperty("role", "large");
        }
        row->addWidget(control);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(row);
    column->addWidget(new BarGraph(context, setup.actual, setup.setpoint));
}

QWidget* Meter::makeCaptions()
{
    auto* captions = new QWidget;
    auto* row = new QHBoxLayout(captions);
    row->setContentsMargins({});
    row->setSpacing(meterGap + meterUnitWidth + 9);
    row->addStretch();
    row->addWidget(makeLabel(tr("Actual"), TextRole::Caption));
    QLabel* setpoint = makeLabel(tr("Set point"), TextRole::Caption);
    setpoint->setFixedWidth(setpointWidth);
    setpoint->setAlignment(Qt::AlignRight);
    row->addWidget(setpoint);
    return captions;
}

} // namespace widgets
