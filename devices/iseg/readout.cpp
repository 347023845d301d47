#include "devices/iseg/readout.h"

#include "devices/iseg/alarms.h"

namespace devices::iseg {
namespace {

/// The channels' statuses may be this much behind the general one.
constexpr Duration statusLag = 2s;

} // namespace

Readout::Readout(DriverHost& host, ModuleState& state, const std::vector<SignalRow>& rows)
    : m_host(host), m_state(state), m_rows(rows)
{
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (!rows[index].writeOnly) {
            m_sources[rows[index].slot].push_back(index);
        }
    }
}

void Readout::publishRow(std::size_t index)
{
    const SignalRow& row = m_rows[index];
    if (!m_state.has(row)) {
        return;
    }
    const QByteArray data = m_state.bytes(row.slot);
    if (row.isFault()) {
        const std::optional<bool> fault = m_state.fault(row.channel(), row.place);
        fault ? m_host.publish(index, *fault ? 1 : 0) : m_host.publishBad(index, Quality::NotReadable);
    } else if (row.coding == Coding::Release) {
        m_host.publishText(index, QString::fromLatin1(Identity::of(data).release));
    } else if (const auto value = m_state.decode(row, data)) {
        m_host.publish(index, *value);
    } else {
        m_host.publishBad(index, value.error());
    }
}

void Readout::publish(Slot slot)
{
    if (const auto source = m_sources.find(slot); source != m_sources.end()) {
        for (const std::size_t index : source->second) {
            publishRow(index);
        }
    }
}

void Readout::show(Slot slot)
{
    publish(slot);
    if (slot.item == item::generalStatus) {
        reportGeneralStatus(m_host, m_state);
        showUnexplainedFault();
    } else if (slot.item == item::channelStatus) {
        reportChannelFaults(m_host, m_state, slot.channel);
    }
    for (int channel = 0; channel < m_state.setup().channels; ++channel) {
        if (slot.item.isSingle() ? channel == slot.channel : slot.item == item::channelsOn) {
            m_host.reportOutput(static_cast<std::size_t>(channel), m_state.output(channel));
        } else if (const LatchedFault* fault = findFault(slot.item)) {
            showFault(channel, fault->statusBit);
        }
    }
}

void Readout::showFault(int channel, int statusBit)
{
    for (const std::size_t index : m_sources.at({item::channelStatus, channel})) {
        if (m_rows[index].place == statusBit) {
            publishRow(index);
        }
    }
    reportChannelFaults(m_host, m_state, channel);
}

void Readout::showUnexplainedFault()
{
    bool unexplained = !m_state.flag({item::generalStatus}, general::NoFault);
    for (int channel = 0; unexplained && channel < m_state.setup().channels; ++channel) {
        unexplained = !m_state.hasFault(channel);
    }
    m_unexplainedSince = unexplained ? std::optional(m_unexplainedSince.value_or(m_host.now())) : std::nullopt;
    reportUnexplainedFault(m_host, unexplained && m_host.now() - *m_unexplainedSince >= statusLag);
}

} // namespace devices::iseg
