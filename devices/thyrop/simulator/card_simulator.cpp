// The card's side: registers, functions and exceptions.

#include "devices/thyrop/simulator/card_simulator.h"

#include <algorithm>
#include <bit>

namespace devices::thyrop {
namespace {

using namespace Qt::StringLiterals;

using Query = links::modbus::Query;

constexpr int firstParameter = 96;
constexpr int setpointSources = 288;
constexpr int firstFunction = 624;
constexpr int lastFunction = 628;
constexpr int mostRegisters = 120;
constexpr int refusedByFault = 151;
constexpr Duration savingTakes = 3s;
constexpr Duration plcPause = 200ms;

struct Preset {
    int first;
    std::vector<std::uint16_t> words;
};

/// The factory's values, but for three phases and a sensor. Where the manual gives none, a plausible one.
const std::vector<Preset>& presets()
{
    static const std::vector<Preset> all{
        {96, {0, 0, 0, 0, 65000, 3, 0, 0, 0, 0, 0, 0, 0, 3, 0, 1}},
        {144, {6000, 6, 6, 50, 250, 50, 0, 3, 0, 0}},
        {192, {0, 1, 800, 160, 1, 0, 800, 160, 1, 0, 1100, 50}},
        {240, {0, 440, 0, 110, 0, 0, 0, 48400, 18000, 0}},
        {288, {15, 0, 25, 1, 2, 240, 16383, 0, 240, 16383, 0, 16383, 0, 16383}},
        {336, {1, 0, 400, 20, 10}},
        {384, {25}},
        {385, {0, 0, 10000, 20000, 18, 500, 150, 0, 50000, 18000}},
        {395, {0, 0, 10000, 20000, 18, 500, 150, 0, 50000, 18000}},
        {405, {0, 0, 10000, 20000, 18, 500, 150, 0, 50000, 18000}},
        {432, {110, 3300, 100, 91, 1000, 65000, 400, 3000, 400, 16, 1, 1680, 1680, 1680}},
        {446, {1000, 1000, 1000, 22222, 15151, 10, 0, 44000, 151, 4064, 0, 0, 36000, 4}},
        {480, {320, 480}},
        {582, {2014, 7, 1, 2014, 7, 1}},
    };
    return all;
}

bool isWritable(int address)
{
    static constexpr std::array<std::pair<int, int>, 19> ranges{{
        {0, 2},     {4, 9},     {96, 98},   {100, 111}, {144, 151}, {153, 153}, {192, 197},
        {202, 203}, {240, 249}, {288, 301}, {336, 340}, {384, 414}, {432, 432}, {434, 438},
        {440, 453}, {456, 459}, {480, 490}, {528, 552}, {576, 581},
    }};
    return (address >= 588 && address <= 602) || std::ranges::any_of(ranges, [address](const auto& range) {
               return address >= range.first && address <= range.second;
           });
}

} // namespace

CardSimulator::CardSimulator(int address) : m_address(address)
{
    for (const Preset& preset : presets()) {
        std::ranges::copy(preset.words, m_words.begin() + preset.first);
    }
    m_saved = m_words;
    m_heater.energy = 5678;
    step(0);
}

void CardSimulator::startIn(const State& state)
{
    for (const auto& [address, value] : state.parameters) {
        set(address, value);
    }
    m_saved = m_words;
    for (const auto& [address, share] : {std::pair(0, state.setpoint), std::pair(1, state.errorSetpoint)}) {
        set(address, share * 16383);
        setFloat(4 + 2 * address, drive().absolute(share));
    }
    m_motor = state.motor;
    m_terminals = {state.terminal10, state.terminal11};
    m_inputs = state.inputs;
    m_suppressed = state.suppressed;
    m_tripped = state.tripped;
    m_busFailed = !state.busAlive;
    m_heardAt = m_now;
    Heater::Drive atOnce = drive();
    atOnce.softStart = atOnce.softDown = 0;
    m_heater.run(atOnce, 0);
    step(0);
}

std::optional<Message> CardSimulator::otherMaster(MonoTime now)
{
    if (!m_plcDue || now < *m_plcDue) {
        return std::nullopt;
    }
    m_plcDue = now + plcPause;
    using namespace links::modbus;
    const std::array cycle{writeMultipleRequest(m_address, 0, {4915}),
                           readRequest(m_address, 88, 3),
                           readRequest(m_address, 64, 20),
                           readRequest(m_address, 16, 10),
                           readRequest(m_address, 32, 10),
                           readRequest(m_address, 48, 10)};
    return cycle.at(m_plcStep++ % cycle.size());
}

std::vector<simulation::Fault> CardSimulator::deviceFaults() const
{
    return {
        {"load_broken", tr("The heating elements are broken")},
        {"short_circuit", tr("A short circuit in the load trips the output")},
        {"fan_failed", tr("The fan has failed, so the heat sink overheats and trips the output")},
        {"sensor_broken", tr("The temperature sensor is broken")},
        {"mains_low", tr("The mains voltage is low")},
        {"mains_high", tr("The mains voltage is high")},
        {"mains_off", tr("The mains are off")},
        {"card_loose", tr("The Modbus card has no contact with the controller")},
        {"local", tr("Local operation")},
        {"local_up", tr("The local Up key is held")},
        {"local_down", tr("The local Down key is held")},
        {"refused_register", tr("Register 151, the minimum pause, is refused")},
        {"refuses_all", tr("Every request is refused")},
        {"suppressor_input", tr("The controller's own input sets the regulator suppressor")},
        {"pulse_limit", tr("A back pulse limit of 60° drives the load, even under the regulator suppressor")},
        {"other_client", tr("Another client of the gateway keeps the set point in force")},
    };
}

std::optional<Message> CardSimulator::answer(const Message& request)
{
    if (request.address != m_address) {
        return std::nullopt;
    }
    m_heardAt = m_now;
    m_busFailed = false;
    const auto query = links::modbus::parseQuery(request);
    if (!query || query->function == QModbusPdu::ReadInputRegisters) {
        return links::modbus::exceptionTo(request, query ? QModbusPdu::IllegalFunction : query.error());
    }
    if (hasFault(u"refuses_all"_s)) {
        return links::modbus::exceptionTo(request, QModbusPdu::IllegalDataAddress);
    }
    if (query->function == QModbusPdu::ReportServerId) {
        return Message{m_address, QByteArray::fromHex("11 02 04 FF")};
    }
    if (query->count > mostRegisters) {
        return links::modbus::exceptionTo(request, QModbusPdu::IllegalDataValue);
    }
    if (refuses(*query)) {
        return links::modbus::exceptionTo(request, QModbusPdu::IllegalDataAddress);
    }
    if (query->first >= firstFunction) {
        runFunction(query->first, query->values.front() != 0);
    } else if (!query->values.empty()) {
        store(*query);
    } else {
        const auto* const first = m_words.begin() + query->first;
        return links::modbus::replyTo(request, {first, first + query->count});
    }
    step(0);
    return links::modbus::replyTo(request);
}

bool CardSimulator::refuses(const Query& query) const
{
    if (hasFault(u"refused_register"_s) && query.first <= refusedByFault &&
        refusedByFault < query.first + query.count) {
        return true;
    }
    if (query.function == QModbusPdu::WriteSingleRegister) {
        return !isWritable(query.first) && (query.first < firstFunction || query.first > lastFunction);
    }
    return query.first + query.count >= firstFunction;
}

/// Read-only registers among several are passed over, and so are parameters while the controller saves.
void CardSimulator::store(const Query& query)
{
    const auto covers = [&query](int first, int count) {
        return query.first <= first && first + count <= query.first + query.count;
    };
    const std::uint16_t motorBefore = word(2);
    int address = query.first;
    for (const std::uint16_t value : query.values) {
        if (isWritable(address) && (address < firstParameter || *m_now >= m_savingUntil)) {
            set(address, value);
        }
        ++address;
    }
    for (int setpoint = 0; setpoint < 3; ++setpoint) {
        const int absolute = 4 + 2 * setpoint;
        if (covers(absolute, 2)) {
            const auto bits = static_cast<std::uint32_t>(word(absolute + 1)) << 16U | word(absolute);
            set(setpoint, drive().share(std::bit_cast<float>(bits)) * 16383);
        } else if (covers(setpoint, 1) || covers(192, 1) || (query.first <= 247 && address > 241)) {
            setFloat(absolute, drive().absolute(word(setpoint) / 16383.0));
        }
    }
    if (word(2) != motorBefore) { // Only a change is passed on.
        m_motor = std::min(1.0, word(2) / 16383.0);
    }
}

void CardSimulator::runFunction(int address, bool set)
{
    if (hasFault(u"card_loose"_s)) {
        return;
    }
    if (address == 627) {
        m_suppressed = set;
    } else if (address == 628) {
        m_externalError = set;
    } else if (set && address == 624) {
        m_tripped = false;
    } else if (set && address == 625) { // The card, which holds the set points, is not reset.
        std::copy(m_saved.begin() + firstParameter, m_saved.end(), m_words.begin() + firstParameter);
        m_suppressed = m_savedSuppressed;
        if (hasFault(u"local"_s)) { // The switch stays where it is.
            faultChanged(u"local"_s, true);
        }
        m_tripped = false;
        m_heater.voltage = 0;
    } else if (set) {
        const std::uint16_t sources = m_saved[setpointSources];
        m_saved = m_words;
        if (hasFault(u"local"_s)) { // What the switch chooses is no parameter.
            m_saved[setpointSources] = sources;
        }
        m_savedSuppressed = m_suppressed;
        m_savingUntil = *m_now + savingTakes;
    }
}

void CardSimulator::set(int address, double value)
{
    m_words.at(static_cast<std::size_t>(address)) = static_cast<std::uint16_t>(std::lround(value));
}

void CardSimulator::setFloat(int address, double value)
{
    const auto bits = std::bit_cast<std::uint32_t>(static_cast<float>(value));
    set(address, bits & 0xFFFFU);
    set(address + 1, bits >> 16U);
}

} // namespace devices::thyrop
