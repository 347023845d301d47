#include "app/capture/capture_file.h"
#include "app/capture/pcapng_reader.h"
#include "app/capture/traffic_log.h"
#include "tests/app/capture/stations.h"
#include "tests/support/process/eventually.h"
#include "tests/support/process/program.h"

#include <QBuffer>

#include <gmock/gmock.h>

#include <atomic>
#include <latch>

namespace tests::traffic {
namespace {

using namespace app::capture;
using namespace devices;
using testing::HasSubstr;

WireRecord numbered(std::uint64_t number, std::size_t link = 0)
{
    return {.bytes = QByteArray::number(qulonglong{number}), .link = link, .time = WireRecord::Time(Duration(number))};
}

/// Each record's number must be the count of all that came before it, kept or not. Returns that of them all.
std::uint64_t expectAccountedFor(const std::vector<TracedRecord>& records)
{
    std::uint64_t next = 0;
    for (const TracedRecord& traced : records) {
        next += traced.skipped;
        EXPECT_EQ(traced.record.bytes, numbered(next++).bytes);
    }
    return next;
}

std::vector<TracedRecord> recordsInFile(QByteArray bytes)
{
    QBuffer file(&bytes);
    file.open(QIODevice::ReadOnly);
    PcapngReader reader(file);
    std::vector<TracedRecord> records;
    while (const auto traced = reader.next()) {
        records.push_back(*traced);
    }
    EXPECT_EQ(reader.problem(), "");
    return records;
}

const StationLayout& twoBareLinks()
{
    static const StationLayout layout{.links = {{.name = "a"}, {.name = "b"}}};
    return layout;
}

TEST(Ring, ItKeepsTheLatestRecordsAndCountsTheRest)
{
    Ring ring(twoBareLinks());
    for (std::uint64_t number = 0; number < 100'000; ++number) {
        ring.add({numbered(number)});
    }
    const auto records = recordsIn(ring);
    EXPECT_EQ(records.size(), 65'536U);
    EXPECT_EQ(expectAccountedFor(records), 100'000U);
}

TEST(Ring, LongRunsOfNoiseAreBoundedByTheirBytes)
{
    Ring ring(twoBareLinks());
    const WireRecord noise{WireRecord::Kind::Noise, QByteArray(64 << 10, 'U')};
    for (int count = 0; count < 1000; ++count) {
        ring.add({noise});
    }
    EXPECT_EQ(recordsIn(ring).size(), 64U);
}

TEST(Ring, AFloodedLinkTakesNothingFromAnotherAndTheyMergeByTime)
{
    Ring ring(twoBareLinks(), {.records = 2});
    ring.add({numbered(5, 1)});
    for (const unsigned number : {1, 2, 3, 4, 6}) {
        ring.add({numbered(number)});
    }
    QByteArray order;
    for (const TracedRecord& traced : recordsIn(ring)) {
        order += traced.record.bytes;
    }
    EXPECT_EQ(order, "456");
}

TEST(Ring, ACopyStaysAsItWas)
{
    Ring ring(twoBareLinks(), {.records = 1});
    ring.add({numbered(0)});
    const Ring copy = ring;
    ring.add({numbered(1)});
    EXPECT_THAT(recordsIn(copy), testing::ElementsAre(TracedRecord{numbered(0)}));
}

/// It would never end if adding waited.
TEST(Ring, AReaderThatHangsDoesNotHoldUpTheLink)
{
    Ring ring(twoBareLinks());
    ring.add({numbered(0)});
    Ring::Cursor cursor = 0;
    ring.read(0, cursor, 1, [&ring](const TracedRecord&) {
        std::jthread([&ring] {
            for (std::uint64_t number = 1; number < 10'000; ++number) {
                ring.add({numbered(number)});
            }
        }).join();
    });
    recordsIn(ring);
    ring.add({numbered(10'000)});
    const auto records = recordsIn(ring);
    EXPECT_LT(records.size(), 5000U);
    EXPECT_EQ(expectAccountedFor(records), 10'001U);
}

TEST(Ring, AReaderBesideTheLinkSeesEachRecordOnceOrItsGap)
{
    Ring ring(twoBareLinks(), {.records = 500});
    std::atomic<bool> done = false;
    const std::jthread link([&] {
        for (std::uint64_t number = 0; number < 50'000; ++number) {
            ring.add({numbered(number)});
        }
        done = true;
    });
    std::vector<TracedRecord> seen;
    Ring::Cursor cursor = 0;
    const auto take = [&] { ring.read(0, cursor, Ring::all, [&seen](const auto& each) { seen.push_back(each); }); };
    while (!done) {
        take();
        std::this_thread::yield();
    }
    take();
    ring.add({numbered(50'000)});
    take();
    EXPECT_EQ(expectAccountedFor(seen), 50'001U);
}

TEST(Ring, ManyLinksShareWhatFiveWouldGet)
{
    for (const auto& [links, records] :
         {std::pair(1U, 65'536U), std::pair(5U, 65'536U), std::pair(10U, 32'768U), std::pair(50U, 8192U)}) {
        const StationLayout layout{.links = std::vector<LinkConfig>(links)};
        EXPECT_EQ(TrafficLog(layout, {}, nullptr).capture().ring.limits().records, records);
    }
}

/// It takes a little at a time.
class Disk final : public QIODevice {
public:
    explicit Disk(std::function<bool(QByteArrayView)> take) : m_take(std::move(take)) { open(WriteOnly | Unbuffered); }

private:
    qint64 readData(char* /*data*/, qint64 /*size*/) override { return -1; }
    qint64 writeData(const char* data, qint64 size) override
    {
        const qint64 part = std::min<qint64>(size, 50);
        if (m_take({data, part})) {
            return part;
        }
        setErrorString("No space left on device");
        return -1;
    }

    std::function<bool(QByteArrayView)> m_take;
};

TEST(CaptureFile, ADiskThatHangsCostsFramesAndTheFileSaysHowMany)
{
    Capture capture = captureOf(layoutOf(serialSupply), {}, {.records = 100});
    std::latch awake(1);
    QByteArray written;
    CaptureFile file(std::make_unique<Disk>([&](QByteArrayView bytes) {
                         awake.wait();
                         written += bytes;
                         return true;
                     }),
                     "slow.pcapng", capture);
    for (std::uint64_t number = 0; number < 1000; ++number) {
        capture.ring.add({numbered(number)});
    }
    awake.count_down();
    file.finish();
    EXPECT_EQ(recordsInFile(written).size(), 100U);
    EXPECT_EQ(expectAccountedFor(recordsInFile(written)), 1000U);
}

TEST(CaptureFile, AFullDiskIsNamedAndNothingFollowsTheBrokenBlock)
{
    Capture capture = captureOf(layoutOf(serialSupply), {numbered(0)});
    int writes = 0;
    CaptureFile file(std::make_unique<Disk>([&writes](QByteArrayView) { return ++writes != 2; }), "full.pcapng",
                     capture);
    ASSERT_TRUE(eventually([&file] { return !file.problem().isEmpty(); }));
    capture.ring.add({numbered(1)});
    file.finish();
    EXPECT_EQ(writes, 2);
    EXPECT_EQ(file.problem(), "The capture in full.pcapng has stopped: No space left on device.");
}

TEST(CaptureFile, ItReplacesOrExtendsACaptureButNoOtherFile)
{
    const Workspace folder;
    const Capture capture = captureOf(layoutOf(serialSupply), {numbered(0)});
    for (const auto& [append, records] : {std::pair(false, 1U), std::pair(true, 2U), std::pair(false, 1U)}) {
        CaptureFile::open(folder.path("a.pcapng"), append, capture).value()->finish();
        EXPECT_EQ(recordsInFile(folder.read("a.pcapng")).size(), records);
    }
    folder.write("coater.toml", "name = 'Coater'");
    for (const QString& path : {folder.path("coater.toml"), folder.path()}) {
        EXPECT_THAT(CaptureFile::open(path, false, capture).error().toStdString(), HasSubstr("is no capture"));
    }
    EXPECT_EQ(folder.read("coater.toml"), "name = 'Coater'");
    EXPECT_THAT(CaptureFile::open(folder.path("no/a.pcapng"), false, capture).error().toStdString(),
                HasSubstr("no/a.pcapng cannot be written"));
}

} // namespace
} // namespace tests::traffic
