// Linux.

#include "devices/links/serial/local_port.h"

#include <QDir>
#include <QFileInfo>

#include <asm/termbits.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>

namespace devices::links {
namespace {

/// The names of the attached USB adapters that stay the same when they are plugged in again.
QStringList stableNames()
{
    QStringList names;
    for (const QFileInfo& entry : QDir(QStringLiteral("/dev/serial/by-id")).entryInfoList(QDir::Files | QDir::System)) {
        names << entry.filePath();
    }
    return names;
}

/// Other programs understand only the usual speeds, and only by name.
tcflag_t speedFlag(int baud)
{
    constexpr auto named = std::to_array<std::pair<int, tcflag_t>>({
        {300, B300},
        {600, B600},
        {1200, B1200},
        {2400, B2400},
        {4800, B4800},
        {9600, B9600},
        {19200, B19200},
        {38400, B38400},
        {57600, B57600},
        {115200, B115200},
        {230400, B230400},
        {460800, B460800},
        {500000, B500000},
        {921600, B921600},
        {1000000, B1000000},
        {1500000, B1500000},
        {2000000, B2000000},
        {3000000, B3000000},
    });
    const auto* const found = std::ranges::find(named, baud, &std::pair<int, tcflag_t>::first);
    return found == named.end() ? tcflag_t{BOTHER} : found->second;
}

/// Without echo and flow control, either of which would send by itself.
termios2 rawTerminal(const LineSettings& line)
{
    termios2 settings{};
    settings.c_cflag =
        tcflag_t{CS8 | CREAD | CLOCAL | HUPCL} | speedFlag(line.baud) | (line.stopBits == 2 ? tcflag_t{CSTOPB} : 0U);
    if (line.parity != Parity::None) {
        settings.c_cflag |= tcflag_t{PARENB} | (line.parity == Parity::Odd ? tcflag_t{PARODD} : 0U);
        settings.c_iflag = INPCK | PARMRK;
    }
    settings.c_ispeed = settings.c_ospeed = static_cast<speed_t>(line.baud);
    settings.c_cc[VMIN] = 1;
    return settings;
}

/// A driver that lacks a speed or a parity silently takes another.
bool runsAsAsked(int descriptor, const termios2& asked)
{
    termios2 actual{};
    const auto tolerance = asked.c_ospeed / 25;
    return ::ioctl(descriptor, TCGETS2, &actual) == 0 && ((actual.c_cflag ^ asked.c_cflag) & PARENB) == 0 &&
           actual.c_ospeed + tolerance >= asked.c_ospeed && actual.c_ospeed <= asked.c_ospeed + tolerance;
}

} // namespace

LocalPort::LocalPort(LineSettings settings) : m_settings(std::move(settings))
{
    QObject::connect(&m_notifier, &QSocketNotifier::activated, &m_notifier, [this] { read(); });
}

LocalPort::~LocalPort()
{
    close();
}

void LocalPort::open(Listener& listener)
{
    // By its real name, so that the lock file also keeps out a program that reaches it through another link.
    const bool isPath = m_settings.port.contains(u'/') || QFileInfo::exists(m_settings.port);
    const QFileInfo file(isPath ? m_settings.port : "/dev/" + m_settings.port);
    if (const int error = acquire(file.exists() ? file.canonicalFilePath() : file.filePath()); error != 0) {
        close();
        const Diagnosis diagnosis = diagnose(m_settings.port, error);
        listener.portFailed(diagnosis.cause, diagnosis.hint);
        return;
    }
    m_afterMark = false;
    m_notifier.setSocket(m_descriptor);
    m_notifier.setEnabled(true);
    m_listener = &listener;
    listener.portOpened();
}

int LocalPort::acquire(const QString& device)
{
    if (!m_lock.claimDevice(device)) {
        return EBUSY;
    }
    // A pseudo-terminal has no parity, and would stay exclusive if this program were killed.
    const bool isPseudo = device.startsWith(u"/dev/pts/");
    const termios2 settings = rawTerminal(m_settings);

    // A freshly plugged port echoes, and has RTS raised, from the moment that it is opened. So nothing comes between
    // that and the settings but the proof that it is nobody else's.
    m_descriptor = ::open(QFile::encodeName(device).constData(),
                          (m_settings.listensOnly ? O_RDONLY : O_RDWR) | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (m_descriptor < 0) {
        return errno;
    }
    int taken = 0; // The system lets root open even an exclusive port.
    if (::flock(m_descriptor, LOCK_EX | LOCK_NB) != 0 ||
        (!isPseudo && ::ioctl(m_descriptor, TIOCGEXCL, &taken) == 0 && taken != 0)) {
        return EBUSY;
    }
    if (::ioctl(m_descriptor, TCSETS2, &settings) != 0) {
        return errno;
    }
    setControlLines(m_settings.dtr, m_settings.rts);
    ::ioctl(m_descriptor, TCFLSH, TCIOFLUSH);
    m_exclusive = !isPseudo && ::ioctl(m_descriptor, TIOCEXCL) == 0;
    return isPseudo || runsAsAsked(m_descriptor, settings) ? 0 : EINVAL;
}

/// The settings stay as they are: the ones found at opening would echo the line's traffic back onto it.
void LocalPort::close()
{
    m_listener = nullptr;
    if (m_notifier.isValid()) {
        m_notifier.setSocket(-1);
    }
    if (std::exchange(m_exclusive, false)) {
        ::ioctl(m_descriptor, TIOCNXCL);
    }
    if (m_descriptor >= 0) {
        ::close(std::exchange(m_descriptor, -1));
    }
    m_lock.release();
}

void LocalPort::read()
{
    std::array<char, 4096> buffer{};
    const ssize_t count = ::read(m_descriptor, buffer.data(), buffer.size());
    if (count <= 0) {
        if (count == 0 || (errno != EAGAIN && errno != EINTR)) {
            fail();
        }
        return;
    }
    QByteArray bytes;
    bytes.reserve(count);
    for (const char byte : QByteArrayView(buffer.data(), count)) {
        // Where errors are marked, a true FF comes twice.
        const bool isMark = m_settings.parity != Parity::None && byte == '\xFF';
        if (!isMark || !m_afterMark) {
            bytes += byte;
        }
        m_afterMark = isMark && !m_afterMark;
    }
    if (!bytes.isEmpty()) {
        m_listener->bytesReceived(bytes);
    }
}

/// The system's buffer holds many frames, so a port that takes no more has stopped sending.
void LocalPort::write(const QByteArray& bytes)
{
    if (m_listener != nullptr &&
        ::write(m_descriptor, bytes.constData(), static_cast<std::size_t>(bytes.size())) != bytes.size()) {
        ::ioctl(m_descriptor, TCFLSH, TCOFLUSH);
        fail();
    }
}

void LocalPort::fail()
{
    Listener* listener = m_listener;
    close();
    listener->portFailed(tr("%1 stopped working; its adapter may be unplugged.").arg(m_settings.port),
                         tr("Plug it in again, and Chamberlain reconnects."));
}

/// A port without these lines works all the same.
void LocalPort::setControlLines(bool dtr, bool rts)
{
    for (const auto& [line, raised] : {std::pair<int, bool>{TIOCM_RTS, rts}, {TIOCM_DTR, dtr}}) {
        ::ioctl(m_descriptor, raised ? TIOCMBIS : TIOCMBIC, &line);
    }
}

LocalPort::Diagnosis LocalPort::diagnose(const QString& port, int error)
{
    if (error == ENOENT || error == ENODEV) {
        const QStringList names = stableNames();
        return {tr("%1 does not exist.").arg(port),
                names.isEmpty()
                    ? tr("Plug the adapter in, and Chamberlain connects; or correct the port in the station file.")
                    : tr("Plug the adapter in, or name one of these in the station file, which keep their names: %1")
                          .arg(names.join(u", "))};
    }
    if (error == EBUSY) {
        return {tr("%1 is in use by another program.").arg(port), tr("Close it, and Chamberlain connects.")};
    }
    if (error == EACCES || error == EPERM) {
        return {tr("You are not permitted to use %1.").arg(port),
                tr("Join the port's group with \"sudo adduser $USER dialout\", and log in again.")};
    }
    return {tr("%1 cannot be opened: %2.").arg(port, qt_error_string(error)),
            tr("Check that it is a serial port, and that it supports the speed and parity of the station file.")};
}

} // namespace devices::links
