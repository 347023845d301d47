#include "devices/truplasma/profibus/bus_values.h"

#include "devices/truplasma/profibus/modules.h"

namespace devices::truplasma::profibus {
namespace {

constexpr Duration frozenAfter = 3s;

/// Every signal but the error code is a field of some parameter.
std::optional<ParameterField> fieldOf(const Row& row)
{
    if (const auto* bit = std::get_if<AcknowledgeBit>(&row.source)) {
        return ParameterField{acknowledgeParameters.at(bit->position / 8), bit->position % 8};
    }
    if (const auto* actual = std::get_if<ActualValue>(&row.source)) {
        return ParameterField{actualParameters[actual->quantity]};
    }
    const auto* field = std::get_if<ParameterField>(&row.source);
    return field != nullptr ? std::optional(*field) : std::nullopt;
}

} // namespace

BusValues::BusValues(DriverHost& host, const std::vector<Row>& rows, SeriesCheck& series, std::size_t part)
    : m_host(host), m_rows(rows), m_series(series), m_part(part)
{
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (rows[index].info.part.value_or(0) != part) {
            continue;
        }
        m_indexes.push_back(index);
        if (const auto field = fieldOf(rows[index])) {
            m_holders[field->parameter].push_back(index);
        }
    }
}

std::optional<double> BusValues::known(Parameter parameter) const
{
    const auto found = m_known.find(parameter);
    return found != m_known.end() ? std::optional(found->second) : std::nullopt;
}

/// From the unit's own nominal value, so that a wrong variant in the station file cannot scale a set point.
std::optional<double> BusValues::stepOf(Quantity quantity) const
{
    const double nominal = known(nominalParameters[quantity]).value_or(0);
    const double scale = known(scaleParameters[quantity]).value_or(0);
    return nominal > 0 && Range{1, 0xFFFF}.contains(scale) ? std::optional(nominal / scale) : std::nullopt;
}

void BusValues::observe(Parameter parameter, const Value& value)
{
    if (value) {
        m_known[parameter] = *value;
    }
    const auto holders = m_holders.find(parameter);
    if (holders == m_holders.end()) {
        return;
    }
    for (const std::size_t index : holders->second) {
        const Row& row = m_rows[index];
        if (!value || isUnfitted(row.info, *value)) {
            m_host.publishBad(index, value ? Quality::NotFitted : value.error());
            continue;
        }
        if (row.info.access == Access::ReadOnly) {
            m_host.setUnavailable(index, {});
        }
        m_series.publish(index, fieldOf(row)->valueIn(*value));
    }
}

void BusValues::withhold(Parameter parameter, const QString& reason)
{
    for (const std::size_t index : m_holders[parameter]) {
        if (m_rows[index].info.access == Access::ReadOnly) { // A setting may become writable before it is read.
            m_host.setUnavailable(index, reason);
        }
        m_host.publishBad(index, Quality::NotReadable);
    }
}

void BusValues::withholdAll(const QString& reason)
{
    for (const auto& [parameter, holders] : m_holders) {
        withhold(parameter, reason);
    }
}

/// A gateway that has lost the unit may go on showing its last image.
bool BusValues::isAlive(bool toggle)
{
    const QString key = m_host.device().description.keyIn(m_part, u"frozen");
    if (std::exchange(m_toggle, toggle) != toggle) {
        m_toggledAt = m_host.now();
        m_host.clearAlarm(key);
    }
    if (m_host.now() - m_toggledAt < frozenAfter) {
        return true;
    }
    m_host.raiseAlarm(
        key, m_part, Severity::Alarm, tr("Its data have stopped changing"),
        tr("The toggle bit stands still. Check that the unit is on, and that a gateway still reaches it."));
    for (const std::size_t index : m_indexes) {
        m_host.publishBad(index, Quality::Invalid);
    }
    m_host.reportOutput(m_part, OutputState::Unknown);
    return false;
}

void BusValues::forget()
{
    m_known.clear();
    m_toggle.reset();
}

void BusValues::assumeScales()
{
    const DeviceConfig& device = m_host.device().config;
    const OutputLimits rated = ratingOf(device).nominal;
    for (const Quantity quantity : {Voltage, Current, Power}) {
        if (const auto scale = device.options.find<std::int64_t>(scaleKeys[quantity])) {
            m_known[scaleParameters[quantity]] = static_cast<double>(*scale);
            m_known[nominalParameters[quantity]] = std::array{nominalVoltage, rated.current, rated.power}[quantity];
        }
    }
}

} // namespace devices::truplasma::profibus
