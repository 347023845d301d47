#include "devices/simulation/simulated_line.h"

#include "devices/links/profibus/frame.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>

namespace devices::simulation {
namespace {

struct LineFaultText {
    Q_DECLARE_TR_FUNCTIONS(Simulation)
};

/// Faults that spoil a reply leave so many between, so that the rest can be seen to get through. The number varies,
/// or it could fall in step with the polls and always hit the same one.
constexpr unsigned fewestUnspoiled = 2;
constexpr unsigned mostUnspoiled = 6;
/// Beyond its time-out, a DP master waits for the bytes of a long diagnosis, whatever it has asked.
constexpr qsizetype dpMastersAllowance = 48;
/// The latency timer of common USB adapters.
constexpr Duration batchPeriod = 16ms;
constexpr qsizetype batchSize = 16;
/// Another master asks a device that the station does not have.
constexpr int otherDevicesAddress = 246;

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
    std::vector<Fault> all{
        {"echo", LineFaultText::tr("The adapter echoes what is sent")},
        {"noise", LineFaultText::tr("Noise between frames")},
        {"batches", LineFaultText::tr("Bytes arrive in batches 16 ms apart")},
        {"late_replies", LineFaultText::tr("Some replies come after their time-out")},
        {"lost_replies", LineFaultText::tr("Some replies are lost")},
        {"corrupt_replies", LineFaultText::tr("Some replies have a wrong bit")},
        {"truncated_replies", LineFaultText::tr("Some replies are cut short")},
        {"receive_wire_broken", LineFaultText::tr("Requests get through, replies do not")},
        {"only_echo", LineFaultText::tr("The cable is off an adapter that echoes")},
        {"wrong_speed", LineFaultText::tr("Replies arrive as garbage, as at a wrong speed or parity")},
        {"needs_dtr_rts", LineFaultText::tr("The adapter works only while DTR and RTS are set")},
    };
    const Fault otherMaster{"other_master", LineFaultText::tr("Another master is on the line")};
    // On a bus that is made for several masters, the devices' simulators play the other one.
    if (std::ranges::none_of(m_simulators, [&otherMaster](const Simulator* simulator) {
            return std::ranges::count(simulator->faults(), otherMaster.key, &Fault::key) > 0;
        })) {
        all.push_back(otherMaster);
    }
    return all;
}

void SimulatedLine::write(const QByteArray& bytes, MonoTime now)
{
    // A pseudo-terminal has no control lines, so the station file says how they are set.
    if (!m_adapterPowered || (hasFault("needs_dtr_rts") && !(m_settings.dtr && m_settings.rts))) {
        return;
    }
    if (now < m_othersBusyUntil) {
        ++m_collisions;
        return;
    }
    const MonoTime sent = now + m_settings.wireTime(bytes.size());
    if (hasFault("echo") || hasFault("only_echo")) {
        schedule(bytes, sent);
    }
    if (!m_hostInStep || hasFault("only_echo")) {
        return;
    }
    for (const Message& request : m_requests.read(bytes)) {
        for (Simulator* simulator : m_simulators) {
            if (const auto answer = simulator->receive(request, now)) {
                m_lastRequest = request;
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
        const bool isProfibus = &m_framing == &links::profibus::framing();
        start += m_settings.timeout + 10ms + m_settings.wireTime(isProfibus ? dpMastersAllowance : 0);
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
    frame = asHeard(std::move(frame));
    if (!hasFault("batches")) {
        schedule(frame, start + m_settings.wireTime(frame.size()));
        return;
    }
    for (qsizetype offset = 0; offset < frame.size(); offset += batchSize) {
        start += std::max(batchPeriod, m_settings.wireTime(batchSize));
        schedule(frame.mid(offset, batchSize), start);
    }
}

QByteArray SimulatedLine::asHeard(QByteArray frame)
{
    if (!m_hostInStep || hasFault("wrong_speed")) {
        // Bits that are sampled at the wrong moments come in runs.
        constexpr std::array<char, 8> misread{'\x00', '\x80', '\xC0', '\xE0', '\xF0', '\xF8', '\xFC', '\xFE'};
        std::ranges::generate(frame, [&] { return misread.at(m_random() % misread.size()); });
    }
    return frame;
}

void SimulatedLine::setOtherMaster(SecondMaster master)
{
    m_otherMaster = std::move(master);
    m_otherMastersTurn = 0;
}

void SimulatedLine::playOtherMaster(MonoTime now)
{
    if (now < m_otherMasterDue || !hasOtherMaster()) {
        return;
    }
    const std::vector<Message>& requests = m_otherMaster.requests;
    if (requests.empty()) {
        const QByteArray readOfRegister0 = QByteArray::fromHex("03 0000 0001");
        carryOthers({otherDevicesAddress, m_lastRequest ? m_lastRequest->data : readOfRegister0}, now);
    } else {
        carryOthers(requests[m_otherMastersTurn++ % requests.size()], now);
    }
    m_othersBusyUntil = m_arrivals.back().first;
    m_otherMasterDue = std::max(now + m_otherMaster.period, m_othersBusyUntil + m_framing.gap(m_settings.wireTime(1)));
}

void SimulatedLine::carryOthers(const Message& request, MonoTime now)
{
    const QByteArray frame = m_framing.wrapRequest(request);
    const MonoTime sent = now + m_settings.wireTime(frame.size());
    schedule(asHeard(frame), sent);
    for (Simulator* simulator : m_simulators) {
        if (const auto answer = simulator->receive(request, now)) {
            reply(m_framing.wrapReply(*answer), sent + simulator->replyDelay());
        }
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
    playOtherMaster(now);
    for (Simulator* simulator : m_simulators) {
        simulator->advance(now);
        while (const auto request = simulator->otherMaster(now)) {
            carryOthers(*request, now);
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
    if (m_arrivals.empty()) {
        return hasOtherMaster() ? std::optional(m_otherMasterDue) : std::nullopt;
    }
    return m_arrivals.front().first;
}

} // namespace devices::simulation
