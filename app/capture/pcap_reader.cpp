#include "app/capture/pcap_reader.h"

#include <QIODevice>
#include <QtEndian>

namespace app::capture {
namespace {

constexpr quint32 microsecondMagic = 0xA1B2'C3D4;
constexpr quint32 nanosecondMagic = 0xA1B2'3C4D;
constexpr qsizetype pcapHeadSize = 24;
constexpr qsizetype pcapRecordHeadSize = 16;

bool isPcapMagic(quint32 number)
{
    return number == microsecondMagic || number == nanosecondMagic;
}

} // namespace

bool PcapReader::recognises(const QByteArray& start)
{
    return start.size() >= 4 && (isPcapMagic(qFromBigEndian<quint32>(start.data())) ||
                                 isPcapMagic(qFromLittleEndian<quint32>(start.data())));
}

PcapReader::PcapReader(QIODevice& input) : m_input(input)
{
    const QByteArray head = input.read(pcapHeadSize);
    if (head.size() < pcapHeadSize) {
        fail(tr("The file is cut short in the block at byte %1.").arg(0));
        return;
    }
    m_bigEndian = isPcapMagic(qFromBigEndian<quint32>(head.data()));
    m_nanoseconds = numberIn(head, 0) == nanosecondMagic;
    indexOf({static_cast<std::uint16_t>(numberIn(head, 20))});
}

quint32 PcapReader::numberIn(const QByteArray& bytes, qsizetype offset) const
{
    return m_bigEndian ? qFromBigEndian<quint32>(bytes.data() + offset)
                       : qFromLittleEndian<quint32>(bytes.data() + offset);
}

std::optional<devices::TracedRecord> PcapReader::next()
{
    if (!problem().isEmpty() || m_input.atEnd()) {
        return std::nullopt;
    }
    const qint64 start = m_input.pos();
    const QByteArray head = m_input.read(pcapRecordHeadSize);
    const qsizetype size = head.size() < pcapRecordHeadSize ? 1 : numberIn(head, 8);
    if (size > longestBlock) {
        fail(tr("The block at byte %1 is damaged, or larger than the limit of 1 MiB.").arg(start));
        return std::nullopt;
    }
    const QByteArray bytes = m_input.read(size);
    if (bytes.size() < size) {
        fail(tr("The file is cut short in the block at byte %1.").arg(start));
        return std::nullopt;
    }
    const devices::Duration time = std::chrono::seconds(numberIn(head, 0)) +
                                   std::chrono::microseconds(numberIn(head, 4) / (m_nanoseconds ? 1000 : 1));
    return devices::TracedRecord{
        {.kind = devices::WireRecord::Kind::Received, .bytes = bytes, .time = devices::WireRecord::Time(time)}};
}

} // namespace app::capture
