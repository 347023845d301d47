#pragma once

#include "app/capture/interface.h"

class QIODevice;

namespace app::capture {

/// Reads a pcapng file a packet at a time, in either byte order and with any number of sections. Its memory does not
/// depend on the file.
class PcapngReader {
    Q_DECLARE_TR_FUNCTIONS(Capture)

public:
    static constexpr qsizetype longestBlock = qsizetype{1} << 20;
    static constexpr std::size_t mostInterfaces = 256;

    explicit PcapngReader(QIODevice& input) : m_input(input) {}

    /// None at the end, or at a problem. The record's link is an index into interfaces().
    std::optional<devices::TracedRecord> next();
    /// Those met so far. One that a later section repeats is listed once.
    const std::vector<Interface>& interfaces() const { return m_interfaces; }
    /// Why the rest of the file cannot be read, as a sentence. Empty if nothing is wrong.
    const QString& problem() const { return m_problem; }

private:
    struct Source {
        std::size_t interface = 0;
        quint8 resolution = 6;
        qint64 offsetSeconds = 0;
    };
    using Options = std::multimap<quint16, QByteArray>;

    bool readBlock();
    bool recognise(const QByteArray& start);
    void takeSection();
    void takeInterface();
    std::optional<devices::TracedRecord> takePacket();
    Options optionsFrom(qsizetype offset) const;
    quint64 numberIn(QByteArrayView bytes, qsizetype offset, qsizetype size) const;
    bool fail(const QString& problem);
    bool damaged();

    QIODevice& m_input;
    qint64 m_blockStart = 0;
    qint64 m_position = 0;
    bool m_bigEndian = false;
    quint32 m_type = 0;
    QByteArray m_body;
    std::vector<Interface> m_interfaces;
    std::vector<Source> m_sources; ///< The present section's.
    QString m_problem;
};

} // namespace app::capture
