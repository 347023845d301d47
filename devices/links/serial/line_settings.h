#pragma once

#include "devices/core/config.h"

namespace devices::links {

enum class Parity { None, Even, Odd };

/// How a serial line is run. There are always eight data bits.
struct LineSettings {
    QString port;
    int baud = 9600;
    Parity parity = Parity::None;
    int stopBits = 1;
    Duration timeout{}; ///< For a reply, on top of the time that request and reply take on the wire.
    bool dtr = true;
    bool rts = true;
    bool listensOnly = false; ///< A local port is then not even opened for writing.
    bool shared = false;      ///< A server that is made for many clients, so that no program claims it for itself.

    /// From a link that has serialOptions().
    static LineSettings of(const LinkConfig& link);

    Duration wireTime(qsizetype characters) const;
};

/// The keys of the station file that every link on a serial line has.
std::vector<Option> serialOptions();

struct TcpAddress {
    QString host;
    quint16 port = 0;
};

bool isTcpPort(const QString& port);
/// Reads "tcp://host:port".
std::optional<TcpAddress> parseTcpAddress(const QString& port);

/// What is wrong with the spelling of a serial link's port.
std::optional<ConfigProblem> checkSerialPort(const QString& port);

} // namespace devices::links
