#include "devices/iseg/model.h"

#include "devices/iseg/dissector.h"
#include "devices/iseg/driver.h"
#include "devices/iseg/fingerprint.h"
#include "devices/iseg/listening_driver.h"
#include "devices/iseg/simulator/module_simulator.h"

namespace devices::iseg {
namespace {

class EhqModel final : public DeviceModel {
    Q_DECLARE_TR_FUNCTIONS(Iseg)

public:
    QString key() const override { return QStringLiteral("iseg-ehq"); }
    QString label() const override { return QStringLiteral("iseg EHQ"); }
    const DeviceDissector* dissector() const override { return &iseg::dissector(); }
    const Fingerprint* fingerprint() const override { return &scanFingerprint(); }

    std::vector<Attachment> attachments() const override
    {
        Option deviceClass{"device_class", OptionType::Integer,
                           tr("The module's class. Without it, it is discovered.")};
        for (const DeviceClass& each : deviceClasses) {
            deviceClass.allowed.emplace_back(std::int64_t{each.number});
        }
        return withWiring(
            {{.linkKind = "can",
              .addresses = {0, 63},
              .options = {deviceClass,
                          {"channels", OptionType::Integer, tr("How many channels to list. Without it, all."),
                           std::nullopt, Range{1, mostChannels}},
                          {"max_voltage", OptionType::Reals,
                           tr("The highest set voltage of each channel in V. The last holds for all after it."),
                           std::nullopt, Range{0, 100'000}},
                          {"nominal_voltage", OptionType::Reals,
                           tr("For listen_only, each channel's nominal voltage in V. The last holds for all after it."),
                           std::nullopt, Range{1, 100'000}},
                          {"nominal_current", OptionType::Reals,
                           tr("For listen_only, each channel's nominal current in A. The last holds for all after it."),
                           std::nullopt, Range{1e-9, 1}}}}},
            wiringNotes);
    }

    std::optional<ConfigProblem> check(const DeviceConfig& device, const LinkConfig& link) const override
    {
        const Setup setup = Setup::of(device);
        if (setup.deviceClass != nullptr && setup.channels > setup.deviceClass->channels) {
            return ConfigProblem{"channels", tr("A module of class %1 has at most %2 channels.")
                                                 .arg(setup.deviceClass->number)
                                                 .arg(setup.deviceClass->channels)};
        }
        if (device.options.values.contains("max_voltage") &&
            (setup.voltageLimits.empty() || std::ssize(setup.voltageLimits) > setup.channels)) {
            return ConfigProblem{"max_voltage", tr("max_voltage has %1 values. Give one for all channels, or up to %2.")
                                                    .arg(setup.voltageLimits.size())
                                                    .arg(setup.channels)};
        }
        if (std::ranges::count(kilobitRates, kilobitRateOf(link)) == 0) {
            return ConfigProblem{"bitrate", tr("An EHQ cannot run at this link's bit rate. Use 20000, 50000, 100000, "
                                               "125000, 250000, 500000 or 1000000.")};
        }
        return std::nullopt;
    }

    DeviceDescription describe(const DeviceConfig& device, const LinkConfig& /*link*/) const override
    {
        return describeModule(Setup::of(device));
    }

    std::unique_ptr<Driver> makeDriver(DriverHost& host) const override
    {
        return host.device().config.overheard ? makeListeningDriver(host) : std::make_unique<ModuleDriver>(host);
    }

    std::unique_ptr<simulation::Simulator> makeSimulator(const Device& device, const LinkConfig& link) const override
    {
        const Setup setup = Setup::of(device.config);
        const DeviceClass& type = setup.deviceClass != nullptr ? *setup.deviceClass : deviceClasses.front();
        auto module =
            std::make_unique<ModuleSimulator>(type.number, setup.channels, device.config.address, kilobitRateOf(link));
        if (link.listensOnly()) { // Otherwise there would be nothing to hear.
            module->setFault("running", true);
            module->setFault("other_master", true);
        }
        return module;
    }

private:
    static int kilobitRateOf(const LinkConfig& link)
    {
        return static_cast<int>(link.options.get<std::int64_t>("bitrate") / 1000);
    }
};

} // namespace

const DeviceModel& model()
{
    static const EhqModel instance;
    return instance;
}

} // namespace devices::iseg
