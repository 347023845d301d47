#include "devices/iseg/dissector.h"

#include "devices/iseg/module_state.h"

namespace devices::iseg {
namespace {

/// The accesses that say what a module is, and so how its values are scaled. The last one's length tells its class.
constexpr std::array discovered{item::identity, item::nominal, item::channelNominal, item::equipped,
                                Item{item::setCurrent.id, true, 2}};
constexpr int channelMask = 0x0F;

/// The id of an access without its channel, and whether it is extended.
using Code = std::pair<int, bool>;

Code codeOf(const Item& item)
{
    return {item.id, item.extended};
}

Code codeOf(const Identifier& identifier, char dataId)
{
    const Item named{static_cast<std::uint8_t>(dataId)};
    return {named.isSingle() ? named.id & ~channelMask : named.id, identifier.extended};
}

bool isAnnouncement(const Identifier& identifier, const QByteArray& data)
{
    return identifier.read && data.size() == 3 && codeOf(identifier, data[0]) == codeOf(item::logOn);
}

class AccessDecoder final : public DeviceDecoder {
    Q_DECLARE_TR_FUNCTIONS(Iseg)

public:
    AccessDecoder(const Device& device, const LinkConfig& /*link*/)
        : m_address(device.config.address), m_state(Setup::of(device.config))
    {
        // Only the wire's side of each row is kept, since a crate has thousands of them.
        std::size_t signal = 0;
        for (SignalRow& row : signalRows(m_state.setup())) {
            row.info = {.access = row.info.access, .part = row.info.part};
            if (!row.service) {
                const std::pair key{codeOf(row.slot.item), row.slot.item.isSingle() ? row.slot.channel : 0};
                m_rows[key].emplace_back(signal, std::move(row));
            }
            ++signal;
        }
    }

    /// A write looks like a reply, so only the direction tells them apart.
    std::optional<Dissection::Role> roleOf(const Message& message, bool sent) const override
    {
        using enum Dissection::Role;
        const auto identifier = Identifier::of(message.address);
        if (message.data.isEmpty() ||
            (identifier ? identifier->address != m_address : message.address != nmt::identifier)) {
            return std::nullopt;
        }
        if (identifier && identifier->read) {
            return message.data.size() == 1 ? Request : Other;
        }
        return identifier && !sent ? Reply : Other;
    }

    bool answers(const Message& request, const Message& reply) const override
    {
        return request.address == reply.address + 1 && reply.data.startsWith(request.data);
    }

    void describe(const Message& message, const Message* request, Dissection& out) override
    {
        const auto identifier = Identifier::of(message.address);
        if (!identifier) {
            out.device.reset();
            out.summary = tr("To every module: %1").arg(broadcastText(message.data));
            return;
        }
        const Code code = codeOf(*identifier, message.data[0]);
        const int channel = static_cast<std::uint8_t>(message.data[0]) - code.first;
        const QByteArray data = message.data.sliced(1);
        if (isAnnouncement(*identifier, message.data)) {
            m_state.announced = findClass(data[1]);
            out.summary = tr("The module announces itself, as class %1").arg(int{data[1]});
            return;
        }
        const bool reply = out.role == Dissection::Role::Reply;
        if (reply && request == nullptr && code == codeOf(item::generalStatus) && data.size() == 2) {
            out.failure = true;
            out.summary = tr("The module reports a fault");
        } else if (reply) {
            out.summary = request != nullptr ? tr("Reply") : tr("Reply or write");
        } else {
            out.summary = identifier->read ? tr("Read") : tr("Write");
        }
        for (const Item& item : discovered) {
            if (reply && codeOf(item) == code && data.size() >= item.bytes) {
                m_state.replies[{item, channel}] = data.left(item == item::equipped ? item.bytes : data.size());
            }
        }
        addValues(code, channel, data, out);
        if (out.values.empty()) {
            out.summary += ": " + accessText(code, message.data);
        }
    }

private:
    void addValues(Code code, int channel, const QByteArray& data, Dissection& out) const
    {
        const DeviceClass* type = m_state.deviceClass();
        if (type != nullptr && item::setCurrent.in(*type) && code == codeOf(item::setCurrent)) {
            code = codeOf(item::currentTrip);
        }
        const auto rows = m_rows.find({code, channel});
        if (rows == m_rows.end()) {
            return;
        }
        bool unscaled = false;
        for (const auto& [signal, row] : rows->second) {
            const Item& item = row.slot.item;
            const bool isBits = row.coding == Coding::Bit || row.coding == Coding::InvertedBit;
            const bool isScaled = row.coding == Coding::Volts || row.coding == Coding::Amperes;
            if (type != nullptr && !m_state.has(row)) {
                continue;
            }
            if (data.isEmpty()) {
                out.values.push_back({signal});
            } else if (row.coding == Coding::Release && data.size() >= item.bytes) {
                out.fields.push_back({tr("Firmware release"), QString::fromLatin1(Identity::of(data).release)});
            } else if (data.size() < (item.bytes > 0 ? item.bytes : 2) || (isScaled && data.size() > 3)) {
                continue;
            } else if (const auto value = type != nullptr || isBits
                                              ? m_state.decode(row, isBits ? data.left(item.bytes) : data)
                                              : std::unexpected(Quality::Invalid)) {
                out.values.push_back({signal, *value});
            } else if (value.error() == Quality::Invalid || isScaled) {
                out.values.push_back({signal});
                unscaled = true;
            }
        }
        if (unscaled) {
            out.summary = tr("%1, not scaled because the module's identity was not seen").arg(out.summary);
        }
    }

