#pragma once

#include "devices/thyrop/task.h"

#include <set>

namespace devices::thyrop {

/// Knows which set points are this program's, and puts them back when control ends. The card keeps its set point while
/// the bus is silent, and any request brings it back into force.
class SetpointReturns {
    Q_DECLARE_TR_FUNCTIONS(ThyroP)

public:
    SetpointReturns(DriverHost& host, RegisterReader& reader, const std::vector<SignalRow>& rows);

    /// A set point is going out to this register, in per cent or as a float.
    void noteSent(int address, std::uint16_t firstWord);
    /// Something is going out after which the card may work its set point out anew.
    void expectChange();
    /// For each read of the bus's set point: whether someone else has changed it since the last.
    bool changedByAnother();
    void disownSetpoint();
    void disownMotor() { m_motorBefore.reset(); }
    bool ownsSetpoint() const;
    /// Once after a loss: whether the card holds what we put back then, without a look at the error set point.
    bool holdsBlindReturn();
    bool ownsAny() const { return m_wrote || m_motorBefore; }

    /// Our motor set point is to be put back, and the bus's if `ofSetpoint`.
    void plan(bool ofSetpoint);
    bool pending() const { return !m_returns.empty(); }
    bool setpointPending() const { return m_returns.contains(registers::setpoint); }
    /// Sends what is pending, and reads it back.
    void send(Task& task, const Task::Step& then);
    /// The next one that is pending, to go out in place of any other frame.
    std::optional<Exchange> firstFrame(bool asProbe);
    void lost();

    /// Of a set point in per cent.
    Task::Proof proofOf(int address, std::uint16_t word) const;
    RequestId openOwnWrite(int address, std::uint16_t word, const QString& origin);

private:
    /// The register that must be read before the next return may go out. Without one, the return is brought up to date.
    std::optional<int> prepareNext();
    void settle(int address);
    void remind();
    modbus::Registers wordsFor(int address) const;

    DriverHost& m_host;
    RegisterReader& m_reader;
    const std::vector<SignalRow>& m_rows;

    bool m_wrote = false;
    std::set<int> m_floatsWritten;
    std::optional<std::uint16_t> m_found;       ///< The bus's set point before our first write to it.
    std::optional<std::uint16_t> m_motorBefore; ///< Likewise.
    std::optional<std::uint16_t> m_lastSent;
    std::optional<std::uint16_t> m_returned;
    std::optional<std::uint16_t> m_lastRead;
    MonoTime m_steadyFrom;
    Image m_returns;
    int m_refusals = 0;
    bool m_isLogged = false; ///< The next one has been sent before.
};

/// Stands while a set point that could not be put back may be in force.
inline const auto returnAlarm = QLatin1StringView("setpoint_not_returned");

} // namespace devices::thyrop
