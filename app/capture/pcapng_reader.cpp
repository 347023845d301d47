#include "app/capture/pcapng_reader.h"

#include "app/capture/pcapng.h"

#include <QIODevice>
#include <QtEndian>

#include <algorithm>
#include <cmath>

namespace app::capture {
namespace {

/// The type, the length, and the length once more.
constexpr qsizetype envelopeSize = 12;
constexpr qsizetype interfaceHeadSize = 8;
constexpr qsizetype packetHeadSize = 20;
/// Keeps sums of counts, and differences of times, from overflowing.
constexpr quint64 mostSkipped = quint64{1} << 40U;
constexpr long double latestSecond = 253'402'300'799;

devices::WireRecord::Time timeOf(quint64 ticks, quint8 resolution, qint64 offsetSeconds)
{
    constexpr quint8 binary = 0x80;
    constexpr long double perSecond = 1e6;
    const long double scale =
        (resolution & binary) != 0 ? std::ldexp(perSecond, binary - resolution) : std::pow(10.0L, 6 - resolution);
    const long double microseconds =
        static_cast<long double>(ticks) * scale + static_cast<long double>(offsetSeconds) * perSecond;
    return devices::WireRecord::Time(
        devices::Duration(std::llround(std::clamp(microseconds, 0.0L, latestSecond * perSecond))));
}

/// What follows the tags of an "upper PDU".
QByteArray withoutTags(const QByteArray& data)
{
    for (qsizetype offset = 0; offset + 4 <= data.size();) {
        const bool last = qFromBigEndian<quint16>(data.data() + offset) == 0;
        offset += 4 + qFromBigEndian<quint16>(data.data() + offset + 2);
        if (last) {
            return data.mid(offset);
        }
    }
    return data;
}

devices::WireRecord::Kind kindOfFlags(quint64 flags)
{
    using enum devices::WireRecord::Kind;
    if ((flags & (pcapng::flag::crcError | pcapng::flag::symbolError)) != 0) {
        return (flags & pcapng::flag::crcError) != 0 ? BadChecksum : Noise;
    }
    return (flags & pcapng::flag::direction) == pcapng::flag::outbound ? Sent : Received;
}

} // namespace

std::optional<devices::TracedRecord> PcapngReader::next()
{
    while (problem().isEmpty() && readBlock()) {
        if (m_type == pcapng::Section) {
            takeSection();
        } else if (m_type == pcapng::InterfaceDescription) {
            takeInterface();
        } else if (m_type == pcapng::Packet) {
            return takePacket();
        }
    }
    return std::nullopt;
}

bool PcapngReader::damaged()
{
    return fail(tr("The file is damaged at byte %1.").arg(m_blockStart));
}

/// 0 where the bytes are too few.
quint64 PcapngReader::numberIn(QByteArrayView bytes, qsizetype offset, qsizetype size) const
{
    quint64 number = 0;
    for (qsizetype index = 0; offset + size <= bytes.size() && index < size; ++index) {
        number = number << 8U | static_cast<quint8>(bytes[offset + (m_bigEndian ? index : size - 1 - index)]);
    }
    return number;
}

/// Text may start with the same four bytes, but does not go on with the magic number.
bool PcapngReader::recognises(const QByteArray& start)
{
    return start.startsWith(pcapng::fileStart) &&
           (start.mid(8, 4) == "\x1A\x2B\x3C\x4D" || start.mid(8, 4) == "\x4D\x3C\x2B\x1A");
}

bool PcapngReader::readBlock()
{
    m_blockStart = m_position;
    QByteArray block = m_input.read(envelopeSize);
    if (m_blockStart == 0 && !block.startsWith(pcapng::fileStart)) {
        return damaged();
    }
    if (block.isEmpty()) {
        return false;
    }
    if (block.startsWith(pcapng::fileStart) && block.size() == envelopeSize) {
        m_bigEndian = qFromBigEndian<quint32>(block.data() + 8) == pcapng::byteOrderMagic;
        if (numberIn(block, 8, 4) != pcapng::byteOrderMagic) {
            return damaged();
        }
    }
    const auto length = block.size() < envelopeSize ? envelopeSize : static_cast<qsizetype>(numberIn(block, 4, 4));
    if (length < envelopeSize || length % 4 != 0) {
        return damaged();
    }
    if (length > longestBlock) {
        return fail(tr("The block at byte %1 is damaged, or larger than the limit of 1 MiB.").arg(m_blockStart));
    }
    block += m_input.read(length - envelopeSize);
    if (block.size() < length) {
        return fail(tr("The file is cut short in the block at byte %1.").arg(m_blockStart));
    }
    m_position += length;
    m_type = static_cast<quint32>(numberIn(block, 0, 4));
    m_body = block.sliced(8, length - envelopeSize);
    return numberIn(block, length - 4, 4) == static_cast<quint64>(length) || damaged();
}

PcapngReader::Options PcapngReader::optionsFrom(qsizetype offset) const
{
    Options options;
    while (const auto code = static_cast<quint16>(numberIn(m_body, offset, 2))) {
        const auto size = static_cast<qsizetype>(numberIn(m_body, offset + 2, 2));
        options.emplace(code, m_body.mid(offset + 4, size));
        offset += 4 + pcapng::padded(size);
    }
    return options;
}

void PcapngReader::takeSection()
{
    m_sources.clear();
    if (const quint64 version = numberIn(m_body, 4, 2); version != 1) {
        fail(tr("The file has version %1 of pcapng, and only version 1 can be read.").arg(version));
    }
}

void PcapngReader::takeInterface()
{
    if (m_body.size() < interfaceHeadSize) {
        damaged();
        return;
    }
    Interface interface{static_cast<std::uint16_t>(numberIn(m_body, 0, 2))};
    Source source;
    for (const auto& [code, value] : optionsFrom(interfaceHeadSize)) {
        if (code == pcapng::option::comment) {
            interface.comment += QString::fromUtf8(value);
        } else if (code == pcapng::option::name) {
            interface.name = QString::fromUtf8(value);
        } else if (code == pcapng::option::description) {
            interface.description = QString::fromUtf8(value);
        } else if (code == pcapng::option::resolution) {
            source.resolution = static_cast<quint8>(numberIn(value, 0, 1));
        } else if (code == pcapng::option::timeOffset) {
            source.offsetSeconds = static_cast<qint64>(numberIn(value, 0, 8));
        }
    }
    if (m_sources.size() >= mostInterfaces) {
        fail(tr("The file has more than %1 interfaces.").arg(mostInterfaces));
    } else if (const auto index = indexOf(std::move(interface))) {
        source.interface = *index;
        m_sources.push_back(source);
    }
}

std::optional<devices::TracedRecord> PcapngReader::takePacket()
{
    const quint64 index = numberIn(m_body, 0, 4);
    const auto size = static_cast<qsizetype>(numberIn(m_body, 12, 4));
    if (index >= m_sources.size() || packetHeadSize + size > m_body.size()) {
        damaged();
        return std::nullopt;
    }
    const Source& source = m_sources[index];
    const quint64 ticks = numberIn(m_body, 4, 4) << 32U | numberIn(m_body, 8, 4);
    devices::TracedRecord traced{{.kind = devices::WireRecord::Kind::Received,
                                  .bytes = m_body.sliced(packetHeadSize, size),
                                  .link = source.interface,
                                  .time = timeOf(ticks, source.resolution, source.offsetSeconds)}};
    if (devices::WireFormat{interfaces()[source.interface].linkType} == devices::WireFormat::ModbusTcp) {
        traced.record.bytes = withoutTags(traced.record.bytes);
    }
    std::optional<devices::WireRecord::Kind> commented;
    for (const auto& [code, value] : optionsFrom(packetHeadSize + pcapng::padded(size))) {
        if (code == pcapng::option::flags) {
            traced.record.kind = kindOfFlags(numberIn(value, 0, 4));
        } else if (code == pcapng::option::dropCount) {
            traced.skipped = std::min(numberIn(value, 0, 8), mostSkipped);
        }
        for (const auto& [kind, comment] : pcapng::kindComments) {
            commented = code == pcapng::option::comment && value == comment ? kind : commented;
        }
    }
    traced.record.kind = commented.value_or(traced.record.kind);
    return traced;
}

} // namespace app::capture
