#pragma once

#include "devices/links/serial/line_settings.h"

#include <QByteArray>

#include <memory>

namespace devices::links {

/// A stream of bytes to a serial line. It reports to its listener, possibly from within a call, and never after
/// close().
class BytePort {
public:
    class Listener {
    public:
        virtual ~Listener() = default;
        virtual void portOpened() = 0;
        /// It could not be opened, or broke, and is closed now. The texts say why, and what to do.
        virtual void portFailed(const QString& cause, const QString& hint) = 0;
        virtual void bytesReceived(const QByteArray& bytes) = 0;
    };

    virtual ~BytePort() = default;

    virtual void open(Listener& listener) = 0;
    /// Discards what has not been sent yet.
    virtual void close() = 0;
    virtual void write(const QByteArray& bytes) = 0;
    /// Does nothing on a port without such lines.
    virtual void setControlLines(bool dtr, bool rts) = 0;
};

/// A serial port of this computer, or a connection to a device server for "tcp://host:port".
std::unique_ptr<BytePort> makeBytePort(const LineSettings& settings);

} // namespace devices::links
