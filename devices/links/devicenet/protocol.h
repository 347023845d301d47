#pragma once

// DeviceNet's predefined master/slave connection set, in body format 8/8: identifiers, requests and responses.

#include "devices/core/transport.h"

#include <expected>

namespace devices::links::devicenet {

constexpr int highestMacId = 63;
constexpr quint8 macIdMask = 0x3F;
constexpr quint8 transactionBit = 0x40;
constexpr quint8 responseBit = 0x80;
/// A connection times out after so many times its expected packet rate.
constexpr int ratesPerTimeout = 4;
constexpr Duration explicitPacketRate = 2500ms;

/// What a frame is for. All but PollResponse are the message IDs of group 2.
enum class Channel : quint8 {
    ExplicitResponse = 3,
    ExplicitRequest = 4,
    PollCommand = 5,
    Unconnected = 6, ///< Allocate and release.
    DuplicateCheck = 7,
    PollResponse = 15,
};

struct Identifier {
    Channel channel;
    int macId = 0;

    int toCan() const;
    /// None for what lies outside the connection set.
    static std::optional<Identifier> fromCan(int id);
};

/// A whole message, as a Message carries it between the transport and a Connection.
struct Packet {
    Channel channel;
    QByteArray body;            ///< Without the explicit header.
    bool transaction = false;   ///< The header's bit that a response echoes.
    bool shortResponse = false; ///< In a poll: its response is one frame, without a fragment byte.

    Message toMessage(int macId) const;
    static Packet of(const Message& message);
};

enum Service : quint8 {
    GetAttribute = 0x0E,
    SetAttribute = 0x10,
    ErrorResponse = 0x14,
    Allocate = 0x4B,
    Release = 0x4C
};
enum ObjectClass : quint8 { IdentityClass = 1, DeviceNetClass = 3, AssemblyClass = 4, ConnectionClass = 5 };
/// The bits of an allocation choice, and also the instances of the connection class.
enum ConnectionKind : quint8 { ExplicitConnection = 1, PolledConnection = 2, BothConnections = 3 };
enum ConnectionState : quint8 { Configuring = 1, Established = 3, TimedOut = 4 };

struct Attribute {
    quint8 objectClass = 0;
    quint8 instance = 0;
    quint8 number = 0;

    bool operator==(const Attribute&) const = default;
};

namespace attribute {
constexpr Attribute vendor{IdentityClass, 1, 1};
constexpr Attribute deviceType{IdentityClass, 1, 2};
constexpr Attribute productCode{IdentityClass, 1, 3};
constexpr Attribute revision{IdentityClass, 1, 4};
constexpr Attribute serialNumber{IdentityClass, 1, 6};
constexpr Attribute productName{IdentityClass, 1, 7};
constexpr Attribute pollState{ConnectionClass, PolledConnection, 1};
constexpr Attribute producedSize{ConnectionClass, PolledConnection, 7};
constexpr Attribute consumedSize{ConnectionClass, PolledConnection, 8};
constexpr Attribute packetRate{ConnectionClass, PolledConnection, 9};
constexpr Attribute consumedPath{ConnectionClass, PolledConnection, 16};

constexpr Attribute assemblyData(quint8 instance)
{
    return {AssemblyClass, instance, 3};
}
} // namespace attribute

struct Identity {
    quint16 vendor = 0;
    quint16 deviceType = 0;
    quint16 productCode = 0;
    quint8 majorRevision = 0;
    quint8 minorRevision = 0;
    quint32 serialNumber = 0;
    QString productName;
};

/// The bytes of a poll and of its response.
struct PollSizes {
    int command = 0;
    int response = 0;

    bool operator==(const PollSizes&) const = default;
};

/// An error response.
struct Error {
    enum General : quint8 {
        NoResource = 0x02,
        NoSuchService = 0x08,
        BadValue = 0x09,
        AlreadyInState = 0x0B,
        StateConflict = 0x0C,
        NotSettable = 0x0E,
        NotEnoughData = 0x13,
        NoSuchAttribute = 0x14,
        NoSuchObject = 0x16,
    };
    static constexpr quint8 otherMaster = 0x01;

    quint8 general = 0;
    quint8 additional = 0xFF;

    bool ownedByAnother() const { return general == StateConflict && additional == otherMaster; }
    /// In plain words, with the codes: "it has no such attribute (error 14 FF)".
    QString text() const;
};

/// The data of a response.
using Response = std::expected<QByteArray, Error>;

QByteArray allocateRequest(quint8 connections, int master);
QByteArray releaseRequest(quint8 connections);
QByteArray getRequest(Attribute attribute);
QByteArray setRequest(Attribute attribute, const QByteArray& value);
/// The path that names an attribute, as a connection's consumed path does.
QByteArray pathTo(Attribute attribute);
QByteArray duplicateCheck(bool response, quint16 vendor, quint32 serialNumber);

QByteArray encodeResponse(quint8 service, const Response& response);
/// None if it is truncated or answers another service.
std::optional<Response> decodeResponse(quint8 service, const QByteArray& body);

QByteArray littleEndian(quint32 value, int size);
/// Of at most four bytes.
quint32 fromLittleEndian(QByteArrayView bytes);

} // namespace devices::links::devicenet
