#include "devices/seren/model.h"

#include "devices/seren/dissector.h"
#include "devices/seren/driver.h"
#include "devices/seren/fingerprint.h"
#include "devices/seren/raw_access.h"
#include "devices/seren/signals.h"
#include "devices/seren/simulator/generator_node.h"

#include <QCoreApplication>

namespace devices::seren {
namespace {

class SerenModel final : public DeviceModel {
    Q_DECLARE_TR_FUNCTIONS(Seren)

public:
    QString key() const override { return QStringLiteral("seren-rf"); }
    QString label() const override { return tr("Seren RF generator"); }
    const DeviceDissector* dissector() const override { return &seren::dissector(); }
    const Fingerprint* fingerprint() const override { return &scanFingerprint(); }

    std::vector<Attachment> attachments() const override
    {
        return withWiring({{.linkKind = "devicenet",
                            .factoryAddress = links::devicenet::highestMacId,
                            .addresses = {0, links::devicenet::highestMacId},
                            .factorySettings = {{{"bitrate", std::int64_t{500'000}}}}}},
                          wiringNotes);
    }

    const RawAccess* rawAccess() const override { return &seren::rawAccess(); }

    DeviceDescription describe(const DeviceConfig& /*device*/, const LinkConfig& /*link*/) const override
    {
        return describeGenerator();
    }

    std::unique_ptr<Driver> makeDriver(DriverHost& host) const override
    {
        return links::devicenet::MasterSettings::of(host.link()).listenOnly ? makeListeningDriver(host)
                                                                            : makeMasterDriver(host);
    }

    std::unique_ptr<simulation::Simulator> makeSimulator(const Device& device, const LinkConfig& link) const override
    {
        auto node = std::make_unique<GeneratorNode>(device.config.address, link);
        if (links::devicenet::MasterSettings::of(link).listenOnly) { // Otherwise there would be nothing to hear.
            node->setFault("running", true);
            node->setFault("other_master", true);
        }
        return node;
    }
};

} // namespace

const DeviceModel& model()
{
    static const SerenModel instance;
    return instance;
}

} // namespace devices::seren
