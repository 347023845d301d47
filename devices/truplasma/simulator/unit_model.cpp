#include "devices/truplasma/simulator/unit_model.h"

#include "devices/truplasma/blink.h"

#include <cmath>

namespace devices::truplasma {
namespace {

constexpr Duration modelStep = 20ms;
constexpr double thermalLag = 40; // s
constexpr double coolantTemperature = 24;
/// Kelvin for each kW of output, by UnitModel::Sensor.
constexpr std::array<double, 6> heating{1.4, 0.4, 0.7, 0.5, 0.02, 0.25};

constexpr int overTemperatureAlarm = 61607;
constexpr int mainsSagAlarm = 61609;
constexpr int temperatureWarning = 61657;
constexpr int lowFlowWarning = 61658;

QString outputFault(std::size_t output, const char* name)
{
    return QStringLiteral("out%1.%2").arg(output + 1).arg(name);
}

} // namespace

UnitModel::UnitModel(const Rating& rating, unsigned seed, unsigned connected, const simulation::FaultTarget& faults)
    : m_faults(faults), m_connected(connected), m_random(seed), m_surroundings(rating.outputs)
{
    for (unsigned output = 0; output < rating.outputs; ++output) {
        outputs.emplace_back(rating, seed + output + 1);
    }
}

std::vector<UnitModel::Operator> UnitModel::operators() const
{
    std::vector<Operator> all{
        {"front_panel", interfaces::display, tr("Output %1 is run from the front panel")},
        {"analog_input", interfaces::analog, tr("Output %1 is run from the analog connector")},
    };
    if (m_connected == interfaces::profibus) {
        all.push_back({"serial_port", interfaces::rs232, tr("Output %1 is run over a serial port")});
    } else {
        all.push_back({"other_port", m_connected == interfaces::rs485 ? interfaces::rs232 : interfaces::rs485,
                       tr("Output %1 is run over the other serial port")});
        all.push_back({"profibus_master", interfaces::profibus, tr("Output %1 is run over PROFIBUS")});
    }
    return all;
}

std::vector<simulation::Fault> UnitModel::faults() const
{
    std::vector<simulation::Fault> all{
        {"interlock_open", tr("The interlock is open")},
        {"low_water_flow", tr("Too little cooling water flows")},
        {"mains_sag", tr("The mains voltage sags")},
        {"unfitted_sensor", tr("A temperature sensor is not fitted")},
        {"keeps_control", tr("A release does not hand control back")},
    };
    for (std::size_t output = 0; output < outputs.size(); ++output) {
        const std::size_t number = output + 1;
        all.push_back({outputFault(output, "arcing"), tr("Output %1 arcs heavily").arg(number)});
        all.push_back({outputFault(output, "short_circuit"), tr("Output %1 is short-circuited").arg(number)});
        all.push_back({outputFault(output, "no_load"), tr("Output %1 has no load").arg(number)});
        all.push_back(
            {outputFault(output, "stays_charged"), tr("Output %1 keeps its voltage when it is off").arg(number)});
        for (const Operator& other : operators()) {
            all.push_back({outputFault(output, other.fault), other.label.arg(number)});
        }
    }
    return all;
}

void UnitModel::faultChanged(const QString& key, bool active)
{
    m_lowFlow = m_faults.hasFault("low_water_flow");
    m_mainsSag = m_faults.hasFault("mains_sag");
    for (std::size_t index = 0; index < outputs.size(); ++index) {
        m_surroundings[index] = {.interlockOpen = m_faults.hasFault("interlock_open"),
                                 .shortCircuit = m_faults.hasFault(outputFault(index, "short_circuit")),
                                 .noLoad = m_faults.hasFault(outputFault(index, "no_load")),
                                 .heavyArcing = m_faults.hasFault(outputFault(index, "arcing")),
                                 .staysCharged = m_faults.hasFault(outputFault(index, "stays_charged")),
                                 .keepsControl = m_faults.hasFault("keeps_control")};
        OutputModel& output = outputs[index];
        for (const Operator& other : operators()) {
            if (key == outputFault(index, other.fault) && active) {
                output.settings.source = other.source;
                output.runAt({600, 20, 3});
            } else if (key == outputFault(index, other.fault) && output.obeys(other.source)) {
                output.openRelays();
            }
        }
    }
}

void UnitModel::advance(MonoTime now)
{
    for (m_time = m_time.value_or(now); *m_time + modelStep <= now; *m_time += modelStep) {
        step(toSeconds(modelStep));
    }
}

void UnitModel::step(double seconds)
{
    const double hottest = coolantTemperature + heating[OutputCores] * m_heat;
    std::set<int> messages;
    for (const auto& [present, code] :
         {std::pair(m_lowFlow, lowFlowWarning), std::pair(m_mainsSag, mainsSagAlarm),
          std::pair(hottest > 75, temperatureWarning), std::pair(hottest > 85, overTemperatureAlarm)}) {
        if (present) {
            messages.insert(code);
        }
    }
    double power = 0;
    for (std::size_t index = 0; index < outputs.size(); ++index) {
        m_surroundings[index].messages = messages;
        outputs[index].step(seconds, m_surroundings[index]);
        power += outputs[index].power();
    }
    m_heat += (power * (m_lowFlow ? 12 : 1) - m_heat) * seconds / thermalLag;
}

double UnitModel::temperature(Sensor which)
{
    if (which == CrossconnAir && m_faults.hasFault("unfitted_sensor")) {
        return 260.3;
    }
    const double idle = which == WaterInlet ? 0 : 1.5;
    const double noise = std::normal_distribution<double>(0, 0.1)(m_random);
    return std::round(10 * (coolantTemperature + idle + heating[which] * m_heat + noise)) / 10;
}

double UnitModel::supplyVoltage()
{
    return std::round(10 * std::normal_distribution<double>(24.1, 0.06)(m_random)) / 10;
}

unsigned UnitModel::blinkStatus() const
{
    const OutputSettings& first = outputs.front().settings;
    const OutputSettings& second = outputs.back().settings;
    if (outputs.size() == 1 || first.blinkMode == 0 || second.blinkMode == 0) {
        return 0b0111;
    }
    const BlinkCheck check = checkBlink({first.blinkOn, first.blinkOff}, {second.blinkOn, second.blinkOff});
    const bool mustAlternate = outputs.front().setpoints[Power] + outputs.back().setpoints[Power] > blinkOverlapLimit;
    return (check.firstFits ? 1U : 0U) | (check.secondFits ? 2U : 0U) | (check.multiple ? 4U : 0U) |
           (mustAlternate && !check.ok() ? 8U : 0U);
}

} // namespace devices::truplasma
