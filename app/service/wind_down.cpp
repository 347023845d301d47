#include "app/service/wind_down.h"

#include "app/service/reading.h"
#include "devices/core/values.h"

#include <algorithm>

namespace app::service {
namespace {

/// Switching off must not keep the release waiting for ever, nor the release the end.
constexpr std::chrono::seconds windDownPatience{10};
/// A device that has only just come back may refuse at first.
constexpr std::chrono::seconds switchOffRetryGap{1};

} // namespace

WindDown::WindDown(Custody& custody, bool passed, QString origin)
    : m_custody(custody),
      m_station(custody.station()),
      m_origin(std::move(origin)),
      m_parts(custody.parts()),
      m_releases(custody),
      m_phaseSince(m_station.clock().now()),
      m_giveUpAt(m_phaseSince + returnPatience)
{
    const devices::StationLayout& layout = m_station.layout();
    for (const devices::CommandId command : custody.undoCommands()) {
        m_undos.push_back(
            {.command = command, .part = {command.device, layout.info(command).part.value_or(0)}, .due = !passed});
    }
    for (const devices::PartId part : m_parts) {
        const auto off = layout.devices[part.device].description.offCommandOf(part.index);
        if (!off || std::ranges::count(m_undos, devices::CommandId{part.device, *off}, &Undo::command) > 0) {
            continue;
        }
        const devices::ReleaseEffect effect = layout.info(part).releaseEffect;
        if (custody.raisedParts().contains(part) || effect == devices::ReleaseEffect::SwitchesOff) {
            m_undos.push_back({.command = {part.device, *off}, .part = part, .due = false});
        } else if (custody.hasSteered(part) && effect == devices::ReleaseEffect::WithdrawsOurSetpoint) {
            m_withdrawals.push_back(part);
        }
    }
    for (Undo& undo : m_undos) {
        const bool isOff = layout.info(undo.command).kind == devices::CommandKind::SwitchOff;
        if (undo.due && (!isOff || m_station.control(undo.part) != devices::Control::Watching)) {
            attempt(undo);
        }
    }
}

void WindDown::hurry()
{
    m_giveUpAt = std::min(m_giveUpAt, m_station.clock().now() + hurriedPatience);
}

bool WindDown::advance(bool othersSwitchOff)
{
    for (Undo& undo : m_undos) {
        recover(undo);
    }
    const devices::MonoTime now = m_station.clock().now();
    const bool switching = std::ranges::any_of(m_undos, &Undo::pending);
    if (m_phase == Phase::SwitchingOff &&
        ((!switching && !othersSwitchOff) || now - m_phaseSince >= windDownPatience)) {
        m_phase = Phase::Releasing;
        m_phaseSince = now;
        for (const devices::PartId part : m_custody.parts()) {
            m_releases.send({part.device, devices::ReleaseControl{part.index}, m_origin});
        }
    }
    if (m_phase == Phase::Releasing && (m_releases.allAnswered() || now - m_phaseSince >= windDownPatience)) {
        m_phase = Phase::Recovering;
    }
    const auto unfinished = [this](const Undo& undo) {
        return needsRecovery(undo) || (undo.recovering && undo.pending());
    };
    return m_phase == Phase::Recovering &&
           (now >= m_giveUpAt || (!awaitWithdrawals() && std::ranges::none_of(m_undos, unfinished)));
}

bool WindDown::awaitWithdrawals()
{
    const auto part = std::ranges::find_if(m_withdrawals, [this](devices::PartId id) { return m_station.leftOn(id); });
    if (part != m_withdrawals.end() && !std::exchange(m_withdrawalAwaited, true)) {
        emit remarked(tr("Waiting up to %1 for %2 to drop the run's set point.")
                          .arg(timeLeft(), m_station.layout().nameOf(*part)));
    }
    return part != m_withdrawals.end();
}

QString WindDown::timeLeft() const
{
    return devices::formatDuration(std::chrono::ceil<std::chrono::seconds>(m_giveUpAt - m_station.clock().now()));
}

void WindDown::attempt(Undo& undo)
{
    undo.attemptedAt = m_station.clock().now();
    undo.attempt.emplace(m_custody);
    undo.attempt->send({undo.command.device, devices::RunCommand{undo.command.index}, m_origin});
}

bool WindDown::needsRecovery(const Undo& undo) const
{
    return m_station.leftOn(undo.part) && !undo.confirmed() &&
           m_station.layout().info(undo.command).kind == devices::CommandKind::SwitchOff;
}

void WindDown::recover(Undo& undo)
{
    const auto name = [&] { return m_station.layout().nameOf(undo.part); };
    if (undo.recovering && undo.confirmed() && !std::exchange(undo.reported, true)) {
        emit remarked(tr("%1 was switched off after control had been lost.").arg(name()));
    }
    if (!needsRecovery(undo) || undo.pending()) {
        return;
    }
    const devices::MonoTime now = m_station.clock().now();
    // A link that has fallen silent beside another master asks nothing, but still lets a switch-off through.
    const bool reachable = m_station.deviceStatus(undo.part.device).presence == devices::Presence::Online ||
                           otherMasterAlarm(m_station, undo.part.device) != nullptr;
    if (!std::exchange(undo.recovering, true) && !reachable) {
        emit remarked(tr("Waiting up to %1 for the device, to switch off %2.").arg(timeLeft(), name()));
    }
    if (reachable && now < m_giveUpAt && (!undo.attempt || now - undo.attemptedAt >= switchOffRetryGap)) {
        attempt(undo);
    }
}

bool WindDown::hadToRecover() const
{
    return m_withdrawalAwaited || std::ranges::any_of(m_undos, &Undo::recovering);
}

QString WindDown::problemOf(const Undo& undo) const
{
    if (undo.confirmed() || (!undo.due && !undo.recovering)) {
        return {};
    }
    QString failure = undo.attempt ? undo.attempt->failures().join(u' ') : QString();
    if (m_station.layout().info(undo.command).kind != devices::CommandKind::SwitchOff) {
        return failure;
    }
    const devices::OutputStatus output = m_station.output(undo.part);
    if (!output.ours && (output.state == devices::OutputState::Off || output.state == devices::OutputState::Idle)) {
        return {};
    }
    if (m_station.deviceStatus(undo.part.device).presence != devices::Presence::Online) {
        failure = whyUnreachable(m_station, undo.part.device);
    } else if (failure.isEmpty()) {
        failure = tr("Control of it has passed to someone else.");
    }
    return tr("%1 could not be switched off, and may still be on. %2")
        .arg(m_station.layout().nameOf(undo.part), failure);
}

QStringList WindDown::problems() const
{
    QStringList sentences;
    std::set<devices::PartId> named;
    for (const Undo& undo : m_undos) {
        sentences << problemOf(undo);
        if (undo.recovering || undo.confirmed()) {
            named.insert(undo.part);
        }
    }
    sentences << m_releases.failures();
    for (const devices::PartId part : m_parts) {
        if (m_station.leftOn(part) && !named.contains(part)) {
            sentences << tr("%1 was on before the run took it, and is now under nobody's control.")
                             .arg(m_station.layout().nameOf(part));
        }
    }
    sentences.removeAll(QString());
    return sentences;
}

} // namespace app::service
