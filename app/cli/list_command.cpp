#include "app/cli/list_command.h"

#include "app/cli/json.h"
#include "app/cli/station_options.h"
#include "devices/core/model.h"
#include "devices/core/values.h"

#include <QCoreApplication>

namespace app::cli {
namespace {

using devices::SignalInfo;

struct ListText {
    Q_DECLARE_TR_FUNCTIONS(ListCommand)
};

QString accessKey(devices::Access access)
{
    switch (access) {
    case devices::Access::Setting:
        return QStringLiteral("setting");
    case devices::Access::Setpoint:
        return QStringLiteral("setpoint");
    case devices::Access::ReadOnly:
        break;
    }
    return QStringLiteral("reading");
}

QString typeKey(devices::ValueType type)
{
    switch (type) {
    case devices::ValueType::Flag:
        return QStringLiteral("flag");
    case devices::ValueType::Integer:
        return QStringLiteral("integer");
    case devices::ValueType::Choice:
        return QStringLiteral("choice");
    case devices::ValueType::Text:
        return QStringLiteral("text");
    case devices::ValueType::Float32:
    case devices::ValueType::Real:
        break;
    }
    return QStringLiteral("number");
}

QStringList choiceKeys(const SignalInfo& info)
{
    QStringList keys;
    for (const devices::Choice& choice : info.choices) {
        keys << choice.key;
    }
    return keys;
}

QString possibleValues(const SignalInfo& info)
{
    if (info.type == devices::ValueType::Flag) {
        return QStringLiteral("false, true");
    }
    if (info.type == devices::ValueType::Choice || !info.range) {
        return choiceKeys(info).join(u", ");
    }
    const SignalInfo plain{.type = info.type};
    return devices::formatValue(plain, info.range->min) + ".." + devices::formatValue(plain, info.range->max);
}

void listAsLines(const devices::Device& device, Console& console)
{
    const QString prefix = device.config.name + u'.';
    for (const SignalInfo& info : device.description.signalTable) {
        console.print(
            QStringList{prefix + info.key, accessKey(info.access), info.unit, possibleValues(info), info.label}.join(
                u'\t'));
    }
    for (const devices::CommandInfo& info : device.description.commands) {
        console.print(QStringList{prefix + info.key, "command", {}, {}, info.label}.join(u'\t'));
    }
}

void listAsJson(const devices::Device& device, QJsonArray& entries)
{
    const QString prefix = device.config.name + u'.';
    for (const SignalInfo& info : device.description.signalTable) {
        QJsonObject entry{{"name", prefix + info.key},  {"kind", accessKey(info.access)},
                          {"type", typeKey(info.type)}, {"unit", info.unit},
                          {"label", info.label},        {"help", info.help}};
        if (info.range) {
            entry.insert("min", info.range->min);
            entry.insert("max", info.range->max);
        }
        if (!info.choices.empty()) {
            entry.insert("choices", QJsonArray::fromStringList(choiceKeys(info)));
        }
        entries << entry;
    }
    for (const devices::CommandInfo& info : device.description.commands) {
        entries << QJsonObject{
            {"name", prefix + info.key}, {"kind", "command"}, {"label", info.label}, {"help", info.help}};
    }
}

QString markdownRow(const QString& key, QStringList cells)
{
    for (QString& cell : cells) {
        cell.replace(u'|', "\\|").replace(u'<', "\\<").replace(u'*', "\\*");
    }
    return "| `" + key + "` | " + cells.join(u" | ") + " |";
}

QString labelAndHelp(const QString& label, const QString& help)
{
    return help.isEmpty() ? label : label + ". " + help.simplified();
}

void listAsMarkdown(const devices::Device& device, Console& console)
{
    console.print(QStringLiteral("## %1 (`%2`)\n").arg(device.config.model->label(), device.config.name));
    console.print(ListText::tr("| signal | kind | unit | values | on the wire | meaning |"));
    console.print(QStringLiteral("| --- | --- | --- | --- | --- | --- |"));
    for (const SignalInfo& info : device.description.signalTable) {
        console.print(markdownRow(info.key, {accessKey(info.access), info.unit, possibleValues(info), info.address,
                                             labelAndHelp(info.label, info.help)}));
    }
    console.print(u'\n' + ListText::tr("| command | meaning |"));
    console.print(QStringLiteral("| --- | --- |"));
    for (const devices::CommandInfo& info : device.description.commands) {
        console.print(markdownRow(info.key, {labelAndHelp(info.label, info.help)}));
    }
}

ExitStatus listNames(const Invocation& invocation)
{
    Console& console = invocation.console;
    const bool json = invocation.options.isSet("json");
    const bool markdown = invocation.options.isSet("markdown");
    if (json && markdown) {
        return console.badInput(ListText::tr("Give either --json or --markdown."));
    }
    const auto station = loadStation(invocation);
    if (!station) {
        return ExitStatus::BadInput;
    }
    QJsonArray entries;
    for (const devices::Device& device : station->layout.devices) {
        if (json) {
            listAsJson(device, entries);
        } else if (markdown) {
            if (&device != &station->layout.devices.front()) {
                console.print({});
            }
            listAsMarkdown(device, console);
        } else {
            listAsLines(device, console);
        }
    }
    if (json) {
        console.print(jsonText(entries));
    }
    return ExitStatus::Done;
}

} // namespace

Command listCommand()
{
    return {.name = "list",
            .operands = {"STATION"},
            .summary = ListText::tr("Print every signal and command of a station"),
            .details = ListText::tr(
                "Prints a line for each signal and command, with tabs between its name, kind, unit, values and label. "
                "No port is opened.\n\nA \"reading\" can only be read. A \"setting\" can be set at any time. A "
                "\"setpoint\" can be set after taking control. A \"command\" is given with \"do\" in a sequence."),
            .examples = {"coater.toml", "--demo | grep arc"},
            .options = {demoOption(), jsonOption(),
                        QCommandLineOption("markdown", ListText::tr("Print a reference as Markdown tables."))},
            .run = listNames};
}

} // namespace app::cli
