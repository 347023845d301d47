#pragma once

#include "devices/links/profibus/services.h"
#include "devices/links/profibus/slave_driver.h"

namespace devices::links::profibus {

struct RouteSetup {
    DriverHost& host;
    SlaveDriver& driver;
    Slave slave;
    std::vector<std::size_t> cyclic;

    const DeviceConfig& device() const { return host.device().config; }
    void report(const Trouble& trouble) const { host.unusable(trouble.cause.arg(device().name), trouble.hint); }
    /// Shows what a slave that goes on working has to say of itself.
    void showExtension(const Diagnosis& diagnosis) const;
    /// Adds the poll that keeps the cycle going, and the watchdog's deadline.
    JobId addCycle(Job job, std::vector<std::size_t> indexes) const;
};

/// One of the ways to a slave's process image.
class Route {
public:
    virtual ~Route() = default;

    /// A job that sends the outputs of its moment.
    virtual Job exchangeJob() = 0;
    virtual bool passive() const { return false; }
    /// It is not known yet whether the route will be passive.
    virtual bool starting() const { return false; }
    /// A request needs the output image. Returns why it cannot have it, if so.
    virtual std::optional<QString> claim(Purpose /*purpose*/) { return std::nullopt; }
    virtual void hurry() {}
    virtual void reset() = 0;
    virtual bool leave(RequestId /*request*/) { return false; }
    virtual bool overhear(const Message& /*message*/) { return false; }
};

std::unique_ptr<Route> makeMasterRoute(RouteSetup setup);
std::unique_ptr<Route> makeListeningRoute(RouteSetup setup);
std::unique_ptr<Route> makeGatewayRoute(RouteSetup setup, const GatewayMap& map);

} // namespace devices::links::profibus
