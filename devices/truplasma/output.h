#pragma once

#include "devices/truplasma/channel_access.h"
#include "devices/truplasma/control_source.h"
#include "devices/truplasma/output_control.h"
#include "devices/truplasma/output_values.h"
#include "devices/truplasma/silence.h"

namespace devices::truplasma {

/// Decides when one output gets Run frames, which read its state, keep it alive, and always command too.
///
/// None goes out before byte 20 has told who has control. Under `read_only` that is read before each of them, and they
/// stop while a serial port that may not be ours has control.
class Output {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    /// The rows and the channels must outlive it.
    Output(DriverHost& host, const std::vector<SignalRow>& rows, ChannelAccess& channels, std::size_t part);

    OutputControl& control() { return m_control; }
    OutputValues& values() { return m_values; }

    /// Whether it sends Run frames by itself.
    bool polling() const { return m_running; }

    void take(RequestId request, const OutputControl::GivenSetpoints& setpoints);
    /// Someone waits for one of its values. False if the Run poll is under way, and will bring it.
    bool fetch();
    /// Another master on our own line has asked the unit something.
    void otherMasterHeard();
    /// That master commands this output.
    void takenOver();
    void sourceRead(const ChannelAccess::Value& source);
    /// `unitTimeout` is the unit's own communication time-out; zero if it has none.
    void followTimeout(Duration unitTimeout);
    /// The unit has answered a probe. If this output never does, it is probably not there.
    void unitAnswered();
    /// Any request to the unit has been answered, or has not.
    void exchanged(bool answered);
    void lost();
    /// If control has ended without a release, and the output may still follow us: sends zeros, and returns true.
    bool letGo();

private:
    Job sourceJob(std::function<void(const ChannelAccess::Value&)> then = {});
    Job admissionJob();
    void admitRuns(const ChannelAccess::Value& source);
    void setPolling(bool runs);
    void warnOfOtherMaster();
    void watchSource(bool serialControl);
    void confirmHandBack(RequestId request, int reads);
    void noteSilence(bool answered);
    void withdrawAfterSilence();
    Job runJob();
    void send(Priority priority, Duration delay);
    void received(const Demand& demand, const Answer& answer);
    void answered();
    QString keyOf(QStringView name) const { return m_host.device().description.keyIn(m_part, name); }

    struct Queued {
        JobId job = 0;
        Priority priority = Priority::Command;
        MonoTime due;
    };

    DriverHost& m_host;
    ChannelAccess& m_channels;
    std::size_t m_part;
    int m_address;
    OutputValues m_values;
    OutputControl m_control;
    ControlSource m_source;
    JobId m_runPoll = 0;
    JobId m_sourcePoll = 0; ///< Takes the Run poll's place while that rests.
    bool m_running = false;
    bool m_wanted;          ///< Otherwise nobody has asked for its values yet.
    bool m_claimed = false; ///< The unit may have heard a control bit, and has answered no frame without one since.
    bool m_everClaimed = false;
    Silence m_silence;
    MonoTime m_sourceAskedAt;
    MonoTime m_admittedAt; ///< Under `read_only`: when byte 20 was asked for, and allowed a Run frame.
    MonoTime m_quietUntil;
    MonoTime m_answeredAt;
    std::optional<Queued> m_queued;
    std::optional<bool> m_serialControl;
    std::optional<MonoTime> m_sourceDue = MonoTime(); ///< None while a read is queued.
    bool m_missed = false;
    int m_missesBesideAnswers = 0;
};

} // namespace devices::truplasma
