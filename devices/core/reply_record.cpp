#include "devices/core/reply_record.h"

#include <algorithm>
#include <utility>

namespace devices {
namespace {

/// An outage, however long, counts as no more than this.
constexpr int missesOfAnOutage = 2;
constexpr std::size_t manyMisses = 8;
constexpr std::size_t fewMisses = 2;
/// A line that loses a fifth of its replies does this once in 650,000 tries.
constexpr int answersOfASoundLine = 60;
constexpr int tellingRefusals = 5;
/// Longer than a driver's run of reads for options that the device lacks.
constexpr Duration tellingTime = 3s;

} // namespace

void ReplyRecord::missed(int address)
{
    int& misses = m_missesInARow[address];
    misses = std::min(misses + 1, missesOfAnOutage);
}

/// Misses count only from their address's next answer on: one that is silent is not one that misses some.
void ReplyRecord::answered(int address, MonoTime now)
{
    for (int& misses = m_missesInARow[address]; misses > 0; --misses) {
        (m_misses <<= 1).set(0);
        m_answersInARow = 0;
    }
    m_misses <<= 1;
    m_answersInARow = std::min(m_answersInARow + 1, answersOfASoundLine);
    if (m_answersInARow == answersOfASoundLine) {
        m_misses.reset();
    }
    m_missesMany = m_misses.count() >= (m_missesMany ? fewMisses + 1 : manyMisses);

    m_lastReply = now;
    if (m_repliesWithoutValue == 0) {
        m_firstWithoutValue = now;
    }
    m_repliesWithoutValue = std::min(m_repliesWithoutValue + 1, tellingRefusals);
}

void ReplyRecord::sampled(const Sample& sample)
{
    if (sample.quality == Quality::Refused) {
        m_refused.insert(sample.signal.index);
    } else if (sample.good()) {
        m_refused.erase(sample.signal.index);
        m_repliesWithoutValue = 0;
    }
}

bool ReplyRecord::refusesAll() const
{
    return !m_refused.empty() && m_repliesWithoutValue == tellingRefusals &&
           m_lastReply - m_firstWithoutValue >= tellingTime;
}

} // namespace devices
