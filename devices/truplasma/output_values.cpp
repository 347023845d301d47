#include "devices/truplasma/output_values.h"

#include "devices/truplasma/output_state.h"

namespace devices::truplasma {

OutputValues::OutputValues(DriverHost& host, const std::vector<SignalRow>& rows, std::size_t part, int address)
    : m_host(host),
      m_rows(rows),
      m_part(part),
      m_alarms(host, part, address, {indexOf(Special::AlarmCode), indexOf(Special::AlarmText)})
{
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (rows[index].info.part == part && !std::holds_alternative<ChannelField>(rows[index].source)) {
            m_indexes.push_back(index);
        }
    }
}

void OutputValues::publish(const Status& status, const std::optional<Quantities>& setpoints)
{
    if (std::exchange(m_withheld, false)) {
        explain({});
    }
    m_host.reportOutput(m_part, outputStateOf(status));
    for (const std::size_t index : m_indexes) {
        const Source& source = m_rows[index].source;
        if (const auto* bit = std::get_if<StatusBit>(&source)) {
            m_host.publish(index, status.has(*bit) ? 1 : 0);
        } else if (const auto* actual = std::get_if<ActualValue>(&source)) {
            m_host.publish(index, status.actual[actual->quantity]);
        } else if (const auto* counter = std::get_if<ArcCounter>(&source)) {
            m_host.publish(index, status.arcs[*counter]);
        } else if (const auto* setpoint = std::get_if<SetpointValue>(&source)) {
            if (setpoints) {
                m_host.publish(index, (*setpoints)[setpoint->quantity]);
            } else {
                m_host.publishBad(index, Quality::NotReadable);
            }
        } else if (std::get<Special>(source) == Special::ArcRate) {
            m_host.publish(index, status.arcRate);
        }
    }
}

void OutputValues::publishBad(Quality quality)
{
    for (const std::size_t index : m_indexes) {
        m_host.publishBad(index, quality);
    }
    m_alarms.interrupted();
}

void OutputValues::withhold(const QString& reason)
{
    m_withheld = true;
    explain(reason);
    m_host.reportOutput(m_part, OutputState::Unknown);
    publishBad(Quality::NotReadable);
    m_alarms.pause();
}

void OutputValues::explain(const QString& reason)
{
    for (const std::size_t index : m_indexes) {
        m_host.setUnavailable(index, reason);
    }
}

std::size_t OutputValues::indexOf(Special special) const
{
    const auto row = std::ranges::find_if(m_rows, [&](const SignalRow& each) {
        return each.info.part == m_part && std::holds_alternative<Special>(each.source) &&
               std::get<Special>(each.source) == special;
    });
    return static_cast<std::size_t>(row - m_rows.begin());
}

} // namespace devices::truplasma
