#include "devices/truplasma/profibus/bus_output.h"

#include "devices/truplasma/output_state.h"

#include <cmath>

namespace devices::truplasma::profibus {
namespace {

constexpr Duration slowPeriod = 2s;
constexpr Duration settingPeriod = 20s;
constexpr Duration frozenAfter = 3s;
constexpr int readBacks = 3;
constexpr std::array quantities{Voltage, Current, Power};

std::size_t errorCodeSignal(const DriverHost& host, std::size_t part)
{
    const DeviceDescription& description = host.device().description;
    return *description.findSignal(description.keyIn(part, u"alarm_code"));
}

} // namespace

BusOutput::BusOutput(DriverHost& host, const std::vector<Row>& rows, std::size_t part, const OutputControl::Send& send)
    : m_host(host),
      m_rows(rows),
      m_part(part),
      m_control(host, part, 
                {.send = send, .verify = [this](RequestId request, Quantity quantity, float value) { verify(request, quantity, value, 1); }}),
      m_channel(host, [this](Parameter parameter, const Value& value) { observe(parameter, value); }),
      m_errors(host, part, m_channel, errorCodeSignal(host, part))
{
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (rows[index].info.part.value_or(0) != part) {
            continue;
        }
        m_indexes.push_back(index);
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
    m_known.clear();
    m_taking.reset();
    m_earlyOffs.clear();
    m_demand = {};
    m_demandDone = true;
    m_toggle.reset();

    const DeviceConfig& device = m_host.device().config;
    const OutputLimits rated = ratingOf(device).nominal;
    for (const Quantity quantity : quantities) {
        if (!m_host.link().listensOnly()) { // No actual value can be shown before these are known.
            m_channel.read(nominalParameters[quantity]);
            m_channel.read(scaleParameters[quantity]);
        } else if (const auto scale = device.options.find<std::int64_t>(scaleKeys[quantity])) {
            m_known[scaleParameters[quantity]] = static_cast<double>(*scale);
            m_known[nominalParameters[quantity]] = std::array{nominalVoltage, rated.current, rated.power}[quantity];
        }
    }
}

Quantity BusOutput::quantityOf(std::size_t signal) const
{
    const Parameter parameter = std::get<ParameterField>(m_rows[signal].source).parameter;
    return static_cast<Quantity>(std::ranges::find(setpointParameters, parameter) - setpointParameters.begin());
}

/// From the unit's own nominal value, so that a wrong variant in the station file cannot scale a set point.
std::optional<double> BusOutput::stepOf(Quantity quantity) const
{
    const auto nominal = m_known.find(nominalParameters[quantity]);
    const auto scale = m_known.find(scaleParameters[quantity]);
    if (nominal == m_known.end() || scale == m_known.end() || nominal->second <= 0 ||
        !Range{1, 0xFFFF}.contains(scale->second)) {
        return std::nullopt;
    }
    return nominal->second / scale->second;
}

void BusOutput::take(RequestId request, const TakeControl& action)
{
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
    if (std::ranges::all_of(quantities, [this](Quantity quantity) { return stepOf(quantity).has_value(); })) {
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
    if (const double nominal = m_known.at(nominalParameters[quantity]); action.value > nominal) {
        m_host.finish(request, Outcome::Refused,
                      tr("The unit's nominal value is %1. Check the variant in the station file.").arg(nominal));
    } else {
        m_control.set(request, quantity, action);
    }
}

void BusOutput::verify(RequestId request, Quantity quantity, float value, int reads)
{
    m_channel.read(setpointParameters[quantity], [=, this](const Value& held) {
        if (held && std::abs(*held - value) <= stepOf(quantity).value_or(0)) {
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
        if (const auto step = stepOf(quantity)) {
            const double counts = std::round(m_demand.setpoints[quantity] / *step);
            next.setpoints[quantity] =
                static_cast<std::uint16_t>(std::clamp(counts, 0.0, m_known.at(scaleParameters[quantity])));
        }
    }
    return next;
}

void BusOutput::exchanged(const OutputImage& output, const InputImage& input)
{
    if (!isAlive(input)) {
        for (const std::size_t index : m_indexes) {
            m_host.publishBad(index, Quality::Invalid);
        }
        m_host.reportOutput(m_part, OutputState::Unknown);
        missed();
        return;
    }
    Status status = input.status();
    for (const Quantity quantity : quantities) {
        status.actual[quantity] = static_cast<float>(input.actual[quantity] * stepOf(quantity).value_or(0));
    }
    m_host.reportOutput(m_part, outputStateOf(status));
    if (m_host.link().listensOnly()) {
        m_channel.overheard(output.task, input.task);
    } else {
        m_channel.received(input.task);
        if (!m_demandDone && ++m_demandExchanges == 2) {
            m_demandDone = true;
            if ((m_demand.bits & control::resetAlarms) != 0) {
                m_errors.reset();
            }
            m_control.replied(status);
        }
    }
    m_errors.update(input.status());
    publish(input);
}

void BusOutput::missed()
{
    m_control.missed();
    m_demandDone = true;
}

/// A gateway that has lost the unit may go on showing its last image.
bool BusOutput::isAlive(const InputImage& input)
{
    const QString key = m_host.device().description.keyIn(m_part, u"frozen");
    if (std::exchange(m_toggle, input.has(toggleBit)) != input.has(toggleBit)) {
        m_toggledAt = m_host.now();
        m_host.clearAlarm(key);
    }
    if (m_host.now() - m_toggledAt < frozenAfter) {
        return true;
    }
    m_host.raiseAlarm(
        key, m_part, Severity::Alarm, tr("Its data have stopped changing"),
        tr("The toggle bit stands still. Check that the unit is on, and that a gateway still reaches it."));
    m_channel.received({});
    return false;
}

void BusOutput::publish(const InputImage& input)
{
    for (const std::size_t index : m_indexes) {
        if (const auto* bit = std::get_if<AcknowledgeBit>(&m_rows[index].source)) {
            m_host.publish(index, input.has(bit->position) ? 1 : 0);
        } else if (const auto* actual = std::get_if<ActualValue>(&m_rows[index].source)) {
            if (const auto step = stepOf(actual->quantity)) {
                m_host.publish(index, static_cast<float>(input.actual[actual->quantity] * *step));
            } else if (!m_channel.hasQueue()) { // Otherwise its scale is just being read.
                m_host.publishBad(index, Quality::NotReadable);
            }
        }
    }
}

void BusOutput::observe(Parameter parameter, const Value& value)
{
    if (value) {
        m_known[parameter] = *value;
    }
    for (const std::size_t index : m_indexes) {
        const auto* field = std::get_if<ParameterField>(&m_rows[index].source);
        if (field == nullptr || field->parameter != parameter) {
            continue;
        }
        if (!value || isUnfitted(m_rows[index].info, *value)) {
            m_host.publishBad(index, value ? Quality::NotFitted : value.error());
        } else {
            m_host.publish(index, field->valueIn(*value));
        }
    }
}

} // namespace devices::truplasma::profibus
