#include "devices/links/serial/frame_sorter.h"

#include <algorithm>

namespace devices::links {
namespace {

/// As long as the link itself waits for a late reply.
constexpr Duration oursRemembered = 10s;
/// How long after its time-out a reply casts doubt on those to another master.
constexpr Duration doubtLasts = 1s;
/// More than a line picks up as a driver switches on, and less than any request for a value.
constexpr qsizetype bytesOfALostRequest = 5;

} // namespace

void FrameSorter::sent(const Message& request, MonoTime now)
{
    while (!m_ours.empty() && now - m_ours.front().time > oursRemembered) {
        m_ours.pop_front();
    }
    m_lastSent = m_ours.emplace_back(Asked{request, now});
}

void FrameSorter::skipped(qsizetype bytes)
{
    m_skippedSincePending += bytes;
    if (m_skippedSincePending >= bytesOfALostRequest) {
        m_pending.reset();
    }
}

void FrameSorter::forgetOthers()
{
    m_pending.reset();
    m_unanswered.clear();
    m_absent.clear();
}

FrameSorter::Verdict FrameSorter::sort(const FrameReader::Piece& frame, MonoTime now)
{
    const auto expired = [now](Duration life) { return [=](const Asked& each) { return now - each.time > life; }; };
    std::erase_if(m_ours, expired(oursRemembered));
    std::erase_if(m_passedOver, expired(oursRemembered));
    std::erase_if(m_unanswered, expired(m_settings.timeout + doubtLasts));
    if (m_lastSent && expired(oursRemembered)(*m_lastSent)) {
        m_lastSent.reset();
    }
    return isRequest(frame, now) ? sortRequest(frame.message, now) : sortReply(frame.message, now);
}

bool FrameSorter::isRequest(const FrameReader::Piece& frame, MonoTime now) const
{
    if (frame.shape != FrameReader::Shape::Either) {
        return frame.shape == FrameReader::Shape::Request;
    }
    const Message& message = frame.message;
    const bool repeatsOurs =
        m_framing.replyRepeats(message) &&
        ((m_lastSent && m_lastSent->request == message) || std::ranges::count(m_ours, message, &Asked::request) > 0);
    return m_framing.isRequest(message) && !repeatsOurs && !answersPending(message, now);
}

bool FrameSorter::answersPending(const Message& reply, MonoTime now) const
{
    return m_pending && now <= takenUntil() + m_settings.wireTime(reply.data.size() + m_framing.overhead()) &&
           m_framing.answers(m_pending->request, reply);
}

FrameSorter::Verdict FrameSorter::sortRequest(const Message& request, MonoTime now)
{
    const auto echoed = [&request](const Asked& each) { return !each.marked && each.request == request; };
    if (const auto passed = std::ranges::find_if(m_passedOver, echoed); passed != m_passedOver.end()) {
        m_ours.push_front(*passed);
        m_passedOver.erase(passed);
    }
    if (const auto own = std::ranges::find_if(m_ours, echoed); own != m_ours.end()) {
        own->marked = true;
        return {Kind::LateEcho};
    }
    // A device that is not there would otherwise cast doubt on its neighbour's reply in every cycle.
    if (m_pending && m_absent.insert(m_pending->request.address).second) {
        m_unanswered.push_back(*m_pending);
    }
    m_pending = Asked{request, now};
    m_skippedSincePending = 0;
    return {Kind::OthersRequest};
}

FrameSorter::Verdict FrameSorter::sortReply(const Message& reply, MonoTime now)
{
    const std::optional<Asked> ours = settle(m_ours, reply, &m_passedOver);
    const std::optional<Asked> earlier = settle(m_unanswered, reply);
    if (!answersPending(reply, now)) {
        const bool repeated = m_lastSent && m_framing.answers(m_lastSent->request, reply);
        return {ours || repeated ? Kind::OurReply : Kind::Stray};
    }
    const Message request = std::exchange(m_pending, std::nullopt)->request;
    m_absent.erase(request.address);
    if (earlier && earlier->request != request) {
        // Its true reply may follow. That doubt is passed on only once, or one lost reply would end all values.
        if (!earlier->marked) {
            m_unanswered.push_back({request, now, true});
        }
        return {Kind::Ambiguous};
    }
    if (ours && now - ours->time < m_settings.timeout + doubtLasts) {
        return {Kind::Ambiguous};
    }
    std::erase_if(m_unanswered, [&request](const Asked& each) { return each.request.address == request.address; });
    return {Kind::OthersReply, request};
}

std::optional<FrameSorter::Asked> FrameSorter::settle(std::deque<Asked>& outstanding, const Message& reply,
                                                      std::deque<Asked>* passedOver) const
{
    const auto found =
        std::ranges::find_if(outstanding, [&](const Asked& each) { return m_framing.answers(each.request, reply); });
    if (found == outstanding.end()) {
        return std::nullopt;
    }
    Asked settled = *found;
    const auto end = std::next(found);
    const auto sameDevice = [&settled](const Asked& each) { return each.request.address == settled.request.address; };
    if (passedOver != nullptr) {
        std::copy_if(outstanding.begin(), found, std::back_inserter(*passedOver), sameDevice);
    }
    outstanding.erase(std::remove_if(outstanding.begin(), end, sameDevice), end);
    return settled;
}

} // namespace devices::links
