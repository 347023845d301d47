#pragma once

#include "devices/core/model.h"

#include <QByteArray>

namespace devices::links::profibus {

/// What a master must know of a DP slave, as its GSD file gives it.
struct Slave {
    std::uint16_t ident = 0;          ///< Unless the station file has `ident_number`.
    QByteArray configuration;         ///< The identifiers of its modules, in the general or the special format.
    std::optional<Duration> watchdog; ///< Under control, the slave clears its outputs after so long without a frame.
    Duration period = 100ms;          ///< Of the cycle, unless the station file has `poll`.

    /// The sizes of the process image in bytes, as the configuration implies them. Outputs go to the slave.
    int outputSize() const;
    int inputSize() const;
    std::uint16_t identFor(const DeviceConfig& device) const;
};

/// Where a slave's images lie in a gateway: two bytes to a register, the first one high.
struct GatewayMap {
    int firstInput = 0; ///< An input register, read with function 4.
    int inputs = 0;
    int firstOutput = 0; ///< A holding register, written with function 16.
    int outputs = 0;

    /// None unless the device is behind a gateway.
    static std::optional<GatewayMap> of(const DeviceConfig& device, const Slave& slave);
    static std::vector<std::uint16_t> registersOf(const QByteArray& image);
    static QByteArray imageOf(const std::vector<std::uint16_t>& registers, int size);
};

/// The station file's `user_parameters`.
QByteArray userParametersOf(const DeviceConfig& device);

/// Whether a slave on this link is reached by PROFIBUS. The functions below are for such links alone.
bool carriesProfibus(const LinkConfig& link);
/// To a `profibus` link, and to a gateway on a `modbus-tcp` link.
std::vector<Attachment> slaveAttachments(int factoryAddress, const std::vector<Option>& options);
/// For DeviceModel::check().
std::optional<ConfigProblem> checkSlave(const DeviceConfig& device, const LinkConfig& link, const Slave& slave);
/// For DeviceModel::checkAmongOthers(): no other slave's image may begin within this one's.
std::optional<ConfigProblem> checkSlaveAmongOthers(const StationLayout& layout, const DeviceConfig& device,
                                                   const Slave& slave);
/// For DeviceModel::addresses(). Slaves behind one gateway share its unit address.
std::vector<int> slaveAddresses(const DeviceConfig& device, const LinkConfig& link);

} // namespace devices::links::profibus
