#include "devices/iseg/model.h"
#include "devices/links/can/can_link.h"
#include "devices/links/can/device_port.h"
#include "devices/links/can/slcan.h"
#include "devices/links/can/text_devices.h"
#include "devices/simulation/can/can_server.h"
#include "tests/support/can/can_rig.h"
#include "tests/support/process/eventually.h"

#include <QDir>
#include <QTemporaryDir>

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

namespace tests {
namespace {

using namespace devices;
using namespace devices::links;
using testing::ElementsAre;
using testing::HasSubstr;

struct PortLog final : CanPort::Listener {
    void portOpened() override { open = true; }
    void portFailed(const QString& cause, const QString& hint) override
    {
        open = false;
        failure = (cause + u' ' + hint).toStdString();
    }
    void frameReceived(const CanFrame& frame) override { frames.push_back(textOf(frame)); }
    void busTroubled(const QString& cause, const QString& /*hint*/) override { trouble = cause.toStdString(); }

    bool awaitFrame(const std::string& text)
    {
        return eventually([&] { return std::ranges::count(frames, text) > 0; });
    }

    bool open = false;
    std::string failure;
    std::string trouble;
    std::vector<std::string> frames;
};

/// An slcan port whose adapter the test plays.
struct SlcanBench : testing::Test {
    struct Wire final : BytePort {
        explicit Wire(SlcanBench& owner) : bench(owner) {}
        void open(Listener& listener) override { (bench.host = &listener)->portOpened(); }
        void close() override {}
        void write(const QByteArray& bytes) override { bench.written += bytes.toStdString(); }
        void setControlLines(bool /*dtr*/, bool /*rts*/) override {}

        SlcanBench& bench;
    };

    SlcanBench() { port.open(log); }

    void reopen(int rate, bool silently)
    {
        port.close();
        bitrate = rate;
        silent = silently;
        written.clear();
        log = {};
        port.open(log);
    }

