#pragma once

#include "devices/coolvac/reader.h"

#include <deque>

namespace devices::coolvac {

/// Keeps each pump's control word, and lets commands through the module one at a time, 2 s apart. Every change of a
/// control word and every write is a command.
///
/// Control bits are set only for as long as a command needs them. The enable bit makes the start bit a standing start
/// or stop, which a pump could follow at any later time, such as after a mains failure.
class Commander {
    Q_DECLARE_TR_FUNCTIONS(Coolvac)

public:
    /// Queues an exchange under the spacing rule, and calls the function as it goes out.
    using Send = std::function<void(std::function<void()>)>;

    static constexpr Traffic commandTraffic = 1;
    static constexpr Duration spacing = 2s;

    Commander(DriverHost& host, const Setup& setup, Channel& channel, Reader& reader, Send send);

    unsigned controlBits(std::size_t part) const { return m_pumps[part].sent; }

    void take(RequestId request, const TakeControl& action);
    void release(RequestId request, std::size_t part);
    void write(RequestId request, const WriteSignal& action, bool endsRequest = true);
    /// Leaves the request open once the write is sent, and passes the answer on.
    void writeRaw(RequestId request, std::size_t part, const Channel::Task& task, Channel::Done done);
    void run(RequestId request, std::size_t part, Verb verb);

    /// After every exchange. Starts a turn if a command needs the idle channel; true if the reader may have it.
    bool proceed();
    /// Publishes the countdowns that have changed, or all.
    void showWaiting(bool all);
    /// How long it takes at most to release every pump.
    Duration releaseTime() const;
    void forget();

private:
    struct Command {
        RequestId request = 0;
        std::size_t part = 0;
        std::optional<Verb> verb;
        std::optional<Channel::Task> task; ///< With neither, it takes control.
        std::optional<std::size_t> signal; ///< That the task writes.
        bool endsRequest = true;
        Channel::Done rawDone;
    };

    struct Pump {
        unsigned sent = 0;
        unsigned next = 0; ///< The word that follows on the way back to none.
        bool held = false;
        std::optional<bool> running; ///< As it was taken, or last commanded.
        std::optional<RequestId> release;
        std::optional<std::pair<int, int>> shown;
    };

    /// The ways to stop a pump, each of which is tried if the one before has had no effect. The last two make an edge.
    enum class StopBy { Parameter, EnableBit, SettingStart, ClearingStart };

    /// A command whose effect has yet to show in the status word.
    struct Awaited {
        Command command;
        MonoTime since;
        bool refusedBefore = false;
        std::optional<StopBy> stopBy;
        bool nextWayDue = false;
    };

    void enqueue(const Command& command);
    void discard(const std::function<bool(const Command&)>& which, const QString& reason);
    std::optional<std::size_t> unsettledPump() const;
    void settle(std::size_t part);
    void prepare();
    bool isNeedless(const Command& command) const;
    void carryOut(Command command);
    void change(const Command& command);
    void writeParameter(const Command& command);
    void conclude(const Command& command, Outcome outcome, const QString& reason = {});
    void delivered();
    void judge();
    bool hasAnotherWay(const Awaited& awaited) const;
    void stopAnotherWay();
    void supervise(std::size_t part);

    DriverHost& m_host;
    const Setup& m_setup;
    Channel& m_channel;
    Reader& m_reader;
    Send m_send;
    std::vector<Pump> m_pumps;
    std::deque<Command> m_waiting;
    bool m_sending = false; ///< The channel is kept for a command.
    std::optional<Awaited> m_awaited;
    bool m_lookedLast = false;
    std::optional<MonoTime> m_notBefore;
};

} // namespace devices::coolvac
