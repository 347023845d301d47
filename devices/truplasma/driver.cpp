#include "devices/truplasma/driver.h"

#include "devices/truplasma/raw_access.h"

namespace devices::truplasma {
namespace {

constexpr Duration leavingPause = 250ms;
constexpr int leavingRounds = 8;

} // namespace

SerialDriver::SerialDriver(DriverHost& host)
    : m_host(host),
      m_rows(signalRows(ratingOf(host.device().config))),
      m_channels(host, m_rows, [this](const auto& target, const auto& value) { observe(target, value); }),
      m_listener(host, m_outputs, m_channels, [this](const Answer& answer) { identified(answer); })
{
    const DeviceDescription& description = host.device().description;
    const int address = host.device().config.address;
    for (std::size_t part = 0; part < description.parts.size(); ++part) {
        m_outputs.emplace_back(host, m_rows, m_channels, part);
    }
    if (host.device().config.overheard) {
        return;
    }
    host.addPoll(
        {PollClass::Once,
         {*description.findSignal(u"device_type")},
         jobFor(plainRequest(address, Command::Identify), [this](const Answer& answer) { identified(answer); })});
    host.setProbe(jobFor(readRequest(address, channels::firmware), [this](const Answer& answer) {
        exchanged(answer || answer.error().refusal);
        if (answer || answer.error().refusal) {
            std::ranges::for_each(m_outputs, &Output::unitAnswered);
        }
    }));
}

void SerialDriver::identified(const Answer& answer)
{
    const std::size_t type = *m_host.device().description.findSignal(u"device_type");
    if (answer) {
        m_host.publishText(type, deviceTypeOf(*answer));
    } else {
        m_host.publishBad(type, answer.error().quality());
    }
}

void SerialDriver::exchanged(bool answered)
{
    for (Output& output : m_outputs) {
        output.exchanged(answered);
    }
}

void SerialDriver::observe(const ChannelAccess::Target& target, const ChannelAccess::Value& value)
{
    exchanged(value || value.error().refusal);
    if (target.channel == channels::controlSource) {
        m_outputs[static_cast<std::size_t>(target.address - m_host.device().config.address)].sourceRead(value);
    } else if (target.channel == channels::timeout && value) {
        for (Output& output : m_outputs) {
            output.followTimeout(std::chrono::seconds(static_cast<int>(*value)));
        }
    }
}

bool SerialDriver::fetch(std::size_t signal)
{
    const SignalRow& row = m_rows[signal];
    return !m_host.device().config.overheard && row.info.part && !std::holds_alternative<ChannelField>(row.source) &&
           m_outputs[*row.info.part].fetch();
}

bool SerialDriver::overhearExchange(const Message& request, const Message& reply)
{
    return m_listener.overhear(request, reply);
}

void SerialDriver::take(RequestId request, const TakeControl& action)
{
    OutputControl::GivenSetpoints given;
    for (const WriteSignal& setpoint : action.setpoints) {
        given[std::get<SetpointValue>(m_rows[setpoint.signal].source).quantity] = static_cast<float>(setpoint.value);
    }
    m_outputs[action.part].take(request, given);
}

void SerialDriver::release(RequestId request, std::size_t part)
{
    m_outputs[part].control().release(request);
}

void SerialDriver::write(RequestId request, const WriteSignal& action)
{
    const SignalRow& row = m_rows[action.signal];
    if (const auto* setpoint = std::get_if<SetpointValue>(&row.source)) {
        m_outputs[*row.info.part].control().set(request, setpoint->quantity, action);
    } else {
        m_channels.write(request, action);
    }
}

void SerialDriver::run(RequestId request, std::size_t command)
{
    m_outputs[command / commandsPerOutput].control().run(request,
                                                         static_cast<OutputCommand>(command % commandsPerOutput));
}

void SerialDriver::accessRaw(RequestId request, const AccessRaw& action)
{
    accessChannel(m_host, request, action);
}

/// The unit's own time-out can be a minute, and raises an alarm.
bool SerialDriver::leave(RequestId request)
{
    return letGo(request, 1);
}

bool SerialDriver::letGo(RequestId request, int round)
{
    if (round > leavingRounds || std::ranges::count_if(m_outputs, &Output::letGo) == 0) {
        return false;
    }
    m_host.after(leavingPause, [this, request, round] {
        if (!letGo(request, round + 1)) {
            m_host.finish(request, Outcome::Confirmed);
        }
    });
    return true;
}

void SerialDriver::lost()
{
    std::ranges::for_each(m_outputs, &Output::lost);
    m_listener.lost();
}

} // namespace devices::truplasma
