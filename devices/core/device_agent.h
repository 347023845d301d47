#pragma once

#include "devices/core/driver.h"
#include "devices/core/output_ledger.h"
#include "devices/core/request_desk.h"
#include "devices/core/scheduler.h"

#include <QCoreApplication>

#include <memory>

namespace devices {

/// Stands between a link and one driver, and does what is the same for every device: it guards and logs requests,
/// keeps presence and control, and turns what the driver reports into batches.
class DeviceAgent final : public DriverHost {
    Q_DECLARE_TR_FUNCTIONS(DeviceAgent)

public:
    /// What the agents of a link share.
    struct Context {
        const StationLayout& layout;
        const Clock& clock;
        const Transport& transport;
        Scheduler& scheduler;
        Batch& out;
    };

    DeviceAgent(const Context& context, std::size_t device);

    std::size_t index() const { return m_status.device; }
    const DeviceStatus& status() const { return m_status; }

    void plan() { m_driver->plan(); }
    void submit(RequestId id, const Request& request);
    Duration releaseTime() const { return m_driver->releaseTime(); }
    void releaseAll(const QString& origin);
    /// Whether nothing is under control and no write or command is open.
    bool idle() const;

    const Job* findJob(JobId job) const;
    bool isProbe(JobId job) const { return m_probe == job; }
    bool hasProbe() const { return m_probe.has_value(); }
    Exchange begin(JobId job);
    /// `reply` is null after a time-out.
    void end(JobId job, const Exchange& exchange, const Message* reply);
    bool overhear(const Message& message);
    bool overhearExchange(const Message& request, const Message& reply);
    /// An earlier run of the program may have left this part's output on.
    void recallOutput(std::size_t part) { m_outputs.recall(part); }

    void portOpened();
    /// Ends control and every open request. `cause` is a sentence.
    void lose(const QString& cause);
    /// Loses the device if it has been silent through its deadline, or if we have. True if it did.
    bool checkPresence();
    /// The alarm that stands while the device is silent or unusable.
    const Alarm* lossAlarm() const;
    /// Whether that alarm is the driver's, which knows the cause.
    bool isUnusable() const { return m_unusable; }
    /// Gives the alarm of a silent device this hint.
    void explainSilence(const QString& hint);
    /// Publishes what the link has measured, if it is new, has not been for a while, or someone waits for it.
    void publishFigure(std::size_t signal, double number);
    /// The port has been closed on purpose. That is a loss only if something is still under control or under way.
    void disconnect(const QString& cause);
    /// Lets the driver send its last frames once it is idle. True when the link may close.
    bool leave();
    /// Calls what has waited for its time or its turn.
    void proceed();
    MonoTime nextTimer() const { return m_timers.empty() ? MonoTime::max() : m_timers.begin()->first; }
    /// Adds the status to the batch if it has changed.
    void report();

