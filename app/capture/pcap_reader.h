#pragma once

#include "app/capture/packet_reader.h"

namespace app::capture {

/// Reads the classic pcap format, in either byte order, with microseconds or nanoseconds.
class PcapReader final : public PacketReader {
    Q_DECLARE_TR_FUNCTIONS(Capture)

public:
    static bool recognises(const QByteArray& start);
    explicit PcapReader(QIODevice& input);

    std::optional<devices::TracedRecord> next() override;

private:
    quint32 numberIn(const QByteArray& bytes, qsizetype offset) const;

    QIODevice& m_input;
    bool m_bigEndian = false;
    bool m_nanoseconds = false;
};

} // namespace app::capture
