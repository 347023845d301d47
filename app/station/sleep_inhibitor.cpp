#include "app/station/sleep_inhibitor.h"

#include "app/logging/log.h"
#include "app/station/station.h"

#include <QDBusConnection>
#include <QDBusReply>
#include <QDBusUnixFileDescriptor>
#include <QUuid>

#include <cstdio>
#include <cstdlib>
#include <thread>

namespace app {
namespace {

constexpr std::chrono::milliseconds replyCheckPeriod{100};
constexpr std::chrono::seconds logindPatience{5};
constexpr std::chrono::minutes askAgainAfter{1};

} // namespace

SleepInhibitor::SleepInhibitor(Station& station, bool recording)
    : QObject(&station), m_station(station), m_recording(recording)
{
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &SleepInhibitor::follow);
    connect(&station, &Station::deviceStatusChanged, this, &SleepInhibitor::follow);
    follow();
}

SleepInhibitor::~SleepInhibitor()
{
    if (m_reply.valid() && m_reply.wait_for(std::chrono::milliseconds(500)) != std::future_status::ready) {
        // When the process ends, Qt would wait for its bus thread, which a hung bus holds for good.
        ::on_exit(
            [](int status, void* /*argument*/) {
                std::fflush(nullptr);
                std::_Exit(status);
            },
            nullptr);
    }
}

SleepInhibitor::Reply SleepInhibitor::askLogind(const QString& why)
{
    // The bus library would read the variable only once in the life of the process.
    const QString address = qEnvironmentVariable("DBUS_SYSTEM_BUS_ADDRESS");
    const QString name = QUuid::createUuid().toString();
    const QDBusConnection bus = address.isEmpty() ? QDBusConnection::connectToBus(QDBusConnection::SystemBus, name)
                                                  : QDBusConnection::connectToBus(address, name);
    Reply reply{.error = bus.lastError().message(), .noLogind = true};
    if (bus.isConnected()) {
        QDBusMessage call = QDBusMessage::createMethodCall("org.freedesktop.login1", "/org/freedesktop/login1",
                                                           "org.freedesktop.login1.Manager", "Inhibit");
        call << QStringLiteral("sleep") << QStringLiteral("Chamberlain") << why << QStringLiteral("block");
        const QDBusReply<QDBusUnixFileDescriptor> answer = bus.call(call);
        reply = answer.isValid() ? Reply{.lock = std::make_shared<QDBusUnixFileDescriptor>(answer.value())}
                                 : Reply{.error = answer.error().name() + ": " + answer.error().message(),
                                         .noLogind = answer.error().type() == QDBusError::ServiceUnknown};
    }
    QDBusConnection::disconnectFromBus(name);
    return reply;
}

void SleepInhibitor::follow()
{
    const devices::MonoTime now = m_station.clock().now();
    if (m_reply.valid() && m_reply.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        const Reply reply = m_reply.get();
        m_lock = reply.lock;
        if (reply.noLogind) {
            qCInfo(logging::programLog).noquote() << "There is no logind to keep the computer awake:" << reply.error;
        }
        setRefusal(reply.noLogind ? QString() : reply.error);
    }
    if (!m_recording && m_station.controlledParts().empty()) {
        m_lock.reset();
        m_askedAt.reset();
        setRefusal({});
    } else if (m_reply.valid()) {
        if (!m_askedAt) {
            m_askedAt = now;
        } else if (now - *m_askedAt > logindPatience) {
            setRefusal(tr("logind does not answer."));
        }
    } else if (!m_lock && (!m_askedAt || (m_alarm && now - *m_askedAt >= askAgainAfter))) {
        ask();
    }
    if (m_reply.valid() || m_alarm) {
        m_timer.start(m_alarm ? std::chrono::seconds(1) : replyCheckPeriod);
    }
}

void SleepInhibitor::ask()
{
    m_askedAt = m_station.clock().now();
    const QString why = m_recording ? tr("A station is being recorded.") : tr("Equipment is under control.");
    std::packaged_task task([why] { return askLogind(why); });
    m_reply = task.get_future();
    std::thread(std::move(task)).detach();
}

void SleepInhibitor::setRefusal(const QString& reason)
{
    if (reason.isEmpty() != m_alarm.has_value()) {
        return;
    }
    const devices::UtcTime now = m_station.clock().utc();
    if (m_alarm) {
        m_station.record({{now, devices::EventKind::AlarmCleared, m_alarm->source, m_alarm->text}});
        m_alarm.reset();
        return;
    }
    m_alarm = {QStringLiteral("computer"),
               QStringLiteral("may_sleep"),
               devices::Severity::Warning,
               tr("The computer could not be kept from sleeping, which would end control and recording (%1). Switch "
                  "off its automatic suspend.")
                   .arg(reason.endsWith(u'.') ? reason.chopped(1) : reason),
               {},
               now};
    m_station.record({{now, devices::EventKind::AlarmRaised, m_alarm->source, m_alarm->text}});
}

} // namespace app
