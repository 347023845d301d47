#pragma once

#include "devices/core/device_agent.h"
#include "devices/core/likely_cause.h"
#include "devices/core/reply_record.h"

#include <deque>

namespace devices {

/// The keys of a link's own alarms.
namespace link_alarm {
inline constexpr QLatin1StringView port("port");
inline constexpr QLatin1StringView otherMaster("other_master");
inline constexpr QLatin1StringView trouble("trouble");
inline constexpr QLatin1StringView timing("timing");
inline constexpr QLatin1StringView margin("margin");
/// A device's own alarm for a connection that it refuses or has dropped, while it still answers.
inline constexpr QLatin1StringView connection("connection");
/// A device's alarms for what its ReplyRecord shows.
inline constexpr QLatin1StringView refusals("refuses_all");
inline constexpr QLatin1StringView misses("misses_replies");
} // namespace link_alarm

/// Measures one link as it runs, and turns that into its LinkHealth, its devices' "link." signals, and the hints of
/// their alarms.
class HealthMonitor {
public:
    /// The agents must outlive it.
    HealthMonitor(const StationLayout& layout, const Clock& clock,
                  const std::vector<std::unique_ptr<DeviceAgent>>& agents);

    void traced(const WireRecord& record);
    /// A transaction has ended. `replyTime` is none where no reply came or none was due; `line` is up to date.
    void completed(std::size_t device, int address, bool timedOut, std::optional<Duration> replyTime,
                   const LinkCounters& line);
    /// What the drivers have published since the last call.
    void sampled(const std::vector<Sample>& samples);
    void gatewayReported(int address, GatewayReport report);
    void portFailed(bool whileOpen) { m_failedWhileOpen = whileOpen; }
    /// How long a port on which nothing arrives must stay open to count as recovered.
    Duration portSteadyAfter() const;
    /// Whether a device has been lost or found since the last report, which should then not wait.
    bool presenceChanged() const;
    /// Takes counters, rules and alarms from the status, and gives it its health.
    void report(LinkStatus& status);

private:
    struct Tally {
        MonoTime time;
        Symptoms sinceStart;
    };

    struct Watched {
        DeviceAgent* agent = nullptr;
        std::optional<SignalId> firstFigure;
        DeviceHealth health;
        Presence presence = Presence::Connecting;
        std::deque<Tally> window; ///< One for each report, since the device was last found.
        Tally atLastReply;
        ReplyTimes reported;
        std::optional<Duration> meanReplyTime;
        ReplyRecord replies;
        std::optional<std::pair<GatewayReport, MonoTime>> gateway; ///< Since the device's last reply.
    };

    Tally tally(const Watched& watched, const LinkCounters& line) const;
    static void moveWindow(Watched& watched, const Tally& now);
    static LikelyCause judge(const Watched& watched, const Tally& now, const LinkStatus& status);
    static void raiseAlarms(Watched& watched);
    void measureLoad(const LinkStatus& status);
    void publish(Watched& watched, const LinkStatus& status) const;

    const StationLayout& m_layout;
    const Clock& m_clock;
    std::vector<Watched> m_watched;
    std::uint64_t m_replies = 0;
    bool m_failedWhileOpen = false;
    Duration m_busy{};
    MonoTime m_busySince;
    std::optional<double> m_load;
    double m_peakLoad = 0;
    std::deque<Tally> m_lineWindow;
};

} // namespace devices
