// What a Module makes of what it hears.

#include "devices/iseg/alarms.h"
#include "devices/iseg/module.h"

namespace devices::iseg {

void Module::absorb(Slot slot, const QByteArray& data)
{
    const Bits changed = m_state.store(slot, data);
    if (slot.item == item::channelsOn) {
        m_maskHistory.read(m_state.bits(slot), m_host.now());
    }
    if (m_known) {
        m_readout.show(slot);
        followUp(slot, changed);
    }
}

/// The channels' statuses and set points are polled slowly. The module's summaries say when they are worth a look.
void Module::followUp(Slot slot, Bits changed)
{
    if (slot.item == item::channelsOn) { // A status may take a second to follow the mask.
        expedite(ofChannels(item::channelStatus, changed | (m_state.bits(slot) ^ m_state.channelsShownAs(true))));
    }
    if (slot.item != item::generalStatus) {
        return;
    }
    const bool faulty = !m_state.flag(slot, general::NoFault);
    const bool news =
        (changed & (bitOf(general::NotRamping) | bitOf(general::LoopClosed) | bitOf(general::SuppliesGood))) != 0;
    const bool all = news || faulty || (changed & bitOf(general::NoFault)) != 0;
    std::vector<Slot> statuses = ofChannels(item::channelStatus);
    std::erase_if(statuses, [&](Slot each) { return !all && !m_state.flag(each, status::Ramping); });
    expedite(statuses);
    if (news) {
        expedite(ofChannels(item::setVoltage));
    }
    if (faulty && m_controlled && !m_state.statusShows(status::Trip) && !std::exchange(m_readingTrips, true)) {
        read({{item::trips}}, Priority::Command, [this](bool) { m_readingTrips = false; });
    }
}

void Module::expedite(const std::vector<Slot>& accesses)
{
    for (const Slot slot : accesses) {
        if (const auto source = m_sources.find(slot); source != m_sources.end() && source->second.poll) {
            m_host.expedite(*source->second.poll);
        }
    }
}

bool Module::overhear(const Message& message)
{
    using enum Overheard::Kind;
    const auto heard = m_overhearing.hear(message, m_state.deviceClass(), m_host.now());
    if (!heard) {
        return false;
    }
    if (heard->kind == Announcement) {
        announced(heard->priorityBit, heard->data.back());
    } else if (heard->kind == ErrorMessage) {
        errorReported(heard->data);
    } else if (heard->kind == Reply && findFault(heard->slot.item) != nullptr) { // That read may have cleared it.
        absorb(heard->slot, heard->data);
    } else if (heard->kind == Write && heard->priorityBit == m_priorityBit) {
        otherWrote(heard->slot, toNumber(heard->data.left(2)));
    }
    return heard->kind == Announcement || heard->kind == ErrorMessage;
}

void Module::otherWrote(Slot slot, Bits channels)
{
    if (slot.item == item::channelsOn) {
        m_maskHistory.written(channels, m_state.channelsShownAs(false), m_host.now());
    } else if (slot.item == item::cutOff) {
        m_maskHistory.cutOff(channels, m_host.now());
    } else if (findFault(slot.item) != nullptr) {
        noteReset(slot.item, channels);
    }
    expedite({slot});
}

void Module::noteReset(Item group, Bits channels)
{
    m_state.unlatch(group, channels);
    expedite(ofChannels(item::channelStatus, channels));
}

void Module::announced(bool priorityBit, int classNumber)
{
    // A log-on ends the announcements, which the module's master may be waiting for.
    if (!m_host.device().config.readOnly) {
        logOn(m_state.replies.empty() ? priorityBit : m_priorityBit);
    }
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

/// It says what kind of fault there is; the channels' statuses say where.
void Module::errorReported(const QByteArray& data)
{
    absorb({item::generalStatus}, data);
    if ((toNumber(data) & bitOf(general::overheated)) != 0) {
        reportOverheated(m_host);
    }
    if (m_known && !std::exchange(m_readingFaults, true)) {
        read(ofChannels(item::channelStatus), Priority::Command, [this](bool) { m_readingFaults = false; });
    } else if (m_known) { // The reads that are under way may have passed this fault.
        expedite(ofChannels(item::channelStatus));
    }
}

} // namespace devices::iseg
