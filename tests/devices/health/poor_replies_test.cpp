// Devices that answer, but not well, and gateways that answer in their place.

#include "app/station/station.h"
#include "devices/links/modbus/rtu_link.h"
#include "devices/truplasma/protocol.h"
#include "tests/devices/health/stations.h"
#include "tests/support/process/eventually.h"

#include <QTcpServer>
#include <QTcpSocket>

#include <gmock/gmock.h>

namespace tests {
namespace {

using namespace devices;
using testing::HasSubstr;
using testing::Not;

class LossyLine : public testing::TestWithParam<const char*> {};

TEST_P(LossyLine, RaisesOneWarningThatStandsUntilTheLineIsSoundAgain)
{
    for (const char* poll : {"", "poll = '2s'"}) {
        SCOPED_TRACE(poll);
        AnyRig rig(layoutOfText(linkText(GetParam()) + poll));
        rig->keepSamples = false;
        rig->runFor(4s);
        rig.setFault("lost_replies");
        const auto warns = [&rig] {
            return rig->alarms().contains("Many requests to line_device get no usable reply.");
        };
        ASSERT_TRUE(rig->runUntil(warns, 2min));
        EXPECT_FALSE(rig->runUntil([&] { return !warns() || rig.cause() == "healthy"; }, 20s)) << rig->alarms();
        rig.setFault("lost_replies", false);
        EXPECT_TRUE(rig->runUntil([&] { return rig->alarms().empty() && rig.cause() == "healthy"; }, 3min));
    }
}

INSTANTIATE_TEST_SUITE_P(Kinds, LossyLine, testing::Values("serial", "modbus-rtu", "profibus", "can", "devicenet"));

void expectAnAlarmWhileItRefuses(SerialRig& rig, const std::function<QByteArray(const QByteArray&)>& refusalOf)
{
    rig.intercept = [&](const QByteArray& request) {
        rig.inject(refusalOf(request), 20ms);
        return true;
    };
    rig.runFor(6s);
    const auto alarmed = [&rig] { return rig.alarms().contains("line_device answers, but refuses every request."); };
    EXPECT_FALSE(rig.runUntil(std::not_fn(alarmed), 20s)) << rig.alarms();
    EXPECT_EQ(rig.read("line_device.link.state"), static_cast<int>(LinkCause::DeviceUnusable));
    rig.intercept = nullptr;
    EXPECT_TRUE(rig.runUntil(std::not_fn(alarmed), 12s));
}

TEST(ARefusingDevice, RaisesAnAlarmWhateverItsModbusException)
{
    for (const char* exception : {"01", "02", "04", "06"}) {
        for (const Duration soundFor : {0s, 5s}) {
            SCOPED_TRACE(exception);
            SerialRig rig(layoutOfText(linkText("modbus-rtu")));
            if (soundFor > 0s) {
                rig.runFor(soundFor);
            }
            expectAnAlarmWhileItRefuses(rig, [exception](const QByteArray& request) {
                return links::modbus::rtuFraming().wrapReply({100, char(request[1] | '\x80') + hex(exception)});
            });
        }
    }
}

TEST(ARefusingDevice, RaisesAnAlarmOnATruPlasmasLine)
{
    for (const Duration soundFor : {0s, 5s}) {
        SerialRig rig(layoutOfText(linkText("serial")));
        if (soundFor > 0s) {
            rig.runFor(soundFor);
        }
        expectAnAlarmWhileItRefuses(rig, [](const QByteArray& request) {
            return truplasma::framing().wrapReply({0, hex("4004") + request.mid(6, 2)});
        });
    }
}

TEST(ARefusingDevice, RaisesAnAlarmOnDeviceNet)
{
    CanRig rig(layoutOfText(linkText("devicenet")));
    rig.intercept = [&rig](const CanRig::Frame& frame) {
        if (frame.id == 0x5FC || frame.id == 0x5FE) {
            rig.inject({0x5FB, char(frame.data[0] & 0x7F) + hex("94 08 FF")});
        }
        return true;
    };
    rig.runFor(15s);
    EXPECT_FALSE(rig.runUntil([&rig] { return rig.alarms().empty(); }, 20s));
    EXPECT_EQ(rig.read("line_device.link.state"), static_cast<int>(LinkCause::DeviceUnusable));
}

TEST(ARefusingDevice, IsNotOneThatLacksARegister)
{
    AnyRig rig(layoutOfText(linkText("modbus-rtu") + "poll = '1h'"));
    rig.setFault("line_device.refused_register");
    EXPECT_FALSE(rig->runUntil([&rig] { return !rig->alarms().empty(); }, 40s)) << rig->alarms();
}

/// Answers every request with the exception whose code is the request's unit number.
void answerWithExceptions(QTcpSocket* client)
{
    QObject::connect(client, &QTcpSocket::readyRead, client, [client] {
        while (client->bytesAvailable() >= 8) {
            const QByteArray head = client->read(6);
            const QByteArray body = client->read(static_cast<quint8>(head[5]));
            client->write(head.left(5) + '\x03' + body[0] + char(body[1] | '\x80') + body[0]);
        }
    });
}

TEST(AGateway, IsQuotedOnWhyADeviceIsSilentAndRefusedToASecondProgram)
{
    QTcpServer gateway;
    ASSERT_TRUE(gateway.listen(QHostAddress::LocalHost));
    QObject::connect(&gateway, &QTcpServer::newConnection,
                     [&] { answerWithExceptions(gateway.nextPendingConnection()); });
    const StationLayout layout = layoutOfText(
        QString("[links.line]\nkind = 'modbus-tcp'\nport = 'tcp://127.0.0.1:%1'\nbaud = 115200\ntimeout = '100ms'\n"
                "[devices.unrouted]\nlink = 'line'\nmodel = 'thyro-p'\naddress = 10\n"
                "[devices.dead]\nlink = 'line'\nmodel = 'thyro-p'\naddress = 11\n")
            .arg(gateway.serverPort()));
    const SystemClock clock;
    const app::Station station(layout, clock, nullptr);
    const auto hintOf = [&station](std::size_t device) {
        const std::vector<Alarm>& alarms = station.deviceStatus(device).alarms;
        return alarms.empty() ? std::string() : alarms.front().hint.toStdString();
    };
    EXPECT_TRUE(eventually([&] { return hintOf(0).contains("exception 0A") && hintOf(1).contains("exception 0B"); }));
    EXPECT_THAT(hintOf(0), testing::AllOf(HasSubstr("no path to address 10"), Not(HasSubstr("powered"))));
    EXPECT_THAT(hintOf(1), HasSubstr("the cable behind the gateway"));
    EXPECT_THAT(station.linkStatus(0).health->devices.at(0).likelyCause.suspects,
                testing::ElementsAre(Suspect::Settings));

    const app::Station second(layout, clock, nullptr);
    ASSERT_TRUE(eventually([&second] { return !second.linkStatus(0).alarms.empty(); }));
    EXPECT_THAT(second.linkStatus(0).alarms.front().text.toStdString(), HasSubstr("in use by another program"));

    StationLayout otherUnits = layout;
    for (Device& device : otherUnits.devices) {
        device.config.address += 10;
    }
    const app::Station third(otherUnits, clock, nullptr);
    EXPECT_TRUE(eventually([&third] { return third.linkStatus(0).open; }));
}

TEST(AGateway, LendsEachSlavesOutputsToOneProgramAndItsImageToAny)
{
    QTcpServer gateway;
    ASSERT_TRUE(gateway.listen(QHostAddress::LocalHost));
    const auto pumpAt = [&gateway](int first, const char* more) {
        return layoutOfText(QString("[links.line]\nkind = 'modbus-tcp'\nport = 'tcp://127.0.0.1:%1'\n"
                                    "[devices.pump]\nlink = 'line'\nmodel = 'coolvac'\naddress = 1\npumps = [1]\n"
                                    "input_register = %2\noutput_register = %2\n%3")
                                .arg(gateway.serverPort())
                                .arg(first)
                                .arg(more));
    };
    const SystemClock clock;
    const auto connects = [](const app::Station& station) {
        const LinkStatus& status = station.linkStatus(0);
        return eventually([&status] { return status.open || !status.alarms.empty(); }) && status.open;
    };
    const StationLayout layout = pumpAt(0, "");
    const app::Station first(layout, clock, nullptr);
    ASSERT_TRUE(connects(first));
    EXPECT_FALSE(connects(app::Station(layout, clock, nullptr)));
    EXPECT_TRUE(connects(app::Station(pumpAt(0, "read_only = true"), clock, nullptr)));
    EXPECT_TRUE(connects(app::Station(pumpAt(500, ""), clock, nullptr)));
}

} // namespace
} // namespace tests
