#include "devices/truplasma/alarm_watch.h"

namespace devices::truplasma {

AlarmWatch::AlarmWatch(DriverHost& host, std::size_t part, int address, Signals indexes)
    : m_host(host),
      m_book(host, part),
      m_address(address),
      m_indexes(indexes),
      m_poll(host.addPoll(
          {.pollClass = PollClass::Slow,
           .indexes = {indexes.code, indexes.text},
           .job = {.sizes = sizesOf(plainRequest(address, Command::ReadAlarm)), .prepare = [this] { return read(); }},
           .period = 500ms}))
{
    pause();
}

void AlarmWatch::update(const Status& status)
{
    if (m_book.update(status)) {
        m_host.expedite(m_poll);
    }
    if (m_book.quiet() && !m_quietPublished) {
        publish({});
    }
    m_quietPublished = m_book.quiet();
    m_host.setEnabled(m_poll, !m_book.quiet());
}

void AlarmWatch::reset()
{
    m_book.reset();
    m_host.expedite(m_poll);
}

void AlarmWatch::interrupted()
{
    m_quietPublished = false;
}

void AlarmWatch::pause()
{
    m_host.setEnabled(m_poll, false);
}

void AlarmWatch::overheard(const Status& status)
{
    update(status);
    pause();
    m_book.raiseUnnamed(); // The other master may never ask for the code.
    if (!m_book.quiet() && !m_book.hasCodes()) {
        m_host.publishBad(m_indexes.code, Quality::NotReadable);
        m_host.publishBad(m_indexes.text, Quality::NotReadable);
    }
}

/// A read moves the unit on to its next message, so one whose reply was lost is asked for again.
Exchange AlarmWatch::read()
{
    const Command command = m_replyLost ? Command::RereadAlarm : Command::ReadAlarm;
    return exchangeFor(plainRequest(m_address, command), [this](const Answer& answer) {
        m_replyLost = !answer && !answer.error().refusal && !m_replyLost;
        received(answer);
    });
}

void AlarmWatch::received(const Answer& answer)
{
    m_quietPublished = false;
    if (answer) {
        const AlarmReport report = alarmOf(*answer);
        publish(report.code == 0 && m_book.hasCodes() ? m_last : report); // Then it has nothing further to tell.
        m_book.note(report);
    } else {
        m_host.publishBad(m_indexes.code, answer.error().quality());
        m_host.publishBad(m_indexes.text, answer.error().quality());
    }
    m_book.raiseUnnamed();
}

void AlarmWatch::publish(const AlarmReport& report)
{
    m_last = report;
    m_host.publish(m_indexes.code, report.code);
    m_host.publishText(m_indexes.text, report.text);
}

} // namespace devices::truplasma
