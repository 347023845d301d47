#include "app/station/catalogue.h"

#include "devices/coolvac/model.h"
#include "devices/iseg/model.h"
#include "devices/links/can/can_link.h"
#include "devices/links/devicenet/devicenet_link.h"
#include "devices/links/modbus/rtu_link.h"
#include "devices/links/modbus/tcp_link.h"
#include "devices/links/profibus/profibus_link.h"
#include "devices/links/serial/serial_link.h"
#include "devices/seren/model.h"
#include "devices/simulation/can/can_server.h"
#include "devices/simulation/modbus/tcp_server.h"
#include "devices/simulation/serial_server.h"
#include "devices/thyrop/model.h"
#include "devices/truplasma/model.h"

#include <algorithm>

namespace app {
namespace {

namespace links = devices::links;
namespace simulation = devices::simulation;

struct LinkEntry {
    const devices::LinkKind* kind;
    std::unique_ptr<simulation::Server> (*serve)(simulation::ServerSetup);
};

const std::vector<LinkEntry>& linkEntries()
{
    static const std::vector<LinkEntry> entries{
        {&links::serialLink(), simulation::makeSerialServer},
        {&links::modbus::rtuLink(), simulation::makeSerialServer},
        {&links::modbus::tcpLink(), simulation::modbus::makeTcpServer},
        {&links::canLink(), simulation::makeCanServer},
        {&links::devicenet::link(), simulation::makeCanServer},
        {&links::profibusLink(), simulation::makeSerialServer},
    };
    return entries;
}

} // namespace

const std::vector<const devices::DeviceModel*>& deviceModels()
{
    static const std::vector<const devices::DeviceModel*> models{
        &devices::truplasma::model(), // TruPlasma Bipolar 4000 plasma supply
        &devices::thyrop::model(),    // Thyro-P power controller
        &devices::coolvac::model(),   // COOLVAC cryopumps
        &devices::iseg::model(),      // iseg EHQ high-voltage module
        &devices::seren::model(),     // Seren RF generator
    };
    return models;
}

const std::vector<const devices::LinkKind*>& linkKinds()
{
    static const auto kinds = [] {
        std::vector<const devices::LinkKind*> all;
        std::ranges::transform(linkEntries(), std::back_inserter(all), &LinkEntry::kind);
        return all;
    }();
    return kinds;
}

std::unique_ptr<simulation::Server> makeServer(simulation::ServerSetup setup)
{
    const auto entry = std::ranges::find(linkEntries(), setup.layout.links[setup.link].kind, &LinkEntry::kind);
    return entry->serve(std::move(setup));
}

} // namespace app
