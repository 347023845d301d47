#pragma once

#include "devices/core/device_agent.h"
#include "devices/core/reply_matcher.h"

#include <atomic>

namespace devices {

class HealthMonitor;
class SilentLine;

/// Runs one link: it keeps the port open, sends what the scheduler picks, matches replies, and delivers batches.
/// It has no thread and no timer. Its owner calls service() when told to, on the real clock or an injected one.
class Link final : private Transport::Listener {
    Q_DECLARE_TR_FUNCTIONS(Link)

public:
    /// Opens nothing. `wake` asks for a call of service() soon, not from within it.
    Link(const StationLayout& layout, std::size_t link, const Clock& clock, std::unique_ptr<Transport> transport,
         BatchSink& sink, std::function<void()> wake);
    ~Link() override;

    /// Does what is due, and returns when to call it again at the latest.
    MonoTime service();

    void submit(RequestId id, const Request& request);

    /// An earlier run of the program may have left this output on. Call it before the first service().
    void recallOutput(PartId part);

    /// Says that the program's main thread is alive. After 30 s without it, control is released. Safe from any thread.
    void heartbeat() { m_heartbeat = m_clock.now(); }

    /// Releases control, lets writes that are under way end, and closes the port.
    void shutDown(const QString& origin);
    bool stopped() const { return m_stopped; }

    /// Why the deadlines might not hold, with the figures.
    std::optional<QString> timingProblem() const;

private:
    enum class Port { Closed, Opening, Open };

    struct Running {
        JobId job = 0;
        DeviceAgent* agent = nullptr;
        Exchange exchange;
        ReplyMatcher::Expectation expectation;
        MonoTime ends;
        MonoTime began;
    };

    void opened() override;
    void failed(const QString& cause, const QString& hint) override;
    void received(const Message& message) override;
    void overheard(const Message& request, const Message& reply) override;
    void silenced(const QString& cause, const QString& hint) override;
    void gatewayReported(int address, GatewayReport report) override;
    MonoTime now() const override { return m_clock.now(); }
    void troubled(const QString& cause, const QString& hint) override;
    void traced(const WireRecord& record) override;
    void markLastReceived(WireRecord::Kind kind);

    void supervise(MonoTime now);
    void renewStalledConnection(MonoTime now);
    MonoTime transact();
    void start(JobId job);
    void complete(const Message* reply);
    void abandon();
    void closePort(const QString& cause);
    void updateProbing();
    void setAlarm(const QString& key, Severity severity, const std::optional<QString>& text, const QString& hint = {});
    void report();
    void flush();

    const StationLayout& m_layout;
    const Clock& m_clock;
    std::unique_ptr<Transport> m_transport;
    BatchSink& m_sink;
    std::function<void()> m_wake;
    Scheduler m_scheduler;
    ReplyMatcher m_matcher;
    Batch m_out;
    LinkStatus m_status;
    std::vector<std::unique_ptr<DeviceAgent>> m_agents;
    std::unique_ptr<HealthMonitor> m_monitor;
    std::unique_ptr<SilentLine> m_silence;
    std::optional<Running> m_running;

    Port m_port = Port::Closed;
    bool m_everOpen = false;
    bool m_renewing = false; ///< The port is being opened again, and the devices are not to notice.
    MonoTime m_portChangedAt;
    MonoTime m_lastArrival;
    std::optional<MonoTime> m_waitingForGapSince;
    MonoTime m_restUntil;
    MonoTime m_nextReport;
    Duration m_utcOffset{}; ///< From the monotonic clock, which is finer than that of samples.
    std::atomic<MonoTime> m_heartbeat;
    std::optional<MonoTime> m_stopBy;
    bool m_stopped = false;
};

} // namespace devices
