#pragma once

#include "devices/links/serial/byte_port.h"
#include "devices/links/serial/port_lock.h"

#include <QCoreApplication>
#include <QSocketNotifier>

namespace devices::links {

/// A serial port of this computer. It is driven directly, because QSerialPort turns the echo back on as it closes,
/// checks no parity, and gives up on a lock file that it cannot remove.
///
/// A byte with a parity or framing error arrives behind the two bytes FF 00, which spoil its frame.
class LocalPort final : public BytePort {
    Q_DECLARE_TR_FUNCTIONS(SerialLink)

public:
    /// Why a port did not open, and what to do.
    struct Diagnosis {
        QString cause;
        QString hint;
    };

    explicit LocalPort(LineSettings settings);
    ~LocalPort() override;

    void open(Listener& listener) override;
    void close() override;
    void write(const QByteArray& bytes) override;
    void setControlLines(bool dtr, bool rts) override;

    /// `error` is an errno.
    static Diagnosis diagnose(const QString& port, int error);

private:
    /// Returns an errno, or 0.
    int acquire(const QString& device);
    void read();
    void fail();

    LineSettings m_settings;
    PortLock m_lock;
    int m_descriptor = -1;
    bool m_exclusive = false;
    bool m_afterMark = false; ///< The last byte read was an FF that may be the first of two.
    QSocketNotifier m_notifier{QSocketNotifier::Read};
    Listener* m_listener = nullptr;
};

} // namespace devices::links
