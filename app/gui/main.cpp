#include "app/gui/arguments.h"
#include "app/gui/display_loss.h"
#include "app/gui/language_menu.h"
#include "app/gui/launcher.h"
#include "app/gui/main_window.h"
#include "app/gui/manual/manual_window.h"
#include "app/logging/log.h"
#include "app/logging/stream_queue.h"
#include "app/station/termination.h"

#include <QApplication>
#include <QSettings>

#include <cstdio>

namespace {

using namespace app::gui;

constexpr int wrongInput = 2;

void printLine(std::FILE* stream, const QString& text)
{
    std::fprintf(stream, "%s\n", qUtf8Printable(text));
}

/// Without one, Qt aborts with a message about plugins.
bool lacksDisplay(const QStringList& words)
{
#ifdef Q_OS_LINUX
    return qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
           qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") && !words.contains(u"-platform");
#else
    return false;
#endif
}

/// Only Qt's X11 plugin lets the program switch off when its display ends. A Wayland desktop serves it through
/// Xwayland.
bool preferX11()
{
    return !qEnvironmentVariableIsEmpty("DISPLAY") && !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
           qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") && qputenv("QT_QPA_PLATFORM", "xcb;wayland");
}

int runWindows(const Arguments& arguments)
{
    const app::logging::ProgramLog log("chamberlain");
    app::logging::queueLibraryMessages();
    QSettings settings(QSettings::IniFormat, QSettings::UserScope, "chamberlain", "window");
    installLanguage(arguments.language.isEmpty() ? preferredLanguage(settings) : arguments.language);
    widgets::applyTheme(savedTheme(settings));
    QApplication::setWindowIcon(widgets::programIcon());
    QApplication::setDesktopFileName("chamberlain");
    QApplication::setQuitOnLastWindowClosed(false);

    const ManualKey manual;
    app::Termination termination;
    Launcher launcher(settings, arguments.simulate);
    const DisplayLossGuard guard(launcher);
    termination.refuseSuspensionWhile([&launcher] { return launcher.session() != nullptr; });
    launcher.captureTo(arguments.capture);
    int status = 0;
    QObject::connect(&termination, &app::Termination::requested, &launcher, &Launcher::terminate);
    QObject::connect(
        &launcher, &Launcher::finished, qApp, [&status] { QApplication::exit(status); }, Qt::QueuedConnection);
    const auto atStart = QObject::connect(&launcher, &Launcher::failed, [&status](const QString& text) {
        printLine(stderr, text);
        status = wrongInput;
    });
    if (arguments.demo) {
        launcher.openDemo();
    } else if (!arguments.file.isEmpty()) {
        launcher.openFile(arguments.file);
    } else {
        launcher.showStart();
    }
    QObject::disconnect(atStart);
    const bool nobodySees = QApplication::platformName() == u"offscreen" || QApplication::platformName() == u"minimal";
    return status != 0 && nobodySees ? status : QApplication::exec();
}

} // namespace

int main(int argc, char** argv)
{
    QCoreApplication::setApplicationName("chamberlain");
    QCoreApplication::setApplicationVersion(CHAMBERLAIN_VERSION);
    QStringList words;
    for (int index = 0; index < argc; ++index) {
        words << QString::fromLocal8Bit(argv[index]);
    }
    std::optional<QApplication> application;
    if (const auto early = parseArguments(words); !lacksDisplay(words) && !(early && (early->help || early->version))) {
        const bool chosen = preferX11();
        application.emplace(argc, argv);
        if (chosen) {
            qunsetenv("QT_QPA_PLATFORM"); // Not for a viewer or browser that the window starts.
        }
        words = QApplication::arguments(); // Now without Qt's own options.
    }
    const auto arguments = parseArguments(words);
    if (!arguments) {
        printLine(stderr, "chamberlain: " + arguments.error() + " See chamberlain --help.");
        return wrongInput;
    }
    if (arguments->help || arguments->version) {
        printLine(stdout, arguments->help ? usageText() : QStringLiteral("chamberlain " CHAMBERLAIN_VERSION));
        return 0;
    }
    if (!application) {
        printLine(stderr, "chamberlain: there is no display. Without one, use chamberlain-cli.");
        return wrongInput;
    }
    return runWindows(*arguments);
}
