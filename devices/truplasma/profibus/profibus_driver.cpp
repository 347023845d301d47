#include "devices/truplasma/profibus/profibus_driver.h"

#include "devices/truplasma/raw_access.h"
#include "devices/truplasma/read_back.h"

#include <QStringList>

namespace devices::truplasma::profibus {
namespace {

using Value = ParameterChannel::Value;

/// A new setting can take 50 ms to show.
constexpr int settingReadBacks = 3;
constexpr auto modulesAlarm = "modules_unknown";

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
    : SlaveDriver(host, slaveOf(host.device().config), cyclicSignals(rows)),
      m_rows(std::move(rows)),
      m_series(host),
      m_layout(host.device().config)
{
    for (std::size_t part = 0; part < host.device().description.parts.size(); ++part) {
        m_outputs.emplace_back(host, m_rows, m_series, part,
                               [this](Priority priority, Duration delay) { send(priority, delay); });
        m_overheard.emplace_back(host, part, m_outputs.back().values(), m_outputs.back().errors());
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
    // A gateway does not tell its modules. They are ours if the unit has answered or been run through them.
    if (!m_layout.known() && !host().device().config.overheard &&
        std::ranges::any_of(m_outputs, &BusOutput::provesModules)) {
        m_layout.learn(ModuleList::ours(ratingOf(host().device().config)));
        host().clearAlarm(modulesAlarm);
    }
    if (passive()) {
        overhearImages(output, input);
        return;
    }
    const auto reach =
        std::ranges::any_of(m_outputs, &BusOutput::held) ? ErrorList::Reach::Choose : ErrorList::Reach::Read;
    qsizetype part = 0;
    for (BusOutput& each : m_outputs) {
        each.exchanged(InputImage::from(QByteArrayView(input).sliced(part++ * inputSize)), reach);
        if (each.channel().hasQueue()) {
            hurry();
        }
    }
}

void ProfibusDriver::overhearImages(const QByteArray& output, const QByteArray& input)
{
    if (!m_layout.known()) {
        withholdWithoutModules();
    } else if (const ModuleList* modules = m_layout.inputOrder(output, input)) {
        for (std::size_t part = 0; part < m_overheard.size(); ++part) {
            m_overheard[part].overhear(modules->readingsIn(input, part));
        }
    }
}

void ProfibusDriver::withholdWithoutModules()
{
    QStringList ours;
    for (const Module& module : ModuleList::ours(ratingOf(host().device().config)).modules) {
        ours.push_back(QString::number(module.number));
    }
    const QString text =
        tr("The order of the modules of %1 is not known, so no value is shown.").arg(host().device().config.name);
    host().raiseAlarm(modulesAlarm, std::nullopt, Severity::Warning, text,
                      tr("A gateway does not tell it. List the modules that it is set up with in the station file. "
                         "Chamberlain's own are modules = [%1].")
                          .arg(ours.join(u", ")));
    for (BusOutput& output : m_outputs) {
        output.values().withholdAll(text);
    }
}

std::optional<links::profibus::Trouble> ProfibusDriver::checkImages(const std::optional<QByteArray>& configuration,
                                                                    qsizetype outputs, qsizetype inputs)
{
    return m_layout.check(configuration, outputs, inputs);
}

bool ProfibusDriver::controlling() const
{
    return std::ranges::any_of(m_outputs, &BusOutput::underControl);
}

/// Only a driver with our own modules writes, and so is asked.
bool ProfibusDriver::commands(const QByteArray& output) const
{
    for (qsizetype start = 0; start + outputSize <= output.size(); start += outputSize) {
        const OutputImage image = OutputImage::from(QByteArrayView(output).sliced(start));
        if (output[start] != 0 || image.setpoints != Integers{} || image.task.parameter.writes()) {
            return true;
        }
    }
    return false;
}

void ProfibusDriver::missed()
{
    std::ranges::for_each(m_outputs, &BusOutput::missed);
}

void ProfibusDriver::forget()
{
    m_offQueued = false;
    std::ranges::for_each(m_outputs, &BusOutput::forget);
    std::ranges::for_each(m_overheard, &OverheardOutput::forget);
}

bool ProfibusDriver::fetch(std::size_t signal)
{
    const auto* field = std::get_if<ParameterField>(&m_rows[signal].source);
    if (!passive()) {
        if (field != nullptr) {
            outputOf(signal).channel().read(field->parameter);
        }
        return true;
    }
    // The other master may never ask for a parameter.
    if (field != nullptr && !outputOf(signal).values().known(field->parameter)) {
        outputOf(signal).values().withhold(field->parameter, tr("The other master does not read this value."));
    }
    return field == nullptr && !std::holds_alternative<ErrorCode>(m_rows[signal].source);
}

void ProfibusDriver::take(RequestId request, const TakeControl& action)
{
    if (admit(request)) {
        m_outputs[action.part].take(request, action);
    }
}

void ProfibusDriver::release(RequestId request, std::size_t part)
{
    m_outputs[part].release(request);
}

void ProfibusDriver::run(RequestId request, std::size_t command)
{
    using links::profibus::Purpose;
    const auto which = static_cast<OutputCommand>(command % commandsPerOutput);
    if (admit(request, which == OutputCommand::Off ? Purpose::SwitchOff : Purpose::Any)) {
        m_outputs[command / commandsPerOutput].run(request, which);
    }
}

void ProfibusDriver::write(RequestId request, const WriteSignal& action)
{
    if (!admit(request)) {
        return;
    }
    if (m_rows[action.signal].info.access == Access::Setpoint) {
        outputOf(action.signal).set(request, action);
    } else {
        host().serialise(request, [this, request, action] { writeSetting(request, action); });
    }
}

void ProfibusDriver::accessRaw(RequestId request, const AccessRaw& action)
{
    if (!admit(request)) {
        return;
    }
    accessParameter(host(), m_outputs[static_cast<std::size_t>(action.address[0] - 1)].channel(), request, action);
}

void ProfibusDriver::writeSetting(RequestId request, const WriteSignal& action)
{
    const auto field = std::get<ParameterField>(m_rows[action.signal].source);
    ParameterChannel& channel = outputOf(action.signal).channel();
    channel.read(field.parameter, [=, this, &channel](const Value& before) {
        // The set points on the wire would mean something else until the new scale has been read back.
        const bool rescales = std::ranges::count(scaleParameters, field.parameter) > 0;
        if (rescales && controlling()) {
            host().finish(request, Outcome::Refused, tr("Release control before you change a scale."));
            return;
        }
        if (const auto objection = m_series.objectionTo(m_rows[action.signal].info)) {
            host().finish(request, Outcome::Refused, *objection);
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
