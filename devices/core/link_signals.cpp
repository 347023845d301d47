#include "devices/core/link_signals.h"

#include "devices/core/device_agent.h"
#include "devices/core/link_health.h"

namespace devices {
namespace {

struct LinkSignalText {
    Q_DECLARE_TR_FUNCTIONS(LinkHealth)

public:
    static std::vector<SignalInfo> figures()
    {
        using enum ValueType;
        const auto count = [](const char* key, const QString& label, const QString& help) {
            return SignalInfo{.key = key, .label = label, .type = Integer, .help = help};
        };
        SignalInfo state{.key = "state",
                         .label = tr("State of the link"),
                         .type = Choice,
                         .help = tr("The likely cause of any trouble in reaching this device.")};
        for (int value = 0; value <= static_cast<int>(LinkCause::TimingMargin); ++value) {
            state.choices.push_back({value, causeKey(LinkCause{value}), causeLabel(LinkCause{value})});
        }
        return {
            state,
            count("requests", tr("Requests"), tr("Sent to this device since the link started.")),
            count("timeouts", tr("Time-outs"), tr("Requests that this device did not answer in time.")),
            {.key = "reply_time",
             .label = tr("Reply time"),
             .unit = "ms",
             .decimals = 1,
             .help = tr("The mean of the last second, from sending a request to the end of its reply.")},
            count("late_replies", tr("Late replies"), tr("Replies on the link that came after their time-out.")),
            count("checksum_errors", tr("Checksum errors"), tr("Frames on the link whose checksum was wrong.")),
            count("corrupt_bytes", tr("Corrupt bytes"), tr("Bytes on the link that were part of no sound frame.")),
            count("foreign_frames", tr("Foreign frames"), tr("Frames on the link that answered no request of ours.")),
            count("echoes", tr("Own frames echoed"), tr("Normal with some two-wire RS-485 adapters.")),
            count("reconnects", tr("Reconnects"), tr("How often the port was opened again.")),
            {.key = "bus_load",
             .label = tr("Bus load"),
             .unit = "%",
             .range = Range{0, 100},
             .decimals = 1,
             .help = tr("The share of the last second in which the line carried frames.")},
        };
    }

    static SignalInfo gapOf(const RuleObservation& rule)
    {
        return {.key = rule.key + "_gap",
                .label = (rule.isDeadline ? tr("%1, longest gap") : tr("%1, shortest gap")).arg(rule.name),
                .unit = "s",
                .decimals = 3,
                .help = tr("The worst value of the last minute in which this timing rule applied.")};
    }
};

class UnconnectedTransport final : public Transport {
public:
    void open(Listener& /*listener*/) override {}
    void close() override {}
    void send(const Message& /*message*/) override {}
    Duration worstCase(MessageSizes /*sizes*/) const override { return {}; }
};

/// A driver declares its rules as it is made, and sends nothing. Asking one keeps them in a single place.
std::vector<RuleObservation> declaredRules(const StationLayout& layout, std::size_t device)
{
    const ManualClock clock;
    const UnconnectedTransport transport;
    Scheduler scheduler(clock);
    Batch ignored;
    const DeviceAgent agent({layout, clock, transport, scheduler, ignored}, device);
    return scheduler.rules().observations();
}

} // namespace

void addLinkSignals(StationLayout& layout, std::size_t device)
{
    std::vector<SignalInfo> rows = LinkSignalText::figures();
    for (const RuleObservation& rule : declaredRules(layout, device)) {
        if (!rule.key.isEmpty()) {
            rows.push_back(LinkSignalText::gapOf(rule));
        }
    }
    DeviceDescription& description = layout.devices[device].description;
    description.groups.push_back({.key = "link", .label = LinkSignalText::tr("Link health")});
    for (SignalInfo& row : rows) {
        row.key.prepend(u"link.");
        row.group = description.groups.back().key;
        row.ofLink = true;
        description.signalTable.push_back(std::move(row));
    }
}

std::optional<SignalId> linkSignal(const StationLayout& layout, std::size_t device, LinkFigure figure)
{
    const std::vector<SignalInfo>& table = layout.devices[device].description.signalTable;
    const auto first = static_cast<std::size_t>(std::ranges::find_if(table, &SignalInfo::ofLink) - table.begin());
    const std::size_t index = first + static_cast<std::size_t>(figure);
    return index < table.size() ? std::optional(SignalId{device, index}) : std::nullopt;
}

std::optional<SignalId> linkSignal(const StationLayout& layout, const RuleObservation& rule)
{
    const auto index = layout.devices[rule.device].description.findSignal(QString("link." + rule.key + "_gap"));
    return index ? std::optional(SignalId{rule.device, *index}) : std::nullopt;
}

} // namespace devices
