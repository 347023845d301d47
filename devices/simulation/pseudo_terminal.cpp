// POSIX.

#include "devices/simulation/endpoint.h"

#ifdef Q_OS_UNIX

#include <QFile>
#include <QSocketNotifier>
#include <QTemporaryDir>
#include <QTimer>

#include <fcntl.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <chrono>

namespace devices::simulation {
namespace {

#ifdef Q_OS_LINUX
/// The kernel's settings with the speed as a number. Its header clashes with <termios.h>.
struct termios2 { // NOLINT(readability-identifier-naming): TCGETS2 names it.
    tcflag_t inputFlags;
    tcflag_t outputFlags;
    tcflag_t controlFlags;
    tcflag_t localFlags;
    std::array<cc_t, 20> characters;
    speed_t inputSpeed;
    speed_t outputSpeed;
};

std::optional<Endpoint::HostSettings> settingsOf(int terminal)
{
    termios2 settings{};
    if (::ioctl(terminal, TCGETS2, &settings) != 0) {
        return std::nullopt;
    }
    return Endpoint::HostSettings{static_cast<int>(settings.outputSpeed), (settings.controlFlags & PARODD) != 0};
}

void setSpeed(int terminal, int baud)
{
    constexpr tcflag_t speedIsANumber = CBAUDEX;
    if (termios2 settings{}; ::ioctl(terminal, TCGETS2, &settings) == 0) {
        settings.controlFlags = (settings.controlFlags & ~tcflag_t{CBAUD}) | speedIsANumber;
        settings.inputSpeed = settings.outputSpeed = static_cast<speed_t>(baud);
        ::ioctl(terminal, TCSETS2, &settings);
    }
}
#else
std::optional<Endpoint::HostSettings> settingsOf(int /*terminal*/)
{
    return std::nullopt;
}

void setSpeed(int /*terminal*/, int /*baud*/) {}
#endif

class PseudoTerminal final : public Endpoint {
public:
    PseudoTerminal(Receiver receiver, int baud) : m_receiver(std::move(receiver)), m_baud(baud)
    {
        // A killed client leaves the terminal marked as exclusive, which only root could open again.
        QObject::connect(&m_unlocker, &QTimer::timeout, &m_unlocker, [this] { ::ioctl(m_slave, TIOCNXCL); });
    }

    ~PseudoTerminal() override { unplug(); }

    std::expected<QString, QString> plug() override
    {
        std::array<char, 64> name{};
        termios settings{};
        m_master = ::posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
        if (m_master >= 0 && ::grantpt(m_master) == 0 && ::unlockpt(m_master) == 0 &&
            ::ptsname_r(m_master, name.data(), name.size()) == 0) {
            // Held open, or the master would read errors whenever no client has it.
            m_slave = ::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
        }
        m_name = QString::fromLocal8Bit(name.data());
        if (m_slave < 0 || ::tcgetattr(m_slave, &settings) != 0 || !m_folder.isValid() ||
            !QFile::link(m_name, path())) {
            const QString cause = qt_error_string();
            unplug();
            return std::unexpected(cause);
        }
        ::cfmakeraw(&settings);
        ::tcsetattr(m_slave, TCSANOW, &settings);
        setSpeed(m_slave, m_baud);
        m_notifier = std::make_unique<QSocketNotifier>(m_master, QSocketNotifier::Read);
        QObject::connect(m_notifier.get(), &QSocketNotifier::activated, m_notifier.get(), [this] { read(); });
        m_unlocker.start(std::chrono::milliseconds(250));
        return path();
    }

    void unplug() override
    {
        m_notifier.reset();
        m_unlocker.stop();
        if (m_folder.isValid()) {
            QFile::remove(path());
        }
        for (int* descriptor : {&m_slave, &m_master}) {
            if (*descriptor >= 0) {
                ::close(std::exchange(*descriptor, -1));
            }
        }
    }

    void occupy() override
    {
        if (plug()) {
            ::flock(m_slave, LOCK_EX | LOCK_NB);
        }
    }

    void forbid() override
    {
        if (plug()) {
            ::fchmod(m_slave, 0);
        }
    }

    /// Nothing is forbidden to root.
    bool canForbid() const override { return ::geteuid() != 0; }

    std::optional<HostSettings> hostSettings() const override { return settingsOf(m_slave); }

    void write(const QByteArray& bytes) override
    {
        // What does not fit is lost, as on a wire that nobody reads.
        [[maybe_unused]] const auto written =
            ::write(m_master, bytes.constData(), static_cast<std::size_t>(bytes.size()));
    }

private:
    QString path() const { return m_folder.filePath(QStringLiteral("tty")); }

    void read()
    {
        std::array<char, 1024> buffer{};
        if (const auto count = ::read(m_master, buffer.data(), buffer.size()); count > 0) {
            m_receiver(QByteArray(buffer.data(), count));
        }
    }

    Receiver m_receiver;
    int m_baud;
    QTemporaryDir m_folder;
    QString m_name;
    int m_master = -1;
    int m_slave = -1;
    std::unique_ptr<QSocketNotifier> m_notifier;
    QTimer m_unlocker;
};

} // namespace
} // namespace devices::simulation

#endif

namespace devices::simulation {

std::unique_ptr<Endpoint> makePseudoTerminal(Endpoint::Receiver receiver, [[maybe_unused]] int baud)
{
#ifdef Q_OS_UNIX
    return std::make_unique<PseudoTerminal>(std::move(receiver), baud);
#else
    return makeTcpEndpoint(std::move(receiver));
#endif
}

} // namespace devices::simulation
