#pragma once

// Reading and writing by number, since real units have more than their manuals list.

#include "devices/core/driver.h"

#include <expected>

namespace devices {

/// Numbers travel in AccessRaw and Result with the high byte first, whatever their order on the wire.
enum class RawFormat { Unsigned, Float, Bytes };

/// One of the numbers that name a place.
struct RawField {
    QString key;
    QString label;
    int min = 0;
    int max = 0;
};

/// A kind of place: the float channels, the holding registers.
struct RawSpace {
    QString key;
    QString label;
    std::vector<RawField> fields;
    RawFormat format = RawFormat::Unsigned;
    int size = 0; ///< Of a number; or the most bytes that can be written.
    bool writable = true;
};

/// What a model offers by number. It has no state.
class RawAccess {
public:
    virtual ~RawAccess() = default;

    virtual std::vector<RawSpace> spaces(const Device& device, const LinkConfig& link) const = 0;
    /// What the program itself uses the place for, such as a signal's key. Writing it by number would pass by range
    /// checks and control, so that is refused.
    virtual std::optional<QString> usedFor(const Device& device, const LinkConfig& link,
                                           const AccessRaw& action) const = 0;
};

/// Empty if the model has none, or the link only listens.
std::vector<RawSpace> rawSpaces(const Device& device, const LinkConfig& link);
/// Whether there is such a place, and a value may go there.
std::expected<void, QString> checkRaw(const Device& device, const LinkConfig& link, const AccessRaw& action);
/// For the log: "plasma.float(output=1,channel=920)".
QString rawName(const Device& device, const LinkConfig& link, const AccessRaw& action);

QByteArray rawUnsigned(std::uint32_t number, int size);
QByteArray rawFloat(double number);
/// These take at most four bytes.
std::uint32_t unsignedOfRaw(QByteArrayView data);
float floatOfRaw(QByteArrayView data);
/// "1200", "24.1", or "0A FF".
QString formatRaw(RawFormat format, const QByteArray& data);
/// Reads what formatRaw() writes, and whole numbers also as "0x4B0".
std::expected<QByteArray, QString> parseRaw(const RawSpace& space, const QString& text);

/// A driver's two transactions on one place.
struct RawSteps {
    /// The error is the device's reason for a refusal, or none after a time-out.
    using Reply = std::expected<QByteArray, std::optional<QString>>;
    using Handler = std::function<void(const Reply&)>;

    std::function<void(Handler)> read;
    std::function<void(const QByteArray&, Handler)> write;
};

/// Carries out a checked action in its turn, and finishes its request. A write is sent once, between a read for the
/// log and a read-back.
void carryOutRaw(DriverHost& host, RequestId request, const AccessRaw& action, RawSteps steps);

} // namespace devices
