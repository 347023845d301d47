#include "tests/support/campaign/wire.h"

#include "devices/links/can/can_link.h"

namespace tests::campaign {

std::unique_ptr<Wire> Wire::make(const Setup& setup)
{
    const bool can = dynamic_cast<const devices::links::CanLinkKind*>(setup.layout.links[setup.link].kind) != nullptr;
    return can ? makeCanWire(setup) : makeSerialWire(setup);
}

void Wire::setPlugged(bool plugged)
{
    m_plugged = plugged;
    if (!plugged && m_open) {
        close();
        breakPort();
    }
}

bool Wire::open()
{
    if (m_plugged) {
        m_open = true;
        ++m_request;
        m_setup.judge.portChanged(true);
    }
    return m_plugged;
}

void Wire::close()
{
    if (std::exchange(m_open, false)) {
        m_written.clear();
        m_arrivals.clear();
        m_setup.judge.portChanged(false);
    }
}

MonoTime Wire::nextEvent() const
{
    return std::min(m_arrivals.empty() ? MonoTime::max() : m_arrivals.front().time,
                    m_powered ? nextOwnEvent() : MonoTime::max());
}

void Wire::deliver()
{
    Judge& judge = m_setup.judge;
    if (m_powered && nextOwnEvent() <= judge.now()) {
        advance();
    }
    if (m_arrivals.empty() || m_arrivals.front().time > judge.now()) {
        return;
    }
    const Arrival arrival = std::move(m_arrivals.front());
    m_arrivals.pop_front();
    ++m_setup.tally.framesReceived;
    const bool answer = arrival.kind == Kind::Answer;
    const bool fresh = answer && arrival.request == m_request && m_spoiledRequest != m_request;
    judge.trace(answer && arrival.request != m_request ? "< stale" : arrival.what, arrival.frame);
    if (arrival.kind != Kind::Spoiled) {
        judge.delivered(fresh, arrival.kind == Kind::Unasked);
    }
    hand(arrival.frame);
}

void Wire::carry()
{
    Judge& judge = m_setup.judge;
    Witness& witness = m_setup.witness;
    for (const Frame& frame : m_written) {
        ++m_setup.tally.framesSent;
        if (const Witness::Role role = witness.roleOf(frame); role != Witness::Role::Acknowledges) {
            m_request += witness.repeats(frame, m_lastRequest) ? 0 : 1;
            m_spoiledRequest = 0;
            m_lastRequest = frame;
            judge.requested(role == Witness::Role::Asks);
        }
        const bool heard = m_powered && !strikes(m_weather.requests);
        judge.trace(heard ? ">" : "> lost", frame);
        echo(frame);
        if (!heard) {
            judge.trouble("lost requests", Judge::Slip);
            witness.sent(frame, false);
            continue;
        }
        advance();
        judge.observe(Judge::Cause::Time, false);
        const bool gauges = witness.sent(frame, true);
        if (gauges) {
            judge.observe(Judge::Cause::Time, true);
        }
        hear(frame);
        judge.observe(Judge::Cause::Frame, gauges);
    }
    m_written.clear();
}

Wire::Mishap Wire::mishap(std::size_t kinds, MonoTime& time)
{
    if (!strikes(m_weather.replies)) {
        return Mishap::None;
    }
    constexpr std::array<std::string_view, 7> names{"lost replies",      "late replies",      "foreign replies",
                                                    "corrupt replies",   "truncated replies", "noise",
                                                    "replies in batches"};
    Dice& dice = m_setup.dice;
    const std::size_t drawn = dice.below(kinds);
    const auto kind = static_cast<Mishap>(drawn + 1);
    // Most come about when the host gives up, where races are; some after a stall of seconds.
    const bool stalls = kind == Mishap::Late && dice.oneIn(8);
    const Duration delay = kind == Mishap::Late ? dice.between(timeout() / 2, stalls ? 4s : timeout() * 2) : 0s;
    time += delay;
    m_setup.judge.trouble(names.at(drawn), stalls ? Judge::Upset : Judge::Slip, delay);
    return kind;
}

void Wire::schedule(Frame frame, MonoTime start, Kind kind, const char* what)
{
    if (m_open) {
        const MonoTime end = std::max(start, m_arrivals.empty() ? start : m_arrivals.back().time) + timeOnWire(frame);
        m_arrivals.push_back({end, std::move(frame), kind, m_request, what});
    }
}

} // namespace tests::campaign
