#include "devices/truplasma/driver.h"

#include "devices/truplasma/raw_access.h"

namespace devices::truplasma {
namespace {

/// Real units are known to answer it, and its reply names its channel.
constexpr Channel probeChannel{ChannelType::DoubleWord, 900};

} // namespace

SerialDriver::SerialDriver(DriverHost& host)
    : m_host(host),
      m_rows(signalRows(ratingOf(host.device().config))),
      m_channels(host, m_rows, [this](Channel channel, double value) { observe(channel, value); })
{
    const DeviceDescription& description = host.device().description;
    const int address = host.device().config.address;
    for (std::size_t part = 0; part < description.parts.size(); ++part) {
        m_outputs.emplace_back(host, m_rows, part);
    }

    const std::size_t type = *description.findSignal(u"device_type");
    const auto identified = [&host, type](const Answer& answer) {
        if (answer) {
            host.publishText(type, deviceTypeOf(*answer));
        } else {
            host.publishBad(type, answer.error().quality());
        }
    };
    host.addPoll({PollClass::Once, {type}, jobFor(plainRequest(address, Command::Identify), identified)});

    host.setProbe(jobFor(readRequest(address, probeChannel), [this](const Answer& answer) {
        if (answer || answer.error().refusal) {
            std::ranges::for_each(m_outputs, &Output::unitAnswered);
        }
    }));
}

void SerialDriver::observe(Channel channel, double value)
{
    if (channel == channels::timeout) {
        for (Output& output : m_outputs) {
            output.followTimeout(std::chrono::seconds(static_cast<int>(value)));
        }
    }
}

void SerialDriver::take(RequestId request, const TakeControl& action)
{
    OutputControl::GivenSetpoints given;
    for (const WriteSignal& setpoint : action.setpoints) {
        given[std::get<SetpointValue>(m_rows[setpoint.signal].source).quantity] = static_cast<float>(setpoint.value);
    }
    m_outputs[action.part].control().take(request, given);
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

void SerialDriver::lost()
{
    std::ranges::for_each(m_outputs, &Output::lost);
}

} // namespace devices::truplasma
