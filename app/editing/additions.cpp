#include "app/editing/additions.h"

#include "app/scan/entries.h"
#include "app/scan/scan_run.h"
#include "app/station/option_value.h"

#include <algorithm>

namespace app::editing {
namespace {

using namespace devices;

struct AdditionText {
    Q_DECLARE_TR_FUNCTIONS(StationEditor)
};

/// What holds for each key: its value, or else its fallback.
Options settingsAt(const StationDraft& draft, const Place& place)
{
    Options settings;
    for (const Field& field : draft.fields(place)) {
        const QString typed = draft.typed(place, field.option.key);
        if (typed.isEmpty()) {
            settings.fillFrom({field.option});
        } else if (const auto value = parseOptionValue(field.option, typed)) {
            settings.values.emplace(field.option.key, *value);
        }
    }
    return settings;
}

bool holdsAll(const Options& settings, const Options& wanted)
{
    return std::ranges::includes(settings.values, wanted.values);
}

/// A master address that the user has chosen stays, unless a device has it.
Options linkSettingsOf(const StationDraft& draft, const QString& link, const std::vector<Finding>& findings)
{
    Options settings = scan::linkSettingsFor(*draft.kindOf(link), findings);
    const auto master = draft.linkConfig(link).options.find<std::int64_t>("master_address");
    if (master && std::ranges::count(findings, *master, &Finding::address) == 0) {
        settings.values.erase("master_address");
    }
    return settings;
}

} // namespace

Place addLink(StationDraft& draft, const LinkKind& kind)
{
    const Place place = Place::link(scan::freeName(kind.key(), draft.links() + draft.devices()));
    draft.assign(place, "kind", kind.key());
    draft.assign(place, "port", QString());
    return place;
}

Place addDevice(StationDraft& draft, const DeviceModel& model, const QString& link)
{
    const bool isFirst = draft.devicesOn(link).isEmpty();
    const Place place = Place::device(scan::freeName(model.key(), draft.links() + draft.devices()));
    draft.assign(place, "model", model.key());
    draft.assign(place, "link", link);
    const LinkKind* kind = draft.kindOf(link);
    const auto attachment = kind != nullptr ? attachmentOf(model, kind->key()) : std::nullopt;
    if (!attachment) {
        return place;
    }
    draft.assign(place, "address", std::int64_t{attachment->factoryAddress});
    for (const Option& option : attachment->options) {
        if (option.fallback && !option.allowed.empty()) {
            draft.assign(place, option.key, *option.fallback);
        }
    }
    for (const auto& [key, value] : attachment->factorySettings.values) {
        if (isFirst && draft.typed(Place::link(link), key).isEmpty()) {
            draft.assign(Place::link(link), key, value);
        }
    }
    return place;
}

Place takeFinding(StationDraft& draft, const QString& link, const std::vector<Finding>& findings, std::size_t index,
                  const QString& device)
{
    const Finding& finding = findings.at(index);
    for (const auto& [key, value] : linkSettingsOf(draft, link, findings).values) {
        draft.assign(Place::link(link), key, value);
    }
    const Place place = device.isEmpty() ? addDevice(draft, *finding.model, link) : Place::device(device);
    draft.assign(place, "address", std::int64_t{finding.address});
    for (const auto& [key, value] : finding.deviceOptions.values) {
        draft.assign(place, key, value);
    }
    return place;
}

Match matchOf(const StationDraft& draft, const QString& link, const std::vector<Finding>& findings, std::size_t index)
{
    const Finding& finding = findings.at(index);
    Match match;
    for (const QString& device : draft.devicesOn(link)) {
        if (finding.model == nullptr || draft.modelOf(device) != finding.model) {
            continue;
        }
        const Options settings = settingsAt(draft, Place::device(device));
        const std::int64_t address = settings.find<std::int64_t>("address").value_or(-1);
        if (address == finding.address) {
            return {device, true,
                    holdsAll(settings, finding.deviceOptions) &&
                        holdsAll(settingsAt(draft, Place::link(link)), linkSettingsOf(draft, link, findings))};
        }
        if (match.device.isEmpty() && std::ranges::count(findings, address, &Finding::address) == 0) {
            match.device = device;
        }
    }
    return match;
}

std::expected<ScanOrder, QString> scanOrderFor(const StationDraft& draft, const QString& link, bool asSet)
{
    LinkConfig config = draft.linkConfig(link);
    if (config.kind == nullptr || config.port.isEmpty()) {
        return std::unexpected(AdditionText::tr("Choose the link's kind and port first."));
    }
    if (config.listensOnly()) {
        return std::unexpected(AdditionText::tr("A scan may send, and this link is set to listen only."));
    }
    ScanOrder order = scan::orderFor(*config.kind, config.port);
    if (const auto problem = scan::checkOrder(order)) {
        return std::unexpected(*problem);
    }
    const Options settings = settingsAt(draft, Place::link(link));
    for (const QString& key : {config.kind->scanner()->speedKey(), QStringLiteral("parity")}) {
        config.options.values.erase(key);
        if (asSet && settings.values.contains(key)) {
            config.options.values.emplace(key, settings.values.at(key));
        }
    }
    order.link.options = config.options;
    return order;
}

} // namespace app::editing
