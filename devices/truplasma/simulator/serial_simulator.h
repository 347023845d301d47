#pragma once

#include "devices/simulation/simulator.h"
#include "devices/truplasma/simulator/unit_model.h"

#include <map>

namespace devices::truplasma {

/// The RS-232 and RS-485 side of a simulated unit. Its channel table is its own, so that a slip in the driver's
/// shows up as a refusal.
class SerialSimulator final : public simulation::Simulator {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    /// `speed` is the line's, as the bit that the unit's speed setting has for it.
    SerialSimulator(const DeviceConfig& device, int speed);

    void advance(MonoTime now) override;
    Duration replyDelay() const override { return 20ms; }

    /// Where the link only listens, a master that runs every output and reads a few channels.
    std::optional<Message> otherMaster(MonoTime now) override;

    /// For tests, which must look without sending a request, or start from any state.
    const OutputModel& output(std::size_t index) const { return m_unit.outputs.at(index); }
    OutputModel& output(std::size_t index) { return m_unit.outputs.at(index); }

private:
    /// What the interface keeps for each output.
    struct Port {
        std::map<Channel, Cell> cells;
        MonoTime lastRun;
        bool supervised = false;
        int lastMessage = 0;
    };

    struct Reply {
        Acknowledge acknowledge = Acknowledge::Ok;
        QByteArray body;
    };

    std::vector<simulation::Fault> deviceFaults() const override;
    void faultChanged(const QString& key, bool active) override;
    std::optional<Message> answer(const Message& request) override;

    std::map<Channel, Cell> cellsOf(std::size_t index);
    Reply carryOut(std::size_t index, Command command, QByteArrayView body);
    Reply run(std::size_t index, QByteArrayView body);
    Reply access(std::size_t index, ChannelType type, bool writing, QByteArrayView body);
    Reply message(std::size_t index, bool next);

    const Rating& m_rating;
    unsigned m_interface;
    UnitModel m_unit;
    std::vector<Port> m_ports;
    MonoTime m_now;
    int m_serialNumber;
    double m_lineSpeed;
    double m_speed;
    double m_address; ///< 0 in a unit that answers only the address that all answer.
    double m_interfaces = 0b1001'1011;
    double m_timeout = 0;
    std::optional<MonoTime> m_masterDue; ///< None without another master.
    std::size_t m_masterFrames = 0;
};

} // namespace devices::truplasma
