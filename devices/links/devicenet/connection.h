#pragma once

#include "devices/core/driver.h"
#include "devices/links/devicenet/protocol.h"

#include <QCoreApplication>

#include <array>

namespace devices::links::devicenet {

/// A master's explicit and polled connections to one "group 2 only" slave, on behalf of its driver. It allocates
/// them, reads the identity, keeps them alive, and starts again after a time-out or a restart. It never polls by
/// itself.
class Connection {
    Q_DECLARE_TR_FUNCTIONS(DeviceNet)

public:
    /// The two lowest classes of traffic. The driver may use the others.
    static constexpr Traffic explicitTraffic = 1;
    static constexpr Traffic pollTraffic = 2;
    /// The most bytes that an attribute can be set to.
    static constexpr int longestValue = 6;

    class Client {
    public:
        virtual ~Client() = default;
        /// Explicit messages work now. Polls do after startPolling().
        virtual void connected(const Identity& identity, PollSizes sizes) = 0;
        /// The connections have ended unasked, or cannot be had. `cause` is a sentence.
        virtual void disconnected(const QString& cause, Quality quality) = 0;
    };

    /// `poll` is the driver's poll of class pollTraffic. It is enabled only while the polled connection runs.
    Connection(DriverHost& host, Client& client, JobId poll);

    /// Whether it is on its way to being connected.
    bool starting() const { return m_phase != Phase::Connected && m_phase != Phase::Waiting; }
    bool polling() const { return m_polling; }

    /// For the driver's jobs. `done` gets null after a time-out, and is not called once the connection has ended.
    Exchange poll(const QByteArray& command, std::function<void(const QByteArray*)> done);
    Exchange get(Attribute attribute, std::function<void(const Response*)> done);

    /// Sends an explicit request once, one at a time. If the connection ends first, so does `request`, in place of
    /// `done`.
    void askOnce(RequestId request, const QByteArray& body, std::function<void(const Response*)> done);

    void startPolling(std::function<void()> started);
    /// Releases both connections, and allocates them anew.
    void reconnect(std::function<void()> released = {});
    /// Reconnects with another consumed path. `done` follows Client::connected(), unless the connection fails.
    void choosePath(Attribute assembly, std::function<void(std::optional<Error>)> done);
    /// Releases a slave that is not the driver's kind, raises an alarm, and asks it no more.
    void reject(const QString& cause, const QString& hint);

    /// As in Driver.
    void lost();
    bool leave(RequestId request);
    bool overhear(const Message& message);

private:
    enum class Phase { Allocating, Identifying, Connected, Releasing, Waiting, Leaving };
    using Handler = std::function<void(const Response&)>;

    Exchange exchange(const Packet& request, std::function<void(const Response*)> done);
    Exchange allocation(bool probe);
    void ask(Channel channel, const QByteArray& request, Handler done);
    void enter(Phase phase);
    void noteSilence(ConnectionKind kind, bool answered);
    void allocated(const Response& response);
    void stillAllocated();
    void identify(std::size_t step);
    void checkState(const Response* state);
    void release(std::function<void()> done);
    void drop(const QString& cause);
    void retryLater();
    void fail(const QString& cause, const QString& hint, Duration pause);

    DriverHost& m_host;
    Client& m_client;
    const int m_address;
    const Duration m_packetRate;
    const JobId m_poll;
    JobId m_allocation = 0;
    JobId m_keepalive = 0;
    std::optional<JobId> m_asking;
    std::optional<std::pair<JobId, RequestId>> m_askingOnce;

    Phase m_phase = Phase::Allocating;
    std::uint64_t m_generation = 0; ///< Counts phases, so that what an earlier one began has no effect.
    bool m_polling = false;
    bool m_allocationIsOut = false;
    bool m_releasedStale = false;
    std::optional<MonoTime> m_retryAt;
    std::array<std::optional<MonoTime>, 2> m_silentSince;
    Identity m_identity;
    PollSizes m_sizes;
    std::optional<Attribute> m_path;
    std::optional<Error> m_pathError;
    std::function<void(std::optional<Error>)> m_pathChosen;
};

} // namespace devices::links::devicenet
