#pragma once

#include "devices/core/layout.h"
#include "devices/core/rules.h"
#include "devices/core/transport.h"

#include <functional>

namespace devices {

/// One request, how to know its reply, and what to do with it.
struct Exchange {
    Message request;
    /// Whether a frame can be the reply, a refusal included. It may be asked long after a time-out, so it must hold
    /// copies of what it compares. Empty if nothing is answered.
    std::function<bool(const Message&)> accepts;
    /// Gets null after a time-out, and an empty message where no reply was due. Not called if the device is lost first.
    std::function<void(const Message*)> done;
    /// If not every reply shows that the device can be used, as on a bus that first sets its slaves up: whether this
    /// one does.
    std::function<bool(const Message&)> provesPresence;
};

/// A transaction to be scheduled. Its frame is made only when its turn has come, so it carries the state of that
/// moment.
struct Job {
    Traffic traffic = 0;
    MessageSizes sizes;
    std::function<Exchange()> prepare;
};

struct Poll {
    PollClass pollClass = PollClass::Slow;
    std::vector<std::size_t> indexes; ///< The signals that it yields. They turn bad when it goes unanswered.
    Job job;
    /// If not its class's: 100 ms, 2 s or 10 s. The station file's `poll` overrides that of fast ones.
    std::optional<Duration> period;
};

/// What a link offers to a driver. Drivers do no I/O: they declare polls and rules, queue jobs,
/// and report what the replies mean.
class DriverHost {
public:
    virtual ~DriverHost() = default;

    virtual const Device& device() const = 0;
    virtual const LinkConfig& link() const = 0;
    /// All devices of the link, this one included: whom a broadcast reaches.
    virtual std::vector<const Device*> devicesOnLink() const = 0;
    virtual MonoTime now() const = 0;

    virtual JobId addPoll(Poll poll) = 0;
    virtual void setEnabled(JobId poll, bool enabled) = 0;
    /// Makes a poll due now.
    virtual void expedite(JobId poll) = 0;
    /// A harmless read whose reply can be mistaken for no other. After a time-out it is sent, with back-off, in place
    /// of polls and commands until the device is known to owe no reply. Without one, nothing is held back and
    /// `accepts` alone must rule out late replies, as it can with sequence numbers.
    virtual void setProbe(Job job) = 0;
    /// The largest job that may be queued, if it is larger than every poll; `check` counts on it.
    virtual void reserve(MessageSizes sizes) = 0;
    /// Whether a transaction of this size leaves time for every deadline of the link. Ask from Driver::plan() on.
    virtual bool fits(MessageSizes sizes) const = 0;

    /// For a device that is only overheard: it is lost when it has not been heard for this long.
    virtual void expectTraffic(Duration silence) = 0;
    /// The device answers but cannot be used, or has restarted. It is lost, with this alarm, until it is heard again.
    /// Driver::lost() may be called from within.
    virtual void unusable(const QString& cause, const QString& hint) = 0;

    virtual void addRule(const DeadlineRule& rule) = 0;
    virtual void addRule(const SpacingRule& rule) = 0;
    virtual void addRule(const HoldOffRule& rule) = 0;
    virtual void setDeadline(JobId feeder, Duration limit) = 0;
    /// When spacings and hold-offs next allow a frame of this class.
    virtual MonoTime allowedAt(Traffic traffic) const = 0;

    /// Sends it once, and never again by itself. It is dropped if the device is lost first.
    virtual JobId enqueue(Priority priority, Job job, Duration delay = {}) = 0;
    /// False if it has been sent already.
    virtual bool cancel(JobId job) = 0;
    /// Calls `action` after the delay, unless the device is lost first.
    virtual void after(Duration delay, std::function<void()> action) = 0;
    /// Calls `start` once every request serialised before this one has finished: for steps that must not interleave.
    /// If the request finishes or the device is lost before that, `start` is never called.
    virtual void serialise(RequestId request, std::function<void()> start) = 0;

