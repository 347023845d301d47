#pragma once

#include "devices/core/driver.h"
#include "devices/links/profibus/services.h"
#include "devices/links/profibus/slave.h"

namespace devices::links::profibus {

class Route;

/// Why a request needs the output image.
enum class Purpose { Any, SwitchOff };

/// The base of a DP slave's driver, which sees only the process image. It is the same whether the link is the master,
/// listens to another one, or leads to a gateway.
///
/// The device is online while images are exchanged. A slave that restarts, or whose watchdog runs out, is lost like a
/// silent one, and is then set up again.
class SlaveDriver : public Driver {
public:
    /// The class of every frame that feeds the watchdog. The other bits are the driver's.
    static constexpr Traffic anyFrame = Traffic{1} << 31U;

    ~SlaveDriver() override;

    /// Whether nothing is written: the link only listens, or it leads to a gateway, and the device is read-only or
    /// someone else uses its output registers. forget() is called whenever this has changed.
    bool passive() const;

    /// The whole output image, as a frame goes out. Never called while passive.
    virtual QByteArray outputs() = 0;
    /// `output` has reached the slave, or the gateway, and `input` came back. A slave takes its inputs before it sees
    /// the outputs, so these still answer earlier ones. While passive, `output` is the other master's, and is empty
    /// behind a gateway or if that master is stopped; of equal outputs in quick succession only some are passed on.
    virtual void exchanged(const QByteArray& output, const QByteArray& input) = 0;
    /// An exchange brought no inputs. Its outputs may or may not have arrived.
    virtual void missed() {}
    /// The device was lost or has restarted: forget control and all that was under way, as for Driver::lost().
    virtual void forget() = 0;

    /// On a link that only listens: why images of these sizes cannot be read, if so. `configuration` is the slave's, if
    /// it was overheard. A stopped master sends no outputs. By default, all must be as in the driver's own Slave.
    virtual std::optional<Trouble> checkImages(const std::optional<QByteArray>& configuration, qsizetype outputs,
                                               qsizetype inputs);
    /// From the start of a take until its release has ended. Only then is the slave's watchdog armed.
    virtual bool controlling() const { return true; }
    /// Whether an output image, whoever made it, does more than ask for a value.
    virtual bool commands(const QByteArray& output) const { return output.count('\0') < output.size(); }

    void lost() final;
    bool starting() const override;
    bool leave(RequestId request) final;
    bool overhear(const Message& message) final;
    /// Readers wait for the next sample. An override should see to it that one comes.
    bool fetch(std::size_t /*signal*/) override { return true; }

protected:
    /// `cyclic` names the signals that every input image yields: they turn bad when a cycle is missed, and boosting
    /// one of them speeds the cycle up.
    SlaveDriver(DriverHost& host, const Slave& slave, std::vector<std::size_t> cyclic = {});

    DriverHost& host() const { return m_host; }

    /// Every request but a release begins with this. False if it has been refused, because the output image is someone
    /// else's. It may end being passive.
    bool admit(RequestId request, Purpose purpose = Purpose::Any);

    /// Queues an exchange besides the cycle. `begin` is called just before its outputs(): a change that is made there
    /// goes out under the rules for `traffic`. DriverHost::cancel() takes the job back. Not while passive.
    JobId exchange(Priority priority, Traffic traffic = 0, std::function<void()> begin = {}, Duration delay = {});
    /// Makes the next cycle due now.
    void hurry();

private:
    DriverHost& m_host;
    Slave m_slave;
    std::unique_ptr<Route> m_route;
};

} // namespace devices::links::profibus
