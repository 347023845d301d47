#include "app/capture/port_tap.h"
#include "app/station/captured_layout.h"
#include "tests/app/capture/stations.h"
#include "tests/support/can/can_rig.h"
#include "tests/support/process/program.h"

#include <gmock/gmock.h>

namespace tests::traffic {
namespace {

using namespace devices::links;

/// Answers a write in two pieces, the second with a stray byte.
class AnsweringLine final : public BytePort {
public:
    void open(Listener& listener) override { m_listener = &listener; }
    void close() override {}
    void setControlLines(bool /*dtr*/, bool /*rts*/) override {}
    void write(const QByteArray& /*bytes*/) override
    {
        m_listener->bytesReceived(hex("A2 82 87 08 3E 3C"));
        m_listener->bytesReceived(hex("00 04 00 02 18 04 AD 16 68"));
    }

private:
    Listener* m_listener = nullptr;
};

class AnsweringBus final : public CanPort {
public:
    void open(Listener& listener) override { m_listener = &listener; }
    void close() override {}
    void send(const CanFrame& /*frame*/) override { m_listener->frameReceived(canFrame("5FB 01 8E B2 03")); }

private:
    Listener* m_listener = nullptr;
};

class TappedPort : public testing::Test, public BytePort::Listener, public CanPort::Listener {
public:
    void portOpened() override {}
    void portFailed(const QString& /*cause*/, const QString& /*hint*/) override {}
    void busTroubled(const QString& /*cause*/, const QString& /*hint*/) override {}
    void bytesReceived(const QByteArray& bytes) override { passedOn += bytes; }
    void frameReceived(const CanFrame& frame) override { passedOn += frame.data; }

protected:
    auto tapFor(const char* station) { return app::capture::PortTap::open(layoutOf(station).links[0], path).value(); }
    QStringList summaries() const
    {
        const auto loaded = app::capture::load(path, app::parseCapturedLayout).value();
        QStringList texts;
        for (const auto& meaning : decodeAll(loaded->station.layout, recordsIn(loaded->capture.ring))) {
            texts << meaning.summary;
        }
        return texts;
    }

    Workspace folder;
    QString path = folder.path("scan.pcapng");
    QByteArray passedOn;
};

TEST_F(TappedPort, BytesPassUnchangedAndAreCapturedAsFrames)
{
    const auto tap = tapFor(busPump);
    auto port = tap->tap(std::make_unique<AnsweringLine>());
    port->open(*this);
    port->write(hex("68 05 05 68 87 82 5D 3C 3E E0 16"));
    port.reset();
    EXPECT_EQ(tap->finish(), "");
    EXPECT_EQ(passedOn, hex("A2 82 87 08 3E 3C 00 04 00 02 18 04 AD 16 68"));
    EXPECT_THAT(summaries(),
                testing::ElementsAre("Read the diagnosis", "Diagnosis: ready", "Bytes outside any whole frame: 1"));
}

TEST_F(TappedPort, SoAreCanFrames)
{
    const auto tap = tapFor(netGenerator);
    const auto port = tap->tap(std::make_unique<AnsweringBus>());
    port->open(*this);
    port->send(canFrame("5FC 01 0E 01 01 01"));
    EXPECT_EQ(tap->finish(), "");
    EXPECT_EQ(passedOn, hex("01 8E B2 03"));
    EXPECT_THAT(summaries(), testing::ElementsAre("Get 1/1/1 (vendor)", "Got 1/1/1 (vendor) = 946"));
}

} // namespace
} // namespace tests::traffic
