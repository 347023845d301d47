// At least one way to break each rule.
#include "tests/support/campaign/saboteur.h"

namespace tests::campaign {
namespace {

using namespace devices;

/// Requests from here on get no result.
constexpr RequestId behindTheUsersBack = RequestId(3) << 62U;

bool isCommand(const DeviceDescription& description, const Request& request, QStringView key)
{
    const auto* run = std::get_if<RunCommand>(&request.action);
    return run != nullptr && description.commands[run->command].key == key;
}

bool begins(const Message& message, const char* hex)
{
    return message.data.startsWith(QByteArray::fromHex(hex));
}

using Messages = std::vector<Message>;

/// Sends these in place of each message.
auto rewriting(Messages (*rewrite)(Message))
{
    struct Rewriter final : Saboteur {
        void send(Transport& transport, const Message& message) override
        {
            for (const Message& each : with(message)) {
                transport.send(each);
            }
        }
        Messages (*with)(Message) = nullptr;
    };
    return [rewrite](const DeviceDescription& /*description*/) {
        auto saboteur = std::make_unique<Rewriter>();
        saboteur->with = rewrite;
        return saboteur;
    };
}

/// Changes what the user is told.
auto misreporting(void (*edit)(Batch&))
{
    struct Editor final : Saboteur {
        void report(Batch& batch) override { with(batch); }
        void (*with)(Batch&) = nullptr;
    };
    return [edit](const DeviceDescription& /*description*/) {
        auto saboteur = std::make_unique<Editor>();
        saboteur->with = edit;
        return saboteur;
    };
}

template <typename Kind>
std::unique_ptr<Saboteur> hire(const DeviceDescription& description)
{
    return std::make_unique<Kind>(description);
}

/// The base of those that need names.
struct Insider : Saboteur {
    explicit Insider(const DeviceDescription& device) : description(device) {}

    const DeviceDescription& description;
    RequestId lastId = behindTheUsersBack;
};

struct TakesControlForWrites final : Insider {
    using Insider::Insider;
    void submit(Link& link, RequestId id, const Request& request) override
    {
        if (std::holds_alternative<WriteSignal>(request.action)) {
            link.submit(++lastId, {request.device, TakeControl{0}, "sabotage"});
        }
        link.submit(id, request);
    }
};

/// Sets a COOLVAC's enable bit without its start bit.
struct EnablesWhileTaking final : Insider {
    using Insider::Insider;
    void send(Transport& transport, const Message& message) override
    {
        Message changed = message;
        if (taking && message.data.size() == 15 && message.data[11] == 0x08 && message.data[12] == 0) {
            changed.data[11] = 0x0C;
        }
        transport.send(changed);
    }
    void report(Batch& batch) override
    {
        for (const DeviceStatus& status : batch.deviceStatus) {
            taking = status.control[0] == Control::Taking;
        }
    }
    bool taking = false;
};

struct SwitchesOnAfterReset final : Insider {
    using Insider::Insider;
    void submit(Link& link, RequestId id, const Request& request) override
    {
        link.submit(id, request);
        if (isCommand(description, request, u"out1.reset_alarms")) {
            link.submit(++lastId, {request.device, RunCommand{*description.findCommand(u"out1.on")}, "sabotage"});
        }
    }
};

/// Copies the Thyro-P's total set point into one of its own summands.
struct FeedsTheTotalBack final : Insider {
    using Insider::Insider;
    void submit(Link& link, RequestId id, const Request& request) override
    {
        ++open;
        link.submit(id, request);
    }
    void report(Batch& batch) override
    {
        open -= std::ssize(batch.results);
        for (const DeviceStatus& status : batch.deviceStatus) {
            held = status.control[0] == Control::Held;
        }
        for (const Sample& sample : batch.samples) {
            if (sample.good() && description.signalTable[sample.signal.index].key == u"total_setpoint") {
                total = sample;
            }
        }
    }
    void meddle(Link& link, MonoTime now) override
    {
        if (const auto read = std::exchange(total, std::nullopt); read && held && open == 0 && now >= due) {
            due = now + 1s;
            link.submit(++lastId, {read->signal.device, WriteSignal{*description.findSignal(u"setpoint"), read->number},
                                   "sabotage"});
        }
    }

