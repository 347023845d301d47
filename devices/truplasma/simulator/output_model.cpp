#include "devices/truplasma/simulator/output_model.h"

#include "devices/truplasma/messages.h"

#include <algorithm>
#include <cmath>

namespace devices::truplasma {
namespace {

// Times in seconds.
constexpr double relayDelay = 0.3;
constexpr double readyAfter = 2.8;
constexpr double ignitionDelay = 0.2;
constexpr double regulatorLag = 0.08;

// The discharge burns at 280 V plus 6 V per ampere, and needs more than that to ignite.
constexpr double burningVoltage = 280;
constexpr double slope = 6;
constexpr double ignitionVoltage = 320;

constexpr int noLoadAlarm = 61623;
constexpr int shortCircuitAlarm = 61624;
constexpr int arcDensityWarning = 61654;
constexpr int noPlasmaWarning = 61666;

Severity severityOf(int code)
{
    return findUnitMessage(code)->severity;
}

} // namespace

OutputModel::OutputModel(const Rating& rating, unsigned seed) : m_rating(rating), m_random(seed)
{
    settings.imaxThreshold = rating.nominal.current * 13 / 10;
    settings.ixThreshold = rating.nominal.current;
}

void OutputModel::obey(const Demand& demand, unsigned from, unsigned alike)
{
    const auto isSet = [&demand](std::uint8_t bit) { return (demand.bits & bit) != 0; };
    const auto rose = [&isSet, before = std::exchange(m_bits, demand.bits)](std::uint8_t bit) {
        return isSet(bit) && (before & bit) == 0;
    };
    if (rose(control::take)) {
        settings.source = from;
    }
    if (!obeys(from | alike)) {
        return;
    }
    setpoints = demand.setpoints;
    if (rose(control::resetAlarms)) {
        m_messages.clear();
    }
    if (rose(control::resetCounters)) {
        m_arcs = {};
    }
    if (rose(control::relays)) {
        closeRelays();
    }
    if (rose(control::power)) {
        powerOn();
    }
    m_powerOn = m_powerOn && isSet(control::power);
    if (!isSet(control::relays) || !isSet(control::take)) {
        openRelays();
    }
    if (!isSet(control::take) && !m_keepsControl) {
        settings.source = interfaces::display;
    }
}

void OutputModel::closeRelays()
{
    if (!m_sinceRelayCommand && !m_interlockOpen && !has(Severity::Alarm)) {
        m_sinceRelayCommand = 0;
    }
}

void OutputModel::openRelays()
{
    m_sinceRelayCommand.reset();
    m_powerOn = false;
}

void OutputModel::powerOn()
{
    m_powerOn = m_powerOn || (ready() && m_sinceRelayCommand >= readyAfter);
}

void OutputModel::runAt(const Quantities& values)
{
    setpoints = values;
    m_sinceRelayCommand = readyAfter;
    powerOn();
}

void OutputModel::trip(int code)
{
    m_messages.insert(code);
    openRelays();
}

bool OutputModel::relaysOn() const
{
    return m_sinceRelayCommand >= relayDelay;
}

bool OutputModel::ready() const
{
    return !m_interlockOpen && !has(Severity::Alarm);
}

bool OutputModel::has(Severity severity) const
{
    return std::ranges::any_of(m_messages, [severity](int code) { return severityOf(code) == severity; });
}

void OutputModel::step(double seconds, const Surroundings& surroundings)
{
    m_age += seconds;
    if (m_sinceRelayCommand) {
        *m_sinceRelayCommand += seconds;
    }
    supervise(surroundings);
    regulate(seconds, surroundings);
    m_keepsControl = surroundings.keepsControl;
    m_charge = surroundings.staysCharged ? std::max(m_charge, m_actual[Voltage]) : 0;
    arc(seconds, surroundings.heavyArcing);
}

void OutputModel::supervise(const Surroundings& surroundings)
{
    m_interlockOpen = surroundings.interlockOpen;
    if (m_interlockOpen) {
        openRelays();
    }
    std::set<int> present = surroundings.messages;
    if (m_powerOn && surroundings.shortCircuit) {
        present.insert(shortCircuitAlarm);
    }
    if (m_withoutPlasma > 2) {
        present.insert(surroundings.noLoad && m_withoutPlasma > 10 ? noLoadAlarm : noPlasmaWarning);
    }
    if (microArcRate() + hardArcRate() > 100) {
        present.insert(arcDensityWarning);
    }
    std::erase_if(m_messages, [](int code) { return severityOf(code) == Severity::Warning; });
    for (const int code : present) {
        if (severityOf(code) == Severity::Alarm) {
            trip(code);
        } else {
            m_messages.insert(code);
        }
    }
}

void OutputModel::regulate(double seconds, const Surroundings& surroundings)
{
    const bool driven = m_powerOn && std::ranges::min(setpoints) > 0;
    const bool burning = m_sinceIgnitable >= ignitionDelay;
    const bool canBurn =
        driven && !surroundings.noLoad && setpoints[Voltage] > (burning ? burningVoltage : ignitionVoltage);
    m_sinceIgnitable = canBurn ? m_sinceIgnitable + seconds : 0;
    m_withoutPlasma = driven && !burning ? m_withoutPlasma + seconds : 0;
    std::normal_distribution<double> ripple(1, 0.001);
    if (m_sinceIgnitable < ignitionDelay) {
        m_current = 0;
        m_regulator = driven ? std::optional(Voltage) : std::nullopt;
        m_actual = {driven ? static_cast<float>(setpoints[Voltage] * ripple(m_random)) : 0, 0, 0};
        return;
    }

    const OutputLimits limits =
        m_rating.limitsAt(settings.blinkMode == 0 ? 1 : settings.blinkOn / (settings.blinkOn + settings.blinkOff));
    const double watts = 1000 * std::min<double>(setpoints[Power], limits.power);
    const double resistance = slope * (1 + 0.04 * std::sin(m_age / 7)); // The pressure drifts.
    // The current that each regulator would allow; the lowest wins.
    const std::array<double, 3> allowed{
        (setpoints[Voltage] - burningVoltage) / resistance,
        std::min<double>(setpoints[Current], limits.current),
        (std::sqrt(burningVoltage * burningVoltage + 4 * resistance * watts) - burningVoltage) / (2 * resistance),
    };
    const auto* const lowest = std::ranges::min_element(allowed);
    m_regulator = static_cast<Quantity>(lowest - allowed.begin());
    m_current += (*lowest - m_current) * (1 - std::exp(-seconds / regulatorLag));
    const double voltage = (burningVoltage + resistance * m_current) * ripple(m_random);
    const double current = m_current * ripple(m_random);
    // The unit's converters resolve about this much.
    const auto measured = [](double value, double step) { return static_cast<float>(std::round(value / step) * step); };
    m_actual = {measured(voltage, 0.1), measured(current, 0.01), measured(voltage * current / 1000, 0.001)};
}

/// Tighter thresholds catch more; longer breaks let the arc's spot cool, so that fewer follow.
void OutputModel::arc(double seconds, bool heavy)
{
    const double sparks = m_actual[Power] * (heavy ? 40 : 0.2);
    const double microFollowers = 1 + 25 / settings.microBreak;
    const double hardFollowers = 1 + 100 / (settings.hardBreak + 1000 * settings.hardRamp);
    const double imax =
        settings.imaxOffset > 0 ? setpoints[Current] * (1 + settings.imaxOffset / 100) : settings.imaxThreshold;
    const auto reaches = [this](double threshold) {
        return std::exp(-(threshold - m_current) / m_rating.nominal.current);
    };
    const auto enabled = [this](unsigned bit) { return (static_cast<unsigned>(settings.arcCriteria) >> bit) & 1U; };

    m_rates[ArcsDu] = enabled(0) * sparks * microFollowers * std::exp(1 - settings.duThreshold / 20);
    m_rates[ArcsUxI] = enabled(1) * sparks * hardFollowers * reaches(settings.ixThreshold) * settings.uxThreshold / 600;
    m_rates[ArcsImax] = enabled(2) * sparks * hardFollowers * reaches(imax) * (m_current > imax ? 50 : 0.5);
    m_rates[ArcsUsag] = enabled(3) * sparks * microFollowers * std::exp(-settings.sagFactor / 20);
    const double inQuickSuccession =
        settings.burstOnTime / (settings.burstOnTime + 50) * 1000 / (1000 + settings.burstBreak);
    m_rates[ArcsBurst] = enabled(4) * hardArcRate() * std::pow(inQuickSuccession, settings.burstCount);

    m_sinceArc += seconds;
    for (std::size_t kind = 0; kind < m_arcs.size(); ++kind) {
        const int count = m_rates[kind] > 0 ? std::poisson_distribution<int>(m_rates[kind] * seconds)(m_random) : 0;
        const int total = m_arcs[kind] + count;
        m_arcs[kind] = static_cast<std::uint16_t>(settings.counterOverflow != 0 ? total : std::min(total, 0xFFFF));
        m_sinceArc = count > 0 ? 0 : m_sinceArc;
    }
}

Status OutputModel::status() const
{
    using enum StatusBit;
    Status status{.actual = m_powerOn ? m_actual : Quantities{m_charge, 0, 0},
                  .arcs = m_arcs,
                  .arcRate = static_cast<float>(std::round(10 * (microArcRate() + hardArcRate())) / 10)};
    status.set(RelaysOn, relaysOn());
    status.set(PowerOn, m_powerOn);
    status.set(Ready, ready());
    status.set(Plasma, m_powerOn && m_sinceIgnitable >= ignitionDelay);
    status.set(Full, settings.mode == 4);
    status.set(BiPulse, settings.mode == 8);
    status.set(Trapez, settings.mode == 16);
    status.set(Interlock, m_interlockOpen);
    status.set(Fpga, true);
    status.set(Warning, has(Severity::Warning));
    status.set(StatusBit::Alarm, has(Severity::Alarm));
    status.set(VoltageRegulator, m_powerOn && m_regulator == Voltage);
    status.set(CurrentRegulator, m_powerOn && m_regulator == Current);
    status.set(PowerRegulator, m_powerOn && m_regulator == Power);
    status.set(BlinkInternal, settings.blinkMode == 1);
    status.set(BlinkExternal, settings.blinkMode == 2);
    status.set(ArcOccurred, m_sinceArc < 0.2);
    return status;
}

} // namespace devices::truplasma
