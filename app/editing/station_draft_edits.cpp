#include "app/editing/station_draft.h"
#include "app/station/option_value.h"

#include <QRegularExpression>

#include <algorithm>

namespace app::editing {

/// An edit can clash with a text that is wrong already, such as one with a table in the place of a key.
bool StationDraft::adopt(TomlText text)
{
    auto root = parseToml(text.text(), {});
    if (!root || m_syntaxError) {
        return false;
    }
    m_text = std::move(text);
    m_root = std::move(*root);
    return true;
}

Place StationDraft::enter(const Place& place, const QString& key, const QString& typed)
{
    std::erase_if(m_refusals,
                  [&](const Refusal& each) { return each.problem.place == place && each.problem.key == key; });
    const bool isName = key == ownName;
    if (const auto cause = isName ? rename(place, typed.trimmed()) : write(place, key, typed)) {
        m_refusals.push_back({{place, key, *cause}, typed});
        return place;
    }
    // Another kind, model or link has other fields, and nobody could mend one that has gone.
    std::erase_if(m_refusals, [this](const Refusal& refusal) {
        return std::ranges::none_of(fields(refusal.problem.place),
                                    [&refusal](const Field& each) { return each.option.key == refusal.problem.key; });
    });
    return isName ? Place{place.section, typed.trimmed()} : place;
}

std::optional<QString> StationDraft::write(const Place& place, const QString& key, const QString& typed)
{
    if (m_typing && m_typing->place == place && m_typing->key == key) {
        adopt(m_typing->before);
    }
    m_typing = Typing{place, key, m_text};
    const std::vector<Field> known = fields(place);
    const auto field = std::ranges::find(known, key, [](const Field& each) { return each.option.key; });
    if (field == known.end()) {
        return tr("There is no key %1 here.").arg(key);
    }
    const TomlText::Path path = pathOf(place) << key;
    TomlText edited = m_text;
    if (typed.trimmed().isEmpty() && !field->required) {
        edited.remove(path);
    } else if (const auto value = parseOptionValue(field->option, typed); !value) {
        return (value.error().cause + u' ' + value.error().suggestion).trimmed();
    } else if (const TomlNode* node = find(path); node == nullptr || readOptionValue(field->option, *node) != value) {
        edited.set(path, formatOptionValue(*value));
    }
    if (!adopt(std::move(edited))) {
        return tr("The file cannot take this here. Shorten it, or change it in the file's text.");
    }
    return std::nullopt;
}

std::optional<QString> StationDraft::rename(const Place& place, const QString& name)
{
    static const QRegularExpression usable(QStringLiteral(R"(^\w[\w-]{0,63}\z)"),
                                           QRegularExpression::UseUnicodePropertiesOption);
    if (!name.contains(usable)) {
        return tr("A name has 1 to 64 letters, digits, _ and -.");
    }
    const Place renamed{place.section, name};
    if (const TomlNode* holder = find(pathOf(renamed)); holder != nullptr && holder != find(pathOf(place))) {
        return tr("The name %1 is taken.").arg(name);
    }
    TomlText edited = m_text;
    if (place.section == Place::Section::Link) {
        for (const QString& device : devicesOn(place.name)) {
            edited.set({"devices", device, "link"}, tomlString(name));
        }
    } else {
        for (const QString& alarm : tablesIn("alarms")) {
            for (const char* key : {"signal", "only_while"}) {
                const QString signal = stored({"alarms", alarm, key}).trimmed();
                if (signal.startsWith(place.name + u'.', Qt::CaseInsensitive)) {
                    edited.set({"alarms", alarm, key}, tomlString(name + signal.sliced(place.name.size())));
                }
            }
        }
    }
    edited.rename(pathOf(place), name);
    if (!adopt(std::move(edited))) {
        return tr("The file cannot take this here. Shorten it, or change it in the file's text.");
    }
    m_typing.reset();
    for (Refusal& refusal : m_refusals) {
        if (refusal.problem.place == place) {
            refusal.problem.place = renamed;
        }
    }
    return std::nullopt;
}

void StationDraft::assign(const Place& place, const QString& key, const devices::OptionValue& value)
{
    std::erase_if(m_refusals,
                  [&](const Refusal& each) { return each.problem.place == place && each.problem.key == key; });
    m_typing.reset();
    TomlText edited = m_text;
    edited.set(pathOf(place) << key, formatOptionValue(value));
    adopt(std::move(edited));
}

void StationDraft::remove(const Place& place)
{
    if (!place.isNamed()) {
        return;
    }
    m_typing.reset();
    const bool isLink = place.section == Place::Section::Link;
    TomlText edited = m_text;
    for (const QString& device : isLink ? devicesOn(place.name) : QStringList{place.name}) {
        for (const QString& alarm : alarmsOn(device)) {
            edited.remove({"alarms", alarm});
        }
        edited.remove({"devices", device});
    }
    edited.remove(pathOf(place));
    adopt(std::move(edited));
    std::erase_if(m_refusals, [this](const Refusal& each) { return find(pathOf(each.problem.place)) == nullptr; });
}

} // namespace app::editing
