#pragma once

#include "tests/support/campaign/witness.h"

namespace tests::campaign {

/// Compares what the user is told of the outputs with what they deliver, and knows which ones we have to answer for.
class OutputAudit {
public:
    explicit OutputAudit(Judge& judge) : m_judge(judge) {}

    void switchedOn(std::size_t part) { m_ours |= partBit(part); }
    void released(std::size_t part) { m_ours &= ~partBit(part); }
    void offConfirmed(const Witness& witness, Parts parts);
    /// After each step.
    void check(const Witness& witness, const devices::DeviceDescription& description);

private:
    void checkLamp(const Witness& witness, std::size_t part);

    Judge& m_judge;
    Parts m_ours = 0;
    std::map<std::size_t, MonoTime> m_wrongSince; ///< By part.
};

} // namespace tests::campaign
