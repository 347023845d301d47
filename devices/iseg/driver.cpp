// A ModuleDriver's control and writes.

#include "devices/iseg/driver.h"

#include <bit>

namespace devices::iseg {
namespace {

bool setsVoltage(const SignalRow& row)
{
    return row.slot.item == item::setVoltage || row.slot.item == item::setAllVoltages;
}

Bits channelsOf(const SignalRow& row)
{
    return row.writeOnly ? ~Bits{0} : bitOf(row.channel());
}

} // namespace

void ModuleDriver::take(RequestId request, const TakeControl& action)
{
    if (!action.setpoints.empty()) {
        refuses(request, tr("The module keeps its own set points. Take control first, and then set them."));
        return;
    }
    const Bits channel = bitOf(static_cast<int>(action.part));
    m_wanted |= channel;
    m_module.whenKnown(request, [this, request, channel] {
        m_held |= channel & m_wanted;
        m_module.setControlled(m_held != 0);
        m_host.finish(request, Outcome::Confirmed);
    });
}

void ModuleDriver::release(RequestId request, std::size_t part)
{
    m_wanted &= ~bitOf(static_cast<int>(part));
    m_held &= m_wanted;
    m_module.setControlled(m_held != 0);
    cancelSwitchOn(bitOf(static_cast<int>(part)), tr("Control was released first."));
    if ((m_steering.channels & bitOf(static_cast<int>(part))) != 0 && m_host.cancel(m_steering.job)) {
        refuses(m_steering.request, tr("Control was released first."));
    }
    m_host.finish(request, Outcome::Confirmed);
}

void ModuleDriver::lost()
{
    m_held = m_wanted = 0;
    m_switchboard.lost();
    cancelSwitchOn(~Bits{0}, tr("It was not sent: the module was lost."));
    for (const auto& [request, channels] : std::exchange(m_unsentWrites, {})) {
        refuses(request, tr("It was not sent: the module was lost."));
    }
    m_module.lost();
}

void ModuleDriver::inTurn(RequestId request, Then then)
{
    m_host.serialise(request, [this, request, then = std::move(then)] { m_module.whenKnown(request, then); });
}

void ModuleDriver::readFirst(RequestId request, std::vector<Slot> accesses, Then then)
{
    m_module.read(std::move(accesses), Priority::Command, [this, request, then = std::move(then)](bool answered) {
        if (!refuses(request,
                     answered ? QString() : tr("It was not sent: the module did not answer a read before it."))) {
            then();
        }
    });
}

JobId ModuleDriver::send(Slot slot, const QByteArray& data, Then then)
{
    return m_module.write(slot, [data] { return data; }, Priority::Command, std::move(then));
}

/// The module may act on a write only in its next program cycle, so a wrong answer is asked for again.
void ModuleDriver::prove(Proof proof, Switchboard::Done done)
{
    std::vector<Slot> accesses = proof.accesses;
    --proof.attempts;
    m_module.read(std::move(accesses), Priority::Command,
                  [this, proof = std::move(proof), done = std::move(done)](bool answered) {
                      if (!answered) {
                          done(Outcome::Unknown, tr("It was sent, but the module did not answer afterwards."));
                      } else if (proof.holds()) {
                          done(Outcome::Confirmed, {});
                      } else if (proof.attempts == 0) {
                          done(Outcome::Refused, proof.refusal);
                      } else {
                          m_host.after(400ms, [this, proof, done] { prove(proof, done); });
                      }
                  });
}

Switchboard::Done ModuleDriver::finisher(RequestId request)
{
    return [this, request](Outcome outcome, const QString& reason) { m_host.finish(request, outcome, reason); };
}

bool ModuleDriver::refuses(RequestId request, const QString& reason)
{
    if (!reason.isEmpty()) {
        m_unsentWrites.erase(request);
        m_host.finish(request, Outcome::Refused, reason);
    }
    return !reason.isEmpty();
}

QString ModuleDriver::lacksControl(Bits channels) const
{
    const Bits missing = channels & state().fitted() & ~m_held;
    if (missing == 0) {
        return {};
    }
    return tr("Take control of %1.ch%2 first.").arg(m_host.device().config.name).arg(std::countr_zero(missing));
}

QString ModuleDriver::forbidsBroadcast() const
{
    for (const Device* device : m_host.devicesOnLink()) {
        if (device->config.readOnly) {
            return tr("It would reach every module, and the station file marks %1 as read_only.")
                .arg(device->config.name);
        }
    }
    return {};
}

void ModuleDriver::write(RequestId request, const WriteSignal& action)
{
    const SignalRow& row = m_module.row(action.signal);
    m_unsentWrites[request] = setsVoltage(row) ? channelsOf(row) : 0;
    if (setsVoltage(row)) {
        expectRise();
    }
    inTurn(request, [this, request, action] { writeSignal(request, action.signal, action.value); });
}

void ModuleDriver::cancelSetVoltage(Bits channels, const QString& reason)
{
    if ((m_steering.channels & channels) != 0) { // Its read-back could no longer tell whether it had acted.
        m_host.finish(m_steering.request, m_host.cancel(m_steering.job) ? Outcome::Refused : Outcome::Unknown, reason);
    }
    for (const auto& [request, affected] : std::map(m_unsentWrites)) {
        if ((affected & channels) != 0) {
            refuses(request, reason);
        }
    }
}

void ModuleDriver::writeSignal(RequestId request, std::size_t signal, double value)
{
    const SignalRow& row = m_module.row(signal);
    if (refuses(request, state().has(row) ? QString() : tr("This module has no %1.").arg(row.info.key)) ||
        refuses(request, row.info.warning.isEmpty() ? QString() : forbidsBroadcast())) {
        return;
    }
    const Item single = row.coding == Coding::Volts ? item::setVoltage : item::currentTrip;
    std::vector<Slot> readBack{row.slot};
    if (row.writeOnly) {
        readBack = row.service ? std::vector<Slot>{{item::bitRate}} : m_module.ofChannels(single);
    }
    if (refuses(request, readBack.empty() ? tr("The module has no channels.") : QString())) {
        return;
    }
    readFirst(request, {readBack.front()}, [=, this, &row] {
        if (m_unsentWrites.erase(request) == 0) {
            return;
        }
        const QByteArray old = state().bytes(readBack.front());
        if (const auto before = state().decode(row, old); before && !row.writeOnly) {
            m_host.noteOldValue(request, signal, *before);
        }
        const bool limitsCurrent = row.coding == Coding::Amperes && state().deviceClass()->number == 7;
        const Bits steered = limitsCurrent || setsVoltage(row) ? channelsOf(row) : 0;
        const auto data = state().encode(row, value, old);
        if (!refuses(request, data ? QString() : data.error()) && !refuses(request, lacksControl(steered))) {
            writeAndProve(request, row, *data, readBack, steered);
        }
    });
}

void ModuleDriver::writeAndProve(RequestId request, const SignalRow& row, const QByteArray& data,
                                 std::vector<Slot> readBack, Bits steered)
{
    const auto shows = [this, &row, data](Slot slot) {
        if (row.coding == Coding::Mode) {
            return Identity::of(state().bytes(slot)).mode == static_cast<int>(toNumber(data));
        }
        return row.coding == Coding::Bit ? state().decode(row, state().bytes(slot)) == state().decode(row, data)
                                         : state().bytes(slot) == data;
    };
    if (row.service == nmt::Temperature) {
        readBack.clear(); // The module measures again only minutes later.
    }
    const Proof proof{readBack, [=] { return std::ranges::all_of(readBack, shows); },
                      tr("The module kept another value.")};
    const Then check = [this, proof, request] { prove(proof, finisher(request)); };
    if (row.info.warning.isEmpty()) {
        m_steering = {request, send(row.slot, data, check), steered};
        return;
    }
    // Bus settings are stored only while the modules are stopped.
    const Then restart = [this, check] { m_module.broadcast(nmt::Start, {}, check); };
    m_module.broadcast(nmt::Stop, {}, [this, &row, data, restart] {
        if (row.service) {
            m_module.broadcast(*row.service, data, restart);
        } else {
            send(row.slot, data, restart);
        }
    });
}

} // namespace devices::iseg
