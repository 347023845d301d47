// What a Module makes of what it hears.

#include "devices/iseg/alarms.h"
#include "devices/iseg/module.h"

namespace devices::iseg {

void Module::absorb(Slot slot, const QByteArray& data)
{
    // What follows a status or a mask in a longer reply must not shift its bits.
    const bool isBits =
        slot.item == item::generalStatus || (slot.item.bytes == 2 && slot.item.id >= item::channelStatus.id);
    const bool first = !m_state.replies.contains(slot);
    const Bits before = m_state.bits(slot);
    m_state.replies[slot] = isBits ? data.left(slot.item.bytes) : data;
    if (m_known) {
        publish(slot);
        reportFaults(m_host, m_state, slot);
        for (int channel = 0; channel < m_state.setup().channels; ++channel) {
            if (slot.item.isSingle() ? channel == slot.channel : slot.item == item::channelsOn) {
                m_host.reportOutput(static_cast<std::size_t>(channel), m_state.output(channel));
            }
        }
        followUp(slot, first ? 0 : before ^ m_state.bits(slot));
    }
}

void Module::publish(Slot slot)
{
    const auto source = m_sources.find(slot);
    if (source == m_sources.end()) {
        return;
    }
    const QByteArray data = m_state.bytes(slot);
    for (const std::size_t index : source->second.rows) {
        const SignalRow& row = m_rows[index];
        if (!m_state.has(row)) {
            continue;
        }
        if (row.coding == Coding::Release) {
            m_host.publishText(index, QString::fromLatin1(Identity::of(data).release));
        } else if (const auto value = m_state.decode(row, data)) {
            m_host.publish(index, *value);
        } else {
            m_host.publishBad(index, value.error());
        }
    }
}

/// The channels' statuses and set points are polled slowly. The module's summaries say when they are worth a look.
void Module::followUp(Slot slot, Bits changed)
{
    if (slot.item == item::channelsOn || std::ranges::count(item::latchedFaults, slot.item) > 0) {
        expedite(ofChannels(item::channelStatus, changed));
    }
    if (slot.item != item::generalStatus) {
        return;
    }
    const bool news =
        (changed & (bitOf(general::NotRamping) | bitOf(general::LoopClosed) | bitOf(general::SuppliesGood))) != 0;
    std::vector<Slot> statuses = ofChannels(item::channelStatus);
    std::erase_if(statuses, [&](Slot each) { return !news && !m_state.flag(each, status::Ramping); });
    expedite(statuses);
    if (news) {
        expedite(ofChannels(item::setVoltage));
    }
    if (!m_state.flag(slot, general::NoFault) || (changed & bitOf(general::NoFault)) != 0) {
        expedite(latchedFaults());
    }
}

void Module::expedite(const std::vector<Slot>& accesses)
{
    for (const Slot slot : accesses) {
        m_host.expedite(*m_sources.at(slot).poll);
    }
}

bool Module::overhear(const Message& message)
{
    const auto identifier = Identifier::of(message.address);
    if (!identifier || identifier->address != m_host.device().config.address || identifier->extended ||
        message.data.size() != 3) {
        return false;
    }
    const auto id = static_cast<std::uint8_t>(message.data[0]);
    if (identifier->read && id == item::logOn.id) {
        announced(*identifier, message.data[2]);
        return true;
    }
    if (!identifier->read && !identifier->priorityBit && id == item::generalStatus.id) {
        errorReported(message.data.sliced(1));
        return true;
    }
    // Another program's write, or the reply to its read. A switch that is under way must build on it.
    if (!identifier->read && identifier->priorityBit == m_priorityBit && id == item::channelsOn.id) {
        absorb({item::channelsOn}, message.data.sliced(1));
    }
    return false;
}

void Module::announced(const Identifier& identifier, int classNumber)
{
    logOn(m_state.replies.empty() ? identifier.priorityBit : m_priorityBit);
    if (const DeviceClass* type = findClass(classNumber); type != nullptr && type != m_state.announced) {
        m_state.announced = type;
        m_state.unanswered.erase(item::channelNominal);
        if (m_known) {
            startDiscovery();
        }
    }
    if (const Answered waiting = std::exchange(m_onAnnouncement, {})) {
        waiting(true);
    }
}

/// It says what kind of fault there is; the group statuses say where.
void Module::errorReported(const QByteArray& data)
{
    absorb({item::generalStatus}, data);
    if ((toNumber(data) & bitOf(general::overheated)) != 0) {
        reportOverheated(m_host);
    }
    if (m_known && !std::exchange(m_readingFaults, true)) {
        read(latchedFaults(), Priority::Command, [this](bool) { m_readingFaults = false; });
    } else if (m_known) { // The reads that are under way may have passed this fault.
        expedite(latchedFaults());
    }
}

} // namespace devices::iseg
