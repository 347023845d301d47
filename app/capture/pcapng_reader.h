#pragma once

#include "app/capture/packet_reader.h"

namespace app::capture {

/// Reads a pcapng file, in either byte order and with any number of sections.
class PcapngReader final : public PacketReader {
    Q_DECLARE_TR_FUNCTIONS(Capture)

public:
    static bool recognises(const QByteArray& start);
    explicit PcapngReader(QIODevice& input) : m_input(input) {}

    std::optional<devices::TracedRecord> next() override;

private:
    struct Source {
        std::size_t interface = 0;
        quint8 resolution = 6;
        qint64 offsetSeconds = 0;
    };
    using Options = std::multimap<quint16, QByteArray>;

    bool readBlock();
    void takeSection();
    void takeInterface();
    std::optional<devices::TracedRecord> takePacket();
    Options optionsFrom(qsizetype offset) const;
    quint64 numberIn(QByteArrayView bytes, qsizetype offset, qsizetype size) const;
    bool damaged();

    QIODevice& m_input;
    qint64 m_blockStart = 0;
    qint64 m_position = 0;
    bool m_bigEndian = false;
    quint32 m_type = 0;
    QByteArray m_body;
    std::vector<Source> m_sources; ///< The present section's.
};

} // namespace app::capture