    /// A number that is not finite becomes Quality::Invalid.
    virtual void publish(std::size_t signal, double number) = 0;
    virtual void publishText(std::size_t signal, const QString& text) = 0;
    virtual void publishBad(std::size_t signal, Quality quality) = 0;
    /// Refuses writes of the signal with this reason, which its control also shows. An empty one ends that.
    virtual void setUnavailable(std::size_t signal, const QString& reason) = 0;

    /// Does nothing while the same alarm is active. `key` is unique within the device.
    virtual void raiseAlarm(const QString& key, std::optional<std::size_t> part, Severity severity, const QString& text,
                            const QString& hint) = 0;
    virtual void clearAlarm(const QString& key) = 0;

    /// Opens the log entry of a write that nobody has asked for, and says why it is made. It must end in finish().
    virtual RequestId openOwnWrite(const WriteSignal& write, const QString& origin) = 0;
    /// Gives the log a write's old value, read just before it, in place of the last one polled.
    virtual void noteOldValue(RequestId request, std::size_t signal, double number) = 0;
    virtual void noteOldText(RequestId request, const QString& text) = 0;
    /// Ends a request, and logs it. A second result for it is ignored.
    virtual void finish(RequestId request, Outcome outcome, const QString& reason = {}) = 0;
    /// Confirms a raw access with what was read.
    virtual void finishRaw(RequestId request, const QByteArray& data) = 0;
    /// Control of a part has ended without a release. If its output was ours, it now counts as left on.
    virtual void controlEnded(std::size_t part, const QString& reason) = 0;
    /// Someone else, such as the front panel or a PLC, is known to command the part: our control of it has ended, and
    /// its output is no longer ours.
    virtual void takenOver(std::size_t part, const QString& reason) = 0;

    /// Says what a part delivers, whenever a reply shows it. It is unknown again once the device is lost.
    virtual void reportOutput(std::size_t part, OutputState state) = 0;
    /// Whether we may have left the output on, now or before the program was started.
    virtual bool leftOn(std::size_t part) const = 0;
    /// A sentence that the user should hear before quitting. An empty one withdraws it.
    virtual void setReminder(const QString& key, const QString& text) = 0;
};

/// Speaks for one device. Its constructor declares polls and rules, and sends nothing.
///
/// Requests arrive checked (see guard.h), and each must end in DriverHost::finish(), now or later.
class Driver {
public:
    virtual ~Driver() = default;

    /// Every driver of the link has declared its deadlines: time to add polls whose size depends on them.
    virtual void plan() {}

    virtual void take(RequestId request, const TakeControl& action) = 0;
    /// May come while the take is still under way.
    virtual void release(RequestId request, std::size_t part) = 0;
    virtual void write(RequestId request, const WriteSignal& action) = 0;
    /// A switch-off may also come while its part is being taken or released, or without control if the output was left
    /// on. Then it must send nothing that keeps the output on, and leave the device as a release would.
    virtual void run(RequestId request, std::size_t command) = 0;

    /// For a model that has a RawAccess.
    virtual void accessRaw(RequestId /*request*/, const AccessRaw& /*action*/) {}

    /// The port failed or the device fell silent. Queued jobs are gone and control has ended: forget both, so that
    /// nothing is replayed. Requests that are left unfinished here end as unknown.
    virtual void lost() = 0;

    /// True while the device answers, but its connection is still being set up. Reads wait until that is over.
    virtual bool starting() const { return false; }

    /// What releasing every part may take beyond the usual few seconds.
    virtual Duration releaseTime() const { return {}; }

    /// The link is about to close, and control has been released: time for last frames, such as giving up a
    /// connection. True if there are some; the link then stays open until `request` is finished.
    virtual bool leave(RequestId /*request*/) { return false; }

    /// Someone waits for a signal. True if the driver will soon publish it, good or bad, whichever poll brings it:
    /// for values that take turns in one frame. Otherwise the poll that names it is sent.
    virtual bool fetch(std::size_t /*signal*/) { return false; }

    /// A frame that answers no request. True if it came from this device.
    virtual bool overhear(const Message& /*message*/) { return false; }

    /// Another master's request on a serial line, and the reply to it. True if they are this device's.
    virtual bool overhearExchange(const Message& /*request*/, const Message& /*reply*/) { return false; }
};

} // namespace devices
