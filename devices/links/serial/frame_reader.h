#pragma once

#include "devices/core/framing.h"

namespace devices::links {

/// Cuts received bytes into frames, however they are batched and whatever noise lies between them. It also strips
/// the echo of a two-wire adapter, and learns from the traffic whether the line has one.
class FrameReader {
public:
    using Scanner = Scan (Framing::*)(QByteArrayView) const;

    explicit FrameReader(const Framing& framing, Scanner scanner = &Framing::scanReply)
        : m_framing(framing), m_scanner(scanner)
    {
    }

    /// Notes what has gone out. `replyRepeats` says that the device answers it with the same bytes.
    void sent(const QByteArray& bytes, bool replyRepeats);
    std::vector<Message> read(const QByteArray& bytes);
    /// For a port that is opened anew, perhaps on another adapter.
    void reset();

    std::uint64_t corruptBytes() const { return m_corruptBytes; }
    std::uint64_t echoes() const { return m_echoes; }

private:
    bool takeNext(std::vector<Message>& messages);
    void drop(qsizetype noise, qsizetype length);
    bool lineIsClean() const;

    const Framing& m_framing;
    Scanner m_scanner;
    QByteArray m_buffer;
    QByteArray m_possibleEcho;
    bool m_replyRepeats = false;
    bool m_answeredWithoutEcho = false;
    bool m_everEchoed = false;
    int m_cleanExchanges = 0;
    std::uint64_t m_corruptBytes = 0;
    std::uint64_t m_echoes = 0;
};

} // namespace devices::links
