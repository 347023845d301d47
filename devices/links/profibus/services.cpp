#include "devices/links/profibus/services.h"

#include <QCoreApplication>

namespace devices::links::profibus {
namespace {

struct DiagnosisText {
    Q_DECLARE_TR_FUNCTIONS(Profibus)
};

constexpr qsizetype diagnosisSize = 6;
constexpr qsizetype parametersSize = 7;
constexpr unsigned lockFlag = 0x80;
constexpr unsigned unlockFlag = 0x40;
constexpr unsigned watchdogFlag = 0x08;
constexpr Duration watchdogStep = 10ms;

QByteArray bytesOf(std::initializer_list<std::int64_t> values)
{
    QByteArray bytes;
    for (const std::int64_t value : values) {
        bytes += static_cast<char>(value);
    }
    return bytes;
}

std::uint16_t identIn(const QByteArray& bytes)
{
    return static_cast<std::uint16_t>(byteAt(bytes, 4) << 8U | byteAt(bytes, 5));
}

QString identText(std::uint16_t ident)
{
    return "0x" + QString::number(ident, 16).toUpper().rightJustified(4, u'0');
}

} // namespace

QByteArray Diagnosis::toBytes() const
{
    return bytesOf({flags & 0xFFU, flags >> 8U, 0, master, ident / 256, ident % 256}) + extension;
}

std::optional<Diagnosis> Diagnosis::from(const QByteArray& bytes)
{
    if (bytes.size() < diagnosisSize) {
        return std::nullopt;
    }
    return Diagnosis{byteAt(bytes, 0) | byteAt(bytes, 1) << 8U, static_cast<int>(byteAt(bytes, 3)), identIn(bytes),
                     bytes.sliced(diagnosisSize)};
}

std::optional<Trouble> Diagnosis::mismatch(std::uint16_t expectedIdent, std::optional<int> ownAddress) const
{
    if (ident != expectedIdent) {
        return Trouble{
            DiagnosisText::tr("The slave at the address of %1 has ident number %2, not %3.")
                .arg("%1", identText(ident), identText(expectedIdent)),
            DiagnosisText::tr(
                "Check the address. If it is the right device, give it ident_number = %1 in the station file.")
                .arg(identText(ident))};
    }
    if (ownAddress && master != nobody && master != *ownAddress) {
        return Trouble{
            DiagnosisText::tr("%1 is locked by the master at address %2.").arg("%1", QString::number(master)),
            DiagnosisText::tr("If that master is gone for good, switch the slave's bus interface off and on, or set "
                              "master_address = %1.")
                .arg(master)};
    }
    return std::nullopt;
}

std::optional<Trouble> Diagnosis::trouble() const
{
    if (has(ParameterFault)) {
        return Trouble{DiagnosisText::tr("%1 rejects the master's parameters."),
                       DiagnosisText::tr("Check the model and the ident_number against the device's GSD file.")};
    }
    if (has(ConfigurationFault)) {
        return Trouble{
            DiagnosisText::tr("%1 rejects the configuration: it does not have the modules that were asked for."),
            DiagnosisText::tr("Check the model and its options in the station file.")};
    }
    if (has(NotSupported)) {
        return Trouble{DiagnosisText::tr("%1 does not support a function that the master asked for."),
                       DiagnosisText::tr("Check the model against the device's GSD file.")};
    }
    if (has(WantsParameters)) {
        return Trouble{DiagnosisText::tr("%1 waits for parameters: it has restarted, or its watchdog has run out."),
                       DiagnosisText::tr("If this recurs, check its power supply, the cable and the terminators.")};
    }
    if (has(Static)) {
        return Trouble{DiagnosisText::tr("%1 reports that it has no valid data (static diagnosis)."),
                       DiagnosisText::tr("Check the connection between the bus interface and the device behind it.")};
    }
    if (has(NotReady)) {
        return Trouble{DiagnosisText::tr("%1 is not ready to exchange data."),
                       DiagnosisText::tr("If it does not finish starting, switch it off and on.")};
    }
    return std::nullopt;
}

QByteArray Parameters::toBytes() const
{
    const std::int64_t steps = std::max<std::int64_t>(1, watchdog.value_or(0s) / watchdogStep);
    const std::int64_t second = (steps + 254) / 255;
    const unsigned flags = (lock ? lockFlag : unlockFlag) | (watchdog ? watchdogFlag : 0);
    return bytesOf({flags, (steps + second - 1) / second, second, responseDelay, ident / 256, ident % 256, 0}) + user;
}

std::optional<Parameters> Parameters::from(const QByteArray& bytes)
{
    if (bytes.size() < parametersSize) {
        return std::nullopt;
    }
    Parameters parameters{(byteAt(bytes, 0) & unlockFlag) == 0,
                          {},
                          static_cast<int>(byteAt(bytes, 3)),
                          identIn(bytes),
                          bytes.sliced(parametersSize)};
    if ((byteAt(bytes, 0) & watchdogFlag) != 0) {
        parameters.watchdog = watchdogStep * byteAt(bytes, 1) * byteAt(bytes, 2);
    }
    return parameters;
}

} // namespace devices::links::profibus
