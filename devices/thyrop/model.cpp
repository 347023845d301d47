#include "devices/thyrop/model.h"

#include "devices/core/idle_settings.h"
#include "devices/thyrop/dissector.h"
#include "devices/thyrop/driver.h"
#include "devices/thyrop/fingerprint.h"
#include "devices/thyrop/raw_access.h"
#include "devices/thyrop/simulator/card_simulator.h"

#include <algorithm>

namespace devices::thyrop {
namespace {

constexpr std::array<std::int64_t, 7> cardSpeeds{4800, 9600, 19200, 38400, 57600, 115200, 230400};

class Model final : public DeviceModel, public IdleSettings {
    Q_DECLARE_TR_FUNCTIONS(ThyroP)

public:
    QString key() const override { return QStringLiteral("thyro-p"); }
    QString label() const override { return QStringLiteral("Thyro-P"); }
    const DeviceDissector* dissector() const override { return &thyrop::dissector(); }
    const Fingerprint* fingerprint() const override { return &scanFingerprint(); }

    /// With these time-outs four controllers share a line at 4800 baud, or three behind a gateway.
    std::vector<Attachment> attachments() const override
    {
        const auto over = [](const char* kind, Duration timeout, double lastAddress) {
            return Attachment{.linkKind = kind,
                              .factoryAddress = 100,
                              .addresses = {1, lastAddress},
                              .factorySettings = {{{"baud", cardSpeeds.front()}, {"timeout", timeout}}}};
        };
        return withWiring({over("modbus-rtu", 120ms, 247), over("modbus-tcp", 160ms, 255)}, wiringNotes);
    }

    std::optional<ConfigProblem> check(const DeviceConfig& /*device*/, const LinkConfig& link) const override
    {
        if (const auto baud = link.options.find<std::int64_t>("baud");
            baud && std::ranges::count(cardSpeeds, *baud) == 0) {
            return ConfigProblem{"link", tr("A Thyro-P cannot run at this link's baud rate. Use 4800, 9600, 19200, "
                                            "38400, 57600, 115200 or 230400.")};
        }
        if (link.listensOnly() && link.kind->key() == u"modbus-tcp") {
            return ConfigProblem{"link", tr("A gateway does not show what its other clients read from a Thyro-P. Use "
                                            "read_only, or listen on the RS-485 line with kind = \"modbus-rtu\".")};
        }
        return std::nullopt;
    }

    const RawAccess* rawAccess() const override { return &thyrop::rawAccess(); }

    DeviceDescription describe(const DeviceConfig& /*device*/, const LinkConfig& /*link*/) const override
    {
        return signalTable().description;
    }

    std::vector<QString> signsOfIdleness(std::size_t setting) const override
    {
        static const std::vector<SignalRow> rows = signalTable().rows;
        return setting < rows.size() && rows[setting].onlyShapes ? std::vector<QString>{"total_power", "total_setpoint"}
                                                                 : std::vector<QString>();
    }

    std::unique_ptr<Driver> makeDriver(DriverHost& host) const override { return std::make_unique<ModbusDriver>(host); }

    std::unique_ptr<simulation::Simulator> makeSimulator(const Device& device,
                                                         const LinkConfig& /*link*/) const override
    {
        auto simulator = std::make_unique<CardSimulator>(device.config.address);
        simulator->setPlc(device.config.overheard);
        return simulator;
    }
};

} // namespace

const DeviceModel& model()
{
    static const Model instance;
    return instance;
}

} // namespace devices::thyrop
