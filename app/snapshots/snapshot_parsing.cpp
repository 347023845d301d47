// Reading a snapshot file. snapshot_writing.cpp writes it.

#include "app/snapshots/model_tables.h"
#include "app/snapshots/snapshot_file.h"
#include "app/station/toml_document.h"
#include "app/text/suggestion.h"
#include "app/text/text_file.h"
#include "devices/core/values.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <set>

namespace app::snapshots {
namespace {

QString plainKey(const TomlNode& node)
{
    return node.key.trimmed().toLower();
}

/// Whatever its TOML type, since people write 200, "200" and "200 ms" alike.
std::optional<QString> spelling(const TomlNode& node)
{
    if (const auto* flag = std::get_if<bool>(&node.value)) {
        return QString(*flag ? "true" : "false");
    }
    if (const auto* integer = std::get_if<std::int64_t>(&node.value)) {
        return QString::number(*integer);
    }
    if (const auto* real = std::get_if<double>(&node.value)) {
        return devices::formatValue({}, *real);
    }
    const auto* words = std::get_if<QString>(&node.value);
    return words != nullptr ? std::optional(*words) : std::nullopt;
}

class SnapshotParser {
    Q_DECLARE_TR_FUNCTIONS(SnapshotFile)

public:
    explicit SnapshotParser(QString path) : m_path(std::move(path)) {}

    /// The format is judged before the syntax, which a later format might change.
    std::expected<Snapshot, text::Problems> parse(const QString& content)
    {
        const QRegularExpressionMatch declared = formatLine().match(content);
        if (declared.captured(1).toDouble() > snapshotFormat) {
            return std::unexpected(text::Problems{
                {m_path, static_cast<int>(QStringView(content).first(declared.capturedEnd()).count(u'\n')) + 1,
                 tr("This snapshot has format %1, and this version reads up to format %2.")
                     .arg(declared.captured(1).left(20), QString::number(snapshotFormat)),
                 tr("Open it with a newer Chamberlain.")}});
        }
        if (!declared.hasMatch()) {
            return std::unexpected(text::Problems{
                {m_path, 0, tr("This is not a snapshot."),
                 tr("A snapshot or recipe starts with the line: snapshot_format = %1").arg(snapshotFormat)}});
        }
        const auto root = parseToml(content, m_path);
        if (!root) {
            return std::unexpected(text::Problems{root.error()});
        }
        Snapshot snapshot = readRoot(*root);
        if (m_problems.empty() && snapshot.devices.empty()) {
            complain(*root, tr("It names no device."), tr("Add [devices.NAME] with its model and settings."));
        }
        return m_problems.empty() ? std::expected<Snapshot, text::Problems>(std::move(snapshot))
                                  : std::unexpected(m_problems);
    }

    static const QRegularExpression& formatLine()
    {
        static const QRegularExpression line(QStringLiteral(R"(^\h*["']?snapshot_format["']?\h*=\h*["']?\h*(\d*))"),
                                             QRegularExpression::MultilineOption |
                                                 QRegularExpression::CaseInsensitiveOption);
        return line;
    }

private:
    using Leaves = std::vector<std::pair<QString, const TomlNode*>>;

    void complain(const TomlNode& node, const QString& cause, const QString& suggestion = {})
    {
        m_problems.push_back({m_path, node.line, cause, suggestion});
    }
    bool hopeless() const { return m_problems.size() > text::maxProblems; }

    void unknownKey(const TomlNode& node, const QStringList& known, const QString& otherwise)
    {
        if (!hopeless()) {
            const auto similar = text::closest(node.key, known);
            complain(node, tr("Unknown key \"%1\".").arg(node.key), similar ? text::didYouMean(*similar) : otherwise);
        }
    }

    QString textOf(const TomlNode& node)
    {
        const auto spelled = spelling(node);
        if (!spelled) {
            complain(node, tr("%1 must be a number, true, false, or text in quotes.").arg(node.key));
        }
        return spelled.value_or(QString());
    }

