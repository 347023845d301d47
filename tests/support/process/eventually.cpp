#include "tests/support/process/eventually.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QTimer>

namespace tests {

bool eventually(const std::function<bool()>& condition, std::chrono::seconds limit)
{
    const QDeadlineTimer deadline(limit);
    QTimer wakeUp;
    wakeUp.start(std::chrono::milliseconds(20));
    while (!condition()) {
        if (deadline.hasExpired()) {
            return false;
        }
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    return true;
}

} // namespace tests
