#pragma once

#include <QObject>

#include <functional>

class QSocketNotifier;

namespace app {

/// While it exists, a signal that would end the process emits requested() instead, so that outputs are switched off
/// first. A closed pipe, a limit on file size, and using the terminal from the background are errors that neither end
/// nor stop the process. Only a crash still ends it at once. One at a time.
class Termination final : public QObject {
    Q_OBJECT
public:
    explicit Termination(QObject* parent = nullptr);
    ~Termination() override;

    /// Ctrl-Z is ignored with a warning whenever `busy` returns true.
    void refuseSuspensionWhile(std::function<bool()> busy) { m_busy = std::move(busy); }

    /// Whether such a signal has come at any time in this process.
    static bool wasRequested();

signals:
    /// `cause` is the signal's name, such as "SIGTERM". It may come more than once.
    void requested(const QString& cause);

private:
    void takeSignal();

    QSocketNotifier* m_notifier = nullptr;
    std::function<bool()> m_busy;
};

} // namespace app
