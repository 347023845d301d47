#pragma once

#include "devices/core/request.h"
#include "devices/core/sample.h"
#include "devices/core/wire_record.h"

#include <map>
#include <memory>

namespace devices {

struct LinkHealth;

enum class Severity { Warning, Alarm };

/// A condition that is active now.
struct Alarm {
    QString source; ///< Full name of the part, device or link.
    QString key;    ///< Tells it from the source's other alarms.
    Severity severity = Severity::Alarm;
    QString text;
    QString hint; ///< What to check.
    UtcTime since;

    bool operator==(const Alarm&) const = default;
};

/// The numbers are stored in histories.
enum class EventKind {
    AlarmRaised = 0,
    AlarmCleared = 1,
    Write = 2,
    Command = 3,
    Control = 4,
    Link = 5,
    Note = 6,
    AlarmAcknowledged = 7,
    AlarmShelved = 8,
};

/// Something that happened, for the history.
struct Event {
    UtcTime time;
    EventKind kind = EventKind::Note;
    QString source; ///< Full name of the signal, command, part, device or link.
    QString text;   ///< What happened, or the reason for a refusal.
    QString oldValue;
    QString newValue;
    std::optional<Outcome> outcome;
    QString origin;
    /// What was raised or cleared, in full: it may be gone before any status shows it. It is not stored.
    std::optional<Alarm> alarm;

    bool operator==(const Event&) const = default;
};

enum class Presence { Connecting, Online, Lost };

/// Taking and Releasing last until the device has confirmed the change.
enum class Control { Watching, Taking, Held, Releasing };

/// What a part delivers, by the device's measurements and not only by its flags.
enum class OutputState {
    Unknown,
    Off,     ///< Switched off, and measured so.
    Idle,    ///< Enabled, but nothing asks for output and there is none: a heater at 0 W.
    On,      ///< Switched on, or delivering.
    Falling, ///< Switched off, but still measured as live: a high voltage that ramps down.
};

struct OutputStatus {
    OutputState state = OutputState::Unknown;
    /// This program has switched it on or taken it over, and has not seen it off or in other hands since.
    bool ours = false;

    bool live() const { return state == OutputState::On || state == OutputState::Falling; }
    bool operator==(const OutputStatus&) const = default;
};

struct DeviceStatus {
    std::size_t device = 0;
    Presence presence = Presence::Connecting;
    std::vector<Control> control; ///< For each part.
    std::vector<Alarm> alarms;
    /// Signals that the device's present set-up puts out of reach, and why.
    std::map<std::size_t, QString> unavailable;
    std::vector<OutputStatus> outputs; ///< For each part, once the link has reported.
    /// What the user should hear before quitting, such as parameters that are not saved. By a key of the driver's.
    std::map<QString, QString> reminders;

    OutputStatus output(std::size_t part) const { return part < outputs.size() ? outputs[part] : OutputStatus(); }
    /// Control has ended while the output was ours. That is an alarm, and it can be switched off without control.
    bool leftOn(std::size_t part) const { return output(part).ours && control[part] == Control::Watching; }
    bool operator==(const DeviceStatus&) const = default;
};

/// A timing rule beside the closest that the link has come to breaking it.
struct RuleObservation {
    std::size_t device = 0;
    QString name;
    bool isDeadline = true; ///< The limit is a longest gap. Otherwise it is a shortest one.
    Duration limit{};
    std::optional<Duration> worst;
    std::optional<Duration> recent; ///< The worst of the last minute in which the rule applied.
    QString key;
};

struct LinkCounters {
    std::uint64_t requests = 0;
    std::uint64_t timeouts = 0;
    std::uint64_t lateReplies = 0;
    std::uint64_t foreignFrames = 0;
    std::uint64_t checksumErrors = 0;
    std::uint64_t corruptBytes = 0;
    std::uint64_t echoes = 0;
    std::uint64_t reconnects = 0;
};

struct LinkStatus {
    std::size_t link = 0;
    bool open = false;
    std::vector<Alarm> alarms; ///< Among them, why the port is not open.
    LinkCounters counters;
    std::vector<RuleObservation> rules;
    std::shared_ptr<const LinkHealth> health; ///< Null while the link is not running.
};

/// What a link has to tell since its last batch. Each status replaces the one before it.
struct Batch {
    std::vector<Sample> samples;
    std::vector<Event> events;
    std::vector<Result> results;
    std::vector<DeviceStatus> deviceStatus;
    std::vector<LinkStatus> linkStatus;
    std::vector<WireRecord> wire; ///< For sinks only: it does not reach the main thread.

    bool empty() const
    {
        return samples.empty() && events.empty() && results.empty() && deviceStatus.empty() && linkStatus.empty() &&
               wire.empty();
    }
};

/// Takes batches on the links' threads, several at once. It must never wait for a disk or a window.
class BatchSink {
public:
    virtual ~BatchSink() = default;
    virtual void deliver(const Batch& batch) = 0;
};

} // namespace devices
