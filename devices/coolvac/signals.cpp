#include "devices/coolvac/signals.h"

#include "devices/coolvac/messages.h"

#include <QCoreApplication>

#include <bit>

namespace devices::coolvac {
namespace {

using Kind = Source::Kind;

/// Builds the rows, group by group. The calls after a row's own finish that row.
class Rows {
    Q_DECLARE_TR_FUNCTIONS(Coolvac)

public:
    explicit Rows(const Setup& setup) : m_setup(setup)
    {
        for (std::size_t part = 0; part < setup.pumps.size(); ++part) {
            m_part = part;
            statusWord();
            if (setup.hasParameters) {
                process();
                settings();
                service();
                detailedStatus();
            }
        }
        m_part.reset();
        if (setup.hasParameters) {
            module();
        }
    }

    std::vector<SignalRow> rows;

private:
    void statusWord();
    void process();
    void settings();
    void service();
    void detailedStatus();
    void module();

    void group(const char* key, PollClass poll)
    {
        m_group = key;
        m_poll = poll;
    }

    Rows& add(const QString& key, const QString& label, ValueType type, const Source& source)
    {
        QString address = source.ofStatusWord() ? QStringLiteral("status word") : QString();
        if (source.parameter.number != 0) {
            address = QStringLiteral("parameter %1").arg(source.parameter.number);
        }
        if (source.parameter.element) {
            address += QStringLiteral("[%1]").arg(*source.parameter.element);
        }
        if (source.mask != 0 && std::has_single_bit(source.mask)) {
            address += QStringLiteral(" bit %1").arg(std::countr_zero(source.mask));
        }
        const QString prefix = m_part ? QStringLiteral("pump%1.").arg(m_setup.pumps[*m_part]) : QString();
        rows.push_back({{.key = prefix + key,
                         .label = label,
                         .type = type,
                         .part = m_part,
                         .group = m_group,
                         .poll = m_poll,
                         .address = address},
                        source});
        return *this;
    }

    Rows& status(const char* key, const QString& label, unsigned mask)
    {
        return add(key, label, ValueType::Flag, {Kind::Status, {}, mask});
    }
    Rows& number(const QString& key, const QString& label, int parameter, std::optional<int> element = {})
    {
        return add(key, label, ValueType::Integer, {Kind::Number, {parameter, element}});
    }
    Rows& flag(const char* key, const QString& label, int parameter)
    {
        return add(key, label, ValueType::Flag, {Kind::Number, {parameter}});
    }
    Rows& bit(const char* key, const QString& label, int parameter, unsigned position)
    {
        return add(key, label, ValueType::Flag, {Kind::Number, {parameter}, 1U << position});
    }
    Rows& text(const char* key, const QString& label, int parameter, int length)
    {
        return add(key, label, ValueType::Text, {.kind = Kind::Text, .parameter = {parameter}, .length = length});
    }

    SignalInfo& info() { return rows.back().info; }
    Rows& in(const char* unit, double divisor = 1)
    {
        info().unit = unit;
        rows.back().source.divisor = divisor;
        if (divisor != 1) {
            info().type = ValueType::Real;
            info().decimals = static_cast<int>(std::lround(std::log10(divisor)));
        }
        return *this;
    }
    Rows& range(double min, double max)
    {
        info().range = Range{min, max};
        return *this;
    }
    Rows& kelvin() { return in("K", 10).range(0, 350); }
    Rows& oneOf(std::vector<Choice> choices)
    {
        info().type = ValueType::Choice;
        info().choices = std::move(choices);
        return *this;
    }
    Rows& writable(AccessLevel level, Access access = Access::Setting)
    {
        info().access = access;
        info().level = level;
        info().auxiliary = access == Access::Setpoint; // Taking control never needs them.
        return *this;
    }
    Rows& factory(double value)
    {
        info().factory = value;
        return *this;
    }
    Rows& kept(Keeping keeping)
    {
        info().keeping = keeping;
        return *this;
    }
    Rows& help(const QString& words)
    {
        info().help = words;
        return *this;
    }
    Rows& warn(const QString& words)
    {
        info().warning = words;
        return *this;
    }

