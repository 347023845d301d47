#include "devices/truplasma/simulator/serial_simulator.h"

#include "devices/truplasma/control_source.h"
#include "devices/truplasma/messages.h"
#include "devices/truplasma/wire.h"

#include <cmath>

namespace devices::truplasma {
namespace {

/// Without a time-out of its own, the unit trips after 4 to 5 s.
constexpr Duration builtInTimeout = 4s;
constexpr int sourceFailAlarm = 61613;
constexpr Duration masterPeriod = 150ms;

} // namespace

SerialSimulator::SerialSimulator(const DeviceConfig& device, int speed)
    : m_rating(ratingOf(device)),
      m_interface(ownInterface(device).value_or(interfaces::rs232)),
      m_unit(m_rating, static_cast<unsigned>(device.address), m_interface, *this),
      m_serialNumber(900'000'000 + device.address),
      m_lineSpeed(speed),
      m_speed(speed),
      m_address(device.address == anyAddress ? 0 : device.address),
      m_masterDue(device.overheard ? std::optional(MonoTime()) : std::nullopt)
{
    for (std::size_t index = 0; index < m_rating.outputs; ++index) {
        m_ports.push_back({.cells = cellsOf(index)});
    }
}

std::map<Channel, Cell> SerialSimulator::cellsOf(std::size_t index)
{
    using enum ChannelType;
    OutputModel& output = m_unit.outputs[index];
    OutputSettings& settings = output.settings;
    const double current = m_rating.nominal.current;
    return {
        {{Byte, 18}, {&m_interfaces, {1, 255}}},
        {{Byte, 19}, {&settings.initialSource, {1, 255}}},
        {{Byte, 20}, {&settings.source, {1, 255}}},
        {{Byte, 28}, {&m_speed, {1, 255}}},
        {{Byte, 33}, {&settings.mode, {4, 16}}},
        {{Byte, 200}, {&settings.arcCriteria, {0, 31}}},
        {{Byte, 202}, {&settings.counterOverflow, {0, 1}}},
        {{Byte, 209}, {&settings.oppositePulse, {0, 1}}},
        {{Byte, 252}, {&settings.sagFactor, {10, 50}}},
        {{Byte, 261}, {&settings.imaxOffset, {0, 100}}},
        {{Byte, 265}, {&settings.burstCount, {1, 100}}},
        {{Byte, 602}, {&settings.blinkMode, {0, 2}}},
        {{Byte, 604}, Cell::of([this] { return m_unit.blinkStatus(); })},
        {{Byte, 605}, Cell::of([this] { return m_unit.blinkStatus(); })},
        {{Byte, 650}, {&settings.offTime, {1, 20}}},
        {{Byte, 803}, {&settings.equalizer, {0, 1}}},
        {{Word, 3}, {&m_address, {1, 65535}}},
        {{Word, 5}, {&m_timeout, {0, 65}}},
        {{Word, 13}, Cell::of([this, index] { return m_address + static_cast<double>(index); })},
        {{Word, 66}, {&settings.scales[Power], {0, 65535}}},
        {{Word, 67}, {&settings.scales[Current], {0, 65535}}},
        {{Word, 68}, {&settings.scales[Voltage], {0, 65535}}},
        {{Word, 275}, {&settings.burstBreak, {25, 10000}}},
        {{Word, 276}, {&settings.burstOnTime, {1, 1000}}},
        {{DoubleWord, 100}, Cell::constant(m_serialNumber)},
        {{DoubleWord, 900}, Cell::constant(2019022600)},
        {{DoubleWord, 901}, Cell::constant(2019022601)},
        {{Float, 205}, {&settings.imaxThreshold, {current / 10, current * 13 / 10}}},
        {{Float, 207}, {&settings.ixThreshold, {current / 10, current}}},
        {{Float, 208}, {&settings.uxThreshold, {0, 800}}},
        {{Float, 233}, Cell::of([&output] { return std::round(10 * output.microArcRate()) / 10; })},
        {{Float, 234}, Cell::of([&output] { return std::round(10 * output.hardArcRate()) / 10; })},
        {{Float, 237}, {&settings.hardRamp, {0, 2}}},
        {{Float, 250}, {&settings.hardBreak, {10, 2000}}},
        {{Float, 251}, {&settings.microBreak, {10, 1000}}},
        {{Float, 256}, {&settings.duThreshold, {0, 100}}},
        {{Float, 600}, Cell::follows(settings.blinkOn)},
        {{Float, 601}, Cell::follows(settings.blinkOff)},
        {{Float, 602}, {&settings.blinkDelay, {0, 4}}},
        {{Float, 616}, {&settings.blinkOn, {1, 500}}},
        {{Float, 617}, {&settings.blinkOff, {1, 500}}},
        {{Float, 920}, Cell::of([this] { return m_unit.supplyVoltage(); })},
        {{Float, 921}, Cell::constant(0)},
        {{Float, 932}, m_unit.sensor(UnitModel::OutputCores)},
        {{Float, 933}, m_unit.sensor(UnitModel::CmpcAir)},
        {{Float, 936}, m_unit.sensor(UnitModel::HeatExchanger)},
        {{Float, 937}, m_unit.sensor(UnitModel::CrossconnAir)},
        {{Float, 938}, m_unit.sensor(UnitModel::WaterInlet)},
        {{Float, 939}, m_unit.sensor(UnitModel::WaterOutlet)},
        {{Float, 51130}, {&settings.frequency, {5, 50}}},
        {{Float, 51131}, {&settings.duty, {1, 99}}},
        {{Float, 51140}, Cell::follows(settings.frequency)},
        {{Float, 51141}, Cell::follows(settings.duty)},
    };
}

std::vector<simulation::Fault> SerialSimulator::deviceFaults() const
{
    std::vector<simulation::Fault> all = m_unit.faults();
    all.push_back({"refuses_channel", tr("The firmware lacks a channel (the external 24 V)")});
    all.push_back({"eeprom_locked", tr("The EEPROM is locked")});
    all.push_back({"other_series", tr("It is of the other series, and in a DC mode")});
    all.push_back({"ports_alike", tr("It obeys both serial ports while either has control")});
    return all;
}

void SerialSimulator::faultChanged(const QString& key, bool active)
{
    m_unit.faultChanged(key, active);
    if (key != u"other_series") {
        return;
    }
    for (OutputModel& each : m_unit.outputs) { // As a real Bipolar 4010 was found.
        const OutputSettings usual;
        each.settings.mode = active ? 2 : usual.mode;
        each.settings.frequency = active ? 1 : usual.frequency;
        each.settings.offTime = active ? 80 : usual.offTime;
    }
}

std::optional<Message> SerialSimulator::otherMaster(MonoTime now)
{
    if (!m_masterDue || now < *m_masterDue) {
        return std::nullopt;
    }
    m_masterDue = now + masterPeriod;
    const std::size_t index = m_masterFrames % (m_ports.size() + 1);
    const std::size_t round = m_masterFrames++ / (m_ports.size() + 1);
    const int first = m_address > 0 ? static_cast<int>(m_address) : anyAddress;
    if (index == m_ports.size()) {
        constexpr std::array<std::uint16_t, 3> floats{920, 938, 939};
        return readRequest(first, {ChannelType::Float, floats[round % floats.size()]});
    }
    Demand demand{{600, 20, 4}, control::take | control::relays};
    demand.bits |= round > 12 ? control::power : std::uint8_t{0};
    return runRequest(first + static_cast<int>(index), demand);
}

void SerialSimulator::advance(MonoTime now)
{
    m_now = now;
    m_unit.advance(now);
    const Duration timeout = m_timeout > 0 ? std::chrono::seconds(static_cast<int>(m_timeout)) : builtInTimeout;
    for (std::size_t index = 0; index < m_ports.size(); ++index) {
        Port& port = m_ports[index];
        if (port.supervised && m_unit.outputs[index].obeys(m_interface) && now - port.lastRun > timeout) {
            port.supervised = false;
            m_unit.outputs[index].trip(sourceFailAlarm);
        }
    }
}

std::optional<Message> SerialSimulator::answer(const Message& request)
{
    const int offset = request.address == anyAddress ? 0 : request.address - static_cast<int>(m_address);
    const bool listening = m_speed == m_lineSpeed && (static_cast<unsigned>(m_interfaces) & m_interface) != 0;
    if (!listening || request.address == 0 || offset < 0 || offset >= std::ssize(m_ports)) {
        return std::nullopt;
    }
    const auto command = static_cast<Command>(wire::wordAt(request.data, 0));
    const Reply reply = carryOut(static_cast<std::size_t>(offset), command, QByteArrayView(request.data).sliced(2));
    // Like a real unit, it names no address in its reply.
    return Message{0, wire::word(reply.acknowledge) +
                          wire::word(command == Command::Identify ? Command::IdentifyReply : command) + reply.body};
}

SerialSimulator::Reply SerialSimulator::carryOut(std::size_t index, Command command, QByteArrayView body)
{
    for (const ChannelType type : {ChannelType::Byte, ChannelType::Word, ChannelType::DoubleWord, ChannelType::Float}) {
        if (command == wire::codingOf(type).read || command == wire::codingOf(type).write) {
            return access(index, type, command == wire::codingOf(type).write, body);
        }
    }
    switch (command) {
    case Command::Run:
        return run(index, body);
    case Command::Identify:
        return {.body = hasFault("other_series") ? QByteArray("000000004010", 13) : "BIPOLAR4K SIM"};
    case Command::ReadAlarm:
    case Command::RereadAlarm:
        return message(index, command == Command::ReadAlarm);
    default:
        return {Acknowledge::UnknownCommand};
    }
}

SerialSimulator::Reply SerialSimulator::run(std::size_t index, QByteArrayView body)
{
    if (body.size() != 13) {
        return {Acknowledge::LengthError};
    }
    const Quantities setpoints = wire::quantitiesAt(body, 0);
    const std::array limits{nominalVoltage, m_rating.nominal.current, m_rating.nominal.power};
    for (std::size_t quantity = 0; quantity < limits.size(); ++quantity) {
        if (!Range{0, limits[quantity]}.contains(setpoints[quantity])) {
            return {setpoints[quantity] < 0 ? Acknowledge::BelowLimit : Acknowledge::AboveLimit};
        }
    }

    Port& port = m_ports[index];
    OutputModel& output = m_unit.outputs[index];
    const auto bits = static_cast<std::uint8_t>(body[12]);
    output.obey({setpoints, bits}, m_interface, hasFault("ports_alike") ? interfaces::serial : 0);
    port.lastRun = m_now;
    port.supervised = output.obeys(m_interface);

    Status status = output.status();
    status.set(StatusBit::InControl, output.obeys(interfaces::serial));
    status.set(StatusBit::MessageRead, output.messages().contains(port.lastMessage));
    QByteArray flags(4, 0);
    qToLittleEndian(status.bits, flags.data());
    QByteArray reply = wire::quantities(status.actual) + flags;
    for (const std::uint16_t counter : status.arcs) {
        reply += wire::word(counter);
    }
    return {.body = reply + wire::value(ChannelType::Float, status.arcRate)};
}

SerialSimulator::Reply SerialSimulator::access(std::size_t index, ChannelType type, bool writing, QByteArrayView body)
{
    if (body.size() != 2 + (writing ? wire::codingOf(type).size : 0)) {
        return {Acknowledge::LengthError};
    }
    const Channel channel{type, wire::wordAt(body, 0)};
    const auto found = m_ports[index].cells.find(channel);
    if (found == m_ports[index].cells.end() || (channel.number == 921 && hasFault("refuses_channel"))) {
        return {Acknowledge::NoSuchChannel};
    }
    const Cell& cell = found->second;
    if (!writing) {
        return {.body = wire::word(channel.number) + wire::value(type, cell.value())};
    }
    const double value = wire::valueAt(body, 2, type);
    if (cell.setting == nullptr || hasFault("eeprom_locked")) {
        return {Acknowledge::EepromLocked};
    }
    if (!cell.admits(value)) {
        return {value < cell.limits.min ? Acknowledge::BelowLimit : Acknowledge::AboveLimit};
    }
    *cell.setting = value;
    return {.body = wire::word(channel.number)};
}

/// One code at a time, each in turn.
SerialSimulator::Reply SerialSimulator::message(std::size_t index, bool next)
{
    const std::set<int>& active = m_unit.outputs[index].messages();
    int& code = m_ports[index].lastMessage;
    if (next) {
        const auto following = active.upper_bound(code);
        code = active.empty() ? 0 : *(following != active.end() ? following : active.begin());
    }
    return {.body = wire::word(code) + (code == 0 ? "" : findUnitMessage(code)->text)};
}

} // namespace devices::truplasma
