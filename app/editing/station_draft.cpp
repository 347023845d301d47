// What a draft says. Its edits are in station_draft_edits.cpp.

#include "app/editing/station_draft.h"

#include "app/station/catalogue.h"
#include "app/station/option_value.h"
#include "app/station/station_file.h"
#include "devices/core/scanning.h"
#include "devices/core/timing_check.h"

#include <QRegularExpression>

#include <algorithm>

namespace app::editing {
namespace {

using devices::Option;
using devices::OptionType;
using Section = Place::Section;

bool isSameName(QStringView one, QStringView other)
{
    return one.trimmed().compare(other.trimmed(), Qt::CaseInsensitive) == 0;
}

template <typename Entry>
const Entry* entryFor(const std::vector<const Entry*>& entries, const QString& key)
{
    const auto found =
        std::ranges::find_if(entries, [&key](const Entry* each) { return isSameName(each->key(), key); });
    return found == entries.end() ? nullptr : *found;
}

template <typename Entry>
Field choiceAmong(const QString& key, const std::vector<const Entry*>& entries)
{
    Field field{.option = {.key = key}, .required = true};
    for (const Entry* entry : entries) {
        field.option.allowed.emplace_back(entry->key());
    }
    return field;
}

QString typedNode(const TomlNode& node)
{
    QStringList items;
    for (const TomlNode& child : node.children) {
        items << typedNode(child);
    }
    const auto single = [&items]<typename Value>(const Value& value) {
        if constexpr (std::is_same_v<Value, std::monostate>) {
            return items.join(u", ");
        } else {
            return typedForm(value);
        }
    };
    return std::visit(single, node.value);
}

std::expected<StationFile, text::Problems> judge(const QString& text)
{
    return parseStationFile(text, QStringLiteral("station.toml"), {linkKinds(), deviceModels(), devices::checkTiming});
}

QString wordsOf(const text::Problem& problem)
{
    return (problem.cause + u' ' + problem.suggestion).trimmed();
}

} // namespace

QString typedForm(const devices::OptionValue& value)
{
    if (const auto* text = std::get_if<QString>(&value)) {
        return *text;
    }
    return formatOptionValue(value).remove(u'"').remove(u'[').remove(u']');
}

StationDraft::StationDraft(const QString& text) : m_text(text)
{
    if (auto root = parseToml(text, {})) {
        m_root = std::move(*root);
    } else {
        m_syntaxError = root.error();
    }
}

TomlText::Path StationDraft::pathOf(const Place& place)
{
    return place.isNamed() ? TomlText::Path{place.section == Section::Link ? "links" : "devices", place.name}
                           : TomlText::Path();
}

const TomlNode* StationDraft::find(const TomlText::Path& path) const
{
    const TomlNode* node = &m_root;
    for (const QString& key : path) {
        const auto child =
            std::ranges::find_if(node->children, [&key](const TomlNode& each) { return isSameName(each.key, key); });
        if (child == node->children.end()) {
            return nullptr;
        }
        node = &*child;
    }
    return node;
}

QString StationDraft::stored(const TomlText::Path& path) const
{
    const TomlNode* node = find(path);
    return node != nullptr ? typedNode(*node) : QString();
}

QStringList StationDraft::tablesIn(const QString& key) const
{
    QStringList names;
    if (const TomlNode* parent = find({key}); parent != nullptr && parent->shape == TomlNode::Shape::Table) {
        for (const TomlNode& child : parent->children) {
            if (child.shape == TomlNode::Shape::Table) {
                names << child.key;
            }
        }
    }
    return names;
}

QStringList StationDraft::links() const
{
    return tablesIn("links");
}

QStringList StationDraft::devices() const
{
    return tablesIn("devices");
}

QStringList StationDraft::devicesOn(const QString& link) const
{
    QStringList names = devices();
    names.removeIf([&](const QString& device) { return !isSameName(stored({"devices", device, "link"}), link); });
    return names;
}

QString StationDraft::linkOf(const QString& device) const
{
    const TomlNode* link = find({"links", stored({"devices", device, "link"})});
    return link != nullptr && link->shape == TomlNode::Shape::Table ? link->key : QString();
}

const devices::LinkKind* StationDraft::kindOf(const QString& link) const
{
    return entryFor(linkKinds(), stored({"links", link, "kind"}));
}

const devices::DeviceModel* StationDraft::modelOf(const QString& device) const
{
    return entryFor(deviceModels(), stored({"devices", device, "model"}));
}

QStringList StationDraft::alarmsOn(const QString& device) const
{
    QStringList names = tablesIn("alarms");
    names.removeIf([&](const QString& alarm) {
        return !isSameName(stored({"alarms", alarm, "signal"}).section(u'.', 0, 0), device);
    });
    return names;
}

std::vector<Field> StationDraft::linkFields(const QString& link) const
{
    std::vector<Field> all{choiceAmong("kind", linkKinds()), {.option = {.key = "port"}, .required = true}};
    const devices::LinkKind* kind = kindOf(link);
    if (kind == nullptr) {
        return all;
    }
    devices::Options factory;
    for (const QString& device : devicesOn(link)) {
        const devices::DeviceModel* model = modelOf(device);
        if (auto attachment = model != nullptr ? devices::attachmentOf(*model, kind->key()) : std::nullopt) {
            factory.values.merge(attachment->factorySettings.values);
        }
    }
    for (Option option : kind->options()) {
        if (factory.values.contains(option.key)) {
            option.fallback = factory.values.at(option.key);
        }
        all.push_back({std::move(option)});
    }
    return all;
}

std::vector<Field> StationDraft::deviceFields(const QString& device) const
{
    Field link{.option = {.key = "link"}, .required = true};
    std::ranges::copy(links(), std::back_inserter(link.option.allowed));
    std::vector<Field> all{
        {{"label", OptionType::Text, tr("Its name on screen."), device}}, choiceAmong("model", deviceModels()), link};
    const devices::DeviceModel* model = modelOf(device);
    const devices::LinkKind* kind = kindOf(linkOf(device));
    if (const auto attachment =
            model != nullptr && kind != nullptr ? devices::attachmentOf(*model, kind->key()) : std::nullopt) {
        const QString help =
            tr("As set on the device, from %1 to %2.").arg(attachment->addresses.min).arg(attachment->addresses.max);
        all.push_back(
            {{"address", OptionType::Integer, help, std::int64_t{attachment->factoryAddress}, attachment->addresses}});
        for (const Option& option : attachment->options) {
            all.push_back({option});
        }
    }
    all.push_back({{"poll", OptionType::Time, tr("The period of its fast values, if not the model's own.")}});
    all.push_back({{"read_only", OptionType::Flag, tr("Forbids control and every write."), false}});
    return all;
}

std::vector<Field> StationDraft::fields(const Place& place) const
{
    if (place.section == Section::Station && isReadable()) {
        return {{{"name", OptionType::Text, tr("On screen and in the history. Without one, the file's name.")}}};
    }
    const TomlNode* table = find(pathOf(place));
    if (!place.isNamed() || table == nullptr) {
        return {};
    }
    const bool isLink = place.section == Section::Link;
    std::vector<Field> all = isLink ? linkFields(place.name) : deviceFields(place.name);
    const QString help =
        isLink ? QString() : tr("Starts the names of its signals, so a new name starts new curves in the history.");
    all.insert(all.begin(), Field{{ownName, OptionType::Text, help}, true});
    for (const TomlNode& child : table->children) {
        if (std::ranges::none_of(all, [&child](const Field& each) { return isSameName(each.option.key, child.key); })) {
            all.push_back({{child.key, OptionType::Text, tr("Empty the field to remove this key.")}});
        }
    }
    return all;
}

QString StationDraft::typed(const Place& place, const QString& key) const
{
    for (const Refusal& refusal : m_refusals) {
        if (refusal.problem.place == place && refusal.problem.key == key) {
            return refusal.typed;
        }
    }
    return key == ownName ? place.name : stored(pathOf(place) << key);
}

devices::LinkConfig StationDraft::linkConfig(const QString& link) const
{
    devices::LinkConfig config{.name = link, .kind = kindOf(link), .port = stored({"links", link, "port"}).trimmed()};
    for (const Option& option : config.kind != nullptr ? config.kind->options() : std::vector<Option>()) {
        if (const TomlNode* node = find({"links", link, option.key})) {
            if (const auto value = readOptionValue(option, *node)) {
                config.options.values.emplace(option.key, *value);
            }
        }
    }
    return config;
}

std::expected<devices::StationLayout, QString> StationDraft::layoutOf(const QString& link) const
{
    std::vector<Place> places{Place::link(link)};
    std::ranges::transform(devicesOn(link), std::back_inserter(places), Place::device);
    if (places.size() == 1) {
        return std::unexpected(tr("This link has no device yet. Scan for one, or add one."));
    }
    const auto isHere = [&places](const FieldProblem& each) { return std::ranges::count(places, each.place) > 0; };
    const std::vector<FieldProblem> all = problems();
    if (const auto first = std::ranges::find_if(all, isHere); first != all.end()) {
        return std::unexpected(first->place.name + ": " + first->text);
    }
    std::vector<TomlText::Path> tables;
    std::ranges::transform(places, std::back_inserter(tables), pathOf);
    const auto station = judge(m_text.extract(tables));
    if (!station) {
        return std::unexpected(wordsOf(station.error().front()));
    }
    return station->layout;
}

FieldProblem StationDraft::locate(const text::Problem& problem) const
{
    FieldProblem located{.place = {Section::Text}, .text = wordsOf(problem), .line = problem.line};
    const TomlText::Path path = m_text.pathAt(problem.line);
    if (path.size() == 1 && isSameName(path.front(), u"name")) {
        return {{}, "name", located.text, problem.line};
    }
    const TomlNode* table = path.size() < 2 ? nullptr : find(path.first(2));
    const bool isLink = table != nullptr && isSameName(path.front(), u"links");
    if (table == nullptr || table->shape != TomlNode::Shape::Table ||
        !(isLink || isSameName(path.front(), u"devices"))) {
        return located;
    }
    located.place = {isLink ? Section::Link : Section::Device, table->key};
    // An omitted key has no line, nor has one within braces. Then it is the first that the words name.
    static const QRegularExpression nonWord(QStringLiteral(R"(\W+)"));
    const std::vector<Field> known = fields(located.place);
    for (const QString& word : path.size() > 2 ? QStringList{path[2]} : located.text.split(nonWord)) {
        const auto field = std::ranges::find_if(known, [&](const Field& each) {
            const QString& key = each.option.key;
            return isSameName(key, word) && (path.size() > 2 || find(path.first(2) << key) == nullptr ||
                                             find(path.first(2) << key)->line == problem.line);
        });
        if (field != known.end()) {
            located.key = field->option.key;
            break;
        }
    }
    if (isLink && located.key == u"port" && typed(located.place, "port").trimmed().isEmpty()) {
        located.text = tr("Choose a port, or type its name.");
    }
    return located;
}

std::vector<FieldProblem> StationDraft::problems() const
{
    if (m_syntaxError) {
        return {{.place = {Section::Text}, .text = wordsOf(*m_syntaxError), .line = m_syntaxError->line}};
    }
    std::vector<FieldProblem> all;
    std::ranges::transform(m_refusals, std::back_inserter(all), &Refusal::problem);
    const auto station = judge(text());
    for (const text::Problem& problem : station ? text::Problems() : station.error()) {
        const FieldProblem located = locate(problem);
        const auto isRefused = [&located](const Refusal& each) {
            return each.problem.place == located.place && each.problem.key == located.key;
        };
        if (problem.line == 0 && devices().isEmpty()) {
            all.push_back({.place = links().isEmpty() ? Place() : Place::link(links().front()),
                           .text = tr("The station has no device yet. Scan a link for one, or add one.")});
        } else if (all.size() < text::maxProblems && std::ranges::none_of(m_refusals, isRefused)) {
            all.push_back(located);
        }
    }
    return all;
}

} // namespace app::editing
