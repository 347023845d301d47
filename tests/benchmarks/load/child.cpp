#include "tests/benchmarks/load/child.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QEventLoop>
#include <QTimer>

#include <sys/prctl.h>
#include <unistd.h>

#include <csignal>
#include <ctime>

namespace bench {
namespace {

using namespace std::chrono_literals;

constexpr std::chrono::milliseconds childPatience = 2min;

QByteArray contentsOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

Child::Child(const QString& program, const QStringList& arguments, const QString& folder)
    : m_errorsPath(QDir(folder).filePath(QFileInfo(program).fileName() + u'-' +
                                         QFileInfo(arguments.value(0)).fileName() + ".errors"))
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "TMPDIR"}) {
        environment.insert(variable, folder);
    }
    m_process.setProcessEnvironment(environment);
    m_process.setWorkingDirectory(folder);
    m_process.setStandardOutputFile(QProcess::nullDevice());
    m_process.setStandardErrorFile(m_errorsPath);
    m_process.setChildProcessModifier([] { ::prctl(PR_SET_PDEATHSIG, SIGTERM); });
    m_process.start(program, arguments);
    if (!m_process.waitForStarted()) {
        fail("did not start");
    }
}

Child::~Child()
{
    m_process.terminate();
    m_process.waitForFinished();
}

double Child::cpuSeconds() const
{
    clockid_t clock = 0;
    timespec time{};
    if (m_process.state() != QProcess::Running ||
        ::clock_getcpuclockid(static_cast<pid_t>(m_process.processId()), &clock) != 0 ||
        ::clock_gettime(clock, &time) != 0) {
        fail("has ended");
    }
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

double Child::residentMegabytes() const
{
    const double pages =
        contentsOf(QString("/proc/%1/statm").arg(m_process.processId())).split(' ').value(1).toDouble();
    if (pages == 0) {
        fail("has ended");
    }
    return pages * static_cast<double>(::sysconf(_SC_PAGESIZE)) / 1e6;
}

void Child::awaitFile(const QString& path)
{
    for (const QDeadlineTimer deadline(childPatience); !QFile::exists(path); idleFor(50ms)) {
        if (m_process.state() != QProcess::Running || deadline.hasExpired()) {
            fail("did not get ready");
        }
    }
}

void Child::stop()
{
    m_process.terminate();
    if (!m_process.waitForFinished(static_cast<int>(childPatience.count())) ||
        m_process.exitStatus() != QProcess::NormalExit) {
        fail("did not stop in good order");
    }
}

void Child::fail(const char* what) const
{
    qFatal("%s %s %s.\n%s", qPrintable(m_process.program()), qPrintable(m_process.arguments().join(u' ')), what,
           contentsOf(m_errorsPath).right(2000).constData());
}

void idleFor(std::chrono::milliseconds time)
{
    QEventLoop loop;
    QTimer::singleShot(time, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

} // namespace bench
