#pragma once

// The lines of the text logs that candump and Vector's tools write.

#include "devices/links/can/socket_can.h"

#include <QStringList>

namespace app::capture {

struct CanLogLine {
    QString bus;
    std::optional<devices::Duration> time;
    bool sent = false;
    devices::links::socketcan::Frame frame;
};

/// "12.5".
std::optional<devices::Duration> parseSeconds(const QString& text);

/// What `candump -l` writes, or what candump shows on the screen. A time counts from 1970 if it is that large.
std::optional<CanLogLine> parseCandumpLine(const QString& line);

/// A frame or an error frame of an ASC log, whose numbers have this base. Its time counts from the log's start.
std::optional<CanLogLine> parseAscLine(const QStringList& words, int base);
/// The local time in an ASC log's "date" line, in English or German.
std::optional<devices::Duration> parseAscDate(const QStringList& words);

} // namespace app::capture
