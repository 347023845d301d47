#include "devices/coolvac/model.h"

#include "devices/coolvac/dissector.h"
#include "devices/coolvac/driver.h"
#include "devices/coolvac/fingerprint.h"
#include "devices/coolvac/raw_access.h"
#include "devices/coolvac/simulator/module_simulator.h"
#include "devices/links/profibus/slave_driver.h"

namespace devices::coolvac {
namespace {

namespace profibus = links::profibus;

class ModuleModel final : public DeviceModel {
    Q_DECLARE_TR_FUNCTIONS(Coolvac)

public:
    QString key() const override { return QStringLiteral("coolvac"); }
    QString label() const override { return QStringLiteral("COOLVAC"); }
    const DeviceDissector* dissector() const override { return &coolvac::dissector(); }
    const Fingerprint* fingerprint() const override { return &scanFingerprint(); }

    std::vector<Attachment> attachments() const override
    {
        using enum OptionType;
        using Numbers = std::vector<std::int64_t>;
        constexpr int unsetAddress = 126;
        return withWiring(
            profibus::slaveAttachments(
                unsetAddress,
                {{"pumps", Integers, tr("The addresses of the pumps behind the module."), Numbers{1}, Range{0, 31}},
                 {"controller",
                  Text,
                  tr("What the module is connected to."),
                  QString("cool.drive"),
                  {},
                  {QString("cool.drive"), QString("sc")}},
                 {"ppo",
                  Integer,
                  tr("1 has parameters and temperatures; 6 has only the control and status words."),
                  std::int64_t{1},
                  {},
                  {std::int64_t{1}, std::int64_t{6}}},
                 {"heads", Integers, tr("The addresses of the controllers within an iCL 18 000 or larger."), Numbers{},
                  Range{0, 99}},
                 {"simulation_speed", Real, tr("How many times faster than life a simulated pump is."), 60.0,
                  Range{1, 10'000}}}),
            wiringNotes);
    }

    std::optional<ConfigProblem> check(const DeviceConfig& device, const LinkConfig& link) const override
    {
        const Setup setup = Setup::of(device);
        if (setup.pumps.empty()) {
            return ConfigProblem{"pumps", tr("There is no pump. List their addresses, such as [1, 2].")};
        }
        for (const auto& [key, addresses] : {std::pair("pumps", setup.pumps), std::pair("heads", setup.heads)}) {
            if (std::set(addresses.begin(), addresses.end()).size() < addresses.size()) {
                return ConfigProblem{key, tr("An address is listed twice. Give each only once.")};
            }
        }
        if (!setup.heads.empty() && !(setup.coolDrive && setup.hasParameters)) {
            return ConfigProblem{"heads",
                                 tr("Cold heads can be read only with controller = \"cool.drive\" and ppo = 1.")};
        }
        return profibus::checkSlave(device, link, setup.slave());
    }

    std::optional<ConfigProblem> checkAmongOthers(const StationLayout& layout, const Device& device) const override
    {
        return profibus::checkSlaveAmongOthers(layout, device.config, Setup::of(device.config).slave());
    }

    std::vector<int> addresses(const DeviceConfig& device, const LinkConfig& link) const override
    {
        return profibus::slaveAddresses(device, link);
    }

    const RawAccess* rawAccess() const override { return &coolvac::rawAccess(); }

    DeviceDescription describe(const DeviceConfig& device, const LinkConfig& /*link*/) const override
    {
        return describeModule(Setup::of(device));
    }

    std::unique_ptr<Driver> makeDriver(DriverHost& host) const override { return makeModuleDriver(host); }

    std::unique_ptr<simulation::Simulator> makeSimulator(const Device& device, const LinkConfig& link) const override
    {
        return std::make_unique<ModuleSimulator>(device.config, link);
    }
};

} // namespace

const DeviceModel& model()
{
    static const ModuleModel instance;
    return instance;
}

} // namespace devices::coolvac
