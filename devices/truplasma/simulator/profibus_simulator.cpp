#include "devices/truplasma/simulator/profibus_simulator.h"

#include "devices/truplasma/wire.h"

#include <cmath>

namespace devices::truplasma {
namespace {

constexpr unsigned bipolarBit = 5;

} // namespace

ProfibusSimulator::ProfibusSimulator(const DeviceConfig& device, const LinkConfig& link)
    : SimulatedSlave(profibus::slaveOf(device), device, link),
      m_nominal{nominalVoltage, ratingOf(device).nominal.current, ratingOf(device).nominal.power},
      m_unit(ratingOf(device), static_cast<unsigned>(device.address), interfaces::profibus, *this),
      m_stationAddress(device.address)
{
    for (std::size_t index = 0; index < m_unit.outputs.size(); ++index) {
        m_ports.emplace_back();
        m_ports.back().cells = cellsOf(index);
    }
    if (const auto list = profibus::ModuleList::of(device);
        list && list != profibus::ModuleList::ours(ratingOf(device))) {
        m_otherModules = list;
        for (OutputModel& each : m_unit.outputs) {
            each.settings.source = interfaces::profibus;
            each.runAt({600, 20, 4});
        }
    }
}

std::map<profibus::Parameter, Cell> ProfibusSimulator::cellsOf(std::size_t index)
{
    OutputModel& output = m_unit.outputs[index];
    OutputSettings& settings = output.settings;
    Port& port = m_ports[index];
    const double current = m_nominal[Current];
    const auto setpoint = [&output](Quantity quantity) {
        return Cell::of([&output, quantity] { return output.setpoints[quantity]; });
    };
    const auto counter = [&output](ArcCounter kind) {
        return Cell::of([&output, kind] { return output.status().arcs[kind]; });
    };
    const auto entry = [&output, &port] {
        const std::vector codes(output.messages().begin(), output.messages().end());
        const auto number = static_cast<std::size_t>(port.errorNumber);
        return number >= 1 && number <= codes.size() ? codes[number - 1] : 0;
    };
    const auto actual = [&output](Quantity quantity) {
        return Cell::of([&output, quantity] { return output.status().actual[quantity]; });
    };
    const auto flags = [this, index](unsigned byte) {
        return Cell::of([this, index, byte] { return (inputsOf(index).acknowledge >> 8 * byte) & 0xFFU; });
    };
    return {
        {{1, 4}, flags(0)},
        {{1, 8}, flags(1)},
        {{1, 16}, flags(2)},
        {{2, 4}, actual(Power)},
        {{3, 4}, actual(Voltage)},
        {{4, 4}, actual(Current)},
        {{1, 32}, {&port.workMode, {16, 64}}},
        {{2, 2}, setpoint(Power)},
        {{2, 8}, Cell::constant(m_nominal[Power])},
        {{2, 16}, Cell::of([&] { return output.power() * settings.duty / 100; })},
        {{2, 32}, Cell::of([&] { return output.power() * (1 - settings.duty / 100); })},
        {{3, 2}, setpoint(Voltage)},
        {{3, 8}, Cell::constant(m_nominal[Voltage])},
        {{4, 2}, setpoint(Current)},
        {{4, 8}, Cell::constant(current)},
        {{6, 2}, {&settings.frequency, {5, 50}}},
        {{6, 4}, Cell::follows(settings.frequency)},
        {{7, 2}, {&settings.duty, {1, 99}}},
        {{7, 4}, Cell::follows(settings.duty)},
        {{10, 2}, {&settings.arcCriteria, {0, 31}}},
        {{11, 2}, {&settings.duThreshold, {1, 100}}},
        {{11, 4}, {&settings.microBreak, {10, 1000}}},
        {{11, 8}, {&settings.sagFactor, {10, 50}}},
        {{12, 2}, {&settings.uxThreshold, {0, 800}}},
        {{12, 4}, {&settings.ixThreshold, {current / 10, current}}},
        {{13, 2}, {&settings.imaxThreshold, {current / 10, current * 13 / 10}}},
        {{13, 4}, {&settings.imaxOffset, {0, 100}}},
        {{13, 16}, {&settings.hardBreak, {10, 2000}}},
        {{13, 32}, {&settings.hardRamp, {0, 2}}},
        {{15, 2}, {&settings.oppositePulse, {0, 1}}},
        {{15, 4}, {&settings.counterOverflow, {0, 1}}},
        {{21, 2}, counter(ArcsDu)},
        {{21, 4}, counter(ArcsUxI)},
        {{21, 8}, counter(ArcsUsag)},
        {{21, 16}, counter(ArcsImax)},
        {{21, 32}, Cell::of([&output] { return std::round(output.microArcRate()); })},
        {{21, 64}, Cell::of([&output] { return std::round(output.hardArcRate()); })},
        {{21, 128}, counter(ArcsBurst)},
        {{25, 2}, {&settings.blinkMode, {0, 2}}},
        {{25, 4}, {&settings.blinkOn, {1, 500}}},
        {{25, 8}, {&settings.blinkOff, {1, 500}}},
        {{25, 16}, Cell::follows(settings.blinkOn)},
        {{25, 32}, Cell::follows(settings.blinkOff)},
        {{25, 64}, {&settings.blinkDelay, {0, 4}}},
        {{26, 2}, Cell::of([this] { return m_unit.blinkStatus(); })},
        {{26, 4}, Cell::of([this] { return m_unit.blinkStatus(); })},
        {{40, 2}, m_unit.sensor(UnitModel::OutputCores)},
        {{40, 4}, m_unit.sensor(UnitModel::CmpcAir)},
        {{40, 8}, m_unit.sensor(UnitModel::HeatExchanger)},
        {{40, 16}, m_unit.sensor(UnitModel::CrossconnAir)},
        {{40, 32}, m_unit.sensor(UnitModel::WaterInlet)},
        {{40, 64}, m_unit.sensor(UnitModel::WaterOutlet)},
        {{48, 2}, {&settings.offTime, {1, 20}}},
        {{49, 2}, {&settings.equalizer, {0, 1}}},
        {{50, 2}, {&m_parallel, {0, 4}}},
        {{70, 2}, {&settings.source, {1, 32}}},
        {{70, 4}, {&settings.initialSource, {1, 32}}},
        {{70, 8}, {&m_interfaces, {1, 63}}},
        {{72, 2}, {&m_stationAddress, {0, 127}}},
        {{72, 4}, Cell::of([this] { return hasFault("little_endian") ? 0 : 1; })},
        {{72, 8}, {&settings.scales[Power], {0, 65535}}},
        {{72, 16}, {&settings.scales[Voltage], {0, 65535}}},
        {{72, 32}, {&settings.scales[Current], {0, 65535}}},
        {{73, 2}, {&m_rsAddress, {0, 65535}}},
        {{73, 4}, {&m_rsSpeed, {1, 16}}},
        {{90, 2}, Cell::of([&output] { return static_cast<double>(output.messages().size()); })},
        {{90, 4}, {&port.errorNumber, {0, 100}}},
        {{90, 8}, Cell::of(entry)},
    };
}

std::vector<simulation::Fault> ProfibusSimulator::slaveFaults() const
{
    std::vector<simulation::Fault> all = m_unit.faults();
    all.push_back({"little_endian", tr("Its floats have the other byte order")});
    all.push_back({"frozen_image", tr("Its process image stands still")});
    return all;
}

QByteArray ProfibusSimulator::exchange(const QByteArray& output)
{
    if (hasFault("frozen_image") && !m_lastInputs.isEmpty()) {
        return m_lastInputs;
    }
    if (m_otherModules) {
        m_lastInputs = exchangeThrough(*m_otherModules, output);
        return m_lastInputs;
    }
    m_lastInputs.clear();
    for (std::size_t index = 0; index < m_ports.size(); ++index) {
        const auto image = profibus::OutputImage::from(
            QByteArrayView(output).sliced(static_cast<qsizetype>(index) * profibus::outputSize));
        Port& port = m_ports[index];
        Demand demand{.bits = image.bits};
        for (const Quantity quantity : {Voltage, Current, Power}) {
            demand.setpoints[quantity] = static_cast<float>(
                std::min(image.setpoints[quantity] / std::max(m_unit.outputs[index].settings.scales[quantity], 1.0),
                         1.0) *
                m_nominal[quantity]);
        }
        m_unit.outputs[index].obey(demand, interfaces::profibus);
        profibus::InputImage inputs = inputsOf(index);
        inputs.task = carryOut(port, image.task);
        m_lastInputs += inputs.toBytes();
        m_unit.outputs[index].settings.mode = port.workMode / 4;
    }
    return m_lastInputs;
}

QByteArray ProfibusSimulator::exchangeThrough(const profibus::ModuleList& list, const QByteArray& output)
{
    QByteArray inputs;
    qsizetype offset = 0;
    for (const profibus::Module& module : list.modules) {
        const QByteArray given = output.mid(std::exchange(offset, offset + module.outputs), module.outputs);
        QByteArray bytes;
        if (module.part() < m_ports.size() && module.carriesTasks()) {
            bytes = readAs(module.part(), profibus::Task::from(given).parameter, module.inputs - 2).toBytes();
        } else if (module.part() < m_ports.size()) {
            const std::vector<profibus::Parameter> parameters = module.parameters();
            for (const profibus::Parameter parameter : parameters) {
                bytes += readAs(module.part(), parameter, module.inputs / std::ssize(parameters)).value;
            }
        }
        inputs += bytes.leftJustified(module.inputs, 0);
    }
    return inputs;
}

/// Four bytes are a float, and fewer an integer.
profibus::Task ProfibusSimulator::readAs(std::size_t index, profibus::Parameter parameter, qsizetype size)
{
    if (size == 4) {
        return carryOut(m_ports[index], {parameter});
    }
    const auto cell = m_ports[index].cells.find(parameter);
    const bool known = cell != m_ports[index].cells.end();
    const auto unit = profibus::integerUnitOf(parameter);
    const auto* quantity = std::get_if<Quantity>(&unit);
    const double step = quantity != nullptr
                            ? m_nominal[*quantity] / std::max(output(index).settings.scales[*quantity], 1.0)
                            : std::get<double>(unit);
    const double counts = known ? std::clamp(std::round(cell->second.value() / step), 0.0, 65535.0) : 0;
    return {parameter, !known, wire::word(counts).last(size)};
}

profibus::Task ProfibusSimulator::carryOut(Port& port, profibus::Task task)
{
    const QSysInfo::Endian order = hasFault("little_endian") ? QSysInfo::LittleEndian : QSysInfo::BigEndian;
    const auto cell = port.cells.find({task.parameter.group, static_cast<std::uint8_t>(task.parameter.channel & ~1U)});
    const bool known = cell != port.cells.end();
    const double value = profibus::floatFrom(task.value, order);
    if (known && !task.parameter.writes()) {
        task.value = profibus::floatBytes(cell->second.value(), order);
    } else if (known && cell->second.setting != nullptr && cell->second.admits(value)) {
        *cell->second.setting = value;
    } else {
        task.failed = true;
    }
    return task;
}

profibus::InputImage ProfibusSimulator::inputsOf(std::size_t index) const
{
    const OutputModel& output = m_unit.outputs[index];
    Status status = output.status();
    status.set(StatusBit::InControl, output.obeys(interfaces::profibus));
    const auto toggle = static_cast<unsigned>(now().time_since_epoch() / 500ms % 2);
    profibus::InputImage image{.acknowledge = toggle << profibus::toggleBit | 1U << bipolarBit};
    image.setStatus(status);
    for (const Quantity quantity : {Voltage, Current, Power}) {
        const double counts =
            std::round(status.actual[quantity] / m_nominal[quantity] * output.settings.scales[quantity]);
        image.actual[quantity] = static_cast<std::uint16_t>(std::clamp(counts, 0.0, 65535.0));
    }
    return image;
}

QByteArray ProfibusSimulator::firstInputs()
{
    if (m_otherModules) {
        return exchangeThrough(*m_otherModules, QByteArray(m_otherModules->outputSize(), 0));
    }
    QByteArray inputs;
    for (std::size_t index = 0; index < m_ports.size(); ++index) {
        inputs += inputsOf(index).toBytes();
    }
    return inputs;
}

void ProfibusSimulator::outputsCleared(bool /*byWatchdog*/)
{
    for (OutputModel& output : m_unit.outputs) {
        output.obey({}, interfaces::profibus);
    }
}

/// A PLC that reads the nominal values and scales over and over, and runs every output at a fifth of its power.
QByteArray ProfibusSimulator::plcOutputs()
{
    const std::size_t step = m_plcCycles++;
    const std::size_t turn = step / 2 % 6;
    if (m_otherModules) {
        const profibus::Task task{(turn < 3 ? profibus::actualParameters : profibus::acknowledgeParameters)[turn % 3]};
        QByteArray bytes;
        for (const profibus::Module& module : m_otherModules->modules) {
            bytes += (module.carriesTasks() ? task.toBytes() : QByteArray()).leftJustified(module.outputs, 0, true);
        }
        return bytes;
    }
    profibus::OutputImage image{
        .bits = control::take | control::relays,
        .setpoints = {6000, 8000, 2000},
        .task = {(turn < 3 ? profibus::nominalParameters : profibus::scaleParameters)[turn % 3]}};
    image.bits |= step > 16 ? control::power : std::uint8_t{0};
    return image.toBytes().repeated(std::ssize(m_ports));
}

} // namespace devices::truplasma
