// What real links, drivers and simulators say to each other, whole and spoiled.

#include "devices/core/framing.h"
#include "devices/links/can/socket_can.h"
#include "devices/links/serial/serial_link.h"
#include "tests/app/capture/stations.h"
#include "tests/support/devices/serial_rig.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include <random>
#include <set>

namespace tests::traffic {
namespace {

using namespace devices;
using WireKind = WireRecord::Kind;

struct Protocol {
    const char* name;
    const char* station;
    const char* measured; ///< A signal that is in the traffic to its end.
};

class EachProtocol : public testing::TestWithParam<Protocol> {
protected:
    EachProtocol() { rig->runFor(6s); }

    /// The latest value of each signal in the replies.
    std::map<QString, double> decodedFrom(const std::vector<TracedRecord>& records) const
    {
        std::map<QString, double> latest;
        for (const Dissection& meaning : decodeAll(rig->layout, records)) {
            if (meaning.role == Dissection::Role::Reply) {
                for (const auto& [key, value] : valuesIn(rig->layout, meaning)) {
                    latest[key] = value;
                }
            }
        }
        return latest;
    }
    std::optional<double> shown(const QString& key) const
    {
        const QString name = rig->layout.devices[0].config.name + u'.' + key;
        return rig->layout.info(rig->id(name)).type == ValueType::Text ? std::nullopt : rig->value(name);
    }

