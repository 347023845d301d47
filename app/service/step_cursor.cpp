#include "app/service/step_cursor.h"

namespace app::service {

std::optional<std::size_t> StepCursor::next()
{
    while (m_next < m_steps.size()) {
        const std::size_t index = m_next++;
        const Step& step = m_steps[index];
        if (!step.steers()) {
            return index;
        }
        if (std::holds_alternative<Repeat>(step.instruction)) {
            m_repeats.push_back(index);
            m_rounds << 1;
        } else if (++m_rounds.last() <= std::get<Repeat>(m_steps[m_repeats.back()].instruction).count) {
            m_next = m_repeats.back() + 1;
        } else {
            m_repeats.pop_back();
            m_rounds.removeLast();
        }
    }
    return std::nullopt;
}

} // namespace app::service
