#pragma once

#include "devices/core/driver.h"
#include "devices/links/profibus/slave.h"

namespace devices::links::profibus {

class Route;

/// The base of a DP slave's driver, which sees only the process image. It is the same whether the link is the master,
/// listens to another one, or leads to a gateway.
///
/// The device is online while images are exchanged. A slave that restarts, or whose watchdog runs out, is lost like a
/// silent one, and is then set up again. No request but a read reaches a driver that only listens.
class SlaveDriver : public Driver {
public:
    /// The class of every frame that feeds the watchdog. The other bits are the driver's.
    static constexpr Traffic anyFrame = Traffic{1} << 31U;

    ~SlaveDriver() override;

    /// The whole output image, as a frame goes out. Never called where the link only listens.
    virtual QByteArray outputs() = 0;
    /// `output` has reached the slave, or the gateway, and `input` came back; both have their full sizes. A slave
    /// takes its inputs before it sees the outputs, so these still answer earlier ones. Where the link only listens,
    /// `output` is the other master's, and of equal outputs in quick succession only some are passed on.
    virtual void exchanged(const QByteArray& output, const QByteArray& input) = 0;
    /// An exchange brought no inputs. Its outputs may or may not have arrived.
    virtual void missed() {}

    void lost() final;
    bool leave(RequestId request) final;
    bool overhear(const Message& message) final;
    /// Readers wait for the next sample. An override should see to it that one comes.
    bool fetch(std::size_t /*signal*/) override { return true; }

protected:
    /// `cyclic` names the signals that every input image yields: they turn bad when a cycle is missed, and boosting
    /// one of them speeds the cycle up.
    SlaveDriver(DriverHost& host, const Slave& slave, std::vector<std::size_t> cyclic = {});

    /// The device was lost or has restarted: forget control and all that was under way, as for Driver::lost().
    virtual void forget() = 0;

    DriverHost& host() const { return m_host; }
    bool listensOnly() const { return m_host.link().listensOnly(); }

    /// Queues an exchange besides the cycle. `begin` is called just before its outputs(): a change that is made there
    /// goes out under the rules for `traffic`. DriverHost::cancel() takes the job back. Not where the link only
    /// listens.
    JobId exchange(Priority priority, Traffic traffic = 0, std::function<void()> begin = {}, Duration delay = {});
    /// Makes the next cycle due now.
    void hurry();

private:
    DriverHost& m_host;
    std::unique_ptr<Route> m_route;
};

} // namespace devices::links::profibus
