#include "app/scan/entries.h"
#include "app/station/catalogue.h"
#include "app/station/station_file.h"
#include "devices/core/timing_check.h"
#include "tests/app/scan/scan_rig.h"

#include <gmock/gmock.h>

#include <ranges>

namespace {

using namespace devices;
using testing::HasSubstr;
using tests::ScanRig;
using Sent = ScanRig::Sent;

// What a read is, from the manuals and not from the drivers' tables.

bool isTruPlasmaRead(const Sent& frame)
{
    // Identify, and the reads of a byte, a word, a float and a double word.
    return QByteArrayList{"6101", "6112", "6122", "6142", "6152"}.contains(frame.bytes.mid(6, 2).toHex());
}

bool isModbusRead(const Sent& frame)
{
    return QByteArray("\x03\x04\x11").contains(frame.bytes.at(1));
}

bool isProfibusRead(const Sent& frame)
{
    const QByteArray& bytes = frame.bytes;
    const bool asksStatus = bytes.size() == 6 && bytes[0] == '\x10' && bytes[3] == '\x49';
    // Access point 59 is Get_Cfg and 60 Slave_Diag. Nothing follows the master's own, 62.
    return asksStatus ||
           (bytes.size() == 11 && bytes[0] == '\x68' && (bytes[7] == 59 || bytes[7] == 60) && bytes[8] == 62);
}

bool isIsegRead(const Sent& frame)
{
    return (frame.id & 1) == 1 && frame.bytes == "\xE0";
}

bool isDeviceNetRead(const Sent& frame)
{
    const QByteArray body = frame.bytes.mid(1).toHex();
    switch (frame.id & 0x607) {
    case 0x407: // The duplicate MAC ID check of the scan's own address.
        return frame.id == 0x5F7;
    case 0x406: // Allocating and releasing the explicit connection alone.
        return body == "4b0301013e" || body == "4c030101";
    case 0x404: // Getting an attribute of the identity object, and acknowledging a fragment.
        return body.startsWith("0e0101") || (body.size() == 4 && body.startsWith('c') && body.endsWith("00"));
    default:
        return false;
    }
}

struct Family {
    const char* name;
    QString link;
    QString model;
    int factoryAddress;
    QString otherLine; ///< Settings of the link that are not the factory's.
    int otherSpeed;
    int otherAddress;
    bool (*isRead)(const Sent&);
    int strangerId;
    const char* strangerBytes; ///< A request of another master.

