#pragma once

#include <QObject>

class QSocketNotifier;

namespace app {

/// While it exists, Ctrl-C, SIGTERM and the loss of the terminal do not end the process but emit requested(), so that
/// outputs are switched off first; and a closed pipe or a limit on file size is an error, not the end. One at a time.
class Termination final : public QObject {
    Q_OBJECT
public:
    explicit Termination(QObject* parent = nullptr);
    ~Termination() override;

signals:
    /// `cause` is "SIGINT", "SIGTERM" or "SIGHUP". It may come more than once.
    void requested(const QString& cause);

private:
    void takeSignal();

    QSocketNotifier* m_notifier = nullptr;
};

} // namespace app