    bool isTable(const TomlNode& node)
    {
        if (node.shape != TomlNode::Shape::Table) {
            complain(node, tr("%1 must be a table, with a heading in single brackets.").arg(node.key));
        }
        return node.shape == TomlNode::Shape::Table;
    }

    Snapshot readRoot(const TomlNode& root)
    {
        Snapshot snapshot;
        for (const TomlNode& node : joinedChildren(root)) {
            const QString key = plainKey(node);
            if (key == u"snapshot_format") {
                if (devices::parseNumber(textOf(node)) != snapshotFormat) {
                    complain(node, tr("There is no such format."),
                             tr("Write: snapshot_format = %1").arg(snapshotFormat));
                }
            } else if (key == u"station") {
                snapshot.station = textOf(node);
            } else if (key == u"recipe") {
                snapshot.recipe = textOf(node);
            } else if (key == u"simulated") {
                const auto flag = devices::parseValue({.type = devices::ValueType::Flag}, textOf(node));
                snapshot.simulated = flag.value_or(0) != 0;
                if (!flag) {
                    complain(node, flag.error());
                }
            } else if (key == u"time") {
                readTime(node, snapshot);
            } else if (key != u"devices") {
                unknownKey(node, {"station", "recipe", "time", "simulated", "devices"},
                           tr("Settings belong under [devices.NAME.settings]."));
            } else if (isTable(node)) {
                readDevices(node, snapshot);
            }
        }
        return snapshot;
    }

    void readTime(const TomlNode& node, Snapshot& snapshot)
    {
        const QDateTime time = QDateTime::fromString(spelling(node).value_or(QString()).trimmed(), Qt::ISODate);
        if (time.isValid()) {
            snapshot.time = devices::UtcTime(std::chrono::milliseconds(time.toMSecsSinceEpoch()));
        } else {
            complain(node, tr("This is not a time."),
                     tr("Write it in quotes as \"2026-03-01T14:30:00\", or leave it out."));
        }
    }

    /// Keys that differ only in letter case are separate to TOML, and one to the person who typed them.
    std::vector<TomlNode> joinedChildren(const TomlNode& table)
    {
        std::vector<TomlNode> joined;
        std::map<QString, std::size_t> places;
        for (const TomlNode& node : table.children) {
            const auto [place, isNew] = places.try_emplace(plainKey(node), joined.size());
            if (isNew) {
                joined.push_back(node);
            } else if (TomlNode& first = joined[place->second];
                       first.shape == TomlNode::Shape::Table && node.shape == first.shape) {
                std::ranges::copy(node.children, std::back_inserter(first.children));
            } else if (!hopeless()) {
                complain(node, tr("%1 is given twice.").arg(node.key), tr("Remove one of the two."));
            }
        }
        return joined;
    }

    void readDevices(const TomlNode& table, Snapshot& snapshot)
    {
        const std::vector<TomlNode> nodes = joinedChildren(table);
        if (nodes.size() > maxSnapshotDevices) {
            complain(nodes[maxSnapshotDevices], tr("A snapshot holds at most %1 devices.").arg(maxSnapshotDevices));
            return;
        }
        for (const TomlNode& node : nodes) {
            if (!hopeless() && isTable(node)) {
                snapshot.devices.push_back(readDevice(node));
            }
        }
    }

    DeviceSnapshot readDevice(const TomlNode& table)
    {
        DeviceSnapshot device{.name = table.key.trimmed()};
        const auto model = std::ranges::find(table.children, QStringLiteral("model"), plainKey);
        if (model == table.children.end()) {
            complain(table, tr("%1 has no model.").arg(device.name),
                     tr("Under [devices.%1], give the model as the station file does.").arg(device.name));
            return device;
        }
        device.model = textOf(*model).trimmed().toLower();
        if (!modelKeys().contains(device.model)) {
            complain(*model, tr("Unknown model \"%1\".").arg(device.model), text::suggest(device.model, modelKeys()));
            return device;
        }
        for (const TomlNode& node : joinedChildren(table)) {
            const QString key = plainKey(node);
            if (key == u"settings") {
                readSettings(node, device);
            } else if (key == u"identity" || key == u"unread") {
                readTexts(node, device.model, key == u"unread" ? device.unread : device.identity);
            } else if (key == u"problem") {
                device.problem = textOf(node);
            } else if (key != u"model") {
                unknownKey(node, {"model", "identity", "settings"},
                           tr("Settings belong under [devices.%1.settings].").arg(device.name));
            }
        }
        return device;
    }

