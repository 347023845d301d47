#include "app/cli/standard_console.h"

#include "app/logging/log.h"
#include "app/logging/stream_queue.h"
#include "app/station/termination.h"

#include <unistd.h>

namespace app::cli {
namespace {

/// By now the ports are closed and a signal ends the program at once, so waiting for a reader does no harm. But a
/// signal that has come already must not wait for one.
std::optional<std::chrono::milliseconds> patienceWith(bool readerIsAwaited)
{
    if (Termination::wasRequested()) {
        return std::chrono::seconds(1);
    }
    return readerIsAwaited ? std::nullopt : std::optional(std::chrono::seconds(2));
}

} // namespace

StandardConsole::StandardConsole()
{
    m_output.open(STDOUT_FILENO, QIODevice::WriteOnly | QIODevice::Unbuffered);
}

QIODevice& StandardConsole::output()
{
    logging::standardOutput().drain(std::nullopt);
    return m_output;
}

bool StandardConsole::finishOutput()
{
    logging::StreamQueue& queue = logging::standardOutput();
    if (queue.resultsIncomplete()) {
        queue.drain(patienceWith(true));
    }
    return !queue.resultsIncomplete();
}

void StandardConsole::finishMessages()
{
    // Whoever has paused a terminal comes back for the rest. A pipe's reader may never do so.
    if (const qsizetype lines = logging::standardError().drain(patienceWith(::isatty(STDERR_FILENO) == 1)); lines > 0) {
        qCInfo(logging::programLog) << "Lines left out at the end, because standard error was not being read:" << lines;
    }
}

void StandardConsole::writeResult(const QByteArray& bytes)
{
    logging::standardOutput().addResult(bytes);
}

void StandardConsole::writeMessage(const QByteArray& bytes)
{
    logging::standardError().addMessage(bytes);
}

} // namespace app::cli
