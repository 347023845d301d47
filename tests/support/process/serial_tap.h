#pragma once

#include <QSocketNotifier>
#include <QTcpSocket>

#include <memory>

namespace tests {

/// A serial cable that keeps every byte. One end is a pseudo-terminal behind a symbolic link, the other a simulator on
/// loopback TCP. It knows no protocol, and needs the event loop to run.
class SerialTap {
public:
    SerialTap(QString linkPath, quint16 simulatorPort);
    ~SerialTap();

    /// As when a USB adapter is unplugged: the terminal and its name are gone.
    void pull();
    /// A new terminal appears under the same name, and the record starts afresh.
    void plugIn();

    const QByteArray& sent() const { return m_sent; }
    const QByteArray& answered() const { return m_answered; }

private:
    void passRequest();
    void passReply();

    QString m_linkPath;
    QTcpSocket m_simulator;
    int m_master = -1;
    int m_slave = -1;
    std::unique_ptr<QSocketNotifier> m_notifier;
    QByteArray m_sent;
    QByteArray m_answered;
};

} // namespace tests
