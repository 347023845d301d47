// Reaches a slave's process image in the registers of a gateway, which is the master itself. The output registers may
// be a PLC's, so they are read before they are written.

#include "devices/links/modbus/pdu.h"
#include "devices/links/profibus/output_registers.h"
#include "devices/links/profibus/route.h"

#include <QCoreApplication>

namespace devices::links::profibus {
namespace {

/// A write follows a look at the registers within this time.
constexpr Duration lookLife = 2s;
/// A PLC that only reads parameters changes its request within this time.
constexpr Duration firstLookTime = 1s;
/// Registers that someone has used are free once they have been empty for so long.
constexpr Duration vacancyTime = 5s;
/// A watcher repeats an unchanged image no sooner than this.
constexpr Duration repeatPause = 500ms;
constexpr Duration blankPatience = 1s;
constexpr auto inUseAlarm = "outputs_in_use";

bool isOfTheMap(const modbus::Failure& failure)
{
    return failure.exception && *failure.exception <= QModbusPdu::IllegalDataValue;
}

class GatewayRoute final : public Route {
    Q_DECLARE_TR_FUNCTIONS(Profibus)

public:
    GatewayRoute(RouteSetup setup, const GatewayMap& map) : m_setup(std::move(setup)), m_map(map)
    {
        // Not every gateway has function 23, so a cycle is a look at the outputs, their write, and a read of the
        // inputs.
        if (m_setup.device().readOnly) {
            m_role = Role::Listening;
            if (m_setup.slave.watchdog) {
                const Job job{0, modbus::sizesOf(lookRequest()), [this] { return lookForOwner(); }};
                m_ownerPoll = m_setup.host.addPoll({PollClass::Fast, {}, job, m_setup.slave.period});
            }
        } else {
            m_cycle = m_setup.addCycle(
                {SlaveDriver::anyFrame, cycleSizes(), [this] { return step(std::exchange(m_writeDue, false)); }}, {});
        }
        m_reading = m_setup.host.addPoll({PollClass::Fast,
                                          m_setup.cyclic,
                                          {0, modbus::sizesOf(readRequest()), [this] { return read(); }},
                                          m_setup.slave.period});
    }

    Job exchangeJob() override
    {
        return {SlaveDriver::anyFrame, cycleSizes(), [this] { return step(true); }};
    }

    bool passive() const override { return m_role == Role::Listening; }
    bool starting() const override { return m_role == Role::Undecided; }

    void hurry() override
    {
        if (m_cycle) {
            m_setup.host.expedite(*m_cycle);
        }
    }

    void reset() override
    {
        m_role = passive() ? Role::Listening : Role::Undecided;
        m_registers.interrupted();
        m_written.reset();
        m_writeDue = false;
        m_alive = false;
    }

    /// A switch-off comes only for an output that is ours, so what we find may be what we left.
    std::optional<QString> claim(Purpose purpose) override
    {
        if (!passive()) {
            return std::nullopt;
        }
        if (!m_cycle) {
            return tr("%1 is read-only, so nothing is written to the gateway, not even the request for a parameter.")
                .arg(m_setup.device().name);
        }
        if (purpose != Purpose::SwitchOff && !isVacant()) {
            return inUseText();
        }
        m_registers.adopt();
        m_role = Role::Writing;
        m_setup.host.clearAlarm(inUseAlarm);
        m_setup.driver.forget();
        hurry();
        return std::nullopt;
    }

    /// The next program would take our last image for a sign of someone else.
    bool leave(RequestId request) override
    {
        if (passive()) {
            return false;
        }
        m_setup.host.setEnabled(*m_cycle, false);
        m_setup.host.setEnabled(m_reading, false);
        const auto finish = [this, request](const modbus::Reply&) { m_setup.host.finish(request, Outcome::Confirmed); };
        const auto clear = [this, finish](const modbus::Reply& reply) {
            if (reply && m_registers.read(outputsIn(*reply), m_setup.host.now()) == Finding::Ours &&
                !OutputRegisters::isBlank(m_registers.image())) {
                m_setup.host.enqueue(Priority::Command,
                                     modbus::jobFor(writeRequest(blankOutputs()), finish, SlaveDriver::anyFrame));
            } else {
                finish(reply);
            }
        };
        m_setup.host.enqueue(Priority::Command, modbus::jobFor(lookRequest(), clear));
        return true;
    }

private:
    enum class Role { Undecided, Writing, Listening };
    using Finding = OutputRegisters::Finding;

    QByteArray blankOutputs() const { return {m_setup.slave.outputSize(), 0}; }
    QByteArray outputsIn(const modbus::Registers& registers) const
    {
        return GatewayMap::imageOf(registers, m_setup.slave.outputSize());
    }

