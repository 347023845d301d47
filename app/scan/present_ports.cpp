#include "app/scan/present_ports.h"

#include <QCanBus>
#include <QDir>
#include <QRegularExpression>
#include <QSerialPortInfo>

#include <algorithm>

namespace app::scan {

bool isSamePort(const QString& one, const QString& other)
{
    const auto identity = [](const QString& port) {
        static const QRegularExpression adapter(QStringLiteral(R"(^\s*slcan\s*:)"),
                                                QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression usualEnd(QStringLiteral("(:502)?/?$"));
        const QString name = QString(port).remove(adapter).trimmed();
        // A serial port may also be named without its folder.
        const QString device = QFileInfo(QDir(QStringLiteral("/dev")), name).canonicalFilePath();
        return device.isEmpty() ? name.toLower().remove(usualEnd) : device;
    };
    return identity(one) == identity(other);
}

QString stableName(const QString& device, const QString& folder)
{
    const QString target = QFileInfo(device).canonicalFilePath();
    for (const QFileInfo& entry : QDir(folder).entryInfoList(QDir::Files | QDir::System, QDir::Name)) {
        if (!target.isEmpty() && entry.canonicalFilePath() == target) {
            return entry.filePath();
        }
    }
    return device;
}

std::vector<PresentPort> presentPorts()
{
    using enum devices::LinkScanner::Medium;
    std::vector<PresentPort> ports;
    for (const QString& plugin : QCanBus::instance()->plugins()) {
        if (plugin == u"virtualcan") {
            continue;
        }
        for (const QCanBusDeviceInfo& info : QCanBus::instance()->availableDevices(plugin)) {
            ports.push_back({Can, plugin + u':' + info.name(), info.description()});
        }
    }
    QList<QSerialPortInfo> serialPorts = QSerialPortInfo::availablePorts();
    std::ranges::stable_partition(serialPorts, &QSerialPortInfo::hasVendorIdentifier); // USB adapters first.
    for (const QSerialPortInfo& info : serialPorts) {
        const QString name =
            info.systemLocation().startsWith(u'/') ? stableName(info.systemLocation()) : info.portName();
        const QString description =
            QStringList{info.manufacturer(), info.description(), info.portName()}.join(u' ').simplified();
        ports.push_back({Serial, name, description});
        ports.push_back({Can, "slcan:" + name, description});
    }
    return ports;
}

} // namespace app::scan
