#include "app/station/table_reader.h"

#include "app/station/option_value.h"
#include "app/text/suggestion.h"

#include <QRegularExpression>

namespace app {
namespace {

bool sameWord(const QString& one, const QString& other)
{
    return one.compare(other, Qt::CaseInsensitive) == 0;
}

} // namespace

TableReader::TableReader(const TomlNode& table, QString path, text::Problems& problems)
    : m_table(&table), m_path(std::move(path)), m_problems(&problems)
{
}

int TableReader::lineOf(const QString& key) const
{
    const TomlNode* node = find(key);
    return node != nullptr ? node->line : m_table->line;
}

std::optional<devices::OptionValue> TableReader::read(const devices::Option& option)
{
    const TomlNode* node = ask(option.key);
    if (node == nullptr) {
        return std::nullopt;
    }
    const auto value = readOptionValue(option, *node);
    if (!value) {
        complainAt(value.error().line, value.error().cause, value.error().suggestion);
        return std::nullopt;
    }
    return *value;
}

devices::Options TableReader::readAll(const std::vector<devices::Option>& options)
{
    devices::Options given;
    for (const devices::Option& option : options) {
        if (const auto value = read(option)) {
            given.values.emplace(option.key, *value);
        }
    }
    return given;
}

std::optional<QString> TableReader::readAsText(const QString& key)
{
    const TomlNode* node = ask(key);
    if (node == nullptr) {
        return std::nullopt;
    }
    if (const auto* words = std::get_if<QString>(&node->value)) {
        return *words;
    }
    if (const auto* flag = std::get_if<bool>(&node->value)) {
        return formatOptionValue(*flag);
    }
    if (const auto* integer = std::get_if<std::int64_t>(&node->value)) {
        return formatOptionValue(*integer);
    }
    if (const auto* real = std::get_if<double>(&node->value)) {
        return formatOptionValue(*real);
    }
    complain(key, tr("%1 must be a single value.").arg(key), tr("Write a number, true or false, or text in quotes."));
    return std::nullopt;
}

std::optional<QString> TableReader::require(const QString& key, const QString& advice)
{
    auto value = read<QString>({.key = key});
    if (!has(key) || (value && value->isEmpty())) {
        complain(key, tr("[%1] has no %2.").arg(m_path, key), advice);
        return std::nullopt;
    }
    return value;
}

std::optional<std::size_t> TableReader::choose(const QString& key, const QStringList& names)
{
    const QString advice = names.isEmpty() ? tr("The file defines none; add one.")
                                           : tr("Write %1 = \"...\" with one of: %2.").arg(key, names.join(u", "));
    const auto given = require(key, advice);
    if (!given) {
        return std::nullopt;
    }
    const auto match = std::ranges::find_if(names, [&given](const QString& each) { return sameWord(each, *given); });
    if (match == names.end()) {
        complain(key, tr("Unknown %1 \"%2\".").arg(key, *given), text::suggest(*given, names, advice));
        return std::nullopt;
    }
    return static_cast<std::size_t>(match - names.begin());
}

std::optional<TableReader> TableReader::table(const QString& key)
{
    const TomlNode* node = ask(key);
    if (node == nullptr) {
        return std::nullopt;
    }
    if (node->shape != TomlNode::Shape::Table) {
        complain(key, tr("%1 must be a table.").arg(key),
                 tr("Start it with a heading in single square brackets, and put its keys below that."));
        return std::nullopt;
    }
    return TableReader(*node, pathOf(key), *m_problems);
}

std::vector<TableReader> TableReader::namedTables(const QString& key, std::size_t limit)
{
    static const QRegularExpression usableName(QStringLiteral(R"(^\w[\w-]{0,63}\z)"),
                                               QRegularExpression::UseUnicodePropertiesOption);
    std::vector<TableReader> tables;
    const auto parent = table(key);
    if (!parent) {
        return tables;
    }
    if (parent->m_table->children.size() > limit) {
        complainAt(parent->m_table->children[limit].line,
                   tr("There are more %1 than the limit of %2.").arg(key).arg(limit), tr("Split the station in two."));
        return tables;
    }
    for (const TomlNode& child : parent->m_table->children) {
        if (child.shape != TomlNode::Shape::Table) {
            complainAt(child.line, tr("%1 is not a table.").arg(parent->pathOf(child.key)),
                       tr("Give each of the %1 a heading of its own: [%1.NAME].").arg(key));
            continue;
        }
        TableReader& named = tables.emplace_back(child, parent->pathOf(child.key), *m_problems);
        if (!child.key.contains(usableName)) {
            named.complainAt(child.line, tr("\"%1\" cannot be a name.").arg(child.key),
                             tr("Use up to 64 letters, digits, _ and -."));
        } else if (const TomlNode* first = parent->find(child.key); first != &child) {
            named.complainAt(child.line,
                             tr("The name \"%1\" is already used in line %2.").arg(child.key).arg(first->line),
                             tr("Names must differ in more than letter case."));
        }
    }
    return tables;
}

void TableReader::refuseOtherKeys()
{
    for (const TomlNode& child : m_table->children) {
        if (!m_asked.contains(child.key, Qt::CaseInsensitive)) {
            complainAt(child.line,
                       m_path.isEmpty() ? tr("Unknown key \"%1\".").arg(child.key)
                                        : tr("Unknown key \"%1\" in [%2].").arg(child.key, m_path),
                       text::suggest(child.key, m_asked, tr("Remove it.")));
        } else if (const TomlNode* first = find(child.key); first != &child) {
            complainAt(child.line, tr("%1 is already given in line %2.").arg(child.key).arg(first->line),
                       tr("Remove one of the two, or spell both alike."));
        }
        if (m_problems->size() > text::maxProblems) {
            return;
        }
    }
}

void TableReader::complain(const QString& key, const QString& cause, const QString& suggestion)
{
    complainAt(lineOf(key), cause, suggestion);
}

const TomlNode* TableReader::find(const QString& key) const
{
    const auto& children = m_table->children;
    const auto child = std::ranges::find_if(children, [&key](const TomlNode& each) { return sameWord(each.key, key); });
    return child == children.end() ? nullptr : &*child;
}

const TomlNode* TableReader::ask(const QString& key)
{
    m_asked << key;
    return find(key);
}

void TableReader::complainAt(int line, const QString& cause, const QString& suggestion)
{
    m_sound = false;
    m_problems->push_back({.line = line, .cause = cause, .suggestion = suggestion});
}

QString TableReader::pathOf(const QString& key) const
{
    return m_path.isEmpty() ? key : m_path + u'.' + key;
}

} // namespace app
