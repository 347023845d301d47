#include "devices/thyrop/table_builder.h"

namespace devices::thyrop {

RowEditor RowEditor::in(const char* unit, double scale, int decimals)
{
    row.info.unit = QString::fromUtf8(unit);
    row.info.decimals = decimals;
    row.info.type = scale < 1 ? ValueType::Real : ValueType::Integer;
    row.field.scale = scale;
    return row.info.range ? range(0, 65535 * scale) : *this;
}

RowEditor RowEditor::range(double min, double max)
{
    row.info.range = Range{min, max};
    return *this;
}

RowEditor RowEditor::percent()
{
    return in("%", 100.0 / fullScale, 1).range(0, 100);
}

RowEditor RowEditor::angle(double max)
{
    return in("°el", 0.01, 2).range(0, max);
}

RowEditor RowEditor::real(const char* unit, int decimals)
{
    return in(unit, 1, decimals).as(Encoding::Float, ValueType::Float32);
}

RowEditor RowEditor::pair(const char* unit)
{
    return in(unit).as(Encoding::Pair, ValueType::Integer).range(0, 4294967295);
}

RowEditor RowEditor::frequency()
{
    return in("Hz", 1, 1).as(Encoding::Frequency, ValueType::Real).range(40, 70);
}

RowEditor RowEditor::flag()
{
    return as(Encoding::Word, ValueType::Flag);
}

RowEditor RowEditor::bit(int number)
{
    row.field.mask = 1U << number;
    row.info.address += TableBuilder::tr(", bit %1").arg(number);
    return as(Encoding::AnyBit, ValueType::Flag);
}

RowEditor RowEditor::as(Encoding encoding, ValueType type)
{
    row.field.encoding = encoding;
    row.info.type = type;
    row.info.range.reset();
    return *this;
}

RowEditor RowEditor::oneOf(const std::vector<std::pair<QString, QString>>& names)
{
    int value = 0;
    for (const auto& [key, label] : names) {
        if (!key.isEmpty()) {
            row.info.choices.push_back({value, key, label});
        }
        ++value;
    }
    return as(row.field.encoding, ValueType::Choice);
}

RowEditor RowEditor::when(Condition condition)
{
    row.field.condition = std::move(condition);
    return *this;
}

RowEditor RowEditor::atMost(const QString& key)
{
    row.info.notAbove = row.ceiling = key;
    return *this;
}

RowEditor RowEditor::factory(double value)
{
    row.info.factory = value;
    return *this;
}

RowEditor RowEditor::shapes()
{
    row.onlyShapes = true;
    return steers();
}

RowEditor RowEditor::steers()
{
    row.info.keeping = Keeping::Steering;
    return *this;
}

RowEditor RowEditor::after(const QString& key)
{
    row.info.restoredAfter.push_back(key);
    return *this;
}

RowEditor RowEditor::readOnly()
{
    row.info.access = Access::ReadOnly;
    row.info.level = AccessLevel::Standard;
    return *this;
}

RowEditor RowEditor::help(const QString& text)
{
    row.info.help = text;
    return *this;
}

TableBuilder::TableBuilder()
{
    commands();
    operation();
    setpoints();
    inputsAndOutputs();
    operatingMode();
    times();
    controls();
    limits();
    characteristic();
    temperature();
    analogOutputs();
    hardware();
    monitoring();
    ledsAndRelays();
    miscellaneous();
    for (const SignalRow& row : table.rows) {
        table.description.signalTable.push_back(row.info);
    }
    table.description.giveRole(FlagRole::Sound, {u"output_on"});
    table.description.giveRole(FlagRole::Tripped,
                               {u"card_fault", u"sensor_fault", u"pulse_switch_off", u"overtemperature",
                                u"regulator_suppressor", u"undercurrent", u"overcurrent", u"mains_undervoltage",
                                u"mains_overvoltage", u"sync_fault", u"led_pulse_lock.state", u"led_fault.state",
                                u"led_overheat.state"});
}

void TableBuilder::page(const char* key, const QString& label)
{
    table.description.pages.push_back({key, label});
}

void TableBuilder::group(const QString& key, const QString& label, Access access, PollClass poll, AccessLevel level)
{
    table.description.groups.push_back({key, label, table.description.pages.back().key});
    m_pattern = {.type = ValueType::Integer, .access = access, .level = level, .group = key, .poll = poll};
    if (access != Access::ReadOnly) {
        m_pattern.range = Range{0, 65535};
    }
    if (access == Access::Setpoint) {
        m_pattern.part = 0;
        m_pattern.auxiliary = true;
    }
}

void TableBuilder::settings(const QString& key, const QString& label, AccessLevel level)
{
    group(key, label, Access::Setting, PollClass::Setting, level);
}

RowEditor TableBuilder::add(int address, const QString& symbol, const QString& key, const QString& label)
{
    SignalRow& row = table.rows.emplace_back(SignalRow{m_pattern, {address}});
    row.info.key = key;
    row.info.label = label;
    row.info.address = tr("register %1").arg(address) + (symbol.isEmpty() ? QString() : " (" + symbol + u')');
    return {row};
}

SignalTable signalTable()
{
    return TableBuilder().table;
}

} // namespace devices::thyrop