    const Setup& m_setup;
    std::optional<std::size_t> m_part;
    QString m_group;
    PollClass m_poll = PollClass::Fast;
};

// clang-format off
void Rows::statusWord()
{
    group("status", PollClass::Fast);
    add("state", tr("State"), ValueType::Choice, {Kind::State}).oneOf(stateChoices());
    status("ready", tr("Cryo ready"), status_bit::ready).help(tr("Both stages are below their ready temperatures. It says nothing of the pressure."));
    add("output_on", tr("Running"), ValueType::Flag, {Kind::Running}).help(tr("It is cooling down, ready or regenerating, or its cold head runs although Cryo ready has gone."));
    status("cooling_down", tr("Cooling down"), status_bit::coolingDown);
    status("warming_up", tr("Warming up"), status_bit::warmingUp);
    status("warm", tr("Off and warm"), status_bit::warm);
    status("total_regeneration", tr("Total regeneration"), status_bit::totalRegeneration);
    status("fast_regeneration", tr("Fast regeneration"), status_bit::fastRegeneration);
    status("forevacuum_needed", tr("Forevacuum needed"), status_bit::forevacuumNeeded);
    status("error_active", tr("Error"), status_bit::error);
    status("network_error", tr("Pump network error"), status_bit::networkError);
    status("command_not_executable", tr("Not executable"), status_bit::notExecutable);
    status("power_up", tr("New power-up"), status_bit::powerUp).help(tr("Reading parameter 513 acknowledges it. While it is set, that parameter is read only under control."));
    group("queue", PollClass::Fast);
    add("commands_waiting", tr("Commands waiting"), ValueType::Integer, {});
    add("command_countdown", tr("Next command in"), ValueType::Integer, {}).in("s").help(tr("The module needs 2 s between two commands, to whichever pumps."));
}

void Rows::process()
{
    constexpr double mtorrPerMbar = 750.0617;
    group("process", PollClass::Fast);
    number("t1", tr("T1, first stage"), 514).kelvin();
    number("t2", tr("T2, second stage"), 515).kelvin().help(tr("Above 20 K the second stage gives its gases off again."));
    if (m_setup.coolDrive) {
        add("pressure", tr("Pressure"), ValueType::Float32, {Kind::Float, {616}}).in("mbar");
        number("step", tr("Program step"), 552).oneOf(stepChoices());
    } else {
        number("pressure", tr("Pressure"), 516).in("mbar", 10 * mtorrPerMbar).help(tr("Converted from tenths of a mTorr, so anything below 1.3e-4 mbar reads 0."));
    }
    group("process", m_setup.coolDrive ? PollClass::Slow : PollClass::Fast);
    number("regeneration_step", tr("Regeneration step"), 521).oneOf(regenerationStepChoices());
    group("process", PollClass::Slow);
    number("pressure_mtorr", tr("Pressure in mTorr"), 516).in("mTorr", 10);
    group("messages", PollClass::Slow);
    if (m_setup.coolDrive) {
        number("error", tr("Error"), 564).oneOf(messageChoices(MessageKind::Error));
        number("warning", tr("Warning"), 565).oneOf(messageChoices(MessageKind::Warning));
    }
    number("error_code", tr("Error code"), 520).oneOf({{0, "none", tr("None")}, {1, "general", tr("General error")}, {2, "timer", tr("A timer ran out")}, {3, "regeneration_aborted", tr("Regeneration aborted")}});
    group("heads", PollClass::Slow);
    for (const int head : m_setup.heads) {
        const QString key = QStringLiteral("head%1_").arg(head);
        number(key + "t1", tr("Head %1, T1").arg(head), 562, head).kelvin();
        number(key + "t2", tr("Head %1, T2").arg(head), 563, head).kelvin();
        number(key + "error", tr("Head %1, error").arg(head), 574, head).oneOf(messageChoices(MessageKind::Error));
        number(key + "warning", tr("Head %1, warning").arg(head), 575, head).oneOf(messageChoices(MessageKind::Warning));
    }
}

void Rows::settings()
{
    using enum AccessLevel;
    const QString heats = tr("The pump heats this stage to keep it at this temperature or above; 0 switches that off.");
    group("setpoints", PollClass::Setting);
    number("t1_setpoint", tr("T1 minimum"), 522).in("K").range(0, 255).writable(Standard, Access::Setpoint).kept(Keeping::Steering).help(heats).warn(tr("The first stage is heated to this temperature. Too high a value ends Cryo ready."));
    number("t2_setpoint", tr("T2 minimum"), 523).in("K").range(0, 255).writable(Standard, Access::Setpoint).kept(Keeping::Steering).help(heats).warn(tr("The second stage is heated to this temperature. Above 20 K it gives its gases off, and the pump needs a regeneration."));
    bit("t1_setpoint_active", tr("T1 minimum in force"), 527, 0);
    bit("t2_setpoint_active", tr("T2 minimum in force"), 527, 1);
    bit("t1_regulated", tr("First stage is regulated"), 527, 3);
    if (!m_setup.coolDrive) {
        return;
    }
    group("cool_down", PollClass::Setting);
    number("ready_t1", tr("Ready below T1"), 560).kelvin().range(100, 150).writable(Setup).factory(130).kept(Keeping::Steering);
    number("ready_t2", tr("Ready below T2"), 561).kelvin().range(15, 30).writable(Setup).factory(17).kept(Keeping::Steering);
    number("cold_head_pressure", tr("Cold head starts below"), 556).in("mbar", 1000).range(0.03, 1).writable(Setup).factory(0.1).kept(Keeping::Steering).help(tr("P MIN CH ON: roughing ends at this pressure."));
    number("valve_delay", tr("Forevacuum valve delay"), 571).in("s").range(0, 999).writable(Setup).factory(5).help(tr("From the signal that the forevacuum pump runs until the valve opens."));
    group("rate_of_rise", PollClass::Setting);
    number("ror_max_rise", tr("Highest pressure rise"), 558).in("mbar", 1000).range(0.001, 0.099).writable(Setup).factory(0.01).kept(Keeping::Steering);
    number("ror_max_cycles", tr("Most cycles"), 559).range(1, 99).writable(Setup).factory(10).kept(Keeping::Steering);
    group("behaviour", PollClass::Setting);
    flag("compressor_check", tr("Compare compressor and cold head"), 566).writable(Setup).factory(1).kept(Keeping::Steering).help(tr("Switch it off where several pumps share a compressor."));
    flag("power_fail_recovery", tr("Resume after a power failure"), 567).writable(Setup).factory(1);
    flag("critical_gas", tr("Critical gas operation"), 572).writable(Oem).factory(0).kept(Keeping::Steering).warn(tr("This changes how dangerous gases are released during a warm-up. Ask Leybold first."));
    flag("master", tr("Master of a large pump"), 573).writable(Oem).factory(0).kept(Keeping::Steering).warn(tr("This decides which controller leads the others in an iCL 18 000 or larger."));
    group("service_mode", PollClass::Setting);
    flag("service_mode", tr("Service mode"), 568).writable(Oem).factory(0).kept(Keeping::Steering).warn(tr("In service mode the forevacuum valve and pump are switched by hand."));
    flag("service_valve_open", tr("Forevacuum valve open"), 569).writable(Oem, Access::Setpoint).warn(tr("Opening the valve on a cold pump lets the forevacuum line into it."));
    flag("service_forevacuum", tr("Call for forevacuum"), 570).writable(Oem, Access::Setpoint);
}

void Rows::service()
{
    group("counters", PollClass::Setting);
    number("operating_hours", tr("Operating hours"), 529).in("h");
    number("hours_since_total_regeneration", tr("Since total regeneration"), 548).in("h");
    number("hours_since_fast_regeneration", tr("Since fast regeneration"), 549).in("h");
    if (m_setup.coolDrive) {
        number("ror_cycles", tr("Rate-of-rise cycles"), 557);
        flag("regeneration_needed", tr("Regeneration needed"), 553);
    }
    number("after_power_failure", tr("After a power failure"), 519).oneOf({{0, "ready", tr("Cryo ready")}, {1, "cool_down", tr("Cool down")}, {2, "regenerate", tr("Regenerate")}});
    number("mains_status", tr("Mains status"), 550).help(tr("Always 0 on an iCL pump."));
    group("identity", PollClass::Once);
    number("software_version", tr("Software version"), 532).kept(Keeping::Identity);
    if (!m_setup.coolDrive) {
        number("serial_number", tr("Serial number"), 533).kept(Keeping::Identity);
        number("serial_number_end", tr("End of serial number"), 538).kept(Keeping::Identity);
        return;
    }
    text("serial_number", tr("Serial number"), 533, 18).kept(Keeping::Identity);
    text("serial_number_end", tr("End of serial number"), 538, 18).kept(Keeping::Identity);
    group("log", PollClass::Once);
    const bool large = !m_setup.heads.empty();
    add("alarm_log", tr("Alarm log"), ValueType::Text, {.kind = Kind::Log, .parameter = {large ? 579 : 171}, .length = large ? 200 : 50})
        .help(tr("A line for each entry, the newest first, by the pump's own clock. It is read when it is asked for."));
}

void Rows::detailedStatus()
{
    group("hardware", PollClass::Slow);
    bit("motor_on", tr("Pump motor on"), 513, 0);
    bit("roughing_valve_open", tr("Roughing valve open"), 513, 1);
    bit("gauge_on", tr("Gauge TC1 on"), 513, 3);
    bit("power_on_reset", tr("Power-on reset"), 513, 5);
    group("hardware", PollClass::Setting);
    bit("pump_phase1", tr("Pump phase 1"), 528, 0);
    bit("pump_phase2", tr("Pump phase 2"), 528, 1);
    if (!m_setup.coolDrive) {
        return;
    }
    bit("valve_flag", tr("Forevacuum valve flag"), 537, 0);
    bit("changed_to_total", tr("Fast became total"), 537, 4);
    bit("fast_regeneration_flag", tr("Fast regeneration flag"), 537, 5);
    group("drive", PollClass::Slow);
    bit("cold_head_running", tr("Cold head running"), 551, 2);
    bit("compressor_needed", tr("Compressor needed"), 551, 20);
    bit("compressor_on", tr("Compressor on"), 551, 21);
    bit("drive_forevacuum_needed", tr("Forevacuum needed"), 551, 22);
    bit("forevacuum_on", tr("Forevacuum on"), 551, 23);
    bit("forevacuum_valve_open", tr("Fore valve open"), 551, 24);
    bit("gate_valve_open", tr("Gate valve open"), 551, 27);
    bit("service_mode_active", tr("Service mode"), 551, 30);
    bit("critical_gas_active", tr("Critical gas operation"), 551, 31);
    group("drive_process", PollClass::Slow);
    bit("drive_error", tr("Error"), 551, 3);
    bit("drive_warning", tr("Warning"), 551, 14);
    bit("drive_cooling_down", tr("Cooling down"), 551, 4);
    bit("drive_warming_up", tr("Warming up"), 551, 5);
    bit("drive_ready", tr("Cryo ready"), 551, 10);
    bit("cold", tr("Pump is cold"), 551, 11);
    bit("drive_warm", tr("Pump is warm"), 551, 16);
    bit("regenerating", tr("Regenerating"), 551, 26);
    bit("regeneration_required", tr("Regeneration required"), 551, 13);
    bit("regeneration_aborted", tr("Regeneration aborted"), 551, 17);
    bit("power_reset", tr("Power was reset"), 551, 12);
    bit("init_done", tr("Init done"), 551, 18);
}

void Rows::module()
{
    group("module", PollClass::Once);
    number("device_id", tr("Device identification"), 1).kept(Keeping::Identity);
    if (m_setup.coolDrive) {
        text("module_software", tr("Software"), 293, 6).kept(Keeping::Identity);
    }
}
// clang-format on

std::vector<int> addressesIn(const DeviceConfig& device, const char* key)
{
    std::vector<int> addresses;
    for (const std::int64_t address : device.options.get<std::vector<std::int64_t>>(key)) {
        addresses.push_back(static_cast<int>(address));
    }
    return addresses;
}

} // namespace

Setup Setup::of(const DeviceConfig& device)
{
    return {addressesIn(device, "pumps"), addressesIn(device, "heads"),
            device.options.get<QString>("controller") != u"sc", device.options.get<std::int64_t>("ppo") == 1};
}

links::profibus::Slave Setup::slave() const
{
    return {.ident = 0x1804, .configuration = QByteArray::fromHex(hasParameters ? "F3F1" : "00F0"), .period = 50ms};
}

std::optional<std::size_t> Setup::partOf(int pump) const
{
    const auto found = std::ranges::find(pumps, pump);
    return found == pumps.end() ? std::nullopt : std::optional<std::size_t>(found - pumps.begin());
}

double Source::decode(std::uint32_t raw) const
{
    if (kind == Kind::Float) {
        return std::bit_cast<float>(raw);
    }
    return mask != 0 ? static_cast<double>((raw & mask) != 0) : raw / divisor;
}

std::vector<SignalRow> signalRows(const Setup& setup)
{
    return Rows(setup).rows;
}

} // namespace devices::coolvac
