#pragma once

#include "app/capture/capture.h"
#include "tests/support/devices/link_rig.h"

/// Stations of one link each, and their traffic.
namespace tests::traffic {

constexpr const char* serialSupply = R"(links.psu = { kind = "serial", port = "/dev/rig", baud = 115200 }
    devices.plasma = { model = "truplasma-bipolar-4000", link = "psu", variant = "2x20kW", address = 1 })";
constexpr const char* busSupply = R"(links.dp = { kind = "profibus", port = "/dev/rig", baud = 187500 }
    devices.plasma = { model = "truplasma-bipolar-4000", link = "dp", variant = "2x20kW" })";
constexpr const char* rtuHeater = R"(links.heat = { kind = "modbus-rtu", port = "/dev/rig", baud = 19200 }
    devices.heater = { model = "thyro-p", link = "heat", address = 100 })";
constexpr const char* tcpHeater = R"(links.heat = { kind = "modbus-tcp", port = "tcp://127.0.0.1:502" }
    devices.heater = { model = "thyro-p", link = "heat", address = 100 })";
constexpr const char* canModule = R"(links.hvbus = { kind = "can", port = "socketcan:can0" }
    devices.hv = { model = "iseg-ehq", link = "hvbus", address = 2 })";
constexpr const char* netGenerator = R"(links.dnet = { kind = "devicenet", port = "socketcan:can0", master_address = 1 }
    devices.rf = { model = "seren-rf", link = "dnet", address = 63 })";
constexpr const char* busPump = R"(links.dp = { kind = "profibus", port = "/dev/rig", master_address = 2 }
    devices.cryo = { model = "coolvac", link = "dp", address = 7, pumps = [1] })";

devices::StationLayout layoutOf(const char* station);
/// The station against its simulators, keeping what crosses the link.
std::unique_ptr<LinkRig> rigOf(const char* station);
app::capture::Capture captureOf(const devices::StationLayout& layout, const std::vector<devices::WireRecord>& records,
                                app::capture::Ring::Limits limits = {});
std::vector<devices::TracedRecord> recordsIn(const app::capture::Ring& ring);
/// Of the layout's first link.
std::vector<devices::Dissection> decodeAll(const devices::StationLayout& layout,
                                           const std::vector<devices::TracedRecord>& records);
/// By key, those that have a number.
std::map<QString, double> valuesIn(const devices::StationLayout& layout, const devices::Dissection& meaning);
QString fieldIn(const devices::Dissection& meaning, const QString& name);

} // namespace tests::traffic
