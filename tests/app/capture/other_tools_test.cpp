// Captures and logs that other programs have written.

#include "app/station/captured_layout.h"
#include "devices/core/model.h"
#include "tests/app/capture/stations.h"
#include "tests/support/process/program.h"

#include <QStringEncoder>
#include <QtEndian>

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace tests::traffic {
namespace {

using namespace devices;
using testing::ElementsAre;
using testing::HasSubstr;

const QByteArray dumpedLog = "(1775000000.100000) can0 5FE#004B03010300\n"
                             "(1775000000.102001) can1 1ABCDEF0#00CB T\n"
                             "(1775000000.200000) can0 123#R2\n"
                             "(1775000000.300000) can0 20000004#0004000000000000\n"
                             "(1775000000.400000) can0 210##1000102030405060708090A0B\n";

template <typename Number>
QByteArray inNetworkOrder(qsizetype number)
{
    QByteArray bytes(sizeof(Number), 0);
    qToBigEndian(static_cast<Number>(number), bytes.data());
    return bytes;
}

/// Between 192.0.2.1:40001 and 192.0.2.2, padded as Ethernet does.
QByteArray ethernetSegment(bool toServer, qsizetype sequence, const QByteArray& data, quint16 port = 502)
{
    const QByteArray server = inNetworkOrder<quint16>(port);
    return (hex("020000000001 020000000002 8100 0007 0800 4500") + inNetworkOrder<quint16>(40 + data.size()) +
            hex("0001 4000 4006 0000") +
            (toServer ? hex("C0000201 C0000202 9C41") + server : hex("C0000202 C0000201") + server + hex("9C41")) +
            inNetworkOrder<quint32>(sequence) + hex("00000001 5018 1000 0000 0000") + data)
        .leftJustified(64, 0);
}

/// Big-endian, in nanoseconds, with a packet every 20 ms.
QByteArray classicPcap(const std::vector<QByteArray>& packets, quint16 linkType = 1)
{
    QByteArray file = hex("A1B23C4D 0002 0004 00000000 00000000 0000FFFF") + inNetworkOrder<quint32>(linkType);
    qsizetype nanoseconds = 0;
    for (const QByteArray& packet : packets) {
        file += inNetworkOrder<quint32>(1'775'000'000) + inNetworkOrder<quint32>(nanoseconds) +
                inNetworkOrder<quint32>(packet.size()).repeated(2) + packet;
        nanoseconds += 20'000'000;
    }
    return file;
}

class OtherTools : public testing::Test {
protected:
    /// A row for each frame: link, microseconds since the first, kind and bytes.
    std::vector<std::string> rowsOf(const QByteArray& file)
    {
        folder.write("input.log", file);
        return rowsIn("input.log");
    }

    std::vector<std::string> rowsIn(const QString& name)
    {
        EXPECT_TRUE(app::capture::isCapture(folder.path(name)));
        loaded = app::capture::load(folder.path(name), app::parseCapturedLayout).value();
        std::vector<std::string> rows;
        for (const TracedRecord& traced : recordsIn(loaded->capture.ring)) {
            const WireRecord& record = traced.record;
            const LinkConfig& link = loaded->station.layout.links[record.link];
            const QString kind = record.kind == WireRecord::Kind::Sent    ? ">"
                                 : record.kind == WireRecord::Kind::Noise ? "!"
                                                                          : "<";
            const QStringList cells{link.name, QString::number((record.time - loaded->period->first).count()),
                                    kind + (traced.skipped > 0 ? " gap" : ""),
                                    link.kind != nullptr ? link.kind->dissector()->bytesText(record.bytes) : "bytes"};
            rows.push_back(cells.join(u' ').toStdString());
        }
        return rows;
    }

    void runTool(const QString& program, const QStringList& arguments) const
    {
        QProcess process;
        process.setWorkingDirectory(folder.path());
        process.start(program, arguments);
        ASSERT_TRUE(process.waitForFinished(120'000));
        ASSERT_EQ(process.exitCode(), 0) << process.readAllStandardError().toStdString();
    }

    QDateTime start() const { return QDateTime::fromMSecsSinceEpoch(loaded->period->first.time_since_epoch() / 1ms); }
    std::string notes() const { return loaded->station.notes.join(u'\n').toStdString(); }

    Workspace folder;
    std::unique_ptr<app::capture::LoadedCapture> loaded;
    const QByteArray request = hex("0001 0000 0006 64 03 0010 0002");
    const QByteArray reply = hex("0001 0000 0007 64 03 04 0011 0022");
};

TEST_F(OtherTools, ACandumpLogHasEveryKindOfFrame)
{
    EXPECT_THAT(rowsOf(dumpedLog), ElementsAre("can0 0 < 5FE  00 4B 03 01 03 00", "can1 2001 > 1ABCDEF0  00 CB",
                                               "can0 100000 < 123", "can0 200000 ! 00000004  00 04 00 00 00 00 00 00",
                                               "can0 300000 < 210  00 01 02 03 04 05 06 07 08 09 0A 0B"));
    EXPECT_EQ(start().toMSecsSinceEpoch(), 1'775'000'000'100);
    EXPECT_EQ(notes(), "");
}

TEST_F(OtherTools, AnotherEncodingLineEndOrLetterCaseChangesNothing)
{
    const auto clean = rowsOf(dumpedLog);
    const QByteArray wide =
        QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString::fromLatin1(dumpedLog));
    for (const QByteArray& file :
         {QByteArray(dumpedLog).replace("\n", "\r\n"), QByteArray(dumpedLog).replace('\n', '\r'), dumpedLog.toLower(),
          dumpedLog.chopped(1), QByteArray("\xEF\xBB\xBF" + dumpedLog), wide}) {
        EXPECT_EQ(rowsOf(file), clean);
        EXPECT_EQ(notes(), "");
    }
}

TEST_F(OtherTools, WhatCandumpShowsOnTheScreenIsReadToo)
{
    EXPECT_THAT(rowsOf(" (2026-04-01 10:00:00.250000)  can0  TX - -  211   [1]  E0   '.'\n"
                       " (2026-04-01 10:00:00.251000)  can0  RX - -  210   [2]  remote request\n"),
                ElementsAre("can0 0 > 211  E0", "can0 1000 < 210"));
    EXPECT_EQ(start(), QDateTime({2026, 4, 1}, {10, 0, 0, 250}));
    EXPECT_THAT(rowsOf("$ candump can0\n  can0  211   [1]  E0\n  can0  211   [2]  E0\n"),
                ElementsAre("can0 0 < 211  E0"));
    EXPECT_THAT(notes(),
                testing::AllOf(HasSubstr("does not say when"), HasSubstr("2 of them, the first being line 1")));
}

TEST_F(OtherTools, AnAscLogMayBeGermanDecimalAndRelative)
{
    EXPECT_THAT(rowsOf("date Die M\xE4r 31 02:05:07.500 pm 2026\nbase dec  timestamps relative\n// version 9.0.0\n"
                       "   0.100000 1  529             Tx   d 1 224  Length = 112000 BitCount = 59\n"
                       "   0.500000 1  Statistic: D 1 R 0 XD 0 XR 0 E 0 O 0 B 0.01%\n"
                       "   0.250000 2  4096x           Rx   d 2 16 255\n"
                       "   0.000001 1  ErrorFrame\n"
                       "   0.100000 1  EngineData      Rx   d 1 7\nEnd TriggerBlock\n"),
                ElementsAre("CAN 1 0 > 211  E0", "CAN 2 750000 < 00001000  10 FF", "CAN 1 750001 ! 00000000"));
    EXPECT_EQ(start(), QDateTime({2026, 3, 31}, {14, 5, 7, 600}));
    EXPECT_THAT(notes(), HasSubstr("1 of them, the first being line 8"));
}

TEST_F(OtherTools, TheAscLogThatPythonCanWritesHasTheSameFrames)
{
    folder.write("dump.log", QByteArray(dumpedLog).replace("20000004", "20000080")); // The only error that it knows.
    runTool("/usr/bin/python3", {"-m", "can.logconvert", "dump.log", "dump.asc"});
    EXPECT_THAT(rowsIn("dump.asc"),
                ElementsAre("CAN 1 0 < 5FE  00 4B 03 01 03 00", "CAN 2 2001 > 1ABCDEF0  00 CB", "CAN 1 100000 < 123",
                            "CAN 1 200000 ! 00000000", "CAN 1 300000 < 210  00 01 02 03 04 05 06 07 08 09 0A 0B"));
    EXPECT_EQ(start().toSecsSinceEpoch(), 1'775'000'000);
}

TEST_F(OtherTools, AStationFileIsNoLog)
{
    folder.write("a.toml", "date = 1\nbase = 'hex'\n[links.can0]\nport = 'can0 123#00'\n");
    EXPECT_FALSE(app::capture::isCapture(folder.path("a.toml")));
}

TEST_F(OtherTools, ModbusTcpIsDecodedInEveryFormatThatWiresharkWrites)
{
    const auto rows = rowsOf(
        classicPcap({ethernetSegment(true, 1, request), ethernetSegment(false, 1, reply), ethernetSegment(true, 13, {}),
                     ethernetSegment(true, 13, hex("0002 0000 0006 64 03 02BC 0001")),
                     ethernetSegment(false, 14, hex("0002 0000 0003 64 83 02"))}));
    const auto meanings = decodeAll(loaded->station.layout, recordsIn(loaded->capture.ring));
    ASSERT_EQ(meanings.size(), 4U);
    EXPECT_EQ(meanings[0].summary, "Unit 100: Read holding 16\u201317");
    EXPECT_EQ(meanings[1].summary, "Unit 100: Holding 16\u201317 = 17 34");
    EXPECT_EQ(fieldIn(meanings[1], "Registers"), "17 34");
    EXPECT_EQ(meanings[1].delay, 20ms);
    EXPECT_TRUE(meanings[3].failure);
    EXPECT_EQ(loaded->station.layout.links.at(0).name, "192.0.2.1 \u2192 192.0.2.2:502");
    EXPECT_EQ(notes(), "");
    for (const char* format : {"pcap", "pcapng"}) {
        runTool("editcap", {"-F", format, "input.log", "converted"});
        EXPECT_EQ(rowsIn("converted"), rows) << format;
    }
}

TEST_F(OtherTools, ModbusTcpIsFoundOverIpv6AndOnAnotherPort)
{
    folder.write("bytes.txt", "0000 " + request.toHex(' ') + '\n');
    runTool("text2pcap", {"-6", "2001:db8::1,2001:db8::2", "-T", "40001,1502", "bytes.txt", "made"});
    EXPECT_THAT(rowsIn("made"),
                ElementsAre("2001:db8::1 \u2192 [2001:db8::2]:1502 0 > 00 01 00 00 00 06 64 03 00 10 00 02"));
}

TEST_F(OtherTools, ALostSegmentIsAGapAndOtherTrafficStaysBytes)
{
    EXPECT_THAT(rowsOf(classicPcap({ethernetSegment(true, 1, request.left(5)), ethernetSegment(true, 13, request),
                                    ethernetSegment(true, 1, "GET /", 80)})),
                ElementsAre(testing::EndsWith("! 00 01 00 00 00"), HasSubstr("> gap 00 01 00 00 00 06"),
                            "Interface 1 20000 < bytes"));
}

TEST_F(OtherTools, CanInALinuxCookedCaptureHasItsIdentifierTheOtherWayRound)
{
    EXPECT_THAT(
        rowsOf(classicPcap({hex("0001 0118 0000 0000000000000000 000C  11020000 01000000 E000000000000000")}, 113)),
        ElementsAre("Interface 0 0 < 211  E0"));
}

TEST_F(OtherTools, FramesComeOutWholeHoweverTheStreamIsCutOrResent)
{
    const QByteArray stream = request.repeated(5);
    EXPECT_TRUE(rc::check([&] {
        const qsizetype first = *rc::gen::element<qsizetype>(1, 0xFFFF'FFF0);
        std::vector<QByteArray> packets;
        for (qsizetype sent = 0; sent < stream.size();) {
            const qsizetype from = *rc::gen::inRange<qsizetype>(std::max<qsizetype>(0, sent - 9), sent + 1);
            const qsizetype size = sent - from + *rc::gen::inRange<qsizetype>(1, 40);
            packets.insert(packets.end(), *rc::gen::element<std::size_t>(1, 2),
                           ethernetSegment(true, first + from, stream.mid(from, size)));
            sent = from + size;
        }
        RC_ASSERT(rowsOf(classicPcap(packets)).size() == 5U);
        for (const TracedRecord& traced : recordsIn(loaded->capture.ring)) {
            RC_ASSERT(traced.record.bytes == request && traced.skipped == 0);
        }
    }));
}

TEST_F(OtherTools, ASpoiledFileLoadsOrNamesItself)
{
    const std::vector<QByteArray> files{
        dumpedLog, "date Wed Apr 1 10:00:00 2026\nbase hex\n0.1 CANFD 1 Rx 21 0 0 1 1 E0\n0.2 1 5 Tx d 1 00\n",
        classicPcap({ethernetSegment(true, 1, request), ethernetSegment(false, 1, reply)})};
    EXPECT_TRUE(rc::check([&] {
        QByteArray file = *rc::gen::elementOf(files);
        for (int count = *rc::gen::inRange(1, 5); count > 0; --count) {
            file[*rc::gen::resize(100, rc::gen::inRange<qsizetype>(0, file.size()))] = *rc::gen::arbitrary<char>();
        }
        folder.write("spoiled", file);
        const auto result = app::capture::load(folder.path("spoiled"), app::parseCapturedLayout);
        RC_ASSERT((result ? !(*result)->capture.interfaces.empty() : result.error().contains("spoiled: ")));
    }));
}

TEST_F(OtherTools, AProfibusCaptureWithTheOldLinkTypeStillOpens)
{
    auto capture = captureOf(layoutOf(busPump), {{WireRecord::Kind::Sent, hex("10 07 02 49 52 16")}});
    capture.interfaces[0].linkType = 149;
    EXPECT_THAT(rowsOf(capture.toPcapng()), ElementsAre("dp 0 > 10 07 02 49 52 16"));
}

} // namespace
} // namespace tests::traffic
