#pragma once

#include "widgets/controls/cards.h"
#include "widgets/controls/panel_context.h"

namespace widgets::panels {

/// A card for each device, with its state and the headline signals of its description.
class Overview : public CardPage {
    Q_OBJECT
public:
    explicit Overview(PanelContext& context);

signals:
    void deviceChosen(std::size_t device);

private:
    QWidget* makeDeviceCard(const Scope& scope);
};

/// The model, and where it is connected: "TruPlasma Bipolar 4000 · psu · address 1".
QString describeConnection(const devices::StationLayout& layout, std::size_t device);

} // namespace widgets::panels
