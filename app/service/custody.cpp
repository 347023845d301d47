#include "app/service/custody.h"

#include <algorithm>
#include <ranges>
#include <set>

namespace app::service {

using devices::CommandId;
using devices::Control;
using devices::Outcome;
using devices::PartId;

bool Custody::isNeeded(const devices::Request& request) const
{
    if (const auto* take = std::get_if<devices::TakeControl>(&request.action)) {
        return !m_parts.contains({request.device, take->part});
    }
    if (const auto* release = std::get_if<devices::ReleaseControl>(&request.action)) {
        return m_parts.contains({request.device, release->part});
    }
    return true;
}

void Custody::sent(const devices::Request& request)
{
    if (const auto* take = std::get_if<devices::TakeControl>(&request.action)) {
        m_parts[{request.device, take->part}] = Control::Taking;
    } else if (const auto* release = std::get_if<devices::ReleaseControl>(&request.action)) {
        m_parts[{request.device, release->part}] = Control::Releasing;
    } else if (const auto undo = undoOf(request)) {
        m_undo.push_back(*undo);
    }
}

void Custody::answered(const devices::Request& request, Outcome outcome)
{
    if (const auto* take = std::get_if<devices::TakeControl>(&request.action)) {
        const auto part = m_parts.find({request.device, take->part});
        if (part != m_parts.end() && outcome == Outcome::Refused) {
            m_parts.erase(part);
        } else if (part != m_parts.end() && outcome == Outcome::Confirmed) {
            part->second = Control::Held;
        }
    } else if (const auto* release = std::get_if<devices::ReleaseControl>(&request.action)) {
        if (outcome == Outcome::Confirmed) {
            m_parts.erase({request.device, release->part});
            std::erase_if(m_undo, [&](CommandId undo) {
                return undo.device == request.device && m_station.layout().info(undo).part.value_or(0) == release->part;
            });
        }
    } else if (const auto* run = std::get_if<devices::RunCommand>(&request.action)) {
        if (outcome == Outcome::Confirmed) {
            std::erase(m_undo, CommandId{request.device, run->command});
        } else if (const auto own = std::ranges::find(m_undo, undoOf(request));
                   outcome == Outcome::Refused && own != m_undo.end()) {
            m_undo.erase(own);
        }
    }
}

std::optional<PartId> Custody::lostPart() const
{
    for (const auto& [part, control] : m_parts) {
        if (control == Control::Held && m_station.control(part) != Control::Held) {
            return part;
        }
    }
    return std::nullopt;
}

std::vector<devices::Request> Custody::undoRequests(const QString& origin) const
{
    std::vector<devices::Request> requests;
    std::set<CommandId> seen;
    for (const CommandId undo : m_undo | std::views::reverse) {
        if (seen.insert(undo).second) {
            requests.push_back({undo.device, devices::RunCommand{undo.index}, origin});
        }
    }
    return requests;
}

std::vector<devices::Request> Custody::releaseRequests(const QString& origin) const
{
    std::vector<devices::Request> requests;
    requests.reserve(m_parts.size());
    for (const auto& [part, control] : m_parts) {
        requests.push_back({part.device, devices::ReleaseControl{part.index}, origin});
    }
    return requests;
}

std::optional<CommandId> Custody::undoOf(const devices::Request& request) const
{
    const auto* run = std::get_if<devices::RunCommand>(&request.action);
    if (run == nullptr) {
        return std::nullopt;
    }
    const devices::DeviceDescription& description = m_station.layout().devices[request.device].description;
    const auto undo = description.findCommand(description.commands[run->command].undo);
    return undo ? std::optional(CommandId{request.device, *undo}) : std::nullopt;
}

} // namespace app::service