    /// For what is no signal.
    static QString accessText(Code code, const QByteArray& bytes)
    {
        const std::map<Code, QString> masks{
            {codeOf(item::channelsOn), tr("channels that are on")},
            {codeOf(item::cutOff), tr("emergency cut-off")},
            {codeOf(item::trips), tr("current trips")},
            {codeOf(item::voltageLimits), tr("voltage limits")},
            {codeOf(item::currentLimits), tr("current limits")},
            {codeOf(item::regulationErrors), tr("regulation errors")},
            {codeOf(item::equipped), tr("fitted channels")},
            {codeOf(item::working), tr("working channels")},
        };
        if (code == codeOf(item::logOn) && bytes.size() > 1) {
            return bytes[1] != 0 ? tr("log on") : tr("log off");
        }
        const auto mask = masks.find(code);
        if (mask == masks.end()) {
            return tr("access %1").arg(hexText(bytes.left(1)));
        }
        QStringList channels;
        for (int channel = 0; channel < mostChannels; ++channel) {
            if ((toNumber(bytes.mid(1, 2)) & bitOf(channel)) != 0) {
                channels << QString::number(channel);
            }
        }
        return bytes.size() == 1 ? mask->second
                                 : mask->second + " = " + (channels.isEmpty() ? tr("none") : channels.join(u' '));
    }

    static QString broadcastText(const QByteArray& data)
    {
        switch (static_cast<std::uint8_t>(data[0])) {
        case nmt::Start:
            return tr("NMT start");
        case nmt::Stop:
            return tr("NMT stop");
        case nmt::ResetCan:
            return tr("NMT reset CAN");
        case nmt::ResetHardware:
            return tr("NMT reset hardware");
        case nmt::BitRate:
            return tr("bit rate %1 kbit/s").arg(toNumber(data.mid(1, 2)));
        case nmt::Temperature:
            return tr("temperature %1 °C").arg(static_cast<std::int16_t>(toNumber(data.mid(1, 2))) / 10.0);
        default:
            return hexText(data);
        }
    }

    int m_address;
    ModuleState m_state;
    std::map<std::pair<Code, int>, std::vector<std::pair<std::size_t, SignalRow>>> m_rows; ///< By access and channel.
};

class ModuleDissector final : public PlainDeviceDissector<AccessDecoder> {
public:
    std::optional<int> lastingKey(const Message& reply) const override
    {
        const auto identifier = Identifier::of(reply.address);
        if (!identifier || reply.data.size() < 3) {
            return std::nullopt;
        }
        const Code code = codeOf(*identifier, reply.data[0]);
        const bool lasting = isAnnouncement(*identifier, reply.data) ||
                             std::ranges::any_of(discovered, [code](const Item& each) { return codeOf(each) == code; });
        return lasting ? std::optional(reply.address << 8 | static_cast<std::uint8_t>(reply.data[0])) : std::nullopt;
    }
};

} // namespace

const DeviceDissector& dissector()
{
    static const ModuleDissector instance;
    return instance;
}

} // namespace devices::iseg
