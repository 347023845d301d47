#include "devices/iseg/overhearing.h"

#include <algorithm>

namespace devices::iseg {
namespace {

constexpr Duration longestReplyTime = 1s;

std::optional<Slot> overheardSlot(bool extended, std::uint8_t id, qsizetype length, const DeviceClass* type)
{
    const int channel = Item{id}.isSingle() ? id % mostChannels : 0;
    const auto* found = std::ranges::find_if(item::all, [&](const Item& each) {
        return each.id == id - channel && each.extended == extended && (type == nullptr || each.in(*type)) &&
               each.fits(length, type);
    });
    if (found == item::all.end()) {
        return std::nullopt;
    }
    return Slot{*found == item::setCurrent ? item::currentTrip : *found, channel};
}

} // namespace

std::optional<Overheard> Overhearing::hear(const Message& message, const DeviceClass* type, MonoTime now)
{
    using enum Overheard::Kind;
    const auto identifier = Identifier::of(message.address);
    if (!identifier || identifier->address != m_address || message.data.isEmpty()) {
        return std::nullopt;
    }
    const char id = message.data.front();
    const QByteArray data = message.data.sliced(1);
    if (identifier->read && data.isEmpty()) {
        m_requests[{message.address - 1, id}] = now;
        return std::nullopt;
    }
    const auto slot = overheardSlot(identifier->extended, static_cast<std::uint8_t>(id), data.size(), type);
    const auto as = [&](Overheard::Kind kind) { return Overheard{kind, *slot, data, identifier->priorityBit}; };
    if (!slot) {
        return std::nullopt;
    }
    if (identifier->read) {
        return slot->item == item::logOn && data.size() == 2 ? std::optional(as(Announcement)) : std::nullopt;
    }
    if (slot->item == item::generalStatus && !identifier->priorityBit && data.size() == 2) {
        return as(ErrorMessage);
    }
    const auto request = m_requests.extract({message.address, id});
    return as(request && now - request.mapped() <= longestReplyTime ? Reply : Write);
}

} // namespace devices::iseg
