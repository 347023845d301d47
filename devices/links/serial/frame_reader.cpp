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
    // Where the reply repeats the request, the first copy counts as an echo unless the line is known to have none.
    m_possibleEcho = replyRepeats && lineIsClean() ? QByteArray() : bytes;
}

bool FrameReader::lineIsClean() const
{
    return m_cleanExchanges >= (m_everEchoed ? exchangesToTrustAgain : 1);
}

std::vector<Message> FrameReader::read(const QByteArray& bytes)
{
    m_buffer += bytes;
    std::vector<Message> messages;
    while (takeNext(messages)) {
    }
    return messages;
}

/// The first whole frame wins, so noise that looks like the start of a long frame holds nothing up.
bool FrameReader::takeNext(std::vector<Message>& messages)
{
    qsizetype firstOpen = m_buffer.size();
    for (qsizetype offset = 0; offset < m_buffer.size(); ++offset) {
        const QByteArrayView rest = QByteArrayView(m_buffer).sliced(offset);
        if (!m_possibleEcho.isEmpty() && rest.startsWith(m_possibleEcho)) {
            drop(offset, std::exchange(m_possibleEcho, {}).size());
            ++m_echoes;
            if (!m_replyRepeats) {
                m_everEchoed = true;
                m_cleanExchanges = 0;
                m_answeredWithoutEcho = false;
            }
            return true;
        }
        const bool partOfEcho = m_possibleEcho.startsWith(rest);
        Scan scan = partOfEcho && !lineIsClean() ? Scan{Scan::Kind::Incomplete} : (m_framing.*m_scanner)(rest);
        if (scan.kind == Scan::Kind::Frame) {
            drop(offset, scan.length);
            messages.push_back(std::move(scan.message));
            m_answeredWithoutEcho = !m_possibleEcho.isEmpty();
            return true;
        }
        if (partOfEcho || scan.kind == Scan::Kind::Incomplete) {
            firstOpen = std::min(firstOpen, offset);
        }
    }
    drop(firstOpen, 0);
    return false;
}

void FrameReader::drop(qsizetype noise, qsizetype length)
{
    m_corruptBytes += static_cast<std::uint64_t>(noise);
    m_buffer.remove(0, noise + length);
}

void FrameReader::reset()
{
    m_buffer.clear();
    m_possibleEcho.clear();
    m_answeredWithoutEcho = false;
    m_everEchoed = false;
    m_cleanExchanges = 0;
}

} // namespace devices::links
