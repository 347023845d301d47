#pragma once

#include "devices/thyrop/register_reader.h"

namespace devices::thyrop {

/// Finds out, with the first frames of a connection, whether they have taken the controller off its error set point.
/// The card answers the very first one from what it knew before, so a total that then moves towards the bus's set point
/// shows that nobody was keeping that in force.
class FallbackCheck {
public:
    enum class Finding {
        Nothing,   ///< The two set points are the same, or the controller does not tell.
        KeptAlive, ///< The bus's set point was in force before, or does not count.
        InDoubt,   ///< It looks the same, but earlier frames of ours may have been heard without being answered.
        Revived,   ///< Ours have brought it back.
    };

    FallbackCheck(DriverHost& host, RegisterReader& reader, std::function<void(Finding)> found);

    bool underWay() const { return m_step != Step::Done; }
    /// To go out in place of any other frame.
    std::optional<Exchange> nextFrame(bool asProbe);
    /// `afterRest` says that nothing has been sent for so long that the controller would have fallen back.
    void restart(bool afterRest);
    void cancel() { m_step = Step::Done; }

private:
    enum class Step { FirstTotal, Fence, Setpoints, LaterTotal, Done };

    modbus::ReplyHandler unlessCancelled(const std::function<void(const modbus::Registers&)>& then);
    Exchange firstFrame(bool asProbe);
    void judgeSetpoints(const modbus::Registers& words);
    void judgeTotal(int total);
    void conclude(Finding finding);

    DriverHost& m_host;
    RegisterReader& m_reader;
    std::function<void(Finding)> m_found;
    Step m_step = Step::FirstTotal;
    bool m_rested = true;
    int m_firstTotal = 0;
    int m_gap = 0;    ///< From the error set point to the bus's.
    MonoTime m_until; ///< When the present step is over.
};

} // namespace devices::thyrop
