#include "tests/devices/health/stations.h"

#include "app/station/catalogue.h"
#include "app/station/station_file.h"
#include "devices/core/timing_check.h"

namespace tests {

QString linkText(const QString& kind, const QString& name, const QString& linkOptions)
{
    const std::map<QString, std::pair<QString, QString>> portAndDevice{
        {"serial", {"/dev/rig_%1", "model = 'truplasma-bipolar-4000'\nvariant = '2x20kW'"}},
        {"modbus-rtu", {"/dev/rig_%1", "model = 'thyro-p'"}},
        {"modbus-tcp", {"tcp://%1.invalid:502", "model = 'thyro-p'"}},
        {"can", {"slcan:/dev/rig_%1", "model = 'iseg-ehq'"}},
        {"devicenet", {"slcan:/dev/rig_%1", "model = 'seren-rf'"}},
        {"profibus", {"/dev/rig_%1", "model = 'coolvac'\npumps = [1]"}},
    };
    const auto& [port, device] = portAndDevice.at(kind);
    return QString("[links.%1]\nkind = '%2'\nport = '%3'\n%4\n[devices.%1_device]\nlink = '%1'\n%5\n")
        .arg(name, kind, port.arg(name), linkOptions, device);
}

devices::StationLayout layoutOfText(const QString& text)
{
    const auto file =
        app::parseStationFile(text, "rig.toml", {app::linkKinds(), app::deviceModels(), devices::checkTiming});
    if (!file) {
        throw std::invalid_argument(app::text::describe(file.error()).toStdString());
    }
    return file->layout;
}

AnyRig::AnyRig(const devices::StationLayout& layout)
{
    if (layout.links.at(0).options.values.contains("bitrate")) {
        m_can = std::make_unique<CanRig>(layout);
    } else {
        m_serial = std::make_unique<SerialRig>(layout);
    }
}

void AnyRig::setFault(const QString& name, bool active)
{
    if (m_serial) {
        m_serial->setFault(name, active);
    } else {
        m_can->setFault(name, active);
    }
}

} // namespace tests
