#include "devices/coolvac/channel.h"

namespace devices::coolvac {
namespace {

/// The module passes each task on over a line of 9600 bit/s. It is given up after both of these.
constexpr Duration answerTime = 1500ms;
constexpr int answerExchanges = 8;

bool shows(const Telegram& input, std::pair<int, int> key)
{
    return input.id != answer_id::none && input.key() == key;
}

} // namespace

void Channel::start(int pump, std::optional<Task> task, Done done)
{
    m_pump = pump;
    m_task = task;
    m_done = std::move(done);
    m_exchanges = 0;
    m_asking = !task || isClear();
}

bool Channel::isClear() const
{
    const Key key = m_task->parameter.key();
    return m_lastInput && !shows(*m_lastInput, key) && !m_unanswered.contains(key);
}

Telegram Channel::outputs() const
{
    if (!busy() || !m_task || !m_asking) {
        return {.pump = m_pump};
    }
    const Parameter& parameter = m_task->parameter;
    const unsigned read = parameter.element ? task_id::readElement : task_id::read;
    return {m_task->written ? task_id::write : read, parameter.number, parameter.element.value_or(0),
            m_task->written.value_or(0), m_pump};
}

void Channel::exchanged(const Telegram& output, const Telegram& input, MonoTime now)
{
    m_lastInput = input;
    Telegram sent = output;
    sent.bits = 0;
    if (!busy() || sent != outputs()) { // It may be the repetition of an earlier frame.
        return;
    }
    if (++m_exchanges == 1) {
        m_since = now;
    }
    const bool overdue = m_exchanges >= answerExchanges && now - m_since >= answerTime;
    if (!m_asking) {
        if (overdue) {
            m_unanswered.clear();
        }
        if (isClear()) {
            m_asking = true;
            m_exchanges = 0;
            return;
        }
    } else if (input.pump == m_pump && !m_task) {
        end(0U);
        return;
    } else if (const auto answer = input.answer(); answer && input.pump == m_pump && input.key() == output.key()) {
        m_unanswered.clear(); // The module answers in order.
        end(*answer);
        return;
    }
    if (overdue) {
        if (m_task && m_asking) {
            m_unanswered.insert(m_task->parameter.key());
        }
        end(std::unexpected(Failure{}));
    }
}

void Channel::end(const Answer& answer)
{
    std::exchange(m_done, nullptr)(answer);
}

void Channel::reset()
{
    if (busy() && m_task) {
        m_unanswered.insert(m_task->parameter.key());
    }
    m_done = nullptr;
    m_lastInput.reset();
}

std::optional<Answer> ChannelListener::answerIn(const Telegram& output, const Telegram& input, MonoTime now)
{
    const Telegram task{.id = output.id, .number = output.number, .index = output.index, .pump = output.pump};
    if (task != m_task) {
        m_fresh = m_task && m_task->key() != task.key() && !shows(*m_lastInput, task.key());
        m_task = task;
        m_since = now;
    }
    m_lastInput = input;
    m_fresh = m_fresh || now - m_since >= answerTime;
    const bool reads = output.id == task_id::read || output.id == task_id::readElement;
    return reads && m_fresh && input.pump == output.pump && input.key() == output.key() ? input.answer() : std::nullopt;
}

std::optional<Answer> ChannelListener::answerIn(const Telegram& input, MonoTime now)
{
    if (!m_lastInput || m_lastInput->pump != input.pump) {
        m_since = now;
    }
    m_lastInput = input;
    return now - m_since >= answerTime && input.id != answer_id::error ? input.answer() : std::nullopt;
}

} // namespace devices::coolvac
