#pragma once

#include "devices/links/modbus/pdu.h"
#include "devices/simulation/simulator.h"
#include "devices/thyrop/simulator/heater.h"

#include <QCoreApplication>

#include <array>

namespace devices::thyrop {

/// A three-phase Thyro-P with its Modbus card. It shares no table with the driver.
class CardSimulator final : public simulation::Simulator {
    Q_DECLARE_TR_FUNCTIONS(ThyroP)

public:
    explicit CardSimulator(int address);

    void advance(MonoTime now) override;
    Duration replyDelay() const override { return 5ms; }

    /// For tests, which must look without sending a request.
    std::uint16_t word(int address) const { return m_words.at(static_cast<std::size_t>(address)); }
    /// How often the error set point has come into force after a request.
    int fallbacks() const { return m_fallbacks; }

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
    double m_hours = 1234;
    std::optional<MonoTime> m_now;
    MonoTime m_heardAt;
    MonoTime m_savingUntil;
};

} // namespace devices::thyrop
