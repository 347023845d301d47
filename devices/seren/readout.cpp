#include "devices/seren/readout.h"

#include "devices/seren/limits.h"

namespace devices::seren {
namespace {

/// Settings come with every response. Unchanged, they are recorded only this often.
constexpr Duration settingsPeriod = 10s;

struct AlarmBit {
    Field field;
    bool activeWhen;
    Severity severity;
    const char* text;
    const char* hint;
    std::optional<Field> also; ///< The same condition in the second status byte, where it is active when set.
};

const std::array<AlarmBit, 9> alarmBits{{
    {InterlockOk, false, Severity::Alarm, QT_TRANSLATE_NOOP("Seren", "The external interlock is open."),
     QT_TRANSLATE_NOOP("Seren", "Check the interlock chain."), InterlockOpen},
    {TemperatureOk, false, Severity::Alarm, QT_TRANSLATE_NOOP("Seren", "The generator is too hot."),
     QT_TRANSLATE_NOOP("Seren", "Check its cooling."), Overtemperature},
    {ReflectedLimit, true, Severity::Alarm, QT_TRANSLATE_NOOP("Seren", "The reflected power is at its limit."),
     QT_TRANSLATE_NOOP("Seren", "Check the match, the RF cable, and that the plasma has struck.")},
    {PowerLimit, true, Severity::Warning, QT_TRANSLATE_NOOP("Seren", "The output is at its maximum power."),
     QT_TRANSLATE_NOOP("Seren", "Lower the set point, or raise the maximum power.")},
    {DissipationLimit, true, Severity::Warning,
     QT_TRANSLATE_NOOP("Seren", "The amplifier's dissipation limits the output."),
     QT_TRANSLATE_NOOP("Seren", "Improve the match, or lower the set point.")},
    {CurrentLimit, true, Severity::Warning, QT_TRANSLATE_NOOP("Seren", "The amplifier is at its current limit."),
     QT_TRANSLATE_NOOP("Seren", "Improve the match, or lower the set point.")},
    {Unbalanced, true, Severity::Warning,
     QT_TRANSLATE_NOOP("Seren", "The currents of the amplifiers are not balanced."),
     QT_TRANSLATE_NOOP("Seren", "If it stays with a good match, have the generator checked.")},
    {ExcessImpedance, true, Severity::Alarm, QT_TRANSLATE_NOOP("Seren", "The load's impedance is too high."),
     QT_TRANSLATE_NOOP("Seren", "Check the RF cable, and that the plasma has struck.")},
    {ExcessRfVoltage, true, Severity::Alarm, QT_TRANSLATE_NOOP("Seren", "The RF voltage is too high."),
     QT_TRANSLATE_NOOP("Seren", "Check the match, and that the plasma has struck.")},
}};

const auto invalidAlarm = QLatin1StringView("invalid");

bool comesWithIdentity(std::size_t field)
{
    return field >= Model && field <= AssemblySet;
}

} // namespace

std::vector<std::size_t> Readout::polledSignals()
{
    std::vector<std::size_t> indexes;
    for (std::size_t index = 0; index < FieldCount; ++index) {
        if (!comesWithIdentity(index)) {
            indexes.push_back(index);
        }
    }
    return indexes;
}

QString Readout::whyUnavailable(Field field, const Values& values) const
{
    if (!reaches(m_set, field)) {
        return tr("This needs %1; the generator uses set %2.").arg(setsWith(field), QString::number(m_set));
    }
    if ((field == PowerSetpoint || field == VoltageSetpoint) && field != activeSetpoint(values)) {
        return tr("The generator does not regulate on this quantity.");
    }
    return isChangeable(values, field) ? QString() : tr("The generator does not let this be changed now.");
}

void Readout::showReasons(const Values& values)
{
    for (std::size_t index = 0; index < FieldCount; ++index) {
        if (m_host.device().description.signalTable[index].access != Access::ReadOnly) {
            m_host.setUnavailable(index, whyUnavailable(Field{index}, values));
        }
    }
}

void Readout::showConnection(int set, const links::devicenet::Identity* identity)
{
    m_set = set;
    m_shown.clear();
    showReasons({});
    m_host.publish(AssemblySet, set);
    if (identity == nullptr) {
        for (std::size_t index = Model; index < AssemblySet; ++index) {
            m_host.publishBad(index, Quality::NotReadable);
        }
    } else {
        showIdentity(*identity);
    }
}

void Readout::showIdentity(const links::devicenet::Identity& identity)
{
    const Product product = productOf(identity);
    m_host.publishText(Model, product.model);
    m_host.publishText(SerialNumber, product.serialNumber);
    product.ratedPower ? m_host.publish(RatedPower, *product.ratedPower)
                       : m_host.publishBad(RatedPower, Quality::NotReadable);
    m_host.publishText(ProductName, identity.productName);
    m_host.publish(ProductCode, identity.productCode);
    m_host.publishText(Revision, QStringLiteral("%1.%2").arg(identity.majorRevision).arg(identity.minorRevision));
    m_host.publish(VendorId, identity.vendor);
    m_host.publish(DeviceType, identity.deviceType);
    m_host.publish(BusSerialNumber, identity.serialNumber);
}

void Readout::show(Values values)
{
    if (const auto top = fullScale(values)) {
        values[FullScale] = *top;
    }
    if (m_host.now() >= m_nextFullReport) {
        m_nextFullReport = m_host.now() + settingsPeriod;
        m_shown.clear();
    }
    bool settingChanged = false;
    for (const std::size_t index : polledSignals()) {
        const Field field{index};
        const auto value = valueOf(values, field);
        const bool live = field <= DcBias || field == OutputOn || (field >= MatchLoad && field <= MatchMagnitude) ||
                          field == Frequency;
        if (!value) {
            m_host.publishBad(field, Quality::NotReadable);
        } else if (live || value != valueOf(m_shown, field)) {
            m_host.publish(field, *value);
            settingChanged = settingChanged || !live;
        }
    }
    if (settingChanged) {
        showReasons(values);
        showAlarms(values);
    }
    m_shown = std::move(values);
}

void Readout::showAlarms(const Values& values)
{
    m_host.clearAlarm(invalidAlarm);
    for (const AlarmBit& bit : alarmBits) {
        const QString& key = m_host.device().description.signalTable[bit.also.value_or(bit.field)].key;
        if (isSet(values, bit.field) == bit.activeWhen || (bit.also && isSet(values, *bit.also))) {
            m_host.raiseAlarm(key, std::nullopt, bit.severity, tr(bit.text), tr(bit.hint));
        } else {
            m_host.clearAlarm(key);
        }
    }
}

void Readout::showNone(Quality quality)
{
    m_shown.clear();
    for (const std::size_t index : polledSignals()) {
        m_host.publishBad(index, reaches(m_set, Field{index}) ? quality : Quality::NotReadable);
    }
    if (quality == Quality::Invalid) {
        m_host.raiseAlarm(invalidAlarm, std::nullopt, Severity::Warning,
                          tr("The generator marks its values as not valid."), tr("If that lasts, check its display."));
    }
}

void Readout::showDisconnected(Quality quality)
{
    m_shown.clear();
    for (std::size_t index = 0; index < FieldCount; ++index) {
        m_host.publishBad(index, quality);
    }
}

} // namespace devices::seren
