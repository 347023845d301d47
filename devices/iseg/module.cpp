// A Module's frames, and its discovery.

#include "devices/iseg/module.h"

#include "devices/iseg/alarms.h"

#include <memory>

namespace devices::iseg {
namespace {

constexpr Traffic anyAccess = 1;
constexpr MessageSizes readSizes{1, 8};
constexpr int readAttempts = 3;
/// Lets the probe go first, without which each reply to a switch-off's reads would be taken for the late one.
constexpr Duration retryPause = 30ms;
/// The module answers a probe between any two of these, so it is there and has no such access.
constexpr int missesOfAnAbsentAccess = 4;
/// The module refreshes its values about once a second.
constexpr Duration fastPeriod = 500ms;

} // namespace

Module::Module(DriverHost& host)
    : m_host(host),
      m_state(Setup::of(host.device().config)),
      m_rows(signalRows(m_state.setup())),
      m_readout(host, m_state, m_rows),
      m_overhearing(host.device().config.address)
{
    // The mask is no signal, but it shows soonest that someone has switched a channel.
    std::map<Slot, PollClass> polled{{{item::channelsOn}, PollClass::Fast}};
    for (const auto& [slot, rows] : m_readout.sources()) {
        m_sources[slot].rows = rows;
    }
    for (const SignalRow& row : m_rows) {
        if (row.info.poll != PollClass::Once) {
            polled.emplace(row.slot, row.info.poll);
        }
    }
    for (const auto& [slot, pollClass] : polled) {
        Source& source = m_sources[slot];
        source.poll = host.addPoll({pollClass, source.rows,
                                    reading(slot,
                                            [this, asked = slot](bool answered) {
                                                if (!answered) {
                                                    pollMissed(asked);
                                                }
                                            }),
                                    pollClass == PollClass::Fast ? std::optional(fastPeriod) : std::nullopt});
    }
    host.addRule(DeadlineRule{tr("Log-on"), anyAccess, 60s, *m_sources.at({item::generalStatus}).poll, "log_on"});
    // It asks in both message modes by turns. Discovery must not use its access, or each would take the other's reply.
    host.setProbe({anyAccess, readSizes, [this] {
                       const bool priorityBit = m_priorityBit != (m_probeMisses % 2 == 1);
                       Exchange probe = ask({item::bitRate}, priorityBit, {});
                       // An earlier probe's reply will do for it, so it yields no value.
                       probe.done = [this, priorityBit](const Message* reply) {
                           m_probeMisses = reply != nullptr ? 0 : 1 - m_probeMisses;
                           m_priorityBit = reply != nullptr ? priorityBit : m_priorityBit;
                       };
                       return probe;
                   }});
    startDiscovery();
}

Message Module::frame(Slot slot, bool read, bool priorityBit, const QByteArray& data) const
{
    const DeviceClass* type = slot.item == item::currentTrip ? m_state.deviceClass() : nullptr;
    if (type != nullptr && item::setCurrent.in(*type)) {
        slot.item = item::setCurrent;
    }
    return {Identifier{m_host.device().config.address, priorityBit, slot.item.extended, read}.number(),
            slot.dataId() + data};
}

Exchange Module::ask(Slot slot, bool priorityBit, Answered then)
{
    const auto accepts = [head = frame(slot, false, priorityBit), slot,
                          type = m_state.deviceClass()](const Message& reply) {
        return reply.address == head.address && reply.data.startsWith(head.data) &&
               slot.item.fits(reply.data.size() - 1, type);
    };
    return {frame(slot, true, priorityBit), accepts, [this, slot, then = std::move(then)](const Message* reply) {
                if (reply != nullptr) {
                    m_probeMisses = 0; // The next probe starts in the mode that works.
                    absorb(slot, reply->data.sliced(1));
                }
                then(reply != nullptr);
            }};
}

Job Module::reading(Slot slot, Answered then)
{
    return {anyAccess, readSizes, [this, slot, then = std::move(then)] { return ask(slot, m_priorityBit, then); }};
}

void Module::read(std::vector<Slot> accesses, Priority priority, Answered then)
{
    readFrom(std::move(accesses), 1, priority, std::move(then));
}

void Module::readFrom(std::vector<Slot> accesses, int attempt, Priority priority, Answered then)
{
    if (accesses.empty() || attempt > readAttempts) {
        then(accesses.empty());
        return;
    }
    const Slot first = accesses.front();
    const auto next = [=, this, all = std::move(accesses), last = std::move(then)](bool answered) {
        readFrom({all.begin() + (answered ? 1 : 0), all.end()}, answered ? 1 : attempt + 1, priority, last);
    };
    m_host.enqueue(priority, reading(first, next), attempt > 1 ? retryPause : 0s);
}

JobId Module::send(std::function<Message()> message, Priority priority, Then then)
{
    constexpr int longestWrite = 4;
    return m_host.enqueue(priority, {0, {longestWrite}, [message = std::move(message), then = std::move(then)] {
                                         return Exchange{message(), {}, [then](const Message*) { then(); }};
                                     }});
}

JobId Module::write(Slot slot, std::function<QByteArray()> data, Priority priority, Then then)
{
    return send([this, slot, data = std::move(data)] { return frame(slot, false, m_priorityBit, data()); }, priority,
                std::move(then));
}

void Module::broadcast(nmt::Service service, const QByteArray& data, Then then)
{
    send([=] { return Message{nmt::identifier, static_cast<char>(service) + data}; }, Priority::Command,
         std::move(then));
}

/// As urgent as a switch-off, since nothing else goes to a module that is being probed.
void Module::logOn(bool priorityBit)
{
    if (!std::exchange(m_loggingOn, true)) {
        send([=, this] { return frame({item::logOn}, false, priorityBit, toBytes(1, 1)); }, Priority::SwitchOff,
             [this] { m_loggingOn = false; });
    }
}

void Module::logOffAndOn(Answered then)
{
    // Only an announcement after this log-off counts, and only this log-off's time-out.
    const auto ended = std::make_shared<bool>(false);
    const auto logOff = [this, ended, then = std::move(then)] {
        m_onAnnouncement = [ended, then](bool announced) {
            *ended = true;
            then(announced);
        };
        return toBytes(0, 1);
    };
    write({item::logOn}, logOff, Priority::Command, [this, ended] {
        m_host.after(3s, [this, ended] {
            if (!*ended && m_onAnnouncement) {
                logOn(m_priorityBit);
                std::exchange(m_onAnnouncement, {})(false);
            }
        });
    });
}

std::vector<Slot> Module::ofChannels(Item item, Bits channels) const
{
    std::vector<Slot> accesses;
    channels &= m_state.fitted();
    for (int channel = 0; channel < m_state.setup().channels; ++channel) {
        if ((channels & bitOf(channel)) != 0) {
            accesses.push_back({item, channel});
        }
    }
    return accesses;
}

std::vector<Slot> Module::groupStatuses() const
{
    std::vector<Slot> accesses;
    for (const LatchedFault& fault : latchedFaults) {
        if (m_state.has(fault.group)) {
            accesses.push_back({fault.group});
        }
    }
    return accesses;
}

void Module::whenKnown(RequestId request, Then then)
{
    if (m_known) {
        then();
    } else if (m_stuck) {
        m_host.finish(request, Outcome::Refused, tr("The module has not told its class and nominal values."));
    } else {
        m_waiting.emplace_back(request, std::move(then));
    }
}

void Module::startDiscovery()
{
    m_known = m_stuck = false;
    m_discoveryMisses = 0;
    for (const auto& [slot, source] : m_sources) {
        if (source.poll) {
            m_host.setEnabled(*source.poll, false);
        }
    }
    discover();
}

void Module::discover()
{
    if (const auto slot = m_state.nextToDiscover()) {
        m_host.enqueue(Priority::Command,
                       reading(*slot,
                               [this, asked = *slot](bool answered) {
                                   m_discoveryMisses = answered ? 0 : m_discoveryMisses + 1;
                                   if (!answered) {
                                       discoveryMissed(asked);
                                   }
                                   discover();
                               }),
                       m_stuck ? 2s : 0s);
        return;
    }
    m_known = true;
    m_stuck = false;
    reportDiscovery(m_host, m_state);
    applyCapabilities();
    for (const auto& [slot, source] : m_sources) {
        // What changes may be from before a restart, and is polled anew at once.
        const bool lasts = !source.poll || slot.item == item::identity;
        if (lasts && (m_state.replies.contains(slot) || slot.item == item::channelNominal)) {
            m_readout.publish(slot);
        }
    }
    for (auto& [request, then] : std::exchange(m_waiting, {})) {
        then();
    }
}

void Module::discoveryMissed(Slot slot)
{
    if (slot.item == item::identity) {
        m_priorityBit = !m_priorityBit;
    }
    if (m_discoveryMisses < missesOfAnAbsentAccess) {
        return;
    }
    const bool othersAnswered =
        std::ranges::any_of(m_state.replies, [slot](const auto& reply) { return reply.first.item == slot.item; });
    if (m_state.mayLack(slot.item) && !othersAnswered) {
        m_state.unanswered.insert(slot.item);
        m_discoveryMisses = 0;
        return;
    }
    m_stuck = true;
    reportUndiscovered(m_host, slot);
    for (auto& [request, then] : std::exchange(m_waiting, {})) {
        whenKnown(request, then);
    }
}

void Module::applyCapabilities()
{
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        const SignalRow& row = m_rows[index];
        const bool has = m_state.has(row);
        if (!has || row.writeOnly) {
            m_host.publishBad(index, has ? Quality::NotReadable : Quality::NotFitted);
        }
        if (row.info.access != Access::ReadOnly) {
            m_host.setUnavailable(index, has ? QString() : tr("This module has no %1.").arg(row.info.key));
        }
    }
    for (const auto& [slot, source] : m_sources) {
        const auto has = [this](std::size_t index) { return m_state.has(m_rows[index]); };
        if (source.poll) {
            m_host.setEnabled(*source.poll, source.rows.empty() || std::ranges::any_of(source.rows, has));
        }
    }
}

void Module::pollMissed(Slot slot)
{
    if (!m_known) {
        return;
    }
    if (slot.item.optional && !m_state.replies.contains(slot) &&
        ++m_sources.at(slot).misses >= missesOfAnAbsentAccess) {
        m_state.unanswered.insert(slot.item);
    }
    applyCapabilities(); // The time-out has also marked what the module does not have as unanswered.
}

void Module::lost()
{
    m_state.forget();
    m_maskHistory = {};
    m_waiting.clear();
    m_onAnnouncement = {};
    m_loggingOn = m_controlled = m_readingFaults = m_readingTrips = false;
    for (auto& [slot, source] : m_sources) {
        source.misses = 0;
    }
    startDiscovery();
}

} // namespace devices::iseg
