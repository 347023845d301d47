#include "app/cli/command_line.h"
#include "app/logging/log.h"

#include <QCoreApplication>
#include <QFile>

#include <cstdio>

int main(int argc, char** argv)
{
    // GLib's event loop serves only a desktop, and makes each of a link's many wake-ups dearer.
    qputenv("QT_NO_GLIB", "1");
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationVersion(QStringLiteral(CHAMBERLAIN_VERSION));
    const app::logging::ProgramLog log("chamberlain-cli");

    QFile output;
    QFile errors;
    output.open(fileno(stdout), QIODevice::WriteOnly | QIODevice::Unbuffered);
    errors.open(fileno(stderr), QIODevice::WriteOnly | QIODevice::Unbuffered);
    app::cli::Console console(output, errors);
    return static_cast<int>(app::cli::runCommandLine(QCoreApplication::arguments().mid(1), console));
}
