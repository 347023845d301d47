#pragma once

#include "app/service/pending_requests.h"

namespace app::service {

/// The end of a run: it switches off what a run that has not passed switched on, then releases. An output of the run
/// that is left on, because control was lost, is switched off as soon as its device answers again. One that was on
/// before the run is left as a release would have left it.
class WindDown final : public QObject {
    Q_OBJECT
public:
    /// How long it waits for such a device, and how much longer at most once it has been told to hurry.
    static constexpr std::chrono::seconds returnPatience{30};
    static constexpr std::chrono::seconds hurriedPatience{10};

    /// The first requests go out at once.
    WindDown(Custody& custody, bool passed, QString origin);

    /// Does what is due by the station's clock, and returns whether it has ended. While `othersSwitchOff`, someone
    /// else's switch-off is unanswered, which the release must not overtake.
    bool advance(bool othersSwitchOff);
    void hurry();
    /// At the end: what could not be switched off or released.
    QStringList problems() const;
    /// Whether an output had to be switched off or awaited without control.
    bool hadToRecover() const;

signals:
    void remarked(const QString& text);

private:
    enum class Phase { SwitchingOff, Releasing, Recovering };

    struct Undo {
        devices::CommandId command;
        devices::PartId part;
        bool due = true; ///< Otherwise only if the output is left on.
        std::optional<PendingRequests> attempt;
        devices::MonoTime attemptedAt;
        bool recovering = false;
        bool reported = false;

        bool pending() const { return attempt && !attempt->allAnswered(); }
        bool confirmed() const { return attempt && attempt->failures().isEmpty(); }
    };

    void attempt(Undo& undo);
    void recover(Undo& undo);
    bool awaitWithdrawals();
    QString timeLeft() const;
    bool needsRecovery(const Undo& undo) const;
    QString problemOf(const Undo& undo) const;

    Custody& m_custody;
    const devices::StationView& m_station;
    QString m_origin;
    std::vector<devices::PartId> m_parts;
    std::vector<Undo> m_undos;
    /// Their drivers take back the run's set point by themselves, if the program is still there when the device
    /// returns.
    std::vector<devices::PartId> m_withdrawals;
    bool m_withdrawalAwaited = false;
    PendingRequests m_releases;
    Phase m_phase = Phase::SwitchingOff;
    devices::MonoTime m_phaseSince;
    devices::MonoTime m_giveUpAt;
};

} // namespace app::service
