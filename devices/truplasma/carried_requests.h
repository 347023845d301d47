#pragma once

#include "devices/core/driver.h"
#include "devices/truplasma/signals.h"

#include <QCoreApplication>

#include <deque>

namespace devices::truplasma {

/// "Refused" promises that nothing has happened.
inline Outcome hedged(Outcome outcome, bool inDoubt)
{
    return outcome == Outcome::Refused && inDoubt ? Outcome::Unknown : outcome;
}

/// The new set points and the resets that ride in an output's frames, until a reply settles them.
class CarriedRequests {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    /// Finishes the request of a set point that has gone out, by reading it back.
    using Verify = std::function<void(RequestId, Quantity, float)>;

    /// Without `verify`, a reply confirms a set point.
    CarriedRequests(DriverHost& host, Verify verify) : m_host(host), m_verify(std::move(verify)) {}

    void addSetpoint(RequestId request, Quantity quantity, const WriteSignal& action);
    /// Raises a control bit for exactly one frame.
    void addPulse(RequestId request, std::uint8_t bit) { m_pulses.push_back({request, bit}); }
    bool empty() const { return m_changes.empty() && m_pulses.empty(); }

    /// Puts them into the frame that follows `before`.
    void load(Demand& demand, const Demand& before, bool withPulse);
    void answered(const Demand& sent, Outcome outcome, const QString& reason = {});
    void missed(const Demand& sent);
    /// Ends them all. Those that have gone out get this outcome.
    void end(Outcome outcome, const QString& reason);
    /// Leaves them to the host.
    void forget();

private:
    struct Change {
        RequestId request = 0;
        std::size_t signal = 0;
        Quantity quantity = Voltage;
        float value = 0;
        bool sent = false;
        bool inDoubt = false; ///< A frame that carried it went unanswered, so it cannot be told as refused.
    };

    struct Pulse {
        RequestId request = 0;
        std::uint8_t bit = 0;
        bool sent = false;
    };

    void finishPulse(Outcome outcome, const QString& reason);

    DriverHost& m_host;
    Verify m_verify;
    std::vector<Change> m_changes;
    std::deque<Pulse> m_pulses;
};

} // namespace devices::truplasma
