#include "devices/truplasma/serial_listener.h"

namespace devices::truplasma {
namespace {

/// A master that controls an output must send a Run frame every 3 s.
constexpr Duration statusLife = 4s;

} // namespace

SerialListener::SerialListener(DriverHost& host, std::deque<Output>& outputs, ChannelAccess& channels,
                               Identified identified)
    : m_host(host), m_outputs(outputs), m_channels(channels), m_identified(std::move(identified))
{
    if (host.device().config.overheard) {
        host.expectTraffic(statusLife);
    }
}

bool SerialListener::overhear(const Message& request, const Message& reply)
{
    const int first = m_host.device().config.address;
    // Beside other units, nobody can tell which one has answered the address that all of them answer.
    const bool toAny = request.address == anyAddress && m_host.devicesOnLink().size() == 1;
    const std::size_t part = toAny ? 0 : static_cast<std::size_t>(request.address - first);
    const auto query = queryOf(request);
    if (part >= m_outputs.size() || !query || !answers(request, reply)) {
        return false;
    }
    std::ranges::for_each(m_outputs, &Output::otherMasterHeard);
    const Answer answer = answerOf(&reply);
    if (query->command == Command::Run) {
        overhearRun(part, query->demand, answer);
    } else if (query->command == Command::Identify) {
        m_identified(answer);
    } else if (!query->channel) {
        m_outputs[part].values().alarms().received(answer);
    } else if (answer) {
        m_channels.publish({first + static_cast<int>(part), *query->channel},
                           query->written ? *query->written : valueOf(*answer, query->channel->type));
    } else if (!query->written) {
        m_channels.publish({first + static_cast<int>(part), *query->channel}, std::unexpected(answer.error()));
    }
    return true;
}

void SerialListener::overhearRun(std::size_t part, const Demand& demand, const Answer& answer)
{
    OutputValues& values = m_outputs[part].values();
    if (!answer) {
        values.publishBad(answer.error().quality());
        return;
    }
    const Status status = statusOf(*answer);
    const bool commands = (demand.bits & control::take) != 0 && status.has(StatusBit::InControl);
    if ((demand.bits & control::resetAlarms) != 0) {
        values.alarms().reset();
    }
    values.alarms().overheard(status);
    values.publish(status, commands ? std::optional(demand.setpoints) : std::nullopt);
    if (commands) {
        m_outputs[part].takenOver();
    }
    if (m_heardAt.insert_or_assign(part, m_host.now()).second) {
        expire(part);
    }
}

void SerialListener::expire(std::size_t part)
{
    if (const Duration left = m_heardAt.at(part) + statusLife - m_host.now(); left > 0s) {
        m_host.after(left, [this, part] { expire(part); });
        return;
    }
    m_heardAt.erase(part);
    if (!m_outputs[part].polling()) {
        m_outputs[part].values().withhold(tr("The other master has stopped reading this output."));
    }
}

} // namespace devices::truplasma
