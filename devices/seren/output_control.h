#pragma once

#include "devices/core/driver.h"
#include "devices/seren/protocol.h"

#include <QCoreApplication>

namespace devices::seren {

/// Decides what each poll commands. In sets 2 and 3 that is nothing, unless a request is waiting: then one poll
/// repeats the response just read, with the change. In set 1, each poll repeats the set point and the RF switch.
class OutputControl {
    Q_DECLARE_TR_FUNCTIONS(Seren)

public:
    /// What it needs of the driver.
    class Port {
    public:
        virtual ~Port() = default;
        /// Asks for a poll as soon as the rules allow one.
        virtual void hurry(Priority priority) = 0;
        virtual void startPolling() = 0;
        virtual void reconnect(std::function<void()> released) = 0;
    };

    OutputControl(DriverHost& host, Port& port) : m_host(host), m_port(port) {}

    void take(RequestId request, const TakeControl& action);
    void release(RequestId request);
    void write(RequestId request, const WriteSignal& action);
    void switchOn(RequestId request);
    /// Also without control, for RF that was left on. Polls then command until it is off, and nothing but that.
    void switchOff(RequestId request);
    /// What a switch-off may take while it follows the generator's ramp.
    static constexpr Duration longestStop = 12s;

    /// Whether polls may command the generator.
    bool commanding() const { return m_commanding; }
    bool stopping() const { return m_stop.has_value(); }
    /// Whether RF was left on by this run of the program. What an earlier one has left is not ours to switch off
    /// unasked.
    bool owesSwitchOff() const { return m_hasHeld && m_host.leftOn(0); }
    /// The set point that was sent, where the generator does not report it.
    std::optional<double> ownSetpoint(Field field) const;

    /// What a response shows, together with what it leaves out and we have sent.
    OutputState output(Values response) const;

    /// With 0 when the connection has ended.
    void connected(int set);
    /// In set 1, after a gap in the responses: RF may have tripped meanwhile, and a poll would switch it on again.
    bool mustLookFirst() const;
    /// The command of the poll that goes out now.
    QByteArray nextPoll();
    /// `values` is null if they are marked as not valid. `polled` is false for an explicit read.
    void responded(const Values* values, bool polled);
    void missed();
    /// Control is over, and every open request with it.
    void reset(const QString& cause);
    /// The same, and the station is told. If the connection is being made anew, a switch-off goes on without control.
    void disconnected(const QString& cause, bool reconnects);
    /// The same while the connection stands: polls stop commanding, and the station is told.
    void endControl(const QString& cause);

private:
    enum class Kind { Take, Write, SwitchOn };
    enum class Stage { Reading, Planned, Sent };

    /// The one request under way, besides a switch-off.
    struct Change {
        RequestId request = 0;
        Kind kind = Kind::Write;
        std::vector<WriteSignal> writes;
        Stage stage = Stage::Reading;
        Values before;
        Values changes;
        MonoTime plannedAt;
        bool sent = false;     ///< At some time; it may have been planned anew since.
        bool answered = false; ///< The poll that carried it has had its response.
    };

    /// A switch-off, for commands or for a release.
    struct Stop {
        std::vector<RequestId> requests;
        MonoTime since;
        MonoTime checkedAt;
        std::optional<double> power; ///< At the last check.
        bool sent = false;
        bool withoutControl = false;
    };

    void begin(RequestId request, Kind kind, std::vector<WriteSignal> writes);
    Values present() const;
    std::optional<QString> obstacleToRf() const;
    std::expected<Values, QString> planTake() const;
    std::expected<Values, QString> planChange() const;
    void plan();
    bool hasTakenEffect() const;
    void verify();
    void giveUp();
    void conclude(Outcome outcome, const QString& reason = {});
    /// Calls `end`, which ends control. Switch-offs that are under way go on without it if RF is left on.
    void keepingSwitchOffs(const QString& cause, const std::function<void()>& end);
    void followGenerator();
    void hurryIfNeeded();
    void startStop();
    void checkStopLater();
    void checkStop();
    void commandOff();
    void concludeStop(Outcome outcome, const QString& reason = {});

    DriverHost& m_host;
    Port& m_port;
    int m_set = 0;
    bool m_hasHeld = false;
    bool m_commanding = false;
    bool m_owesCommand = false; ///< The generator holds something that m_own overrules.
    bool m_changeIsOut = false;
    bool m_commandIsOut = false;
    bool m_missed = false;
    Values m_latest;
    int m_latestSet = 0;
    MonoTime m_validAt;
    MonoTime m_polledAt;
    /// What commands carry in place of the response's values: the RF switch, set points that are not reported, and
    /// targets that the match has not reached.
    Values m_own;
    Values m_sentPositions;
    std::optional<Change> m_change;
    std::optional<RequestId> m_waitingTake;
    std::vector<RequestId> m_switchOns;
    std::optional<Stop> m_stop;
    std::optional<RequestId> m_release;
    Result m_lastStop;
};

} // namespace devices::seren
