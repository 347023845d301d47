#include "app/capture/can_log_line.h"

#include <QDateTime>
#include <QRegularExpression>

namespace app::capture {
namespace {

namespace socketcan = devices::links::socketcan;
using devices::Duration;

constexpr int mostFdBytes = 64;

bool is(const QString& word, const char* expected)
{
    return word.compare(QLatin1StringView(expected), Qt::CaseInsensitive) == 0;
}

std::optional<Duration> localTime(QDate date, const QString& hourAndMinute, const QString& seconds)
{
    const QDateTime minute(date,
                           QTime(hourAndMinute.section(u':', 0, 0).toInt(), hourAndMinute.section(u':', 1).toInt()));
    const auto rest = parseSeconds(seconds.size() > 2 ? seconds : seconds + ".0");
    if (!minute.time().isValid() || !minute.isValid() || !rest) {
        return std::nullopt;
    }
    return std::chrono::seconds(minute.toSecsSinceEpoch()) + *rest;
}

std::optional<Duration> candumpTime(const QString& text)
{
    static const QRegularExpression dated(R"(^(\d{4}-\d\d-\d\d) (\d\d:\d\d):(\S+)$)");
    const auto match = dated.match(text);
    return match.hasMatch()
               ? localTime(QDate::fromString(match.captured(1), Qt::ISODate), match.captured(2), match.captured(3))
               : parseSeconds(text);
}

/// Three digits are a standard identifier. Eight are an extended one, or an error frame.
std::optional<quint32> candumpIdentifier(const QString& text)
{
    const quint32 id = text.toUInt(nullptr, 16);
    if (text.size() == 3) {
        return id <= devices::links::CanFrame::highestId ? std::optional(id) : std::nullopt;
    }
    return (id & socketcan::errorFlag) != 0 ? id & ~socketcan::extendedFlag : id | socketcan::extendedFlag;
}

std::optional<QByteArray> bytesIn(const QStringList& words, qsizetype first, int count, int base)
{
    QByteArray bytes;
    for (int index = 0; index < count; ++index) {
        bool valid = false;
        const uint byte = words.value(first + index).toUInt(&valid, base);
        if (!valid || byte > 0xFF || index >= mostFdBytes) {
            return std::nullopt;
        }
        bytes += static_cast<char>(byte);
    }
    return bytes;
}

std::optional<quint32> ascIdentifier(const QString& word, int base)
{
    const bool extended = word.endsWith(u'x', Qt::CaseInsensitive);
    bool valid = false;
    const quint32 id = word.chopped(extended ? 1 : 0).toUInt(&valid, base);
    if (!valid || id > (extended ? socketcan::idMask : quint32{devices::links::CanFrame::highestId})) {
        return std::nullopt;
    }
    return extended ? id | socketcan::extendedFlag : id;
}

/// "TIME CHANNEL ID Rx d LENGTH BYTES", or "r" for a remote frame.
std::optional<socketcan::Frame> classicAscFrame(const QStringList& words, int base)
{
    const auto id = ascIdentifier(words.value(2), base);
    if (id && is(words.value(4), "r")) {
        return socketcan::Frame{*id | socketcan::remoteFlag};
    }
    bool valid = false;
    const int length = words.value(5).toInt(&valid, base);
    const auto data = bytesIn(words, 6, std::min<int>(length, devices::links::CanFrame::mostBytes), base);
    if (!id || !is(words.value(4), "d") || !valid || length < 0 || !data) {
        return std::nullopt;
    }
    return socketcan::Frame{*id, *data};
}

/// "TIME CANFD CHANNEL Rx ID [NAME] BRS ESI DLC LENGTH BYTES".
std::optional<socketcan::Frame> fdAscFrame(const QStringList& words, int base)
{
    const auto id = ascIdentifier(words.value(4), base);
    const qsizetype lengthAt = words.value(5) == u"0" || words.value(5) == u"1" ? 8 : 9;
    bool valid = false;
    const int length = words.value(lengthAt).toInt(&valid);
    const auto data = bytesIn(words, lengthAt + 1, length, base);
    if (!id || !valid || length < 0 || !data) {
        return std::nullopt;
    }
    return socketcan::Frame{*id, *data};
}

} // namespace

/// Digit by digit, since a double cannot hold the microseconds of a date.
std::optional<Duration> parseSeconds(const QString& text)
{
    static const QRegularExpression form(R"(^(\d{1,11})[.,](\d{1,9})$)");
    const auto match = form.match(text);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return std::chrono::seconds(match.captured(1).toLongLong()) +
           std::chrono::microseconds(match.captured(2).leftJustified(6, u'0', true).toInt());
}

std::optional<CanLogLine> parseCandumpLine(const QString& line)
{
    static const QRegularExpression form(
        R"(^\s*(?:\((?<time>[^)]+)\)\s+)?(?<bus>[\w.-]{1,32})\s+(?:(?<way>[RT])X\s+\S\s+\S\s+)?(?<id>[\dA-F]{3}|[\dA-F]{8}))"
        R"((?:\#(?:(?<remote>R)\d?|(?:\#[\dA-F])?(?<packed>(?:[\dA-F]{2}\.?){0,64}))(?:_[\dA-F])?(?:\s+(?<after>[RT]))?\s*$)"
        R"(|\s+\[(?<length>\d\d?)\](?<spaced>.*)$))",
        QRegularExpression::CaseInsensitiveOption);
    const auto match = form.match(line);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    const auto id = candumpIdentifier(match.captured("id"));
    const auto time = candumpTime(match.captured("time"));
    if (!id || (!time && match.hasCaptured("time"))) {
        return std::nullopt;
    }
    const QStringList words = match.captured("spaced").simplified().split(u' ');
    const bool remote = match.hasCaptured("remote") || is(words.first(), "remote");
    const auto data = match.hasCaptured("length") && !remote ? bytesIn(words, 0, match.captured("length").toInt(), 16)
                                                             : QByteArray::fromHex(match.captured("packed").toLatin1());
    if (!data) {
        return std::nullopt;
    }
    return CanLogLine{match.captured("bus"),
                      time,
                      is(match.captured("way") + match.captured("after"), "T"),
                      {remote ? *id | socketcan::remoteFlag : *id, *data}};
}

std::optional<CanLogLine> parseAscLine(const QStringList& words, int base)
{
    const bool fd = is(words.value(1), "CANFD");
    const int channel = words.value(fd ? 2 : 1).toInt();
    const auto time = parseSeconds(words.value(0));
    const bool error = is(words.value(fd ? 4 : 2), "ErrorFrame");
    const bool sent = is(words.value(3), "Tx");
    if (!time || channel <= 0 || !(error || sent || is(words.value(3), "Rx"))) {
        return std::nullopt;
    }
    const auto frame = error ? socketcan::Frame{socketcan::errorFlag}
                       : fd  ? fdAscFrame(words, base)
                             : classicAscFrame(words, base);
    return frame ? std::optional(CanLogLine{"CAN " + QString::number(channel), time, sent, *frame}) : std::nullopt;
}

std::optional<Duration> parseAscDate(const QStringList& words)
{
    // "date Wed Apr 1 02:00:00.123 pm 2026". The German March may come in any encoding.
    static const QRegularExpression months(
        "^(?:(jan)|(feb)|(m.{1,2}r|mrz)|(apr)|(ma[yi])|(jun)|(jul)|(aug)|(sep)|(o[ck]t)|(nov)|(de[cz]))",
        QRegularExpression::CaseInsensitiveOption);
    const int month = months.match(words.value(2)).lastCapturedIndex();
    const QStringList clock = words.value(4).split(u':');
    if (clock.size() != 3) {
        return std::nullopt;
    }
    const bool afternoon = is(words.value(5), "pm");
    const int hour =
        afternoon || is(words.value(5), "am") ? clock[0].toInt() % 12 + (afternoon ? 12 : 0) : clock[0].toInt();
    const int year = words.last().toInt();
    return localTime(year >= 1970 && year <= 9999 ? QDate(year, month, words.value(3).toInt()) : QDate(),
                     QString::number(hour) + u':' + clock[1], clock[2]);
}

} // namespace app::capture
