// What stands behind the envelopes: the drivers, the dissectors, and captures.

#include "app/capture/network_unwrapper.h"
#include "app/capture/pcapng.h"
#include "app/station/station_file.h"
#include "devices/core/model.h"
#include "tests/fuzz/targets/conversation.h"
#include "tests/fuzz/targets/target.h"

#include <QBuffer>

namespace tests::fuzz {
namespace {

using namespace devices;
namespace capture = app::capture;

constexpr std::size_t utterancesPerSeed = 24;

/// True if any frame was a device's.
bool dissect(const StationLayout& layout, std::size_t link, const std::vector<TracedRecord>& records)
{
    const auto decoder = LinkDecoder::of(layout, link);
    bool understood = false;
    std::size_t earlier = 0;
    for (const TracedRecord& traced : records) {
        if (traced.record.link != link) {
            continue;
        }
        const Dissection found = decoder->decode(traced);
        require(found.request.value_or(0) <= earlier && found.unanswered.value_or(0) <= earlier,
                "a frame refers only to frames before it");
        require(found.device ? layout.devices.at(*found.device).config.link == link : found.values.empty(),
                "values belong to a device of the link");
        for (const Dissection::Value& value : found.values) {
            require(value.signal < layout.devices[*found.device].description.signalTable.size(),
                    "a value belongs to a signal");
        }
        understood = understood || found.device;
        ++earlier;
    }
    return understood;
}

std::vector<TracedRecord> recordsOf(const Conversation& conversation)
{
    std::vector<TracedRecord> records;
    records.reserve(conversation.utterances.size());
    for (const Utterance& utterance : conversation.utterances) {
        records.push_back({utterance.recordOn(benches()[conversation.bench])});
    }
    return records;
}

/// The start of each bench's recording, its end, and some parts between them.
std::vector<Conversation> excerpts(std::size_t perBench)
{
    std::vector<Conversation> found;
    for (std::size_t bench = 0; bench < benches().size(); ++bench) {
        const std::vector<Utterance> all = Conversation::recorded(bench).utterances;
        const std::size_t length = std::min(all.size(), utterancesPerSeed);
        for (std::size_t part = 0; part < perBench && length > 0; ++part) {
            const auto excerpt = std::span(all).subspan((all.size() - length) * part / (perBench - 1), length);
            found.push_back({bench, {excerpt.begin(), excerpt.end()}});
        }
    }
    return found;
}

bool runDissectors(const QByteArray& input)
{
    const Conversation conversation = Conversation::from(input);
    std::vector<TracedRecord> records = recordsOf(conversation);
    const bool understood = dissect(benches()[conversation.bench], 0, records);
    // A capture may also hold anything in place of an envelope.
    for (std::size_t index = 0; index < records.size(); ++index) {
        records[index].record.bytes = conversation.utterances[index].message.data;
    }
    dissect(benches()[conversation.bench], 0, records);
    return understood;
}

Inputs dissectorSeeds()
{
    Inputs seeds;
    for (const Conversation& excerpt : excerpts(8)) {
        seeds.push_back(excerpt.toBytes());
    }
    return seeds;
}

bool runDrivers(const QByteArray& input)
{
    return Conversation::from(input).playToDrivers();
}

Inputs driverSeeds()
{
    Inputs seeds;
    for (std::size_t bench = 0; bench < benches().size(); ++bench) {
        if (formatOf(benches()[bench]) != WireFormat::ModbusTcp) {
            Conversation heard = Conversation::recorded(bench);
            std::erase_if(heard.utterances, [](const Utterance& each) { return each.kind == WireRecord::Kind::Sent; });
            seeds.push_back(heard.toBytes());
        }
    }
    return seeds;
}

struct ReadCapture {
    std::vector<capture::Interface> interfaces;
    std::vector<TracedRecord> records;
    bool sound = false;
};

ReadCapture readCapture(QByteArray bytes, bool unwrapped)
{
    QBuffer file(&bytes);
    file.open(QIODevice::ReadOnly);
    ReadCapture read;
    auto packets = capture::PacketReader::of(file);
    if (!packets) {
        return read;
    }
    const std::unique_ptr<capture::PacketReader> reader =
        unwrapped ? std::make_unique<capture::NetworkUnwrapper>(std::move(*packets)) : std::move(*packets);
    while (auto traced = reader->next()) {
        require(traced->record.link < reader->interfaces().size(), "a packet has an interface");
        read.records.push_back(std::move(*traced));
    }
    read.interfaces = reader->interfaces();
    read.sound = reader->problem().isEmpty();
    return read;
}

bool runCaptures(const QByteArray& input)
{
    const ReadCapture read = readCapture(input, true);
    const capture::CapturedStation station = capture::restoreStation(read.interfaces, readStation);
    require(station.layout.links.size() == read.interfaces.size(), "each interface becomes a link");
    bool understood = false;
    for (std::size_t link = 0; link < read.interfaces.size(); ++link) {
        understood = dissect(station.layout, link, read.records) || understood;
    }
    const ReadCapture again = readCapture(
        capture::pcapng::header(read.interfaces) + capture::pcapng::packets(read.interfaces, read.records), false);
    const auto essence = [](const TracedRecord& traced) {
        return std::tie(traced.record.kind, traced.record.bytes, traced.record.time, traced.skipped);
    };
    require(again.sound && std::ranges::equal(read.records, again.records, {}, essence, essence),
            "a capture that is saved again reads the same");
    // Other tools name no devices.
    return read.sound && (understood || (station.layout.devices.empty() && !read.records.empty()));
}

Inputs captureSeeds()
{
    Inputs seeds;
    for (const Conversation& excerpt : excerpts(2)) {
        const auto interfaces = capture::describeLinks(benches()[excerpt.bench], true, app::formatStationFile);
        seeds.push_back(capture::pcapng::header(interfaces) + capture::pcapng::packets(interfaces, recordsOf(excerpt)));
    }
    seeds.emplace_back("(1782892800.000100) can0 204#4102\n(1782892800.000200) can1 1FFFFFFF#R\n"
                       " (2026-07-01 08:00:00.5)  can0  3C1   [2]  01 02\n(1782892801.0) can0 123##1AABB\n");
    seeds.emplace_back("date Wed Jul 1 08:00:00.000 am 2026\nbase hex timestamps relative\n0.001 1 204 Rx d 2 41 02\n"
                       "0.002 2 1234x Tx r\n0.003 1 ErrorFrame\n0.004 CANFD 1 Rx 123 1 0 2 2 AA BB\n");
    // A classic pcap of raw IP, with a Modbus request and its reply.
    seeds.push_back(
        QByteArray::fromHex("d4c3b2a1 0200 0400 00000000 00000000 ffff0000 65000000"
                            "00c9446a 00000000 34000000 34000000 45000034 00000000 40060000 0a000001 0a000002"
                            "c00001f6 00000001 00000000 5018ffff 00000000 000100000006 640300100001"
                            "00c9446a 204e0000 33000000 33000000 45000033 00000000 40060000 0a000002 0a000001"
                            "01f6c000 00000001 00000000 5018ffff 00000000 000100000005 6403020011"));
    return seeds;
}

} // namespace

Target dissectorsTarget()
{
    return {"dissectors", runDissectors, dissectorSeeds};
}

Target driversTarget()
{
    return {"drivers", runDrivers, driverSeeds};
}

Target capturesTarget()
{
    return {"captures", runCaptures, captureSeeds};
}

} // namespace tests::fuzz