    Message lookRequest() const
    {
        return modbus::readRequest(m_setup.device().address, m_map.firstOutput, m_map.outputs);
    }

    Message readRequest() const
    {
        return modbus::readRequest(m_setup.device().address, m_map.firstInput, m_map.inputs,
                                   QModbusPdu::ReadInputRegisters);
    }

    Message writeRequest(const QByteArray& image) const
    {
        return modbus::writeMultipleRequest(m_setup.device().address, m_map.firstOutput,
                                            GatewayMap::registersOf(image));
    }

    /// The longest request and the longest reply of a cycle.
    MessageSizes cycleSizes() const
    {
        return {modbus::sizesOf(writeRequest(blankOutputs())).request,
                std::max(modbus::sizesOf(lookRequest()).reply, modbus::sizesOf(readRequest()).reply)};
    }

    Exchange step(bool writeWanted)
    {
        return writeWanted && m_role == Role::Writing && m_setup.host.now() <= m_lookedAt + lookLife ? write() : look();
    }

    Exchange look()
    {
        Exchange exchange = modbus::exchangeFor(lookRequest(), [this](const modbus::Reply& reply) {
            if (reply) {
                m_lookedAt = m_setup.host.now();
                looked(m_registers.read(outputsIn(*reply), m_setup.host.now()));
            } else {
                failed(reply.error(), "output_register");
            }
        });
        exchange.provesPresence = [this](const Message& reply) {
            return m_alive && !modbus::toResponse(reply).isException();
        };
        return exchange;
    }

    /// The modules may not be ours, so any outputs but zeros may keep something on.
    Exchange lookForOwner()
    {
        Exchange exchange = modbus::exchangeFor(lookRequest(), [this](const modbus::Reply& reply) {
            const bool unreadable = !reply && isOfTheMap(reply.error());
            if (unreadable) {
                m_setup.host.setEnabled(m_ownerPoll, false);
            }
            if (unreadable || (reply && !OutputRegisters::isBlank(outputsIn(*reply)))) {
                m_setup.host.raiseAlarm(inUseAlarm, std::nullopt, Severity::Warning, feedingText(), feedingHint());
            } else if (reply) {
                m_setup.host.clearAlarm(inUseAlarm);
            }
        });
        exchange.provesPresence = [this](const Message&) { return m_alive; };
        return exchange;
    }

    void looked(Finding finding)
    {
        if (finding == Finding::Found || finding == Finding::Overwritten) {
            giveWay(finding);
        } else if (m_role == Role::Writing && m_commanding && OutputRegisters::isBlank(m_registers.image())) {
            m_commanding = false; // Writing the same image again would switch on again.
            m_setup.report({tr("The gateway has cleared the outputs of %1."),
                            tr("It has restarted, or its time-out is shorter than the device's poll.")});
        } else {
            m_role = Role::Writing;
            m_writeDue = true;
            hurry();
        }
    }

    void giveWay(Finding finding)
    {
        const Role before = std::exchange(m_role, Role::Listening);
        if (finding == Finding::Overwritten && !OutputRegisters::isBlank(m_registers.image())) {
            for (std::size_t part = 0; part < m_setup.host.device().description.parts.size(); ++part) {
                m_setup.host.takenOver(part, inUseText());
            }
        }
        if (before == Role::Listening) {
            return;
        }
        m_foundAt = m_setup.host.now();
        if (before == Role::Writing) {
            m_setup.report({tr("Someone else has begun to write the output registers of %1."), inUseHint()});
        }
        m_setup.driver.forget();
        const bool feeds = m_setup.slave.watchdog.has_value();
        m_setup.host.raiseAlarm(inUseAlarm, std::nullopt, Severity::Warning,
                                feeds ? inUseText() + u' ' + feedingText() : inUseText(),
                                feeds ? inUseHint() + u' ' + feedingHint() : inUseHint());
    }

    QString feedingText() const
    {
        return tr("This program's reads may keep the gateway from noticing that a PLC has failed, and %1 would then "
                  "stay on.")
            .arg(m_setup.device().name);
    }

    static QString feedingHint()
    {
        return tr("Set the gateway's time-out to count only writes, or only the PLC's connection. If it has no such "
                  "setting, do not leave this program connected unattended.");
    }

    QString inUseText() const
    {
        return tr("Someone else uses the gateway's output registers for %1, so this program only listens.")
            .arg(m_setup.device().name);
    }

    static QString inUseHint()
    {
        return tr("Beside a PLC, set read_only = true. Control can be taken once the registers have held only zeros "
                  "for 5 s. If they are left over from a program that was killed, restart the gateway.");
    }

