// The programs on a two-wire line that is not ours: mbpoll is its master, and libmodbus its device.

#include "tests/support/process/eventually.h"
#include "tests/support/process/program.h"

#include <QSocketNotifier>

#include <fcntl.h>
#include <gmock/gmock.h>
#include <modbus/modbus.h>
#include <sys/socket.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <thread>

namespace tests {
namespace {

using testing::HasSubstr;

/// What one end writes, all others read.
class TwoWireLine {
public:
    struct End {
        int descriptor = -1;
        QString port;
        qsizetype bytesSent = 0;
    };

    TwoWireLine()
    {
        std::array<int, 2> pair{};
        EXPECT_EQ(::socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, pair.data()), 0);
        device.descriptor = pair[0];
        m_keptOpen.push_back(pair[1]);
        for (End* end : {&plc, &ours}) {
            end->descriptor = ::posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
            ::unlockpt(end->descriptor);
            end->port = ::ptsname(end->descriptor);
            const int terminal =
                m_keptOpen.emplace_back(::open(::ptsname(end->descriptor), O_RDWR | O_NOCTTY | O_CLOEXEC));
            termios settings{};
            ::cfmakeraw(&settings);
            ::tcsetattr(terminal, TCSANOW, &settings);
        }
        for (End* end : {&device, &plc, &ours}) {
            auto* notifier = new QSocketNotifier(end->descriptor, QSocketNotifier::Read, m_notifiers.get());
            QObject::connect(notifier, &QSocketNotifier::activated, [this, end] { carry(*end); });
        }
        m_server = std::thread(serve, pair[1]);
    }

    ~TwoWireLine()
    {
        m_notifiers.reset();
        ::shutdown(device.descriptor, SHUT_WR);
        m_server.join();
        m_keptOpen.insert(m_keptOpen.end(), {device.descriptor, plc.descriptor, ours.descriptor});
        for (const int descriptor : m_keptOpen) {
            ::close(descriptor);
        }
    }

    End device;
    End plc;
    End ours;

private:
    /// Unit 100, whose power of phase 1 is the manual's 9726.68 W.
    static void serve(int socket)
    {
        modbus_t* context = modbus_new_rtu("unused", 115200, 'N', 8, 1);
        modbus_mapping_t* registers = modbus_mapping_new(0, 0, 629, 0);
        registers->tab_registers[16] = 0xFAB8;
        registers->tab_registers[17] = 0x4617;
        modbus_set_slave(context, 100);
        modbus_set_socket(context, socket);
        std::array<std::uint8_t, MODBUS_MAX_ADU_LENGTH> request{};
        for (int size = 0; size >= 0 || errno != ECONNRESET; size = modbus_receive(context, request.data())) {
            if (size > 0) {
                modbus_reply(context, request.data(), size, registers);
            }
        }
        modbus_mapping_free(registers);
        modbus_free(context);
    }

    void carry(End& from)
    {
        std::array<char, 512> bytes{};
        const ssize_t count = ::read(from.descriptor, bytes.data(), bytes.size());
        from.bytesSent += std::max<ssize_t>(count, 0);
        for (const End* to : {&ours, &plc, &device}) {
            if (to != &from && count > 0) { // What nobody reads is lost.
                [[maybe_unused]] const auto written =
                    ::write(to->descriptor, bytes.data(), static_cast<std::size_t>(count));
            }
        }
    }

    std::vector<int> m_keptOpen;
    std::unique_ptr<QObject> m_notifiers = std::make_unique<QObject>();
    std::thread m_server;
};

class BesideMbpoll : public testing::Test {
protected:
    void SetUp() override
    {
        m_mbpoll.start("mbpoll", {"-m", "rtu", "-b", "115200", "-P", "none", "-a", "100", "-0", "-r", "16", "-c", "2",
                                  "-l", "50", "-q", line.plc.port});
        ASSERT_TRUE(eventually([this] { return line.device.bytesSent > 0; }));
    }

    void TearDown() override
    {
        m_mbpoll.kill();
        m_mbpoll.waitForFinished();
        EXPECT_EQ(line.ours.bytesSent, 0);
    }

    void writeStation(const QByteArray& options) const
    {
        workspace.write("station.toml", "[links.heat]\nkind = 'modbus-rtu'\nbaud = 115200\nport = '" +
                                            line.ours.port.toUtf8() + "'\n" + options +
                                            "\n[devices.heater]\nmodel = 'thyro-p'\nlink = 'heat'\n");
    }

    TwoWireLine line;
    Workspace workspace;

private:
    QProcess m_mbpoll;
};

TEST_F(BesideMbpoll, GetSendsNothingAndSaysWhy)
{
    writeStation({});
    Program get(workspace, {"get", "station.toml", "heater.max_power"});
    EXPECT_EQ(get.finish(), 1);
    EXPECT_THAT(get.errors(), HasSubstr("Another master is active"));
}

TEST_F(BesideMbpoll, AListenerShowsWhatItReads)
{
    writeStation("listen_only = true");
    Program get(workspace, {"get", "station.toml", "heater.l1.power"});
    EXPECT_EQ(get.finish(), 0) << get.errors();
    EXPECT_EQ(get.output(), "heater.l1.power\t9726.68\tW\n");
}

TEST_F(BesideMbpoll, AScanNamesItsDeviceAndKeepsRtsLow)
{
    Program scan(workspace, {"scan", "modbus-rtu", line.ours.port, "--speed", "115200", "--no-rts"});
    EXPECT_EQ(scan.finish(), 1);
    EXPECT_THAT(scan.output(),
                testing::AllOf(HasSubstr("at address 100"), HasSubstr("listen_only = true"), HasSubstr("rts = false")));
}

} // namespace
} // namespace tests
