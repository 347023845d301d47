#include "app/snapshots/model_tables.h"

#include "app/station/catalogue.h"
#include "devices/core/values.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>

namespace app::snapshots {

using namespace devices;

namespace {

/// By key, with "#" for the number of a part: "out#.mode".
using ModelTable = std::map<QString, SignalInfo>;

QString withoutPartNumber(QString key)
{
    static const QRegularExpression number(QStringLiteral(R"(^([a-z]+)\d+\.)"));
    return key.replace(number, QStringLiteral("\\1#."));
}

void addInterface(ModelTable& table, const DeviceModel& model, const Attachment& attachment)
{
    LinkConfig link{.kind = *std::ranges::find(linkKinds(), attachment.linkKind, &LinkKind::key),
                    .options = attachment.factorySettings};
    link.options.fillFrom(link.kind->options());
    DeviceConfig device{.model = &model, .address = attachment.factoryAddress};
    device.options.fillFrom(attachment.options);
    for (const SignalInfo& info : model.describe(device, link).signalTable) {
        SignalInfo& known = table.try_emplace(info.part ? withoutPartNumber(info.key) : info.key, info).first->second;
        for (const Choice& choice : info.choices) {
            if (std::ranges::count(known.choices, choice.key, &Choice::key) == 0) {
                known.choices.push_back(choice);
            }
        }
    }
}

const ModelTable& tableOf(const QString& model)
{
    static const std::map<QString, ModelTable> tables = [] {
        std::map<QString, ModelTable> all;
        for (const DeviceModel* each : deviceModels()) {
            for (const Attachment& attachment : each->attachments()) {
                addInterface(all[each->key()], *each, attachment);
            }
        }
        return all;
    }();
    static const ModelTable none;
    const auto table = tables.find(model);
    return table == tables.end() ? none : table->second;
}

} // namespace

QStringList modelKeys()
{
    QStringList keys;
    std::ranges::transform(deviceModels(), std::back_inserter(keys), &DeviceModel::key);
    return keys;
}

const SignalInfo* findInModel(const QString& model, const QString& key)
{
    const ModelTable& table = tableOf(model);
    auto found = table.find(key);
    if (found == table.end()) {
        found = table.find(withoutPartNumber(key));
    }
    return found == table.end() ? nullptr : &found->second;
}

QStringList settingKeysOf(const QString& model)
{
    QStringList keys;
    for (const auto& [key, info] : tableOf(model)) {
        if (isSetting(info)) {
            keys << info.key;
        }
    }
    return keys;
}

Snapshot factoryValuesFor(const Snapshot& snapshot)
{
    Snapshot factory{.recipe = QCoreApplication::translate("Snapshots", "Factory values")};
    for (const DeviceSnapshot& device : snapshot.devices) {
        DeviceSnapshot& values = factory.devices.emplace_back(DeviceSnapshot{device.name, device.model});
        for (const Entry& entry : device.settings) {
            if (const SignalInfo* info = findInModel(device.model, entry.key); info != nullptr && info->factory) {
                values.settings.emplace_back(entry).value = formatValue(*info, *info->factory);
            }
        }
    }
    return factory;
}

Comparison compareWithFactory(const Snapshot& snapshot)
{
    const Snapshot factory = factoryValuesFor(snapshot);
    Comparison comparison = compareLive(snapshot, factory);
    QStringList lacking;
    for (std::size_t device = 0; device < snapshot.devices.size(); ++device) {
        const DeviceSnapshot& all = snapshot.devices[device];
        if (const std::size_t count = all.settings.size() - factory.devices[device].settings.size(); count > 0) {
            lacking << all.name + u' ' + QString::number(count);
        }
    }
    if (!lacking.isEmpty()) {
        comparison.warnings << QCoreApplication::translate(
                                   "Snapshots", "Settings without a factory value, which were not compared: %1.")
                                   .arg(lacking.join(u", "));
    }
    return comparison;
}

} // namespace app::snapshots
