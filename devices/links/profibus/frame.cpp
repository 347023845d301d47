#include "devices/links/profibus/frame.h"

#include <numeric>

namespace devices::links::profibus {
namespace {

constexpr char startNoData = '\x10';
constexpr char startVariable = '\x68';
constexpr char startFixed = '\xA2';
constexpr char shortAcknowledge = '\xE5';
constexpr char endDelimiter = '\x16';
constexpr unsigned hasSap = 0x80;
constexpr char masterSap = 62;
constexpr qsizetype headerSize = 3;
constexpr qsizetype fixedSize = headerSize + 8;
constexpr qsizetype longestBody = 249;

char checksum(QByteArrayView body)
{
    return static_cast<char>(std::accumulate(body.begin(), body.end(), 0));
}

QByteArray wrap(const QByteArray& body, bool preferFixed)
{
    if (body.isEmpty()) {
        return {1, shortAcknowledge};
    }
    QByteArray bytes;
    if (body.size() == headerSize) {
        bytes += startNoData;
    } else if (preferFixed && body.size() == fixedSize) {
        bytes += startFixed;
    } else {
        bytes.append(startVariable).append(2, static_cast<char>(body.size())).append(startVariable);
    }
    return bytes + body + checksum(body) + endDelimiter;
}

Scan scanBody(QByteArrayView bytes, qsizetype start, qsizetype size)
{
    const qsizetype length = start + size + 2;
    if (bytes.size() < length) {
        return {Scan::Kind::Incomplete};
    }
    const QByteArrayView body = bytes.sliced(start, size);
    if (bytes[length - 2] != checksum(body) || bytes[length - 1] != endDelimiter) {
        return {Scan::Kind::Invalid, bytes[length - 1] == endDelimiter ? length : 0};
    }
    const bool isRequest = (byteAt(body, 2) & control::request) != 0;
    return {
        Scan::Kind::Frame, length, {static_cast<int>(byteAt(body, isRequest ? 0 : 1) & ~hasSap), body.toByteArray()}};
}

Scan scanVariable(QByteArrayView bytes)
{
    if (bytes.size() < 4) {
        return {bytes.size() == 3 && bytes[1] != bytes[2] ? Scan::Kind::Invalid : Scan::Kind::Incomplete};
    }
    const qsizetype size = byteAt(bytes, 1);
    const bool sound = bytes[1] == bytes[2] && bytes[3] == startVariable && size >= headerSize && size <= longestBody;
    return sound ? scanBody(bytes, 4, size) : Scan{};
}

class BusFraming final : public Framing {
public:
    QByteArray wrapRequest(const Message& request) const override { return wrap(request.data, false); }
    QByteArray wrapReply(const Message& reply) const override { return wrap(reply.data, true); }

    Scan scanReply(QByteArrayView bytes) const override
    {
        return bytes.startsWith(shortAcknowledge) ? Scan{Scan::Kind::Frame, 1, {nobody, {}}} : scanRequest(bytes);
    }

    Scan scanRequest(QByteArrayView bytes) const override
    {
        if (bytes.isEmpty()) {
            return {Scan::Kind::Incomplete};
        }
        switch (bytes.front()) {
        case startNoData:
            return scanBody(bytes, 1, headerSize);
        case startFixed:
            return scanBody(bytes, 1, fixedSize);
        case startVariable:
            return scanVariable(bytes);
        default:
            return {};
        }
    }

    int overhead() const override { return 6; }
    /// 33 bit times.
    Duration gap(Duration character) const override { return 3 * character; }
};

} // namespace

bool Frame::carriesImage() const
{
    const unsigned code = function();
    return sap == Sap::None && (isRequest() ? code == control::sendAndRequest || code == control::sendAndRequestLow
                                            : code == control::data || code == control::dataAndDiagnosis);
}

Message Frame::toMessage() const
{
    const int flag = sap == Sap::None ? 0 : hasSap;
    QByteArray body;
    body.append(static_cast<char>(destination + flag)).append(static_cast<char>(source + flag));
    body.append(static_cast<char>(control));
    if (sap != Sap::None) {
        const auto slaveSap = static_cast<char>(sap);
        body.append(isRequest() ? slaveSap : masterSap).append(isRequest() ? masterSap : slaveSap);
    }
    return {isRequest() ? destination : source, body + data};
}

std::optional<Frame> Frame::from(const Message& message)
{
    const QByteArray& body = message.data;
    if (body.size() < headerSize) {
        return std::nullopt;
    }
    Frame frame{static_cast<int>(byteAt(body, 0) & ~hasSap), static_cast<int>(byteAt(body, 1) & ~hasSap),
                byteAt(body, 2)};
    const qsizetype saps = (byteAt(body, 0) / hasSap) + (byteAt(body, 1) / hasSap);
    if (saps == 0 || (body.size() == headerSize && !frame.isRequest())) { // A refusal may keep the flags alone.
        frame.data = body.sliced(headerSize);
        return frame;
    }
    if (saps == 1 || body.size() < headerSize + saps) {
        return std::nullopt;
    }
    frame.sap = static_cast<Sap>(byteAt(body, headerSize + (frame.isRequest() ? 0 : 1)));
    frame.data = body.sliced(headerSize + saps);
    return frame;
}

const Framing& framing()
{
    static const BusFraming instance;
    return instance;
}

} // namespace devices::links::profibus
