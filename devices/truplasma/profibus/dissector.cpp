#include "devices/truplasma/profibus/dissector.h"

#include "devices/links/profibus/profibus_dissector.h"
#include "devices/truplasma/dissector.h"
#include "devices/truplasma/profibus/modules.h"
#include "devices/truplasma/profibus/rows.h"

namespace devices::truplasma::profibus {
namespace {

class ImageDecoder final : public links::profibus::SlaveDecoder {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    explicit ImageDecoder(const DeviceConfig& device)
        : SlaveDecoder(device, slaveOf(ratingOf(device))),
          m_rows(rowsOf(ratingOf(device))),
          m_known(ratingOf(device).outputs)
    {
        const OutputLimits rated = ratingOf(device).nominal;
        for (const Quantity quantity : {Voltage, Current, Power}) {
            if (const auto scale = device.options.find<std::int64_t>(scaleKeys[quantity])) {
                m_assumed[scaleParameters[quantity]] = static_cast<double>(*scale);
                m_assumed[nominalParameters[quantity]] =
                    std::array{nominalVoltage, rated.current, rated.power}[quantity];
            }
        }
    }

private:
    void describeOutputs(const QByteArray& image, Dissection& out) override
    {
        for (std::size_t output = 0; output < m_known.size(); ++output) {
            const auto part = OutputImage::from(image.sliced(static_cast<qsizetype>(output) * outputSize));
            out.summary += "; " + tr("output %1: %2").arg(output + 1).arg(controlBitsText(part.bits));
            addIntegers(tr("Integer set points of output %1"), part.setpoints, output, out);
            for (const Quantity quantity : {Voltage, Current, Power}) {
                if (const auto value = scaled(part.setpoints, quantity, output); value && part.bits != 0) {
                    addParameter(setpointParameters[quantity], value, output, out);
                }
            }
            const Parameter parameter = part.task.parameter;
            if (parameter.group != 0) {
                out.summary += ", " + (parameter.writes() ? tr("write %1") : tr("read %1")).arg(nameOf(parameter));
                addParameter(readerOf(parameter), parameter.writes() ? valueOf(part.task) : std::nullopt, output, out);
            }
        }
    }

    void describeInputs(const QByteArray& image, Dissection& out) override
    {
        for (std::size_t output = 0; output < m_known.size(); ++output) {
            const auto part = InputImage::from(image.sliced(static_cast<qsizetype>(output) * inputSize));
            takeTask(part.task, output, out);
            addIntegers(tr("Integer values of output %1"), part.actual, output, out);
            for (std::size_t signal = 0; signal < m_rows.size(); ++signal) {
                const auto* bit = std::get_if<AcknowledgeBit>(&m_rows[signal].source);
                const auto* actual = std::get_if<ActualValue>(&m_rows[signal].source);
                if (m_rows[signal].info.part != output) {
                    continue;
                }
                if (bit != nullptr) {
                    out.values.push_back({signal, part.has(bit->position) ? 1 : 0});
                } else if (actual != nullptr) {
                    out.values.push_back({signal, scaled(part.actual, actual->quantity, output)});
                }
            }
        }
    }

    void takeTask(const Task& task, std::size_t output, Dissection& out)
    {
        if (task.failed) {
            out.failure = true;
            out.summary += "; " + tr("output %1 refuses %2").arg(output + 1).arg(nameOf(task.parameter));
            return;
        }
        if (task.parameter == nominalParameters[Voltage]) {
            m_order = orderOf(task.value);
        }
        const auto value = task.parameter.writes() ? std::nullopt : valueOf(task);
        if (!task.parameter.writes()) {
            m_known[output][task.parameter] = task;
        }
        addParameter(readerOf(task.parameter), value, output, out);
    }

    static Parameter readerOf(Parameter parameter)
    {
        return {parameter.group, static_cast<std::uint8_t>(parameter.channel & ~1U)};
    }

    static QString nameOf(Parameter parameter)
    {
        return tr("group %1 channel %2").arg(parameter.group).arg(parameter.channel);
    }

    std::optional<double> valueOf(const Task& task) const
    {
        return m_order ? std::optional(floatFrom(task.value, *m_order)) : std::nullopt;
    }

