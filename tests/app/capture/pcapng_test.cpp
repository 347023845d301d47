#include "app/capture/pcapng.h"
#include "app/capture/pcapng_reader.h"
#include "app/station/captured_layout.h"
#include "app/station/station_file.h"
#include "tests/app/capture/stations.h"
#include "tests/support/process/program.h"

#include <QBuffer>

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace tests::traffic {
namespace {

using namespace app::capture;
using namespace devices;
using testing::HasSubstr;

struct ReadFile {
    std::vector<TracedRecord> records;
    std::vector<Interface> interfaces;
    std::string problem;
};

ReadFile readBytes(QByteArray bytes)
{
    QBuffer file(&bytes);
    file.open(QIODevice::ReadOnly);
    PcapngReader reader(file);
    std::vector<TracedRecord> records;
    while (const auto traced = reader.next()) {
        records.push_back(*traced);
    }
    return {records, reader.interfaces(), reader.problem().toStdString()};
}

/// Written by hand from the format's specification: big-endian, in nanoseconds, with a block that we do not know.
QByteArray foreignFile()
{
    return hex("0A0D0D0A 0000001C 1A2B3C4D 0001 0000 FFFFFFFFFFFFFFFF 0000001C"
               "00000001 00000028 00E3 0000 00000000  0002 0004 63616E30  0009 0001 09000000  00000000 00000028"
               "00000BAD 00000010 DEADBEEF 00000010"
               "00000006 00000030 00000000 00000001 2A05F200 00000003 00000003 01020300  0002 0004 00000002  00000000"
               "00000030");
}

std::vector<WireRecord> threeFrames()
{
    return {
        {WireRecord::Kind::Sent, hex("01")}, {WireRecord::Kind::Late, hex("02")}, {WireRecord::Kind::Sent, hex("03")}};
}

class CaptureOnDisk : public testing::Test {
protected:
    auto loadBytes(const QByteArray& bytes, Ring::Limits limits = loadLimits)
    {
        folder.write("a.pcapng", bytes);
        return load(folder.path("a.pcapng"), app::parseCapturedLayout, {}, limits);
    }
    static std::string notesOf(const LoadedCapture& loaded) { return loaded.station.notes.join(u'\n').toStdString(); }

    Workspace folder;
};

TEST(Pcapng, APacketIsWrittenAsTheSpecificationSays)
{
    const TracedRecord damaged{{WireRecord::Kind::BadChecksum, hex("AA BB CC"), {}, 0, WireRecord::Time(5000s)}, 2};
    EXPECT_EQ(pcapng::packets({{147}}, std::span(&damaged, 1)),
              hex("06000000 4C000000 00000000 01000000 00F2052A 03000000 03000000 AABBCC00  0200 0400 01000001"
                  "0400 0800 0200000000000000  0100 0C00") +
                  "bad checksum" + hex("00000000 4C000000"));
}

TEST(Pcapng, AnotherWritersFileIsRead)
{
    const ReadFile file = readBytes(foreignFile());
    EXPECT_EQ(file.problem, "");
    EXPECT_THAT(file.interfaces, testing::ElementsAre(Interface{227, "can0"}));
    EXPECT_THAT(file.records, testing::ElementsAre(TracedRecord{
                                  {WireRecord::Kind::Sent, hex("01 02 03"), {}, 0, WireRecord::Time(5s)}}));
}

TEST(Pcapng, AnyRecordsReadBackAsTheyWereWritten)
{
    const std::vector<Interface> interfaces{{147, "psu", "ä", QString(40'000, u'€')}, {252, "heat"}, {227, "can"}};
    const QByteArray header = pcapng::header(interfaces);
    EXPECT_TRUE(rc::check([&](const std::vector<std::tuple<std::string, quint8, quint32, quint16>>& drawn) {
        std::vector<TracedRecord> records;
        records.reserve(drawn.size());
        for (const auto& [bytes, choice, time, skipped] : drawn) {
            records.push_back({{static_cast<WireRecord::Kind>(choice % 7),
                                QByteArray::fromStdString(bytes),
                                {},
                                choice % interfaces.size(),
                                WireRecord::Time(Duration(time) * 1'000'003)},
                               skipped});
        }
        const ReadFile file = readBytes(header + pcapng::packets(interfaces, records));
        RC_ASSERT(file.problem.empty());
        RC_ASSERT(file.records == records);
        RC_ASSERT(file.interfaces == interfaces);
    }));
}

TEST(Pcapng, AFileCutAnywhereKeepsItsWholePackets)
{
    const Capture capture = captureOf(layoutOf(serialSupply), threeFrames());
    const QByteArray whole = capture.toPcapng();
    const auto all = recordsIn(capture.ring);
    int silentCuts = 0;
    for (qsizetype size = 0; size < whole.size(); ++size) {
        const ReadFile file = readBytes(whole.first(size));
        ASSERT_LT(file.records.size(), all.size());
        EXPECT_TRUE(std::ranges::equal(file.records, std::span(all).first(file.records.size())));
        silentCuts += file.problem.empty() ? 1 : 0;
    }
    EXPECT_EQ(silentCuts, 4) << "Only a cut between two blocks cannot be told.";
}

TEST(Pcapng, AnySpoiledFileEndsInRecordsOfKnownLinks)
{
    const QByteArray whole = foreignFile() + pcapng::header({{252, "heat"}}) +
                             pcapng::packets({{252}}, recordsIn(captureOf(layoutOf(tcpHeater), threeFrames()).ring));
    EXPECT_TRUE(rc::check([&](const std::vector<std::pair<quint16, char>>& changes) {
        for (const auto& [place, byte] : changes) {
            QByteArray bytes = whole;
            bytes[place % bytes.size()] = byte;
            const ReadFile file = readBytes(bytes);
            RC_ASSERT(file.records.size() <= 4U);
            for (const TracedRecord& traced : file.records) {
                RC_ASSERT(traced.record.link < file.interfaces.size());
                RC_ASSERT(traced.record.time >= WireRecord::Time());
            }
        }
    }));
}

TEST(Pcapng, WhatIsPastALimitIsRefusedUnread)
{
    EXPECT_THAT(readBytes(foreignFile() + hex("00000006 7FFFFFFC 00000000")).problem, HasSubstr("limit of 1 MiB"));
    EXPECT_THAT(readBytes(pcapng::header(std::vector<Interface>(257))).problem, HasSubstr("more than 256 interfaces"));
    EXPECT_EQ(readBytes(pcapng::header(std::vector<Interface>(256))).problem, "");
}

TEST_F(CaptureOnDisk, EveryKindOfStationComesBackWithoutItsFile)
{
    for (const char* station : {serialSupply, busSupply, rtuHeater, tcpHeater, canModule, netGenerator, busPump}) {
        const StationLayout layout = layoutOf(station);
        const Capture capture = captureOf(layout, threeFrames());
        ASSERT_TRUE(capture.save(folder.path("saved.bin")));
        EXPECT_TRUE(isCapture(folder.path("saved.bin")));
        const auto loaded = load(folder.path("saved.bin"), app::parseCapturedLayout).value();
        EXPECT_EQ(notesOf(*loaded), "");
        EXPECT_TRUE(loaded->station.simulated);
        EXPECT_EQ(app::formatStationFile(loaded->station.layout), app::formatStationFile(layout));
        EXPECT_EQ(recordsIn(loaded->capture.ring), recordsIn(capture.ring));
    }
}

TEST_F(CaptureOnDisk, ALinkWithoutDevicesKeepsItsProtocol)
{
    StationLayout layout = layoutOf(rtuHeater);
    layout.devices.clear();
    const auto loaded = loadBytes(captureOf(layout, {}).toPcapng()).value();
    EXPECT_EQ(notesOf(*loaded), "");
    EXPECT_EQ(loaded->station.layout.links.at(0).name, "heat");
    EXPECT_EQ(loaded->station.layout.links.at(0).kind, layout.links[0].kind);
}

TEST_F(CaptureOnDisk, WhatCannotBeDecodedIsShownAsBytesWithTheReason)
{
    const QByteArray own = captureOf(layoutOf(serialSupply), threeFrames()).toPcapng();
    for (const auto& [bytes, reason] :
         {std::pair(foreignFile().replace(hex("00E3"), hex("0093")), "does not say which devices"),
          std::pair(QByteArray(own).replace("capture 1", "capture 2"), "newer version"),
          std::pair(QByteArray(own).replace("bipolar-4000", "bipolar-9000"), "9000")}) {
        const auto loaded = loadBytes(bytes).value();
        EXPECT_THAT(notesOf(*loaded), testing::AllOf(HasSubstr("bytes only"), HasSubstr(reason)));
        EXPECT_FALSE(decodeAll(loaded->station.layout, recordsIn(loaded->capture.ring)).empty());
    }
}

TEST_F(CaptureOnDisk, OfALongOrDamagedFileTheRestIsShownWithANote)
{
    const QByteArray own = captureOf(layoutOf(serialSupply), threeFrames()).toPcapng();
    const auto longer = loadBytes(own, {.records = 2}).value();
    EXPECT_THAT(notesOf(*longer), HasSubstr("Of the file's 3 frames, the latest 2"));
    EXPECT_EQ(recordsIn(longer->capture.ring).back().record.bytes, hex("03"));
    const auto cut = loadBytes(own.chopped(5)).value();
    EXPECT_THAT(notesOf(*cut), HasSubstr("cut short"));
    EXPECT_EQ(recordsIn(cut->capture.ring).size(), 2U);
}

TEST_F(CaptureOnDisk, AnotherKindOfFileIsRefusedWithItsNameAndTheCause)
{
    for (const auto& [bytes, cause] :
         {std::pair(QByteArray(), "is empty"), std::pair(QByteArray("name = 'Coater'"), "no pcapng"),
          std::pair(hex("1F 8B 08 00"), "gzip"), std::pair(hex("D4 C3 B2 A1 02 00 04 00"), "cut short"),
          std::pair(pcapng::header({}), "no frames")}) {
        EXPECT_THAT(loadBytes(bytes).error().toStdString(), testing::AllOf(HasSubstr("a.pcapng: "), HasSubstr(cause)));
        EXPECT_FALSE(probe(folder.path("a.pcapng")));
    }
    EXPECT_THAT(probe(folder.path("none.pcapng")).error().toStdString(), HasSubstr("no such file"));
    EXPECT_THAT(probe(folder.path()).error().toStdString(), HasSubstr("not a regular file"));
    folder.write("blank.toml", "\n\r\r\nname = 'a+b'");
    EXPECT_FALSE(isCapture(folder.path("blank.toml")));
}

} // namespace
} // namespace tests::traffic
