#include "app/service/custody.h"

#include "devices/core/guard.h"

#include <QScopedValueRollback>

#include <algorithm>
#include <ranges>

namespace app::service {

using devices::CommandId;
using devices::Control;
using devices::Outcome;
using devices::PartId;

std::optional<devices::RequestId> Custody::send(const devices::Request& request,
                                                const devices::StationView::ResultHandler& handler)
{
    if (!isNeeded(request)) {
        return std::nullopt;
    }
    noteSent(request);
    emit sent(request);
    const QScopedValueRollback sending(m_sending, true);
    return m_station.submit(request, this, [this, request, handler](const devices::Result& result) {
        noteAnswer(request, result.outcome);
        handler(result);
        emit answered(request, result.outcome);
    });
}

void Custody::forget(PartId part)
{
    m_parts.erase(part);
    m_raised.erase(part);
    m_steered.erase(part);
    std::erase_if(m_undo, [&](CommandId undo) {
        return undo.device == part.device && m_station.layout().info(undo).part.value_or(0) == part.index;
    });
}

bool Custody::isNeeded(const devices::Request& request) const
{
    if (const auto* take = std::get_if<devices::TakeControl>(&request.action)) {
        return !m_parts.contains({request.device, take->part});
    }
    if (const auto* release = std::get_if<devices::ReleaseControl>(&request.action)) {
        const PartId part{request.device, release->part};
        return m_parts.contains(part) && !isLost(part);
    }
    return true;
}

void Custody::noteSent(const devices::Request& request)
{
    if (const auto* take = std::get_if<devices::TakeControl>(&request.action)) {
        m_parts[{request.device, take->part}] = Control::Taking;
    } else if (const auto* release = std::get_if<devices::ReleaseControl>(&request.action)) {
        m_parts[{request.device, release->part}] = Control::Releasing;
    } else if (const auto undo = undoOf(request)) {
        m_undo.push_back(*undo);
    } else if (std::holds_alternative<devices::WriteSignal>(request.action)) {
        const auto part =
            devices::controlNeeded(m_station.layout().devices[request.device].description, request.action);
        if (!part) {
            return;
        }
        m_steered.insert({request.device, *part});
        if (!m_station.output({request.device, *part}).live()) {
            m_raised.insert({request.device, *part});
        }
    }
}

void Custody::noteAnswer(const devices::Request& request, Outcome outcome)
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
            forget({request.device, release->part});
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

bool Custody::isLost(PartId part) const
{
    return m_parts.at(part) == Control::Held && m_station.control(part) != Control::Held;
}

std::optional<PartId> Custody::lostPart() const
{
    for (const auto& [part, control] : m_parts) {
        if (isLost(part)) {
            return part;
        }
    }
    return std::nullopt;
}

std::vector<CommandId> Custody::undoCommands() const
{
    std::vector<CommandId> commands;
    for (const CommandId undo : m_undo | std::views::reverse) {
        if (std::ranges::count(commands, undo) == 0) {
            commands.push_back(undo);
        }
    }
    return commands;
}

std::vector<PartId> Custody::parts() const
{
    const auto keys = m_parts | std::views::keys;
    return {keys.begin(), keys.end()};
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
