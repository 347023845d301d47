#pragma once

#include "devices/core/clock.h"
#include "devices/simulation/fault.h"

#include <QByteArray>

#include <array>

namespace devices::seren {

/// A simulated R5001 with its match and a plasma. It keeps its settings as the bytes of assembly set 2, and shares
/// no table with the driver.
class Generator {
public:
    explicit Generator(const simulation::FaultTarget& faults);

    void advance(MonoTime now);
    /// Carries out 52 bytes. What is out of range or locked stays as it was.
    void obey(const QByteArray& command);
    /// A poll has come, be it a command or not.
    void notePoll() { m_lastPoll = m_now; }
    /// The 70 bytes.
    QByteArray report() const;
    /// As a command that changes nothing.
    const QByteArray& settings() const { return m_settings; }

    /// As if someone else had switched it on at this power.
    void runAt(int watts);
    void disableRf();
    void useFrontPanel();
    /// An analog signal runs it at this power, whatever set point it reports.
    void runByAnalogSignal(int watts);
    void setRamping(bool enabled);
    void setLinkMonitor(bool enabled);
    void restart();

    bool rfOn() const { return m_rfOn; }
    bool lowRange() const;
    double forwardPower() const { return m_forward; }
    double deliveredPower() const { return m_forward * (1 - reflectedShare()); }

private:
    int byte(int offset) const { return static_cast<quint8>(m_settings[offset]); }
    int word(int offset) const { return byte(offset) | byte(offset + 1) << 8; }
    bool bit(int offset, int number) const { return (byte(offset) >> number & 1) != 0; }
    bool has(const QString& fault) const { return m_faults.hasFault(fault); }
    void setWord(int offset, int value);
    void setBit(int offset, int number, bool value);
    std::array<int, 4> changeableBits() const;
    double tuneError() const;
    double reflectedShare() const;
    double demandedPower() const;
    void moveMatch(double seconds);
    void regulate(double seconds);

    const simulation::FaultTarget& m_faults;
    QByteArray m_settings;
    std::optional<MonoTime> m_now;
    std::optional<MonoTime> m_lastPoll;
    double m_load = 58;
    double m_tune = 41;
    double m_frequency = 13'560;
    double m_forward = 0;
    double m_rampTop = 0;
    int m_analogWatts = 0;
    bool m_rfOn = false;
    bool m_linkLost = false;
    bool m_atPowerLimit = false;
    bool m_atReflectedLimit = false;
};

} // namespace devices::seren
