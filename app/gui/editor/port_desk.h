#pragma once

#include <QObject>

#include <functional>

namespace app::gui::editor {

/// Lets one scan or connection test at a time have a port, and none a port that the open station uses: on a network or
/// a CAN interface nothing else would keep it from becoming a second master.
class PortDesk : public QObject {
    Q_OBJECT
public:
    /// Says why the port may not be opened now, or nothing.
    using Guard = std::function<QString(const QString& port)>;

    explicit PortDesk(Guard guard) : m_guard(std::move(guard)) {}

    QString refusal(const QString& port) const { return m_guard(port); }
    /// Stops whatever has a port, and then calls `then`. It takes the place of a call that is still waiting.
    void whenFree(QObject* context, const std::function<void()>& then);
    /// `stop` must lead to release(), but not from within that call.
    void hold(const QString& port, std::function<void()> stop);
    void release();
    /// Stops what has a port that the guard refuses by now.
    void recheck();

signals:
    void released();

private:
    Guard m_guard;
    QString m_port;
    std::function<void()> m_stop;
    QMetaObject::Connection m_waiting;
};

} // namespace app::gui::editor
