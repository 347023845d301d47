#include "devices/coolvac/simulator/module_simulator.h"

namespace devices::coolvac {
namespace {

using namespace Qt::StringLiterals;

using Process = PumpModel::Process;

Answer refusal(std::uint32_t code)
{
    return std::unexpected(Failure{code});
}

/// The number of elements; 0 for a scalar.
int depthOf(int parameter, bool coolDrive)
{
    static const std::map<int, int> depths{{171, 50},  {293, 6},   {533, 18},  {538, 18}, {562, 100}, {563, 100},
                                           {574, 100}, {575, 100}, {576, 50},  {577, 50}, {578, 50},  {579, 50},
                                           {580, 200}, {581, 200}, {582, 200}, {678, 200}};
    const auto depth = depths.find(parameter);
    return coolDrive && depth != depths.end() ? depth->second : 0;
}

} // namespace

ModuleSimulator::ModuleSimulator(const DeviceConfig& device, const LinkConfig& link)
    : SimulatedSlave(Setup::of(device).slave(), device, link),
      m_setup(Setup::of(device)),
      m_speed(device.options.get<double>("simulation_speed"))
{
    for (const int address : m_setup.pumps) {
        m_pumps.emplace(address, Pump{PumpModel(m_pumps.empty() ? PumpModel::State::Ready : PumpModel::State::Warm)});
    }
}

std::vector<simulation::Fault> ModuleSimulator::slaveFaults() const
{
    std::vector<simulation::Fault> all{{"slow_answers", tr("Parameter answers come many cycles late")},
                                       {"no_answers", tr("Parameter tasks are not answered")},
                                       {"edges_only", tr("Only a change of the start bit starts or stops a pump")},
                                       {"needs_enable_bit", tr("Parameter 518 is refused without the enable bit")}};
    for (const int address : m_setup.pumps) {
        const auto add = [&](const char* key, const QString& label) {
            all.push_back({QStringLiteral("pump%1.%2").arg(address).arg(key), label.arg(address)});
        };
        add("heat_load", tr("Pump %1: T2 rises above 20 K"));
        add("sensor_open", tr("Pump %1: the T2 sensor is open"));
        add("no_forevacuum", tr("Pump %1: the forevacuum pump does not run"));
        add("leak", tr("Pump %1: the rate-of-rise test fails"));
        add("power_failure", tr("Pump %1: the mains fail, once"));
        add("local_regeneration", tr("Pump %1: someone else starts a regeneration, once"));
        add("refuses_commands", tr("Pump %1: no command is executable"));
        add("disconnected", tr("Pump %1: the module does not reach it"));
    }
    return all;
}

bool ModuleSimulator::pumpHas(int address, const char* fault) const
{
    return hasFault(QStringLiteral("pump%1.%2").arg(address).arg(fault));
}

void ModuleSimulator::slaveFaultChanged(const QString& key, bool active)
{
    for (auto& [address, each] : m_pumps) {
        if (active && key == QStringLiteral("pump%1.power_failure").arg(address)) {
            each.model.failPower();
        }
        if (active && key == QStringLiteral("pump%1.local_regeneration").arg(address)) {
            each.model.begin(Process::TotalRegeneration);
        }
        each.troubles = {pumpHas(address, "heat_load"), pumpHas(address, "sensor_open"),
                         pumpHas(address, "no_forevacuum"), pumpHas(address, "leak")};
        each.disconnected = pumpHas(address, "disconnected");
    }
}

void ModuleSimulator::advanceProcess(MonoTime time)
{
    if (m_advancedTo && time < *m_advancedTo + 20ms) {
        return;
    }
    const double minutes = toSeconds(time - std::exchange(m_advancedTo, time).value_or(time)) * m_speed / 60;
    for (auto& [address, each] : m_pumps) {
        each.model.advance(minutes, each.troubles);
    }
}

ModuleSimulator::Pump* ModuleSimulator::reach(int address)
{
    const auto found = m_pumps.find(address);
    return found == m_pumps.end() || found->second.disconnected ? nullptr : &found->second;
}

QByteArray ModuleSimulator::firstInputs()
{
    return Telegram{}.toBytes(m_setup.hasParameters);
}

void ModuleSimulator::outputsCleared(bool /*byWatchdog*/)
{
    m_task = {};
    m_answer = {};
    for (auto& [address, each] : m_pumps) {
        each.control = 0;
    }
}

QByteArray ModuleSimulator::exchange(const QByteArray& output)
{
    const Telegram request = Telegram::from(output);
    Pump* addressed = reach(request.pump);
    if (addressed != nullptr) {
        control(*addressed, request);
    }
    const Telegram task{request.id, request.number, request.index, request.value, request.pump};
    m_taskAge = std::exchange(m_task, task) == task ? m_taskAge + 1 : 0;
    if (m_taskAge == (hasFault(u"slow_answers"_s) ? 12 : 2) && !hasFault(u"no_answers"_s)) {
        m_answer = answerTo(task);
    } else if (m_taskAge > 12 && task.id != task_id::write &&
               !hasFault(u"no_answers"_s)) { // A read that stands is repeated.
        m_taskAge = 0;
    }
    Telegram input = m_answer;
    input.pump = request.pump;
    input.bits = status_bit::networkError;
    if (addressed != nullptr) {
        const auto whole = [](double kelvin) { return static_cast<int>(std::lround(std::min(kelvin, 255.0))); };
        input.bits = addressed->model.statusBits() | (addressed->notExecutable ? status_bit::notExecutable : 0);
        input.t1 = whole(addressed->model.t1());
        input.t2 = whole(addressed->model.t2());
    }
    return input.toBytes(m_setup.hasParameters);
}

bool ModuleSimulator::admitCommand(Pump& pump, int address)
{
    const bool hurried = m_lastCommand && now() < *m_lastCommand + 2s;
    m_lastCommand = now();
    m_hurried += hurried ? 1 : 0;
    pump.notExecutable = hurried || pumpHas(address, "refuses_commands");
    return !pump.notExecutable;
}

void ModuleSimulator::control(Pump& pump, const Telegram& output)
{
    const unsigned before = std::exchange(pump.control, output.bits);
    if (before != output.bits) {
        pump.ignored = !admitCommand(pump, output.pump);
    }
    if (pump.ignored) {
        return;
    }
    const auto rose = [&](unsigned bit) { return (output.bits & ~before & bit) != 0; };
    if (rose(control_bit::resetError)) {
        pump.model.resetError();
    }
    if (rose(control_bit::init)) {
        pump.model.init();
    }
    if ((output.bits & control_bit::enable) == 0) {
        return;
    }
    const bool start = (output.bits & control_bit::start) != 0;
    if (rose(control_bit::totalRegeneration | control_bit::fastRegeneration)) {
        const bool total = m_setup.coolDrive || rose(control_bit::totalRegeneration);
        pump.model.begin(total ? Process::TotalRegeneration : Process::FastRegeneration);
    } else if (rose(control_bit::start)) {
        pump.model.start();
    } else if (!hasFault(u"edges_only"_s) || (!start && (before & control_bit::start) != 0)) {
        pump.model.begin(start ? Process::CoolDown : Process::WarmUp);
    }
    if (rose(control_bit::takeSetpoints) && m_setup.hasParameters) {
        pump.model.writeSetting(522, static_cast<std::uint32_t>(output.t1));
        pump.model.writeSetting(523, static_cast<std::uint32_t>(output.t2));
    }
}

Telegram ModuleSimulator::answerTo(const Telegram& task)
{
    if (task.id == task_id::none) {
        return {};
    }
    Pump* pump = reach(task.pump);
    const int depth = depthOf(task.number, m_setup.coolDrive);
    const bool forArray = task.id == task_id::readElement || task.id == task_id::countElements;
    const bool driveOnly = task.number > 550 || task.number == 537;
    const bool writeOnly = task.number == 517 || task.number == 518 || task.number == 554 || task.number == 555;
    Answer answer = refusal(0);
    if (!forArray && task.id != task_id::read && task.id != task_id::write) {
        answer = refusal(104);
    } else if (pump == nullptr) {
        answer = refusal(19);
    } else if (driveOnly && !m_setup.coolDrive) {
        answer = refusal(0);
    } else if (forArray != (depth > 0)) {
        answer = refusal(forArray ? 4 : 5);
    } else if (task.id == task_id::countElements) {
        answer = depth;
    } else if (forArray) {
        answer = task.index < depth ? readElement(task.pump, task) : refusal(3);
    } else if (task.id == task_id::write) {
        answer = write(*pump, task);
    } else if (writeOnly) {
        answer = refusal(102);
    } else if (const std::map<int, int> own{{1, 501}, {533, 4700 + task.pump}, {538, 700 + task.pump}};
               own.contains(task.number)) {
        answer = own.at(task.number);
    } else if (const auto value = pump->model.read(task.number)) {
        answer = *value;
    }
    if (!answer) {
        return {answer_id::error, task.number, task.index, *answer.error().code};
    }
    const unsigned scalar = task.number > 550 || *answer > 0xFFFF ? answer_id::doubleWord : answer_id::word;
    const unsigned array = task.id == task_id::countElements ? answer_id::count : answer_id::doubleWordElement;
    return {forArray ? array : scalar, task.number, task.index, *answer};
}

Answer ModuleSimulator::readElement(int address, const Telegram& task)
{
    PumpModel& model = pump(address);
    const QByteArray serial = "3100284" + QByteArray::number(4700 + address);
    const std::map<int, QByteArray> texts{{293, "V1.04"}, {533, serial}, {538, serial.right(3)}};
    if (const auto text = texts.find(task.number); text != texts.end()) {
        return task.index < text->second.size() ? text->second[task.index] : 0;
    }
    const std::map<int, int> ofHeads{{562, 514}, {563, 515}, {574, 564}, {575, 565}};
    if (ofHeads.contains(task.number)) {
        return std::ranges::count(m_setup.heads, task.index) > 0 ? Answer(model.read(ofHeads.at(task.number)).value())
                                                                 : refusal(3);
    }
    const auto place = static_cast<std::size_t>(task.index);
    const LogEntry entry =
        place < model.log().size() ? model.log()[place] : LogEntry{.type = task.number == 580 ? 0x40U : 0};
    const auto head = static_cast<std::uint32_t>(m_setup.heads.empty() ? 0 : m_setup.heads.front());
    const std::map<int, std::uint32_t> fields{{171, entry.number}, {576, entry.type},   {577, entry.date},
                                              {578, entry.time},   {579, entry.number}, {580, entry.type},
                                              {581, entry.date},   {582, entry.time},   {678, head}};
    return fields.at(task.number);
}

Answer ModuleSimulator::write(Pump& pump, const Telegram& task)
{
    PumpModel& model = pump.model;
    const Process fast = m_setup.coolDrive ? Process::TotalRegeneration : Process::FastRegeneration;
    const std::map<std::pair<int, std::uint32_t>, std::function<void()>> commands{
        {{517, 0}, [&] { model.abortRegeneration(); }},
        {{517, 1}, [&] { model.begin(Process::TotalRegeneration); }},
        {{517, 2}, [&] { model.begin(fast); }},
        {{517, 3}, [&] { model.init(); }},
        {{518, 0}, [&] { model.begin(Process::WarmUp); }},
        {{518, 1}, [&] { model.start(); }},
        {{554, 1}, [&] { model.resetError(); }},
        {{555, 1}, [&] { model.restoreDefaults(); }},
    };
    if (!commands.contains({task.number, 1})) {
        const auto code = model.writeSetting(task.number, task.value);
        return code ? refusal(*code) : task.value;
    }
    const auto command = commands.find({task.number, task.number > 550 ? std::min(task.value, 1U) : task.value});
    if (command == commands.end()) {
        return refusal(2);
    }
    const bool lacksRight =
        task.number == 518 && hasFault(u"needs_enable_bit"_s) && (pump.control & control_bit::enable) == 0;
    if (!admitCommand(pump, task.pump) || lacksRight) {
        return refusal(18);
    }
    command->second();
    return task.value;
}

/// It reads a few parameters of each pump in turn, and commands nothing.
QByteArray ModuleSimulator::plcOutputs()
{
    constexpr std::size_t cyclesPerTask = 4;
    const std::array parameters{515, m_setup.coolDrive ? 616 : 516, m_setup.coolDrive ? 552 : 521};
    const std::size_t turn = m_plcCycle++ / cyclesPerTask;
    const int address = m_setup.pumps[turn / parameters.size() % m_setup.pumps.size()];
    return Telegram{.id = task_id::read, .number = parameters.at(turn % parameters.size()), .pump = address}.toBytes(
        m_setup.hasParameters);
}

} // namespace devices::coolvac