    std::optional<double> latest(Parameter parameter, std::size_t output) const
    {
        if (const auto read = m_known[output].find(parameter); read != m_known[output].end() && m_order) {
            return valueOf(read->second);
        }
        const auto assumed = m_assumed.find(parameter);
        return assumed != m_assumed.end() ? std::optional(assumed->second) : std::nullopt;
    }

    std::optional<double> scaled(const Integers& integers, Quantity quantity, std::size_t output) const
    {
        const auto nominal = latest(nominalParameters[quantity], output);
        const auto scale = latest(scaleParameters[quantity], output);
        if (!nominal || !scale || !Range{1, 0xFFFF}.contains(*scale)) {
            return std::nullopt;
        }
        return static_cast<float>(integers[quantity] * (*nominal / *scale));
    }

    static void addIntegers(const QString& name, const Integers& integers, std::size_t output, Dissection& out)
    {
        out.fields.push_back({name.arg(output + 1),
                              QStringLiteral("U %1, I %2, P %3").arg(integers[0]).arg(integers[1]).arg(integers[2])});
    }

    void addParameter(Parameter parameter, std::optional<double> raw, std::size_t output, Dissection& out) const
    {
        for (std::size_t signal = 0; signal < m_rows.size(); ++signal) {
            const auto* field = std::get_if<ParameterField>(&m_rows[signal].source);
            if (field != nullptr && field->parameter == parameter && m_rows[signal].info.part.value_or(0) == output) {
                out.values.push_back({signal, raw ? std::optional(field->valueIn(*raw)) : std::nullopt});
            }
        }
    }

    std::vector<Row> m_rows;
    /// For each output, as bytes, since their order may be seen only later.
    std::vector<std::map<Parameter, Task>> m_known;
    std::map<Parameter, double> m_assumed; ///< From the station file, for a master that never asks.
    std::optional<QSysInfo::Endian> m_order;
};

/// For another master's modules. The traffic alone does not give their scales, so it names no values.
class ForeignImageDecoder final : public links::profibus::SlaveDecoder {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    explicit ForeignImageDecoder(const DeviceConfig& device)
        : SlaveDecoder(device, slaveOf(device)), m_list(ModuleList::of(device).value_or(ModuleList()))
    {
    }

private:
    void describeOutputs(const QByteArray& image, Dissection& out) override { split(image, &Module::outputs, out); }
    void describeInputs(const QByteArray& image, Dissection& out) override { split(image, &Module::inputs, out); }

    void split(const QByteArray& image, int Module::* size, Dissection& out) const
    {
        qsizetype offset = 0;
        for (const Module& module : m_list.modules) {
            if (module.*size > 0) {
                out.fields.push_back({tr("Module %1").arg(module.number),
                                      QString::fromLatin1(image.mid(offset, module.*size).toHex(' ').toUpper())});
            }
            offset += module.*size;
        }
    }

    ModuleList m_list;
};

} // namespace

std::unique_ptr<DeviceDecoder> makeDecoder(const DeviceConfig& device)
{
    const auto given = ModuleList::of(device);
    const bool onAnothersBus = device.overheard && !links::profibus::GatewayMap::of(device, {});
    if (given ? given != ModuleList::ours(ratingOf(device)) : onAnothersBus) {
        return std::make_unique<ForeignImageDecoder>(device);
    }
    return std::make_unique<ImageDecoder>(device);
}

std::optional<int> lastingKey(const Message& inputs)
{
    if (inputs.data.size() != inputSize && inputs.data.size() != 2 * inputSize) {
        return std::nullopt;
    }
    int told = 0; // A digit for each output.
    for (qsizetype start = 0; start < inputs.data.size(); start += inputSize) {
        const Task task = InputImage::from(QByteArrayView(inputs.data).sliced(start)).task;
        told *= 10;
        for (const Quantity quantity : {Voltage, Current, Power}) {
            told += !task.failed && task.parameter == nominalParameters[quantity] ? 1 + quantity : 0;
            told += !task.failed && task.parameter == scaleParameters[quantity] ? 4 + quantity : 0;
        }
    }
    return told != 0 ? std::optional(inputs.address * 100 + told) : std::nullopt;
}

} // namespace devices::truplasma::profibus
