#include "devices/links/modbus/pdu.h"
#include "devices/links/modbus/tcp_link.h"
#include "devices/links/serial/byte_port.h"
#include "tests/support/devices/link_rig.h"
#include "tests/support/process/eventually.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QThread>

#include <gmock/gmock.h>
#include <linux/filter.h>
#include <sys/socket.h>

namespace tests {
namespace {

using namespace devices;
using namespace devices::links::modbus;

StationLayout tcpLayout(const QString& port, Options options = {})
{
    options.fillFrom(tcpLink().options());
    return {.links = {{"gateway", &tcpLink(), port, options}}};
}

/// The peer's end drops every packet, as a network that is down does.
void cutOff(const QTcpSocket& peer)
{
    sock_filter dropAll{BPF_RET | BPF_K, 0, 0, 0};
    const sock_fprog program{1, &dropAll};
    ASSERT_EQ(
        setsockopt(static_cast<int>(peer.socketDescriptor()), SOL_SOCKET, SO_ATTACH_FILTER, &program, sizeof program),
        0);
}

/// Ends the outage, and waits for longer than TCP does before it resends.
QByteArray arrivesAfterOutage(QTcpSocket& peer)
{
    const int unused = 0;
    EXPECT_EQ(
        setsockopt(static_cast<int>(peer.socketDescriptor()), SOL_SOCKET, SO_DETACH_FILTER, &unused, sizeof unused), 0);
    peer.waitForReadyRead(1200);
    return peer.readAll();
}

/// The transport, connected to a server that the test plays with literal bytes.
class ModbusTcp : public testing::Test, public Transport::Listener {
protected:
    void SetUp() override
    {
        ASSERT_TRUE(server.listen(QHostAddress::LocalHost));
        transport = tcpLink().makeTransport(tcpLayout(QString("tcp://127.0.0.1:%1").arg(server.serverPort())), 0);
        connectToServer();
    }

    void connectToServer()
    {
        transport->open(*this);
        ASSERT_TRUE(eventually([this] { return isOpen && server.hasPendingConnections(); }));
        peer = server.nextPendingConnection();
    }

    /// Returns the frame that arrives.
    QByteArray send(const Message& request)
    {
        transport->send(request);
        EXPECT_TRUE(eventually([&] { return peer->bytesAvailable() >= 7 + request.data.size(); }));
        return peer->readAll();
    }

    void opened() override { isOpen = true; }
    void failed(const QString& /*cause*/, const QString& /*hint*/) override { isOpen = false; }
    void received(const Message& message) override { replies.push_back(message); }

