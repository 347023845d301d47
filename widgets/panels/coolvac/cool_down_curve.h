#pragma once

#include "widgets/controls/panel_context.h"

#include <QWidget>

namespace widgets::panels::coolvac {

/// T1 and T2 on a logarithmic scale, from the live samples since the pump last began to cool down or regenerate.
class CoolDownCurve : public QWidget {
    Q_OBJECT
public:
    struct Point {
        devices::MonoTime time;       ///< Of its arrival, since the time of day can jump.
        std::optional<double> kelvin; ///< None opens a gap.
    };

    explicit CoolDownCurve(const Scope& pump);

    const std::vector<Point>& points(std::size_t stage) const { return m_stages.at(stage); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void takeIn(const devices::Batch& batch);
    void add(std::vector<Point>& points, const Point& point);

    const devices::Clock& m_clock;
    std::vector<devices::SignalId> m_ids; ///< T1, T2 and the state.
    std::array<std::vector<Point>, 2> m_stages;
    std::optional<double> m_state;
    devices::Duration m_spacing{};
};

} // namespace widgets::panels::coolvac
