#pragma once

#include <QFile>
#include <QSocketNotifier>

namespace app::cli {

/// The lines of standard input as they come, without ever waiting for one. The end of the input only ends the lines.
class LineInput final : public QObject {
    Q_OBJECT
public:
    LineInput();

signals:
    void lineRead(const QString& line);

private:
    void readByte();

    QFile m_input;
    QSocketNotifier m_notifier;
    QByteArray m_line;
};

} // namespace app::cli
