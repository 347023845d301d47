#include "devices/truplasma/profibus/profibus_driver.h"

#include "devices/truplasma/raw_access.h"
#include "devices/truplasma/read_back.h"

namespace devices::truplasma::profibus {
namespace {

using Value = ParameterChannel::Value;

/// A new setting can take 50 ms to show.
constexpr int settingReadBacks = 3;

std::vector<std::size_t> cyclicSignals(const std::vector<Row>& rows)
{
    std::vector<std::size_t> indexes;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (!std::holds_alternative<ParameterField>(rows[index].source)) {
            indexes.push_back(index);
        }
    }
    return indexes;
}

} // namespace

ProfibusDriver::ProfibusDriver(DriverHost& host, std::vector<Row> rows)
    : SlaveDriver(host, slaveOf(ratingOf(host.device().config)), cyclicSignals(rows)), m_rows(std::move(rows))
{
    for (std::size_t part = 0; part < host.device().description.parts.size(); ++part) {
        m_outputs.emplace_back(host, m_rows, part,
                               [this](Priority priority, Duration delay) { send(priority, delay); });
    }
}

void ProfibusDriver::send(Priority priority, Duration delay)
{
    if (priority != Priority::SwitchOff) {
        hurry();
    } else if (!std::exchange(m_offQueued, true)) {
        exchange(priority, 0, [this] { m_offQueued = false; }, delay);
    }
}

QByteArray ProfibusDriver::outputs()
{
    QByteArray bytes;
    for (BusOutput& output : m_outputs) {
        bytes += output.image().toBytes();
    }
    return bytes;
}

void ProfibusDriver::exchanged(const QByteArray& output, const QByteArray& input)
{
    qsizetype part = 0;
    for (BusOutput& each : m_outputs) {
        each.exchanged(OutputImage::from(
                           QByteArrayView(output.leftJustified((part + 1) * outputSize, 0)).sliced(part * outputSize)),
                       InputImage::from(QByteArrayView(input).sliced(part * inputSize)));
        if (each.channel().hasQueue() && !passive()) {
            hurry();
        }
        ++part;
    }
}

void ProfibusDriver::missed()
{
    std::ranges::for_each(m_outputs, &BusOutput::missed);
}

void ProfibusDriver::forget()
{
    m_offQueued = false;
    std::ranges::for_each(m_outputs, &BusOutput::forget);
}

bool ProfibusDriver::fetch(std::size_t signal)
{
    const auto* field = std::get_if<ParameterField>(&m_rows[signal].source);
    if (field != nullptr && !passive()) {
        outputOf(signal).channel().read(field->parameter);
    }
    return field == nullptr || !passive(); // The other master may never ask for a parameter.
}

void ProfibusDriver::take(RequestId request, const TakeControl& action)
{
    m_outputs[action.part].take(request, action);
}

void ProfibusDriver::release(RequestId request, std::size_t part)
{
    m_outputs[part].release(request);
}

void ProfibusDriver::run(RequestId request, std::size_t command)
{
    m_outputs[command / commandsPerOutput].run(request, static_cast<OutputCommand>(command % commandsPerOutput));
}

void ProfibusDriver::write(RequestId request, const WriteSignal& action)
{
    if (m_rows[action.signal].info.access == Access::Setpoint) {
        outputOf(action.signal).set(request, action);
    } else {
        host().serialise(request, [this, request, action] { writeSetting(request, action); });
    }
}

void ProfibusDriver::accessRaw(RequestId request, const AccessRaw& action)
{
    accessParameter(host(), m_outputs[static_cast<std::size_t>(action.address[0] - 1)].channel(), request, action);
}

void ProfibusDriver::writeSetting(RequestId request, const WriteSignal& action)
{
    const auto field = std::get<ParameterField>(m_rows[action.signal].source);
    ParameterChannel& channel = outputOf(action.signal).channel();
    channel.read(field.parameter, [=, this, &channel](const Value& before) {
        // The set points on the wire would mean something else until the new scale has been read back.
        const bool rescales = std::ranges::count(scaleParameters, field.parameter) > 0;
        if (rescales && std::ranges::any_of(m_outputs, &BusOutput::underControl)) {
            host().finish(request, Outcome::Refused, tr("Release control before you change a scale."));
            return;
        }
        if (!before) {
            host().finish(request, Outcome::Refused,
                          tr("It was not sent, because its present value could not be read."));
            return;
        }
        host().noteOldValue(request, action.signal, field.valueIn(*before));
        channel.write(field.parameter, field.with(*before, action.value), [=, this](const Value& taken) {
            if (!taken && taken.error() == Quality::Refused) {
                host().finish(
                    request, Outcome::Refused,
                    tr("The unit set the error bit: the value is out of its range, or it lacks this channel."));
            } else {
                readBack(request, action, taken.has_value(), 1);
            }
        });
    });
}

void ProfibusDriver::readBack(RequestId request, const WriteSignal& action, bool acknowledged, int reads)
{
    const auto field = std::get<ParameterField>(m_rows[action.signal].source);
    outputOf(action.signal).channel().read(field.parameter, [=, this](const Value& raw) {
        if (raw && static_cast<float>(field.valueIn(*raw)) == static_cast<float>(action.value)) {
            host().finish(request, Outcome::Confirmed);
        } else if (reads < settingReadBacks) {
            readBack(request, action, acknowledged, reads + 1);
        } else if (raw) {
            const auto [outcome, reason] =
                judgeDifference(m_rows[action.signal].info, action.value, field.valueIn(*raw), acknowledged);
            host().finish(request, outcome, reason);
        } else {
            host().finish(request, Outcome::Unknown, tr("It was sent, but could not be read back."));
        }
    });
}

} // namespace devices::truplasma::profibus
