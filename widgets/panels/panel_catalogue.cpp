#include "widgets/panels/panel_catalogue.h"

#include "devices/core/model.h"
#include "widgets/panels/coolvac/panel.h"
#include "widgets/panels/generic_panel.h"
#include "widgets/panels/iseg/panel.h"
#include "widgets/panels/seren/panel.h"
#include "widgets/panels/thyrop/panel.h"
#include "widgets/panels/truplasma/panel.h"

namespace widgets::panels {

QWidget* makePanel(const Scope& scope)
{
    static const std::map<QString, QWidget* (*)(const Scope&)> panels{
        {"truplasma-bipolar-4000", truplasma::makePanel},
        {"seren-rf", seren::makePanel},
        {"thyro-p", thyrop::makePanel},
        {"iseg-ehq", iseg::makePanel},
        {"coolvac", coolvac::makePanel},
    };
    const devices::DeviceModel* model = scope.context.layout().devices[scope.device].config.model;
    const auto panel = model != nullptr ? panels.find(model->key()) : panels.end();
    return panel != panels.end() ? panel->second(scope) : makeGenericPanel(scope);
}

} // namespace widgets::panels
