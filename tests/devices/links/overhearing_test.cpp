// What a listening transport makes of another master's bytes.

#include "devices/links/modbus/pdu.h"
#include "devices/links/modbus/rtu_link.h"
#include "devices/links/serial/serial_transport.h"
#include "devices/truplasma/protocol.h"
#include "tests/support/devices/link_rig.h"

#include <gmock/gmock.h>

#include <numeric>
#include <random>

namespace tests {
namespace {

using namespace devices;
using testing::ElementsAre;
using testing::IsEmpty;
using Heard = std::pair<Message, Message>;

class Eavesdropper final : private Transport::Listener {
public:
    explicit Eavesdropper(const Framing& framing = links::modbus::rtuFraming())
        : m_transport(std::make_unique<Tap>(m_port), {.timeout = 250ms, .listensOnly = true}, framing, 0s)
    {
        m_transport.open(*this);
    }

    void hear(const QByteArray& bytes, Duration after = 20ms)
    {
        m_now += after;
        m_port->bytesReceived(bytes);
    }

    std::vector<Heard> heard;

private:
    struct Tap final : links::BytePort {
        explicit Tap(Listener*& opener) : user(opener) {}
        void open(Listener& opener) override { (user = &opener)->portOpened(); }
        void close() override {}
        void write(const QByteArray& /*bytes*/) override { ADD_FAILURE() << "a listener has sent"; }
        void setControlLines(bool /*dtr*/, bool /*rts*/) override {}
        Listener*& user;
    };

    void opened() override {}
    void failed(const QString& cause, const QString& /*hint*/) override { ADD_FAILURE() << cause.toStdString(); }
    void received(const Message& /*message*/) override { ADD_FAILURE() << "a listener has got a reply of its own"; }
    void overheard(const Message& request, const Message& reply) override { heard.emplace_back(request, reply); }
    MonoTime now() const override { return m_now; }

    MonoTime m_now;
    links::BytePort::Listener* m_port = nullptr;
    links::SerialTransport m_transport;
};

QByteArray rtu(const Message& message)
{
    return links::modbus::rtuFraming().wrapRequest(message);
}

/// Each register holds its own number.
Heard readOf(int first, int count = 1, int unit = 100)
{
    const Message request = links::modbus::readRequest(unit, first, count);
    links::modbus::Registers values(static_cast<std::size_t>(count));
    std::iota(values.begin(), values.end(), static_cast<std::uint16_t>(first));
    return {request, links::modbus::replyTo(request, values)};
}

TEST(Overhearing, PairsLiteralModbusFrames)
{
    Eavesdropper ear;
    ear.hear(hex("11 03 00 6B 00 03 76 87   11 03 06 AE 41 56 52 43 40 49 AD"));
    ear.hear(hex("11 06 00 01 00 03 9A 9B   11 06 00 01 00 03 9A 9B"));
    ear.hear(hex("11 10 00 01 00 02 04 00 0A 01 02 C6 F0   11 10 00 01 00 02 12 98"));
    ear.hear(hex("0A 01 04 A1 00 01 AC 63   0A 81 02 B0 53"));
    EXPECT_THAT(ear.heard, ElementsAre(Heard{{17, hex("03 006B 0003")}, {17, hex("03 06 AE41 5652 4340")}},
                                       Heard{{17, hex("06 0001 0003")}, {17, hex("06 0001 0003")}},
                                       Heard{{17, hex("10 0001 0002 04 000A 0102")}, {17, hex("10 0001 0002")}},
                                       Heard{{10, hex("01 04A1 0001")}, {10, hex("81 02")}}));
}

TEST(Overhearing, PairsTheFramesOfARealTruPlasma)
{
    Eavesdropper ear(truplasma::framing());
    ear.hear(hex("0C F3 00 01 00 00 61 42 03 98 01 3F"));
    ear.hear(hex("12 ED 00 00 00 00 40 00 61 42 03 98 33 33 BF 41 02 E4"));
    EXPECT_THAT(ear.heard, ElementsAre(Heard{{1, hex("6142 0398")}, {0, hex("4000 6142 0398 3333BF41")}}));
}

TEST(Overhearing, ALateReplyIsNotGivenToTheNextRequest)
{
    Eavesdropper ear;
    ear.hear(rtu(readOf(1).first));
    ear.hear(rtu(readOf(2).first), 100ms);
    ear.hear(rtu(readOf(1).second));
    ear.hear(rtu(readOf(3).first));
    ear.hear(rtu(readOf(2).second));
    ear.hear(rtu(readOf(3).second));
    EXPECT_THAT(ear.heard, IsEmpty());
    ear.hear(rtu(readOf(4).first) + rtu(readOf(4).second));
    EXPECT_THAT(ear.heard, ElementsAre(readOf(4)));
}

TEST(Overhearing, TheReplyToADamagedRequestIsNotGivenToTheOneBefore)
{
    Eavesdropper ear;
    ear.hear(rtu(readOf(1).first));
    ear.hear(rtu(readOf(2).first).replace(2, 1, "\x10"), 100ms);
    ear.hear(rtu(readOf(2).second));
    EXPECT_THAT(ear.heard, IsEmpty());
}

TEST(Overhearing, AWriteThatIsRepeatedAfterItsTimeOutIsNotItsOwnReply)
{
    Eavesdropper ear;
    ear.hear(hex("11 06 00 01 00 03 9A 9B"));
    ear.hear(hex("11 06 00 01 00 03 9A 9B"), 500ms);
    EXPECT_THAT(ear.heard, IsEmpty());
}

TEST(Overhearing, EveryExchangeIsPairedHoweverItsBytesAreBatched)
{
    std::minstd_rand random(1);
    const auto upTo = [&random](int most) { return std::uniform_int_distribution(1, most)(random); };
    Eavesdropper ear;
    std::vector<Heard> exchanges;
    for (int count = 0; count < 1500; ++count) {
        const auto& [request, reply] = exchanges.emplace_back(readOf(upTo(2000), upTo(3), upTo(247)));
        for (QByteArray bytes = rtu(request) + rtu(reply); !bytes.isEmpty();) {
            const int size = upTo(12);
            ear.hear(bytes.left(size), 1ms);
            bytes.remove(0, size);
        }
    }
    EXPECT_EQ(ear.heard.size(), exchanges.size());
    EXPECT_TRUE(ear.heard == exchanges);
}

TEST(Overhearing, NoLostOrDamagedFrameMakesAWrongPair)
{
    std::minstd_rand random(2);
    Eavesdropper ear;
    for (int count = 0; count < 3000; ++count) {
        const auto [request, reply] = readOf(static_cast<int>(random() % 700));
        for (QByteArray frame : {rtu(request), rtu(reply)}) {
            if (random() % 10 == 0) {
                char& byte = frame[static_cast<qsizetype>(random() % 7)];
                byte = static_cast<char>(byte ^ 4);
            }
            ear.hear(frame.size() == 7 && random() % 10 == 0 ? QByteArray() : frame);
        }
    }
    EXPECT_GT(ear.heard.size(), 1500U);
    for (const auto& [request, reply] : ear.heard) {
        ASSERT_EQ(request.data.mid(1, 2), reply.data.mid(2));
    }
}

} // namespace
} // namespace tests
