#pragma once

#include "devices/links/modbus/pdu.h"
#include "devices/simulation/simulator.h"
#include "devices/thyrop/simulator/heater.h"

#include <QCoreApplication>

#include <array>
#include <map>

namespace devices::thyrop {

/// A three-phase Thyro-P with its Modbus card. It shares no table with the driver.
class CardSimulator final : public simulation::Simulator {
    Q_DECLARE_TR_FUNCTIONS(ThyroP)

public:
    /// How a controller may be found. Set points are shares from 0 to 1.
    struct State {
        double setpoint = 0;
        double errorSetpoint = 0;
        double motor = 0; ///< The potentiometer itself; the card's register for it stays 0.
        double terminal10 = 0;
        double terminal11 = 0;
        bool suppressed = false;
        bool tripped = false;
        /// A master has spoken just now. Otherwise the error set point is in force; see also "other_client".
        bool busAlive = false;
        std::optional<std::uint16_t> inputs;     ///< The digital inputs, while the local switch is open.
        std::map<int, std::uint16_t> parameters; ///< By register, such as 288 for the sources. They count as saved.
    };

    explicit CardSimulator(int address);

    /// Puts it into this state, with the output already where that leads.
    void startIn(const State& state);

    /// Puts a PLC on the line, which heats at 30 % and reads the main values.
    void setPlc(bool present) { m_plcDue = present ? std::optional(MonoTime()) : std::nullopt; }

    std::optional<Message> otherMaster(MonoTime now) override;
    void advance(MonoTime now) override;
    Duration replyDelay() const override { return 5ms; }

    /// For tests, which must look without sending a request.
    std::uint16_t word(int address) const { return m_words.at(static_cast<std::size_t>(address)); }
    /// How often the error set point has come into force after a request.
    int fallbacks() const { return m_fallbacks; }
    /// What the load takes, in W, even while the card cannot tell.
    double power() const { return drive().phases * m_heater.power(); }

private:
    using Words = std::array<std::uint16_t, 624>;

    std::vector<simulation::Fault> deviceFaults() const override;
    void faultChanged(const QString& key, bool active) override;
    std::optional<Message> answer(const Message& request) override;
    bool refuses(const links::modbus::Query& query) const;
    void store(const links::modbus::Query& query);
    void runFunction(int address, bool set);

    void step(double seconds);
    Heater::Drive drive() const;
    double totalSetpoint() const;
    double through(double share, int start) const;
    double terminalsTogether() const;
    bool isSuppressed() const;
    unsigned faultBits() const;
    void showActualValues();
    void set(int address, double value);
    void setFloat(int address, double value);

    int m_address;
    Words m_words{};
    Words m_saved{};
    Heater m_heater;
    bool m_suppressed = false;
    bool m_savedSuppressed = false;
    bool m_externalError = false;
    bool m_tripped = false;
    bool m_busFailed = true;
    int m_fallbacks = 0;
    double m_motor = 0; ///< From 0 to 1.
    std::array<double, 2> m_terminals{};
    std::optional<std::uint16_t> m_inputs;
    double m_hours = 1234;
    std::optional<MonoTime> m_now;
    std::optional<MonoTime> m_heardAt;
    MonoTime m_savingUntil;
    std::optional<MonoTime> m_plcDue;
    std::size_t m_plcStep = 0;
};

} // namespace devices::thyrop
