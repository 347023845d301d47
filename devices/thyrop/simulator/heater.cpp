#include "devices/thyrop/simulator/heater.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace devices::thyrop {
namespace {

constexpr double coldOhms = 16;
constexpr double risePerKelvin = 4e-4;
constexpr double elementKelvinPerWatt = 0.08;
constexpr double elementLag = 40;
constexpr double ambient = 25;
constexpr double sinkKelvinPerAmpere = 0.5;
constexpr double sinkLag = 15;
constexpr double joulesPerKilowattHour = 3.6e6;

double lagged(double value, double target, double seconds, double timeConstant)
{
    return target + (value - target) * std::exp(-seconds / timeConstant);
}

/// The r.m.s. voltage, as a share of the mains', of half-waves that conduct for so many degrees.
double shareAtAngle(double degrees)
{
    const double angle = std::min(degrees, 180.0) * std::numbers::pi / 180;
    return std::sqrt(std::max(0.0, (angle - std::sin(2 * angle) / 2) / std::numbers::pi));
}

/// The value at 100 %, and the power to which the regulator raises it.
std::pair<double, double> characteristicOf(const Heater::Drive& drive)
{
    using enum Heater::Regulation;
    switch (drive.regulation) {
    case VoltageSquared:
    case Voltage:
        return {drive.maxVoltage, drive.regulation == Voltage ? 1 : 2};
    case CurrentSquared:
    case Current:
        return {drive.maxCurrent, drive.regulation == Current ? 1 : 2};
    case Power:
        return {drive.maxPower, 1};
    case None:
        break;
    }
    return {100, 1};
}

} // namespace

double Heater::Drive::absolute(double share) const
{
    const auto [full, exponent] = characteristicOf(*this);
    return full * std::pow(share, 1 / exponent);
}

double Heater::Drive::share(double value) const
{
    const auto [full, exponent] = characteristicOf(*this);
    return full > 0 && value > 0 ? std::min(1.0, std::pow(value / full, exponent)) : 0;
}

void Heater::run(const Drive& drive, double seconds)
{
    conductance = drive.loadFactor / (coldOhms * (1 + risePerKelvin * m_warming));
    const double ohms = 1 / std::max(conductance, 1e-9);
    const auto voltsFor = [&](double watts) { return std::sqrt(watts / drive.phases * ohms); };

    double target = drive.absolute(drive.setpoint);
    if (drive.regulation == Regulation::Current || drive.regulation == Regulation::CurrentSquared) {
        target *= ohms;
    } else if (drive.regulation == Regulation::Power) {
        target = voltsFor(target);
    } else if (drive.regulation == Regulation::None) {
        target = drive.mainsVoltage * std::sqrt(drive.setpoint);
    }
    const auto [ceiling, cause] =
        std::min({std::pair(drive.maxVoltage, Limit::Voltage), std::pair(drive.maxCurrent * ohms, Limit::Current),
                  std::pair(voltsFor(drive.maxPower), Limit::Power), std::pair(drive.mainsVoltage, Limit::Mains)});
    limit = target > ceiling && !drive.blocked && !drive.suppressed ? cause : Limit::None;

    const auto stride = [&](double ramp) {
        return ramp > 0 ? drive.mainsVoltage * seconds / ramp : drive.mainsVoltage;
    };
    voltage = std::clamp(target, voltage - stride(drive.softDown), voltage + stride(drive.softStart));
    voltage = drive.suppressed ? 0 : std::min({voltage, ceiling, drive.mainsVoltage * shareAtAngle(drive.mostAngle)});
    voltage = drive.blocked ? 0 : std::max(voltage, drive.mainsVoltage * shareAtAngle(drive.leastAngle));

    m_warming = lagged(m_warming, power() * elementKelvinPerWatt, seconds, elementLag);
    const double sinkRise = sinkKelvinPerAmpere * drive.phases * current() + (drive.fanFailed ? 120 : 0);
    heatSink = lagged(heatSink, ambient + sinkRise, seconds, sinkLag);
    energy += drive.phases * power() * seconds / joulesPerKilowattHour;
}

} // namespace devices::thyrop
