// chamberlain-pdf: a packed report on standard input, its PDF on standard output. The other two programs start it.

#include "app/report/pdf/typesetter.h"

#include <QFile>
#include <QGuiApplication>

#include <csignal>
#include <cstdio>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

int main(int argc, char** argv)
{
    bool byHand = argc > 1;
#ifdef Q_OS_UNIX
    byHand = byHand || isatty(STDIN_FILENO) == 1;
#endif
    if (byHand) {
        std::fputs("chamberlain-pdf is a part of Chamberlain. For a report, use \"chamberlain-cli run --report\".\n",
                   stderr);
        return 2;
    }
    // A Ctrl-C that is meant for the run reaches this program too, and must not cost the report.
    std::signal(SIGINT, SIG_IGN);
    std::signal(SIGTERM, SIG_IGN);
#ifdef Q_OS_UNIX
    std::signal(SIGHUP, SIG_IGN);
    std::signal(SIGQUIT, SIG_IGN);
    std::signal(SIGTSTP, SIG_IGN);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
#endif
    QGuiApplication::setDesktopSettingsAware(false);
    const QGuiApplication application(argc, argv);

    QFile input;
    QFile output;
    input.open(stdin, QIODevice::ReadOnly);
    output.open(stdout, QIODevice::WriteOnly);
    const auto document = app::report::unpack(input.readAll());
    const auto pdf = document ? app::report::pdf::typeset(*document)
                              : std::unexpected(QStringLiteral("chamberlain-pdf is of another version."));
    if (!pdf) {
        std::fprintf(stderr, "%s\n", qUtf8Printable(pdf.error()));
        return 1;
    }
    return output.write(*pdf) == pdf->size() && output.flush() ? 0 : 1;
}