    /// `out1.mode = …`, `"out1.mode" = …` and `mode = …` under a heading that ends in `.out1` all give "out1.mode".
    static void collect(const TomlNode& table, const QString& prefix, Leaves& leaves)
    {
        for (const TomlNode& node : table.children) {
            if (node.shape == TomlNode::Shape::Table) {
                collect(node, prefix + plainKey(node) + u'.', leaves);
            } else {
                leaves.emplace_back(prefix + plainKey(node), &node);
            }
        }
    }

    Leaves leavesOf(const TomlNode& table)
    {
        Leaves leaves;
        if (isTable(table)) {
            collect(table, {}, leaves);
        }
        const bool wasWithin = m_entries <= maxSnapshotEntries;
        if (m_entries += leaves.size(); m_entries > maxSnapshotEntries) {
            if (wasWithin) {
                complain(table, tr("A snapshot holds at most %1 values.").arg(maxSnapshotEntries));
            }
            return {};
        }
        std::ranges::stable_sort(leaves, {}, [](const auto& leaf) { return leaf.second->line; });
        return leaves;
    }

    void readTexts(const TomlNode& table, const QString& model, std::vector<Entry>& entries)
    {
        for (const auto& [key, node] : leavesOf(table)) {
            const devices::SignalInfo* info = findInModel(model, key);
            entries.push_back(info != nullptr ? Entry{key, textOf(*node), info->unit, info->label}
                                              : Entry{key, textOf(*node)});
        }
    }

    void readSettings(const TomlNode& table, DeviceSnapshot& device)
    {
        for (const auto& [key, node] : leavesOf(table)) {
            if (hopeless()) {
                return;
            }
            const devices::SignalInfo* info = findInModel(device.model, key);
            if (info == nullptr) {
                complain(
                    *node, tr("%1 has no setting \"%2\".").arg(device.model, key),
                    text::suggest(key, settingKeysOf(device.model), tr("A snapshot of the device lists them all.")));
            } else if (!isSetting(*info)) {
                complain(*node, tr("%1 is not a setting that a snapshot holds.").arg(key),
                         info->access == devices::Access::ReadOnly ? tr("It can only be read.")
                                                                   : tr("Set it in the window, or in a sequence."));
            } else if (!m_seen.insert(device.name + u'.' + key).second) {
                complain(*node, tr("%1 is given twice.").arg(key), tr("Remove one of the two."));
            } else if (const auto value = devices::parseValue(*info, textOf(*node))) {
                device.settings.push_back({key, devices::formatValue(*info, *value), info->unit, info->label});
            } else if (spelling(*node)) {
                complain(*node, key + ": " + value.error());
            }
        }
    }

    QString m_path;
    text::Problems m_problems;
    std::set<QString> m_seen;
    std::size_t m_entries = 0;
};

} // namespace

std::expected<Snapshot, text::Problems> parseSnapshot(const QString& text, const QString& path)
{
    return SnapshotParser(path).parse(text);
}

std::expected<SnapshotFile, text::Problems> loadSnapshot(const QString& path)
{
    const auto file = text::readTextFile(path, maxSnapshotBytes);
    if (!file) {
        return std::unexpected(text::Problems{file.error()});
    }
    auto snapshot = parseSnapshot(file->text, path);
    if (!snapshot) {
        return std::unexpected(snapshot.error());
    }
    return SnapshotFile{std::move(*snapshot), file->warnings};
}

bool isSnapshotFile(const QString& path)
{
    if (!QFileInfo(path).isFile()) {
        return false;
    }
    const auto file = text::readTextFile(path, maxSnapshotBytes);
    return file && file->text.contains(SnapshotParser::formatLine());
}

} // namespace app::snapshots
