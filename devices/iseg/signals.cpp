#include "devices/iseg/signals.h"

#include <QCoreApplication>

namespace devices::iseg {
namespace {

class SignalTable {
    Q_DECLARE_TR_FUNCTIONS(Iseg)

public:
    explicit SignalTable(const Setup& setup)
        : m_limitsCurrent(setup.deviceClass != nullptr && setup.deviceClass->number == 7)
    {
        addStatus();
        addSettings();
        addBus();
        for (int channel = 0; channel < setup.channels; ++channel) {
            m_channel = channel;
            addChannel(setup.maxVoltage(channel));
        }
    }

    std::vector<SignalRow> rows;

private:
    using enum Coding;
    using enum PollClass;

    /// Finishes the row that has just been added.
    struct Last {
        SignalRow& row;

        Last in(const QString& unit, int decimals)
        {
            row.info.unit = unit;
            row.info.decimals = decimals;
            return *this;
        }
        Last only(Bits classes)
        {
            row.classes = classes;
            return *this;
        }
        Last help(const QString& text)
        {
            row.info.help = text;
            return *this;
        }
        Last writable(Access access, AccessLevel level, std::optional<Range> range = {})
        {
            row.info.access = access;
            row.info.level = level;
            row.info.range = range;
            return *this;
        }
        Last setting(std::optional<Range> range = {}) { return writable(Access::Setting, AccessLevel::Setup, range); }
        Last kept(Keeping keeping)
        {
            row.info.keeping = keeping;
            return *this;
        }
        Last busSetting(const QString& warning, std::vector<Choice> choices)
        {
            row.info.warning = warning;
            row.info.type = choices.empty() ? row.info.type : ValueType::Choice;
            row.info.choices = std::move(choices);
            return writable(Access::Setting, AccessLevel::Oem);
        }
    };

    Last add(const char* key, const QString& label, Item item, PollClass poll, Coding coding, int place = 0)
    {
        SignalRow row{{.key = key, .label = label, .group = m_group, .poll = poll},
                      {item, item.isSingle() ? m_channel.value_or(0) : 0},
                      coding,
                      place,
                      item.classes};
        row.info.address = QString(item.extended ? "ext " : "") + hexOf(row.slot.dataId());
        if (coding == Bit || coding == InvertedBit) {
            row.info.type = ValueType::Flag;
            row.info.address += QStringLiteral(" bit %1").arg(place);
        } else if (coding == SerialNumber || coding == ChannelCount || coding == Class || coding == Age) {
            row.info.type = ValueType::Integer;
        } else if (coding == Release) {
            row.info.type = ValueType::Text;
        } else if (coding == Volts || coding == NominalVolts || coding == Supply || coding == NegativeSupply) {
            Last{row}.in("V", 1);
        } else if (coding == Amperes || coding == NominalAmperes) {
            Last{row}.in("A", item == item::current ? 9 : 6);
            row.info.panelUnit = "µA";
        }
        if (m_channel) {
            row.info.key.prepend(QStringLiteral("ch%1.").arg(*m_channel));
            row.info.part = *m_channel;
        }
        return {rows.emplace_back(std::move(row))};
    }

    Last addWriteOnly(const char* key, const QString& label, Item item, Coding coding)
    {
        Last last = add(key, label, item, Once, coding);
        last.row.writeOnly = true;
        return last.kept(Keeping::Never);
    }

    Last addService(const char* key, const QString& label, nmt::Service service, Coding coding)
    {
        const Last last = addWriteOnly(key, label, {service}, coding);
        last.row.service = service;
        last.row.info.address.prepend("NMT ");
        return last;
    }

    static QString hexOf(char id) { return "0x" + QByteArray(1, id).toHex().toUpper(); }

    void addStatus()
    {
        m_group = "status";
        const auto flag = [this](const char* key, const QString& label, Coding coding, int bit) {
            return add(key, label, item::generalStatus, Fast, coding, bit);
        };
        flag("channel_fault", tr("Fault in a channel"), InvertedBit, general::NoFault);
        flag("ramping", tr("Ramping"), InvertedBit, general::NotRamping);
        flag("settling", tr("Settling"), Bit, general::Settling).help(tr("A channel ramps or is not yet stable."));
        flag("safety_loop_closed", tr("Safety loop closed"), Bit, general::LoopClosed)
            .help(tr("Once the loop has been open, this stays off until it is reset."));
        flag("supplies_ok", tr("Supplies and temperature good"), Bit, general::SuppliesGood);
        flag("voltage_limit_ok", tr("Hardware voltage limit high enough"), Bit, general::KillOrLimitGood)
            .only(bitOf(0));
        flag("saving", tr("Saving to EEPROM"), Bit, general::Save);

        m_group = "supplies";
        add("supply_24v", tr("+24 V"), item::supplies, Slow, Supply, 0);
        add("supply_15v", tr("+15 V"), item::supplies, Slow, Supply, 1);
        add("supply_5v", tr("+5 V"), item::supplies, Slow, Supply, 2);
        add("supply_minus_15v", tr("−15 V"), item::supplies, Slow, NegativeSupply, 3);
        add("supply_minus_5v", tr("−5 V"), item::supplies, Slow, NegativeSupply, 4);
        add("temperature", tr("Board temperature"), item::supplies, Slow, Tenths)
            .in("°C", 1)
            .help(tr("The module measures it every five minutes, and switches off above 55 °C."));

        m_group = "identity";
        add("serial_number", tr("Serial number"), item::identity, Once, SerialNumber).kept(Keeping::Identity);
        add("firmware", tr("Firmware"), item::identity, Once, Release).kept(Keeping::Identity);
        add("device_class", tr("Device class"), item::identity, Once, Class)
            .kept(Keeping::Identity)
            .help(tr("Classes 1, 2 and 3 can be told apart only when the module logs on."));
        add("channel_count", tr("Channels"), item::identity, Once, ChannelCount).kept(Keeping::Identity);
        add("nominal_voltage", tr("Nominal voltage"), item::nominal, Once, NominalVolts).kept(Keeping::Identity);
        add("nominal_current", tr("Nominal current"), item::nominal, Once, NominalAmperes).kept(Keeping::Identity);
        add("hardware_voltage_limit", tr("Hardware voltage limit"), item::hardwareVoltageLimit, Setting, Volts);
        add("hardware_current_limit", tr("Hardware current limit"), item::hardwareCurrentLimit, Setting, Amperes);
    }

