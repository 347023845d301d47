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

Bits ModuleState::store(Slot slot, const QByteArray& data)
{
    // What follows a status or a mask in a longer reply must not shift its bits.
    const bool isBits =
        slot.item == item::generalStatus || (slot.item.bytes == 2 && slot.item.id >= item::channelStatus.id);
    const bool first = !replies.contains(slot);
    const Bits before = bits(slot);
    replies[slot] = isBits ? data.left(slot.item.bytes) : data;
    const Bits changed = first ? 0 : before ^ bits(slot);
    if (findFault(slot.item) != nullptr) {
        m_latched[slot.item] |= bits(slot);
    } else if (slot.item == item::channelStatus && (changed & bits(slot) & bitOf(status::On)) != 0) {
        for (auto& [group, channels] : m_latched) { // Whoever has switched it on again has dealt with them.
            channels &= ~bitOf(slot.channel);
        }
    } else if (slot.item == item::generalStatus && (changed & before & bitOf(general::NoFault)) != 0) {
        replies.erase({item::trips});
    }
    return changed;
}

void ModuleState::unlatch(Item group, Bits channels)
{
    m_latched[group] &= ~channels;
}

void ModuleState::forget()
{
    replies.clear();
    unanswered.clear();
    announced = nullptr;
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
            const DeviceClass* stated = m_setup.overheard ? m_setup.deviceClass : nullptr;
            return identity.size() == item::identity.bytes ? findClass(0) : stated;
        }
        found = findClass(length == 2 ? 6 : (length == 3 ? 7 : 1));
    }
    const DeviceClass* given = m_setup.deviceClass;
    return given != nullptr && given->serialPrefix == found->serialPrefix ? given : found;
}

bool ModuleState::classIsCertain() const
{
    const DeviceClass* type = deviceClass();
    return type != nullptr && (announced != nullptr || type == m_setup.deviceClass || type->number != 1);
}

bool ModuleState::isAmong(Bits classes) const
{
    const DeviceClass* type = deviceClass();
    return type != nullptr ? (classes & bitOf(type->number)) != 0 : classes == allClasses;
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
    const DeviceClass* type = deviceClass();
    const int most = type != nullptr ? type->channels : mostChannels;
    if (replies.contains({item::equipped})) {
        return bits({item::equipped}) & (bitOf(most) - 1);
    }
    const int count = Identity::of(bytes({item::identity})).channels;
    return bitOf(count > 0 ? count : most) - 1;
}

bool ModuleState::has(const SignalRow& row) const
{
    return isAmong(row.classes) && (row.slot.item == item::channelNominal || !unanswered.contains(row.slot.item)) &&
           (!row.info.part || (fitted() & bitOf(row.channel())) != 0);
}

Nominal ModuleState::channelNominal(int channel) const
{
    if (const Slot own{item::channelNominal, channel}; replies.contains(own)) {
        return Nominal::of(bytes(own));
    }
    const Nominal given = m_setup.overheard ? m_setup.nominal(channel) : Nominal();
    constexpr int mixedClass = 3;
    if (isAmong(bitOf(mixedClass))) {
        return given;
    }
    const Nominal common = Nominal::of(bytes({item::nominal}));
    return {given.voltage > 0 ? given.voltage : common.voltage, given.current > 0 ? given.current : common.current};
}

Bits ModuleState::channelsShownAs(bool on) const
{
    Bits channels = 0;
    for (int channel = 0; channel < mostChannels; ++channel) {
        const Slot own{item::channelStatus, channel};
        channels |= replies.contains(own) && flag(own, status::On) == on ? bitOf(channel) : 0;
    }
    return channels;
}

bool ModuleState::statusShows(int bit) const
{
    return (bit != status::Trip && bit != status::SumError) || !isAmong(bitOf(7));
}

std::optional<bool> ModuleState::fault(int channel, int bit) const
{
    const Item group = std::ranges::find(latchedFaults, bit, &LatchedFault::statusBit)->group;
    if (const auto latched = m_latched.find(group);
        latched != m_latched.end() && (latched->second & bitOf(channel)) != 0) {
        return true;
    }
    if (const Slot own{item::channelStatus, channel}; replies.contains(own) && statusShows(bit)) {
        return flag(own, bit);
    }
    const bool ruledOut =
        replies.contains({group}) || (bit != status::SumError && flag({item::generalStatus}, general::NoFault));
    return ruledOut ? std::optional(false) : std::nullopt;
}

bool ModuleState::hasFault(int channel) const
{
    return std::ranges::any_of(latchedFaults,
                               [&](const LatchedFault& each) { return fault(channel, each.statusBit) == true; });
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
    if (row.info.part) {
        return channelNominal(row.channel());
    }
    return replies.contains({item::nominal}) || !m_setup.overheard ? Nominal::of(bytes({item::nominal}))
                                                                   : m_setup.nominal(0);
}

std::expected<double, Quality> ModuleState::decode(const SignalRow& row, const QByteArray& data) const
{
    switch (row.coding) {
    case Coding::Volts:
    case Coding::Amperes:
        if (const double full = row.coding == Coding::Volts ? nominal(row).voltage : nominal(row).current; full > 0) {
            return row.info.access == Access::ReadOnly ? unscale(data, full) : unscaleAsWritten(data, full);
        }
        return std::unexpected(m_setup.overheard ? Quality::NotReadable : Quality::Invalid);
    case Coding::Bit:
    case Coding::InvertedBit:
        return ((toNumber(data) & bitOf(row.place)) != 0) == (row.coding == Coding::Bit) ? 1 : 0;
    case Coding::Number:
        return toNumber(data) * double{bitsPerKilobit};
    case Coding::Supply:
        return toNumber(data.mid(row.place, 1)) / 10.0;
    case Coding::NegativeSupply:
        if (const Bits tenths = toNumber(data.mid(row.place, 1)); tenths != 0 || isAmong(bitOf(0) | bitOf(6))) {
            return 0 - tenths / 10.0;
        }
        return std::unexpected(Quality::NotFitted);
    case Coding::Tenths:
        return static_cast<std::int16_t>(toNumber(data.right(2))) / 10.0;
    case Coding::Age:
        return toNumber(data.right(2));
    case Coding::Filter:
        if (deviceClass() == nullptr) {
            return std::unexpected(Quality::NotReadable);
        }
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
