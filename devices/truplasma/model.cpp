#include "devices/truplasma/model.h"

#include "devices/truplasma/dissector.h"
#include "devices/truplasma/driver.h"
#include "devices/truplasma/fingerprint.h"
#include "devices/truplasma/profibus/profibus_driver.h"
#include "devices/truplasma/raw_access.h"
#include "devices/truplasma/simulator/profibus_simulator.h"
#include "devices/truplasma/simulator/serial_simulator.h"

#include <numeric>

namespace devices::truplasma {
namespace {

namespace dp = links::profibus;

constexpr int factoryStationAddress = 120;
constexpr std::array<std::int64_t, 5> serialSpeeds{9600, 19200, 38400, 57600, 115200};

class Model final : public DeviceModel {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)

public:
    QString key() const override { return QStringLiteral("truplasma-bipolar-4000"); }
    QString label() const override { return QStringLiteral("TruPlasma Bipolar 4000"); }
    const DeviceDissector* dissector() const override { return &truplasma::dissector(); }
    const Fingerprint* fingerprint() const override { return &scanFingerprint(); }

    std::vector<Attachment> attachments() const override
    {
        Option variant{"variant", OptionType::Text, tr("The outputs and their power, as on the type plate."),
                       QString("2x20kW")};
        for (const Rating& rating : ratings()) {
            variant.allowed.emplace_back(QString(rating.key));
        }
        const Option port{.key = interfaceKey,
                          .help = tr("Which of the unit's two serial ports this cable is on."),
                          .allowed = {QString("rs232"), QString("rs485")}};
        std::vector<Option> onProfibus{variant};
        for (const char* key : profibus::scaleKeys) {
            onProfibus.push_back(
                {key,
                 OptionType::Integer,
                 tr("The unit's integer scale, where Chamberlain only listens and so cannot ask for it."),
                 {},
                 Range{1, 65535}});
        }
        onProfibus.push_back({.key = profibus::modulesKey,
                              .type = OptionType::Integers,
                              .help = tr("The numbers of the modules that another master has chosen, in its order."),
                              .range = Range{1, 127}});
        onProfibus.push_back({.key = profibus::floatOrderKey,
                              .help = tr("The byte order of the unit's floats, where Chamberlain only listens: abcd "
                                         "has the most significant byte first."),
                              .allowed = {QString("abcd"), QString("dcba")}});
        std::vector<Attachment> all = dp::slaveAttachments(factoryStationAddress, onProfibus);
        all.insert(all.begin(), {.linkKind = "serial",
                                 .factoryAddress = 1,
                                 .addresses = {1, anyAddress},
                                 .factorySettings = {{{"baud", serialSpeeds.back()}}},
                                 .options = {variant, port}});
        return withWiring(all, wiringNotes);
    }

    std::optional<ConfigProblem> checkAmongOthers(const StationLayout& layout, const Device& device) const override
    {
        if (device.config.address == anyAddress && layout.devicesOn(device.config.link).size() > 1) {
            return ConfigProblem{"address", tr("Every unit answers address 65535, so it needs a line of its own. Give "
                                               "each unit on this link its own address.")};
        }
        return dp::checkSlaveAmongOthers(layout, device.config, profibus::slaveOf(device.config));
    }

    std::optional<ConfigProblem> check(const DeviceConfig& device, const LinkConfig& link) const override
    {
        if (dp::carriesProfibus(link)) {
            const auto problem = profibus::checkModules(device, link);
            return problem ? problem : dp::checkSlave(device, link, profibus::slaveOf(device));
        }
        if (device.address != anyAddress && addresses(device, link).back() == anyAddress) {
            return ConfigProblem{"address",
                                 tr("Output 2 would get address 65535, which every unit answers. Use a lower one.")};
        }
        if (std::ranges::count(serialSpeeds, link.options.get<std::int64_t>("baud")) == 0) {
            return ConfigProblem{
                "baud",
                tr("A TruPlasma cannot run at this link's baud rate. Use 9600, 19200, 38400, 57600 or 115200.")};
        }
        return std::nullopt;
    }

    std::vector<int> addresses(const DeviceConfig& device, const LinkConfig& link) const override
    {
        if (dp::carriesProfibus(link)) {
            return dp::slaveAddresses(device, link);
        }
        std::vector<int> all(ratingOf(device).outputs);
        std::iota(all.begin(), all.end(), device.address);
        return all;
    }

    const Framing* framing() const override { return &truplasma::framing(); }

    const RawAccess* rawAccess() const override { return &truplasma::rawAccess(); }

    DeviceDescription describe(const DeviceConfig& device, const LinkConfig& link) const override
    {
        const Rating& rating = ratingOf(device);
        return describeUnit(rating, dp::carriesProfibus(link) ? infosOf(profibus::rowsOf(rating))
                                                              : infosOf(signalRows(rating)));
    }

    std::unique_ptr<Driver> makeDriver(DriverHost& host) const override
    {
        if (dp::carriesProfibus(host.link())) {
            return std::make_unique<profibus::ProfibusDriver>(host);
        }
        return std::make_unique<SerialDriver>(host);
    }

    std::unique_ptr<simulation::Simulator> makeSimulator(const Device& device, const LinkConfig& link) const override
    {
        if (dp::carriesProfibus(link)) {
            return std::make_unique<ProfibusSimulator>(device.config, link);
        }
        const auto speed =
            std::ranges::find(serialSpeeds, link.options.get<std::int64_t>("baud")) - serialSpeeds.begin();
        return std::make_unique<SerialSimulator>(device.config, 1 << speed);
    }
};

} // namespace

const DeviceModel& model()
{
    static const Model instance;
    return instance;
}

} // namespace devices::truplasma
