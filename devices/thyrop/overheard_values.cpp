#include "devices/thyrop/overheard_values.h"

namespace devices::thyrop {
namespace {

/// A master that only monitors need not keep to the controller's one second.
constexpr Duration longestPause = 5s;
constexpr Duration valueLife = 10s;
constexpr Span setpointRegisters{registers::setpoint, 10};

} // namespace

OverheardValues::OverheardValues(DriverHost& host, RegisterReader& reader, const std::vector<SignalRow>& rows)
    : m_host(host), m_reader(reader), m_rows(rows)
{
    if (host.device().config.overheard) {
        host.expectTraffic(longestPause);
    }
}

bool OverheardValues::handle(const Message& request, const Message& reply)
{
    if (request.address != m_host.device().config.address || !modbus::answers(request, reply)) {
        return false;
    }
    expire();
    const auto query = modbus::parseQuery(request);
    const modbus::Reply words = modbus::decodeReply(&reply);
    if (!query || !words) {
        return true;
    }
    const Span span{query->first, query->count};
    const bool reads = query->function == QModbusPdu::ReadHoldingRegisters;
    // The card acknowledges a write of parameters even if it passes over some, so only a read shows those.
    if (reads || (!query->values.empty() && setpointRegisters.contains(span))) {
        for (int address = span.first; address < std::min(span.end(), registers::acknowledge); ++address) {
            m_heardAt[address] = m_host.now();
        }
        m_reader.store(span, reads ? *words : query->values);
    }
    return true;
}

void OverheardValues::expire()
{
    std::erase_if(m_heardAt, [this](const auto& heard) {
        const bool old = m_host.now() - heard.second > valueLife;
        if (old) {
            m_reader.withdraw({heard.first}, Quality::NoAnswer);
        }
        return old;
    });
}

void OverheardValues::await(std::size_t signal)
{
    m_host.after(longestPause, [this, signal] {
        const Span span = m_rows[signal].field.span();
        if (m_heardAt.contains(span.first) && m_heardAt.contains(span.end() - 1)) {
            m_reader.publish(signal);
        } else {
            m_host.publishBad(signal, Quality::NoAnswer);
        }
    });
}

} // namespace devices::thyrop