    const Device& device() const override { return m_context.layout.devices[index()]; }
    const LinkConfig& link() const override { return m_context.layout.links[device().config.link]; }
    std::vector<const Device*> devicesOnLink() const override
    {
        return m_context.layout.devicesOn(device().config.link);
    }
    MonoTime now() const override { return m_context.clock.now(); }
    JobId addPoll(Poll poll) override;
    void setEnabled(JobId poll, bool enabled) override;
    void expedite(JobId poll) override { m_context.scheduler.expedite(poll); }
    void setProbe(Job job) override;
    void reserve(MessageSizes sizes) override;
    bool fits(MessageSizes sizes) const override;
    void expectTraffic(Duration silence) override { m_expectedWithin = silence; }
    void unusable(const QString& cause, const QString& hint) override;
    void addRule(const DeadlineRule& rule) override { m_context.scheduler.addRule(index(), rule); }
    void addRule(const SpacingRule& rule) override { rules().add(index(), rule); }
    void addRule(const HoldOffRule& rule) override { rules().add(index(), rule); }
    void setDeadline(JobId feeder, Duration limit) override { rules().setLimit(feeder, limit, now()); }
    MonoTime allowedAt(Traffic traffic) const override { return rules().allowedAt(index(), traffic); }
    JobId enqueue(Priority priority, Job job, Duration delay) override;
    bool cancel(JobId job) override;
    void after(Duration delay, std::function<void()> action) override;
    void serialise(RequestId request, std::function<void()> start) override;
    void publish(std::size_t signal, double number) override;
    void publishText(std::size_t signal, const QString& text) override;
    void publishBad(std::size_t signal, Quality quality) override;
    void setUnavailable(std::size_t signal, const QString& reason) override;
    void raiseAlarm(const QString& key, std::optional<std::size_t> part, Severity severity, const QString& text,
                    const QString& hint) override;
    void clearAlarm(const QString& key) override;
    RequestId openOwnWrite(const WriteSignal& write, const QString& origin) override;
    void noteOldValue(RequestId request, std::size_t signal, double number) override;
    void noteOldText(RequestId request, const QString& text) override { m_desk.noteOldValue(request, text); }
    void finish(RequestId request, Outcome outcome, const QString& reason = {}) override;
    void finishRaw(RequestId request, const QByteArray& data) override
    {
        m_desk.close(request, Outcome::Confirmed, {}, data);
    }
    void controlEnded(std::size_t part, const QString& reason) override;
    void takenOver(std::size_t part, const QString& reason) override;
    void reportOutput(std::size_t part, OutputState state) override { m_outputs.observed(part, state); }
    bool leftOn(std::size_t part) const override { return m_status.leftOn(part); }
    void setReminder(const QString& key, const QString& text) override;

private:
    struct Reader {
        RequestId request = 0;
        std::size_t signal = 0;
        int attempts = 0;
    };

    struct PollState {
        Poll poll;
        bool enabled = true;
        std::vector<Reader> readers;
    };

    RuleBook& rules() const { return m_context.scheduler.rules(); }
    Scheduler::Transaction transactionOf(const Job& job) const;
    void carryOut(RequestId id, const ReadSignal& action);
    void carryOut(RequestId id, const BoostSignals& action);
    void carryOut(RequestId id, const WriteSignal& action) { m_driver->write(id, action); }
    void carryOut(RequestId id, const RunCommand& action) { m_driver->run(id, action.command); }
    void carryOut(RequestId id, const TakeControl& action);
    void carryOut(RequestId id, const ReleaseControl& action);
    void carryOut(RequestId id, const AccessRaw& action);
    void answerRead(const Reader& reader);
    void answerFetched(std::size_t signal);
    bool overheard(const std::function<bool()>& offer);
    void heard();
    void record(Sample sample);
    void log(EventKind kind, const QString& source, const QString& text, const QString& newValue);

    Context m_context;
    DeviceStatus m_status;
    bool m_statusChanged = false;
    RequestDesk m_desk;
    OutputLedger m_outputs;
    std::vector<OutputStatus> m_reportedOutputs;
    RequestId m_lastInternal = RequestDesk::firstInternal;
    std::map<JobId, PollState> m_polls;
    std::vector<Reader> m_earlyReaders;
    std::map<JobId, Job> m_jobs;
    std::optional<JobId> m_probe;
    std::vector<std::optional<Sample>> m_latest;
    std::multimap<std::size_t, RequestId> m_fetching; ///< By signal.
    std::optional<UtcTime> m_replyTime;
    std::multimap<MonoTime, std::function<void()>> m_timers;
    std::optional<Duration> m_expectedWithin;
    bool m_askedToLeave = false;
    std::optional<RequestId> m_leaving;
    MonoTime m_heardAt;
    int m_misses = 0;
    bool m_unusable = false;
    QString m_lossCause;
    std::unique_ptr<Driver> m_driver;
};

} // namespace devices
