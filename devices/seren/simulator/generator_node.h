#pragma once

#include "devices/seren/simulator/generator.h"
#include "devices/simulation/devicenet/slave.h"

namespace devices::seren {

/// The simulated generator's DeviceNet card, with the three assembly sets. It starts in set 2.
class GeneratorNode final : public simulation::DeviceNetSlave {
public:
    GeneratorNode(int address, const LinkConfig& link);

    Generator& generator() { return m_generator; }
    int assemblySet() const { return m_set; }
    /// For each poll that came less than 50 ms after the one before it, the time between the two.
    const std::vector<Duration>& earlyPolls() const { return m_earlyPolls; }
    /// How many polls it has carried out, as against ignored.
    int commandCount() const { return m_commands; }

private:
    void advanceProcess(MonoTime now) override { m_generator.advance(now); }
    links::devicenet::PollSizes pollSizes() const override;
    bool choosePath(Attribute assembly) override;
    links::devicenet::Response readAssembly(quint8 instance) const override;
    QByteArray poll(const QByteArray& command, MonoTime now) override;
    QByteArray othersCommand() const override;
    void restart() override;
    std::vector<simulation::Fault> deviceFaults() const override;
    void faultChanged(const QString& key, bool active) override;

    void obey(const QByteArray& command);
    QByteArray response(int set) const;

    Generator m_generator;
    int m_set = 2;
    int m_commands = 0;
    std::optional<MonoTime> m_lastPoll;
    std::vector<Duration> m_earlyPolls;
};

} // namespace devices::seren
