#include "devices/seren/driver.h"

#include "devices/links/devicenet/connection.h"
#include "devices/seren/output_control.h"
#include "devices/seren/raw_access.h"
#include "devices/seren/readout.h"

namespace devices::seren {
namespace {

using links::devicenet::Connection;
using links::devicenet::attribute::assemblyData;

constexpr Duration shortestPollGap = 50ms;
/// Requests wait no longer for a connection that keeps failing.
constexpr Duration longestStart = 5s;
/// Polls, and the reads that stand in for them.
constexpr Traffic spacedTraffic = 4;
constexpr Traffic pollTraffic = Connection::pollTraffic | spacedTraffic;
constexpr Traffic readTraffic = Connection::explicitTraffic | spacedTraffic;
constexpr MessageSizes largestPoll{assemblies[1].sizes.command, assemblies[1].sizes.response};
const auto blindAlarm = QLatin1StringView("not_watchable");
const auto monitorReminder = QLatin1StringView("link_monitor");

class MasterDriver final : public Driver, private Connection::Client, private OutputControl::Port {
    Q_DECLARE_TR_FUNCTIONS(Seren)

public:
    explicit MasterDriver(DriverHost& host)
        : m_host(host),
          m_readout(host),
          m_control(host, *this),
          m_read(host.addPoll(
              {PollClass::Fast, Readout::polledSignals(), {readTraffic, largestPoll, [this] { return read(); }}})),
          m_connection(host, *this, host.addPoll({PollClass::Fast, Readout::polledSignals(), pollJob()}))
    {
        host.addRule(SpacingRule{tr("Between polls"), spacedTraffic, shortestPollGap, "poll"});
        host.setEnabled(m_read, false);
    }

    void take(RequestId request, const TakeControl& action) override
    {
        if (m_obstacle.isEmpty()) {
            m_control.take(request, action);
        } else {
            m_host.finish(request, Outcome::Refused, m_obstacle);
        }
    }

    void release(RequestId request, std::size_t /*part*/) override { m_control.release(request); }

    void write(RequestId request, const WriteSignal& action) override
    {
        if (action.signal == AssemblySet) {
            m_host.serialise(request, [=, this] { chooseSet(request, static_cast<int>(action.value)); });
        } else {
            m_control.write(request, action);
        }
    }

    void run(RequestId request, std::size_t command) override
    {
        if (command == SwitchOn) {
            m_control.switchOn(request);
        } else if (outOfReach()) {
            m_host.finish(request, Outcome::Refused, m_obstacle);
        } else {
            m_control.switchOff(request);
        }
    }

    Duration releaseTime() const override
    {
        return m_control.commanding() || m_control.owesSwitchOff() ? OutputControl::longestStop : Duration();
    }

    void accessRaw(RequestId request, const AccessRaw& action) override
    {
        accessAttribute(m_host, m_connection, request, action);
    }

    void lost() override
    {
        stopReading();
        m_control.reset(tr("The connection to the generator was lost."));
        m_connection.lost();
        m_choosing.reset();
        m_unreadSince.reset();
        m_obstacle.clear();
    }

    bool starting() const override
    {
        const bool underWay = m_connection.starting() || (m_set > 1 && !m_reading && !m_connection.polling());
        return underWay && (!m_unreadSince || m_host.now() - *m_unreadSince < longestStart);
    }

    bool leave(RequestId request) override
    {
        if (m_control.owesSwitchOff() && !outOfReach()) {
            m_control.switchOff(m_host.openOwnWrite({RfEnabled, 0}, tr("quitting with RF left on")));
        }
        return leaveWhenOff(request);
    }

    bool overhear(const Message& message) override
    {
        if (!m_connection.overhear(message)) {
            return false;
        }
        // A master that only watches, as a second copy of this program may, has not taken RF over.
        const auto packet = links::devicenet::Packet::of(message);
        const auto commands = [&packet](const Assembly& each) {
            return decodeCommand(each.set, packet.body).has_value();
        };
        if (packet.channel == links::devicenet::Channel::PollCommand && std::ranges::any_of(assemblies, commands)) {
            m_host.takenOver(0, tr("Another master commands the generator."));
        }
        return true;
    }

private:
    bool outOfReach() const { return m_set == 0 && !m_obstacle.isEmpty(); }

