#include "app/station/termination.h"

#include <QSocketNotifier>

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>

namespace app {
namespace {

using SignalAction = struct sigaction;

struct CaughtSignal {
    int number = 0;
    const char* name = nullptr; ///< Null if it is only to be ignored.
    SignalAction before{};
};

// A handler can reach nothing but globals. SIGTTIN would freeze a background job that reads its terminal, and the
// keepalives with it.
std::array<CaughtSignal, 6> caughtSignals{
    {{SIGINT, "SIGINT"}, {SIGTERM, "SIGTERM"}, {SIGHUP, "SIGHUP"}, {SIGPIPE}, {SIGXFSZ}, {SIGTTIN}}};

/// Never closed, since a handler may be running on another thread.
std::array<int, 2> signalPipe{-1, -1};

void passSignalOn(int number)
{
    const int interruptedError = errno;
    const auto byte = static_cast<char>(number);
    [[maybe_unused]] const ssize_t written = ::write(signalPipe[1], &byte, 1);
    errno = interruptedError;
}

} // namespace

Termination::Termination(QObject* parent) : QObject(parent)
{
    if (signalPipe[0] < 0 && ::pipe2(signalPipe.data(), O_CLOEXEC | O_NONBLOCK) != 0) {
        qErrnoWarning("Ctrl-C and SIGTERM will end the program without releasing control");
        return;
    }
    m_notifier = new QSocketNotifier(signalPipe[0], QSocketNotifier::Read, this);
    connect(m_notifier, &QSocketNotifier::activated, this, &Termination::takeSignal);

    for (CaughtSignal& caught : caughtSignals) {
        ::sigaction(caught.number, nullptr, &caught.before);
        const bool underNohup = caught.number == SIGHUP && caught.before.sa_handler == SIG_IGN;
        SignalAction action{};
        action.sa_handler = caught.name == nullptr || underNohup ? SIG_IGN : passSignalOn;
        action.sa_flags = SA_RESTART;
        ::sigaction(caught.number, &action, nullptr);
    }
}

Termination::~Termination()
{
    if (m_notifier == nullptr) {
        return;
    }
    for (const CaughtSignal& caught : caughtSignals) {
        ::sigaction(caught.number, &caught.before, nullptr);
    }
}

void Termination::takeSignal()
{
    char number = 0;
    if (::read(signalPipe[0], &number, 1) != 1) {
        return;
    }
    for (const CaughtSignal& caught : caughtSignals) {
        if (caught.number == number) {
            emit requested(QString::fromLatin1(caught.name));
        }
    }
}

} // namespace app
