#include "app/gui/display_loss.h"

#include "app/gui/launcher.h"
#include "app/history/recorder.h"
#include "app/logging/log.h"
#include "app/station/session.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QThread>

#include <dlfcn.h>

#include <cstdlib>
#include <utility>

namespace app::gui {
namespace {

/// The event loop would ask the X server and call exit() again, so this does the station's share of its work.
void endWithoutDisplay(Launcher& launcher)
{
    bool finished = false;
    QObject::connect(&launcher, &Launcher::finished, [&finished] { finished = true; });
    if (Session* session = launcher.session(); session != nullptr && session->recorder() != nullptr) {
        // Before the windows are taken down, which Qt may not survive without their server.
        QObject::connect(&session->station(), &Station::stopped, [session] { session->recorder()->flush(); });
    }
    launcher.terminate(QCoreApplication::translate("DisplayLoss", "the loss of the display"));
    for (const QDeadlineTimer deadline(std::chrono::minutes(1)); !finished && !deadline.hasExpired();) {
        if (Session* session = launcher.session()) {
            session->station().collect();
            session->station().apply({}); // A run looks at its clock on every batch.
        }
        QCoreApplication::sendPostedEvents(nullptr, QEvent::MetaCall);
        QThread::msleep(10);
    }
}

thread_local Launcher* guardedLauncher = nullptr;

} // namespace

DisplayLossGuard::DisplayLossGuard(Launcher& launcher)
{
    guardedLauncher = &launcher;
}

DisplayLossGuard::~DisplayLossGuard()
{
    guardedLauncher = nullptr;
}

} // namespace app::gui

/// Takes the place of the C library's exit() for Qt and Xlib. A handler given to atexit() would be too late: by then
/// Qt's objects of this thread are gone, and so are statics that the links' threads still use.
extern "C" void exit(int status) noexcept
{
    if (app::gui::Launcher* launcher = std::exchange(app::gui::guardedLauncher, nullptr)) {
        app::gui::endWithoutDisplay(*launcher);
        qCInfo(app::logging::programLog) << "Ended, since the display was lost.";
        app::logging::flushLog();
    } else {
        reinterpret_cast<void (*)(int)>(::dlsym(RTLD_NEXT, "exit"))(status);
    }
    std::_Exit(status);
}
