#include "devices/coolvac/protocol.h"

#include <QCoreApplication>
#include <QtEndian>

namespace devices::coolvac {
namespace {

struct ChannelText {
    Q_DECLARE_TR_FUNCTIONS(Coolvac)
};

constexpr qsizetype fullSize = 12;
constexpr qsizetype wordOffset = 8;
constexpr unsigned lowBits = 0x7FF;
constexpr std::uint32_t noSuchParameter = 0;
constexpr std::uint32_t pumpUnreachable = 19;

} // namespace

PumpState stateOf(unsigned status)
{
    using enum PumpState;
    constexpr std::array<std::pair<unsigned, PumpState>, 6> byRank{{
        {status_bit::fastRegeneration, FastRegeneration},
        {status_bit::totalRegeneration, TotalRegeneration},
        {status_bit::ready, Ready},
        {status_bit::coolingDown, CoolingDown},
        {status_bit::warmingUp, WarmingUp},
        {status_bit::warm, Warm},
    }};
    const auto* const found =
        std::ranges::find_if(byRank, [status](const auto& each) { return (status & each.first) != 0; });
    return found == byRank.end() ? NotReady : found->second;
}

Quality Failure::quality() const
{
    if (!code || code == pumpUnreachable) {
        return Quality::NoAnswer;
    }
    return code == noSuchParameter ? Quality::NotFitted : Quality::Refused;
}

QString Failure::text() const
{
    if (!code) {
        return ChannelText::tr("The parameter channel did not answer.");
    }
    const std::map<std::uint32_t, QString> reasons{
        {noSuchParameter, ChannelText::tr("there is no such parameter")},
        {1, ChannelText::tr("the parameter can only be read")},
        {2, ChannelText::tr("the value is out of range")},
        {3, ChannelText::tr("the index is too high")},
        {4, ChannelText::tr("the parameter is no array")},
        {5, ChannelText::tr("the parameter is an array")},
        {18, ChannelText::tr("it gives no reason")},
        {pumpUnreachable, ChannelText::tr("its serial line to the pump controller is disturbed")},
        {101, ChannelText::tr("its program has failed")},
        {102, ChannelText::tr("the parameter can only be written")},
        {103, ChannelText::tr("the pump address is not allowed")},
        {104, ChannelText::tr("it does not know this kind of access")},
    };
    const auto reason = reasons.find(*code);
    return ChannelText::tr("The module refuses with code %1: %2.")
        .arg(*code)
        .arg(reason == reasons.end() ? ChannelText::tr("the manual does not list it") : reason->second);
}

std::optional<Answer> Telegram::answer() const
{
    switch (id) {
    case answer_id::word:
    case answer_id::wordElement:
        return value & 0xFFFFU;
    case answer_id::doubleWord:
    case answer_id::doubleWordElement:
        return value;
    case answer_id::error:
        return std::unexpected(Failure{value});
    default:
        return std::nullopt;
    }
}

QByteArray Telegram::toBytes(bool withParameters) const
{
    QByteArray bytes(fullSize, 0);
    qToBigEndian(static_cast<std::uint16_t>(id << 12U | static_cast<unsigned>(number)), bytes.data());
    bytes[2] = static_cast<char>(index);
    qToBigEndian(value, bytes.data() + 4);
    qToBigEndian(static_cast<std::uint16_t>(static_cast<unsigned>(pump) << 11U | bits), bytes.data() + wordOffset);
    bytes[10] = static_cast<char>(t1);
    bytes[11] = static_cast<char>(t2);
    return withParameters ? bytes : bytes.mid(wordOffset, 2);
}

Telegram Telegram::from(const QByteArray& image)
{
    const QByteArray bytes =
        (image.size() == fullSize ? image : QByteArray(wordOffset, 0) + image).leftJustified(fullSize, 0);
    const auto byte = [&bytes](qsizetype at) -> int { return static_cast<std::uint8_t>(bytes[at]); };
    const unsigned pke = qFromBigEndian<std::uint16_t>(bytes.data());
    const unsigned word = qFromBigEndian<std::uint16_t>(bytes.data() + wordOffset);
    return {.id = pke >> 12U,
            .number = static_cast<int>(pke & lowBits),
            .index = byte(2),
            .value = qFromBigEndian<std::uint32_t>(bytes.data() + 4),
            .pump = static_cast<int>(word >> 11U),
            .bits = word & lowBits,
            .t1 = byte(10),
            .t2 = byte(11)};
}

} // namespace devices::coolvac
