#pragma once

#include "widgets/controls/panel_context.h"

#include <QWidget>

namespace widgets {

/// One process value in large digits beside its set point, above a bar graph.
class Meter : public QWidget {
    Q_OBJECT
public:
    struct Setup {
        devices::SignalId actual;
        std::optional<devices::SignalId> setpoint;
        /// Stands under the name; usually the Lamp that says this quantity is being regulated.
        QWidget* annotation = nullptr;
    };

    Meter(PanelContext& context, const Setup& setup);

    /// The captions "Actual" and "Set point", to stand above a stack of meters.
    static QWidget* makeCaptions();
};

} // namespace widgets
