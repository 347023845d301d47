// The programs against Modbus code that is not ours: mbpoll as a master, and libmodbus as a server.

#include "tests/support/process/simulators.h"

#include <QRegularExpression>

#include <fcntl.h>
#include <gmock/gmock.h>
#include <modbus/modbus.h>
#include <netinet/in.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <thread>

namespace tests {
namespace {

using testing::HasSubstr;

QByteArray stationOn(const QString& kind, const QString& port)
{
    return QString("[links.heat]\nkind = \"%1\"\nport = \"%2\"\nbaud = 115200\ntimeout = \"380ms\"\n"
                   "[devices.heater]\nmodel = \"thyro-p\"\nlink = \"heat\"\n")
        .arg(kind, port)
        .toUtf8();
}

/// Plain registers at unit 100, on a pseudo-terminal or on loopback TCP.
class LibmodbusServer {
public:
    explicit LibmodbusServer(bool tcp)
        : m_context(tcp ? modbus_new_tcp("127.0.0.1", 0) : modbus_new_rtu("unused", 115200, 'N', 8, 1))
    {
        modbus_set_slave(m_context, 100);
        if (tcp) {
            m_listener = modbus_tcp_listen(m_context, 1);
            sockaddr_in address{};
            socklen_t size = sizeof address;
            getsockname(m_listener, reinterpret_cast<sockaddr*>(&address), &size);
            port = QString("tcp://127.0.0.1:%1").arg(ntohs(address.sin_port));
            return;
        }
        m_line = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
        unlockpt(m_line);
        port = ptsname(m_line);
        m_keptOpen = open(ptsname(m_line), O_RDWR | O_NOCTTY | O_CLOEXEC);
        termios settings{};
        tcgetattr(m_keptOpen, &settings);
        cfmakeraw(&settings);
        tcsetattr(m_keptOpen, TCSANOW, &settings);
    }

    ~LibmodbusServer()
    {
        for (const int descriptor : {m_listener, m_line, m_keptOpen}) {
            close(descriptor);
        }
        modbus_mapping_free(m_registers);
        modbus_free(m_context);
    }

    std::uint16_t& word(int address) { return m_registers->tab_registers[address]; }

    /// Serves while chamberlain-cli runs, and returns what that printed.
    std::string serve(const Workspace& workspace, const QStringList& arguments)
    {
        const std::jthread server([this](const std::stop_token& stop) {
            while (!stop.stop_requested()) {
                step();
            }
        });
        Program program(workspace, arguments);
        EXPECT_EQ(program.finish(), 0) << program.errors();
        return program.output();
    }

    QString port;

private:
    void step()
    {
        pollfd waiting{m_line >= 0 ? m_line : m_listener, POLLIN, 0};
        if (poll(&waiting, 1, 20) <= 0) {
            return;
        }
        if (m_line < 0) {
            m_line = accept(m_listener, nullptr, nullptr);
            return;
        }
        modbus_set_socket(m_context, m_line);
        std::array<std::uint8_t, MODBUS_MAX_ADU_LENGTH> request{};
        if (const int size = modbus_receive(m_context, request.data()); size > 0) {
            modbus_reply(m_context, request.data(), size, m_registers);
        } else if (m_listener >= 0) {
            close(std::exchange(m_line, -1));
        }
    }

    modbus_t* m_context;
    modbus_mapping_t* m_registers = modbus_mapping_new(0, 0, 629, 0);
    int m_listener = -1;
    int m_line = -1;
    int m_keptOpen = -1;
};

class ThyroPeers : public testing::TestWithParam<QString> {
protected:
    static bool isTcp() { return GetParam() == u"modbus-tcp"; }

