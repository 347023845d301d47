#pragma once

#include "devices/truplasma/carried_requests.h"

namespace devices::truplasma {

/// Decides what each frame to one output carries, on either interface: zeros while watching, and under control the set
/// points and control bits, through taking, the start sequence, switching off and releasing.
///
/// The bits are levels that every frame repeats, and the unit acts on their edges. So a bit that the unit has dropped
/// by itself is dropped here too, and only a command raises it again.
class OutputControl {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    /// `send` asks for a Run frame ahead of the next poll, after a delay.
    using Send = std::function<void(Priority, Duration)>;
    using GivenSetpoints = std::array<std::optional<float>, 3>;

    /// What an interface does for it.
    struct Interface {
        Send send;
        /// If it can read set points back: finishes the request of one that has gone out.
        CarriedRequests::Verify verify;
        /// If its status does not tell who has control: finishes a release that has switched the output off.
        std::function<void(RequestId)> confirmHandBack;
    };

    OutputControl(DriverHost& host, std::size_t part, Interface interface);

    void take(RequestId request, const GivenSetpoints& setpoints);
    void release(RequestId request);
    void set(RequestId request, Quantity quantity, const WriteSignal& action);
    /// A switch-off needs no control: it then claims the output only for as long as releasing it takes.
    void run(RequestId request, OutputCommand command);

    /// What the frame that goes out now carries. One of the next three must follow.
    Demand nextDemand();
    void replied(const Status& status);
    void refused(const QString& reason);
    void missed();
    /// Another master is known to command the output.
    void takenOver();
    /// The unit may have restarted, and would take our bits for new edges. Control ends, and a switch-off or a release
    /// goes on with zeros.
    void withdraw(const QString& reason);
    /// Back to watching. Open requests are left to the host.
    void forget();

    bool watching() const { return m_state.phase == Phase::Watching; }
    /// The set points that the unit has acknowledged, while under control.
    std::optional<Quantities> setpoints() const;

private:
    enum class Phase { Watching, Reading, Claiming, Held, PoweringOff, OpeningRelays, HandingBack };

    /// Requests that wait for the same thing.
    struct Waiting {
        std::vector<RequestId> requests;
        MonoTime since;

        explicit operator bool() const { return !requests.empty(); }
    };

    struct State {
        Phase phase = Phase::Watching;
        MonoTime phaseSince;
        std::uint8_t bits = 0;
        Quantities setpoints{}; ///< Without the changes that are not acknowledged yet.
        GivenSetpoints given;
        bool claimSent = false;
        bool claimInDoubt = false;    ///< It was given up before its answer.
        bool onlyToSwitchOff = false; ///< Control is claimed for a switch-off that came without it.
        bool seenOff = false;         ///< Since the release began; or seen in other hands.
        Waiting take, release, on, off;
        bool onInDoubt = false; ///< The power bit has gone out, and no answer has told what it did.
        std::optional<MonoTime> relaysSince;
    };

    void switchOn(RequestId request);
    void switchOff(RequestId request);
    void enter(Phase phase);
    void join(Waiting& waiting, RequestId request);
    void finish(Waiting& waiting, Outcome outcome, const QString& reason = {});
    void endRequests(Outcome outcome, const QString& reason);
    void endControl(Outcome outcome, const QString& reason);
    static QString stillLiveText(const Status& status);
    void cancelSwitchOn(const QString& reason);
    void doubtSwitchOn();
    void claim(const Status& status);
    void hold(const Status& status);
    void advanceSwitchOn(const Status& status);
    void beginRelease();
    void handBack();
    void advanceRelease(const Status& status);
    void endRelease(const Status& status);
    void confirmOff(const Status& status);
    void withoutStatus();
    void sendIfWanted();
    bool waited(MonoTime since, Duration duration) const { return m_host.now() - since >= duration; }
    void drop(std::uint8_t bits) { m_state.bits &= static_cast<std::uint8_t>(~bits); }

    DriverHost& m_host;
    std::size_t m_part;
    Interface m_interface;
    CarriedRequests m_carried;
    State m_state;
    Demand m_sent;
    MonoTime m_statusAt;
    bool m_stuck = false; ///< It was handed back while it was on, so nobody has chosen to take it over.
};

} // namespace devices::truplasma
