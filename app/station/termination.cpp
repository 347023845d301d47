#include "app/station/termination.h"

#include <QDebug>
#include <QSocketNotifier>

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <map>

namespace app {
namespace {

using SignalAction = struct sigaction;

/// A shell starts a script's background jobs with the first two ignored. Sent all the same, they are meant.
constexpr std::array alwaysCaught{SIGINT, SIGQUIT, SIGTERM};
/// Caught unless they are ignored, as SIGHUP is under nohup, or in use, as SIGPROF is by a profiler.
constexpr std::array caughtIfUnused{SIGHUP,  SIGUSR1, SIGUSR2, SIGALRM, SIGVTALRM, SIGPROF,
                                    SIGXCPU, SIGIO,   SIGPWR,  SIGTSTP, SIGSTKFLT};
/// A request if another process sends them, as a service manager's watchdog does. Otherwise a crash.
constexpr std::array crashSignals{SIGABRT, SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGSYS};
/// They stay ignored afterwards, since the last lines of a command may still be on their way.
constexpr std::array ignoredSignals{SIGPIPE, SIGXFSZ, SIGTTIN, SIGTTOU};

// A handler can reach nothing but globals. The pipe is never closed, since one may be running on another thread.
std::array<int, 2> signalPipe{-1, -1};
std::atomic<bool> endRequested = false;
std::map<int, SignalAction> earlierActions;

void passSignalOn(int number, siginfo_t* sender, void* /*context*/)
{
    if (std::ranges::count(crashSignals, number) > 0 && (sender->si_code > 0 || sender->si_pid == ::getpid())) {
        std::signal(number, SIG_DFL);
        std::raise(number);
        return;
    }
    if (number != SIGTSTP) {
        endRequested = true;
    }
    const int interruptedError = errno;
    const auto byte = static_cast<unsigned char>(number);
    [[maybe_unused]] const ssize_t written = ::write(signalPipe[1], &byte, 1);
    errno = interruptedError;
}

void catchSignal(int number)
{
    SignalAction before{};
    ::sigaction(number, nullptr, &before);
    if (before.sa_handler == SIG_DFL || std::ranges::count(alwaysCaught, number) > 0) {
        SignalAction action{};
        action.sa_sigaction = passSignalOn;
        action.sa_flags = SA_RESTART | SA_SIGINFO;
        ::sigaction(number, &action, nullptr);
        earlierActions[number] = before;
    }
}

QString signalName(int number)
{
    const char* name = ::sigabbrev_np(number);
    return name != nullptr ? "SIG" + QString::fromLatin1(name) : "SIGRTMIN+" + QString::number(number - SIGRTMIN);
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

    std::ranges::for_each(alwaysCaught, catchSignal);
    std::ranges::for_each(caughtIfUnused, catchSignal);
    std::ranges::for_each(crashSignals, catchSignal);
    for (int number = SIGRTMIN; number <= SIGRTMAX; ++number) {
        catchSignal(number);
    }
    for (const int number : ignoredSignals) {
        std::signal(number, SIG_IGN);
    }
}

Termination::~Termination()
{
    for (const auto& [number, before] : std::exchange(earlierActions, {})) {
        ::sigaction(number, &before, nullptr);
    }
}

bool Termination::wasRequested()
{
    return endRequested;
}

void Termination::takeSignal()
{
    unsigned char number = 0;
    if (::read(signalPipe[0], &number, 1) != 1) {
        return;
    }
    if (number != SIGTSTP) {
        emit requested(signalName(number));
    } else if (m_busy && m_busy()) {
        qWarning().noquote() << tr("Ctrl-Z is ignored while a station is open, since nothing would watch the equipment "
                                   "or switch it off. Ctrl-C ends the program.");
    } else {
        std::signal(SIGTSTP, SIG_DFL);
        std::raise(SIGTSTP); // Returns once the job is continued.
        catchSignal(SIGTSTP);
    }
}

} // namespace app
