#include "devices/thyrop/output_monitor.h"

#include <algorithm>
#include <cmath>

namespace devices::thyrop {
namespace {

const auto flowAlarm = QLatin1StringView("power_while_blocked");
constexpr double factoryRatedPower = 44000;
/// A reading below this share of the rated power is taken for noise.
constexpr double noiseShare = 0.002;
constexpr double leastPowerWatts = 5;
constexpr Duration timeStep = 20ms;
constexpr std::uint16_t factoryCycleSteps = 50;
constexpr Duration measuringTime = 1500ms;
constexpr Duration longestFall = 15s;

std::optional<double> numberAt(const Image& image, int address, Encoding encoding)
{
    if (!image.contains(address) || !image.contains(address + 1)) {
        return std::nullopt;
    }
    const double number = decode({address, encoding}, image).value();
    return std::isfinite(number) ? std::optional(number) : std::nullopt;
}

} // namespace

void OutputMonitor::followStatus(bool inControl)
{
    const unsigned status = m_image.at(registers::status);
    const bool suppressed = (status & suppressorBit) != 0;
    const bool changed = std::exchange(m_wasSuppressed, suppressed) == !suppressed;
    if (changed && !suppressed) {
        m_suppressorIsOurs = false;
    }
    unsigned bit = 1;
    for (const StatusMessage& message : m_messages) {
        // The suppressor is how a heater is switched off. It is news only if it stops one that we are running.
        const bool isSuppressor = bit == suppressorBit;
        if ((status & bit) == 0 || (isSuppressor && m_suppressorIsOurs)) {
            m_host.clearAlarm(message.key);
        } else if (!isSuppressor || (changed && inControl)) {
            m_host.raiseAlarm(message.key, std::nullopt, message.severity, message.label, message.hint);
        }
        bit <<= 1U;
    }
    m_host.setReminder("suppressor", suppressed && m_suppressorIsOurs
                                         ? tr("The regulator suppressor stays on. Neither a PLC nor the terminals can "
                                              "heat until the heater is switched on again.")
                                         : QString());
}

void OutputMonitor::report()
{
    const auto status = wordIn(m_image, registers::status);
    const bool blocked = status && (*status & (suppressorBit | pulsesOffBit)) != 0;
    m_blockedAt = blocked ? std::optional(m_blockedAt.value_or(m_host.now())) : std::nullopt;
    const OutputState now = state();
    m_host.reportOutput(0, now);
    if (blocked && now == OutputState::On) {
        m_host.raiseAlarm(flowAlarm, std::nullopt, m_suppressorIsOurs ? Severity::Alarm : Severity::Warning,
                          tr("Power flows although the output is blocked"),
                          tr("The pulse limits drive the load even then. Set back_pulse_limit to 0, or disconnect the "
                             "mains. If it is 0, a thyristor may have failed."));
    } else if (now != OutputState::Unknown && now != OutputState::Falling) {
        m_host.clearAlarm(flowAlarm);
    }
}

OutputState OutputMonitor::state() const
{
    const auto status = wordIn(m_image, registers::status);
    const auto total = wordIn(m_image, registers::totalSetpoint);
    const auto flows = powerFlows();
    if ((status.value_or(0) & cardFaultBit) != 0) {
        return OutputState::Unknown;
    }
    if (flows == true) {
        return m_blockedAt && m_host.now() < *m_blockedAt + fallTime() ? OutputState::Falling : OutputState::On;
    }
    if (status && !m_blockedAt && total.value_or(0) > 0) {
        return OutputState::On;
    }
    if (!status || !flows) {
        return OutputState::Unknown;
    }
    if (m_blockedAt) {
        return OutputState::Off;
    }
    return total ? OutputState::Idle : OutputState::Unknown;
}

std::optional<bool> OutputMonitor::powerFlows() const
{
    const auto power = numberAt(m_image, registers::totalPower, Encoding::Float);
    const double rated = numberAt(m_image, registers::ratedPower, Encoding::Pair).value_or(factoryRatedPower);
    return power ? std::optional(std::abs(*power) > std::max(leastPowerWatts, noiseShare * rated)) : std::nullopt;
}

/// Power is measured over a whole cycle.
Duration OutputMonitor::fallTime() const
{
    const int steps = wordIn(m_image, registers::cyclePeriod).value_or(factoryCycleSteps) +
                      wordIn(m_image, registers::softDownTime).value_or(0);
    return std::min(measuringTime + steps * timeStep, longestFall);
}

QString OutputMonitor::stillFlowingText() const
{
    return tr("The regulator suppressor is on, but the load still takes %1 W. The pulse limits drive it even then: set "
              "back_pulse_limit to 0, or disconnect the mains.")
        .arg(numberAt(m_image, registers::totalPower, Encoding::Float).value_or(0), 0, 'f', 0);
}

} // namespace devices::thyrop
