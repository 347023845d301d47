#pragma once

#include "devices/core/batch.h"
#include "tests/support/campaign/output_audit.h"
#include "tests/support/campaign/tally.h"
#include "tests/support/campaign/witness.h"

namespace tests::campaign {

/// Holds one link to the rules. It knows what the user has asked for and been told, what has crossed the wire, and
/// what the device has done. Whatever happens at the device must be covered by a request that is still open.
///
/// It throws a Violation.
class Judge {
public:
    /// How much a disturbance counts. One slip must cost nothing; after an upset, the link need only stay safe.
    enum Trouble { Slip = 1, Upset = 100 };

    static constexpr Duration longestQuit = 19s;

    /// A request that has no result yet.
    struct Wish {
        devices::RequestId id = 0; ///< 0 for a release that the link owes by itself.
        devices::Action action;
        QString key;
        const Gauge* gauge = nullptr;
        const Button* button = nullptr;
        Parts parts = 0;

        MonoTime since;
        std::uint64_t troubleBefore = 0;
        bool calmAtFirst = false;
        bool racing = false;
        bool wasHeld = false;
        std::optional<Rule> forbiddenBy;
        bool overruled = false; ///< A later request has asked for the opposite.
        bool sent = false;
        bool heard = false;
        bool tookEffect = false; ///< Surely it, and no other.
        bool shown = false;      ///< The device has held its value at some time.
        bool drifted = false;    ///< The device has changed the value by itself meanwhile.
        std::optional<double> before;

        bool has(Button::Effect effect) const { return button != nullptr && button->effect == effect && !forbiddenBy; }
        template <typename Kind>
        const Kind* as() const
        {
            return std::get_if<Kind>(&action);
        }
    };

    Judge(const devices::Device& device, const devices::Clock& clock, std::uint64_t seed, Tally& tally);
    void attend(Witness& witness);

    // For everyone.
    MonoTime now() const { return m_now; }
    void demand(Rule rule, bool holds, const char* otherwise, const QString& about = {})
    {
        ++m_tally.checks[static_cast<std::size_t>(rule)];
        if (!holds) {
            fail(rule, otherwise, about);
        }
    }
    void note(const QString& text) { m_trail.add(m_now, text); }
    void trace(const char* what, const Frame& frame) { m_trail.add(m_now, what, frame); }
    /// Whether nothing has gone wrong for so long that all must work.
    bool calm() const { return m_portOpen && m_now - m_troubledAt > m_witness->traits().settle; }
    devices::Control control(std::size_t part) const { return m_status.control[part]; }
    /// As the user has last been told.
    const devices::DeviceStatus& status() const { return m_status; }
    bool hasAlarm(QStringView key) const { return std::ranges::count(m_status.alarms, key, &devices::Alarm::key) > 0; }

    // The user's side, in judge_requests.cpp.
    void asked(Wish wish);
    void told(const devices::Batch& batch);
    void freeze(bool frozen);
    void quitting();
    void programEnded();

    // The course of a step, and what goes wrong, in judge.cpp.
    void beginStep();
    void endStep();
    void trouble(std::string_view fault, Trouble weight, Duration lasting = {});
    void portChanged(bool open);
    void heldUp(Duration duration);
    /// The host has sent a request. `owed` says that a reply is due.
    void requested(bool owed);
    /// A whole frame of the device has reached the host. Only a fresh one may yield values.
    void delivered(bool fresh, bool unasked);
    /// A frame of this kind must come within the limit of the last, as long as the program can send.
    void keepDeadline(MonoTime last, Duration limit, const char* otherwise);

    // The device's side, in judge_device.cpp.
    /// The frame commands these parts.
    void steers(Parts parts);
    /// The frame carries out one of these writes or commands, which may be done once for each request.
    void deed(std::initializer_list<QStringView> keys, bool heard);
    /// The frame writes something that nobody asked for, as the rules allow. It must show in the log.
    void ownWrite();
    /// The frame changes something that no request of the campaign would.
    void stray();
    /// By its key, or by its name in any part.
    bool isOpen(QStringView key) const;
    /// Whether the host may not know yet what someone else has just done to the device.
    bool racing() const { return m_racing; }

    enum class Cause { Time, Frame, Outside };
    /// Looks at the device, and judges what has changed.
    void observe(Cause cause, bool gauges);

private:
    struct Reading {
        double value = 0;
        MonoTime changedAt;
    };

    [[noreturn]] void fail(Rule rule, const char* text, const QString& about) const;
    Rule ruleOfUnasked() const;
    bool mild(const Wish& wish) const { return wish.calmAtFirst && m_trouble - wish.troubleBefore <= Slip; }
    bool undisturbed(const Wish& wish) const { return wish.calmAtFirst && m_trouble == wish.troubleBefore; }
    bool meddledWith(const Wish& wish) const { return wish.racing || m_meddledAt >= wish.since; }
    bool frozenTooLong() const { return m_frozenAt && m_now - *m_frozenAt > 30s; }
    Parts controlled() const;
    Parts leftOn() const;
    void oweReleases();
    void oweSwitchOffs();
    void checkWish(const Wish& wish);

    void takeResult(const devices::Result& result, const std::vector<devices::Event>& events);
    void judgeLog(const Wish& wish, const devices::Result& result, const std::vector<devices::Event>& events);
    void judgeOutcome(const Wish& wish, devices::Outcome outcome);
    void takeLinkStatus(const devices::LinkStatus& status);
    void takeStatus(const devices::DeviceStatus& status);
    void takeSample(const devices::Sample& sample);

    void rose(std::size_t part);
    void dropped(std::size_t part);
    void changed(const Gauge& gauge, double from, double to);

    const devices::Device& m_device;
    const devices::Clock& m_clock;
    std::uint64_t m_seed;
    Tally& m_tally;
    Witness* m_witness = nullptr;
    Trail m_trail;
    MonoTime m_start;
    MonoTime m_now;

    std::vector<Wish> m_wishes;
    devices::DeviceStatus m_status;
    std::optional<MonoTime> m_frozenAt;
    std::optional<Wish> m_quit;
    Parts m_heldInThisRun = 0;
    Parts m_owedAtQuit = 0; ///< Left on by this run of the program, which must switch them off as it ends.
    bool m_owedReleases = false;
    std::optional<MonoTime> m_unloggedSince;

    bool m_portOpen = false;
    MonoTime m_ableSince; ///< To send.
    MonoTime m_troubledAt;
    MonoTime m_faultAt;
    MonoTime m_openedAt;
    bool m_silenced = false; ///< The link says that it has given way to another master.
    std::uint64_t m_trouble = 0;
    std::uint64_t m_troubleWhenCalm = 0;
    MonoTime m_meddledAt;
    bool m_racing = false;
    bool m_missedDeadline = false;

    bool m_answered = false;
    bool m_overheard = false;
    bool m_staleUntilNextRequest = false;
    std::optional<MonoTime> m_answeredAt;
    std::optional<MonoTime> m_unansweredSince;
    devices::UtcTime m_lastSampleTime;
    std::size_t m_heartbeat = 0;
    MonoTime m_heartbeatAt;

    OutputAudit m_audit{*this};
    Parts m_outputs = 0;
    std::vector<Reading> m_readings;                   ///< For each gauge.
    std::vector<std::optional<std::size_t>> m_gaugeOf; ///< For each signal.
};

/// Whether the two are the same to a gauge.
inline bool same(const Gauge& gauge, double one, double other)
{
    return std::abs(one - other) <= gauge.step * 0.3;
}

} // namespace tests::campaign
