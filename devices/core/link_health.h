#pragma once

#include "devices/core/batch.h"

#include <array>

namespace devices {

/// What the symptoms on a link point to. The numbers are stored in histories.
enum class LinkCause {
    None = 0,
    Port = 1,            ///< The port is missing, busy, forbidden or bus-off, or must not be sent on.
    Silence = 2,         ///< Nothing at all comes back.
    DeviceSilent = 3,    ///< One device is silent while others answer.
    Garbage = 4,         ///< Bytes come back, but no frames.
    OnlyEcho = 5,        ///< Our own frames come back, and nothing else.
    OtherMaster = 6,     ///< Frames that answer nothing we asked.
    LateReplies = 7,     ///< Replies after their time-out.
    DamagedReplies = 8,  ///< Some replies are spoiled.
    LostReplies = 9,     ///< Some replies never come.
    Noise = 10,          ///< Stray bytes that have cost no reply.
    BusErrors = 11,      ///< The CAN controller counts errors.
    DeviceUnusable = 12, ///< The line works, but the device cannot be used over it.
    TimingMargin = 13,   ///< A timing rule was nearly broken, or cannot be kept.
};

/// Where to look for a fault.
enum class Suspect { Device, Cable, Settings, Computer };

struct LikelyCause {
    LinkCause cause = LinkCause::None;
    QString text;                  ///< What is seen, in a sentence.
    QString hint;                  ///< What to check.
    std::vector<Suspect> suspects; ///< The likeliest first.

    bool operator==(const LikelyCause&) const = default;
};

/// How long replies took, from sending a request to the last byte of its reply.
struct ReplyTimes {
    /// The upper ends of all bins but the last, which is open.
    static constexpr std::array<Duration, 10> binEnds{1ms, 2ms, 5ms, 10ms, 20ms, 50ms, 100ms, 200ms, 500ms, 1s};

    std::array<std::uint64_t, binEnds.size() + 1> bins{};
    std::uint64_t count = 0;
    Duration total{};
    Duration worst{};

    void add(Duration time);
    Duration mean() const { return count == 0 ? Duration() : total / static_cast<Duration::rep>(count); }
};

struct DeviceHealth {
    std::size_t device = 0;
    std::uint64_t requests = 0;
    std::uint64_t timeouts = 0;
    ReplyTimes replyTimes;
    LikelyCause likelyCause;
};

/// What a link has measured since it started, beside the counters and rules of its LinkStatus.
struct LinkHealth {
    LikelyCause likelyCause;
    std::optional<double> busLoad; ///< In % of the last second. None where the line's speed is unknown.
    double peakBusLoad = 0;
    LinkCounters lately; ///< The part of the counters that the likely cause rests on: about the last ten seconds.
    std::vector<DeviceHealth> devices;
};

/// How close a timing rule has come to its limit.
enum class Margin {
    Unused, ///< The rule has not applied yet.
    Ample,
    Shrinking, ///< More than three quarters of a deadline went by.
    Critical,  ///< More than the scheduler ever plans for: the computer was late.
    Broken,
};

/// `gap` is the rule's worst or recent value.
Margin marginOf(const RuleObservation& rule, std::optional<Duration> gap);

/// For files and the command line: "only_echo".
QString causeKey(LinkCause cause);
/// For the screen: "Only our own echo".
QString causeLabel(LinkCause cause);

} // namespace devices
