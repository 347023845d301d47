// Writing a snapshot file. snapshot_parsing.cpp reads it.

#include "app/snapshots/snapshot_file.h"
#include "app/station/toml_document.h"
#include "app/text/text_file.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace app::snapshots {
namespace {

QString tomlKey(const QString& name)
{
    static const QRegularExpression bare(QStringLiteral(R"(\A[A-Za-z0-9_-]+\z)"));
    return name.contains(bare) ? name : tomlString(name);
}

QString tomlValue(const QString& value)
{
    static const QRegularExpression bare(QStringLiteral(R"(\A(true|false|-?(0|[1-9]\d*)(\.\d+)?(e[-+]\d+)?)\z)"));
    return value.contains(bare) ? value : tomlString(value);
}

void addTable(QStringList& lines, const QString& heading, const std::vector<Entry>& entries, bool asText)
{
    constexpr qsizetype commentColumn = 40;
    if (!entries.empty()) {
        lines << QString() << u'[' + heading + u']';
    }
    for (const Entry& entry : entries) {
        const QString line = entry.key + " = " + (asText ? tomlString(entry.value) : tomlValue(entry.value));
        const QString remark = entry.unit.isEmpty() || asText ? entry.label : entry.label + " [" + entry.unit + u']';
        lines << (remark.isEmpty() ? line : line.leftJustified(commentColumn) + " # " + remark.simplified());
    }
}

} // namespace

QString formatSnapshot(const Snapshot& snapshot)
{
    QStringList lines{QStringLiteral("snapshot_format = %1").arg(snapshotFormat)};
    if (!snapshot.recipe.isEmpty()) {
        lines << "recipe = " + tomlString(snapshot.recipe);
    }
    lines << "station = " + tomlString(snapshot.station);
    if (snapshot.time) {
        const QDateTime time = QDateTime::fromMSecsSinceEpoch(snapshot.time->time_since_epoch().count());
        lines << "time = " + tomlString(time.toOffsetFromUtc(time.offsetFromUtc()).toString(Qt::ISODate));
    }
    if (snapshot.simulated) {
        lines << QStringLiteral("simulated = true");
    }
    for (const DeviceSnapshot& device : snapshot.devices) {
        const QString table = "devices." + tomlKey(device.name);
        lines << QString() << u'[' + table + u']' << "model = " + tomlString(device.model);
        if (!device.problem.isEmpty()) {
            lines << "problem = " + tomlString(device.problem);
        }
        addTable(lines, table + ".identity", device.identity, true);
        addTable(lines, table + ".settings", device.settings, false);
        addTable(lines, table + ".unread", device.unread, true);
    }
    return lines.join(u'\n') + u'\n';
}

std::expected<QString, QString> saveSnapshot(const Snapshot& snapshot, QString path)
{
    if (snapshot.settingCount() == 0) {
        return std::unexpected(
            QCoreApplication::translate("SnapshotFile", "No setting could be read, so %1 was not written.").arg(path));
    }
    if (!snapshot.problems().isEmpty() && QFileInfo(path).size() > 0) {
        path += ".incomplete";
    }
    const QString content = formatSnapshot(snapshot);
    std::size_t entries = 0;
    for (const DeviceSnapshot& device : snapshot.devices) {
        entries += device.identity.size() + device.settings.size() + device.unread.size();
    }
    if (snapshot.devices.size() > maxSnapshotDevices || entries > maxSnapshotEntries ||
        content.toUtf8().size() > maxSnapshotBytes) {
        return std::unexpected(QCoreApplication::translate("SnapshotFile", "%1 would be too large to be read again. "
                                                                           "Take snapshots of fewer devices.")
                                   .arg(path));
    }
    const auto written = text::writeTextFile(path, content);
    return written ? std::expected<QString, QString>(path) : std::unexpected(written.error().toString());
}

} // namespace app::snapshots