    bool leaveWhenOff(RequestId request)
    {
        if (!m_control.stopping()) {
            stopReading();
            return m_connection.leave(request);
        }
        m_host.after(shortestPollGap, [this, request] {
            if (!leaveWhenOff(request)) {
                m_host.finish(request, Outcome::Confirmed);
            }
        });
        return true;
    }

    Job pollJob()
    {
        return {pollTraffic, largestPoll, [this] { return m_control.mustLookFirst() ? read() : poll(); }};
    }

    Exchange poll()
    {
        return m_connection.poll(m_control.nextPoll(), [this](const QByteArray* data) { takeIn(data, true); });
    }

    /// Every poll of set 1 is a command, so it is watched by reading the response's assembly. So is every set under
    /// read_only, where that works: even an ignored poll may arm the link loss monitor.
    Exchange read()
    {
        const auto done = [this](const links::devicenet::Response* response) {
            if (response != nullptr && !*response) {
                m_set == 1 ? goBlind(response->error()) : pollInsteadOfReading();
                return;
            }
            takeIn(response != nullptr ? &**response : nullptr, false);
            if (m_connection.polling()) {
                hurry(Priority::Command);
            }
        };
        return m_connection.get(assemblyData(assemblyOf(m_set).responseInstance), done);
    }

    void takeIn(const QByteArray* data, bool polled)
    {
        if (data == nullptr) {
            m_readout.showNone(Quality::NoAnswer);
            m_control.missed();
            return;
        }
        m_unreadSince.reset();
        std::optional<Values> values = decodeResponse(m_set, *data);
        if (values && m_ratedPower) {
            (*values)[RatedPower] = *m_ratedPower;
        }
        m_host.reportOutput(0, values ? m_control.output(*values) : OutputState::Unknown);
        m_control.responded(values ? &*values : nullptr, polled);
        if (!values) {
            m_readout.showNone(Quality::Invalid);
            return;
        }
        if (const auto own = m_control.ownSetpoint(activeSetpoint(*values))) {
            values->emplace(activeSetpoint(*values), *own);
        }
        m_readout.show(*values);
        const bool feedsMonitor =
            polled && !m_control.commanding() && isSet(*values, LinkMonitor) && isSet(*values, OutputOn);
        m_host.setReminder(
            monitorReminder,
            feedsMonitor ? tr("The link loss monitor of %1 is on, so RF may go off when this program stops polling.")
                               .arg(m_host.device().config.name)
                         : QString());
    }

    void setReading(bool reading)
    {
        m_reading = reading;
        m_host.setEnabled(m_read, reading);
    }

    void pollInsteadOfReading()
    {
        startPolling();
        setReading(false);
    }

    void goBlind(const links::devicenet::Error& error)
    {
        const QString cause =
            tr("Assembly set 1 cannot be watched without commanding the generator, which refuses a read: %1.")
                .arg(error.text());
        const QString hint = tr("Change to assembly set 2.");
        m_unreadSince.reset();
        m_obstacle = cause + u' ' + hint;
        m_readout.showNone(Quality::NotReadable);
        m_host.raiseAlarm(blindAlarm, std::nullopt, Severity::Warning, cause, hint);
        setReading(false);
        if (!m_host.leftOn(0)) { // A switch-off without control needs no read.
            m_control.endControl(m_obstacle);
        }
    }

    void chooseSet(RequestId request, int set)
    {
        if (starting()) {
            m_host.after(shortestPollGap, [=, this] { chooseSet(request, set); });
        } else if (set == m_set) {
            m_host.finish(request, Outcome::Confirmed);
        } else if (m_control.commanding()) {
            m_host.finish(request, Outcome::Refused, tr("Release control first: the connection must be made anew."));
        } else if (m_set == 0) {
            m_host.finish(request, Outcome::Refused,
                          m_obstacle.isEmpty() ? tr("The generator is not connected yet.") : m_obstacle);
        } else {
            m_host.noteOldValue(request, AssemblySet, m_set);
            stopReading();
            m_choosing = request;
            m_connection.choosePath(assemblyData(assemblyOf(set).commandInstance), [=, this](const auto& error) {
                m_choosing.reset();
                if (set == m_set) {
                    m_host.finish(request, Outcome::Confirmed);
                } else {
                    m_host.finish(
                        request, Outcome::Refused,
                        error
                            ? tr("The generator refuses: %1. Set 3 needs firmware 11.3W02 or later.").arg(error->text())
                            : tr("The generator has kept its assembly set."));
                }
            });
        }
    }

