#include "devices/truplasma/raw_access.h"

#include "devices/links/profibus/slave.h"
#include "devices/truplasma/exchanges.h"
#include "devices/truplasma/profibus/rows.h"
#include "devices/truplasma/wire.h"

#include <QCoreApplication>

namespace devices::truplasma {
namespace {

/// The spaces are in the order of ChannelType.
Channel rawChannel(const AccessRaw& action)
{
    return {static_cast<ChannelType>(action.space), static_cast<std::uint16_t>(action.address[1])};
}

profibus::Parameter rawParameter(const AccessRaw& action)
{
    return {static_cast<std::uint8_t>(action.address[1]), static_cast<std::uint8_t>(action.address[2])};
}

class UnitRawAccess final : public RawAccess {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    std::vector<RawSpace> spaces(const Device& device, const LinkConfig& link) const override
    {
        const RawField output{"output", tr("Output"), 1, static_cast<int>(device.description.parts.size())};
        if (links::profibus::carriesProfibus(link)) {
            return {{"parameter",
                     tr("Parameter"),
                     {output, {"group", tr("Group"), 1, 127}, {"channel", tr("Channel"), 2, 254}},
                     RawFormat::Float,
                     4}};
        }
        const std::vector<RawField> fields{output, {"channel", tr("Channel"), 0, 0xFFFF}};
        return {{"byte", tr("Byte channel"), fields, RawFormat::Unsigned, 1},
                {"word", tr("Word channel"), fields, RawFormat::Unsigned, 2},
                {"double_word", tr("Double word channel"), fields, RawFormat::Unsigned, 4},
                {"float", tr("Float channel"), fields, RawFormat::Float, 4}};
    }

    std::optional<QString> usedFor(const Device& device, const LinkConfig& link, const AccessRaw& action) const override
    {
        const Rating& rating = ratingOf(device.config);
        const auto part = static_cast<std::size_t>(action.address[0] - 1);
        if (links::profibus::carriesProfibus(link)) {
            return useOf(profibus::rowsOf(rating), part, rawParameter(action));
        }
        for (const SignalRow& row : signalRows(rating)) {
            const auto* field = std::get_if<ChannelField>(&row.source);
            if (field != nullptr && field->channel == rawChannel(action) && row.info.part.value_or(part) == part) {
                return row.info.key;
            }
        }
        return std::nullopt;
    }

    static QString oddChannelText()
    {
        return tr("An odd channel writes. Give the even one before it, for reading and for writing.");
    }
    static QString errorBitText()
    {
        return tr("The unit set the error bit: the value is out of its range, or it lacks this channel.");
    }

private:
    static std::optional<QString> useOf(const std::vector<profibus::Row>& rows, std::size_t part,
                                        profibus::Parameter parameter)
    {
        for (const profibus::Row& row : rows) {
            const auto* field = std::get_if<profibus::ParameterField>(&row.source);
            if (field != nullptr && field->parameter == parameter && row.info.part.value_or(part) == part) {
                return row.info.key;
            }
        }
        if (std::ranges::count(profibus::setpointParameters, parameter) > 0) {
            return tr("a set point");
        }
        return parameter == profibus::errorNumber ? std::optional(tr("the error list")) : std::nullopt;
    }
};

} // namespace

const RawAccess& rawAccess()
{
    static const UnitRawAccess instance;
    return instance;
}

void accessChannel(DriverHost& host, RequestId request, const AccessRaw& action)
{
    const Channel channel = rawChannel(action);
    const bool isFloat = channel.type == ChannelType::Float;
    const int address = host.device().config.address + action.address[0] - 1;
    const auto ask = [&host, channel, isFloat](const Message& message, bool reads, const RawSteps::Handler& then) {
        const auto done = [=](const Answer& answer) {
            if (!answer) {
                const auto refusal = answer.error().refusal;
                then(std::unexpected(refusal ? std::optional(acknowledgeText(*refusal)) : std::nullopt));
            } else if (!reads) {
                then(QByteArray());
            } else {
                const double value = valueOf(*answer, channel.type);
                then(isFloat ? rawFloat(value)
                             : rawUnsigned(static_cast<std::uint32_t>(value), wire::codingOf(channel.type).size));
            }
        };
        host.enqueue(Priority::Command, jobFor(message, done));
    };
    const auto read = [=](const RawSteps::Handler& then) { ask(readRequest(address, channel), true, then); };
    const auto write = [=](const QByteArray& data, const RawSteps::Handler& then) {
        const double value = isFloat ? static_cast<double>(floatOfRaw(data)) : unsignedOfRaw(data);
        ask(writeRequest(address, channel, value), false, then);
    };
    carryOutRaw(host, request, action, {read, write});
}

void accessParameter(DriverHost& host, profibus::ParameterChannel& channel, RequestId request, const AccessRaw& action)
{
    const profibus::Parameter parameter = rawParameter(action);
    if (parameter.writes()) {
        host.finish(request, Outcome::Refused, UnitRawAccess::oddChannelText());
        return;
    }
    const auto passOn = [](const RawSteps::Handler& then) {
        return [then](const profibus::ParameterChannel::Value& value) {
            if (value) {
                then(rawFloat(*value));
            } else {
                const bool refused = value.error() == Quality::Refused;
                then(std::unexpected(refused ? std::optional(UnitRawAccess::errorBitText()) : std::nullopt));
            }
        };
    };
    const auto read = [=, &channel](const RawSteps::Handler& then) { channel.read(parameter, passOn(then)); };
    const auto write = [=, &channel](const QByteArray& data, const RawSteps::Handler& then) {
        channel.write(parameter, floatOfRaw(data), passOn(then));
    };
    carryOutRaw(host, request, action, {read, write});
}

} // namespace devices::truplasma