    int bitrate = 250'000;
    bool silent = false;
    BytePort::Listener* host = nullptr;
    std::string written;
    PortLog log;
    DevicePort port{{"slcan", "/dev/ttyACM0"},
                    [this] { return makeSlcanDevice(std::make_unique<Wire>(*this), bitrate, silent); }};
};

TEST_F(SlcanBench, OpensSendsAndClosesWithoutAnyAcknowledgement)
{
    EXPECT_TRUE(log.open);
    port.send(canFrame("011 E0"));
    port.send(canFrame("5FE"));
    port.close();
    EXPECT_EQ(written, "C\rC\rS5\rO\rt0111E0\rt5FE0\rC\r");
}

TEST_F(SlcanBench, IsSilentOnlyOnceTheAdapterHasAcknowledgedIt)
{
    reopen(250'000, true);
    host->bytesReceived("t2100\r\r\a\r");
    EXPECT_FALSE(log.open);
    host->bytesReceived("\rt2110\r");
    EXPECT_TRUE(log.open);
    EXPECT_THAT(log.frames, ElementsAre("211"));
    EXPECT_EQ(written, "C\rC\rS5\rL\r");

    for (const char* answers : {"\a\a\r\a", "\a\a\a\r", "\r\r\r"}) {
        reopen(250'000, true);
        host->bytesReceived(answers);
        ASSERT_TRUE(eventually([this] { return !log.failure.empty(); }));
        EXPECT_THAT(log.failure, HasSubstr("has not confirmed that it only listens"));
        EXPECT_EQ(written, "C\rC\rS5\rL\rC\r");
    }
}

TEST_F(SlcanBench, JoinsAt800KilobitsOnlyIfTheAdapterAcknowledgesThem)
{
    reopen(800'000, false);
    EXPECT_EQ(written, "C\rC\rS7\r");
    host->bytesReceived("\a\a\r");
    EXPECT_TRUE(log.open);
    EXPECT_EQ(written, "C\rC\rS7\rO\r");

    reopen(800'000, false);
    ASSERT_TRUE(eventually([this] { return !log.failure.empty(); }));
    EXPECT_THAT(log.failure, HasSubstr("750 kbit/s"));
    EXPECT_EQ(written, "C\rC\rS7\rC\r");
}

TEST_F(SlcanBench, WithdrawsFramesByClosingTheChannel)
{
    written.clear();
    port.withdraw();
    EXPECT_EQ(written, "C\rS5\rO\r");
    EXPECT_TRUE(log.open);
}

TEST(CanSettings, AListenerIsSilentUnlessItIsToAcknowledge)
{
    for (const bool acknowledge : {false, true}) {
        const StationLayout layout = oneLinkLayout(canLink(), {{"hv", &iseg::model(), 2}},
                                                   {{{"listen_only", true}, {"acknowledge", acknowledge}}});
        EXPECT_EQ(CanSettings::of(layout.links[0]).silent, !acknowledge);
    }
}

TEST_F(SlcanBench, ReadsFramesAmongAcknowledgementsTimeStampsAndNoise)
{
    for (const char byte : std::string("\a\r\rz\rt2103812710\rt2102c037EA5F\r\nzt0040\r\x01\xFFt7FF1AA\r"
                                       "T000002101AA\rr2100\rt210281\rt2109000000000000000000\rt8001AA\rt2101GG\r")) {
        host->bytesReceived(QByteArray(1, byte));
    }
    EXPECT_THAT(log.frames, ElementsAre("210 81 27 10", "210 C0 37", "004", "7FF AA"));
}

TEST_F(SlcanBench, FailsOnceTheAdapterKeepsRefusing)
{
    host->bytesReceived("\a\a\a\a\a\a\at2100\r\a\a\a\a\a\a\a");
    EXPECT_TRUE(log.open);
    host->bytesReceived("\a");
    EXPECT_THAT(log.failure, HasSubstr("slcan:/dev/ttyACM0 cannot send frames"));
}

TEST_F(SlcanBench, AsksForTheBusState)
{
    ASSERT_TRUE(eventually([this] { return written.ends_with("F\r"); }));
    host->bytesReceived("F24\r");
    ASSERT_TRUE(eventually([this] { return !log.trouble.empty(); }));
    EXPECT_THAT(log.trouble, HasSubstr("error-passive"));
}

/// Stands for a plugin that reports as SocketCAN does.
struct ErrorFrameDevice final : QCanBusDevice {
    bool open() override
    {
        setState(ConnectedState);
        return true;
    }
    void close() override { setState(UnconnectedState); }
    bool writeFrame(const QCanBusFrame& /*frame*/) override { return false; }
    QString interpretErrorFrame(const QCanBusFrame& /*frame*/) override { return {}; }

    void report(QCanBusFrame::FrameError error, const char* payload)
    {
        QCanBusFrame frame(QCanBusFrame::ErrorFrame);
        frame.setError(error);
        frame.setPayload(hex(payload));
        enqueueReceivedFrames({frame});
    }
};

TEST(DevicePort, FollowsErrorFramesAndBoundsFailedSends)
{
    PortLog log;
    ErrorFrameDevice* device = nullptr;
    DevicePort port({"socketcan", "can0"},
                    [&device] { return std::unique_ptr<QCanBusDevice>(device = new ErrorFrameDevice); });
    port.open(log);
    device->report(QCanBusFrame::ControllerError, "00 08");
    EXPECT_EQ(log.trouble, "socketcan:can0 counts many errors on the bus.");
    device->report(QCanBusFrame::ControllerError, "00 40");
    EXPECT_EQ(log.trouble, "");
    device->report(QCanBusFrame::BusOffError, "");
    EXPECT_THAT(log.failure, HasSubstr("sudo ip link set can0 type can restart"));
    EXPECT_TRUE(log.frames.empty());

    port.open(log);
    for (int count = 0; count < 8; ++count) {
        EXPECT_TRUE(log.open);
        port.send({});
    }
    EXPECT_THAT(log.failure, HasSubstr("cannot send"));
}

TEST(DevicePort, SaysHowToBringASocketCanInterfaceUp)
{
    const QTemporaryDir folder;
    const auto diagnose = [&folder](const char* flags) {
        QFile file(folder.filePath("can1/flags"));
        if (flags != nullptr && QDir(folder.path()).mkpath("can1") && file.open(QIODevice::WriteOnly)) {
            file.write(flags);
            file.close();
        }
        return DevicePort::diagnoseSocketCan({"socketcan", "can1", 250'000}, folder.path());
    };
    EXPECT_EQ(diagnose(nullptr).value().cause, "There is no SocketCAN interface can1.");
    EXPECT_THAT(diagnose("0x80\n").value().hint.toStdString(),
                HasSubstr("sudo ip link set can1 up type can bitrate 250000"));
    EXPECT_FALSE(diagnose("0x81\n"));
}

TEST(DevicePort, NoticesAnUnpluggedSocketCanAdapterWithoutSending)
{
    const QTemporaryDir folder;
    const auto plug = [&folder](const char* index) {
        QDir(folder.path()).mkpath("can0");
        for (const auto& [name, text] : {std::pair{"can0/flags", "0x81\n"}, {"can0/ifindex", index}}) {
            QFile file(folder.filePath(name));
            ASSERT_TRUE(file.open(QIODevice::WriteOnly));
            file.write(text);
        }
    };
    PortLog log;
    DevicePort port({"socketcan", "can0"}, [] { return std::make_unique<ErrorFrameDevice>(); }, folder.path());
    plug("5\n");
    port.open(log);
    plug("6\n");
    ASSERT_TRUE(eventually([&log] { return !log.open; }));
    EXPECT_THAT(log.failure, HasSubstr("can0 was unplugged"));

    port.open(log);
    ASSERT_TRUE(log.open);
    QDir(folder.filePath("can0")).removeRecursively();
    ASSERT_TRUE(eventually([&log] { return !log.open; }));
    EXPECT_THAT(log.failure, HasSubstr("There is no SocketCAN interface can0."));
}

TEST(CanPortName, IsChecked)
{
    for (const char* good : {"socketcan:can0", "PeakCAN:usb0", "slcan:COM3", "slcan:tcp://host:4001", "virtualcan:can1",
                             "virtualcan:tcp://127.0.0.1:35468/can0", "virtualcan:tcp://host/can0"}) {
        EXPECT_FALSE(checkCanPort(good)) << good;
    }
    for (const char* bad : {"can0", "/dev/ttyACM0", "slcan:", "socket:can0", "virtualcan:can2", "virtualcan:x/can0"}) {
        EXPECT_TRUE(checkCanPort(bad)) << bad;
    }
}

RC_GTEST_PROP(CanText, FramesSurviveAndDamageIsNeverOversized, (std::vector<char> bytes, char noise))
{
    const CanFrame frame{*rc::gen::inRange(0, 0x800), QByteArray(bytes.data(), std::ssize(bytes)).left(8)};
    for (auto [line, decode] :
         {std::pair{slcan::encode(frame), &slcan::decode}, {virtualcan::encode(frame), &virtualcan::decode}}) {
        line.chop(1);
        RC_ASSERT(decode(line) == frame);
        const auto damaged = decode(line.insert(*rc::gen::inRange<qsizetype>(0, line.size()), noise));
        RC_ASSERT(!damaged || (damaged->id >= 0 && damaged->id <= 0x7FF && damaged->data.size() <= 8));
    }
}

/// An EHQ at address 2 behind a real port.
struct ServedModule {
    explicit ServedModule(bool tcp)
        : server(simulation::makeCanServer({layout, 0, clock, {module.get()}, tcp})),
          settings(CanSettings::of({.port = server->start().value(), .options = layout.links[0].options}))
    {
    }

    StationLayout layout = oneLinkLayout(canLink(), {{"hv", &iseg::model(), 2}}, {}, "socketcan:can0");
    SystemClock clock;
    std::unique_ptr<simulation::Simulator> module = iseg::model().makeSimulator(layout.devices[0], layout.links[0]);
    std::unique_ptr<simulation::Server> server;
    CanSettings settings;
};

void expectSerialNumber(CanPort& port, PortLog& log)
{
    log = {};
    port.open(log);
    ASSERT_TRUE(eventually([&log] { return log.open; })) << log.failure;
    port.send(canFrame("211 E0"));
    EXPECT_TRUE(log.awaitFrame("210 E0 47 11 02 43 10"));
}

TEST(CanServer, SeveralServeAtOnceAndComeBackAfterUnplugging)
{
    const std::array all{ServedModule(true), ServedModule(true), ServedModule(false)};
    for (const ServedModule& served : all) {
        PortLog log;
        const auto port = makeCanPort(served.settings);
        expectSerialNumber(*port, log);
        served.server->setFault("unplugged", true);
        ASSERT_TRUE(eventually([&log] { return !log.open; }));
        log = {};
        port->open(log);
        ASSERT_TRUE(eventually([&log] { return !log.failure.empty(); }));
        for (const char* fault : {"time_stamps", "no_acknowledgements"}) {
            EXPECT_EQ(served.server->setFault(fault, true), served.settings.plugin == u"slcan");
        }
        served.server->setFault("unplugged", false);
        expectSerialNumber(*port, log);
    }
}

TEST(CanServer, QtsOwnPluginJoinsItAndClientsHearEachOther)
{
    const ServedModule served(true);
    PortLog ours;
    PortLog qts;
    const auto port = makeCanPort(served.settings);
    DevicePort plugin(served.settings, [&served] { return DevicePort::fromPlugin(served.settings); });
    expectSerialNumber(*port, ours);
    expectSerialNumber(plugin, qts);
    EXPECT_TRUE(ours.awaitFrame("211 E0"));
}

} // namespace
} // namespace tests
