#include "widgets/controls/panel_unit.h"

#include "devices/core/units.h"

#include <algorithm>
#include <cmath>

namespace widgets {
namespace {

double converted(double value, const QString& from, const QString& to)
{
    return from == to ? value : devices::convertUnit(value, from, to).value();
}

} // namespace

PanelUnit::PanelUnit(const devices::SignalInfo& signal) : m_signalUnit(signal.unit), m_info(signal)
{
    if (signal.panelUnit.isEmpty()) {
        return;
    }
    m_info.unit = signal.panelUnit;
    m_info.decimals = std::max(0, signal.decimals - static_cast<int>(std::lround(std::log10(toPanel(1)))));
    if (signal.range) {
        m_info.range = devices::Range{toPanel(signal.range->min), toPanel(signal.range->max)};
    }
}

double PanelUnit::toPanel(double value) const
{
    return converted(value, m_signalUnit, m_info.unit);
}

double PanelUnit::toSignal(double value) const
{
    return converted(value, m_info.unit, m_signalUnit);
}

} // namespace widgets
