#include "app/gui/display_loss.h"

#include "app/gui/launcher.h"
#include "app/history/recorder.h"
#include "app/logging/log.h"
#include "app/station/session.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QThread>

#include <cstdlib>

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

/// exit() destroys its thread's objects before any static one. A handler given to atexit() would come after the
/// statics that were made later than it, which the links' threads still use.
struct ExitHook {
    Launcher* launcher = nullptr;

    ~ExitHook()
    {
        if (launcher != nullptr) {
            endWithoutDisplay(*launcher);
            qCInfo(logging::programLog) << "Ended, since the display was lost.";
            logging::flushLog();
            std::_Exit(EXIT_FAILURE);
        }
    }
};

thread_local ExitHook exitHook;

} // namespace

DisplayLossGuard::DisplayLossGuard(Launcher& launcher)
{
    exitHook.launcher = &launcher;
}

DisplayLossGuard::~DisplayLossGuard()
{
    exitHook.launcher = nullptr;
}

} // namespace app::gui
