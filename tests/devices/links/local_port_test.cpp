// A local port's settings and locks, on a pseudo-terminal that starts as a new tty does: echoing.

#include "devices/links/serial/byte_port.h"
#include "tests/support/devices/link_rig.h"
#include "tests/support/process/eventually.h"
#include "tests/support/process/ordinary_user.h"

#include <QDateTime>
#include <QDir>
#include <QFile>
#include <QTcpServer>
#include <QTemporaryDir>

#include <fcntl.h>
#include <gmock/gmock.h>
#include <poll.h>
#include <sys/stat.h>
#include <termios.h>

namespace tests {
namespace {

using namespace devices::links;
using testing::HasSubstr;

struct PortUser final : BytePort::Listener {
    explicit PortUser(const LineSettings& settings) : port(makeBytePort(settings))
    {
        port->open(*this);
        EXPECT_TRUE(eventually([this] { return isOpen || !failure.empty(); }));
    }

    void portOpened() override { isOpen = true; }
    void portFailed(const QString& cause, const QString& /*hint*/) override { failure = cause.toStdString(); }
    void bytesReceived(const QByteArray& bytes) override { received += bytes; }

    std::unique_ptr<BytePort> port;
    bool isOpen = false;
    std::string failure;
    QByteArray received;
};

class ALocalPort : public testing::Test {
protected:
    void SetUp() override
    {
        std::array<char, 64> buffer{};
        ASSERT_EQ(::unlockpt(m_line), 0);
        ASSERT_EQ(::ptsname_r(m_line, buffer.data(), buffer.size()), 0);
        name = buffer.data();
        ::chmod(buffer.data(), 0666);
        m_keptOpen = ::open(buffer.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    }

    void TearDown() override
    {
        QFile::remove(lockPath());
        ::close(m_keptOpen);
        ::close(m_line);
    }

    QString lockPath() const { return "/var/lock/LCK..pts_" + name.section(u'/', -1); }

    void leaveLock(qint64 owner) const
    {
        QFile lock(lockPath());
        ASSERT_TRUE(lock.open(QIODevice::WriteOnly));
        lock.write(QByteArray::number(owner).rightJustified(10) + '\n');
    }

    void arrive(const QByteArray& bytes) const
    {
        ASSERT_EQ(::write(m_line, bytes.constData(), static_cast<std::size_t>(bytes.size())), bytes.size());
    }

    bool hasSent() const
    {
        pollfd line{m_line, POLLIN, 0};
        return ::poll(&line, 1, 200) > 0;
    }

    termios terminal() const
    {
        termios settings{};
        ::tcgetattr(m_keptOpen, &settings);
        return settings;
    }

    QString name;

private:
    int m_line = ::posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    int m_keptOpen = -1;
};

TEST_F(ALocalPort, EchoesNeitherWhileItIsOpenNorAfterwards)
{
    ASSERT_NE(terminal().c_lflag & ECHO, 0U);
    PortUser user({.port = name});
    arrive("first");
    EXPECT_TRUE(eventually([&user] { return user.received == "first"; }));
    user.port->close();
    arrive("second");
    EXPECT_FALSE(hasSent());
}

TEST_F(ALocalPort, CannotSendIfItOnlyListens)
{
    const PortUser user({.port = name, .listensOnly = true});
    user.port->write("frame");
    EXPECT_FALSE(hasSent());
}

TEST_F(ALocalPort, ChecksParityAndStillDeliversEveryByte)
{
    const PortUser user({.port = name, .baud = 19200, .parity = Parity::Even});
    const termios settings = terminal();
    EXPECT_EQ(settings.c_iflag, tcflag_t{INPCK | PARMRK});
    EXPECT_EQ(::cfgetospeed(&settings), speed_t{B19200});
    const QByteArray bytes = hex("FF FF FF 00 11 13 0D FF 03 FF").repeated(600);
    for (qsizetype offset = 0; offset < bytes.size(); offset += 1000) {
        arrive(bytes.mid(offset, 1000));
        ASSERT_TRUE(eventually([&] { return user.received.size() >= offset + 1000; }));
    }
    EXPECT_EQ(user.received, bytes);
}

TEST_F(ALocalPort, TakesEverySpeedParityAndNumberOfStopBits)
{
    for (const auto& [baud, flag] : {std::pair<int, speed_t>{300, B300},
                                     {38400, B38400},
                                     {230'400, B230400},
                                     {500'000, B500000},
                                     {3'000'000, B3000000},
                                     {45'450, CBAUDEX}}) {
        const PortUser user({.port = name, .baud = baud, .parity = Parity::Odd, .stopBits = 2});
        EXPECT_EQ(user.failure, "");
        EXPECT_EQ(terminal().c_cflag & tcflag_t{CBAUD | PARODD | CSTOPB | CRTSCTS}, flag | PARODD | CSTOPB) << baud;
    }
}

TEST_F(ALocalPort, IsFoundByALinkInTheCurrentFolder)
{
    const QTemporaryDir folder;
    const QString before = QDir::currentPath();
    ASSERT_TRUE(QFile::link(name, folder.filePath("bench-line")) && QDir::setCurrent(folder.path()));
    EXPECT_EQ(PortUser({.port = "bench-line"}).failure, "");
    QDir::setCurrent(before);
}

TEST_F(ALocalPort, IsRefusedToASecondUserEvenIfItsLockFileIsUseless)
{
    PortUser first({.port = name});
    EXPECT_THAT(PortUser({.port = name}).failure, HasSubstr("in use by another program"));
    EXPECT_TRUE(QFile::resize(lockPath(), 0));
    EXPECT_THAT(PortUser({.port = name, .baud = 300}).failure, HasSubstr("in use by another program"));
    const termios settings = terminal();
    EXPECT_EQ(::cfgetospeed(&settings), speed_t{B9600});
    first.port->close();
    EXPECT_TRUE(PortUser({.port = name}).isOpen);
}

TEST_F(ALocalPort, IsLeftToATerminalProgramThatHasLockedAndOpenedIt)
{
    leaveLock(::getpid());
    EXPECT_THAT(PortUser({.port = name}).failure, HasSubstr("in use by another program"));
}

TEST_F(ALocalPort, IsNotBlockedByTheLockOfAnotherUsersKilledProgram)
{
    constexpr qint64 beyondEveryProcess = 5'000'000;
    leaveLock(beyondEveryProcess);
    const OrdinaryUser user;
    EXPECT_EQ(PortUser({.port = name}).failure, "");
}

TEST_F(ALocalPort, IsNotBlockedByALivingProgramsLockOnAnEarlierTerminalOfThatNumber)
{
    leaveLock(::getppid());
    QFile lock(lockPath());
    ASSERT_TRUE(lock.open(QIODevice::Append));
    ASSERT_TRUE(lock.setFileTime(QDateTime::currentDateTime().addSecs(-5), QFile::FileModificationTime));
    {
        const OrdinaryUser user;
        EXPECT_EQ(PortUser({.port = name}).failure, "");
    }
    EXPECT_EQ(PortUser({.port = name}).failure, "");
}

TEST(ATcpPort, IsRefusedToASecondUserUnderAnyNameBeforeItConnects)
{
    QTcpServer server;
    ASSERT_TRUE(server.listen(QHostAddress::LocalHost));
    int connections = 0;
    QObject::connect(&server, &QTcpServer::newConnection, [&connections] { ++connections; });
    const auto on = [&server](const char* host) { return QString("tcp://%1:%2").arg(host).arg(server.serverPort()); };

    PortUser first({.port = on("127.0.0.1")});
    EXPECT_THAT(PortUser({.port = on("127.0.0.1")}).failure, HasSubstr("in use by another program"));
    EXPECT_THAT(PortUser({.port = on("localhost")}).failure, HasSubstr("in use by another program"));
    EXPECT_TRUE(PortUser({.port = on("127.0.0.1"), .shared = true}).isOpen);
    first.port->close();
    const PortUser next({.port = on("localhost")});
    EXPECT_TRUE(next.isOpen);
    EXPECT_TRUE(eventually([&connections] { return connections >= 3; }));
    EXPECT_EQ(connections, 3);
}

} // namespace
} // namespace tests
