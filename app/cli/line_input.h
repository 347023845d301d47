#pragma once

#include <QFile>
#include <QSocketNotifier>

namespace app::cli {

/// The lines of standard input as they come, without ever waiting for one. The end of the input only ends the lines.
/// In the background it needs a Termination, without which touching the terminal would stop the program.
class LineInput final : public QObject {
    Q_OBJECT
public:
    LineInput();

    /// Whether standard input is a terminal that this program may read now, which a background job may not.
    static bool isTerminal();
    /// Forgets what a terminal has been given so far, so that it cannot answer a question that nobody has seen.
    void dropTypedAhead();
    bool hasEnded() const { return !m_notifier.isEnabled(); }

signals:
    void lineRead(const QString& line);

private:
    void readByte();

    QFile m_input;
    QSocketNotifier m_notifier;
    QByteArray m_line;
};

} // namespace app::cli
