#include "app/cli/command_line.h"
#include "app/cli/standard_console.h"
#include "app/logging/log.h"

#include <QCoreApplication>

int main(int argc, char** argv)
{
    // GLib's event loop serves only a desktop, and makes each of a link's many wake-ups dearer.
    qputenv("QT_NO_GLIB", "1");
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationVersion(QStringLiteral(CHAMBERLAIN_VERSION));
    const app::logging::ProgramLog log("chamberlain-cli");

    app::cli::StandardConsole console;
    const app::cli::ExitStatus status = app::cli::runCommandLine(QCoreApplication::arguments().mid(1), console);
    app::cli::StandardConsole::finishMessages();
    return static_cast<int>(status);
}
