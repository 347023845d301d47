#pragma once

#include <QByteArray>
#include <QString>

#include <expected>
#include <functional>
#include <memory>
#include <optional>

namespace devices::simulation {

/// The far end of a cable: a real port that a link can open, with simulators behind it.
class Endpoint {
public:
    using Receiver = std::function<void(const QByteArray&)>;

    /// What a pseudo-terminal shows of the settings it was opened with. It cannot tell even parity from none.
    struct HostSettings {
        int baud = 0;
        bool oddParity = false;

        bool operator==(const HostSettings&) const = default;
    };

    virtual ~Endpoint() = default;

    /// Plugs it in, and returns the `port` that reaches it. That stays the same each time.
    virtual std::expected<QString, QString> plug() = 0;
    /// Whoever has it open sees it vanish.
    virtual void unplug() = 0;
    /// Makes it a port that another program has taken. It must be unplugged, and unplug() ends this.
    virtual void occupy() = 0;
    /// The same for a port that the user has no right to open, if canForbid().
    virtual void forbid() {}
    virtual bool canForbid() const { return false; }
    virtual void write(const QByteArray& bytes) = 0;
    /// None where the port has no such settings.
    virtual std::optional<HostSettings> hostSettings() const { return std::nullopt; }
};

/// On the loopback interface, for one client at a time, like a serial device server.
std::unique_ptr<Endpoint> makeTcpEndpoint(Endpoint::Receiver receiver);

/// Behind a symbolic link, as a USB adapter is behind /dev/serial/by-id. Where there are no pseudo-terminals, it
/// is a TCP endpoint. It runs at `baud` until a client sets another speed.
std::unique_ptr<Endpoint> makePseudoTerminal(Endpoint::Receiver receiver, int baud = 115'200);

} // namespace devices::simulation
