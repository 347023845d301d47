#include "devices/simulation/simulated_line.h"

#include <QCoreApplication>

#include <algorithm>

namespace devices::simulation {
namespace {

struct LineFaultText {
    Q_DECLARE_TR_FUNCTIONS(Simulation)
};

/// Faults that spoil a reply leave so many between, so that the rest can be seen to get through. The number varies,
/// or it could fall in step with the polls and always hit the same one.
constexpr unsigned fewestUnspoiled = 2;
constexpr unsigned mostUnspoiled = 6;
/// The latency timer of common USB adapters.
constexpr Duration batchPeriod = 16ms;
constexpr qsizetype batchSize = 16;

} // namespace

SimulatedLine::SimulatedLine(links::LineSettings settings, const Framing& framing, std::vector<Simulator*> simulators)
    : m_settings(std::move(settings)),
      m_framing(framing),
      m_requests(framing, &Framing::scanRequest),
      m_simulators(std::move(simulators))
{
}

std::vector<Fault> SimulatedLine::faults() const
{
    return {
        {"echo", LineFaultText::tr("The adapter echoes what is sent")},
        {"noise", LineFaultText::tr("Noise between frames")},
        {"batches", LineFaultText::tr("Bytes arrive in batches 16 ms apart")},
        {"late_replies", LineFaultText::tr("Some replies come after their time-out")},
        {"lost_replies", LineFaultText::tr("Some replies are lost")},
        {"corrupt_replies", LineFaultText::tr("Some replies have a wrong bit")},
        {"truncated_replies", LineFaultText::tr("Some replies are cut short")},
        {"receive_wire_broken", LineFaultText::tr("Requests get through, replies do not")},
    };
}

void SimulatedLine::write(const QByteArray& bytes, MonoTime now)
{
    if (!m_adapterPowered) {
        return;
    }
    const MonoTime sent = now + m_settings.wireTime(bytes.size());
    if (hasFault("echo")) {
        schedule(bytes, sent);
    }
    for (const Message& request : m_requests.read(bytes)) {
        for (Simulator* simulator : m_simulators) {
            if (const auto answer = simulator->receive(request, now)) {
                reply(m_framing.wrapReply(*answer),
                      sent + std::max(simulator->replyDelay(), m_framing.gap(m_settings.wireTime(1))));
            }
        }
    }
}

void SimulatedLine::reply(QByteArray frame, MonoTime start)
{
    const bool spoiled = m_unspoiled == 0;
    m_unspoiled = spoiled ? std::uniform_int_distribution(fewestUnspoiled, mostUnspoiled)(m_random) : m_unspoiled - 1;
    const auto anyIndex = [&] { return static_cast<qsizetype>(m_random() % static_cast<std::size_t>(frame.size())); };
    if (hasFault("receive_wire_broken") || (spoiled && hasFault("lost_replies"))) {
        return;
    }
    if (spoiled && hasFault("late_replies")) {
        start += m_settings.timeout + 10ms;
    }
    if (spoiled && hasFault("corrupt_replies")) {
        char& byte = frame[anyIndex()];
        byte = static_cast<char>(byte ^ (1 << m_random() % 8));
    }
    if (spoiled && hasFault("truncated_replies")) {
        frame.truncate(anyIndex());
    }
    if (hasFault("noise")) {
        for (auto count = 1 + m_random() % 4; count > 0; --count) {
            frame.prepend(static_cast<char>(m_random()));
        }
    }
    if (!hasFault("batches")) {
        schedule(frame, start + m_settings.wireTime(frame.size()));
        return;
    }
    for (qsizetype offset = 0; offset < frame.size(); offset += batchSize) {
        start += std::max(batchPeriod, m_settings.wireTime(batchSize));
        schedule(frame.mid(offset, batchSize), start);
    }
}

/// Nothing overtakes on a wire.
void SimulatedLine::schedule(const QByteArray& bytes, MonoTime arrival)
{
    if (!m_arrivals.empty()) {
        arrival = std::max(arrival, m_arrivals.back().first + m_settings.wireTime(bytes.size()));
    }
    m_arrivals.emplace_back(arrival, bytes);
}

QByteArray SimulatedLine::read(MonoTime now)
{
    for (Simulator* simulator : m_simulators) {
        simulator->advance(now);
        while (const auto request = simulator->otherMaster(now)) {
            const QByteArray frame = m_framing.wrapRequest(*request);
            const MonoTime sent = now + m_settings.wireTime(frame.size());
            schedule(frame, sent);
            if (const auto answer = simulator->receive(*request, now)) {
                reply(m_framing.wrapReply(*answer), sent + simulator->replyDelay());
            }
        }
    }
    QByteArray bytes;
    while (!m_arrivals.empty() && m_arrivals.front().first <= now) {
        bytes += m_arrivals.front().second;
        m_arrivals.pop_front();
    }
    return bytes;
}

std::optional<MonoTime> SimulatedLine::nextArrival() const
{
    return m_arrivals.empty() ? std::nullopt : std::optional(m_arrivals.front().first);
}

} // namespace devices::simulation
