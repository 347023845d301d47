#pragma once

#include "devices/links/can/line_cutter.h"
#include "devices/simulation/can/simulated_bus.h"

namespace devices::simulation {

/// An slcan adapter in front of a simulated bus. It does no I/O, and is told the time.
class SlcanAdapter final : public FaultTarget {
public:
    SlcanAdapter(SimulatedBus& bus, int bitrate) : m_bus(bus), m_busBitrate(bitrate), m_bitrate(bitrate) {}

    std::vector<Fault> faults() const override;

    /// Takes bytes from the host, and returns the adapter's answers.
    QByteArray write(const QByteArray& bytes, MonoTime now);
    /// What the host gets of a frame on the bus.
    QByteArray report(const links::CanFrame& frame, MonoTime now) const;
    /// It has lost its power.
    void reset();

private:
    QByteArray obey(const QByteArray& line, MonoTime now);
    bool onBus() const { return m_open && m_bitrate == m_busBitrate; }

    SimulatedBus& m_bus;
    int m_busBitrate;
    int m_bitrate;
    links::LineCutter m_cutter;
    QByteArray m_lastLine;
    bool m_open = false;
    bool m_silent = false; ///< It was opened to listen only.
};

} // namespace devices::simulation