    void addSettings()
    {
        m_group = "settings";
        add("ramp_speed", tr("Ramp speed"), item::rampSpeed, Setting, Volts)
            .in("V/s", 2)
            .writable(Access::Setting, AccessLevel::Standard)
            .kept(Keeping::Steering)
            .help(tr("For all channels. At most a tenth of the nominal voltage a second."));
        add("kill_enable", tr("Kill on a fault"), item::generalStatus, Fast, Bit, general::KillOrLimitGood)
            .only(classes67)
            .setting()
            .kept(Keeping::Steering)
            .help(
                tr("A trip or the current limit switches the channel off. Other classes have this for each channel."));
        add("averaging", tr("Averaging or fine adjustment"), item::generalStatus, Fast, Bit, general::Averaging)
            .setting()
            .kept(Keeping::Steering)
            .help(tr("Classes 1, 2 and 3 average their readings, classes 0 and 6 adjust finely, class 7 does both."));
        add("filter_frequency", tr("ADC filter frequency"), item::filter, Setting, Filter)
            .in("Hz", 1)
            .setting(Range{5, 100})
            .help(tr("Class 7 reports its samples per second, which cannot be changed."))
            .row.info.factory = 50;
        add("error_threshold", tr("Error detection above"), item::errorThreshold, Setting, Volts)
            .setting()
            .kept(Keeping::Steering);

        m_group = "all_channels";
        addWriteOnly("all_voltage_setpoints", tr("Set voltage of all channels"), item::setAllVoltages, Volts)
            .writable(Access::Setting, AccessLevel::Standard)
            .help(tr("One frame for all channels. It needs control of each."));
        addWriteOnly("all_current_trips", tr("Current trip of all channels"), item::setAllTrips, Amperes)
            .writable(Access::Setting, AccessLevel::Standard)
            .help(tr("One frame for all channels. 0 means no trip."));

        m_group = "discharge";
        int bit = 0;
        for (const auto& [key, label] : {std::pair{"discharge_on_current_limit", tr("Current limit")},
                                         {"discharge_on_voltage_limit", tr("Voltage limit")},
                                         {"discharge_on_trip", tr("Current trip")},
                                         {"discharge_on_safety_loop", tr("Safety loop open")},
                                         {"discharge_on_regulation_error", tr("Regulation error")},
                                         {"discharge_on_all_off", tr("All channels off")}}) {
            add(key, label, item::dischargeRelay, Setting, Bit, bit++)
                .setting()
                .kept(Keeping::Steering)
                .help(tr("Then all channels are cut off without a ramp, and the optional relay discharges them."));
        }
    }

    void addBus()
    {
        std::vector<Choice> rates(kilobitRates.size());
        std::ranges::transform(kilobitRates, rates.begin(), [](int rate) {
            return Choice{rate * 1000, QString::number(rate * 1000), tr("%1 kbit/s").arg(rate)};
        });
        const QString stops = tr("Storing it stops and starts every module on the bus.");
        const QString later = tr("The rate holds from the next reset on. All modules and the station file must then "
                                 "have the same one.");
        m_group = "bus";
        add("bit_rate", tr("Bit rate"), item::bitRate, Setting, Number).busSetting(later + u' ' + stops, rates);
        add("message_mode", tr("Error messages"), item::identity, Setting, Mode)
            .busSetting(tr("This changes the module's identifiers, so other programs may lose it.") + u' ' + stops,
                        {{passiveMode, "passive", tr("Passive")}, {activeMode, "active", tr("Active")}})
            .help(tr("An active module reports a fault at once, without being asked."));

        m_group = "nmt";
        const QString everyone = tr("This reaches every module on the bus.");
        addService("nmt_bit_rate", tr("Bit rate"), nmt::BitRate, Number).busSetting(everyone + u' ' + later, rates);
        addService("nmt_temperature", tr("True board temperature"), nmt::Temperature, Tenths)
            .in("°C", 1)
            .busSetting(everyone + u' ' + tr("Each shifts its temperature reading to this value."), {})
            .row.info.range = Range{0, 55};
    }

