#include "devices/truplasma/alarm_book.h"

#include "devices/truplasma/messages.h"

#include <algorithm>

namespace devices::truplasma {
namespace {

/// The manual lists it among the alarms, but a real unit with such firmware has it for ever, and runs.
constexpr int testFirmwareCode = 61714;

} // namespace

bool AlarmBook::update(const Status& status)
{
    const Status before = std::exchange(m_status, status);
    bool risen = false;
    for (const auto& [bit, severity] :
         {std::pair(StatusBit::Alarm, Severity::Alarm), std::pair(StatusBit::Warning, Severity::Warning)}) {
        if (status.has(bit) && !before.has(bit)) {
            risen = true;
        } else if (!status.has(bit) && before.has(bit)) {
            clear(severity);
        }
    }
    if (status.has(StatusBit::Interlock) && !before.has(StatusBit::Interlock)) {
        m_host.raiseAlarm(
            keyOf("interlock"), m_part, Severity::Warning, tr("The interlock is open"),
            tr("The output cannot be switched on. Close the doors and contacts in the loop between pins 12 "
               "and 19 of the analog connector."));
    } else if (!status.has(StatusBit::Interlock) && before.has(StatusBit::Interlock)) {
        m_host.clearAlarm(keyOf("interlock"));
    }
    return risen;
}

void AlarmBook::note(const AlarmReport& report)
{
    const UnitMessage* listed = findUnitMessage(report.code);
    Severity severity = listed != nullptr ? listed->severity : Severity::Alarm;
    if ((listed == nullptr && !isSet(Severity::Alarm)) ||
        (report.code == testFirmwareCode && isSet(Severity::Warning))) {
        severity = Severity::Warning;
    }
    if (report.code == 0 || !isSet(severity) || !m_codes.emplace(report.code, severity).second) {
        return;
    }
    const QString unlisted = report.text.isEmpty() ? tr("The unit reports an unlisted code")
                                                   : tr("The unit reports \"%1\"").arg(report.text);
    const QString ours = listed != nullptr ? listed->translatedText() : unlisted;
    const QString code = QString::number(report.code);
    // The unit's text can name the module and a value.
    const bool saysMore = listed != nullptr && !report.text.isEmpty() && report.text != QString(listed->text);
    m_host.clearAlarm(unnamedKey(severity));
    m_host.raiseAlarm(
        keyOf(code), m_part, severity,
        saysMore ? tr("%1 (%2). The unit reports \"%3\"").arg(ours, code, report.text) : tr("%1 (%2)").arg(ours, code),
        listed != nullptr ? listed->translatedHint() : tr("The manual does not list this code. Ask the maker."));
}

void AlarmBook::raiseUnnamed()
{
    for (const Severity severity : {Severity::Alarm, Severity::Warning}) {
        if (isSet(severity) &&
            std::ranges::none_of(m_codes, [severity](const auto& code) { return code.second == severity; })) {
            m_host.raiseAlarm(unnamedKey(severity), m_part, severity,
                              severity == Severity::Alarm ? tr("An alarm is active") : tr("A warning is active"),
                              tr("Its code is not known: another message may hide it, and on PROFIBUS the whole list "
                                 "is read only under control. Read it on the front panel."));
        }
    }
}

void AlarmBook::reset()
{
    clear(Severity::Alarm);
    clear(Severity::Warning);
}

void AlarmBook::clear(Severity severity)
{
    m_host.clearAlarm(unnamedKey(severity));
    std::erase_if(m_codes, [&](const auto& code) {
        if (code.second == severity) {
            m_host.clearAlarm(keyOf(QString::number(code.first)));
        }
        return code.second == severity;
    });
}

QString AlarmBook::keyOf(const QString& name) const
{
    return m_host.device().description.keyIn(m_part, name);
}

/// By these keys the alarm list knows that the code which follows is no second alarm.
QString AlarmBook::unnamedKey(Severity severity) const
{
    return keyOf(severity == Severity::Alarm ? "unnamed_alarm" : "unnamed_warning");
}

bool AlarmBook::isSet(Severity severity) const
{
    return m_status.has(severity == Severity::Alarm ? StatusBit::Alarm : StatusBit::Warning);
}

} // namespace devices::truplasma
