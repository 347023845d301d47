#pragma once

#include "app/capture/can_log_line.h"
#include "app/capture/packet_reader.h"

#include <QTextStream>

namespace app::capture {

/// Reads a candump or Vector ASC log, with an interface for each bus.
class CanLogReader final : public PacketReader {
    Q_DECLARE_TR_FUNCTIONS(Capture)

public:
    static bool recognises(QByteArray start);
    explicit CanLogReader(QIODevice& input) : m_text(&input) {}

    std::optional<devices::TracedRecord> next() override;
    QStringList notes() const override;

private:
    std::optional<QString> readLine();
    std::optional<CanLogLine> understand(const QString& line);
    std::optional<CanLogLine> understandAsc(const QStringList& words);
    void passOver();

    QTextStream m_text;
    QString m_buffer;
    qsizetype m_used = 0;
    bool m_afterReturn = false;
    qint64 m_line = 0;
    qint64 m_unread = 0;
    qint64 m_firstUnread = 0;
    bool m_undated = false;

    bool m_asc = false;
    int m_base = 16;
    bool m_relative = false; ///< Each time counts from the line before.
    std::optional<devices::Duration> m_start;
    devices::Duration m_elapsed{};
};

} // namespace app::capture