    Workspace workspace;
};

TEST_P(ThyroPeers, OurDriverReadsAndWritesALibmodbusServer)
{
    LibmodbusServer server(isTcp());
    server.word(1) = 1638;
    server.word(16) = 0xFAB8;
    server.word(17) = 0x4617;
    server.word(145) = 6;
    server.word(247) = 48400;
    workspace.write("station.toml", stationOn(GetParam(), server.port));
    EXPECT_EQ(server.serve(workspace, {"get", "station.toml", "heater.l1.power", "heater.error_setpoint",
                                       "heater.soft_start_time", "heater.max_power"}),
              "heater.l1.power\t9726.68\tW\nheater.error_setpoint\t10\t%\nheater.soft_start_time\t120\tms\n"
              "heater.max_power\t48400\tW\n");

    workspace.write("heat.seq", "set heater.soft_start_time 0.2 s\nset heater.max_power 100 kW\ntake heater\n"
                                "set heater.setpoint 50 %\nexpect heater.setpoint == 50\ndo heater.acknowledge\n");
    server.serve(workspace, {"run", "station.toml", "heat.seq"});
    EXPECT_THAT((std::array{server.word(145), server.word(246), server.word(247), server.word(624), server.word(0)}),
                testing::ElementsAre(10, 1, 34464, 1, 1638));
}

TEST_P(ThyroPeers, MbpollReadsAndWritesOurSimulator)
{
    workspace.write("station.toml", stationOn(GetParam(), "tcp://gateway:502"));
    const Simulators simulators(workspace, {"station.toml"});
    const QString port = QRegularExpression("port = [\"'](.*)[\"']")
                             .match(QString::fromUtf8(workspace.read(Simulators::stationFile)))
                             .captured(1);
    const QStringList target = isTcp() ? QStringList{"-m", "tcp", "-p", port.section(u':', -1), "127.0.0.1"}
                                       : QStringList{"-m", "rtu", "-b", "115200", "-P", "none", port};
    const auto mbpoll = [&target](const QStringList& options, const QStringList& values = {}) {
        QProcess process;
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start("mbpoll", QStringList{"-a", "100", "-0", "-1", "-o", "10"} + options + target + values);
        EXPECT_TRUE(process.waitForFinished()) << process.errorString().toStdString();
        return process.readAll().simplified().toStdString();
    };
    EXPECT_THAT(mbpoll({"-r", "144", "-c", "2"}), HasSubstr("[144]: 6000 [145]: 6"));
    EXPECT_THAT(mbpoll({"-r", "24", "-t", "4:float"}), HasSubstr("[24]: 400"));
    EXPECT_THAT(mbpoll({"-r", "145"}, {"25"}), HasSubstr("Written 1"));
    EXPECT_THAT(mbpoll({"-r", "246"}, {"1", "2"}), HasSubstr("Written 2"));
    EXPECT_THAT(mbpoll({"-r", "623", "-c", "2"}), HasSubstr("Illegal data address"));
    EXPECT_THAT(mbpoll({"-r", "0", "-t", "0"}), HasSubstr("Illegal function"));

    Program get(workspace, {"get", Simulators::stationFile, "heater.soft_start_time", "heater.max_power"});
    EXPECT_EQ(get.finish(), 0) << get.errors();
    EXPECT_EQ(get.output(), "heater.soft_start_time\t500\tms\nheater.max_power\t65538\tW\n");
}

INSTANTIATE_TEST_SUITE_P(Over, ThyroPeers, testing::Values("modbus-rtu", "modbus-tcp"),
                         [](const auto& each) { return each.param.right(3).toStdString(); });

TEST(ThyroStation, ASilenceDuringARunLeavesNoSetPointForALaterWatcher)
{
    Workspace workspace;
    workspace.write("station.toml", stationOn("modbus-rtu", workspace.path("absent")));
    workspace.write("heat.seq", "take heater\nset heater.setpoint 40 %\nwait 1min\n");
    Simulators simulators(workspace, {"station.toml"});
    Program run(workspace, {"run", Simulators::stationFile, "heat.seq"});
    ASSERT_TRUE(run.waitForReport("wait 1min")) << run.errors();
    simulators.setFault("heater.silent", true);
    std::this_thread::sleep_for(std::chrono::milliseconds(2500));
    simulators.setFault("heater.silent", false);
    EXPECT_EQ(run.finish(), 1);

    Program get(workspace, {"get", Simulators::stationFile, "heater.setpoint", "heater.total_power"});
    EXPECT_EQ(get.finish(), 0) << get.errors();
    EXPECT_EQ(get.output(), "heater.setpoint\t0\t%\nheater.total_power\t0\tW\n");
}

TEST(ThyroStation, GetAndSnapshotSayWhyAHeaterOnItsErrorSetPointIsNotRead)
{
    Workspace workspace;
    workspace.write("station.toml", stationOn("modbus-rtu", workspace.path("absent")));
    workspace.write("keep_warm.seq", "take heater\nset heater.error_setpoint 20 %\n");
    Simulators simulators(workspace, {"station.toml"});
    ASSERT_EQ(Program(workspace, {"run", Simulators::stationFile, "keep_warm.seq"}).finish(), 0);

    for (const QStringList& arguments : {QStringList{"get", Simulators::stationFile, "heater.max_power"},
                                         QStringList{"snapshot", Simulators::stationFile, "-o", "all.toml"}}) {
        Program reader(workspace, arguments);
        EXPECT_EQ(reader.finish(), 1);
        EXPECT_THAT(reader.errors(), testing::HasSubstr("old set point of 0.0 % back into force. No master"));
    }
}

TEST(ThyroStation, CheckAcceptsThreeControllersAt4800BaudAndRefusesFiveWithTheFigures)
{
    const Workspace workspace;
    QString station = "[links.heat]\nkind = \"modbus-rtu\"\nport = \"/dev/ttyUSB1\"\nbaud = 4800\n";
    for (int count = 1; count <= 5; ++count) {
        station += QString("[devices.heater%1]\nmodel = \"thyro-p\"\nlink = \"heat\"\naddress = %1\n").arg(count);
        workspace.write(QString("%1.toml").arg(count), station.toUtf8());
    }
    Program three(workspace, {"check", "3.toml"});
    EXPECT_EQ(three.finish(), 0) << three.errors();
    Program five(workspace, {"check", "5.toml"});
    EXPECT_EQ(five.finish(), 2);
    EXPECT_THAT(five.errors(), testing::AllOf(HasSubstr("every 1s"), HasSubstr("830ms")));
}

} // namespace
} // namespace tests
