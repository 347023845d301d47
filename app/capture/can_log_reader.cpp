#include "app/capture/can_log_reader.h"

#include <QBuffer>

namespace app::capture {
namespace {

constexpr qsizetype longestLogLine = 4096;
/// A smaller time is no date, but counts from the start of the log.
constexpr std::chrono::years earliestLogDate(20);
constexpr std::chrono::years longestLog(1000);

} // namespace

bool CanLogReader::recognises(QByteArray start)
{
    QBuffer buffer(&start);
    buffer.open(QIODevice::ReadOnly);
    CanLogReader reader(buffer);
    // A title or a shell's prompt may come first, but not a whole other file.
    constexpr qint64 mostTitleLines = 5;
    return (reader.next() && reader.m_unread <= mostTitleLines) || reader.m_asc;
}

std::optional<QString> CanLogReader::readLine()
{
    QString line;
    while (line.size() <= longestLogLine) {
        if (m_used == m_buffer.size()) {
            m_buffer = m_text.read(longestLogLine);
            m_used = 0;
        }
        if (m_buffer.isEmpty()) {
            ++m_line;
            return line.isEmpty() ? std::nullopt : std::optional(line);
        }
        const QChar next = m_buffer[m_used++];
        if (std::exchange(m_afterReturn, next == u'\r') && next == u'\n') {
            continue;
        }
        if (next == u'\r' || next == u'\n') {
            ++m_line;
            return line;
        }
        line += next;
    }
    fail(tr("Line %1 is longer than the limit of %2 characters.").arg(m_line + 1).arg(longestLogLine));
    return std::nullopt;
}

std::optional<devices::TracedRecord> CanLogReader::next()
{
    namespace socketcan = devices::links::socketcan;
    using Kind = devices::WireRecord::Kind;
    while (const auto text = problem().isEmpty() ? readLine() : std::nullopt) {
        const auto line = understand(*text);
        const auto link =
            line ? indexOf({static_cast<std::uint16_t>(devices::WireFormat::SocketCan), line->bus}) : std::nullopt;
        if (!link) {
            continue;
        }
        const devices::Duration time = line->time.value_or(devices::Duration());
        m_undated = m_undated || time < earliestLogDate;
        const bool error = (line->frame.idAndFlags & socketcan::errorFlag) != 0;
        return devices::TracedRecord{{.kind = error        ? Kind::Noise
                                              : line->sent ? Kind::Sent
                                                           : Kind::Received,
                                      .bytes = line->frame.toBytes(),
                                      .link = *link,
                                      .time = devices::WireRecord::Time(time)}};
    }
    return std::nullopt;
}

std::optional<CanLogLine> CanLogReader::understand(const QString& line)
{
    const QStringList words = line.simplified().split(u' ', Qt::SkipEmptyParts);
    if (words.isEmpty() || words[0].startsWith(u"//") || words[0].startsWith(u'#')) {
        return std::nullopt;
    }
    const QString first = words[0].toLower();
    const QString second = words.value(1).toLower();
    if (first == u"date") {
        m_start = parseAscDate(words);
    } else if (first == u"base" && (second == u"hex" || second == u"dec")) {
        m_asc = true;
        m_base = second == u"hex" ? 16 : 10;
        m_relative = words.contains(u"relative", Qt::CaseInsensitive);
    } else if (m_asc) {
        return understandAsc(words);
    } else if (auto parsed = parseCandumpLine(line)) {
        return parsed;
    } else {
        passOver();
    }
    return std::nullopt;
}

/// Besides frames, such a log has statistics, variables and other events, which are no loss.
std::optional<CanLogLine> CanLogReader::understandAsc(const QStringList& words)
{
    // In a log that was converted later, only its trigger block has the date of the measurement.
    if (const auto begun = words[0].toLower() == u"begin" ? parseAscDate(words.mid(1)) : std::nullopt) {
        m_start = std::min(*begun, m_start.value_or(*begun));
    }
    if (const auto time = parseSeconds(words[0])) {
        m_elapsed = std::min<devices::Duration>(*time + (m_relative ? m_elapsed : devices::Duration()), longestLog);
    }
    auto line = parseAscLine(words, m_base);
    if (line) {
        line->time = m_start.value_or(devices::Duration()) + m_elapsed;
    } else if (words.contains(u"Rx", Qt::CaseInsensitive) || words.contains(u"Tx", Qt::CaseInsensitive)) {
        passOver();
    }
    return line;
}

void CanLogReader::passOver()
{
    m_firstUnread = ++m_unread == 1 ? m_line : m_firstUnread;
}

QStringList CanLogReader::notes() const
{
    QStringList notes;
    if (m_undated) {
        notes << tr("The log does not say when it was made. Its times are shown as it gives them, counted from the "
                    "start of 1970.");
    }
    if (m_unread > 0) {
        notes << tr("Lines that are not understood as CAN frames are left out: %1 of them, the first being line %2.")
                     .arg(m_unread)
                     .arg(m_firstUnread);
    }
    return notes;
}

} // namespace app::capture
