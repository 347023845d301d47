#include "app/cli/command_line.h"

#include "app/cli/backup_command.h"
#include "app/cli/bundle_command.h"
#include "app/cli/check_command.h"
#include "app/cli/diff_command.h"
#include "app/cli/export_command.h"
#include "app/cli/get_command.h"
#include "app/cli/help.h"
#include "app/cli/import_command.h"
#include "app/cli/list_command.h"
#include "app/cli/log_command.h"
#include "app/cli/restore_command.h"
#include "app/cli/run_command.h"
#include "app/cli/scan_command.h"
#include "app/cli/simulate_command.h"
#include "app/cli/snapshot_command.h"
#include "app/text/suggestion.h"

#include <QCoreApplication>

namespace app::cli {
namespace {

struct CommandLineText {
    Q_DECLARE_TR_FUNCTIONS(CommandLine)
};

std::vector<Command> allCommands()
{
    return {
        checkCommand(),  listCommand(),     getCommand(),    logCommand(),     runCommand(),
        exportCommand(), importCommand(),   backupCommand(), archiveCommand(), simulateCommand(),
        scanCommand(),   snapshotCommand(), diffCommand(),   restoreCommand(), bundleCommand(),
    };
}

QString withDashes(const QString& name)
{
    return (name.size() == 1 ? "-" : "--") + name;
}

QString optionProblem(const Command& command, const QCommandLineParser& parser)
{
    if (parser.unknownOptionNames().isEmpty()) {
        return parser.errorText();
    }
    QStringList known;
    for (const QCommandLineOption& option : command.options) {
        known << withDashes(option.names().last());
    }
    const QString unknown = withDashes(parser.unknownOptionNames().first());
    return CommandLineText::tr("Unknown option %1.").arg(unknown) + u' ' + text::suggest(unknown, known);
}

std::optional<QString> operandProblem(const Command& command, const QStringList& given)
{
    const QString last = command.operands.value(command.operands.size() - 1);
    if (given.size() < command.operands.size() - (last.startsWith(u'[') ? 1 : 0)) {
        return CommandLineText::tr("%1 is missing.").arg(QString(command.operands[given.size()]).remove(u'.'));
    }
    if (given.size() > command.operands.size() && !last.contains(u"...")) {
        return CommandLineText::tr("\"%1\" is one argument too many.").arg(given[command.operands.size()]);
    }
    return std::nullopt;
}

ExitStatus invoke(const Command& command, const QStringList& arguments, Console& console)
{
    QCommandLineParser parser;
    parser.addOptions(command.options);
    parser.addOption({{"h", "help"}, {}});
    const bool parsed = parser.parse(QStringList{command.name} + arguments);
    if (parser.isSet("help")) {
        console.print(helpFor(command));
        return ExitStatus::Done;
    }
    QStringList operands = parser.positionalArguments();
    if (parser.optionNames().contains(u"demo")) {
        operands.prepend(QString());
    }
    if (const auto problem = parsed ? operandProblem(command, operands) : optionProblem(command, parser)) {
        return console.badInput(*problem + u'\n' + usageOf(command));
    }
    // An unset shell variable must not quietly become the default.
    for (const QCommandLineOption& option : command.options) {
        if (option.valueName() == u"FILE" && parser.values(option).contains(QString())) {
            return console.badInput(CommandLineText::tr("%1 needs a value.").arg(withDashes(option.names().last())));
        }
    }
    return command.run({parser, operands, console});
}

ExitStatus dispatchCommand(QStringList arguments, Console& console)
{
    const std::vector<Command> commands = allCommands();
    if (arguments.value(0) == u"help") {
        arguments[0] = QStringLiteral("--help");
    }
    if (arguments.value(0) == u"--version") {
        console.print("chamberlain-cli " + QCoreApplication::applicationVersion());
        return ExitStatus::Done;
    }
    const auto word = std::ranges::find_if(arguments, [](const QString& each) { return !each.startsWith(u'-'); });
    if (word == arguments.end()) {
        if (!arguments.contains(u"--help") && !arguments.contains(u"-h")) {
            return console.badInput(helpFor(commands));
        }
        console.print(helpFor(commands));
        return ExitStatus::Done;
    }
    const QString name = arguments.takeAt(word - arguments.begin());
    QStringList names;
    for (const Command& command : commands) {
        if (command.name == name.toLower()) {
            return invoke(command, arguments, console);
        }
        names << command.name;
    }
    return console.badInput(CommandLineText::tr("Unknown command \"%1\".").arg(name) + u' ' +
                            text::suggest(name, names));
}

} // namespace

ExitStatus runCommandLine(const QStringList& arguments, Console& console)
{
    const ExitStatus status = dispatchCommand(arguments, console);
    if (!console.finishOutput() && status == ExitStatus::Done) {
        return console.failed(CommandLineText::tr("The result could not be written to standard output."));
    }
    return status;
}

} // namespace app::cli