    QTcpServer server;
    QTcpSocket* peer = nullptr;
    std::unique_ptr<Transport> transport;
    std::vector<Message> replies;
    bool isOpen = false;
};

TEST_F(ModbusTcp, ALateReplyIsCountedAndNeverDelivered)
{
    const QByteArray first = send(readRequest(100, 16, 1));
    EXPECT_EQ(first.mid(2), hex("00 00 00 06 64 03 00 10 00 01"));
    const QByteArray second = send(readRequest(100, 18, 1));
    peer->write(first.left(2) + hex("00 00 00 05 64 03 02 11 11") + second.left(2) + hex("00 00 00 05 64 03 02 22 22"));
    ASSERT_TRUE(eventually([this] { return !replies.empty(); }));
    EXPECT_THAT(replies, testing::ElementsAre(Message{100, hex("03 02 22 22")}));
    LinkCounters counters;
    transport->count(counters);
    transport->count(counters);
    EXPECT_EQ(counters.lateReplies, 1);
}

TEST_F(ModbusTcp, DeliversTheServerIdAndExceptionsButNotAGatewaysWordOfSilence)
{
    peer->write(send(serverIdRequest(100)).left(2) + hex("00 00 00 05 64 11 02 04 FF"));
    ASSERT_TRUE(eventually([this] { return replies.size() == 1; }));
    peer->write(send(readRequest(100, 0, 1)).left(2) + hex("00 00 00 03 64 83 0B"));
    ASSERT_TRUE(eventually([this] { return peer->bytesToWrite() == 0; }));
    QCoreApplication::processEvents();
    peer->write(send(readRequest(100, 700, 1)).left(2) + hex("00 00 00 03 64 83 02"));
    ASSERT_TRUE(eventually([this] { return replies.size() == 2; }));
    EXPECT_THAT(replies, testing::ElementsAre(Message{100, hex("11 02 04 FF")}, Message{100, hex("83 02")}));
}

TEST_F(ModbusTcp, ABrokenConnectionIsReportedAndNothingIsSentAgain)
{
    send(writeSingleRequest(100, 626, 1));
    peer->abort();
    ASSERT_TRUE(eventually([this] { return !isOpen; }));
    connectToServer();
    EXPECT_EQ(send(serverIdRequest(100)).mid(2), hex("00 00 00 02 64 11"));
    EXPECT_TRUE(replies.empty());
}

TEST_F(ModbusTcp, AWriteThatTheNetworkHeldUpDiesWithItsConnection)
{
    cutOff(*peer);
    transport->send(writeSingleRequest(100, 0, 13106));
    QCoreApplication::processEvents();
    transport->close();
    EXPECT_EQ(arrivesAfterOutage(*peer), QByteArray());
}

TEST_F(ModbusTcp, AWriteThatTheNetworkHoldsUpEndsTheConnection)
{
    cutOff(*peer);
    transport->send(writeSingleRequest(100, 0, 13106));
    QCoreApplication::processEvents();
    QThread::msleep(1500); // The kernel must see to it, even while the program is held up.
    EXPECT_EQ(arrivesAfterOutage(*peer), QByteArray());
    EXPECT_TRUE(eventually([this] { return !isOpen; }));
}

TEST(DeviceServer, BytesThatTheNetworkHeldUpDieWithTheirConnection)
{
    struct : links::BytePort::Listener {
        void portOpened() override { isOpen = true; }
        void portFailed(const QString& /*cause*/, const QString& /*hint*/) override { isOpen = false; }
        void bytesReceived(const QByteArray& /*bytes*/) override {}
        bool isOpen = false;
    } listener;
    QTcpServer server;
    ASSERT_TRUE(server.listen(QHostAddress::LocalHost));
    const auto port = links::makeBytePort({.port = QString("tcp://127.0.0.1:%1").arg(server.serverPort())});
    port->open(listener);
    ASSERT_TRUE(eventually([&] { return listener.isOpen && server.hasPendingConnections(); }));
    QTcpSocket* peer = server.nextPendingConnection();
    cutOff(*peer);
    port->write("on");
    port->close();
    EXPECT_EQ(arrivesAfterOutage(*peer), QByteArray());
}

TEST(ModbusTcpLink, TheTimeOutAllowsForTheLineBehindAGateway)
{
    const MessageSizes sizes = sizesOf(readRequest(1, 0, 120));
    EXPECT_EQ(tcpLink().makeTransport(tcpLayout("tcp://gateway"), 0)->worstCase(sizes), 250ms);
    const auto slow = tcpLink().makeTransport(tcpLayout("tcp://gateway", {{{"baud", std::int64_t{4800}}}}), 0);
    EXPECT_NEAR(toSeconds(slow->worstCase(sizes)), 0.25 + (8 + 245 + 7) * 10 / 4800.0, 1e-4);
}

TEST(ModbusTcpLink, TakesOnlyTcpPorts)
{
    EXPECT_FALSE(tcpLink().check(tcpLayout("tcp://gateway:502"), 0));
    EXPECT_FALSE(tcpLink().check(tcpLayout("tcp://gateway"), 0));
    EXPECT_TRUE(tcpLink().check(tcpLayout("tcp://gateway:70000"), 0));
    EXPECT_TRUE(tcpLink().check(tcpLayout("/dev/ttyUSB0"), 0));
}

} // namespace
} // namespace tests
