#pragma once

#include "devices/core/layout.h"

#include <memory>

namespace devices {

class DeviceDissector;
class Driver;
class DriverHost;
class Fingerprint;
class Framing;
class LinkDissector;
class LinkScanner;
class RawAccess;
class Transport;

namespace simulation {
class Simulator;
}

/// One way to connect a model.
struct Attachment {
    QString linkKind;
    int factoryAddress = 0;
    Range addresses;
    Options factorySettings;     ///< What the link's omitted options become, ahead of the link kind's fallbacks.
    std::vector<Option> options; ///< Keys of the device's table in the station file.
    QString wiring;              ///< The connector, its pins and its termination, for whoever plugs it in.
};

/// A family of devices, as the catalogue lists it. It has no state.
class DeviceModel {
public:
    virtual ~DeviceModel() = default;

    /// The `model` of the station file.
    virtual QString key() const = 0;
    virtual QString label() const = 0;
    /// The usual one first.
    virtual std::vector<Attachment> attachments() const = 0;

    /// Finds what the options' own ranges cannot.
    virtual std::optional<ConfigProblem> check(const DeviceConfig& /*device*/, const LinkConfig& /*link*/) const
    {
        return std::nullopt;
    }
    /// Finds what is wrong with one of the layout's devices beside the others on its link.
    virtual std::optional<ConfigProblem> checkAmongOthers(const StationLayout& /*layout*/,
                                                          const Device& /*device*/) const
    {
        return std::nullopt;
    }
    /// The bus addresses that the device occupies.
    virtual std::vector<int> addresses(const DeviceConfig& device, const LinkConfig& /*link*/) const
    {
        return {device.address};
    }
    /// The frames of the model's own protocol, if it attaches to a plain serial link.
    virtual const Framing* framing() const { return nullptr; }
    /// Puts the model's frames into words for the traffic monitor.
    virtual const DeviceDissector* dissector() const { return nullptr; }
    /// How a scan recognises the model.
    virtual const Fingerprint* fingerprint() const { return nullptr; }
    /// What can be read and written by number.
    virtual const RawAccess* rawAccess() const { return nullptr; }

    virtual DeviceDescription describe(const DeviceConfig& device, const LinkConfig& link) const = 0;
    virtual std::unique_ptr<Driver> makeDriver(DriverHost& host) const = 0;
    virtual std::unique_ptr<simulation::Simulator> makeSimulator(const Device& device,
                                                                 const LinkConfig& link) const = 0;
};

/// A kind of link, as the catalogue lists it. It has no state.
class LinkKind {
public:
    virtual ~LinkKind() = default;

    /// The `kind` of the station file.
    virtual QString key() const = 0;
    /// Keys of the link's table, besides `kind` and `port`.
    virtual std::vector<Option> options() const = 0;
    /// Finds what is wrong with the port's spelling, or with these devices together. Opens nothing.
    virtual std::optional<ConfigProblem> check(const StationLayout& layout, std::size_t link) const = 0;
    /// For a link with at least one device. Opens nothing. The transport is used on the thread that makes it.
    virtual std::unique_ptr<Transport> makeTransport(const StationLayout& layout, std::size_t link) const = 0;
    /// Puts the link's frames into words for the traffic monitor.
    virtual const LinkDissector* dissector() const { return nullptr; }
    /// How a scan searches a port of this kind.
    virtual const LinkScanner* scanner() const { return nullptr; }
};

} // namespace devices
