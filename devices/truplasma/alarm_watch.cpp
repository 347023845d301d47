#include "devices/truplasma/alarm_watch.h"

#include "devices/truplasma/messages.h"

#include <algorithm>

namespace devices::truplasma {

AlarmWatch::AlarmWatch(DriverHost& host, std::size_t part, int address, Signals indexes)
    : m_host(host),
      m_part(part),
      m_address(address),
      m_indexes(indexes),
      m_poll(host.addPoll(
          {.pollClass = PollClass::Slow,
           .indexes = {indexes.code, indexes.text},
           .job = {.sizes = sizesOf(plainRequest(address, Command::ReadAlarm)), .prepare = [this] { return read(); }},
           .period = 500ms}))
{
}

void AlarmWatch::update(const Status& status)
{
    const Status before = std::exchange(m_status, status);
    for (const auto& [bit, severity] :
         {std::pair(StatusBit::Alarm, Severity::Alarm), std::pair(StatusBit::Warning, Severity::Warning)}) {
        if (status.has(bit) && !before.has(bit)) {
            m_host.expedite(m_poll);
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

    const bool quiet = !isSet(Severity::Alarm) && !isSet(Severity::Warning);
    if (quiet && !m_quietPublished) {
        m_host.publish(m_indexes.code, 0);
        m_host.publishText(m_indexes.text, {});
    }
    m_quietPublished = quiet;
    m_host.setEnabled(m_poll, !quiet);
}

void AlarmWatch::reset()
{
    clear(Severity::Alarm);
    clear(Severity::Warning);
    m_host.expedite(m_poll);
}

void AlarmWatch::interrupted()
{
    m_quietPublished = false;
}

/// A read moves the unit on to its next message, so one whose reply was lost is asked for again.
Exchange AlarmWatch::read()
{
    const Command command = m_replyLost ? Command::RereadAlarm : Command::ReadAlarm;
    return exchangeFor(plainRequest(m_address, command), [this](const Answer& answer) {
        m_replyLost = !answer && !answer.error().refusal && !m_replyLost;
        m_quietPublished = false;
        if (answer) {
            note(alarmOf(*answer));
        } else {
            m_host.publishBad(m_indexes.code, answer.error().quality());
            m_host.publishBad(m_indexes.text, answer.error().quality());
        }
        raiseUnnamed();
    });
}

void AlarmWatch::note(const AlarmReport& report)
{
    if (report.code == 0 && !m_codes.empty()) {
        return; // It has nothing further to tell.
    }
    m_host.publish(m_indexes.code, report.code);
    m_host.publishText(m_indexes.text, report.text);

    const UnitMessage* listed = findUnitMessage(report.code);
    Severity severity = listed != nullptr ? listed->severity : Severity::Alarm;
    if (listed == nullptr && !isSet(Severity::Alarm)) {
        severity = Severity::Warning;
    }
    if (report.code == 0 || !isSet(severity) || !m_codes.emplace(report.code, severity).second) {
        return;
    }
    const QString text = listed != nullptr ? listed->translatedText() : tr("The unit reports \"%1\"").arg(report.text);
    m_host.clearAlarm(unnamedKey(severity));
    m_host.raiseAlarm(
        keyOf(QString::number(report.code)), m_part, severity, tr("%1 (%2)").arg(text, QString::number(report.code)),
        listed != nullptr ? listed->translatedHint() : tr("The manual does not list this code. Ask the maker."));
}

void AlarmWatch::raiseUnnamed()
{
    for (const Severity severity : {Severity::Alarm, Severity::Warning}) {
        if (isSet(severity) &&
            std::ranges::none_of(m_codes, [severity](const auto& code) { return code.second == severity; })) {
            m_host.raiseAlarm(
                unnamedKey(severity), m_part, severity,
                severity == Severity::Alarm ? tr("An alarm is active") : tr("A warning is active"),
                tr("The unit has not told its code; another message may hide it. Read it on the front panel."));
        }
    }
}

void AlarmWatch::clear(Severity severity)
{
    m_host.clearAlarm(unnamedKey(severity));
    std::erase_if(m_codes, [&](const auto& code) {
        if (code.second == severity) {
            m_host.clearAlarm(keyOf(QString::number(code.first)));
        }
        return code.second == severity;
    });
}

QString AlarmWatch::keyOf(const QString& name) const
{
    return m_host.device().description.keyIn(m_part, name);
}

QString AlarmWatch::unnamedKey(Severity severity) const
{
    return keyOf(severity == Severity::Alarm ? "alarm" : "warning");
}

bool AlarmWatch::isSet(Severity severity) const
{
    return m_status.has(severity == Severity::Alarm ? StatusBit::Alarm : StatusBit::Warning);
}

} // namespace devices::truplasma