    QString device() const { return "model = '" + model + "'"; }
    QString deviceAt(int address) const { return device() + "\naddress = " + QString::number(address); }
    Message stranger() const { return {strangerId, QByteArray::fromHex(strangerBytes)}; }
};

void PrintTo(const Family& family, std::ostream* out)
{
    *out << family.name;
}

const std::vector<Family> scannedFamilies{
    {"TruPlasma", "kind = 'serial'\n", "truplasma-bipolar-4000", 1, "baud = 19200", 19200, 300, isTruPlasmaRead, 0,
     "0CF3 0001 0000 6142 0398 013F"},
    {"TruPlasmaOnProfibus", "kind = 'profibus'\n", "truplasma-bipolar-4000", 120, "baud = 93750", 93750, 33,
     isProfibusRead, 0, "10 07 02 49 52 16"},
    {"ThyroP", "kind = 'modbus-rtu'\n", "thyro-p", 100, "baud = 38400\nparity = 'even'", 38400, 203, isModbusRead, 0,
     "01 03 0000 0001 840A"},
    {"Coolvac", "kind = 'profibus'\n", "coolvac", 126, "baud = 187500", 187'500, 43, isProfibusRead, 0,
     "10 07 02 49 52 16"},
    {"Iseg", "kind = 'can'\n", "iseg-ehq", 0, "bitrate = 500000", 500'000, 37, isIsegRead, 0x229, "81"},
    {"Seren", "kind = 'devicenet'\n", "seren-rf", 63, "bitrate = 125000\nmaster_address = 2", 125'000, 1,
     isDeviceNetRead, 0x42D, "00 00"},
};

class ScanOfAFamily : public testing::TestWithParam<Family> {
protected:
    const Family& family = GetParam();
};

INSTANTIATE_TEST_SUITE_P(Each, ScanOfAFamily, testing::ValuesIn(scannedFamilies),
                         [](const auto& each) { return each.param.name; });

TEST(ScanOfCan, GuessesNoBitRateOnAnAdapterThatCannotListen)
{
    ScanRig rig("kind = 'can'\n", {"model = 'iseg-ehq'\naddress = 5"});
    rig.order.link.port = "peakcan:usb0";
    EXPECT_EQ(rig.run().kind, ScanEnd::Kind::PortFailed);
    EXPECT_TRUE(rig.sent.empty());
    rig.order.link.options.values["bitrate"] = std::int64_t{125'000};
    EXPECT_EQ(rig.run().kind, ScanEnd::Kind::Finished);
    EXPECT_EQ(rig.findings.size(), 1U);
}

TEST(ScanOfCan, OverhearsTheModulesOfAnotherMaster)
{
    ScanRig rig("kind = 'can'\nlisten_only = true\n", {"model = 'iseg-ehq'\naddress = 5"});
    EXPECT_EQ(rig.run().kind, ScanEnd::Kind::OtherMaster);
    EXPECT_TRUE(rig.sent.empty());
    ASSERT_EQ(rig.findings.size(), 1U);
    EXPECT_EQ(rig.findings[0].address, 5);
    EXPECT_TRUE(rig.findings[0].linkOptions.get<bool>("listen_only"));
}

TEST(ScanOfCan, LetsAListenerAcknowledgeOnlyIfItsAdapterCannotBeSilent)
{
    for (const bool cannotBeSilent : {false, true}) {
        ScanRig rig("kind = 'can'\nlisten_only = true\n", {"model = 'iseg-ehq'\naddress = 5"});
        rig.cannotBeSilent = cannotBeSilent;
        rig.order.link.options.values["bitrate"] = std::int64_t{125'000};
        EXPECT_EQ(rig.run().kind, ScanEnd::Kind::OtherMaster);
        ASSERT_EQ(rig.findings.size(), 1U);
        EXPECT_EQ(app::scan::formatEntries(rig.order.link, rig.findings).contains("acknowledge = true"),
                  cannotBeSilent);
    }
}

TEST_P(ScanOfAFamily, FindsADeviceAtItsFactorySettingsWithinFiveSeconds)
{
    ScanRig rig(family.link, {family.device()});
    rig.order.firstOnly = true;
    EXPECT_EQ(rig.run().kind, ScanEnd::Kind::Finished);
    ASSERT_EQ(rig.findings.size(), 1U);
    ASSERT_NE(rig.findings[0].model, nullptr);
    EXPECT_EQ(rig.findings[0].model->key(), family.model);
    EXPECT_EQ(rig.findings[0].address, family.factoryAddress);
    EXPECT_LT(toSeconds(rig.elapsed()), 5);
    EXPECT_EQ(rig.openPorts, 0);
    RecordProperty("found_ms", static_cast<int>(rig.foundAt[0] / 1ms));
}

TEST_P(ScanOfAFamily, FindsAnotherAddressAndSpeedWithReadsAloneAndItsEntriesReachTheDevice)
{
    ScanRig rig(family.link + family.otherLine, {family.deviceAt(family.otherAddress)});
    EXPECT_EQ(rig.run().kind, ScanEnd::Kind::Finished);
    for (const Sent& frame : rig.sent) {
        ASSERT_TRUE(family.isRead(frame)) << frame.id << ' ' << frame.bytes.toHex(' ').toStdString();
    }
    EXPECT_TRUE(std::ranges::is_sorted(rig.shares));
    EXPECT_GT(rig.shares.back(), 0.8);
    EXPECT_LE(rig.shares.back(), 1);

    const QString entries = app::scan::formatEntries(rig.order.link, rig.findings);
    const auto station = app::parseStationFile(entries, "found", {app::linkKinds(), app::deviceModels(), checkTiming});
    ASSERT_TRUE(station) << entries.toStdString() << app::text::describe(station.error()).toStdString();
    ASSERT_EQ(station->layout.devices.size(), 1U);
    EXPECT_EQ(station->layout.devices[0].config.model->key(), family.model);
    EXPECT_EQ(station->layout.devices[0].config.address, family.otherAddress);
    const LinkConfig& link = station->layout.links[0];
    EXPECT_EQ(link.options.get<std::int64_t>(link.kind->scanner()->speedKey()), family.otherSpeed);
    EXPECT_EQ(family.otherLine.contains(u"even") || family.link.contains(u"profibus"),
              link.options.find<QString>("parity") == "even");
    RecordProperty("found_ms", static_cast<int>(rig.foundAt[0] / 1ms));
}

TEST_P(ScanOfAFamily, SendsNothingBesideAnotherMasterAtAnySpeed)
{
    for (const QString& line : {QString(), family.otherLine}) {
        ScanRig rig(family.link + line, {family.device()});
        rig.stranger = family.stranger();
        const ScanEnd end = rig.run();
        EXPECT_EQ(end.kind, ScanEnd::Kind::OtherMaster);
        EXPECT_THAT(end.text.toStdString(), HasSubstr("Another master is active"));
        EXPECT_EQ(rig.sent.size(), 0U) << line.toStdString();
        EXPECT_EQ(rig.loudAtWrongRate, 0);
    }
}

TEST_P(ScanOfAFamily, FallsSilentWhenAnotherMasterAppears)
{
    ScanRig probe(family.link, {family.device()});
    probe.run();
    ScanRig rig(family.link, {family.device()});
    rig.stranger = family.stranger();
    // Its first frame comes at the next half second.
    rig.strangerFrom = std::chrono::ceil<std::chrono::duration<int, std::ratio<1, 2>>>(probe.sent.front().time + 1ms);
    ASSERT_GT(probe.sent.back().time, rig.strangerFrom + 100ms);
    EXPECT_EQ(rig.run().kind, ScanEnd::Kind::OtherMaster);
    EXPECT_LE(toSeconds(rig.sent.back().time), toSeconds(rig.strangerFrom + 50ms));
}

TEST_P(ScanOfAFamily, StopsWithinASecondWheneverItIsCancelled)
{
    for (Duration moment = 0ms; moment < 9s; moment += 730ms) {
        ScanRig rig(family.link + family.otherLine, {family.deviceAt(family.otherAddress)});
        rig.cancelAt = moment;
        const ScanEnd end = rig.run();
        EXPECT_EQ(end.kind, rig.elapsed() < moment ? ScanEnd::Kind::Finished : ScanEnd::Kind::Cancelled);
        EXPECT_LT(toSeconds(rig.elapsed() - moment), 1) << toSeconds(moment);
        EXPECT_EQ(rig.openPorts, 0);
        // Cancelled while it listens, it has not heard enough to send.
        EXPECT_TRUE(rig.sent.empty() || rig.sent.front().time < moment) << toSeconds(moment);
    }
}

TEST_P(ScanOfAFamily, FindsSeveralOnOneLine)
{
    ScanRig rig(family.link + family.otherLine, {family.deviceAt(5), family.deviceAt(9)});
    rig.run();
    std::vector<int> addresses(rig.findings.size());
    std::ranges::transform(rig.findings, addresses.begin(), &Finding::address);
    EXPECT_THAT(addresses, testing::UnorderedElementsAre(5, 9));
}

TEST_P(ScanOfAFamily, FindsNothingOnASilentLine)
{
    ScanRig rig(family.link, {family.device()});
    rig.setFault("d0.silent");
    EXPECT_EQ(rig.run().kind, ScanEnd::Kind::Finished);
    EXPECT_TRUE(rig.findings.empty());
    EXPECT_GT(rig.shares.back(), 0.8);
    RecordProperty("whole_ms", static_cast<int>(rig.elapsed() / 1ms));
}

TEST_P(ScanOfAFamily, SaysThatThePortHasGone)
{
    for (const Duration moment : {0ms, 600ms, 3500ms}) {
        ScanRig rig(family.link + family.otherLine, {family.deviceAt(family.otherAddress)});
        rig.setFault("d0.silent");
        rig.unplugAt = moment;
        const ScanEnd end = rig.run();
        EXPECT_EQ(end.kind, ScanEnd::Kind::PortFailed) << toSeconds(moment);
        EXPECT_THAT(end.text.toStdString(), HasSubstr("Plug it in"));
    }
}

TEST_P(ScanOfAFamily, TriesOnlyTheAddressAndSpeedThatAreNamed)
{
    ScanRig rig(family.link + family.otherLine, {family.deviceAt(5), family.deviceAt(9)});
    rig.order.address = 9;
    rig.order.link.options.values[rig.order.link.kind->scanner()->speedKey()] = std::int64_t{family.otherSpeed};
    rig.run();
    ASSERT_EQ(rig.findings.size(), 1U);
    EXPECT_EQ(rig.findings[0].address, 9);
    EXPECT_THAT(rig.sent, testing::Each(testing::Field(&Sent::speed, family.otherSpeed)));
}

TEST(ScanOfASerialLine, FindsADeviceThroughWhatRealAdaptersDo)
{
    for (const Family& family : scannedFamilies | std::views::take(4)) {
        for (const char* fault : {"echo", "noise", "batches"}) {
            ScanRig rig(family.link, {family.device()});
            rig.setFault(fault);
            EXPECT_EQ(rig.run().kind, ScanEnd::Kind::Finished) << family.name << ' ' << fault;
            ASSERT_EQ(rig.findings.size(), 1U) << family.name << ' ' << fault;
            EXPECT_NE(rig.findings[0].model, nullptr) << family.name << ' ' << fault;
        }
    }
}

TEST(ScanOfASerialLine, TakesNoEchoForADevice)
{
    for (const Family& family : scannedFamilies | std::views::take(3)) {
        ScanRig rig(family.link, {family.device()});
        rig.setFault("only_echo");
        rig.cancelAt = 20s;
        EXPECT_NE(rig.run().kind, ScanEnd::Kind::OtherMaster) << family.name;
        EXPECT_TRUE(rig.findings.empty()) << family.name;
    }
}

TEST(ScanOfASerialLine, FindsATruPlasmaThatAnswersOnlyTheAddressOfAllUnits)
{
    ScanRig rig("kind = 'serial'\nbaud = 19200", {"model = 'truplasma-bipolar-4000'\naddress = 65535"});
    EXPECT_EQ(rig.run().kind, ScanEnd::Kind::Finished);
    ASSERT_EQ(rig.findings.size(), 1U);
    EXPECT_THAT(app::scan::formatEntries(rig.order.link, rig.findings).toStdString(),
                testing::AllOf(HasSubstr("address = 65535"), HasSubstr("baud = 19200")));
}

TEST(ScanOfABus, OverhearsTheDevicesOfAnotherMaster)
{
    for (const Family& family : {scannedFamilies[1], scannedFamilies[3], scannedFamilies[5]}) {
        ScanRig rig(family.link + family.otherLine + "\nlisten_only = true", {family.deviceAt(9)});
        EXPECT_EQ(rig.run().kind, ScanEnd::Kind::OtherMaster) << family.name;
        EXPECT_TRUE(rig.sent.empty()) << family.name;
        ASSERT_EQ(rig.findings.size(), 1U) << family.name;
        ASSERT_NE(rig.findings[0].model, nullptr) << family.name;
        EXPECT_EQ(rig.findings[0].model->key(), family.model);
        EXPECT_THAT(app::scan::formatEntries(rig.order.link, rig.findings).toStdString(),
                    HasSubstr("listen_only = true"));
    }
}

TEST(ScanOfABus, ReleasesEveryDeviceNetConnectionThatItAllocatesEvenIfCancelled)
{
    const Family& family = scannedFamilies[5];
    ScanRig probe(family.link, {family.device()});
    probe.run();
    for (Duration before = 0ms; before < 40ms; before += 1ms) {
        ScanRig rig(family.link, {family.device()});
        rig.cancelAt = probe.foundAt.at(0) - before;
        rig.run();
        const auto count = [&rig](char service) {
            return std::ranges::count_if(
                rig.sent, [service](const Sent& each) { return each.id == 0x5FE && each.bytes[1] == service; });
        };
        EXPECT_EQ(count('\x4B'), count('\x4C')) << toSeconds(before);
    }
}

TEST(ScanOfABus, TellsAnUnknownProfibusSlaveFromOurs)
{
    ScanRig rig("kind = 'profibus'", {"model = 'coolvac'\naddress = 7"});
    rig.setFault("d0.wrong_ident");
    rig.run();
    ASSERT_EQ(rig.findings.size(), 1U);
    EXPECT_EQ(rig.findings[0].model, nullptr);
    EXPECT_THAT(app::scan::formatEntries(rig.order.link, rig.findings).toStdString(),
                testing::AllOf(HasSubstr("# Unknown device at address 7"), testing::Not(HasSubstr("[devices"))));
}

TEST(ScanOfASerialLine, TellsAUnitWithOneOutput)
{
    ScanRig rig("kind = 'serial'", {"model = 'truplasma-bipolar-4000'\nvariant = '30kW'"});
    rig.run();
    ASSERT_EQ(rig.findings.size(), 1U);
    EXPECT_EQ(rig.findings[0].deviceOptions.find<QString>("variant"), "30kW");
}

TEST(ScanOfASerialLine, FindsAUnitThatAnswersOnlyTheAddressThatAllAnswer)
{
    ScanRig rig("kind = 'serial'", {"model = 'truplasma-bipolar-4000'\naddress = 65535"});
    rig.run();
    ASSERT_EQ(rig.findings.size(), 1U);
    EXPECT_THAT(app::scan::formatEntries(rig.order.link, rig.findings).toStdString(), HasSubstr("address = 65535"));
}

TEST(ScanEntries, ANameFromTheBusStaysInItsComment)
{
    ScanRig rig("kind = 'devicenet'", {"model = 'seren-rf'"});
    const Finding finding{
        .model = rig.order.candidates().front(), .address = 4, .identity = "R601\n[history]\r\x1b[2J"};
    EXPECT_THAT(app::scan::formatEntries(rig.order.link, {finding}).toStdString(),
                HasSubstr(": R601 [history] [2J\n[devices.seren]"));
}

} // namespace
