#pragma once

#include "devices/core/sample.h"

#include <bitset>
#include <map>
#include <set>

namespace devices {

/// How a device that answers has been answering: whether it misses many requests, or refuses them all. It goes by
/// their number and not by time, so that a slow poll hides neither.
class ReplyRecord {
public:
    /// `address` is the request's: a device may have several.
    void missed(int address);
    void answered(int address, MonoTime now);
    /// One that the driver has published.
    void sampled(const Sample& sample);
    /// The device has fallen silent, which is another matter.
    void lost() { m_repliesWithoutValue = 0; }

    bool missesMany() const { return m_missesMany; }
    bool refusesAll() const;

private:
    std::bitset<100> m_misses;         ///< The latest requests.
    std::map<int, int> m_missesInARow; ///< By address.
    int m_answersInARow = 0;
    bool m_missesMany = false;
    int m_repliesWithoutValue = 0;
    MonoTime m_firstWithoutValue;
    MonoTime m_lastReply;
    std::set<std::size_t> m_refused; ///< Signals.
};

} // namespace devices
