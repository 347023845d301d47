#pragma once

#include "devices/coolvac/protocol.h"

#include <functional>
#include <set>

namespace devices::coolvac {

/// Shares the one process image among pumps and parameters, a turn at a time. The module keeps showing an answer
/// until it has the next, under whichever pump is addressed by then, so an answer counts only if it has appeared
/// since its task went out.
class Channel {
public:
    struct Task {
        Parameter parameter;
        std::optional<std::uint32_t> written;
    };
    using Done = std::function<void(const Answer&)>;

    explicit Channel(int firstPump) : m_pump(firstPump) {}

    bool busy() const { return static_cast<bool>(m_done); }
    /// Without a task, the turn ends as soon as the pump's status word has come. `done` may start the next turn.
    void start(int pump, std::optional<Task> task, Done done);
    /// The output image, but for its control bits.
    Telegram outputs() const;
    void exchanged(const Telegram& output, const Telegram& input, MonoTime now);
    /// Drops the turn without ending it.
    void reset();

private:
    using Key = std::pair<int, int>;

    bool isClear() const;
    void end(const Answer& answer);

    int m_pump;
    std::optional<Task> m_task;
    Done m_done;
    bool m_asking = false; ///< Until then, "no task" clears the way.
    int m_exchanges = 0;
    MonoTime m_since;
    std::optional<Telegram> m_lastInput;
    std::set<Key> m_unanswered; ///< Tasks that were given up, whose answers may yet come.
};

/// Finds the answers to another master's tasks, which need not be as careful.
class ChannelListener {
public:
    /// The answer in `input`, if it is surely that to the read in `output`.
    std::optional<Answer> answerIn(const Telegram& output, const Telegram& input, MonoTime now);
    /// Where the task cannot be seen: the value in `input`, once its pump has been addressed for so long that the value
    /// can be no other pump's.
    std::optional<Answer> answerIn(const Telegram& input, MonoTime now);

private:
    std::optional<Telegram> m_task;
    std::optional<Telegram> m_lastInput;
    MonoTime m_since;
    bool m_fresh = false;
};

} // namespace devices::coolvac
