// The controller's side of a CardSimulator: set points, monitoring and actual values.

#include "devices/thyrop/simulator/card_simulator.h"

#include <algorithm>
#include <cmath>

namespace devices::thyrop {
namespace {

using namespace Qt::StringLiterals;

constexpr Duration mainsPeriod = 20ms;
constexpr Duration busTimeout = 1s;
/// After a longer pause, such as a suspended computer's, the process is not run through the whole of it.
constexpr Duration longestCatchUp = 10min;
constexpr double fullWord = 16383;
constexpr double overheatedAbove = 85;
constexpr unsigned masterSource = 1U << 2U;
constexpr unsigned motorSource = 1U << 3U;

constexpr unsigned bitIf(bool condition, unsigned bit)
{
    return condition ? 1U << bit : 0;
}

} // namespace

void CardSimulator::advance(MonoTime now)
{
    m_now = std::max(m_now.value_or(now), now - longestCatchUp);
    m_heardAt = m_heardAt.value_or(*m_now);
    while (*m_now + mainsPeriod <= now) {
        *m_now += mainsPeriod;
        if (hasFault(u"other_client"_s)) {
            m_heardAt = m_now;
            m_busFailed = false;
        } else if (*m_now - *m_heardAt >= busTimeout && !std::exchange(m_busFailed, true)) {
            ++m_fallbacks;
        }
        step(toSeconds(mainsPeriod));
    }
}

/// The local switch chooses between the bus and the motor potentiometer, which starts from the set point in force.
void CardSimulator::faultChanged(const QString& key, bool active)
{
    if (key == u"local") {
        m_motor = active ? totalSetpoint() : m_motor;
        set(288, active ? motorSource : masterSource);
    } else if (key == u"pulse_limit") {
        set(249, active ? 6000 : 0);
    }
}

bool CardSimulator::isSuppressed() const
{
    return m_suppressed || hasFault(u"suppressor_input"_s);
}

/// A set point after the control characteristic whose start and end are in this register and the next.
double CardSimulator::through(double share, int start) const
{
    const double width = std::max(1, word(start + 1) - word(start));
    return std::clamp((share * fullWord - word(start)) / width, 0.0, 1.0);
}

/// The linking adds, subtracts or scales the two. The terminals are given as set points, past their characteristics.
double CardSimulator::terminalsTogether() const
{
    const double first = (word(288) & 1U) != 0 ? m_terminals[0] : 0;
    const double second = (word(288) & 2U) != 0 ? m_terminals[1] : 0;
    const std::array linked{first + second, first - second, first * second, first * (1 - second)};
    return std::max(0.0, linked.at(word(289) % linked.size()));
}

double CardSimulator::totalSetpoint() const
{
    const double master = (word(288) & masterSource) != 0 ? through(word(m_busFailed ? 1 : 0) / fullWord, 298) : 0;
    const double motor = (word(288) & motorSource) != 0 ? through(m_motor, 300) : 0;
    return std::min(1.0, terminalsTogether() + master + motor);
}

Heater::Drive CardSimulator::drive() const
{
    double mains = hasFault(u"mains_low"_s) ? 300 : 400;
    mains = hasFault(u"mains_high"_s) ? 500 : mains;
    return {.setpoint = totalSetpoint(),
            .blocked = m_tripped,
            .suppressed = isSuppressed(),
            .leastAngle = word(249) / 100.0,
            .mostAngle = word(248) / 100.0,
            .regulation = static_cast<Heater::Regulation>(std::min<int>(word(192), 5)),
            .phases = std::clamp<int>(word(101), 1, 3),
            .mainsVoltage = hasFault(u"mains_off"_s) ? 0 : mains,
            .maxVoltage = static_cast<double>(word(241)),
            .maxCurrent = static_cast<double>(word(243)),
            .maxPower = word(246) * 65536.0 + word(247),
            .softStart = word(145) * toSeconds(mainsPeriod),
            .softDown = word(146) * toSeconds(mainsPeriod),
            .loadFactor = hasFault(u"load_broken"_s) ? 0.0 : 1.0,
            .fanFailed = hasFault(u"fan_failed"_s)};
}

void CardSimulator::step(double seconds)
{
    constexpr double keyRate = 0.01;
    if (hasFault(u"local"_s)) {
        const double direction = hasFault(u"local_down"_s) ? -1 : (hasFault(u"local_up"_s) ? 1 : 0);
        m_motor = std::clamp(m_motor + direction * keyRate * seconds, 0.0, 1.0);
    }
    m_tripped = m_tripped || hasFault(u"short_circuit"_s) || m_heater.heatSink > overheatedAbove;
    m_heater.run(drive(), seconds);
    m_tripped = m_tripped || m_heater.heatSink > overheatedAbove;
    m_hours += seconds / 3600;
    if (hasFault(u"card_loose"_s)) {
        set(88, word(88) | 1U);
    } else {
        showActualValues();
    }
}

unsigned CardSimulator::faultBits() const
{
    const double mains = drive().mainsVoltage;
    return bitIf(hasFault(u"sensor_broken"_s), 2) | bitIf(m_tripped, 3) |
           bitIf(m_heater.heatSink > overheatedAbove, 8) |
           bitIf(hasFault(u"load_broken"_s) && m_heater.voltage > 0, 10) | bitIf(hasFault(u"short_circuit"_s), 11) |
           bitIf(mains < word(480), 12) | bitIf(mains > word(481), 13) | bitIf(mains == 0, 14);
}

void CardSimulator::showActualValues()
{
    const Heater::Drive now = drive();
    for (int phase = 1; phase <= 3; ++phase) {
        int address = 16 * phase;
        for (const double value :
             {m_heater.power(), m_heater.voltage, m_heater.current(), m_heater.conductance, now.mainsVoltage}) {
            setFloat(std::exchange(address, address + 2), phase <= now.phases ? value : 0);
        }
    }
    setFloat(64, now.phases * m_heater.power());
    setFloat(66, word(336) == 0 ? 0 : (hasFault(u"sensor_broken"_s) ? std::nan("") : m_heater.heatSink));
    setFloat(68, now.absolute(now.setpoint));
    setFloat(70, now.absolute(m_motor));
    set(72, now.setpoint * fullWord);
    set(73, m_motor * fullWord);
    set(74, m_terminals[0] * fullWord);
    set(75, m_terminals[1] * fullWord);
    set(76, word(288));

    const double duty = now.mainsVoltage > 0 ? std::pow(m_heater.voltage / now.mainsVoltage, 2) : 0;
    const bool cutsWaves = word(96) == 1;
    set(77, cutsWaves ? duty * 18000 : 0);
    set(78, cutsWaves ? 0 : duty * word(147));
    set(79, now.mainsVoltage > 0 ? 20000 : 0);

    using enum Heater::Limit;
    const Heater::Limit limit = m_heater.limit;
    const unsigned faults = faultBits();
    const bool faulty = faults != 0 || m_externalError;
    set(80, bitIf(duty > 0, 0) | bitIf(limit != None, 1) | bitIf(now.blocked || now.suppressed, 2) | bitIf(faulty, 3) |
                bitIf(m_heater.heatSink > overheatedAbove, 4) | bitIf(faulty, 5) | bitIf(limit != None, 6));
    set(81, bitIf(!hasFault(u"local"_s), 0) | bitIf(hasFault(u"local_up"_s), 1) | bitIf(hasFault(u"local_down"_s), 2) |
                bitIf(hasFault(u"local"_s), 3));
    if (m_inputs && !hasFault(u"local"_s)) {
        set(81, *m_inputs);
    }
    setFloat(82, m_hours);
    set(88, faults | bitIf(limit == Power, 4) | bitIf(limit == Current, 5) | bitIf(limit == Voltage, 6) |
                bitIf(limit != None, 7) | bitIf(isSuppressed(), 9));
    setFloat(89, m_heater.energy);
}

} // namespace devices::thyrop
