#include "tests/support/process/serial_tap.h"

#include <QFile>
#include <QHostAddress>

#include <fcntl.h>
#include <gtest/gtest.h>
#include <termios.h>
#include <unistd.h>

#include <array>

namespace tests {

SerialTap::SerialTap(QString linkPath, quint16 simulatorPort) : m_linkPath(std::move(linkPath))
{
    m_simulator.connectToHost(QHostAddress::LocalHost, simulatorPort);
    EXPECT_TRUE(m_simulator.waitForConnected());
    m_simulator.setSocketOption(QAbstractSocket::LowDelayOption, 1);
    QObject::connect(&m_simulator, &QTcpSocket::readyRead, [this] { passReply(); });
    plugIn();
}

SerialTap::~SerialTap()
{
    pull();
}

void SerialTap::pull()
{
    m_notifier.reset();
    QFile::remove(m_linkPath);
    ::close(std::exchange(m_master, -1));
    ::close(std::exchange(m_slave, -1));
}

void SerialTap::plugIn()
{
    m_sent.clear();
    m_answered.clear();
    m_master = ::posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    ASSERT_EQ(::unlockpt(m_master), 0);
    const char* terminal = ::ptsname(m_master);
    // Held open, or the master would report a hang-up whenever no program has the port.
    m_slave = ::open(terminal, O_RDWR | O_NOCTTY | O_CLOEXEC);
    termios settings{};
    ASSERT_EQ(::tcgetattr(m_slave, &settings), 0);
    ::cfmakeraw(&settings);
    ASSERT_EQ(::tcsetattr(m_slave, TCSANOW, &settings), 0);
    ASSERT_TRUE(QFile::link(terminal, m_linkPath));
    m_notifier = std::make_unique<QSocketNotifier>(m_master, QSocketNotifier::Read);
    QObject::connect(m_notifier.get(), &QSocketNotifier::activated, [this] { passRequest(); });
}

void SerialTap::passRequest()
{
    std::array<char, 4096> bytes{};
    const ssize_t count = ::read(m_master, bytes.data(), bytes.size());
    if (count > 0) {
        m_sent.append(bytes.data(), count);
        m_simulator.write(bytes.data(), count);
        m_simulator.flush();
    }
}

void SerialTap::passReply()
{
    const QByteArray bytes = m_simulator.readAll();
    // What comes before the first request answers one from before the cable was pulled.
    if (m_master >= 0 && !m_sent.isEmpty()) {
        m_answered += bytes;
        EXPECT_EQ(::write(m_master, bytes.data(), static_cast<std::size_t>(bytes.size())), bytes.size());
    }
}

} // namespace tests
