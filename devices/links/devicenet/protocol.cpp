#include "devices/links/devicenet/protocol.h"

#include <QCoreApplication>

#include <map>

namespace devices::links::devicenet {
namespace {

constexpr int pollResponses = 0x3C0;
constexpr int group2 = 0x400;
constexpr int group3 = 0x600;
constexpr quint8 channelMask = 0x0F;
constexpr quint8 shortResponseBit = 0x80;
enum PathSegment : quint8 { ClassSegment = 0x20, InstanceSegment = 0x24, AttributeSegment = 0x30 };

QByteArray bytesOf(std::initializer_list<int> values)
{
    QByteArray bytes;
    for (const int value : values) {
        bytes += static_cast<char>(value);
    }
    return bytes;
}

} // namespace

int Identifier::toCan() const
{
    return channel == Channel::PollResponse ? pollResponses + macId : group2 + 8 * macId + static_cast<int>(channel);
}

std::optional<Identifier> Identifier::fromCan(int id)
{
    if (id >= pollResponses && id < group2) {
        return Identifier{Channel::PollResponse, id - pollResponses};
    }
    if (id >= group2 && id < group3 && id % 8 >= static_cast<int>(Channel::ExplicitResponse)) {
        return Identifier{static_cast<Channel>(id % 8), (id - group2) / 8};
    }
    return std::nullopt;
}

Message Packet::toMessage(int macId) const
{
    const int tag =
        static_cast<int>(channel) | (transaction ? transactionBit : 0) | (shortResponse ? shortResponseBit : 0);
    return {macId, static_cast<char>(tag) + body};
}

Packet Packet::of(const Message& message)
{
    const char tag = message.data.front();
    return {static_cast<Channel>(tag & channelMask), message.data.sliced(1), (tag & transactionBit) != 0,
            (tag & shortResponseBit) != 0};
}

QString Error::text() const
{
    static const std::map<int, const char*> causes{
        {NoResource, QT_TRANSLATE_NOOP("DeviceNet", "it lacks the resources for this")},
        {NoSuchService, QT_TRANSLATE_NOOP("DeviceNet", "it does not offer this service")},
        {BadValue, QT_TRANSLATE_NOOP("DeviceNet", "it does not accept this value")},
        {AlreadyInState, QT_TRANSLATE_NOOP("DeviceNet", "it is in that state already")},
        {StateConflict, QT_TRANSLATE_NOOP("DeviceNet", "it cannot do this in its present state")},
        {NotSettable, QT_TRANSLATE_NOOP("DeviceNet", "this attribute cannot be changed")},
        {0x0F, QT_TRANSLATE_NOOP("DeviceNet", "it denies the permission")},
        {0x10, QT_TRANSLATE_NOOP("DeviceNet", "its operating mode forbids this")},
        {0x11, QT_TRANSLATE_NOOP("DeviceNet", "its response would be too long")},
        {NotEnoughData, QT_TRANSLATE_NOOP("DeviceNet", "the request is too short for it")},
        {NoSuchAttribute, QT_TRANSLATE_NOOP("DeviceNet", "it has no such attribute")},
        {0x15, QT_TRANSLATE_NOOP("DeviceNet", "the request is too long for it")},
        {NoSuchObject, QT_TRANSLATE_NOOP("DeviceNet", "it has no such object")},
        {0x18, QT_TRANSLATE_NOOP("DeviceNet", "it has no stored value for this")},
        {0x19, QT_TRANSLATE_NOOP("DeviceNet", "it could not store the value")},
        {0x1F, QT_TRANSLATE_NOOP("DeviceNet", "it reports an error that its vendor defines")},
        {0x20, QT_TRANSLATE_NOOP("DeviceNet", "it does not accept a parameter of the request")},
    };
    const char* cause = QT_TRANSLATE_NOOP("DeviceNet", "it gives a reason that is not known here");
    if (ownedByAnother()) {
        cause = QT_TRANSLATE_NOOP("DeviceNet", "another master owns it");
    } else if (causes.contains(general)) {
        cause = causes.at(general);
    }
    return QCoreApplication::translate("DeviceNet", "%1 (error %2)")
        .arg(QCoreApplication::translate("DeviceNet", cause),
             QString::fromLatin1(bytesOf({general, additional}).toHex(' ').toUpper()));
}

QByteArray allocateRequest(quint8 connections, int master)
{
    return bytesOf({Allocate, DeviceNetClass, 1, connections, master});
}

QByteArray releaseRequest(quint8 connections)
{
    return bytesOf({Release, DeviceNetClass, 1, connections});
}

QByteArray getRequest(Attribute attribute)
{
    return bytesOf({GetAttribute, attribute.objectClass, attribute.instance, attribute.number});
}

QByteArray setRequest(Attribute attribute, const QByteArray& value)
{
    return bytesOf({SetAttribute, attribute.objectClass, attribute.instance, attribute.number}) + value;
}

QByteArray pathTo(Attribute attribute)
{
    return bytesOf(
        {ClassSegment, attribute.objectClass, InstanceSegment, attribute.instance, AttributeSegment, attribute.number});
}

QByteArray duplicateCheck(bool response, quint16 vendor, quint32 serialNumber)
{
    return bytesOf({response ? responseBit : 0}) + littleEndian(vendor, 2) + littleEndian(serialNumber, 4);
}

QByteArray encodeResponse(quint8 service, const Response& response)
{
    return response ? bytesOf({service | responseBit}) + *response
                    : bytesOf({ErrorResponse | responseBit, response.error().general, response.error().additional});
}

std::optional<Response> decodeResponse(quint8 service, const QByteArray& body)
{
    if (body.startsWith(static_cast<char>(service | responseBit))) {
        return body.sliced(1);
    }
    if (body.size() >= 3 && body.startsWith(static_cast<char>(ErrorResponse | responseBit))) {
        return std::unexpected(Error{static_cast<quint8>(body[1]), static_cast<quint8>(body[2])});
    }
    return std::nullopt;
}

QByteArray littleEndian(quint32 value, int size)
{
    QByteArray bytes;
    for (; bytes.size() < size; value >>= 8) {
        bytes += static_cast<char>(value);
    }
    return bytes;
}

quint32 fromLittleEndian(QByteArrayView bytes)
{
    quint32 value = 0;
    for (qsizetype index = bytes.size() - 1; index >= 0; --index) {
        value = value << 8 | static_cast<quint8>(bytes[index]);
    }
    return value;
}

} // namespace devices::links::devicenet
