#include "devices/thyrop/fallback_check.h"

#include <cstdlib>

namespace devices::thyrop {
namespace {

/// 0.3 %, which is more than rounding and the noise of the terminals.
constexpr int leastChange = 50;
/// For the card to pass its set point to the controller, and to fetch the total.
constexpr Duration totalFollowsWithin = 400ms;
/// If nothing more is answered for so long, the controller may have fallen back again.
constexpr Duration firstTotalLife = 3s;

} // namespace

FallbackCheck::FallbackCheck(DriverHost& host, RegisterReader& reader, std::function<void(Finding)> found)
    : m_host(host), m_reader(reader), m_found(std::move(found))
{
}

void FallbackCheck::restart(bool afterRest)
{
    m_step = Step::FirstTotal;
    m_rested = afterRest;
}

/// A step that is not answered is repeated, and one that is refused ends the check.
modbus::ReplyHandler FallbackCheck::unlessCancelled(const std::function<void(const modbus::Registers&)>& then)
{
    return [this, then, step = m_step](const modbus::Reply& reply) {
        if (m_step != step) {
            return;
        }
        if (reply || (step == Step::Fence && reply.error().exception)) {
            then(reply.value_or(modbus::Registers()));
        } else if (reply.error().exception) {
            conclude(Finding::Nothing);
        }
    };
}

/// After a silence the link discards the first reply, as it may be an earlier request's. Those asked the same, and it
/// is the earliest answer that counts here, so it is noted as it goes by.
Exchange FallbackCheck::firstFrame(bool asProbe)
{
    const Message request = modbus::readRequest(m_host.device().config.address, registers::totalSetpoint, 1);
    Exchange exchange = modbus::exchangeFor(request, [this, asProbe](const modbus::Reply& reply) {
        if (reply && !asProbe && m_step == Step::Fence) { // The link is sure of this reply.
            m_step = Step::Setpoints;
        } else if (!reply && reply.error().exception && m_step == Step::FirstTotal) {
            conclude(Finding::Nothing);
        } else if (m_step == Step::FirstTotal) {
            m_rested = false;
        }
    });
    exchange.accepts = [this, request](const Message& reply) {
        const bool fits = modbus::answers(request, reply);
        if (const auto words = modbus::decodeReply(fits && m_step == Step::FirstTotal ? &reply : nullptr)) {
            m_firstTotal = words->at(0);
            m_until = m_host.now() + firstTotalLife;
            m_step = Step::Fence;
        }
        return fits;
    };
    return exchange;
}

std::optional<Exchange> FallbackCheck::nextFrame(bool asProbe)
{
    using modbus::Registers;
    const int unit = m_host.device().config.address;
    const auto read = [unit](int first, int count) { return modbus::readRequest(unit, first, count); };
    if (m_step == Step::Fence && m_host.now() > m_until) {
        restart(false);
    }
    if (asProbe && m_step > Step::Fence) {
        return std::nullopt;
    }
    switch (m_step) {
    case Step::FirstTotal:
        return firstFrame(asProbe);
    case Step::Fence: // A late reply may have been taken for the first read's, whose own is then still to come.
        return modbus::exchangeFor(modbus::serverIdRequest(unit),
                                   unlessCancelled([this](const Registers& /*words*/) { m_step = Step::Setpoints; }));
    case Step::Setpoints:
        return m_reader
            .readJob({registers::setpoint, 2},
                     unlessCancelled([this](const Registers& words) { judgeSetpoints(words); }))
            .prepare();
    case Step::LaterTotal:
        return modbus::exchangeFor(read(registers::totalSetpoint, 1),
                                   unlessCancelled([this](const Registers& words) { judgeTotal(words.at(0)); }));
    case Step::Done:
        break;
    }
    return std::nullopt;
}

void FallbackCheck::judgeSetpoints(const modbus::Registers& words)
{
    m_gap = words.at(registers::setpoint) - words.at(registers::errorSetpoint);
    if (std::abs(m_gap) <= leastChange) {
        conclude(Finding::Nothing);
        return;
    }
    m_step = Step::LaterTotal;
    // Where the bus is the only source and was in force, one more look is enough.
    const bool inForce = std::abs(m_firstTotal - words.at(registers::setpoint)) <= leastChange;
    m_until = m_host.now() + (inForce ? Duration() : totalFollowsWithin);
}

/// The control characteristic and the other sources may let only part of the gap through.
void FallbackCheck::judgeTotal(int total)
{
    const int towardsSetpoint = m_gap > 0 ? total - m_firstTotal : m_firstTotal - total;
    if (towardsSetpoint > std::max(leastChange, std::abs(m_gap) / 10)) {
        conclude(Finding::Revived);
    } else if (m_host.now() >= m_until) {
        conclude(m_rested ? Finding::KeptAlive : Finding::InDoubt);
    }
}

void FallbackCheck::conclude(Finding finding)
{
    m_step = Step::Done;
    m_found(finding);
}

} // namespace devices::thyrop
