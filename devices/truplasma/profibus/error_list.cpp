#include "devices/truplasma/profibus/error_list.h"

namespace devices::truplasma::profibus {
namespace {

constexpr Duration rereadAfter = 10s;
/// Each entry takes several cycles, in which nothing else is read.
constexpr double mostEntries = 16;

} // namespace

ErrorList::ErrorList(DriverHost& host, std::size_t part, ParameterChannel& channel, std::size_t signal)
    : m_host(host), m_channel(channel), m_book(host, part), m_signal(signal)
{
}

void ErrorList::update(const Status& status, Reach reach)
{
    const bool otherReach = std::exchange(m_reach, reach) != reach;
    if (m_book.update(status) || otherReach) {
        m_due = {};
    }
    if (m_book.quiet()) {
        m_code = 0;
    } else if (reach == Reach::Overhear) {
        m_book.raiseUnnamed();
    } else if (!m_reading && m_host.now() >= m_due) {
        m_reading = true;
        m_due = m_host.now() + rereadAfter;
        m_channel.read(errorCount, [this](const ParameterChannel::Value& count) {
            readEntry(0, static_cast<int>(std::clamp(count.value_or(0), 0.0, mostEntries)));
        });
    }
    if (m_code && (m_book.quiet() || m_book.hasCodes())) {
        m_host.publish(m_signal, *m_code);
    } else if (!m_reading) {
        m_host.publishBad(m_signal, Quality::NotReadable);
    }
}

/// The manual leaves open whether entries count from 0 or from 1, so both ends are tried.
void ErrorList::readEntry(int number, int count)
{
    if (number > count) {
        done();
        return;
    }
    if (m_reach != Reach::Choose) {
        readCode([this] { done(); });
        return;
    }
    m_channel.write(errorNumber, number, [this, number, count](const ParameterChannel::Value& chosen) {
        if (!chosen) {
            readEntry(number + 1, count);
            return;
        }
        readCode([this, number, count] { readEntry(number + 1, count); });
    });
}

void ErrorList::readCode(std::function<void()> then)
{
    m_channel.read(errorCode, [this, then = std::move(then)](const ParameterChannel::Value& code) {
        note(code.value_or(0));
        then();
    });
}

void ErrorList::note(double code)
{
    if (Range{1, 0xFFFF}.contains(code)) {
        m_code = static_cast<int>(code);
        m_book.note({*m_code});
    }
}

void ErrorList::done()
{
    m_reading = false;
    m_book.raiseUnnamed();
}

void ErrorList::reset()
{
    m_book.reset();
    m_due = {};
}

void ErrorList::forget()
{
    m_reading = false;
    m_due = {};
}

} // namespace devices::truplasma::profibus
