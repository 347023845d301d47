#include "devices/links/serial/frame_reader.h"

#include <algorithm>

namespace devices::links {
namespace {

/// Noise can spoil an echo, so a line that has had one must do without it this often to count as clean.
constexpr int exchangesToTrustAgain = 10;

} // namespace

void FrameReader::sent(const QByteArray& bytes, bool replyRepeats)
{
    if (std::exchange(m_answeredWithoutEcho, false)) {
        m_cleanExchanges = std::min(m_cleanExchanges + 1, exchangesToTrustAgain);
    }
    m_replyRepeats = replyRepeats;
    m_replyDue = true;
    // Where the reply repeats the request, the first copy counts as an echo unless the line is known to have none.
    m_possibleEcho = replyRepeats && lineIsClean() ? QByteArray() : bytes;
}

bool FrameReader::lineIsClean() const
{
    return m_cleanExchanges >= (m_everEchoed ? exchangesToTrustAgain : 1);
}

std::vector<FrameReader::Piece> FrameReader::cut(const QByteArray& bytes)
{
    m_buffer += bytes;
    std::vector<Piece> pieces;
    while (takeNext(pieces)) {
    }
    return pieces;
}

std::vector<Message> FrameReader::read(const QByteArray& bytes)
{
    std::vector<Message> messages;
    for (Piece& piece : cut(bytes)) {
        if (piece.kind == WireRecord::Kind::Received) {
            messages.push_back(std::move(piece.message));
        }
    }
    return messages;
}

QByteArray FrameReader::takeUnfinished()
{
    return m_buffer.sliced(std::exchange(m_reported, m_buffer.size()));
}

/// The first whole frame wins, so noise that looks like the start of a long frame holds nothing up. Only a request that
/// may be a part of the awaited reply has to be borne out by a reply of its own.
bool FrameReader::takeNext(std::vector<Piece>& pieces)
{
    const bool awaitsReply = m_replyDue || m_expected == Expected::MostlyReplies;
    qsizetype firstOpen = m_buffer.size();
    bool withinReply = false;
    std::optional<Found> doubted;
    for (qsizetype offset = 0; offset < m_buffer.size(); ++offset) {
        const QByteArrayView rest = QByteArrayView(m_buffer).sliced(offset);
        if (!m_possibleEcho.isEmpty() && rest.startsWith(m_possibleEcho)) {
            takeEcho(offset, pieces);
            return true;
        }
        const bool partOfEcho = m_possibleEcho.startsWith(rest);
        Scan reply = partOfEcho && !lineIsClean() ? Scan{Scan::Kind::Incomplete} : (m_framing.*m_scanner)(rest);
        Scan request = partOfEcho || m_expected == Expected::OnlyReplies ? Scan() : m_framing.scanRequest(rest);
        withinReply = withinReply || (awaitsReply && reply.kind != Scan::Kind::Invalid);
        const bool isRequest = request.kind == Scan::Kind::Frame;
        const bool isEither = isRequest && reply.kind == Scan::Kind::Frame && request.length == reply.length;
        if (isRequest && !isEither && !withinReply) {
            takeFrame({offset, std::move(request)}, Shape::Request, pieces);
            return true;
        }
        if (reply.kind == Scan::Kind::Frame) {
            if (doubted && doubted->offset + doubted->scan.length <= offset &&
                m_framing.answers(doubted->scan.message, reply.message)) {
                takeFrame(*doubted, Shape::Request, pieces);
            } else {
                takeFrame({offset, std::move(reply)}, isEither ? Shape::Either : Shape::Reply, pieces);
            }
            return true;
        }
        if (partOfEcho || reply.kind == Scan::Kind::Incomplete || request.kind == Scan::Kind::Incomplete) {
            firstOpen = std::min(firstOpen, offset);
        }
        if (isRequest) {
            doubted = Found{offset, std::move(request)};
        }
    }
    dropNoise(firstOpen, false, pieces);
    return false;
}

void FrameReader::takeEcho(qsizetype offset, std::vector<Piece>& pieces)
{
    dropNoise(offset, true, pieces);
    pieces.push_back({WireRecord::Kind::Echo, take(std::exchange(m_possibleEcho, {}).size())});
    ++m_echoes;
    if (!m_replyRepeats) {
        m_everEchoed = true;
        m_cleanExchanges = 0;
        m_answeredWithoutEcho = false;
    }
}

void FrameReader::takeFrame(Found frame, Shape shape, std::vector<Piece>& pieces)
{
    dropNoise(frame.offset, true, pieces);
    pieces.push_back({WireRecord::Kind::Received, take(frame.scan.length), std::move(frame.scan.message), shape});
    m_replyDue = shape == Shape::Request;
    if (shape != Shape::Request) {
        m_answeredWithoutEcho = !m_possibleEcho.isEmpty();
    }
}

/// A damaged frame's last bytes may look like the start of another, so it may reach past the noise, to the buffer's
/// end.
void FrameReader::dropNoise(qsizetype size, bool frameFollows, std::vector<Piece>& pieces)
{
    const auto report = [&](WireRecord::Kind kind, qsizetype end) {
        if (end > m_reported) {
            pieces.push_back({kind, m_buffer.sliced(m_reported, end - m_reported)});
            m_reported = end;
        }
    };
    for (qsizetype offset = m_reported; offset < size; offset = std::max(offset + 1, m_reported)) {
        const Scan scan = (m_framing.*m_scanner)(QByteArrayView(m_buffer).sliced(offset));
        const qsizetype end = offset + scan.length;
        if (end > offset && (end <= size || (!frameFollows && end == m_buffer.size()))) {
            report(WireRecord::Kind::Noise, offset);
            report(WireRecord::Kind::BadChecksum, end);
            ++m_checksumErrors;
        }
    }
    report(WireRecord::Kind::Noise, size);
    m_corruptBytes += static_cast<std::uint64_t>(take(size).size());
}

QByteArray FrameReader::take(qsizetype size)
{
    QByteArray bytes = m_buffer.first(size);
    m_buffer.remove(0, size);
    m_reported = std::max<qsizetype>(0, m_reported - size);
    return bytes;
}

void FrameReader::reset()
{
    m_buffer.clear();
    m_reported = 0;
    m_replyDue = false;
    m_possibleEcho.clear();
    m_answeredWithoutEcho = false;
    m_everEchoed = false;
    m_cleanExchanges = 0;
}

} // namespace devices::links
