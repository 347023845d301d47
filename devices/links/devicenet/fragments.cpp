#include "devices/links/devicenet/fragments.h"

namespace devices::links::devicenet {
namespace {

enum FragmentType : quint8 { First = 0x00, Middle = 0x40, Last = 0x80, Acknowledge = 0xC0 };
constexpr quint8 typeMask = 0xC0;
constexpr quint8 countMask = 0x3F;
constexpr quint8 fragmentedBit = 0x80;
/// The count wraps, so a faulty node could otherwise go on for ever.
constexpr qsizetype longestMessage = 512;

} // namespace

std::vector<QByteArray> fragment(const QByteArray& message, int size)
{
    std::vector<QByteArray> pieces;
    for (qsizetype start = 0; start < message.size(); start += size) {
        const FragmentType following = start + size < message.size() ? Middle : Last;
        const auto head = static_cast<char>((start == 0 ? First : following) | (pieces.size() & countMask));
        pieces.push_back(head + message.mid(start, size));
    }
    return pieces;
}

std::vector<QByteArray> ioFrames(const QByteArray& data)
{
    return data.size() <= frameSize ? std::vector{data} : fragment(data, ioFragmentSize);
}

std::vector<QByteArray> explicitFrames(quint8 header, const QByteArray& body)
{
    if (body.size() < frameSize) {
        return {static_cast<char>(header) + body};
    }
    std::vector<QByteArray> frames = fragment(body, explicitFragmentSize);
    for (QByteArray& frame : frames) {
        frame.prepend(static_cast<char>(header | fragmentedBit));
    }
    return frames;
}

QByteArray acknowledgement(const QByteArray& frame)
{
    return frame.first(1).append(static_cast<char>(Acknowledge | frame[1])).append('\0');
}

bool isFragment(const QByteArray& explicitFrame)
{
    return explicitFrame.size() >= 2 && (explicitFrame[0] & fragmentedBit) != 0;
}

bool isAcknowledgement(const QByteArray& explicitFrame)
{
    return isFragment(explicitFrame) && (explicitFrame[1] & typeMask) == Acknowledge;
}

Reassembler::Progress Reassembler::add(const QByteArray& piece)
{
    if (piece.isEmpty()) {
        *this = {};
        return {};
    }
    if (piece == m_latest) {
        return {.accepted = true};
    }
    const int type = piece[0] & typeMask;
    const int count = piece[0] & countMask;
    const bool follows = m_busy && (type == Middle || type == Last) && count == ((m_latest[0] + 1) & countMask);
    if (type == First && count == 0) {
        m_message.clear();
    } else if (!follows || m_message.size() > longestMessage) {
        *this = {};
        return {};
    }
    m_message += piece.sliced(1);
    m_latest = piece;
    m_busy = type != Last;
    return {true, m_busy ? std::nullopt : std::optional(m_message)};
}

} // namespace devices::links::devicenet
