// A ModuleDriver's commands.

#include "devices/core/values.h"
#include "devices/iseg/driver.h"

namespace devices::iseg {
namespace {

constexpr Slot statusSlot{item::generalStatus};

} // namespace

void ModuleDriver::run(RequestId request, std::size_t command)
{
    constexpr auto ofModule = std::to_underlying(ModuleCommand::Count);
    constexpr auto ofChannel = std::to_underlying(ChannelCommand::Count);
    if (m_host.device().description.commands[command].kind == CommandKind::SwitchOn) {
        expectRise();
    }
    if (command >= ofModule) {
        runOnChannel(request, ChannelCommand{(command - ofModule) % ofChannel},
                     static_cast<int>((command - ofModule) / ofChannel));
    } else if (ModuleCommand{command} != ModuleCommand::CutOff) {
        inTurn(request, [this, request, command] { runOnModule(request, ModuleCommand{command}); });
    } else if (const Bits ours = m_held | leftOn(); ours != 0) {
        cutOff(request, ours);
    } else {
        refuses(request, tr("No channel is under control. Take control first."));
    }
}

Bits ModuleDriver::leftOn() const
{
    Bits channels = 0;
    for (int channel = 0; channel < state().setup().channels; ++channel) {
        channels |= m_host.leftOn(static_cast<std::size_t>(channel)) ? bitOf(channel) : 0;
    }
    return channels;
}

void ModuleDriver::runOnChannel(RequestId request, ChannelCommand command, int channel)
{
    if (command == ChannelCommand::Off) {
        switchOff(request, bitOf(channel));
        return;
    }
    if (command == ChannelCommand::CutOff) {
        cutOff(request, bitOf(channel));
        return;
    }
    if (command == ChannelCommand::On) {
        m_switchingOn[request] = channel;
    }
    inTurn(request, [=, this] {
        if ((state().fitted() & bitOf(channel)) == 0) {
            refuses(request, tr("This module has no channel %1.").arg(channel));
        } else if (command == ChannelCommand::On) {
            switchOn(request, channel);
        } else if (!refuses(request, lacksControl(bitOf(channel)))) { // It may have been released meanwhile.
            resetFaults(request, channel);
        }
    });
}

void ModuleDriver::runOnModule(RequestId request, ModuleCommand command)
{
    using enum ModuleCommand;
    if (command == ResetSafetyLoop) {
        resetSafetyLoop(request);
    } else if (command == LogOn) {
        m_module.logOffAndOn([this, request](bool announced) {
            m_host.finish(request, announced ? Outcome::Confirmed : Outcome::Unknown,
                          announced ? QString() : tr("The module did not announce itself."));
        });
    } else if (refuses(request, forbidsBroadcast()) ||
               refuses(request, command == NmtResetHardware ? lacksControl(~Bits{0}) : QString())) {
        return;
    } else if (command == Save) {
        save(request);
    } else {
        constexpr std::array services{nmt::Start, nmt::Stop, nmt::ResetCan, nmt::ResetHardware};
        if (command == NmtResetCan || command == NmtResetHardware) { // Only a stopped module obeys them.
            m_module.broadcast(nmt::Stop, {}, [] {});
        }
        m_module.broadcast(
            services.at(std::to_underlying(command) - std::to_underlying(NmtStart)), {}, [this, request] {
                m_host.finish(request, Outcome::Confirmed, tr("It was sent. Modules do not answer NMT services."));
            });
        if (command == NmtResetCan) {
            m_module.broadcast(nmt::Start, {}, [] {});
        }
    }
}

void ModuleDriver::switchOn(RequestId request, int channel)
{
    const Slot own{item::channelStatus, channel};
    const Proof proof{{own}, [this, own] { return state().flag(own, status::On); }, tr("The channel did not stay on.")};
    readFirst(request, {statusSlot, own, {item::setVoltage, channel}}, [=, this] {
        if (m_switchingOn.erase(request) == 0 || refuses(request, forbidsSwitchOn(channel))) {
            return;
        }
        m_switchboard.switchOn(channel, [=, this](Outcome outcome, const QString& reason) {
            if (outcome == Outcome::Confirmed) {
                // The mask has shown it on, so it has acted, whatever has switched it off since.
                prove(proof, [=, this](Outcome proven, const QString& doubt) {
                    m_host.finish(request, proven == Outcome::Confirmed ? proven : Outcome::Unknown, doubt);
                });
            } else {
                m_host.finish(request, outcome, reason);
            }
        });
    });
}

QString ModuleDriver::forbidsSwitchOn(int channel) const
{
    const auto blocks = [&](const LatchedFault& each) {
        return state().has(each.group) && state().fault(channel, each.statusBit) == true;
    };
    if (std::ranges::any_of(latchedFaults, blocks)) {
        return tr("Channel %1 has a fault. Reset its faults first.").arg(channel);
    }
    if (!state().flag(statusSlot, general::LoopClosed)) {
        return tr("The safety loop has been open. Close it and reset it first.");
    }
    const QByteArray setpoint = state().bytes({item::setVoltage, channel});
    const double nominal = state().channelNominal(channel).voltage;
    if (const auto limit = state().setup().maxVoltage(channel);
        limit && toNumber(setpoint) > toNumber(scale(*limit, nominal, setpoint.size()))) {
        return tr("The set voltage of %1 V is above the station file's max_voltage of %2 V. Lower it first.")
            .arg(formatValue({}, unscaleAsWritten(setpoint, nominal)), formatValue({}, *limit));
    }
    return {};
}

void ModuleDriver::cancelSwitchOn(Bits channels, const QString& reason)
{
    std::erase_if(m_switchingOn, [&](const auto& each) {
        return (channels & bitOf(each.second)) != 0 && refuses(each.first, reason);
    });
    m_switchboard.cancelSwitchOn(channels, reason);
}

void ModuleDriver::switchOff(RequestId request, Bits channels)
{
    m_module.whenKnown(request, [=, this] {
        m_switchboard.switchOff(channels, [=, this](Outcome outcome, const QString& reason) {
            outcome == Outcome::Confirmed ? proveDischarge(request, channels) : m_host.finish(request, outcome, reason);
        });
    });
    cancelSwitchOn(channels, tr("A switch-off came first."));
}

void ModuleDriver::expectRise()
{
    m_mayHaveRisenUntil = m_host.now() + 2500ms;
}

void ModuleDriver::proveDischarge(RequestId request, Bits channels)
{
    // More than a reading's noise. The slowest ramp takes 2.5 s for it, and the module a second to show it.
    constexpr double clearFall = 0.0002;
    constexpr int attempts = 15;
    const std::vector<Slot> voltages = m_module.ofChannels(item::voltage, channels);
    // The module measures about once a second.
    const MonoTime freshAt = std::min(m_mayHaveRisenUntil, m_host.now() + 1100ms);
    const auto falls = [=, this, peaks = std::make_shared<std::map<int, double>>()] {
        return std::ranges::count_if(voltages, [&](Slot slot) {
                   const double share = state().voltageShare(slot.channel).value_or(1);
                   double& peak = (*peaks)[slot.channel];
                   peak = std::max(peak, share);
                   return (share <= dischargedShare && m_host.now() >= freshAt) || peak - share >= clearFall;
               }) == std::ssize(voltages);
    };
    Proof proof{m_module.ofChannels(item::channelStatus, channels), falls,
                tr("It is switched off, but its voltage does not fall. Treat it as live."), attempts};
    proof.accesses.insert(proof.accesses.end(), voltages.begin(), voltages.end());
    prove(proof, [=, this](Outcome outcome, const QString& doubt) {
        if (outcome != Outcome::Confirmed) {
            m_host.finish(request, Outcome::Unknown, doubt);
            return;
        }
        const bool charged = std::ranges::any_of(
            voltages, [this](Slot slot) { return state().voltageShare(slot.channel) > dischargedShare; });
        m_host.finish(request, outcome, charged ? tr("The voltage is falling, and not gone yet.") : QString());
    });
}

/// The mask is cleared too, or the next set voltage might bring a channel back by itself.
void ModuleDriver::cutOff(RequestId request, Bits channels)
{
    cancelSetVoltage(channels, tr("A switch-off came first."));
    m_module.whenKnown(request, [=, this] {
        const std::vector<Slot> statuses = m_module.ofChannels(item::channelStatus, channels);
        const std::vector<Slot> setpoints = m_module.ofChannels(item::setVoltage, channels);
        Proof proof{
            statuses,
            [=, this] { return std::ranges::all_of(setpoints, [this](Slot slot) { return state().bits(slot) == 0; }); },
            tr("The module did not cut off.")};
        proof.accesses.insert(proof.accesses.end(), setpoints.begin(), setpoints.end());
        m_module.write(
            {item::cutOff}, [=, this] { return toBytes(channels & state().fitted(), 2); }, Priority::SwitchOff, [] {});
        m_switchboard.switchOff(channels, [=, this](Outcome, const QString&) {
            prove(proof, [=, this](Outcome outcome, const QString& reason) {
                outcome == Outcome::Confirmed ? proveDischarge(request, channels)
                                              : m_host.finish(request, outcome, reason);
            });
        });
    });
    cancelSwitchOn(channels, tr("A switch-off came first."));
}

void ModuleDriver::beforeReset(RequestId request, Bits channels, Then then)
{
    readFirst(request, m_module.ofChannels(item::channelStatus, channels), [this, request, then = std::move(then)] {
        m_switchboard.switchOff(0, [=, this](Outcome outcome, const QString& reason) {
            if (!refuses(request, outcome == Outcome::Confirmed ? QString() : reason)) {
                then();
            }
        });
    });
}

void ModuleDriver::resetFaults(RequestId request, int channel)
{
    const auto unlatch = [=, this] {
        for (const Slot slot : m_module.groupStatuses()) {
            m_module.noteReset(slot.item, bitOf(channel));
        }
    };
    Proof proof{{{item::channelStatus, channel}},
                [=, this] { return !state().hasFault(channel); },
                tr("The fault is still there.")};
    if (!state().statusShows(status::Trip)) {
        proof.accesses.push_back({item::trips});
    }
    // An older module is reset by a read. That clears the other channels' faults too, which then stay latched here.
    const auto resetByReading = [=, this](Outcome outcome, const QString& reason) {
        if (outcome != Outcome::Refused) {
            m_host.finish(request, outcome, reason);
            return;
        }
        std::vector<Slot> groups = m_module.groupStatuses();
        std::erase_if(groups,
                      [&](Slot slot) { return state().fault(channel, findFault(slot.item)->statusBit) != true; });
        m_module.read(groups, Priority::Command, [=, this](bool /*answered*/) {
            unlatch();
            prove(proof, finisher(request));
        });
    };
    beforeReset(request, bitOf(channel), [=, this] {
        const std::vector<Slot> groups = m_module.groupStatuses();
        for (const Slot slot : groups) {
            send(slot, toBytes(bitOf(channel), 2), [=, this] {
                if (slot == groups.back()) {
                    unlatch();
                    prove(proof, resetByReading);
                }
            });
        }
    });
}

void ModuleDriver::resetSafetyLoop(RequestId request)
{
    const bool hasLimitFlag = state().deviceClass()->number == 0;
    const Bits good = bitOf(general::LoopClosed) | (hasLimitFlag ? bitOf(general::KillOrLimitGood) : 0);
    const Proof proof{{statusSlot},
                      [=, this] { return (state().bits(statusSlot) & good) == good; },
                      tr("The safety loop is still open, or the hardware voltage limit too low.")};
    beforeReset(request, ~Bits{0}, [=, this] {
        readFirst(request, {statusSlot}, [=, this] {
            send(statusSlot, toBytes((state().bits(statusSlot) & ~bitOf(general::Save)) | good, 1),
                 [=, this] { prove(proof, finisher(request)); });
        });
    });
}

void ModuleDriver::save(RequestId request)
{
    constexpr Duration savingTime = 10s;
    const Proof proof{{statusSlot},
                      [this] { return !state().flag(statusSlot, general::Save); },
                      tr("The module is still saving."),
                      25};
    const Then conclude = [=, this] {
        prove(proof, [=, this](Outcome outcome, const QString& reason) {
            m_module.broadcast(nmt::Start, {}, [=, this] {
                m_host.finish(request, outcome == Outcome::Confirmed ? outcome : Outcome::Unknown, reason);
            });
        });
    };
    readFirst(request, {statusSlot}, [=, this] {
        m_module.broadcast(nmt::Stop, {}, [] {});
        send(statusSlot, toBytes(state().bits(statusSlot) | bitOf(general::Save), 1),
             [=, this] { m_host.after(savingTime, conclude); });
    });
}

} // namespace devices::iseg
