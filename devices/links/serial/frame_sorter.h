#pragma once

#include "devices/links/serial/frame_reader.h"
#include "devices/links/serial/line_settings.h"

#include <deque>
#include <set>

namespace devices::links {

/// Tells our own frames from another master's on a serial line, and pairs that master's requests with their replies.
/// A reply seldom names its request, so one that could answer two of them is given to neither.
class FrameSorter {
public:
    enum class Kind {
        LateEcho,      ///< A request of ours.
        OurReply,      ///< In time or late.
        OthersRequest, ///< Nobody but another master can have sent it.
        OthersReply,   ///< To the verdict's request, and to no other.
        Ambiguous,     ///< A reply to another master's request, or to an earlier one.
        Stray,         ///< A reply to no request that was heard.
    };

    struct Verdict {
        Kind kind = Kind::Stray;
        Message request;
    };

    FrameSorter(const Framing& framing, LineSettings settings) : m_framing(framing), m_settings(std::move(settings)) {}

    void sent(const Message& request, MonoTime now);
    Verdict sort(const FrameReader::Piece& frame, MonoTime now);
    /// Bytes that made no frame. They may have been a request.
    void skipped(qsizetype bytes);
    /// Until when another master may be waiting for its reply.
    MonoTime takenUntil() const { return m_pending ? m_pending->time + m_settings.timeout : MonoTime(); }
    /// For a port that is opened anew. A device server may still deliver the replies to our own requests.
    void forgetOthers();

private:
    struct Asked {
        Message request;
        MonoTime time;
        bool marked = false; ///< One of ours has been echoed; another master's may have been answered.
    };

    bool isRequest(const FrameReader::Piece& frame, MonoTime now) const;
    bool answersPending(const Message& reply, MonoTime now) const;
    Verdict sortRequest(const Message& request, MonoTime now);
    Verdict sortReply(const Message& reply, MonoTime now);
    /// Removes the oldest request that this answers, and those of its device before it, which go to `passedOver`.
    std::optional<Asked> settle(std::deque<Asked>& outstanding, const Message& reply,
                                std::deque<Asked>* passedOver = nullptr) const;

    const Framing& m_framing;
    LineSettings m_settings;
    std::deque<Asked> m_ours;
    std::deque<Asked> m_passedOver; ///< Ours that seem to have got no reply. A stalled line may yet bring their echo.
    std::optional<Asked> m_lastSent;
    std::optional<Asked> m_pending; ///< Another master's latest request, until it is answered.
    qsizetype m_skippedSincePending = 0;
    std::deque<Asked> m_unanswered; ///< Its earlier ones.
    std::set<int> m_absent;         ///< Addresses that did not answer its last request to them.
};

} // namespace devices::links
