#include "app/cli/backup_command.h"

#include "app/history/backup.h"

namespace app::cli {
namespace {

struct BackupCommandText {
    Q_DECLARE_TR_FUNCTIONS(BackupCommand)
};

ExitStatus transferHistory(const Invocation& invocation, decltype(history::backUp)& transfer, const QString& done)
{
    const QString& path = invocation.operands[0];
    const QString& target = invocation.operands[1];
    if (const auto allowed = history::checkBackup(path, target); !allowed) {
        return invocation.console.badInput(allowed.error());
    }
    if (const auto outcome = transfer(path, target, {}); !outcome) {
        return invocation.console.failed(outcome.error());
    }
    invocation.console.report(done.arg(path, target));
    return ExitStatus::Done;
}

} // namespace

Command backupCommand()
{
    using Text = BackupCommandText;
    return {.name = "backup",
            .operands = {"HISTORY", "COPY"},
            .summary = Text::tr("Copy a history, also while it is being recorded"),
            .details = Text::tr("The copy is one file that holds everything up to now. It appears only once it is "
                                "complete, and never replaces a file."),
            .examples = {"coater.history monday.history"},
            .run = [](const Invocation& invocation) {
                return transferHistory(invocation, history::backUp, Text::tr("Copied %1 to %2."));
            }};
}

Command archiveCommand()
{
    using Text = BackupCommandText;
    return {.name = "archive",
            .operands = {"HISTORY", "ARCHIVE"},
            .summary = Text::tr("Move a history away, so that recording goes on in an empty one"),
            .details = Text::tr("If the history is being recorded, each sample is afterwards either in the archive or "
                                "in the new history. It never replaces a file."),
            .examples = {"coater.history coater-2026.history"},
            .run = [](const Invocation& invocation) {
                return transferHistory(invocation, history::moveToArchive, Text::tr("Moved %1 to %2."));
            }};
}

} // namespace app::cli
