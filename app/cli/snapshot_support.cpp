#include "app/cli/snapshot_support.h"

#include "app/history/export.h"
#include "app/snapshots/model_tables.h"
#include "app/snapshots/settings_reader.h"
#include "app/snapshots/snapshot_file.h"
#include "app/text/suggestion.h"
#include "devices/core/values.h"

#include <QFileInfo>

#include <algorithm>

namespace app::cli {

using snapshots::isCovered;
using snapshots::Snapshot;

namespace {

struct SnapshotOptionText {
    Q_DECLARE_TR_FUNCTIONS(SnapshotOptions)
};

QStringList devicesAmong(const QStringList& names)
{
    QStringList all;
    for (const QString& name : names) {
        all << name.section(u'.', 0, 0).toLower();
    }
    all.removeDuplicates();
    return all;
}

bool renameDevices(const Invocation& invocation, Snapshot& snapshot)
{
    std::map<QString, QString> newNames;
    for (const QString& pair : namesIn(invocation, "rename")) {
        const snapshots::DeviceSnapshot* device = snapshot.find(pair.section(u'=', 0, 0).trimmed());
        const QString name = pair.section(u'=', 1).trimmed();
        if (device == nullptr || name.isEmpty()) {
            invocation.console.report(
                SnapshotOptionText::tr("--rename %1: write OLD=NEW, where OLD is a device of the snapshot.").arg(pair));
            return false;
        }
        if (newNames.contains(device->name) ||
            std::ranges::any_of(newNames, [&name](const auto& each) { return isCovered(name, {each.second}); })) {
            invocation.console.report(
                SnapshotOptionText::tr("--rename %1: each device can be named only once on each side.").arg(pair));
            return false;
        }
        newNames[device->name] = name;
    }
    // A device that gives up its name to another is not wanted.
    std::erase_if(snapshot.devices, [&newNames](const snapshots::DeviceSnapshot& device) {
        return !newNames.contains(device.name) &&
               std::ranges::any_of(newNames, [&](const auto& each) { return isCovered(device.name, {each.second}); });
    });
    for (snapshots::DeviceSnapshot& device : snapshot.devices) {
        device.name = newNames.contains(device.name) ? newNames[device.name] : device.name;
    }
    return true;
}

QJsonValue settingValue(const std::optional<QString>& value)
{
    if (!value) {
        return QJsonValue::Null;
    }
    if (*value == u"true" || *value == u"false") {
        return *value == u"true";
    }
    const auto number = devices::parseNumber(*value);
    return number ? QJsonValue(*number) : QJsonValue(*value);
}

} // namespace

QCommandLineOption onlyOption()
{
    return {"only", SnapshotOptionText::tr("Only these settings, or all those of a device or output."), "A,B"};
}

QCommandLineOption skipOption()
{
    return {"skip", SnapshotOptionText::tr("Leave these settings, devices or outputs out."), "A,B"};
}

QCommandLineOption renameOption()
{
    return {"rename", SnapshotOptionText::tr("Take the device OLD of FILE for the device NEW."), "OLD=NEW"};
}

QCommandLineOption factoryOption()
{
    return QCommandLineOption("factory", SnapshotOptionText::tr("Use the manuals' factory values in place of FILE."));
}

QStringList namesIn(const Invocation& invocation, const QString& option)
{
    QStringList names;
    for (const QString& list : invocation.options.values(option)) {
        for (const QString& name : list.split(u',')) { // An empty one stays, so that it is refused.
            names << name.trimmed();
        }
    }
    return names;
}

QStringList settingNames(const devices::StationLayout& layout)
{
    QStringList names;
    for (const devices::SignalId id : layout.allSignals()) {
        if (snapshots::isSetting(layout.info(id))) {
            names << layout.nameOf(id);
        }
    }
    return names;
}

QStringList settingNames(const Snapshot& snapshot)
{
    QStringList names;
    for (const snapshots::DeviceSnapshot& device : snapshot.devices) {
        for (const snapshots::Entry& entry : device.settings) {
            names << device.name + u'.' + entry.key;
        }
    }
    return names;
}

bool checkSelection(const Invocation& invocation, const QStringList& known)
{
    bool good = true;
    for (const QString& name : namesIn(invocation, "only") + namesIn(invocation, "skip")) {
        if (std::ranges::none_of(known, [&name](const QString& each) { return isCovered(each, {name}); })) {
            invocation.console.report(SnapshotOptionText::tr("\"%1\" names no setting here. %2")
                                          .arg(name, text::suggest(name, devicesAmong(known) + known))
                                          .trimmed());
            good = false;
        }
    }
    if (good && !known.isEmpty() && selected(invocation, known).isEmpty()) {
        invocation.console.report(SnapshotOptionText::tr("--skip leaves no setting."));
        return false;
    }
    return good;
}

QStringList selected(const Invocation& invocation, QStringList names)
{
    const QStringList only = namesIn(invocation, "only");
    const QStringList skip = namesIn(invocation, "skip");
    names.removeIf(
        [&](const QString& name) { return (!only.isEmpty() && !isCovered(name, only)) || isCovered(name, skip); });
    return names;
}

std::optional<QString> outputPath(const Invocation& invocation, const StationFile& file)
{
    const QString path = invocation.options.value("output");
    auto allowed = history::checkExportPath(path, file.history.path);
    if (path.isEmpty()) {
        allowed = std::unexpected(SnapshotOptionText::tr("Name the file to write with -o FILE."));
    } else if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(file.path)) {
        allowed = std::unexpected(SnapshotOptionText::tr("%1 is the station file. Name another file.").arg(path));
    }
    if (!allowed) {
        invocation.console.report(allowed.error());
    }
    return allowed ? std::optional(path) : std::nullopt;
}

