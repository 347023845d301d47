#include "tests/support/plant/site.h"

#include "app/station/catalogue.h"
#include "tests/support/profibus/gateway_rig.h"

namespace tests::plant {
namespace {

using namespace devices;

Options behindGatewayAt(std::int64_t first, Options options = {})
{
    options.values.insert({{"input_register", first}, {"output_register", first}});
    return options;
}

StationLayout layoutOf(const Arrangement& arrangement, Access access)
{
    std::vector<DeviceSpec> specs;
    for (const Arrangement::Member& member : arrangement.members) {
        const DeviceModel* model = *std::ranges::find(app::deviceModels(), member.family->model, &DeviceModel::key);
        specs.push_back({member.name, model, member.address, member.options, std::nullopt, access != Access::Full});
    }
    if (arrangement.bus == Arrangement::Bus::Gateway) {
        return gatewayLayout(specs);
    }
    Options options = arrangement.options;
    options.values["listen_only"] = access == Access::ListenOnly;
    return oneLinkLayout(**std::ranges::find(app::linkKinds(), arrangement.kind, &LinkKind::key), specs, options);
}

} // namespace

const std::vector<Arrangement>& arrangements()
{
    using enum Arrangement::Bus;
    const auto at = [](const char* key, std::int64_t speed) { return Options{{{key, speed}}}; };
    const Options twoPumps{{{"pumps", std::vector<std::int64_t>{1, 2}}}};
    const Options rs485{{{"interface", QStringLiteral("rs485")}}};
    static const std::vector<Arrangement> all{
        {"heaters",
         "modbus-rtu",
         OneMaster,
         at("baud", 38'400),
         {{"heater", &heaters, 100}, {"second", &heaters, 101}, {"third", &heaters, 7}}},
        {"supplies",
         "serial",
         OneMaster,
         {},
         {{"plasma", &serialSupplies, 1, rs485}, {"second", &serialSupplies, 3, rs485}}},
        {"profibus",
         "profibus",
         OneMaster,
         at("baud", 187'500),
         {{"plasma", &busSupplies, 120}, {"cryo", &cryopumps, 7, twoPumps}}},
        {"gateway",
         "modbus-tcp",
         Gateway,
         {},
         {{"plasma", &busSupplies, 1, behindGatewayAt(0)}, {"cryo", &cryopumps, 1, behindGatewayAt(200, twoPumps)}}},
        {"crate", "can", Can, {}, {{"hv", &biasModules, 2}, {"second", &biasModules, 3}}},
        {"generators", "devicenet", Can, {}, {{"rf", &generators, 63}, {"second", &generators, 20}}},
    };
    return all;
}

Site::Site(const Arrangement& arrangement, Access access) : m_arrangement(arrangement)
{
    if (arrangement.bus == Arrangement::Bus::Can) {
        m_can = std::make_unique<CanRig>(layoutOf(arrangement, access));
    } else {
        // Behind a gateway, the line is the rig's stand-in for a network.
        const auto start =
            arrangement.bus == Arrangement::Bus::Gateway ? SerialRig::Start::AtOnce : SerialRig::Start::Listening;
        m_serial = std::make_unique<SerialRig>(layoutOf(arrangement, access), start);
    }
    rig().keepSamples = false;
}

void Site::setPlc(bool present)
{
    simulation::SecondMaster master;
    for (std::size_t device = 0; device < m_arrangement.members.size(); ++device) {
        family(device).setPlc(simulator(device), m_arrangement.members[device].address, present, master);
    }
    if (m_serial) {
        m_serial->line().setOtherMaster(master);
    }
}

void Site::setPlugged(bool plugged)
{
    if (m_can) {
        plugged ? m_can->plug() : m_can->unplug();
    } else {
        plugged ? m_serial->plug() : m_serial->unplug();
    }
}

void Site::setLossy(bool lossy)
{
    m_can ? m_can->setFault("lost_replies", lossy) : m_serial->setFault("lost_replies", lossy);
}

bool Site::hasSpoken()
{
    if (m_can) {
        m_can->received.clear();
        return !std::exchange(m_can->sent, {}).empty();
    }
    return std::ranges::any_of(std::exchange(m_serial->sent, {}), [this](const SerialRig::Sent& frame) {
        return m_arrangement.bus != Arrangement::Bus::Gateway || (frame.bytes[1] != 3 && frame.bytes[1] != 4);
    });
}

} // namespace tests::plant
