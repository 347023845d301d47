#include "app/cli/console.h"

namespace app::cli {

void Console::print(const QString& line)
{
    writeResult(line.toUtf8() + '\n');
}

void Console::report(const QString& line)
{
    writeMessage(line.toUtf8() + '\n');
}

void Console::report(const text::Problems& problems)
{
    if (!problems.empty()) {
        report(text::describe(problems));
    }
}

ExitStatus Console::failed(const QString& message)
{
    report(message);
    return ExitStatus::Failed;
}

ExitStatus Console::badInput(const QString& message)
{
    report(message);
    return ExitStatus::BadInput;
}

ExitStatus Console::badInput(const text::Problems& problems)
{
    report(problems);
    return ExitStatus::BadInput;
}

} // namespace app::cli
