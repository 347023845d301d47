#pragma once

#include "devices/links/serial/byte_port.h"

#include <QCoreApplication>
#include <QSerialPort>

namespace devices::links {

/// A serial port of this computer.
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

    /// Qt reports a busy port and a forbidden one alike; `accessible` says whether the file's permissions allow us in.
    static Diagnosis diagnose(const QString& port, QSerialPort::SerialPortError error, bool accessible,
                              const QString& detail);

private:
    bool configure();

    LineSettings m_settings;
    QSerialPort m_port;
    Listener* m_listener = nullptr;
};

} // namespace devices::links
