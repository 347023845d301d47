#include "devices/seren/simulator/generator.h"

#include "devices/links/devicenet/protocol.h"

#include <cmath>

namespace devices::seren {
namespace {

using namespace Qt::StringLiterals;

/// Bytes of assembly set 2, by the manual's names.
namespace at {
// clang-format off
enum : int {
    Setpoint = 0, MaxPwr = 2, Freq = 4, MaxFreq = 6, MinFreq = 8, MaxV = 10, PulsHiPwr = 12, PulsLoPwr = 14,
    PulsRate = 16, PulsHiTime = 18, RampUp = 20, RampDn = 22, MaxVF = 24, MinVF = 26, CoarseF = 28, FineF = 30,
    StrikeF = 32, CtrlMode = 36, PulsDuty = 37, PresetEna = 38, PreTune = 39, PreLoad = 40, CoarseR = 41, FineT = 42,
    TuneFB = 43, LinkTimer = 44, MatchLoad = 45, MatchTune = 46, Modes = 48, Features = 49, Monitors = 50, Flags = 51,
};
enum ModeBit { Rfen = 0, RegPV = 1, Level = 2, RngPwr = 3, FreqCtrl = 7 };
enum FeatureBit { PlsEna = 0, PlsType = 1, PlsMon = 3, RampEna = 5, MatchConn = 6, FreqTune = 7 };
enum MonitorBit { XimpEna = 0, XrfvEna = 1, LinkMon = 4 };
// clang-format on
} // namespace at

constexpr int ratedWatts = 5000;
constexpr int ratedVolts = 2000;
constexpr int lowestKilohertz = 12'880;
constexpr int centreKilohertz = 13'560;
constexpr int highestKilohertz = 14'240;
constexpr int analogMode = 1;
constexpr int serialMode = 2;
constexpr double mostReflectedWatts = 500;
constexpr double voltsPerRootWatt = 14;
constexpr double bestLoad = 62;
constexpr double bestTune = 38;
constexpr double matchPercentPerSecond = 15;
/// The change of frequency that acts like 1 % of the tune capacitor.
constexpr double kilohertzPerPercent = 20;

struct Limit {
    int offset;
    int min;
    int max;
};

double approach(double value, double target, double step)
{
    return std::clamp(target, value - step, value + step);
}

/// The first is bit 0.
char packed(std::initializer_list<bool> bits)
{
    int value = 0;
    for (const bool* bit = bits.end(); bit != bits.begin();) {
        value = value << 1 | (*--bit ? 1 : 0);
    }
    return static_cast<char>(value);
}

} // namespace

Generator::Generator(const simulation::FaultTarget& faults) : m_faults(faults)
{
    for (const int value : {0, ratedWatts, centreKilohertz, highestKilohertz, lowestKilohertz, 1000, 400, 100, 1000, 10,
                            5, 5, 14'000, 13'100, 10'000, 1000, centreKilohertz, 0}) {
        m_settings += links::devicenet::littleEndian(static_cast<quint32>(value), 2);
    }
    for (const int value :
         {serialMode, 50, 0, 40, 60, 20, 5, 0, 10, 58, 41, 0, 1 << at::RngPwr, 1 << at::MatchConn, 0x03, 0}) {
        m_settings += static_cast<char>(value);
    }
}

void Generator::setWord(int offset, int value)
{
    m_settings.replace(offset, 2, links::devicenet::littleEndian(static_cast<quint32>(value), 2));
}

void Generator::setBit(int offset, int number, bool value)
{
    m_settings[offset] = static_cast<char>(value ? byte(offset) | 1 << number : byte(offset) & ~(1 << number));
}

bool Generator::lowRange() const
{
    return !bit(at::Modes, at::RngPwr);
}

std::array<int, 4> Generator::changeableBits() const
{
    return {has(u"range_locked"_s) ? 0xF7 : 0xFF, 0xED, 0x13, 0x01};
}

void Generator::obey(const QByteArray& command)
{
    const auto take = [&](const Limit& limit) {
        const int size = limit.offset < at::CtrlMode ? 2 : 1;
        const QByteArray bytes = command.sliced(limit.offset, size);
        const auto value = static_cast<int>(links::devicenet::fromLittleEndian(bytes));
        if (value >= limit.min && value <= limit.max) {
            m_settings.replace(limit.offset, size, bytes);
        }
    };
    take({at::CtrlMode, 0, 2});
    if (byte(at::CtrlMode) != serialMode) {
        return;
    }
    for (int offset = at::Modes; offset < at::Flags; ++offset) {
        const int mask = changeableBits().at(static_cast<std::size_t>(offset - at::Modes));
        m_settings[offset] = static_cast<char>((byte(offset) & ~mask) | (command[offset] & mask));
    }
    m_linkLost = m_linkLost && !bit(at::Modes, at::Rfen);
    const int top = lowRange() ? ratedWatts / 10 : ratedWatts;
    take({at::MaxPwr, 0, top});
    setWord(at::MaxPwr, std::min(word(at::MaxPwr), top));
    for (const int offset : {at::MaxFreq, at::MinFreq, at::MaxVF, at::MinVF}) {
        take({offset, lowestKilohertz, highestKilohertz});
    }
    if (bit(at::Modes, at::FreqCtrl)) {
        take({at::Freq, word(at::MinFreq), word(at::MaxFreq)});
    }
    for (const Limit& limit : std::initializer_list<Limit>{{at::Setpoint, 0, 0xFFFF},
                                                           {at::MaxV, 0, ratedVolts},
                                                           {at::PulsHiPwr, 0, word(at::MaxPwr)},
                                                           {at::PulsLoPwr, 0, word(at::MaxPwr)},
                                                           {at::PulsRate, 1, 10'000},
                                                           {at::PulsHiTime, 1, 9999},
                                                           {at::RampUp, 1, 9999},
                                                           {at::RampDn, 1, 9999},
                                                           {at::CoarseF, 1, 30'000},
                                                           {at::FineF, 1, 30'000},
                                                           {at::StrikeF, word(at::MinVF), word(at::MaxVF)},
                                                           {at::PulsDuty, 0, 100},
                                                           {at::PresetEna, 0, 2},
                                                           {at::PreTune, 0, 100},
                                                           {at::PreLoad, 0, 100},
                                                           {at::CoarseR, 1, 100},
                                                           {at::FineT, 1, 100},
                                                           {at::TuneFB, 0, 2},
                                                           {at::LinkTimer, 0, 30},
                                                           {at::MatchLoad, 0, 100},
                                                           {at::MatchTune, 0, 100}}) {
        take(limit);
    }
    regulate(0);
}

void Generator::runAt(int watts)
{
    setWord(at::Setpoint, lowRange() ? watts * 10 : watts);
    setBit(at::Modes, at::Rfen, true);
    regulate(0);
}

void Generator::disableRf()
{
    setBit(at::Modes, at::Rfen, false);
    regulate(0);
}

void Generator::useFrontPanel()
{
    m_settings[at::CtrlMode] = 0;
}

void Generator::runByAnalogSignal(int watts)
{
    m_settings[at::CtrlMode] = analogMode;
    m_analogWatts = watts;
    setBit(at::Modes, at::Rfen, true);
    regulate(0);
}

void Generator::setRamping(bool enabled)
{
    setBit(at::Features, at::RampEna, enabled);
}

void Generator::setLinkMonitor(bool enabled)
{
    setBit(at::Monitors, at::LinkMon, enabled);
}

void Generator::restart()
{
    m_forward = 0;
    m_lastPoll.reset();
    disableRf();
}

void Generator::advance(MonoTime now)
{
    const double seconds = toSeconds(now - m_now.value_or(now));
    m_now = now;
    if (m_lastPoll && bit(at::Monitors, at::LinkMon) && byte(at::LinkTimer) > 0 &&
        now - *m_lastPoll > byte(at::LinkTimer) * 1s) {
        m_linkLost = true;
        restart();
    }
    moveMatch(seconds);
    regulate(seconds);
}

double Generator::tuneError() const
{
    return m_tune - bestTune + (m_frequency - centreKilohertz) / kilohertzPerPercent;
}

double Generator::reflectedShare() const
{
    const double mismatch = std::pow((m_load - bestLoad) / 40, 2) + std::pow(tuneError() / 25, 2) + 0.001;
    return has(u"no_plasma"_s) ? 0.9 : mismatch / (1 + mismatch);
}

void Generator::moveMatch(double seconds)
{
    if (bit(at::Features, at::MatchConn)) {
        const bool preset = byte(at::PresetEna) != 0 && !m_rfOn;
        const int shortfall = has(u"match_deadband"_s) ? 1 : 0;
        m_load = approach(m_load, std::max(0, byte(preset ? at::PreLoad : at::MatchLoad) - shortfall),
                          matchPercentPerSecond * seconds);
        m_tune = approach(m_tune, byte(preset ? at::PreTune : at::MatchTune), matchPercentPerSecond * seconds);
    }
    if (!bit(at::Features, at::FreqTune)) {
        m_frequency = word(at::Freq);
    } else if (m_rfOn) {
        const double best = std::min<double>(
            std::max<double>(m_frequency - tuneError() * kilohertzPerPercent, word(at::MinVF)), word(at::MaxVF));
        m_frequency = approach(m_frequency, best, word(at::CoarseF) / 100.0 * seconds);
    } else {
        m_frequency = word(at::StrikeF);
    }
}

/// Forward power, before any limit.
double Generator::demandedPower() const
{
    const double passing = 1 - reflectedShare();
    if (byte(at::CtrlMode) == analogMode) {
        return m_analogWatts;
    }
    if (bit(at::Modes, at::RegPV)) {
        return std::pow(std::min(word(at::Setpoint), word(at::MaxV)) / voltsPerRootWatt, 2) / passing;
    }
    double watts = word(at::Setpoint) / (lowRange() ? 10.0 : 1.0);
    if (bit(at::Features, at::PlsEna) && has(u"dual_level"_s)) {
        const double highShare = bit(at::Features, at::PlsMon) ? byte(at::PulsDuty) / 100.0 : 1;
        watts = highShare * word(at::PulsHiPwr) + (1 - highShare) * word(at::PulsLoPwr);
    }
    return bit(at::Modes, at::Level) ? watts / passing : watts;
}

/// RF stays enabled through an open interlock and comes back after it: the worst that the manual allows.
void Generator::regulate(double seconds)
{
    const bool tripped = has(u"interlock_open"_s) || has(u"overtemperature"_s);
    const bool enabled = bit(at::Modes, at::Rfen) && !tripped;
    const double demand = enabled ? demandedPower() : 0;
    const double reflectionAllows = mostReflectedWatts / reflectedShare();
    const double target = std::min({demand, static_cast<double>(word(at::MaxPwr)), reflectionAllows});
    m_atPowerLimit = target < demand && target < reflectionAllows;
    m_atReflectedLimit = target < demand && !m_atPowerLimit;
    if (!enabled && has(u"stuck_on"_s)) {
        m_rfOn = false;
        return;
    }
    if (!bit(at::Features, at::RampEna) || tripped) {
        m_forward = target;
    } else if (target >= m_forward) {
        m_forward = approach(m_forward, target, target * seconds / word(at::RampUp));
    } else {
        m_forward = approach(m_forward, target, m_rampTop * seconds / word(at::RampDn));
    }
    m_rampTop = m_forward <= target ? m_forward : m_rampTop;
    m_rfOn = enabled || m_forward > 0;
}

QByteArray Generator::report() const
{
    const auto wordOf = [](double value) {
        return links::devicenet::littleEndian(static_cast<quint32>(std::lround(value)), 2);
    };
    QByteArray bytes = m_settings;
    bytes.replace(at::Freq, 2, wordOf(m_frequency));
    bytes[at::MatchLoad] = static_cast<char>(std::lround(m_load));
    bytes[at::MatchTune] = static_cast<char>(std::lround(m_tune));
    bytes[at::Features] = static_cast<char>(byte(at::Features) | (has(u"dual_level"_s) ? 1 << at::PlsType : 0));
    bytes[at::Flags] = packed({has(u"invalid_values"_s)});
    for (const int mask : changeableBits()) {
        bytes += static_cast<char>(mask);
    }
    const bool open = has(u"interlock_open"_s);
    const bool hot = has(u"overtemperature"_s);
    const bool dark = m_rfOn && has(u"no_plasma"_s);
    const bool strained = m_rfOn && has(u"amplifier_fault"_s);
    const bool reached = bit(at::Modes, at::Rfen) && m_rfOn && std::abs(m_forward - demandedPower()) < 0.5;
    bytes += packed({m_rfOn, reached, !hot, false, !open});
    bytes += packed(
        {m_rfOn && !m_atReflectedLimit, open, m_rfOn, hot, m_atPowerLimit, m_atReflectedLimit, strained, strained});
    bytes += packed(
        {strained, dark && bit(at::Monitors, at::XrfvEna), dark && bit(at::Monitors, at::XimpEna), false, m_linkLost});
    bytes += '\0';
    const double scale = lowRange() ? 10 : 1;
    const double detector = m_rfOn && bit(at::Features, at::MatchConn) ? 40 : 0;
    return bytes + wordOf(m_forward * scale) + wordOf(m_forward * reflectedShare() * scale) +
           wordOf(dark ? 0 : voltsPerRootWatt * std::sqrt(deliveredPower())) + wordOf(detector * tuneError()) +
           wordOf(detector * (m_load - bestLoad));
}

} // namespace devices::seren
