#include "devices/iseg/module_state.h"

#include "devices/core/values.h"

#include <bit>
#include <cmath>

namespace devices::iseg {
namespace {

/// The set current of classes 6 and 7, and the traced voltage of classes 1 to 3: its length gives the class away.
constexpr Slot telltale{{item::setCurrent.id, true, 2}};
constexpr int bitsPerKilobit = 1000;

} // namespace

QByteArray ModuleState::bytes(Slot slot) const
{
    const auto found = replies.find(slot);
    return found == replies.end() ? QByteArray() : found->second;
}

const DeviceClass* ModuleState::deviceClass() const
{
    if (announced != nullptr) {
        return announced;
    }
    const QByteArray identity = bytes({item::identity});
    const int prefix = Identity::of(identity).serialNumber / 1000;
    const auto* found = std::ranges::find(deviceClasses, prefix, &DeviceClass::serialPrefix);
    if (found == deviceClasses.end()) {
        const qsizetype length = bytes(telltale).size();
        if (length == 0) {
            return identity.size() == item::identity.bytes ? findClass(0) : nullptr;
        }
        found = findClass(length == 2 ? 6 : (length == 3 ? 7 : 1));
    }
    const DeviceClass* given = m_setup.deviceClass;
    return given != nullptr && given->serialPrefix == found->serialPrefix ? given : found;
}

bool ModuleState::classIsCertain() const
{
    return announced != nullptr || deviceClass() == m_setup.deviceClass || deviceClass()->number != 1;
}

bool ModuleState::mayLack(Item item) const
{
    return item.optional ||
           (item == item::channelNominal && (deviceClass()->number == 1 || deviceClass()->number == 2));
}

std::optional<Slot> ModuleState::nextToDiscover() const
{
    if (!replies.contains({item::identity})) {
        return Slot{item::identity};
    }
    if (deviceClass() == nullptr) {
        return telltale;
    }
    std::vector<Slot> needed{{item::nominal}, {item::equipped}};
    // A mixed module that passes for class 1 would be scaled wrongly, so whatever may be one is asked.
    const bool uniform = announced != nullptr && mayLack(item::channelNominal);
    for (int channel = 0; channel < mostChannels && !uniform; ++channel) {
        if ((fitted() & bitOf(channel)) != 0) {
            needed.push_back({item::channelNominal, channel});
        }
    }
    const auto next =
        std::ranges::find_if(needed, [this](Slot slot) { return has(slot.item) && !replies.contains(slot); });
    return next == needed.end() ? std::nullopt : std::optional(*next);
}

Bits ModuleState::fitted() const
{
    if (replies.contains({item::equipped})) {
        return bits({item::equipped}) & (bitOf(deviceClass()->channels) - 1);
    }
    const int count = Identity::of(bytes({item::identity})).channels;
    return bitOf(count > 0 ? count : deviceClass()->channels) - 1;
}

bool ModuleState::has(const SignalRow& row) const
{
    return (row.classes & bitOf(deviceClass()->number)) != 0 &&
           (row.slot.item == item::channelNominal || !unanswered.contains(row.slot.item)) &&
           (!row.info.part || (fitted() & bitOf(row.channel())) != 0);
}

Nominal ModuleState::channelNominal(int channel) const
{
    const Slot own{item::channelNominal, channel};
    return Nominal::of(bytes(replies.contains(own) ? own : Slot{item::nominal}));
}

std::optional<double> ModuleState::voltageShare(int channel) const
{
    const QByteArray data = bytes({item::voltage, channel});
    return data.isEmpty() ? std::nullopt : std::optional(unscale(data, 1));
}

OutputState ModuleState::output(int channel) const
{
    if ((fitted() & bitOf(channel)) == 0) {
        return OutputState::Off;
    }
    const Slot own{item::channelStatus, channel};
    const Slot setpoint{item::setVoltage, channel};
    const std::optional<double> share = voltageShare(channel);
    const bool charged = share > dischargedShare;
    if (!replies.contains(own) && !replies.contains({item::channelsOn})) {
        return charged ? OutputState::On : OutputState::Unknown;
    }
    if (replies.contains(own) ? flag(own, status::On) : flag({item::channelsOn}, channel)) {
        const bool idle = share && !charged && replies.contains(setpoint) && bits(setpoint) == 0;
        return idle ? OutputState::Idle : OutputState::On;
    }
    if (charged) {
        return OutputState::Falling;
    }
    return share ? OutputState::Off : OutputState::Unknown;
}

Nominal ModuleState::nominal(const SignalRow& row) const
{
    if (row.writeOnly) { // For all channels, which are alike.
        return channelNominal(std::countr_zero(fitted()));
    }
    return row.info.part ? channelNominal(row.channel()) : Nominal::of(bytes({item::nominal}));
}

std::expected<double, Quality> ModuleState::decode(const SignalRow& row, const QByteArray& data) const
{
    switch (row.coding) {
    case Coding::Volts:
    case Coding::Amperes:
        if (const double full = row.coding == Coding::Volts ? nominal(row).voltage : nominal(row).current; full > 0) {
            return row.info.access == Access::ReadOnly ? unscale(data, full) : unscaleAsWritten(data, full);
        }
        break;
    case Coding::Bit:
    case Coding::InvertedBit:
        return ((toNumber(data) & bitOf(row.place)) != 0) == (row.coding == Coding::Bit) ? 1 : 0;
    case Coding::Number:
        return toNumber(data) * double{bitsPerKilobit};
    case Coding::Supply:
        return toNumber(data.mid(row.place, 1)) / 10.0;
    case Coding::NegativeSupply:
        if (const Bits tenths = toNumber(data.mid(row.place, 1)); tenths != 0 || deviceClass()->valueBytes == 2) {
            return 0 - tenths / 10.0;
        }
        return std::unexpected(Quality::NotFitted);
    case Coding::Tenths:
        return static_cast<std::int16_t>(toNumber(data.right(2))) / 10.0;
    case Coding::Age:
        return toNumber(data.right(2));
    case Coding::Filter:
        if (const double dividend = deviceClass()->filterDividend; dividend > 0) {
            return dividend / toNumber(data);
        }
        return toNumber(data);
    case Coding::NominalVolts:
        return nominal(row).voltage;
    case Coding::NominalAmperes:
        return nominal(row).current;
    case Coding::SerialNumber:
        return Identity::of(data).serialNumber;
    case Coding::Mode:
        return Identity::of(data).mode;
    case Coding::ChannelCount:
        return std::popcount(fitted());
    case Coding::Class:
        if (classIsCertain()) {
            return deviceClass()->number;
        }
        return std::unexpected(Quality::NotReadable);
    case Coding::Release:
        break;
    }
    return std::unexpected(Quality::Invalid);
}

std::expected<QByteArray, QString> ModuleState::encode(const SignalRow& row, double value, const QByteArray& old) const
{
    const auto whole = [](double number) { return static_cast<Bits>(std::lround(number)); };
    switch (row.coding) {
    case Coding::Bit: {
        // Written back, the bit that says "saving" would save again.
        const Bits others = toNumber(old) & ~(row.slot.item == item::generalStatus ? bitOf(general::Save) : 0);
        return toBytes(value != 0 ? others | bitOf(row.place) : others & ~bitOf(row.place), row.slot.item.bytes);
    }
    case Coding::Number:
        return toBytes(whole(value / bitsPerKilobit), 2);
    case Coding::Tenths:
        return toBytes(whole(value * 10), 2);
    case Coding::Mode:
        return toBytes(whole(value), 1);
    case Coding::Filter:
        if (deviceClass()->filterDividend == 0) {
            return std::unexpected(tr("A module of class 7 has a fixed filter."));
        }
        return toBytes(whole(deviceClass()->filterDividend / value), 2);
    default:
        return encodeScaled(row, value, old.size());
    }
}

std::expected<QByteArray, QString> ModuleState::encodeScaled(const SignalRow& row, double value, qsizetype length) const
{
    const double full = row.coding == Coding::Volts ? nominal(row).voltage : nominal(row).current;
    Range range{0, full};
    if (row.slot.item == item::rampSpeed) {
        range = {full / deviceClass()->slowestRamp, full / fastestRamp};
    }
    for (int channel = 0; row.writeOnly && channel < mostChannels; ++channel) {
        if ((fitted() & bitOf(channel)) == 0) {
            continue;
        }
        if (channelNominal(channel) != nominal(row)) {
            return std::unexpected(tr("The channels have different nominal values. Set them one by one."));
        }
        if (row.coding == Coding::Volts) {
            range.max = std::min(range.max, m_setup.maxVoltage(channel).value_or(full));
        }
    }
    SignalInfo limited = row.info;
    limited.range = range;
    if (const auto checked = checkValue(limited, value); !checked) {
        return std::unexpected(checked.error());
    }
    const QByteArray data = scale(value, full, length);
    if (row.coding == Coding::Amperes && value > 0 && toNumber(data) == 0) {
        return std::unexpected(
            tr("%1 would be rounded to 0, which means no trip. The least is %2.")
                .arg(formatQuantity(row.info, value), formatQuantity(row.info, unscale(toBytes(1, length), full))));
    }
    return data;
}

} // namespace devices::iseg
