#pragma once

#include "devices/core/batch.h"

#include <QTimer>

#include <future>

class QDBusUnixFileDescriptor;

namespace app {

class Station;

/// Keeps the computer from sleeping, through logind, while a station is recorded or something of it is under control.
/// It never waits for the bus. A computer without logind is only noted in the log.
class SleepInhibitor final : public QObject {
    Q_OBJECT
public:
    /// It becomes a child of the station, and so holds on until the links have closed.
    SleepInhibitor(Station& station, bool recording);
    ~SleepInhibitor() override;

    /// A warning that stands while the computer should stay awake and logind has not agreed.
    const std::optional<devices::Alarm>& alarm() const { return m_alarm; }

private:
    struct Reply {
        std::shared_ptr<QDBusUnixFileDescriptor> lock; ///< Closing it lets the computer sleep.
        QString error;
        bool noLogind = false;
    };

    static Reply askLogind(const QString& why);
    void follow();
    void ask();
    void setRefusal(const QString& reason);

    Station& m_station;
    bool m_recording;
    std::future<Reply> m_reply;
    std::optional<devices::MonoTime> m_askedAt;
    std::shared_ptr<QDBusUnixFileDescriptor> m_lock;
    std::optional<devices::Alarm> m_alarm;
    QTimer m_timer;
};

} // namespace app
