#include "devices/core/raw.h"

#include "devices/core/model.h"
#include "devices/core/values.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <bit>
#include <cmath>
#include <limits>

namespace devices {
namespace {

struct RawText {
    Q_DECLARE_TR_FUNCTIONS(RawAccess)
};

constexpr int rawReadAttempts = 3;
/// A device may need a moment to show what it was given.
constexpr Duration rawSettleTime = 150ms;

/// One request on its way through its transactions.
struct RawTransfer {
    DriverHost& host;
    RequestId request;
    RawFormat format;
    RawSteps steps;

    void read(const RawSteps::Handler& then, int attempt = 1) const
    {
        steps.read([*this, then, attempt](const RawSteps::Reply& reply) {
            if (!reply && !reply.error() && attempt < rawReadAttempts) {
                read(then, attempt + 1);
            } else {
                then(reply);
            }
        });
    }

    void finishRead(const RawSteps::Reply& reply) const
    {
        if (reply) {
            host.finishRaw(request, *reply);
        } else if (reply.error()) {
            host.finish(request, Outcome::Refused, *reply.error());
        } else {
            host.finish(request, Outcome::Unknown, RawText::tr("The device did not answer."));
        }
    }

    void write(const RawSteps::Reply& before, const QByteArray& value) const
    {
        if (before) {
            host.noteOldText(request, formatRaw(format, *before));
        } else if (!before.error()) {
            host.finish(request, Outcome::Refused, RawText::tr("It was not sent, because the device does not answer."));
            return;
        }
        steps.write(value, [*this, value](const RawSteps::Reply& reply) {
            if (!reply && reply.error()) {
                host.finish(request, Outcome::Refused, *reply.error());
            } else {
                host.after(rawSettleTime, [*this, value] { read(std::bind_front(&RawTransfer::judge, *this, value)); });
            }
        });
    }