    std::unique_ptr<LinkRig> rig = rigOf(GetParam().station);
};

TEST_P(EachProtocol, TheMonitorAndThePanelShowTheSameValues)
{
    int compared = 0;
    for (const auto& [key, value] : decodedFrom(recordsIn(captureOf(rig->layout, rig->wire).ring))) {
        if (const auto number = shown(key)) {
            EXPECT_EQ(value, *number) << key.toStdString();
            ++compared;
        }
    }
    EXPECT_GE(compared, 15);
}

TEST_P(EachProtocol, AHealthyLinkHasNoProblemAndEveryReplyHasItsRequest)
{
    const auto meanings = decodeAll(rig->layout, recordsIn(captureOf(rig->layout, rig->wire).ring));
    ASSERT_GT(meanings.size(), 40U);
    for (std::size_t index = 0; index < meanings.size(); ++index) {
        const Dissection& meaning = meanings[index];
        SCOPED_TRACE(meaning.summary.toStdString() + ": " + hexText(rig->wire[index].bytes).toStdString());
        EXPECT_THAT(rig->wire[index].kind, testing::AnyOf(WireKind::Sent, WireKind::Received));
        EXPECT_FALSE(meaning.summary.isEmpty());
        EXPECT_FALSE(meaning.failure);
        EXPECT_EQ(meaning.unanswered, std::nullopt);
        if (meaning.role == Dissection::Role::Reply) {
            EXPECT_EQ(meanings.at(index - meaning.request.value()).role, Dissection::Role::Request);
            EXPECT_GT(meaning.delay, 0us);
        }
    }
}

TEST_P(EachProtocol, ValuesKeepTheirScaleAfterTheRingHasLostTheStart)
{
    rig->runFor(4s);
    const auto records = recordsIn(captureOf(rig->layout, rig->wire, {.records = rig->wire.size() / 4}).ring);
    ASSERT_LT(records.size(), rig->wire.size() / 2);
    const QString key = GetParam().measured;
    EXPECT_THAT(decodedFrom(records), testing::Contains(testing::Pair(key, shown(key).value())));
}

void spoil(QByteArray& bytes, std::mt19937& dice)
{
    const auto place = static_cast<qsizetype>(dice() % static_cast<std::size_t>(bytes.size() + 1));
    if (dice() % 4 == 0) {
        bytes.truncate(place);
    } else {
        bytes.replace(place, dice() % 4 == 0 ? 0 : 1,
                      QByteArray(1, static_cast<char>(dice() % 2 ? dice() : dice() % 4)));
    }
}

/// Mostly within a sound envelope, or the checksum would keep it from the device's decoder.
void spoil(WireRecord& record, const StationLayout& layout, std::mt19937& dice)
{
    const auto* serial = dynamic_cast<const links::SerialLinkKind*>(layout.links[0].kind);
    if (dice() % 8 == 0) {
        record.kind = static_cast<WireKind>(dice() % 7);
    } else if (dice() % 8 == 0) {
        spoil(record.bytes, dice);
    } else if (serial != nullptr) {
        const Framing& framing = *serial->framing(layout, 0);
        const bool sent = record.kind == WireKind::Sent;
        devices::Message message = (sent ? framing.scanRequest(record.bytes) : framing.scanReply(record.bytes)).message;
        spoil(message.data, dice);
        if (message.data.size() >= 3) {
            record.bytes = sent ? framing.wrapRequest(message) : framing.wrapReply(message);
        }
    } else {
        links::CanFrame frame = links::socketcan::Frame::from(record.bytes)->plain().value();
        spoil(frame.data, dice);
        frame.id ^= dice() % 4 == 0 ? 1 << dice() % 3 : 0;
        record.bytes = links::socketcan::record(record.kind, frame, 125'000).bytes;
    }
}

TEST_P(EachProtocol, AnySpoiledTrafficDecodesToRowsThatExist)
{
    const StationLayout& layout = rig->layout;
    EXPECT_TRUE(rc::check([&] {
        std::mt19937 dice(*rc::gen::noShrink(rc::gen::resize(100, rc::gen::arbitrary<unsigned>())));
        std::vector<TracedRecord> records;
        // Half of the runs have the start, which tells the decoder what the device is.
        const std::size_t first = dice() % 2 == 0 ? 0 : dice() % rig->wire.size();
        for (std::size_t index = first; index < std::min(first + 120, rig->wire.size()); ++index) {
            records.push_back({rig->wire[index], dice() % 50 == 0 ? 1U : 0U});
            if (dice() % 3 == 0) {
                spoil(records.back().record, layout, dice);
            }
        }
        const auto meanings = decodeAll(layout, records);
        for (std::size_t index = 0; index < meanings.size(); ++index) {
            const Dissection& meaning = meanings[index];
            RC_ASSERT(!meaning.summary.isEmpty());
            RC_ASSERT(std::max(meaning.request.value_or(0), meaning.unanswered.value_or(0)) <= index);
            RC_ASSERT(valuesIn(layout, meaning).size() <= meaning.values.size()); // It throws for a row that is none.
        }
    }));
}

INSTANTIATE_TEST_SUITE_P(Traffic, EachProtocol,
                         testing::Values(Protocol{"TruPlasma", serialSupply, "out1.voltage"},
                                         Protocol{"TruPlasmaOnProfibus", busSupply, "out2.voltage"},
                                         Protocol{"ThyroP", rtuHeater, "l1.power"},
                                         Protocol{"Iseg", canModule, "ch0.voltage"},
                                         Protocol{"Seren", netGenerator, "forward_power"},
                                         Protocol{"Coolvac", busPump, "pump1.ready"}),
                         [](const auto& each) { return each.param.name; });

TEST(SpoiledLine, EveryByteIsTracedOnceAndAsWhatItIs)
{
    SerialRig rig(layoutOf(serialSupply));
    rig.runFor(1s);
    rig.intercept = [](const QByteArray&) { return true; };
    rig.runFor(100ms);
    rig.keepWire = true;
    const QByteArray damaged = hex("12 ED 00 00 00 00 40 00 61 42 03 98 33 33 BF 42 02 E4");
    const QByteArray unasked = hex("10 EF 00 00 00 00 40 00 61 22 FF F0 09 C4 03 7F");
    rig.inject(hex("55 55") + damaged + unasked, 1ms);
    rig.runFor(5ms);
    std::vector<std::pair<WireKind, QByteArray>> heard;
    for (const WireRecord& record : rig.wire) {
        if (record.kind != WireKind::Sent) {
            heard.emplace_back(record.kind, record.bytes);
        }
    }
    EXPECT_THAT(heard,
                testing::ElementsAre(std::pair(WireKind::Noise, hex("55 55")),
                                     std::pair(WireKind::BadChecksum, damaged), std::pair(WireKind::Foreign, unasked)));
}

TEST(SpoiledLine, AnEchoIsNeitherARequestNorAReply)
{
    for (const char* station : {serialSupply, rtuHeater, busPump}) {
        SerialRig rig(layoutOf(station));
        rig.keepWire = true;
        rig.setFault("echo");
        rig.runFor(2s);
        const auto count = [&rig](WireKind kind) { return std::ranges::count(rig.wire, kind, &WireRecord::kind); };
        EXPECT_GE(count(WireKind::Echo), std::max<std::ptrdiff_t>(count(WireKind::Sent) - 1, 5)) << station;
        for (const Dissection& meaning : decodeAll(rig.layout, recordsIn(captureOf(rig.layout, rig.wire).ring))) {
            EXPECT_EQ(meaning.unanswered, std::nullopt) << station;
        }
    }
}

} // namespace
} // namespace tests::traffic
