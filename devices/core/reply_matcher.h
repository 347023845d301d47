#pragma once

#include "devices/core/transport.h"

#include <deque>
#include <functional>

namespace devices {

/// Keeps a late reply from becoming the value of a later request, in protocols whose replies carry no sequence number.
///
/// A request that timed out is remembered as owed. A frame that could settle such a debt is never given to the
/// running request. A device answers in order, so its debts end when it answers anything newer; a probe, whose reply
/// looks like no other, brings that about.
class ReplyMatcher {
public:
    using Accepts = std::function<bool(const Message&)>;

    struct Expectation {
        std::size_t device = 0;
        Accepts accepts;
        bool isProbe = false;
    };

    enum class Verdict {
        Answer,  ///< It answers the running request.
        Late,    ///< It may answer one that has timed out.
        Foreign, ///< It answers nothing that was asked.
    };

    /// `running` is null between transactions.
    Verdict match(const Message& message, const Expectation* running, MonoTime now);

    /// `deviceLost` keeps a dead device from casting doubt on its neighbours' replies for ever.
    void timedOut(Expectation expectation, MonoTime now, bool deviceLost);

    /// Whether a reply of this device could still be mistaken for a newer one.
    bool owesReply(std::size_t device) const;

private:
    struct Debt {
        Expectation expectation;
        MonoTime since;
        bool troublesOthers = false;
    };

    void settle(std::size_t device, std::size_t count);

    std::deque<Debt> m_debts;
};

} // namespace devices
