#include "devices/links/profibus/route.h"

#include <QCoreApplication>

namespace devices::links::profibus {
namespace {

struct RouteText {
    Q_DECLARE_TR_FUNCTIONS(Profibus)
};

std::unique_ptr<Route> makeRoute(RouteSetup setup)
{
    if (const auto map = GatewayMap::of(setup.device(), setup.slave)) {
        return makeGatewayRoute(std::move(setup), *map);
    }
    return setup.host.link().listensOnly() ? makeListeningRoute(std::move(setup)) : makeMasterRoute(std::move(setup));
}

} // namespace

void RouteSetup::showExtension(const Diagnosis& diagnosis) const
{
    const QString key = QStringLiteral("diagnosis");
    if (!diagnosis.has(Diagnosis::Extended)) {
        host.clearAlarm(key);
        return;
    }
    host.raiseAlarm(key, std::nullopt, Severity::Warning,
                    RouteText::tr("The bus interface reports a fault of its own (extended diagnosis %1).")
                        .arg(QString::fromLatin1(diagnosis.extension.toHex(' ').toUpper())),
                    RouteText::tr("The device's GSD file explains these bytes."));
}

JobId RouteSetup::addCycle(Job job, std::vector<std::size_t> indexes) const
{
    const JobId poll = host.addPoll({PollClass::Fast, std::move(indexes), std::move(job), slave.period});
    if (slave.watchdog) {
        host.addRule(
            DeadlineRule{RouteText::tr("DP watchdog"), SlaveDriver::anyFrame, *slave.watchdog, poll, "watchdog"});
    }
    return poll;
}

SlaveDriver::SlaveDriver(DriverHost& host, const Slave& slave, std::vector<std::size_t> cyclic)
    : m_host(host), m_slave(slave), m_route(makeRoute({host, *this, slave, std::move(cyclic)}))
{
}

SlaveDriver::~SlaveDriver() = default;

bool SlaveDriver::passive() const
{
    return m_route->passive();
}

bool SlaveDriver::starting() const
{
    return m_route->starting();
}

bool SlaveDriver::admit(RequestId request, Purpose purpose)
{
    const auto obstacle = m_route->claim(purpose);
    if (obstacle) {
        m_host.finish(request, Outcome::Refused, *obstacle);
    }
    return !obstacle;
}

std::optional<Trouble> SlaveDriver::checkImages(const std::optional<QByteArray>& configuration, qsizetype outputs,
                                                qsizetype inputs)
{
    if (configuration.value_or(m_slave.configuration) == m_slave.configuration && inputs == m_slave.inputSize() &&
        (outputs == 0 || outputs == m_slave.outputSize())) {
        return std::nullopt;
    }
    return Trouble{
        RouteText::tr("The other master has set %1 up with other modules: it exchanges %2 bytes of outputs and %3 of "
                      "inputs.")
            .arg("%1", QString::number(outputs), QString::number(inputs)),
        RouteText::tr("The station file implies the configuration %1. Make its options match the PLC's project.")
            .arg(QString::fromLatin1(m_slave.configuration.toHex(' ').toUpper()))};
}

void SlaveDriver::lost()
{
    m_route->reset();
    forget();
}

bool SlaveDriver::leave(RequestId request)
{
    return m_route->leave(request);
}

bool SlaveDriver::overhear(const Message& message)
{
    return m_route->overhear(message);
}

JobId SlaveDriver::exchange(Priority priority, Traffic traffic, std::function<void()> begin, Duration delay)
{
    Job job = m_route->exchangeJob();
    job.traffic |= traffic;
    if (begin) {
        job.prepare = [begin = std::move(begin), prepare = job.prepare] {
            begin();
            return prepare();
        };
    }
    return m_host.enqueue(priority, std::move(job), delay);
}

void SlaveDriver::hurry()
{
    m_route->hurry();
}

} // namespace devices::links::profibus
