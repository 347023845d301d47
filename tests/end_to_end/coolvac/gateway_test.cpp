// The program against Modbus code that is not ours: libmodbus holds a gateway's registers, and mbpoll is the PLC.

#include "tests/support/process/eventually.h"
#include "tests/support/process/program.h"

#include <gmock/gmock.h>
#include <modbus/modbus.h>
#include <netinet/in.h>
#include <poll.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <thread>

namespace {

using namespace tests;
using testing::HasSubstr;

/// Its inputs are those of the manual's example: pump 1 is ready, at 100 K and 12 K.
class LibmodbusGateway {
public:
    LibmodbusGateway()
    {
        sockaddr_in address{};
        socklen_t size = sizeof address;
        getsockname(m_listener, reinterpret_cast<sockaddr*>(&address), &size);
        m_port = QByteArray::number(ntohs(address.sin_port));
        std::ranges::copy(std::array<std::uint16_t, 6>{0x1202, 0, 0, 0x03E7, 0x0803, 0x640C},
                          m_registers->tab_input_registers);
        m_server = std::jthread([this](const std::stop_token& stop) { serve(stop); });
    }

    ~LibmodbusGateway()
    {
        m_server = {};
        modbus_mapping_free(m_registers);
        modbus_free(m_context);
    }

    QByteArray station(const QByteArray& linkKeys, const QByteArray& deviceKeys) const
    {
        return "[links.gw]\nkind = 'modbus-tcp'\nport = 'tcp://127.0.0.1:" + m_port + "'\ntimeout = '1s'\n" + linkKeys +
               "\n[devices.cryo]\nmodel = 'coolvac'\nlink = 'gw'\ninput_register = 0\noutput_register = 8\n" +
               deviceKeys;
    }

    /// Sets the control word: pump 1, enabled and started.
    void plcStartsThePump() const
    {
        EXPECT_EQ(
            QProcess::execute("mbpoll", {"-q", "-0", "-1", "-o", "10", "-p", m_port, "-r", "12", "127.0.0.1", "3073"}),
            0);
    }

    std::atomic<int> blockWrites = 0; ///< Function 16. The PLC uses function 6.
    std::atomic<int> inputReads = 0;
    std::atomic<int> controlWord = 0;

private:
    void serve(const std::stop_token& stop)
    {
        std::vector<pollfd> sockets{{m_listener, POLLIN, 0}};
        while (!stop.stop_requested()) {
            if (poll(sockets.data(), sockets.size(), 20) <= 0) {
                continue;
            }
            if (sockets.front().revents != 0) {
                sockets.push_back({accept4(m_listener, nullptr, nullptr, SOCK_CLOEXEC), POLLIN, 0});
            }
            std::erase_if(sockets, [this](const pollfd& each) {
                return each.fd != m_listener && each.revents != 0 && !answer(each.fd);
            });
        }
        for (const pollfd& each : sockets) {
            close(each.fd);
        }
    }

    bool answer(int socket)
    {
        std::array<std::uint8_t, MODBUS_TCP_MAX_ADU_LENGTH> request{};
        modbus_set_socket(m_context, socket);
        const int size = modbus_receive(m_context, request.data());
        if (size <= 0) {
            close(socket);
            return false;
        }
        modbus_reply(m_context, request.data(), size, m_registers);
        blockWrites += request[7] == 16 ? 1 : 0;
        inputReads += request[7] == 4 ? 1 : 0;
        controlWord = m_registers->tab_registers[12];
        return true;
    }

    modbus_t* m_context = modbus_new_tcp("127.0.0.1", 0);
    modbus_mapping_t* m_registers = modbus_mapping_new(0, 0, 16, 16);
    int m_listener = modbus_tcp_listen(m_context, 4);
    QByteArray m_port;
    std::jthread m_server;
};

TEST(CoolvacBesideAPlc, EveryKindOfWatcherShowsTheInputsAndWritesNothing)
{
    const Workspace workspace;
    LibmodbusGateway gateway;
    gateway.plcStartsThePump();
    for (const QByteArray& station : {gateway.station("listen_only = true", ""),
                                      gateway.station("", "read_only = true"), gateway.station("", "")}) {
        workspace.write("cryo.toml", station);
        Program get(workspace, {"get", "cryo.toml", "cryo.pump1.state", "cryo.pump1.t2"});
        EXPECT_EQ(get.finish(), 0) << get.errors();
        EXPECT_EQ(get.output(), "cryo.pump1.state\tready\t\ncryo.pump1.t2\t12\tK\n");
    }
    workspace.write("stop.seq", "take cryo.pump1\ndo cryo.pump1.stop\n");
    Program run(workspace, {"run", "cryo.toml", "stop.seq"});
    EXPECT_NE(run.finish(), 0);
    EXPECT_THAT(run.errors() + run.output(), HasSubstr("Someone else uses the gateway's output registers"));
    EXPECT_EQ(gateway.blockWrites, 0);
    EXPECT_EQ(gateway.controlWord, 0x0C01);
}

TEST(CoolvacBesideAPlc, AWatcherGivesWayToAPlcThatStartsLater)
{
    const Workspace workspace;
    LibmodbusGateway gateway;
    workspace.write("cryo.toml", gateway.station("", ""));
    Program log(workspace, {"log", "cryo.toml", "--history", "cryo.history"});
    ASSERT_TRUE(eventually([&] { return gateway.blockWrites > 2; })) << log.errors();
    // A PLC repeats its outputs, and one write may fall between a look and a write of ours.
    ASSERT_TRUE(eventually([&] {
        gateway.plcStartsThePump();
        return log.errors().contains("only listens");
    })) << log.errors();
    const int writes = gateway.blockWrites;
    const int reads = gateway.inputReads;
    ASSERT_TRUE(eventually([&] { return gateway.inputReads > reads + 10; }));
    log.sendSignal(SIGTERM);
    log.finish();
    EXPECT_EQ(gateway.blockWrites, writes);
    EXPECT_EQ(gateway.controlWord, 0x0C01);
}

} // namespace
