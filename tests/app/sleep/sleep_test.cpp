// Keeping the computer awake, against a stand-in for logind on a bus of the test's own.

#include "app/station/session.h"
#include "tests/support/process/eventually.h"
#include "tests/support/process/program.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusUnixFileDescriptor>
#include <QDBusVirtualObject>
#include <QLocalServer>

#include <fcntl.h>
#include <gmock/gmock.h>
#include <unistd.h>

#include <array>
#include <mutex>

namespace {

using testing::HasSubstr;
using tests::eventually;

/// Like logind, it hands out the writing end of a pipe, and holds the lock for as long as that is open.
class StandInLogind final : public QDBusVirtualObject {
public:
    ~StandInLogind() override { ::close(m_pipe[0]); }

    QString introspect(const QString& /*path*/) const override { return {}; }

    bool handleMessage(const QDBusMessage& message, const QDBusConnection& bus) override
    {
        const std::scoped_lock lock(m_mutex);
        m_call = message.interface() + u'.' + message.member();
        for (const QVariant& argument : message.arguments()) {
            m_call += u'|' + argument.toString();
        }
        if (refuses) {
            return bus.send(message.createErrorReply(QDBusError::AccessDenied, "Permission denied"));
        }
        EXPECT_EQ(::pipe2(m_pipe.data(), O_NONBLOCK | O_CLOEXEC), 0);
        QDBusUnixFileDescriptor descriptor;
        descriptor.giveFileDescriptor(m_pipe[1]);
        return bus.send(message.createReply(QVariant::fromValue(descriptor)));
    }

    std::string call()
    {
        const std::scoped_lock lock(m_mutex);
        return m_call.toStdString();
    }

    bool isLocked()
    {
        const std::scoped_lock lock(m_mutex);
        char byte = 0;
        return m_pipe[0] >= 0 && ::read(m_pipe[0], &byte, 1) < 0;
    }

    std::atomic<bool> refuses = false;

private:
    std::mutex m_mutex;
    QString m_call;
    std::array<int, 2> m_pipe{-1, -1};
};

class Sleep : public testing::Test {
public:
    Sleep()
    {
        workspace.write("bench.toml", "[links.psu]\nkind = 'serial'\nport = '" + workspace.path("tty").toUtf8() +
                                          "'\n[devices.supply]\nmodel = 'truplasma-bipolar-4000'\nlink = 'psu'\n");
        qputenv("DBUS_SYSTEM_BUS_ADDRESS", address.toUtf8());
    }

    ~Sleep() override
    {
        QDBusConnection::disconnectFromBus("logind");
        daemon.kill();
        daemon.waitForFinished();
    }

    void startLogind()
    {
        workspace.write("bus.conf", "<busconfig><listen>" + address.toUtf8() +
                                        "</listen><policy context='default'><allow send_destination='*'/>"
                                        "<allow receive_sender='*'/><allow own='*'/></policy></busconfig>");
        daemon.start("dbus-daemon", {"--nofork", "--print-address", "--config-file=" + workspace.path("bus.conf")});
        ASSERT_TRUE(daemon.waitForReadyRead(60'000)) << daemon.readAllStandardError().toStdString();
        QDBusConnection bus = QDBusConnection::connectToBus(address, "logind");
        ASSERT_TRUE(bus.registerVirtualObject("/org/freedesktop/login1", &logind));
        ASSERT_TRUE(bus.registerService("org.freedesktop.login1"));
    }

    std::unique_ptr<app::Session> openUnrecorded() const
    {
        return app::Session::open(
                   {.layout = app::loadStationFile(workspace.path("bench.toml")).value().layout, .simulate = true})
            .value();
    }

    static void take(app::Station& station)
    {
        ASSERT_TRUE(eventually([&] { return station.permits(0, devices::TakeControl{}).has_value(); }));
        station.submit({0, devices::TakeControl{}});
    }

    tests::Workspace workspace;
    QString address = "unix:path=" + workspace.path("bus");
    QProcess daemon;
    StandInLogind logind;
};

TEST_F(Sleep, ARecordingKeepsTheComputerAwakeUntilItEnds)
{
    ASSERT_NO_FATAL_FAILURE(startLogind());
    tests::Program log(workspace, {"log", "bench.toml", "--simulate"});
    ASSERT_TRUE(eventually([this] { return !logind.call().empty(); }));
    EXPECT_EQ(logind.call(),
              "org.freedesktop.login1.Manager.Inhibit|sleep|Chamberlain|A station is being recorded.|block");
    ASSERT_TRUE(log.waitForReport("The device answers"));
    EXPECT_TRUE(logind.isLocked());
    log.process().terminate();
    EXPECT_EQ(log.finish(), 0);
    EXPECT_TRUE(eventually([this] { return !logind.isLocked(); }));
}

TEST_F(Sleep, WithoutARecordingItLastsAsLongAsControl)
{
    ASSERT_NO_FATAL_FAILURE(startLogind());
    const auto session = openUnrecorded();
    ASSERT_NO_FATAL_FAILURE(take(session->station()));
    EXPECT_EQ(logind.call(), "");
    ASSERT_TRUE(
        eventually([&] { return logind.isLocked() && session->station().control({}) == devices::Control::Held; }));
    session->station().submit({0, devices::ReleaseControl{}});
    EXPECT_TRUE(eventually([this] { return !logind.isLocked(); }));
}

TEST_F(Sleep, ARefusalIsAWarningInTheStationAndOnTheCommandLine)
{
    ASSERT_NO_FATAL_FAILURE(startLogind());
    logind.refuses = true;
    tests::Program log(workspace, {"log", "bench.toml", "--simulate"});
    ASSERT_TRUE(log.waitForReport("could not be kept from sleeping"));
    EXPECT_THAT(log.errors(), HasSubstr("Permission denied"));

    const auto session = openUnrecorded();
    ASSERT_NO_FATAL_FAILURE(take(session->station()));
    EXPECT_TRUE(eventually(
        [&] { return std::ranges::count(session->station().alarms(), "may_sleep", &devices::Alarm::key) == 1; }));
}

TEST_F(Sleep, ABusThatHangsHoldsUpNeitherARunNorItsEnd)
{
    QLocalServer mute;
    ASSERT_TRUE(mute.listen(workspace.path("bus")));
    workspace.write("a.seq", "take supply.out1\n");
    tests::Program run(workspace, {"run", "bench.toml", "a.seq", "--simulate"});
    EXPECT_EQ(run.finish(), 0) << run.errors();
    EXPECT_TRUE(mute.hasPendingConnections());
}

} // namespace
