#pragma once

#include "devices/core/clock.h"

namespace devices::links {

/// Decides from what is heard on a serial line whether we may send on it. It is pure logic, and is told the time.
class RightOfWay {
public:
    enum class State {
        Listening,   ///< The port has just been opened.
        Ours,        ///< The line has been quiet.
        OtherMaster, ///< It is in use.
        Garbled,     ///< It carries traffic that cannot be read, perhaps a master's at another speed.
    };

    /// `burstGap` is the longest pause within the bytes of one frame.
    RightOfWay(Duration listeningTime, Duration burstGap) : m_listeningTime(listeningTime), m_burstGap(burstGap) {}

    State state() const { return m_state; }
    /// When advance() next has something to do.
    MonoTime quietAt() const { return m_state == State::Ours ? MonoTime::max() : m_quietAt; }

    void opened(MonoTime now);
    void advance(MonoTime now);

    void heardRequest(MonoTime now) { heardFrame(m_requests.add(now, window()) >= 2, now); }
    /// What a device server has kept from its last client may hold one, so it proves nothing while listening.
    void heardExchange(MonoTime now) { heardFrame(m_state != State::Listening, now); }
    /// Only the replies are heard on a four-wire line, and from a device server with several clients.
    void heardStrayReply(MonoTime now) { heardFrame(m_strays.add(now, window()) >= 3, now); }
    void heardNoise(qsizetype bytes, MonoTime now);

private:
    /// Counts events that follow each other within a window. Those that arrive together count once.
    struct Streak {
        int count = 0;
        MonoTime last;

        int add(MonoTime now, Duration window);
    };

    Duration window() const;
    void heardFrame(bool provesMaster, MonoTime now);
    void yield(State state, MonoTime now);

    Duration m_listeningTime;
    Duration m_burstGap;
    State m_state = State::Listening;
    MonoTime m_quietAt;
    Duration m_pause{}; ///< How long the line must be quiet once we have given way.
    std::optional<MonoTime> m_resumedAt;
    MonoTime m_lastFrameAt;
    Streak m_requests;
    Streak m_strays;
    Streak m_bursts;
    qsizetype m_burstBytes = 0;
    MonoTime m_lastNoiseAt;
};

} // namespace devices::links
