#pragma once

#include "devices/core/framing.h"

/// The frames of PROFIBUS. A Message holds what lies between a frame's delimiters and its checksum, from the
/// destination address on; that of a short acknowledge is empty.
namespace devices::links::profibus {

constexpr int highestAddress = 126;
constexpr int nobody = 255;
/// A token is this byte, the destination and the source.
constexpr char tokenStart = '\xDC';
constexpr qsizetype tokenSize = 3;

/// Service access points.
enum class Sap {
    None = -1,
    ReadOutputs = 57,
    GetConfiguration = 59,
    Diagnosis = 60,
    Parameters = 61,
    CheckConfiguration = 62
};

/// The frame control byte.
namespace control {
constexpr unsigned request = 0x40;
constexpr unsigned countBit = 0x20;
constexpr unsigned countValid = 0x10;
constexpr unsigned functionMask = 0x0F;
// The functions of requests:
constexpr unsigned status = 0x09;
constexpr unsigned sendAndRequestLow = 0x0C;
constexpr unsigned sendAndRequest = 0x0D;
// The functions of responses:
constexpr unsigned ok = 0x00;
constexpr unsigned notActive = 0x03;
constexpr unsigned data = 0x08;
constexpr unsigned dataAndDiagnosis = 0x0A;
} // namespace control

inline unsigned byteAt(QByteArrayView bytes, qsizetype index)
{
    return static_cast<std::uint8_t>(bytes[index]);
}

struct Frame {
    int destination = 0;
    int source = 0;
    unsigned control = 0;
    Sap sap = Sap::None; ///< The slave's. The master's is always 62.
    QByteArray data;

    bool isRequest() const { return (control & control::request) != 0; }
    unsigned function() const { return control & control::functionMask; }
    /// Whether it is the request of a cyclic exchange, or a response with its inputs.
    bool carriesImage() const;
    bool operator==(const Frame&) const = default;

    Message toMessage() const;
    /// None for a short acknowledge, and for a frame that lacks the access points it announces.
    static std::optional<Frame> from(const Message& message);
};

/// Finds frames and short acknowledges. Tokens are not among them.
const Framing& framing();

} // namespace devices::links::profibus
