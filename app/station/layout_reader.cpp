#include "app/station/layout_reader.h"

#include "app/station/option_value.h"

#include <QFileInfo>

namespace app {
namespace {

using devices::OptionType;

template <typename Entry>
const Entry* chooseFrom(const std::vector<const Entry*>& entries, TableReader& table, const QString& key)
{
    QStringList keys;
    for (const Entry* entry : entries) {
        keys << entry->key();
    }
    const auto index = table.choose(key, keys);
    return index ? entries[*index] : nullptr;
}

/// The same for two spellings of one port: through a symbolic link, or behind a prefix such as "slcan:".
QString portIdentity(const QString& port)
{
    const qsizetype prefixEnd = port.contains(u"://") ? -1 : port.indexOf(u":/");
    const QString path = port.sliced(prefixEnd + 1);
    if (!path.startsWith(u'/')) {
        return port.toLower();
    }
    const QFileInfo info(path);
    return info.exists() ? info.canonicalFilePath() : info.absoluteFilePath();
}

} // namespace

devices::StationLayout LayoutReader::read(TableReader& file, const Catalogue& catalogue, text::Problems& warnings)
{
    LayoutReader reader(catalogue);
    for (TableReader& table : file.namedTables("links", maxLinks)) {
        reader.readLink(std::move(table));
    }
    for (TableReader& table : file.namedTables("devices", maxDevices)) {
        reader.readDevice(std::move(table));
    }
    reader.checkPorts();

    for (LinkDraft& link : reader.m_links) {
        if (link.attached.empty()) {
            warnings.push_back({.line = link.table.lineOf({}),
                                .cause = tr("No device uses the link %1, so it is not opened.").arg(link.config.name)});
            continue;
        }
        takeFactorySettings(link);
        if (link.table.sound()) {
            link.index = reader.m_layout.links.size();
            reader.m_layout.links.push_back(link.config);
            checkDevices(link);
        }
    }
    for (const DeviceDraft& device : reader.m_devices) {
        if (device.usable && device.table.sound()) {
            reader.m_layout.addDevice(device.config);
        }
    }
    for (LinkDraft& link : reader.m_links) {
        reader.checkLink(link);
    }
    return std::move(reader.m_layout);
}

void LayoutReader::readLink(TableReader table)
{
    devices::LinkConfig config{.name = table.name(), .kind = chooseFrom(m_catalogue.linkKinds, table, "kind")};
    config.port = table.require("port", tr("Add where it is connected: port = \"...\"")).value_or(QString());
    if (config.kind != nullptr) {
        config.options = table.readAll(config.kind->options());
        table.refuseOtherKeys();
    }
    m_links.push_back({std::move(table), std::move(config)});
}

void LayoutReader::readDevice(TableReader table)
{
    DeviceDraft& device = m_devices.emplace_back(DeviceDraft{std::move(table)});
    devices::DeviceConfig& config = device.config;
    config.name = device.table.name();
    config.model = chooseFrom(m_catalogue.models, device.table, "model");
    config.label = device.table.read<QString>({.key = "label"}).value_or(QString());
    if (config.label.isEmpty()) {
        config.label = config.name;
    }
    config.readOnly = device.table.read<bool>({.key = "read_only", .type = OptionType::Flag}).value_or(false);
    config.poll = device.table.read<devices::Duration>(
        {.key = "poll", .type = OptionType::Time, .range = devices::Range{0.001, 3600}});

    QStringList linkNames;
    for (const LinkDraft& link : m_links) {
        linkNames << link.config.name;
    }
    if (const auto link = device.table.choose("link", linkNames)) {
        m_links[*link].attached.push_back(&device);
        attach(device, m_links[*link]);
    }
}

void LayoutReader::attach(DeviceDraft& device, const LinkDraft& link)
{
    if (device.config.model == nullptr || link.config.kind == nullptr) {
        return;
    }
    QStringList kinds;
    for (const devices::Attachment& attachment : device.config.model->attachments()) {
        kinds << tomlString(attachment.linkKind);
        if (attachment.linkKind == link.config.kind->key()) {
            device.attachment = attachment;
        }
    }
    if (!device.attachment) {
        device.table.complain("link",
                              tr("A %1 cannot be on %2, which is a %3 link.")
                                  .arg(device.config.model->key(), link.config.name, link.config.kind->key()),
                              tr("Put it on a link with kind = %1.").arg(kinds.join(tr(" or "))));
        return;
    }
    const std::int64_t factoryAddress = device.attachment->factoryAddress;
    const auto address = device.table.read<std::int64_t>({.key = "address",
                                                          .type = OptionType::Integer,
                                                          .fallback = factoryAddress,
                                                          .range = device.attachment->addresses});
    device.config.address = static_cast<int>(address.value_or(factoryAddress));
    device.config.options = device.table.readAll(device.attachment->options);
    device.config.options.fillFrom(device.attachment->options);
    device.table.refuseOtherKeys();
}

void LayoutReader::takeFactorySettings(LinkDraft& link)
{
    if (link.config.kind == nullptr) {
        return;
    }
    const std::vector<devices::Option> options = link.config.kind->options();
    for (const devices::Option& option : options) {
        const DeviceDraft* first = nullptr;
        for (const DeviceDraft* device : link.attached) {
            if (link.table.has(option.key) || !device->attachment ||
                !device->attachment->factorySettings.values.contains(option.key)) {
                continue;
            }
            const devices::OptionValue& setting = device->attachment->factorySettings.values.at(option.key);
            const auto [taken, isFirst] = link.config.options.values.try_emplace(option.key, setting);
            if (isFirst) {
                first = device;
            } else if (first != nullptr && taken->second != setting) {
                link.table.complain(option.key,
                                    tr("The devices on %1 leave the factory with different settings: %2 is %3 for %4 "
                                       "and %5 for %6.")
                                        .arg(link.config.name, option.key, formatOptionValue(taken->second),
                                             first->config.name, formatOptionValue(setting), device->config.name),
                                    tr("Set them alike, and give %1 here.").arg(option.key));
                break;
            }
        }
    }
    link.config.options.fillFrom(options);
}

void LayoutReader::checkDevices(LinkDraft& link)
{
    std::map<int, const DeviceDraft*> owners;
    for (DeviceDraft* device : link.attached) {
        if (!device->table.sound()) {
            continue;
        }
        device->config.link = *link.index;
        if (const auto problem = device->config.model->check(device->config, link.config)) {
            complainOf(*problem, {&device->table, &link.table});
            continue;
        }
        device->usable = true;
        for (const int address : device->config.model->addresses(device->config, link.config)) {
            const auto [owner, isFree] = owners.try_emplace(address, device);
            if (!isFree) {
                const DeviceDraft& other = *owner->second;
                device->table.complain("address",
                                       tr("%1 needs address %2 on %3, which %4 already uses (line %5).")
                                           .arg(device->config.name, QString::number(address), link.config.name,
                                                other.config.name, QString::number(other.table.lineOf("address"))),
                                       tr("Give one of them another address, here and on the device."));
                break;
            }
        }
    }
}

void LayoutReader::checkPorts()
{
    std::map<QString, const LinkDraft*> owners;
    for (LinkDraft& link : m_links) {
        const auto [owner, isFree] = owners.try_emplace(portIdentity(link.config.port), &link);
        if (!isFree && !link.config.port.isEmpty()) {
            const LinkDraft& other = *owner->second;
            link.table.complain(
                "port",
                tr("%1 is already the port of %2 (line %3).")
                    .arg(link.config.port, other.config.name, QString::number(other.table.lineOf("port"))),
                tr("Put all devices of one port on one link."));
        }
    }
}

void LayoutReader::checkLink(LinkDraft& link)
{
    if (!link.index || m_layout.devicesOn(*link.index).empty()) {
        return;
    }
    std::vector<TableReader*> tables{&link.table};
    for (DeviceDraft* device : link.attached) {
        tables.push_back(&device->table);
    }
    auto problem = link.config.kind->check(m_layout, *link.index);
    for (const devices::Device* device : m_layout.devicesOn(*link.index)) {
        if (!problem) {
            problem = device->config.model->checkAmongOthers(m_layout, *device);
        }
    }
    if (!problem) {
        problem = m_catalogue.checkTiming(m_layout, *link.index);
    }
    if (problem) {
        complainOf(*problem, tables);
    }
}

void LayoutReader::complainOf(const devices::ConfigProblem& problem, const std::vector<TableReader*>& tables)
{
    const auto holder = std::ranges::find_if(tables, [&problem](TableReader* each) { return each->has(problem.key); });
    (holder != tables.end() ? *holder : tables.front())->complain(problem.key, problem.text);
}

} // namespace app
