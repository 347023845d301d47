#include "devices/truplasma/profibus/overheard_output.h"

#include "devices/truplasma/output_state.h"
#include "devices/truplasma/profibus/modules.h"
#include "devices/truplasma/wire.h"

#include <cmath>

namespace devices::truplasma::profibus {
namespace {

/// A master may read the actual values and the status in turns, through its parameter module.
constexpr Duration readingLife = 5s;

} // namespace

OverheardOutput::OverheardOutput(DriverHost& host, std::size_t part, BusValues& values, ErrorList& errors)
    : m_host(host), m_part(part), m_values(values), m_errors(errors)
{
}

void OverheardOutput::forget()
{
    m_since.reset();
    m_order.reset();
    m_heard.clear();
}

void OverheardOutput::overhear(const std::vector<Task>& readings)
{
    if (!m_since) {
        m_since = m_host.now();
        m_values.assumeScales();
        if (const auto order = m_host.device().config.options.find<QString>(floatOrderKey)) {
            m_order = *order == u"abcd" ? QSysInfo::BigEndian : QSysInfo::LittleEndian;
        }
    }
    // Only in module 20, whose three bytes follow each other, is the toggle bit seen often enough to be judged.
    const auto flags =
        std::ranges::find(readings.rbegin(), readings.rend(), acknowledgeParameters[0], &Task::parameter);
    const bool cyclic = flags != readings.rend() && flags != readings.rbegin() &&
                        std::prev(flags)->parameter == acknowledgeParameters[1];
    if (cyclic && !m_values.isAlive(((wire::wordAt(flags->value, 0) >> toggleBit) & 1U) != 0)) {
        return;
    }
    for (const Task& reading : readings) {
        consume(reading);
    }
    report();
}

void OverheardOutput::consume(const Task& reading)
{
    const Parameter parameter = reading.parameter;
    const bool isFloat = reading.value.size() == 4;
    // As an integer, a nominal value is only its scale.
    if (parameter.writes() || (!isFloat && std::ranges::count(nominalParameters, parameter) > 0)) {
        return;
    }
    if (reading.failed) {
        m_values.observe(parameter, std::unexpected(Quality::Refused));
        return;
    }
    if (parameter == nominalParameters[Voltage]) {
        m_order = orderOf(reading.value);
    }
    const auto value = valueOf(reading);
    m_heard[parameter] = {value.value_or(reading.value.count('\0') == reading.value.size() ? 0 : NAN), m_host.now()};
    if (!value) {
        m_values.withhold(parameter, value.error());
    } else if (!std::isfinite(*value)) {
        m_values.observe(parameter, std::unexpected(Quality::Invalid));
    } else if (parameter == errorCode) {
        m_errors.note(*value);
    } else {
        m_values.observe(parameter, *value);
    }
}

std::expected<double, QString> OverheardOutput::valueOf(const Task& reading) const
{
    if (reading.value.size() == 4) {
        if (!m_order) {
            return std::unexpected(
                tr("The byte order of the unit's floats is not known. Give float_order in the station file."));
        }
        return floatFrom(reading.value, *m_order);
    }
    const auto unit = integerUnitOf(reading.parameter);
    const auto* quantity = std::get_if<Quantity>(&unit);
    const std::optional<double> step = quantity != nullptr ? m_values.stepOf(*quantity) : std::get<double>(unit);
    if (!step) {
        return std::unexpected(tr("The other master has not read the scale of this value. Give %1 in the station file.")
                                   .arg(scaleKeys[std::get<Quantity>(unit)]));
    }
    return static_cast<float>(wire::wordAt(reading.value, 0) * *step);
}

std::optional<double> OverheardOutput::recent(Parameter parameter)
{
    const auto heard = m_heard.find(parameter);
    if (m_host.now() - (heard != m_heard.end() ? heard->second.at : *m_since) > readingLife) {
        m_values.withhold(parameter, tr("The other master does not read this value."));
        return std::nullopt;
    }
    return heard != m_heard.end() ? std::optional(heard->second.value) : std::nullopt;
}

void OverheardOutput::report()
{
    InputImage flags;
    std::array<bool, 3> heard{};
    for (std::size_t byte = 0; byte < heard.size(); ++byte) {
        const double bits = recent(acknowledgeParameters[byte]).value_or(NAN);
        heard[byte] = Range{0, 0xFF}.contains(bits);
        flags.acknowledge |= heard[byte] ? static_cast<unsigned>(bits) << 8 * byte : 0;
    }
    Status status = flags.status();
    for (const Quantity quantity : {Voltage, Current, Power}) {
        status.actual[quantity] = static_cast<float>(recent(actualParameters[quantity]).value_or(0));
    }
    const OutputState state = outputStateOf(status);
    const OutputState measured = state == OutputState::Falling ? OutputState::On : OutputState::Unknown;
    m_host.reportOutput(m_part, heard[0] ? state : measured);
    if (heard[1]) {
        m_errors.update(status, ErrorList::Reach::Overhear);
    }
}

} // namespace devices::truplasma::profibus