    /// A request for a parameter that never changes is what a watcher leaves behind if it is killed.
    bool isVacant() const
    {
        const auto changedAt = m_registers.changedAt();
        return changedAt
                   ? OutputRegisters::isBlank(m_registers.image()) && m_setup.host.now() >= *changedAt + vacancyTime
                   : !m_setup.driver.commands(m_registers.image());
    }

    /// Whether the inputs can be passed on. Until then the device is not online, so no request reaches it.
    bool isSettled() const
    {
        if (!passive()) {
            return m_written.has_value();
        }
        return !m_cycle || m_setup.host.now() >= m_foundAt + firstLookTime || !isVacant();
    }

    Exchange write()
    {
        const QByteArray image = m_setup.driver.outputs();
        m_writeDue = false;
        // Each write may hide one that someone else has made since our look, so a watcher makes few.
        if (image == m_written && image == m_registers.image() && !m_commanding &&
            m_setup.host.now() < m_wroteAt + repeatPause) {
            return read();
        }
        m_written.reset();
        m_wroteAt = m_setup.host.now();
        m_commanding = m_commanding || m_setup.driver.commands(image);
        m_registers.sending(image);
        Exchange exchange = modbus::exchangeFor(writeRequest(image), [this, image](const modbus::Reply& reply) {
            if (reply) {
                m_written = image;
                m_commanding = m_setup.driver.commands(image);
                m_registers.acknowledged(m_wroteAt);
                m_setup.host.expedite(m_reading);
            } else {
                failed(reply.error(), "output_register");
            }
        });
        exchange.provesPresence = [](const Message&) { return false; };
        return exchange;
    }

    Exchange read()
    {
        const bool settled = isSettled();
        Exchange exchange = modbus::exchangeFor(readRequest(), [this, settled](const modbus::Reply& reply) {
            m_alive = false;
            if (!reply) {
                failed(reply.error(), "input_register");
            } else if (std::ranges::count(*reply, 0) == std::ssize(*reply)) {
                blank();
            } else if (settled && isSettled()) {
                m_alive = true;
                m_blankSince.reset();
                m_setup.driver.exchanged(passive() ? QByteArray() : QByteArray(*m_written),
                                         GatewayMap::imageOf(*reply, m_setup.slave.inputSize()));
            }
        });
        exchange.provesPresence = [settled](const Message& reply) {
            const QModbusResponse response = modbus::toResponse(reply);
            return settled && !response.isException() && !OutputRegisters::isBlank(response.data().mid(1));
        };
        return exchange;
    }

    /// A gateway shows zeros for a slave that it does not reach, and they must not pass for readings.
    void blank()
    {
        m_blankSince = m_blankSince.value_or(m_setup.host.now());
        for (const std::size_t signal : m_setup.cyclic) {
            m_setup.host.publishBad(signal, Quality::NoAnswer);
        }
        m_setup.driver.missed();
        if (m_setup.host.now() >= *m_blankSince + blankPatience && !m_writeDue) {
            m_setup.report({tr("The gateway answers, but has only zeros from %1."),
                            tr("Check that the gateway exchanges data with it, and the input_register.")});
        }
    }

    void failed(const modbus::Failure& failure, const QString& key)
    {
        if (!failure.exception) {
            m_setup.driver.missed();
            return;
        }
        m_setup.report({tr("The gateway refuses the registers of %1. %2").arg("%1", failure.text()),
                        isOfTheMap(failure)
                            ? tr("Check the %1 against the gateway's map.").arg(key)
                            : tr("Check the gateway's unit address, and that its PROFIBUS side is running.")});
    }

    RouteSetup m_setup;
    GatewayMap m_map;
    OutputRegisters m_registers;
    Role m_role = Role::Undecided;
    std::optional<JobId> m_cycle; ///< None for a read-only device.
    JobId m_reading = 0;
    JobId m_ownerPoll = 0; ///< Of a read-only device that has a watchdog.
    MonoTime m_lookedAt;
    MonoTime m_wroteAt;
    MonoTime m_foundAt;
    std::optional<QByteArray> m_written; ///< What the gateway is known to hold.
    std::optional<MonoTime> m_blankSince;
    bool m_writeDue = false;
    bool m_commanding = false; ///< The gateway may hold an image of ours that commands something.
    bool m_alive = false;      ///< The last read brought inputs.
};

} // namespace

std::unique_ptr<Route> makeGatewayRoute(RouteSetup setup, const GatewayMap& map)
{
    return std::make_unique<GatewayRoute>(std::move(setup), map);
}

} // namespace devices::links::profibus
