#include "devices/links/devicenet/connection.h"

#include "devices/core/health_monitor.h"
#include "devices/links/devicenet/devicenet_link.h"
#include "devices/links/devicenet/fragments.h"

namespace devices::links::devicenet {
namespace {

/// The longest request sets a path; the longest response is a product name of 32 characters.
constexpr MessageSizes explicitSizes{4 + Connection::longestValue, 34};
constexpr Duration longestUnanswered = 3s;
constexpr Duration pauseAfterRefusal = 2s;
/// How long another master must have stopped polling a slave before we ask for it again.
constexpr Duration ownersPause = 10s;
constexpr QLatin1StringView connectionAlarm = link_alarm::connection;

struct IdentityStep {
    Attribute attribute;
    int shortest = 0;
    void (*store)(const QByteArray& data, Identity& identity, PollSizes& sizes);
};

quint16 firstWord(const QByteArray& data)
{
    return static_cast<quint16>(fromLittleEndian(data.first(2)));
}

// clang-format off
constexpr std::array<IdentityStep, 8> identitySteps{{
    {attribute::vendor, 2, [](auto& data, auto& identity, auto&) { identity.vendor = firstWord(data); }},
    {attribute::deviceType, 2, [](auto& data, auto& identity, auto&) { identity.deviceType = firstWord(data); }},
    {attribute::productCode, 2, [](auto& data, auto& identity, auto&) { identity.productCode = firstWord(data); }},
    {attribute::revision, 2, [](auto& data, auto& identity, auto&) {
        identity.majorRevision = static_cast<quint8>(data[0]);
        identity.minorRevision = static_cast<quint8>(data[1]);
    }},
    {attribute::serialNumber, 4, [](auto& data, auto& identity, auto&) {
        identity.serialNumber = fromLittleEndian(data.first(4));
    }},
    {attribute::productName, 1, [](auto& data, auto& identity, auto&) {
        identity.productName = QString::fromLatin1(data.mid(1, static_cast<quint8>(data[0]))).remove(u'\0').trimmed();
    }},
    {attribute::producedSize, 2, [](auto& data, auto&, auto& sizes) { sizes.response = firstWord(data); }},
    {attribute::consumedSize, 2, [](auto& data, auto&, auto& sizes) { sizes.command = firstWord(data); }},
}};
// clang-format on

} // namespace

Connection::Connection(DriverHost& host, Client& client, JobId poll)
    : m_host(host),
      m_client(client),
      m_address(host.device().config.address),
      m_packetRate(MasterSettings::of(host.link()).packetRate),
      m_poll(poll)
{
    m_allocation =
        host.addPoll({.pollClass = PollClass::Once, .job = {0, explicitSizes, [this] { return allocation(false); }}});
    host.setProbe({0, explicitSizes, [this] { return allocation(true); }});
    const auto askState = [this] {
        return get(attribute::pollState, [this](const Response* state) { checkState(state); });
    };
    m_keepalive = host.addPoll({.job = {explicitTraffic, explicitSizes, askState}});
    host.addRule(DeadlineRule{tr("Explicit connection"), explicitTraffic, ratesPerTimeout * explicitPacketRate,
                              m_keepalive, "explicit_connection"});
    host.addRule(
        DeadlineRule{tr("Polled connection"), pollTraffic, ratesPerTimeout * m_packetRate, poll, "polled_connection"});
    enter(Phase::Allocating);
}

void Connection::enter(Phase phase)
{
    m_phase = phase;
    ++m_generation;
    m_polling = false;
    m_silentSince = {};
    m_retryAt.reset();
    if (const auto asking = std::exchange(m_asking, std::nullopt)) {
        m_host.cancel(*asking);
    }
    if (const auto once = std::exchange(m_askingOnce, std::nullopt)) {
        m_host.cancel(once->first);
        m_host.finish(once->second, Outcome::Unknown, tr("The connection ended meanwhile."));
    }
    m_host.setEnabled(m_poll, false);
    m_host.setEnabled(m_keepalive, phase == Phase::Connected);
    m_host.setEnabled(m_allocation, phase == Phase::Allocating);
}

void Connection::noteSilence(ConnectionKind kind, bool answered)
{
    std::optional<MonoTime>& since = m_silentSince.at(kind - 1U);
    since = answered ? std::nullopt : std::optional(since.value_or(m_host.now()));
}

Exchange Connection::exchange(const Packet& request, std::function<void(const Response*)> done)
{
    const auto decode = [address = m_address, request](const Message& message) {
        const Packet reply = Packet::of(message);
        const bool fits = message.address == address && reply.channel == Channel::ExplicitResponse &&
                          reply.transaction == request.transaction;
        return fits ? decodeResponse(static_cast<quint8>(request.body[0]), reply.body) : std::nullopt;
    };
    return {request.toMessage(m_address), [decode](const Message& message) { return decode(message).has_value(); },
            [this, decode, channel = request.channel, generation = m_generation,
             done = std::move(done)](const Message* reply) {
                m_allocationIsOut = false;
                if (generation != m_generation) {
                    return;
                }
                if (channel == Channel::ExplicitRequest) {
                    noteSilence(ExplicitConnection, reply != nullptr);
                }
                const auto response = reply != nullptr ? decode(*reply) : std::nullopt;
                done(response ? &*response : nullptr);
            }};
}

Exchange Connection::get(Attribute attribute, std::function<void(const Response*)> done)
{
    return exchange({Channel::ExplicitRequest, getRequest(attribute)}, std::move(done));
}

Exchange Connection::poll(const QByteArray& command, std::function<void(const QByteArray*)> done)
{
    return {Packet{Channel::PollCommand, command, false, m_sizes.response <= frameSize}.toMessage(m_address),
            [address = m_address, size = m_sizes.response](const Message& message) {
                const Packet reply = Packet::of(message);
                return message.address == address && reply.channel == Channel::PollResponse &&
                       reply.body.size() == size;
            },
            [this, generation = m_generation, done = std::move(done)](const Message* reply) {
                if (generation == m_generation) {
                    noteSilence(PolledConnection, reply != nullptr);
                    const QByteArray data = reply != nullptr ? Packet::of(*reply).body : QByteArray();
                    done(reply != nullptr ? &data : nullptr);
                }
            }};
}

void Connection::askOnce(RequestId request, const QByteArray& body, std::function<void(const Response*)> done)
{
    if (m_phase != Phase::Connected) {
        m_host.finish(request, Outcome::Unknown, tr("There is no connection to the device now."));
        return;
    }
    const auto prepare = [=, this, done = std::move(done)] {
        return exchange({Channel::ExplicitRequest, body}, [=, this](const Response* response) {
            m_askingOnce.reset();
            done(response);
        });
    };
    m_askingOnce = {m_host.enqueue(Priority::Command, {explicitTraffic, explicitSizes, prepare}), request};
}

/// For requests that do no harm twice: it is repeated until it is answered.
void Connection::ask(Channel channel, const QByteArray& request, Handler done)
{
    const auto prepare = [=, this, done = std::move(done)] {
        return exchange({channel, request}, [=, this](const Response* response) {
            response != nullptr ? done(*response) : ask(channel, request, done);
        });
    };
    m_asking = m_host.enqueue(Priority::Command,
                              {channel == Channel::ExplicitRequest ? explicitTraffic : 0, explicitSizes, prepare});
}

/// An allocation is also the probe: a slave answers it in every state, and so tells whether it has restarted. Only
/// probes carry the transaction bit, so their responses are like no other.
Exchange Connection::allocation(bool probe)
{
    if (m_phase == Phase::Leaving || m_phase == Phase::Waiting) {
        return exchange({Channel::Unconnected, releaseRequest(BothConnections), probe}, [](const Response*) {});
    }
    m_allocationIsOut = true;
    const QByteArray request = allocateRequest(BothConnections, MasterSettings::of(m_host.link()).address);
    return exchange({Channel::Unconnected, request, probe}, [this](const Response* response) {
        if (response != nullptr && m_phase != Phase::Releasing) {
            allocated(*response);
        }
    });
}

void Connection::allocated(const Response& response)
{
    const QString& name = m_host.device().config.name;
    const bool ours = !response && response.error().general == Error::AlreadyInState;
    if (response && fromLittleEndian(response->left(1)) != 0) {
        reject(tr("%1 uses another message body format than 8/8.").arg(name),
               tr("Check the address in the station file."));
    } else if (response) {
        if (m_phase != Phase::Allocating) {
            drop(tr("%1 had dropped its connections; it may have restarted.").arg(name));
        }
        enter(Phase::Identifying);
        m_releasedStale = false;
        identify(0);
    } else if (ours && m_phase != Phase::Allocating) {
        stillAllocated();
    } else if (ours && !std::exchange(m_releasedStale, true)) {
        reconnect(); // What an earlier run or a loss has left may have timed out.
    } else if (response.error().ownedByAnother()) {
        fail(tr("Another master owns %1, so it is left alone.").arg(name),
             tr("Stop that master, or follow its polls with listen_only = true in the station file."), ownersPause);
    } else {
        fail(tr("%1 refuses a connection: %2.").arg(name, response.error().text()),
             tr("Check the address in the station file, and restart the device."), pauseAfterRefusal);
    }
}

void Connection::stillAllocated()
{
    const MonoTime limit = m_host.now() - std::min(longestUnanswered, ratesPerTimeout * m_packetRate);
    if (std::ranges::any_of(m_silentSince, [limit](const auto& since) { return since && *since <= limit; })) {
        drop(tr("%1 has stopped answering on its connection.").arg(m_host.device().config.name));
        reconnect();
    } else if (m_polling) {
        m_host.expedite(m_keepalive);
    }
}

void Connection::identify(std::size_t step)
{
    if (step == identitySteps.size()) {
        enter(Phase::Connected);
        m_host.clearAlarm(connectionAlarm);
        m_client.connected(m_identity, m_sizes);
        if (const auto done = std::exchange(m_pathChosen, nullptr)) {
            done(m_pathError);
        }
    } else if (m_path && identitySteps[step].attribute == attribute::producedSize) {
        ask(Channel::ExplicitRequest, setRequest(attribute::consumedPath, pathTo(*m_path)),
            [this, step](const Response& response) {
                m_path.reset();
                m_pathError = response ? std::nullopt : std::optional(response.error());
                identify(step);
            });
    } else {
        ask(Channel::ExplicitRequest, getRequest(identitySteps[step].attribute),
            [this, step](const Response& response) {
                if (response && response->size() >= identitySteps[step].shortest) {
                    identitySteps[step].store(*response, m_identity, m_sizes);
                    identify(step + 1);
                    return;
                }
                const QString cause = tr("%1 does not tell what it is: %2.")
                                          .arg(m_host.device().config.name,
                                               response ? tr("its response is too short") : response.error().text());
                release(
                    [this, cause] { fail(cause, tr("Check the address in the station file."), pauseAfterRefusal); });
            });
    }
}

void Connection::startPolling(std::function<void()> started)
{
    const QByteArray rate = littleEndian(static_cast<quint32>(m_packetRate / 1ms), 2);
    ask(Channel::ExplicitRequest, setRequest(attribute::packetRate, rate),
        [this, started = std::move(started)](const Response& response) {
            if (response) {
                m_polling = true;
                m_host.setEnabled(m_poll, true);
                started();
                return;
            }
            const QString cause =
                tr("%1 refuses to be polled: %2.").arg(m_host.device().config.name, response.error().text());
            drop(cause);
            release(
                [this, cause] { fail(cause, tr("Try another packet_rate in the station file."), pauseAfterRefusal); });
        });
}

void Connection::checkState(const Response* state)
{
    if (state == nullptr || !m_polling) {
        return;
    }
    if (*state ? fromLittleEndian((*state)->left(1)) != Established : state->error().general == Error::NoSuchObject) {
        drop(tr("The polled connection of %1 has timed out.").arg(m_host.device().config.name));
        reconnect();
    }
}

/// A slave that has only one of the two left refuses to release both.
void Connection::release(std::function<void()> done)
{
    enter(Phase::Releasing);
    ask(Channel::Unconnected, releaseRequest(BothConnections), [this, done = std::move(done)](const Response& both) {
        if (both || both.error().ownedByAnother()) {
            done();
            return;
        }
        ask(Channel::Unconnected, releaseRequest(PolledConnection), [this, done](const Response&) {
            ask(Channel::Unconnected, releaseRequest(ExplicitConnection), [done](const Response&) { done(); });
        });
    });
}

void Connection::reconnect(std::function<void()> released)
{
    release([this, released = std::move(released)] {
        enter(Phase::Allocating);
        if (released) {
            released();
        }
    });
}

void Connection::choosePath(Attribute assembly, std::function<void(std::optional<Error>)> done)
{
    m_path = assembly;
    m_pathChosen = std::move(done);
    reconnect();
}

void Connection::reject(const QString& cause, const QString& hint)
{
    release([=, this] { fail(cause, hint, {}); });
}

void Connection::drop(const QString& cause)
{
    m_path.reset();
    m_pathChosen = nullptr;
    m_host.raiseAlarm(connectionAlarm, std::nullopt, Severity::Alarm, cause, tr("Check its power and the bus cable."));
    m_client.disconnected(cause, Quality::NoAnswer);
}

/// Without a pause, it is for good.
void Connection::fail(const QString& cause, const QString& hint, Duration pause)
{
    enter(Phase::Waiting);
    m_path.reset();
    m_pathChosen = nullptr;
    m_releasedStale = false;
    m_host.raiseAlarm(connectionAlarm, std::nullopt, Severity::Alarm, cause, hint);
    m_client.disconnected(cause, Quality::Refused);
    if (pause > 0s) {
        m_retryAt = m_host.now() + pause;
        retryLater();
    }
}

void Connection::retryLater()
{
    m_host.after(*m_retryAt - m_host.now(), [this, generation = m_generation] {
        if (generation == m_generation) {
            m_host.now() < *m_retryAt ? retryLater() : enter(Phase::Allocating);
        }
    });
}

bool Connection::overhear(const Message& message)
{
    if (message.address != m_address || !m_retryAt) {
        return false;
    }
    m_retryAt = m_host.now() + ownersPause;
    return true;
}

void Connection::lost()
{
    m_path.reset();
    m_pathChosen = nullptr;
    m_allocationIsOut = false;
    m_releasedStale = false;
    m_host.clearAlarm(connectionAlarm);
    if (m_phase != Phase::Leaving) {
        enter(Phase::Allocating);
    }
}

bool Connection::leave(RequestId request)
{
    const bool allocated = m_allocationIsOut || (m_phase != Phase::Allocating && m_phase != Phase::Waiting);
    enter(Phase::Leaving);
    const auto prepare = [this, request] {
        return exchange({Channel::Unconnected, releaseRequest(BothConnections)},
                        [this, request](const Response*) { m_host.finish(request, Outcome::Confirmed); });
    };
    if (allocated) {
        m_host.enqueue(Priority::SwitchOff, {0, explicitSizes, prepare});
    }
    return allocated;
}

} // namespace devices::links::devicenet
