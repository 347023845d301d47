#include "devices/links/link_thread.h"
#include "devices/links/serial/local_port.h"
#include "devices/links/serial/serial_link.h"
#include "devices/simulation/serial_server.h"
#include "devices/truplasma/model.h"
#include "tests/support/devices/link_rig.h"
#include "tests/support/process/eventually.h"

#include <fcntl.h>
#include <gmock/gmock.h>
#include <unistd.h>

#include <cstdlib>
#include <mutex>

namespace devices::links {
namespace {

using testing::HasSubstr;

/// Keeps the link's present state for the test's thread.
class LatestState final : public BatchSink {
public:
    void deliver(const Batch& batch) override
    {
        const std::scoped_lock lock(m_mutex);
        for (const DeviceStatus& status : batch.deviceStatus) {
            online = status.presence == Presence::Online;
        }
        for (const LinkStatus& status : batch.linkStatus) {
            m_alarm = status.alarms.empty() ? QString() : status.alarms.front().text;
        }
    }

    bool reports(const char* text)
    {
        const std::scoped_lock lock(m_mutex);
        return m_alarm.contains(text);
    }

    std::atomic<bool> online = false;

private:
    std::mutex m_mutex;
    QString m_alarm;
};

/// A simulated unit behind a real port. The parameter chooses TCP.
class RealPort : public testing::TestWithParam<bool> {
protected:
    void SetUp() override { m_layout.links[0].port = m_server->start().value(); }

    SystemClock m_clock;
    StationLayout m_layout =
        tests::oneLinkLayout(serialLink(), {{"plasma", &truplasma::model(), 1}}, {{{"listen_time", Duration(50ms)}}});
    std::unique_ptr<simulation::Simulator> m_simulator =
        truplasma::model().makeSimulator(m_layout.devices[0], m_layout.links[0]);
    std::unique_ptr<simulation::Server> m_server =
        simulation::makeSerialServer({m_layout, 0, m_clock, {m_simulator.get()}, GetParam()});
    LatestState m_state;
};

TEST_P(RealPort, SaysWhatIsWrongAndReconnectsUnaided)
{
    const LinkThread link(m_layout, 0, m_clock, m_state);
    ASSERT_TRUE(tests::eventually([&] { return m_state.online.load(); }));

    m_server->setFault("unplugged", true);
    EXPECT_TRUE(tests::eventually(
        [&] { return !m_state.online && m_state.reports(GetParam() ? "refused" : "does not exist"); }));
    m_server->setFault("busy", true);
    m_server->setFault("unplugged", false);
    EXPECT_TRUE(tests::eventually(
        [&] { return m_state.reports(GetParam() ? "closed the connection" : "is in use by another program"); }));
    m_server->setFault("busy", false);
    EXPECT_TRUE(tests::eventually([&] { return m_state.online.load(); }));
}

TEST_P(RealPort, ShutDownFreesThePort)
{
    LinkThread first(m_layout, 0, m_clock, m_state);
    ASSERT_TRUE(tests::eventually([&] { return m_state.online.load(); }));
    first.shutDown("test");
    ASSERT_TRUE(tests::eventually([&] { return first.stopped(); }));

    LatestState state;
    const LinkThread second(m_layout, 0, m_clock, state);
    EXPECT_TRUE(tests::eventually([&] { return state.online.load(); }));
}

INSTANTIATE_TEST_SUITE_P(On, RealPort, testing::Bool(),
                         [](const auto& test) { return test.param ? "Tcp" : "PseudoTerminal"; });

TEST(LocalPortWrites, APortThatTakesNoMoreFailsWithoutSkippingAByte)
{
    struct Watcher final : BytePort::Listener {
        void portOpened() override { open = true; }
        void portFailed(const QString& /*cause*/, const QString& /*hint*/) override { open = false; }
        void bytesReceived(const QByteArray& /*bytes*/) override {}
        bool open = false;
    } watcher;
    const int otherEnd = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    std::array<char, 4096> buffer{};
    ASSERT_EQ(unlockpt(otherEnd), 0);
    ASSERT_EQ(ptsname_r(otherEnd, buffer.data(), buffer.size()), 0);
    LocalPort port({.port = buffer.data()});
    port.open(watcher);

    QByteArray written;
    for (int number = 0; watcher.open && number < 1000; ++number) {
        const QByteArray bytes = QByteArray::number(number).repeated(700);
        written += bytes;
        port.write(bytes);
    }
    EXPECT_FALSE(watcher.open);
    QByteArray arrived;
    for (ssize_t count = 0; (count = ::read(otherEnd, buffer.data(), buffer.size())) > 0;) {
        arrived.append(buffer.data(), count);
    }
    EXPECT_GT(written.size(), 8192);
    EXPECT_LE(arrived.size(), 4096) << "what was still waiting must not be sent later";
    EXPECT_TRUE(written.startsWith(arrived));
    ::close(otherEnd);
}

TEST(LocalPortDiagnosis, AForbiddenPortSaysHowToGetPermission)
{
    const auto diagnosis = LocalPort::diagnose("/dev/ttyUSB0", EACCES);
    EXPECT_EQ(diagnosis.cause, "You are not permitted to use /dev/ttyUSB0.");
    EXPECT_THAT(diagnosis.hint.toStdString(), HasSubstr("dialout"));
}

TEST(PortSpelling, ATcpPortNeedsHostAndPort)
{
    for (const char* good : {"/dev/ttyUSB0", "COM3", "tcp://server:4001", "TCP://[::1]:4001/"}) {
        EXPECT_FALSE(checkSerialPort(good)) << good;
    }
    for (const char* bad :
         {"", "tcp://server", "tcp://:4001", "tcp://server:70000", "udp://server:4001", "tcp:server:4001"}) {
        EXPECT_TRUE(checkSerialPort(bad)) << bad;
    }
}

} // namespace
} // namespace devices::links
