// Reaches a slave's process image in the registers of a gateway, which is the master itself.

#include "devices/links/modbus/pdu.h"
#include "devices/links/profibus/route.h"

#include <QCoreApplication>

namespace devices::links::profibus {
namespace {

class GatewayRoute final : public Route {
    Q_DECLARE_TR_FUNCTIONS(Profibus)

public:
    GatewayRoute(RouteSetup setup, const GatewayMap& map) : m_setup(std::move(setup)), m_map(map)
    {
        // Not every gateway has function 23, so a cycle is a write and then a read.
        m_writing = m_setup.addCycle(exchangeJob(), {});
        m_reading = m_setup.host.addPoll({PollClass::Fast,
                                          m_setup.cyclic,
                                          {0, modbus::sizesOf(readRequest()), [this] { return read(); }},
                                          m_setup.slave.period});
    }

    Job exchangeJob() override
    {
        return {SlaveDriver::anyFrame, modbus::sizesOf(writeRequest(QByteArray(m_setup.slave.outputSize(), 0))),
                [this] { return write(); }};
    }

    void hurry() override { m_setup.host.expedite(m_writing); }
    void reset() override { m_written.reset(); }

private:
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

    Exchange write()
    {
        const QByteArray image = m_setup.driver.outputs();
        m_written.reset();
        Exchange exchange = modbus::exchangeFor(writeRequest(image), [this, image](const modbus::Reply& reply) {
            if (reply) {
                m_written = image;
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
        Exchange exchange = modbus::exchangeFor(readRequest(), [this](const modbus::Reply& reply) {
            if (!reply) {
                failed(reply.error(), "input_register");
            } else if (std::ranges::count(*reply, 0) == std::ssize(*reply)) {
                blank();
            } else if (m_written) {
                m_blankSince.reset();
                m_setup.driver.exchanged(QByteArray(*m_written),
                                         GatewayMap::imageOf(*reply, m_setup.slave.inputSize()));
            }
        });
        exchange.provesPresence = [this](const Message& reply) {
            const QModbusResponse response = modbus::toResponse(reply);
            const QByteArray image = response.data().mid(1);
            return m_written && !response.isException() && image.count('\0') < image.size();
        };
        return exchange;
    }

    /// A gateway shows zeros for a slave that it does not reach, and they must not pass for readings.
    void blank()
    {
        constexpr Duration patience = 1s;
        m_blankSince = m_blankSince.value_or(m_setup.host.now());
        for (const std::size_t signal : m_setup.cyclic) {
            m_setup.host.publishBad(signal, Quality::NoAnswer);
        }
        m_setup.driver.missed();
        if (m_setup.host.now() >= *m_blankSince + patience) {
            m_setup.report({tr("The gateway answers, but has only zeros from %1."),
                            tr("Check that the gateway exchanges data with it, and the input_register.")});
        }
    }

    void failed(const modbus::Failure& failure, const QString& key)
    {
        if (failure.exception) {
            m_setup.report({tr("The gateway refuses the registers of %1. %2").arg("%1", failure.text()),
                            tr("Check the %1 against the gateway's map.").arg(key)});
        } else {
            m_setup.driver.missed();
        }
    }

    RouteSetup m_setup;
    GatewayMap m_map;
    JobId m_writing = 0;
    JobId m_reading = 0;
    std::optional<QByteArray> m_written; ///< What the gateway is known to hold.
    std::optional<MonoTime> m_blankSince;
};

} // namespace

std::unique_ptr<Route> makeGatewayRoute(RouteSetup setup, const GatewayMap& map)
{
    return std::make_unique<GatewayRoute>(std::move(setup), map);
}

} // namespace devices::links::profibus