std::optional<Snapshot> loadSnapshotFile(const Invocation& invocation, const QString& path)
{
    auto file = snapshots::loadSnapshot(path);
    invocation.console.report(file ? file->warnings : file.error());
    return file ? std::optional(std::move(file->snapshot)) : std::nullopt;
}

bool openLinksFor(LiveStation& live, const Invocation& invocation, const StationFile& file, const QStringList& names,
                  std::optional<HistorySettings> history)
{
    const devices::StationLayout& whole = file.layout;
    const QStringList wanted = devicesAmong(names);
    devices::StationLayout layout{.name = whole.name};
    for (std::size_t link = 0; link < whole.links.size(); ++link) {
        // Neighbours stay, since one that is read_only forbids a broadcast.
        const std::vector<const devices::Device*> members = whole.devicesOn(link);
        if (std::ranges::any_of(members, [&](const auto* device) { return isCovered(device->config.name, wanted); })) {
            for (const devices::Device* device : members) {
                layout.devices.emplace_back(*device).config.link = layout.links.size();
            }
            layout.links.push_back(whole.links[link]);
        }
    }
    return live.open({.layout = std::move(layout), .simulate = isSimulated(invocation), .history = std::move(history)});
}

std::optional<Reference> Reference::load(const Invocation& invocation, const QStringList& known)
{
    Reference reference;
    if (invocation.options.isSet("factory") == (invocation.operands.size() > 1)) {
        invocation.console.report(invocation.operands.size() > 1
                                      ? SnapshotOptionText::tr("Give either FILE or --factory.")
                                      : SnapshotOptionText::tr("FILE is missing. Name a snapshot, or give --factory."));
        return std::nullopt;
    }
    QStringList all = known;
    if (invocation.operands.size() > 1) {
        reference.m_file = loadSnapshotFile(invocation, invocation.operands[1]);
        if (!reference.m_file || !renameDevices(invocation, *reference.m_file)) {
            return std::nullopt;
        }
        all += settingNames(*reference.m_file);
    }
    if (!checkSelection(invocation, all)) {
        return std::nullopt;
    }
    reference.m_names = selected(invocation, all);
    reference.m_narrowed = reference.m_names.size() < all.size();
    if (reference.m_file && reference.m_narrowed) {
        reference.m_file = snapshots::narrowed(*reference.m_file, reference.m_names);
    }
    if (reference.m_file && reference.m_file->settingCount() == 0) {
        invocation.console.report((reference.m_narrowed
                                       ? SnapshotOptionText::tr("%1 holds none of the chosen settings.")
                                       : SnapshotOptionText::tr("%1 holds no setting."))
                                      .arg(invocation.operands[1]));
        return std::nullopt;
    }
    const QStringList here = devicesAmong(known);
    if (std::ranges::none_of(reference.deviceNames(), [&here](const QString& name) { return isCovered(name, here); })) {
        invocation.console.report(
            SnapshotOptionText::tr("The two have no device in common; the first has %1. --rename OLD=NEW matches a "
                                   "device of FILE with one of another name.")
                .arg(here.join(u", ")));
        return std::nullopt;
    }
    return reference;
}

QStringList Reference::deviceNames() const
{
    if (!m_file) {
        return devicesAmong(m_names);
    }
    QStringList names;
    std::ranges::transform(m_file->devices, std::back_inserter(names), &snapshots::DeviceSnapshot::name);
    return names;
}

snapshots::Comparison Reference::compareWith(const Snapshot& left, bool live) const
{
    const Snapshot chosen = m_narrowed ? snapshots::narrowed(left, m_names) : left;
    if (!m_file) {
        return snapshots::compareWithFactory(chosen);
    }
    return live ? snapshots::compareLive(chosen, *m_file) : snapshots::compareSnapshots(chosen, *m_file);
}

bool withSettings(LiveStation& live, const QStringList& names, bool simulated,
                  const std::function<void(const Snapshot&)>& then)
{
    bool read = false;
    auto reader = std::make_unique<snapshots::SettingsReader>(live.station());
    QObject::connect(reader.get(), &snapshots::SettingsReader::finished, reader.get(), [&](Snapshot snapshot) {
        read = true;
        snapshot.simulated = simulated;
        then(snapshot);
    });
    const QObject context;
    QTimer::singleShot(std::chrono::seconds(5), &context, [&] {
        if (!read && reader) {
            live.reportNow(live.station().layout().name, SnapshotOptionText::tr("Still reading the settings\u2026"));
        }
    });
    QObject::connect(&live, &LiveStation::interrupted, &context, [&](const QString& cause) {
        if (!read) {
            reader.reset();
            live.stop(cause);
        }
    });
    reader->start(names);
    live.exec();
    return read;
}

QString differenceLine(const snapshots::Difference& difference)
{
    return QStringList{difference.name(), difference.left.value_or(QString()), difference.right.value_or(QString()),
                       difference.unit}
        .join(u'\t');
}

QJsonObject differenceObject(const snapshots::Difference& difference, const char* left, const char* right)
{
    return {{"name", difference.name()},
            {left, settingValue(difference.left)},
            {right, settingValue(difference.right)},
            {"unit", difference.unit}};
}

void reportWarnings(Console& console, const snapshots::Comparison& comparison)
{
    for (const QString& warning : comparison.warnings + comparison.gaps) {
        console.report(SnapshotOptionText::tr("Warning: %1").arg(warning));
    }
}

} // namespace app::cli
