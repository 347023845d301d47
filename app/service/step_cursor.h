#pragma once

#include "app/service/sequence.h"

#include <QList>

namespace app::service {

/// Walks through checked steps in the order of a run, going round each `repeat`.
class StepCursor {
public:
    /// The steps must outlive it.
    explicit StepCursor(const std::vector<Step>& steps) : m_steps(steps) {}

    /// The index of the next step to carry out, which is never a `repeat` or an `end`. None after the last.
    std::optional<std::size_t> next();
    /// The round, from 1, of each `repeat` around that step, the outermost first.
    const QList<int>& rounds() const { return m_rounds; }

private:
    const std::vector<Step>& m_steps;
    std::size_t m_next = 0;
    std::vector<std::size_t> m_repeats;
    QList<int> m_rounds;
};

} // namespace app::service