    /// Nothing is known of the place, so another value does not show that the write had no effect.
    void judge(const QByteArray& value, const RawSteps::Reply& after) const
    {
        if (after == value) {
            host.finishRaw(request, value);
        } else {
            host.finish(request, Outcome::Unknown,
                        after ? RawText::tr("It was sent, but reads back as %1.").arg(formatRaw(format, *after))
                              : RawText::tr("It was sent, but could not be read back."));
        }
    }
};

std::expected<void, QString> checkRawValue(const RawSpace& space, const QByteArray& value)
{
    if (space.format == RawFormat::Bytes ? value.isEmpty() || value.size() > space.size : value.size() != space.size) {
        return std::unexpected(RawText::tr("The value must fit into %1 bytes.").arg(space.size));
    }
    if (space.format == RawFormat::Float && !std::isfinite(floatOfRaw(value))) {
        return std::unexpected(RawText::tr("The value is no finite number."));
    }
    return {};
}

} // namespace

std::vector<RawSpace> rawSpaces(const Device& device, const LinkConfig& link)
{
    const RawAccess* access = device.config.model != nullptr ? device.config.model->rawAccess() : nullptr;
    return access == nullptr || link.listensOnly() ? std::vector<RawSpace>() : access->spaces(device, link);
}

std::expected<void, QString> checkRaw(const Device& device, const LinkConfig& link, const AccessRaw& action)
{
    const std::vector<RawSpace> spaces = rawSpaces(device, link);
    if (action.space >= spaces.size() || action.address.size() != spaces[action.space].fields.size()) {
        return std::unexpected(RawText::tr("%1 has no such place.").arg(device.config.name));
    }
    const RawSpace& space = spaces[action.space];
    for (std::size_t index = 0; index < space.fields.size(); ++index) {
        const RawField& field = space.fields[index];
        if (action.address[index] < field.min || action.address[index] > field.max) {
            return std::unexpected(RawText::tr("%1 must be from %2 to %3.")
                                       .arg(field.label, QString::number(field.min), QString::number(field.max)));
        }
    }
    if (!action.write) {
        return {};
    }
    if (!space.writable) {
        return std::unexpected(RawText::tr("This kind of place can only be read."));
    }
    if (const auto use = device.config.model->rawAccess()->usedFor(device, link, action)) {
        return std::unexpected(
            RawText::tr("Chamberlain uses this place for %1, and writes it only with its own checks.").arg(*use));
    }
    return checkRawValue(space, *action.write);
}

QString rawName(const Device& device, const LinkConfig& link, const AccessRaw& action)
{
    const std::vector<RawSpace> spaces = rawSpaces(device, link);
    if (action.space >= spaces.size()) {
        return device.config.name;
    }
    const RawSpace& space = spaces[action.space];
    QStringList numbers;
    for (std::size_t index = 0; index < std::min(space.fields.size(), action.address.size()); ++index) {
        numbers << space.fields[index].key + u'=' + QString::number(action.address[index]);
    }
    return device.config.name + u'.' + space.key + u'(' + numbers.join(u',') + u')';
}

QByteArray rawUnsigned(std::uint32_t number, int size)
{
    QByteArray data;
    for (int byte = 0; byte < size; ++byte, number >>= 8U) {
        data.prepend(static_cast<char>(number));
    }
    return data;
}

QByteArray rawFloat(double number)
{
    return rawUnsigned(std::bit_cast<std::uint32_t>(static_cast<float>(number)), 4);
}

std::uint32_t unsignedOfRaw(QByteArrayView data)
{
    std::uint32_t number = 0;
    for (const char byte : data) {
        number = number << 8U | static_cast<std::uint8_t>(byte);
    }
    return number;
}

float floatOfRaw(QByteArrayView data)
{
    return std::bit_cast<float>(unsignedOfRaw(data));
}

QString formatRaw(RawFormat format, const QByteArray& data)
{
    switch (format) {
    case RawFormat::Unsigned:
        return QString::number(unsignedOfRaw(data));
    case RawFormat::Float:
        return formatValue({.type = ValueType::Float32}, floatOfRaw(data));
    case RawFormat::Bytes:
        break;
    }
    return QString::fromLatin1(data.toHex(' ').toUpper());
}

std::expected<QByteArray, QString> parseRaw(const RawSpace& space, const QString& text)
{
    const QString typed = text.trimmed();
    QByteArray value;
    if (space.format == RawFormat::Bytes) {
        static const QRegularExpression pairs(QStringLiteral("^([0-9A-Fa-f]{2} *)+$"));
        if (!typed.contains(pairs)) {
            return std::unexpected(RawText::tr("Write bytes as pairs of hexadecimal digits, such as 0A FF."));
        }
        value = QByteArray::fromHex(typed.toLatin1());
    } else if (space.format == RawFormat::Float) {
        const auto number = parseNumber(typed);
        if (!number || std::abs(*number) > std::numeric_limits<float>::max()) {
            return std::unexpected(RawText::tr("The value is no finite number."));
        }
        value = rawFloat(*number);
    } else {
        const bool isHex = typed.startsWith(u"0x", Qt::CaseInsensitive);
        const qulonglong most = (1ULL << (8U * static_cast<unsigned>(space.size))) - 1;
        bool isNumber = false;
        const qulonglong number = typed.toULongLong(&isNumber, isHex ? 16 : 10);
        if (!isNumber || number > most) {
            return std::unexpected(RawText::tr("Write a whole number from 0 to %1.").arg(most));
        }
        value = rawUnsigned(static_cast<std::uint32_t>(number), space.size);
    }
    const auto checked = checkRawValue(space, value);
    return checked ? std::expected<QByteArray, QString>(value) : std::unexpected(checked.error());
}

void carryOutRaw(DriverHost& host, RequestId request, const AccessRaw& action, RawSteps steps)
{
    const RawTransfer transfer{host, request, rawSpaces(host.device(), host.link()).at(action.space).format,
                               std::move(steps)};
    host.serialise(request, [transfer, value = action.write] {
        transfer.read([transfer, value](const RawSteps::Reply& reply) {
            value ? transfer.write(reply, *value) : transfer.finishRead(reply);
        });
    });
}

} // namespace devices