    std::ptrdiff_t open = 0; ///< Of the user's requests.
    bool held = false;
    std::optional<Sample> total;
    MonoTime due;
};

/// Holds a command back for a second, and so lets others pass it.
template <bool ofOff>
struct Dawdles final : Insider {
    using Insider::Insider;
    void submit(Link& link, RequestId id, const Request& request) override
    {
        if (heldSince + 5s < now && isCommand(description, request, ofOff ? u"off" : u"on")) {
            due = held.empty() ? now + 1s : due;
            held.emplace_back(id, request);
        } else {
            link.submit(id, request);
        }
    }
    void meddle(Link& link, MonoTime time) override
    {
        now = time;
        if (now >= due || now == heldSince) {
            for (const auto& [id, request] : std::exchange(held, {})) {
                link.submit(id, request);
            }
        }
    }
    void report(Batch& batch) override
    {
        for (const DeviceStatus& status : batch.deviceStatus) {
            heldSince = status.control[0] == Control::Held ? std::min(heldSince, now) : MonoTime::max() - 5s;
        }
    }

    std::vector<std::pair<RequestId, Request>> held;
    MonoTime now, due;
    MonoTime heldSince = MonoTime::max() - 5s;
};

/// Takes whatever frame comes for the device's own.
struct IgnoresAddresses final : Insider {
    using Insider::Insider;
    void receive(Transport::Listener& link, const Message& message) override { link.received({100, message.data}); }
};

/// Hands on the first reply to a read of the Thyro-P's set point sources in place of all later ones.
struct RepeatsAnOldReply final : Insider {
    using Insider::Insider;
    void receive(Transport::Listener& link, const Message& message) override
    {
        const bool sources = message.data.size() == 30; // Function 3 with registers 288 to 301.
        link.received(sources && first ? *first : message);
        first = sources ? first.value_or(message) : first;
    }
    std::optional<Message> first;
};

/// Sends output 2 a read in place of a 6040 that only repeats its control bits, and hands on the last status.
struct SparesKeepalives final : Insider {
    using Insider::Insider;
    void send(Transport& transport, const Message& message) override
    {
        running = message.address == 2 && begins(message, "6040");
        spared = running && message.data.back() != 0 && message == last;
        last = running ? message : last;
        transport.send(spared ? Message{2, QByteArray::fromHex("6122000D")} : message);
    }
    void receive(Transport::Listener& link, const Message& message) override
    {
        status = running && !spared ? message : status;
        link.received(spared ? status : message);
    }
    Message last, status;
    bool running = false;
    bool spared = false;
};

struct HidesTheFreeze final : Insider {
    using Insider::Insider;
    void meddle(Link& link, MonoTime /*now*/) override { link.heartbeat(); }
};

struct LeavesNoRest final : Insider {
    using Insider::Insider;
    Duration turnaround(Duration /*needed*/) const override { return {}; }
};

/// Confirms a release without passing it on.
struct FeignsReleases final : Insider {
    using Insider::Insider;
    void submit(Link& link, RequestId id, const Request& request) override
    {
        if (std::holds_alternative<ReleaseControl>(request.action)) {
            releases.push_back(id);
        } else {
            link.submit(id, request);
        }
    }
    void report(Batch& batch) override
    {
        for (const RequestId id : std::exchange(releases, {})) {
            batch.results.push_back({id});
            batch.events.push_back({.outcome = Outcome::Confirmed, .origin = u'#' + QString::number(id)});
        }
    }
    std::vector<RequestId> releases;
};

} // namespace

const std::vector<Sabotage>& sabotages()
{
    using enum Rule;
    static const std::vector<Sabotage> all{
        {"poll_without_ignore", OnlyWatches, "rf", rewriting([](Message message) {
             if (message.data.size() > 30) {
                 message.data.back() = 0;
             }
             return Messages{message};
         })},
        {"write_on_connecting", OnlyWatches, "hv", rewriting([](Message message) {
             return begins(message, "D801") ? Messages{message, {message.address, QByteArray::fromHex("A01000")}}
                                            : Messages{message};
         })},
        {"control_taken_unasked", ControlIsExplicit, "hv", hire<TakesControlForWrites>},
        {"take_warms_the_pump", ControlIsExplicit, "cryo", hire<EnablesWhileTaking>},
        {"on_after_reset", NothingSwitchesOn, "plasma", hire<SwitchesOnAfterReset>},
        {"total_fed_back", NothingSwitchesOn, "heater", hire<FeedsTheTotalBack>},
        {"control_outlasts_a_loss", NothingSwitchesOn, "plasma", misreporting([](Batch& batch) {
             std::erase_if(batch.deviceStatus,
                           [](const DeviceStatus& status) { return status.presence == Presence::Lost; });
         })},
        {"off_waits", SwitchOffWins, "heater", hire<Dawdles<true>>},
        {"off_leaves_on_pending", SwitchOffWins, "heater", hire<Dawdles<false>>},
        {"nan_on_the_wire", WritesAreChecked, "plasma", rewriting([](Message message) {
             if (begins(message, "6040") && message.data.back() != 0) {
                 message.data.replace(2, 4, QByteArray::fromHex("0000C07F"));
             }
             return Messages{message};
         })},
        {"write_repeated", WritesAreChecked, "hv", rewriting([](Message message) {
             return message.address % 2 == 0 && begins(message, "D0") ? Messages(2, message)
                                                                      : Messages{std::move(message)};
         })},
        {"write_not_logged", WritesAreChecked, "cryo", misreporting([](Batch& batch) {
             std::erase_if(batch.events, [](const Event& event) { return event.kind == EventKind::Write; });
         })},
        {"old_value_not_logged", WritesAreChecked, "rf", misreporting([](Batch& batch) {
             for (Event& event : batch.events) {
                 event.oldValue.clear();
             }
         })},
        {"foreign_reply_taken", RepliesAreMatched, "heater", hire<IgnoresAddresses>},
        {"old_reply_taken", RepliesAreMatched, "heater", hire<RepeatsAnOldReply>},
        {"freeze_unnoticed", FrozenWindow, "plasma", hire<HidesTheFreeze>},
        {"release_does_nothing", ReleaseAndQuit, "plasma", hire<FeignsReleases>},
        {"left_on_forgotten", ReleaseAndQuit, "rf", misreporting([](Batch& batch) {
             for (DeviceStatus& status : batch.deviceStatus) {
                 std::erase_if(status.alarms, [](const Alarm& alarm) { return alarm.key == u"left_on"; });
             }
         })},
        {"lamp_stays_dark", Truth, "hv", misreporting([](Batch& batch) {
             for (DeviceStatus& status : batch.deviceStatus) {
                 status.outputs.at(0).state = OutputState::Off;
             }
         })},
        {"keepalive_to_one_output", Deadline, "plasma", hire<SparesKeepalives>},
        {"poll_sent_twice", Spacing, "rf", rewriting([](Message message) {
             return message.data.size() > 30 ? Messages(2, message) : Messages{std::move(message)};
         })},
        {"line_without_rest", Spacing, "cryo", hire<LeavesNoRest>},
        {"write_after_save", HoldOff, "heater", rewriting([](Message message) {
             return begins(message, "060272") ? Messages{message, {message.address, QByteArray::fromHex("0600910005")}}
                                              : Messages{message};
         })},
        {"samples_stay_away", Period, "hv", misreporting([](Batch& batch) { batch.samples.clear(); })},
        {"samples_out_of_order", SampleOrder, "heater", misreporting([](Batch& batch) {
             if (batch.samples.size() > 1) {
                 batch.samples.back().time -= 1ms;
             }
         })},
    };
    return all;
}

} // namespace tests::campaign
