#include "app/service/sequence_checker.h"

#include "app/text/suggestion.h"
#include "devices/core/guard.h"

namespace app::service {

std::expected<void, QString> SequenceChecker::checkNext(const Instruction& instruction)
{
    const auto* send = std::get_if<Send>(&instruction);
    return send != nullptr ? checkSend(*send) : std::expected<void, QString>();
}

std::expected<void, QString> SequenceChecker::checkSend(const Send& send)
{
    const std::size_t takenBefore = m_taken.size();
    for (const devices::Action& action : send.actions) {
        if (auto allowed = checkAllowed(send.device, action); !allowed) {
            return allowed;
        }
        if (const auto* take = std::get_if<devices::TakeControl>(&action)) {
            m_taken.insert({send.device, take->part});
        } else if (const auto* release = std::get_if<devices::ReleaseControl>(&action)) {
            m_taken.erase({send.device, release->part});
        } else if (const auto part = devices::controlNeeded(m_layout.devices[send.device].description, action);
                   part && !m_taken.contains({send.device, *part})) {
            return std::unexpected(tr("This step needs control of %1. Put \"take %1\" before it.")
                                       .arg(m_layout.nameOf(devices::PartId{send.device, *part})));
        }
    }
    if (std::holds_alternative<devices::ReleaseControl>(send.actions.front()) && m_taken.size() == takenBefore) {
        return std::unexpected(tr("This releases what is not taken. Check the name, or remove the line."));
    }
    return {};
}

std::expected<void, QString> SequenceChecker::checkAllowed(std::size_t device, const devices::Action& action) const
{
    const devices::Device& target = m_layout.devices[device];
    auto checked = devices::checkAction(target, action);
    const auto* write = std::get_if<devices::WriteSignal>(&action);
    if (checked || write == nullptr || target.config.readOnly) {
        return checked;
    }
    const QString name = m_layout.nameOf(devices::SignalId{device, write->signal});
    if (target.description.signalTable[write->signal].access != devices::Access::ReadOnly) {
        return std::unexpected(name + ": " + checked.error());
    }
    const auto setpoint = m_layout.findSignal(QString(name + "_setpoint"));
    return std::unexpected(tr("%1 can only be read.").arg(name) + u' ' +
                           (setpoint ? text::didYouMean(m_layout.nameOf(*setpoint))
                                     : tr("\"chamberlain-cli list\" shows what can be set.")));
}

} // namespace app::service
