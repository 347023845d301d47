#include "devices/truplasma/profibus/bus_output.h"

#include "devices/truplasma/output_state.h"
#include "devices/truplasma/profibus/modules.h"

#include <cmath>

namespace devices::truplasma::profibus {
namespace {

constexpr Duration slowPeriod = 2s;
constexpr Duration settingPeriod = 20s;
constexpr int readBacks = 3;
constexpr std::array quantities{Voltage, Current, Power};

std::size_t errorCodeSignal(const DriverHost& host, std::size_t part)
{
    const DeviceDescription& description = host.device().description;
    return *description.findSignal(description.keyIn(part, u"alarm_code"));
}

} // namespace

BusOutput::BusOutput(DriverHost& host, const std::vector<Row>& rows, SeriesCheck& series, std::size_t part,
                     const OutputControl::Send& send)
    : m_host(host),
      m_rows(rows),
      m_part(part),
      m_values(host, rows, series, part),
      m_control(host, part,
                {.send = send,
                 .verify = [this](RequestId request, Quantity quantity,
                                  float value) { verify(request, quantity, value, 1); }}),
      m_channel(host, [this](Parameter parameter, const Value& value) { m_values.observe(parameter, value); }),
      m_errors(host, part, m_channel, errorCodeSignal(host, part))
{
    for (const std::size_t index : m_values.indexes()) {
        if (const auto* field = std::get_if<ParameterField>(&rows[index].source)) {
            m_channel.addPoll(field->parameter, rows[index].info.poll == PollClass::Slow ? slowPeriod : settingPeriod);
        }
    }
    forget();
}

void BusOutput::forget()
{
    m_control.forget();
    m_channel.forget();
    m_errors.forget();
    m_values.forget();
    m_taking.reset();
    m_earlyOffs.clear();
    m_demand = {};
    m_demandDone = true;
    for (const Quantity quantity : quantities) { // No actual value can be shown before these are known.
        m_channel.read(nominalParameters[quantity]);
        m_channel.read(scaleParameters[quantity]);
    }
}

Quantity BusOutput::quantityOf(std::size_t signal) const
{
    const Parameter parameter = std::get<ParameterField>(m_rows[signal].source).parameter;
    return static_cast<Quantity>(std::ranges::find(setpointParameters, parameter) - setpointParameters.begin());
}

void BusOutput::take(RequestId request, const TakeControl& action)
{
    if (!m_control.watching()) {
        m_control.take(request, {}); // It is refused: a switch-off without control is under way.
        return;
    }
    m_taking = Taking{request};
    for (const WriteSignal& setpoint : action.setpoints) {
        m_taking->given[quantityOf(setpoint.signal)] = static_cast<float>(setpoint.value);
    }
    for (const Quantity quantity : quantities) {
        m_channel.read(scaleParameters[quantity], [](const Value&) {});
    }
    for (const Quantity quantity : quantities) {
        m_channel.read(setpointParameters[quantity], [this, request, quantity](const Value& value) {
            if (!m_taking || m_taking->request != request) {
                return;
            }
            if (value && !m_taking->given[quantity]) {
                m_taking->given[quantity] = static_cast<float>(*value);
            }
            if (quantity == quantities.back()) {
                claim(request);
            }
        });
    }
}

void BusOutput::claim(RequestId request)
{
    const Taking taking = *std::exchange(m_taking, std::nullopt);
    const std::vector<RequestId> offs = std::exchange(m_earlyOffs, {});
    if (std::ranges::all_of(quantities, [this](Quantity quantity) { return m_values.stepOf(quantity).has_value(); })) {
        m_control.take(request, taking.given);
        for (const RequestId off : offs) {
            m_control.run(off, OutputCommand::Off);
        }
        return;
    }
    const QString reason = tr("The unit does not report its nominal values and scales, so no set point can be given.");
    m_host.finish(request, Outcome::Refused, reason);
    for (const RequestId off : offs) {
        m_host.finish(off, Outcome::Refused, reason);
    }
}

void BusOutput::release(RequestId request)
{
    if (const auto taking = std::exchange(m_taking, std::nullopt)) {
        m_earlyOffs.push_back(taking->request);
        for (const RequestId waiting : std::exchange(m_earlyOffs, {})) {
            m_host.finish(waiting, Outcome::Refused, tr("Control was released first."));
        }
    }
    m_control.release(request);
    m_demandDone = true;
}

void BusOutput::run(RequestId request, OutputCommand command)
{
    if (m_taking) { // Only a switch-off gets this far before control is held.
        m_earlyOffs.push_back(request);
        return;
    }
    m_control.run(request, command);
    m_demandDone = m_demandDone || command == OutputCommand::Off;
}

void BusOutput::set(RequestId request, const WriteSignal& action)
{
    const Quantity quantity = quantityOf(action.signal);
    if (const double nominal = m_values.known(nominalParameters[quantity]).value_or(0); action.value > nominal) {
        m_host.finish(request, Outcome::Refused,
                      tr("The unit's nominal value is %1. Check the variant in the station file.").arg(nominal));
    } else {
        m_control.set(request, quantity, action);
    }
}

void BusOutput::verify(RequestId request, Quantity quantity, float value, int reads)
{
    m_channel.read(setpointParameters[quantity], [=, this](const Value& held) {
        if (held && std::abs(*held - value) <= m_values.stepOf(quantity).value_or(0)) {
            m_host.finish(request, Outcome::Confirmed);
        } else if (reads < readBacks) {
            verify(request, quantity, value, reads + 1);
        } else {
            m_host.finish(request, Outcome::Unknown,
                          held ? tr("It is being sent, but the unit reports a set point of %1.").arg(*held)
                               : tr("It was sent, but could not be read back."));
        }
    });
}

/// A slave's inputs answer the outputs before the last, so each demand goes out twice before its status counts.
OutputImage BusOutput::image()
{
    if (std::exchange(m_demandDone, false)) {
        m_demand = m_control.nextDemand();
        m_demandExchanges = 0;
    }
    OutputImage next{.bits = m_demand.bits, .task = m_channel.task()};
    for (const Quantity quantity : quantities) {
        if (const auto step = m_values.stepOf(quantity)) {
            const double counts = std::round(m_demand.setpoints[quantity] / *step);
            next.setpoints[quantity] = static_cast<std::uint16_t>(
                std::clamp(counts, 0.0, m_values.known(scaleParameters[quantity]).value_or(0)));
        }
    }
    return next;
}

void BusOutput::exchanged(const InputImage& input, ErrorList::Reach reach)
{
    if (!m_values.isAlive(input.has(toggleBit))) {
        m_channel.received({});
        missed();
        return;
    }
    m_channel.received(input.task);
    Status status = input.status();
    for (const Quantity quantity : quantities) {
        const std::uint16_t counts = input.actual[quantity];
        status.actual[quantity] =
            counts == 0 ? 0 : static_cast<float>(counts * m_values.stepOf(quantity).value_or(NAN));
    }
    m_host.reportOutput(m_part, outputStateOf(status));
    if (!m_demandDone && ++m_demandExchanges == 2) {
        m_demandDone = true;
        if ((m_demand.bits & control::resetAlarms) != 0) {
            m_errors.reset();
        }
        m_control.replied(status);
    }
    m_errors.update(status, reach);
    publish(input, status);
}

void BusOutput::missed()
{
    m_control.missed();
    m_demandDone = true;
}

void BusOutput::publish(const InputImage& input, const Status& status)
{
    for (std::size_t byte = 0; byte < acknowledgeParameters.size(); ++byte) {
        m_values.observe(acknowledgeParameters[byte], (input.acknowledge >> 8 * byte) & 0xFFU);
    }
    for (const Quantity quantity : quantities) {
        if (m_values.stepOf(quantity)) {
            m_values.observe(actualParameters[quantity], status.actual[quantity]);
        } else if (!m_channel.hasQueue()) { // Otherwise its scale is just being read.
            m_values.observe(actualParameters[quantity], std::unexpected(Quality::NotReadable));
        }
    }
}

} // namespace devices::truplasma::profibus
