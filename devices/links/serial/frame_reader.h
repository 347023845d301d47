#pragma once

#include "devices/core/framing.h"

namespace devices::links {

/// Cuts received bytes into frames, however they are batched and whatever noise lies between them. It also strips
/// the echo of a two-wire adapter, and learns from the traffic whether the line has one.
class FrameReader {
public:
    using Scanner = Scan (Framing::*)(QByteArrayView) const;

    enum class Shape { Reply, Request, Either };

    /// The start of a frame can be a whole frame of the other direction, so the reader must know which is likelier.
    enum class Expected {
        OnlyReplies,   ///< Only the scanner's frames.
        MostlyReplies, ///< We are the master, but another may appear.
        Exchanges,     ///< Another master's requests and their replies, in turn.
    };

    /// Received bytes, and what they are.
    struct Piece {
        WireRecord::Kind kind;
        QByteArray bytes;
        Message message; ///< If the kind is Received.
        Shape shape = Shape::Reply;
    };

    explicit FrameReader(const Framing& framing, Scanner scanner = &Framing::scanReply)
        : m_framing(framing), m_scanner(scanner)
    {
    }

    void expect(Expected expected) { m_expected = expected; }
    /// Notes what has gone out. `replyRepeats` says that the device answers it with the same bytes.
    void sent(const QByteArray& bytes, bool replyRepeats);
    /// The frames, and also the echoes, damaged frames and noise between them.
    std::vector<Piece> cut(const QByteArray& bytes);
    /// Only the frames.
    std::vector<Message> read(const QByteArray& bytes);
    /// The bytes that are in no piece yet because they may start a frame. Should they still become one, it has them
    /// too.
    QByteArray takeUnfinished();
    /// For a port that is opened anew, perhaps on another adapter.
    void reset();

    std::uint64_t corruptBytes() const { return m_corruptBytes; }
    std::uint64_t checksumErrors() const { return m_checksumErrors; }
    std::uint64_t echoes() const { return m_echoes; }

private:
    struct Found {
        qsizetype offset = 0;
        Scan scan;
    };

    bool takeNext(std::vector<Piece>& pieces);
    void takeEcho(qsizetype offset, std::vector<Piece>& pieces);
    void takeFrame(Found frame, Shape shape, std::vector<Piece>& pieces);
    void dropNoise(qsizetype size, bool frameFollows, std::vector<Piece>& pieces);
    QByteArray take(qsizetype size);
    bool lineIsClean() const;

    const Framing& m_framing;
    Scanner m_scanner;
    Expected m_expected = Expected::OnlyReplies;
    bool m_replyDue = false;
    QByteArray m_buffer;
    qsizetype m_reported = 0; ///< So many bytes at the buffer's start are in a piece already.
    QByteArray m_possibleEcho;
    bool m_replyRepeats = false;
    bool m_answeredWithoutEcho = false;
    bool m_everEchoed = false;
    int m_cleanExchanges = 0;
    std::uint64_t m_corruptBytes = 0;
    std::uint64_t m_checksumErrors = 0;
    std::uint64_t m_echoes = 0;
};

} // namespace devices::links