    void stopReading()
    {
        m_set = 0;
        m_unreadSince = m_unreadSince.value_or(m_host.now());
        setReading(false);
        m_control.connected(0);
        m_host.setReminder(monitorReminder, {});
        cancelExtra();
    }

    void cancelExtra()
    {
        if (const auto extra = std::exchange(m_extra, std::nullopt)) {
            m_host.cancel(extra->first);
        }
    }

    void connected(const links::devicenet::Identity& identity, links::devicenet::PollSizes sizes) override
    {
        if (identity.vendor == vendorId && !productOf(identity).isGenerator) {
            showMatchController(identity);
            return;
        }
        const auto* assembly = std::ranges::find(assemblies, sizes, &Assembly::sizes);
        if (identity.vendor != vendorId || assembly == assemblies.end()) {
            m_connection.reject(tr("The node at this address is no Seren generator: \"%1\" of vendor %2, with polls of "
                                   "%3 and %4 bytes.")
                                    .arg(identity.productName, QString::number(identity.vendor),
                                         QString::number(sizes.command), QString::number(sizes.response)),
                                tr("Correct the address in the station file, and open the station again."));
            return;
        }
        m_set = assembly->set;
        m_ratedPower = productOf(identity).ratedPower;
        m_obstacle.clear();
        m_host.clearAlarm(blindAlarm);
        m_control.connected(m_set);
        m_readout.showConnection(m_set, &identity);
        if (m_set == 1 || m_host.device().config.readOnly) {
            setReading(true);
        } else {
            startPolling();
        }
    }

    /// The manual does not give its assemblies, so it is never polled.
    void showMatchController(const links::devicenet::Identity& identity)
    {
        m_obstacle =
            tr("The node at this address is an MC2 match controller, of which only the identity can be shown.");
        m_unreadSince.reset();
        m_readout.showDisconnected(Quality::NotFitted);
        m_readout.showIdentity(identity);
        m_host.raiseAlarm(blindAlarm, std::nullopt, Severity::Warning, m_obstacle,
                          tr("Give the station file the generator's address."));
    }

    void disconnected(const QString& cause, Quality quality) override
    {
        m_obstacle = quality == Quality::Refused ? cause : QString();
        m_readout.showDisconnected(quality);
        m_host.reportOutput(0, OutputState::Unknown);
        stopReading();
        if (quality == Quality::Refused) { // It has come to rest, so the next attempt counts afresh.
            m_unreadSince.reset();
        }
        m_control.disconnected(cause, quality != Quality::Refused);
        if (const auto request = std::exchange(m_choosing, std::nullopt)) {
            m_host.finish(*request, Outcome::Unknown, cause);
        }
    }

    void hurry(Priority priority) override
    {
        if (m_set == 0 || (m_extra && m_extra->second <= priority)) {
            return;
        }
        cancelExtra();
        if (!m_connection.polling()) {
            m_host.expedite(m_read);
            return;
        }
        Job job = pollJob();
        job.prepare = [this, prepare = job.prepare] {
            m_extra.reset();
            return prepare();
        };
        m_extra = {m_host.enqueue(priority, job), priority};
    }

    void startPolling() override
    {
        m_connection.startPolling([this] { setReading(false); });
    }

    void reconnect(std::function<void()> released) override
    {
        m_connection.reconnect(std::move(released));
        stopReading();
    }

    DriverHost& m_host;
    Readout m_readout;
    OutputControl m_control;
    JobId m_read;
    Connection m_connection;
    int m_set = 0;          ///< None while there is no connection.
    bool m_reading = false; ///< Explicit reads stand in for the polls.
    std::optional<double> m_ratedPower;
    std::optional<MonoTime> m_unreadSince;
    QString m_obstacle; ///< Why control cannot be taken.
    std::optional<std::pair<JobId, Priority>> m_extra;
    std::optional<RequestId> m_choosing;
};

} // namespace

std::unique_ptr<Driver> makeMasterDriver(DriverHost& host)
{
    return std::make_unique<MasterDriver>(host);
}

} // namespace devices::seren