    void addChannel(std::optional<double> maxVoltage)
    {
        const int channel = *m_channel;
        m_group = "channel";
        add("voltage_setpoint", tr("Set voltage"), item::setVoltage, Setting, Volts)
            .writable(Access::Setpoint, AccessLevel::Standard,
                      maxVoltage ? std::optional(Range{0, *maxVoltage}) : std::nullopt)
            .kept(Keeping::Steering)
            .help(tr("Up to the nominal voltage, and the station file's max_voltage."));
        add("voltage", tr("Voltage"), item::voltage, Fast, Volts).row.info.fullScale = "nominal_voltage";
        add("current", tr("Current"), item::current, Fast, Amperes).row.info.fullScale = "nominal_current";
        add("current_trip", tr("Current trip"), item::currentTrip, Setting, Amperes)
            .writable(Access::Setting, AccessLevel::Standard)
            .kept(Keeping::Steering)
            .help(
                tr("0 means none. It is the set current of classes 6 and 7; class 7 limits to it, and needs control."))
            .row.info.needsControl = m_limitsCurrent;
        add("kill_enable", tr("Kill on a fault"), item::killEnable, Setting, Bit, channel)
            .setting()
            .kept(Keeping::Steering)
            .help(tr("A trip or the current limit switches the channel off without a ramp."));
        add("output_on", tr("Output on"), item::channelStatus, Slow, Bit, status::On);
        add("ramping", tr("Ramping"), item::channelStatus, Slow, Bit, status::Ramping);

        m_group = "channel_faults";
        add("tripped", tr("Tripped"), item::channelStatus, Slow, Bit, status::Trip)
            .help(tr("Class 7 tells which channel has tripped only while one is under control."));
        add("current_limit_exceeded", tr("Current limit exceeded"), item::channelStatus, Slow, Bit,
            status::CurrentLimit);
        add("voltage_limit_exceeded", tr("Voltage limit exceeded"), item::channelStatus, Slow, Bit,
            status::VoltageLimit);
        add("regulation_error", tr("Regulation error"), item::channelStatus, Slow, Bit, status::SumError)
            .only(classes0123);
        add("sum_error", tr("Sum error"), item::channelStatus, Slow, Bit, status::SumError)
            .only(bitOf(6))
            .help(tr("Class 6 has touched its current or voltage limit, if only for a millisecond."));
        add("cut_off", tr("Cut off"), item::channelStatus, Slow, Bit, status::CutOff);
        add("input_error", tr("Input error"), item::channelStatus, Slow, Bit, status::InputError)
            .help(tr("The module has ignored a value."));
        add("defective", tr("Defective"), item::working, Setting, InvertedBit, channel);

        m_group = "channel_details";
        add("nominal_voltage", tr("Nominal voltage"), item::channelNominal, Once, NominalVolts).only(allClasses);
        add("nominal_current", tr("Nominal current"), item::channelNominal, Once, NominalAmperes).only(allClasses);
        const QString age = tr("The time from the sampling to the request, in a time-traced reading.");
        add("voltage_age", tr("Age of the voltage"), item::tracedVoltage, Setting, Age).in("ms", 0).help(age);
        add("current_age", tr("Age of the current"), item::tracedCurrent, Setting, Age).in("ms", 0).help(age);
    }

    bool m_limitsCurrent;
    QString m_group;
    std::optional<int> m_channel;
};

std::optional<double> entryFor(const std::vector<double>& list, int channel)
{
    if (list.empty()) {
        return std::nullopt;
    }
    return list[std::min(static_cast<std::size_t>(channel), list.size() - 1)];
}

} // namespace

Setup Setup::of(const DeviceConfig& device)
{
    const DeviceClass* type = findClass(device.options.find<std::int64_t>("device_class").value_or(-1));
    const auto channels = device.options.find<std::int64_t>("channels");
    const auto list = [&device](const char* key) {
        return device.options.find<std::vector<double>>(key).value_or(std::vector<double>());
    };
    return {type,
            static_cast<int>(channels.value_or(type != nullptr ? type->channels : mostChannels)),
            list("max_voltage"),
            device.overheard,
            list("nominal_voltage"),
            list("nominal_current")};
}

std::optional<double> Setup::maxVoltage(int channel) const
{
    return entryFor(voltageLimits, channel);
}

Nominal Setup::nominal(int channel) const
{
    return {entryFor(nominalVoltages, channel).value_or(0), entryFor(nominalCurrents, channel).value_or(0)};
}

bool SignalRow::isFault() const
{
    return slot.item == item::channelStatus && std::ranges::count(latchedFaults, place, &LatchedFault::statusBit) > 0;
}

std::vector<SignalRow> signalRows(const Setup& setup)
{
    return SignalTable(setup).rows;
}

} // namespace devices::iseg
