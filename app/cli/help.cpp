#include "app/cli/help.h"

#include <QCoreApplication>

namespace app::cli {
namespace {

struct HelpText {
    Q_DECLARE_TR_FUNCTIONS(Help)
};

using HelpRows = std::vector<std::pair<QString, QString>>;

/// Breaks text that starts in column `indent` into lines that do.
QString wrapped(const QString& text, qsizetype indent = 0)
{
    constexpr qsizetype width = 79;
    QStringList lines;
    for (const QString& paragraph : text.split(u'\n')) {
        lines << QString();
        for (const QString& word : paragraph.split(u' ', Qt::SkipEmptyParts)) {
            if (lines.last().isEmpty()) {
                lines.last() = word;
            } else if (indent + lines.last().size() + 1 + word.size() <= width) {
                lines.last() += u' ' + word;
            } else {
                lines << word;
            }
        }
    }
    return lines.join(u'\n' + QString(indent, u' '));
}

QString twoColumns(const QString& heading, const HelpRows& rows)
{
    qsizetype left = 0;
    for (const auto& [term, meaning] : rows) {
        left = std::max(left, term.size());
    }
    QString text = heading;
    for (const auto& [term, meaning] : rows) {
        text += "\n  " + term.leftJustified(left + 2) + wrapped(meaning, left + 4);
    }
    return text;
}

QString optionTerm(const QCommandLineOption& option)
{
    QStringList names;
    for (const QString& name : option.names()) {
        names << (name.size() == 1 ? "-" : "--") + name;
    }
    return option.valueName().isEmpty() ? names.join(u", ") : names.join(u", ") + u' ' + option.valueName();
}

QString exitStatuses()
{
    return twoColumns(HelpText::tr("Exit status:"),
                      {{"0", HelpText::tr("done")},
                       {"1", HelpText::tr("a device did not answer or refused, or a check failed")},
                       {"2", HelpText::tr("the input was wrong; nothing was sent")}});
}

} // namespace

QString usageOf(const Command& command)
{
    return HelpText::tr("Usage: chamberlain-cli %1 %2 [OPTION...]").arg(command.name, command.operands.join(u' '));
}

QString helpFor(const Command& command)
{
    HelpRows options;
    for (const QCommandLineOption& option : command.options) {
        options.emplace_back(optionTerm(option), option.description());
    }
    options.emplace_back("-h, --help", HelpText::tr("Show this help."));
    QString examples = HelpText::tr("Examples:");
    for (const QString& example : command.examples) {
        examples += "\n  chamberlain-cli " + command.name + u' ' + example;
    }
    return QStringList{usageOf(command), wrapped(command.details), twoColumns(HelpText::tr("Options:"), options),
                       examples, exitStatuses()}
        .join(u"\n\n");
}

QString helpFor(const std::vector<Command>& commands)
{
    HelpRows rows;
    for (const Command& command : commands) {
        rows.emplace_back(command.name, command.summary);
    }
    return QStringList{
        HelpText::tr("Usage: chamberlain-cli COMMAND ARGUMENT... [OPTION...]"),
        HelpText::tr("Reads, records and operates the equipment around a vacuum chamber."),
        twoColumns(HelpText::tr("Commands:"), rows),
        wrapped(HelpText::tr("\"chamberlain-cli COMMAND --help\" explains a command, and \"chamberlain-cli --version\" "
                             "prints the version. To try it without equipment:")) +
            "\n  chamberlain-cli get --demo plasma.supply_voltage",
        exitStatuses()}
        .join(u"\n\n");
}

} // namespace app::cli
