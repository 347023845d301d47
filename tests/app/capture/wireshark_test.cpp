// Wireshark's dissectors, which owe nothing to ours, read the same captures.

#include "devices/links/can/socket_can.h"
#include "devices/links/modbus/pdu.h"
#include "tests/app/capture/stations.h"
#include "tests/support/process/program.h"

#include <QtEndian>

#include <gmock/gmock.h>

#include <set>

namespace tests::traffic {
namespace {

using namespace devices;
using testing::HasSubstr;

/// A packet's fields, by their names.
using SharkRow = std::map<QString, QString>;

std::vector<SharkRow> readWithTshark(const app::capture::Capture& capture, QStringList options,
                                     const QStringList& fields)
{
    const Workspace folder;
    capture.save(folder.path("a.pcapng")).value();
    options << "-n" << "-r" << folder.path("a.pcapng") << "-T" << "fields";
    for (const QString& field : fields) {
        options << "-e" << field;
    }
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("WIRESHARK_CONFIG_DIR", folder.path());
    QProcess tshark;
    tshark.setProcessEnvironment(environment);
    tshark.start("tshark", options);
    EXPECT_TRUE(tshark.waitForFinished(120'000)) << tshark.errorString().toStdString();
    EXPECT_EQ(tshark.exitCode(), 0) << tshark.readAllStandardError().toStdString();
    std::vector<SharkRow> rows;
    for (const QString& line : QString::fromUtf8(tshark.readAllStandardOutput()).split(u'\n', Qt::SkipEmptyParts)) {
        SharkRow& row = rows.emplace_back();
        const QStringList cells = line.split(u'\t');
        for (qsizetype index = 0; index < fields.size(); ++index) {
            row[fields[index]] = cells.value(index);
        }
    }
    return rows;
}

/// Polls, a write of each kind, and a refusal.
std::vector<WireRecord> heaterTraffic()
{
    const auto rig = rigOf(rtuHeater);
    rig->runFor(3s);
    EXPECT_EQ(rig->take("heater").outcome, Outcome::Confirmed);
    EXPECT_EQ(rig->set("heater.setpoint", 50).outcome, Outcome::Confirmed);
    EXPECT_EQ(rig->set("heater.max_power", 9000).outcome, Outcome::Confirmed);
    rig->runFor(1s);
    std::vector<WireRecord> wire = rig->wire;
    const auto time = wire.back().time;
    wire.push_back({.kind = WireRecord::Kind::Sent, .bytes = hex("64 03 03 00 00 01 8D BB"), .time = time + 1s});
    wire.push_back({.kind = WireRecord::Kind::Received, .bytes = hex("64 83 02 D0 EE"), .time = time + 2s});
    return wire;
}

void expectSameModbus(const char* station, const std::vector<WireRecord>& wire, bool rtu)
{
    const StationLayout layout = layoutOf(station);
    const auto capture = captureOf(layout, wire);
    const QString unit = rtu ? "mbrtu.unit_id" : "mbtcp.unit_id";
    auto theirs = readWithTshark(
        capture,
        {"-o", R"x(uat:user_dlts:"User 1 (DLT=148)","mbrtu","0","","0","")x", "-o", "mbrtu.crc_verification:TRUE"},
        {unit, "mbrtu.crc16.status", "modbus.func_code", "modbus.reference_num", "modbus.word_cnt",
         "modbus.regval_uint16", "modbus.request_frame", "modbus.exception_code", "_ws.malformed"});
    const auto ours = decodeAll(layout, recordsIn(capture.ring));
    ASSERT_EQ(theirs.size(), ours.size());
    std::map<QString, int> compared;
    for (std::size_t index = 0; index < ours.size(); ++index) {
        SharkRow& shark = theirs[index];
        const Dissection& own = ours[index];
        SCOPED_TRACE(own.summary.toStdString());
        EXPECT_EQ(shark["_ws.malformed"], "");
        EXPECT_EQ(shark["mbrtu.crc16.status"], rtu ? "1" : "");
        EXPECT_EQ(shark[unit], fieldIn(own, "Unit"));
        EXPECT_EQ(shark["modbus.func_code"], fieldIn(own, "Function"));
        EXPECT_EQ(!shark["modbus.exception_code"].isEmpty(), own.failure);
        compared[own.failure ? "exception" : "function " + shark["modbus.func_code"]]++;
        if (const int count = shark["modbus.word_cnt"].toInt(); count > 0) {
            const int first = shark["modbus.reference_num"].toInt();
            const QString span =
                count == 1 ? QString(" %1").arg(first) : QString(" %1–%2").arg(first).arg(first + count - 1);
            EXPECT_THAT(own.summary.toStdString() + ' ', HasSubstr(span.toStdString() + ' '));
            ++compared["span"];
        }
        if (!shark["modbus.regval_uint16"].isEmpty()) {
            EXPECT_EQ(shark["modbus.regval_uint16"].replace(u',', u' '), fieldIn(own, "Registers"));
            ++compared["registers"];
        }
        if (!shark["modbus.request_frame"].isEmpty()) {
            EXPECT_EQ(shark["modbus.request_frame"].toULongLong(), index + 1 - own.request.value());
            ++compared["pair"];
        }
    }
    for (const char* often : {"function 3", "span", "registers", "pair"}) {
        EXPECT_GT(compared[often], 20) << often;
    }
    for (const char* once : {"function 6", "function 16", "exception"}) {
        EXPECT_GT(compared[once], 0) << once;
    }
}

TEST(Wireshark, ItsModbusRtuDissectorAgreesWithOurs)
{
    expectSameModbus(rtuHeater, heaterTraffic(), true);
}

TEST(Wireshark, ItsModbusTcpDissectorAgreesWithOurs)
{
    std::vector<WireRecord> wire = heaterTraffic();
    int transaction = 0;
    for (WireRecord& record : wire) {
        transaction += record.kind == WireRecord::Kind::Sent ? 1 : 0;
        record.bytes =
            links::modbus::TcpFrame{static_cast<quint16>(transaction), {100, record.bytes.sliced(1).chopped(2)}}
                .toBytes();
    }
    expectSameModbus(tcpHeater, wire, false);
}

/// Of the master/slave connection set, Wireshark reads the identifier and the duplicate check, and leaves the rest as
/// data. So services, paths and the forward power are taken from that data here, by the specification's layout.
TEST(Wireshark, ItsDeviceNetDissectorAgreesWithOurs)
{
    const auto rig = rigOf(netGenerator);
    rig->runFor(4s);
    ASSERT_EQ(rig->take("rf").outcome, Outcome::Confirmed);
    rig->set("rf.power_setpoint", 200);
    rig->run("rf.on");
    rig->runFor(1s);
    const auto capture = captureOf(rig->layout, rig->wire);
    auto theirs =
        readWithTshark(capture, {"-d", "can.subdissector,devicenet"},
                       {"devicenet.grp_msg1.id", "devicenet.grp_msg2.id", "devicenet.src_mac_id", "devicenet.data",
                        "devicenet.dup_mac_id.vendor", "devicenet.dup_mac_id.serial_number", "_ws.malformed"});
    const auto ours = decodeAll(rig->layout, recordsIn(capture.ring));
    ASSERT_EQ(theirs.size(), ours.size());
    const std::map<QString, const char*> summaries{{"2.3", "^(Got|Has set|Allocated|Released|Fragment)"},
                                                   {"2.4", "^(Get|Set|Fragment)"},
                                                   {"2.5", "^(Poll($|:)|Fragment)"},
                                                   {"2.6", "^(Allocate to|Release:)"},
                                                   {"2.7", "^Is MAC ID 1 free"},
                                                   {"1.15", "^(Poll response|Fragment)"}};
    std::set<QString> seen;
    QByteArray image;
    for (std::size_t index = 0; index < ours.size(); ++index) {
        SharkRow& shark = theirs[index];
        const Dissection& own = ours[index];
        SCOPED_TRACE(own.summary.toStdString());
        const QString message = shark["devicenet.grp_msg1.id"].isEmpty() ? "2." + shark["devicenet.grp_msg2.id"]
                                                                         : "1." + shark["devicenet.grp_msg1.id"];
        const QByteArray data = QByteArray::fromHex(shark["devicenet.data"].toLatin1());
        const auto byte = [&data](qsizetype place) { return int{static_cast<quint8>(data.at(place))}; };
        seen.insert(message);
        EXPECT_EQ(shark["_ws.malformed"], "");
        EXPECT_EQ(shark["devicenet.src_mac_id"], fieldIn(own, "MAC ID"));
        EXPECT_THAT(own.summary.toStdString(), testing::ContainsRegex(summaries.at(message)));
        if (message == "2.7") {
            EXPECT_EQ(shark["devicenet.dup_mac_id.vendor"].toUInt(nullptr, 0), fieldIn(own, "Vendor").toUInt());
            EXPECT_EQ(shark["devicenet.dup_mac_id.serial_number"].toUInt(nullptr, 0),
                      fieldIn(own, "Serial number").toUInt());
        } else if (message == "2.4" && byte(0) < 0x80) {
            const QString path = QString("%1/%2/%3").arg(byte(2)).arg(byte(3)).arg(byte(4));
            EXPECT_THAT(own.summary.toStdString(),
                        testing::StartsWith((byte(1) == 0x0E ? "Get " : "Set ") + path.toStdString()));
        } else if (message == "1.15") {
            image = (byte(0) == 0 ? QByteArray() : image) + data.sliced(1);
            if (const auto values = valuesIn(rig->layout, own); values.contains("forward_power")) {
                EXPECT_EQ(fieldIn(own, "Whole message"), hexText(image));
                const int offset = std::array{0, 60, 30}.at(fieldIn(own, "Assembly set").toUInt() - 1);
                EXPECT_EQ(values.at("forward_power"), qFromLittleEndian<quint16>(image.sliced(offset, 2).constData()));
                seen.insert(values.at("forward_power") > 0 ? "power" : "no power");
            }
        }
    }
    EXPECT_THAT(seen, testing::IsSupersetOf({"2.3", "2.4", "2.5", "2.6", "2.7", "1.15", "power"}));
}

TEST(Wireshark, ItTakesProfibusFramesForPlainBytes)
{
    const auto capture = captureOf(layoutOf(busPump), {{WireRecord::Kind::Sent, hex("10 07 02 49 52 16")}});
    auto rows = readWithTshark(capture, {}, {"data.data", "_ws.malformed"});
    ASSERT_EQ(rows.size(), 1U);
    EXPECT_EQ(rows[0]["data.data"], "100702495216");
    EXPECT_EQ(rows[0]["_ws.malformed"], "");
}

TEST(Wireshark, ItSeesLinksTimesDirectionsDamageAndGaps)
{
    StationLayout layout = layoutOf(serialSupply);
    layout.links.push_back(layoutOf(canModule).links[0]);
    const WireRecord::Time time(1'700'000'000s + 123'456us);
    WireRecord can = links::socketcan::record(WireRecord::Kind::Received, {0x210, hex("85 C3 50")}, 125'000);
    can.link = 1;
    can.time = time + 1s;
    auto capture = captureOf(layout, {{WireRecord::Kind::Sent, hex("0C F3 00"), {}, 0, time}, can});
    capture.ring.add({{WireRecord::Kind::BadChecksum, hex("12 ED"), {}, 0, time + 2s}, 9});
    auto rows = readWithTshark(capture, {},
                               {"frame.interface_name", "frame.time_epoch", "frame.packet_flags_direction", "data.data",
                                "can.id", "frame.packet_flags_crc_error", "frame.comment", "frame.drop_count"});
    ASSERT_EQ(rows.size(), 3U);
    EXPECT_EQ(rows[0]["frame.interface_name"], "psu");
    EXPECT_EQ(rows[0]["frame.time_epoch"], "1700000000.123456000");
    EXPECT_EQ(rows[0]["frame.packet_flags_direction"].toInt(nullptr, 0), 2);
    EXPECT_EQ(rows[0]["data.data"], "0cf300");
    EXPECT_EQ(rows[1]["frame.interface_name"], "hvbus");
    EXPECT_EQ(rows[1]["frame.packet_flags_direction"].toInt(nullptr, 0), 1);
    EXPECT_EQ(rows[1]["can.id"].toInt(nullptr, 0), 0x210);
    EXPECT_EQ(rows[1]["data.data"], "85c350");
    EXPECT_THAT(rows[2]["frame.packet_flags_crc_error"], testing::AnyOf("1", "True"));
    EXPECT_EQ(rows[2]["frame.comment"], "bad checksum");
    EXPECT_EQ(rows[2]["frame.drop_count"], "9");
}

} // namespace
} // namespace tests::traffic
