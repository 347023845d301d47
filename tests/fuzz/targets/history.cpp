// The binary blocks of a history, and the CSV files that are imported into one.

#include "app/history/buckets.h"
#include "app/history/encoding.h"
#include "app/history/table_writer.h"
#include "app/importer/cell_text.h"
#include "app/importer/transfer.h"
#include "tests/fuzz/targets/target.h"

#include <QBuffer>
#include <QTemporaryFile>

#include <zstd.h>

#include <algorithm>
#include <bit>
#include <cmath>

namespace tests::fuzz {
namespace {

using namespace app::history;

// The input is what lies inside a block's zstd frame, since no changed frame would pass its checksum.
QByteArray compressed(const QByteArray& content)
{
    static const std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context(ZSTD_createCCtx(), ZSTD_freeCCtx);
    const auto size = static_cast<std::size_t>(content.size());
    std::vector<char> frame(ZSTD_compressBound(size));
    const std::size_t used = ZSTD_compressCCtx(context.get(), frame.data(), frame.size(), content.data(), size, 1);
    return {frame.data(), static_cast<qsizetype>(used)};
}

QByteArray uncompressed(const QByteArray& frame)
{
    const auto size = static_cast<std::size_t>(frame.size());
    std::vector<char> content(ZSTD_getFrameContentSize(frame.data(), size));
    return {content.data(),
            static_cast<qsizetype>(ZSTD_decompress(content.data(), content.size(), frame.data(), size))};
}

std::uint64_t realBits(double value)
{
    return std::bit_cast<std::uint64_t>(value);
}

auto pointBits(const Point& point)
{
    return std::tuple(point.time, point.state, point.good() ? realBits(point.value) : 0);
}

void checkPoints(const std::vector<Point>& points)
{
    require(std::ranges::equal(points, decodePoints(encodePoints(points)).value(), {}, pointBits, pointBits),
            "samples come back bit for bit");
    std::vector<Bucket> buckets;
    summarise(points, 3, buckets);
    std::int64_t count = 0;
    const std::vector<Bucket> decoded = decodeBuckets(encodeBuckets(buckets)).value();
    for (const Bucket& bucket : decoded) {
        require(bucket.min <= bucket.mean && bucket.mean <= bucket.max, "a mean lies between minimum and maximum");
        count += bucket.count;
    }
    require(count == std::ranges::count_if(points,
                                           [](const Point& each) { return each.good() && std::isfinite(each.value); }),
            "a summary counts every value");
}

bool runBlocks(const QByteArray& input)
{
    // A count of three bytes, up to a million, would only cost time.
    if (input.size() > 1 && (input[0] & input[1] & 0x80) != 0) {
        return false;
    }
    const QByteArray block = compressed(input);
    const auto points = decodePoints(block);
    if (points) {
        checkPoints(*points);
    }
    const auto buckets = decodeBuckets(block);
    if (buckets) {
        require(unite(*buckets, *buckets, 4).size() <= buckets->size(), "coarser steps are no more than finer ones");
    }
    const auto journal = decodeJournal(block);
    if (journal) {
        const auto bits = [](const KeyedPoint& each) { return std::pair(each.signal, pointBits(each.point)); };
        require(std::ranges::equal(*journal, decodeJournal(encodeJournal(*journal)).value(), {}, bits, bits),
                "a commit comes back bit for bit");
    }
    return decodeChannels(block) || points || buckets || journal;
}

Inputs blockSeeds()
{
    Inputs seeds;
    const std::array<double (*)(int), 5> forms{
        [](int i) { return std::sin(i); }, [](int i) -> double { return static_cast<float>(std::sin(i)); },
        [](int i) { return i / 10.0; }, [](int i) -> double { return static_cast<float>(i / 10.0); },
        [](int i) { return std::sqrt(2.0) * (i % 3); }};
    for (const auto value : forms) {
        std::vector<Point> points;
        std::vector<KeyedPoint> journal;
        std::vector<Capture::Channel> channels(2);
        for (int i = 0; i < 10; ++i) {
            points.push_back({1'767'225'600'000 + Millis{i} * 30, value(i), static_cast<std::uint8_t>(i == 5)});
            journal.push_back({i % 2, points.back()});
            channels[0].values.push_back(value(i));
        }
        std::vector<Bucket> buckets;
        summarise(points, 3, buckets);
        for (const QByteArray& block :
             {encodePoints(points), encodeBuckets(buckets), encodeJournal(journal), encodeChannels(channels)}) {
            seeds.push_back(uncompressed(block));
        }
    }
    return seeds;
}

void checkExportOf(const QString& text)
{
    QBuffer unused;
    const QString row = "x," + QString::fromStdString(TableWriter(unused, {}, {}).makeText(text));
    app::importer::Row read;
    require(app::importer::CsvReader(row, {}).next(read) && read.cells.size() == 2 &&
                withoutFormulaGuard(read.text(1)) == text,
            "exported text reads the same");
    require(text.isEmpty() || !QStringView(u"=+-@").contains(read.text(1).front()), "exported text is no formula");
}

bool runCsv(const QByteArray& input)
{
    using namespace app::importer;
    static QTemporaryFile scratch;
    require(scratch.open() && scratch.resize(0) && scratch.write(input) == input.size() && scratch.flush(),
            "the input is in a file");
    auto file = app::text::TextStream::open(scratch.fileName());
    static const app::importer::Options options{.zone = QTimeZone("Europe/Berlin")};
    const auto survey = surveyFile(file.value(), "fuzz", options);
    const auto result = survey ? transfer(*file, *survey, "fuzz", false, {}, {}) : std::unexpected(survey.error());
    if (!result) {
        require(!result.error().cause.isEmpty() && result.error().line <= input.count('\n') + input.count('\r') + 1,
                "a refusal has a cause, and a line of the file");
        return false;
    }
    constexpr Millis year2201 = 7'289'654'400'000;
    require(!result->imported.empty(), "a table has a column");
    require(result->span.from <= result->span.to && -year2201 < result->span.from && result->span.to < year2201,
            "a table has a row, in one of our centuries");
    RowStream rows(*file, survey->layout);
    while (const Row* row = rows.next()) {
        for (const Cell& cell : row->cells) {
            if (!parseNumber(cell.text, survey->decimal)) {
                checkExportOf(cell.text.toString());
            }
        }
    }
    return true;
}

Inputs csvSeeds()
{
    Inputs seeds{("Gauge log\nDate;Time;p;T\n;;mbar;\xB0"
                  "C\n14.03.2026;15:09:26,5;1,5E-3;n/a\n14.03.2026;15:10;1.234,5;7\nEnd\n"),
                 "timestamp\tU (kV)\tstate\n1773500966\t1.5 kV\ttrue\n# pause\n1773500967.5\t-2 kV\tFALSE\n",
                 "\"date\"|\"flow\"\n\"3/14/2026 3:09 PM\"|\"1,234.5\"\n\"Sat, 14 Mar 2026 15:10:00 GMT+1\"|---\n",
                 "time a\n46095.5 1\n46095.75   2\n",
                 "Start: 2026-03-14 15:09:26\nTime (ms),p\n0,1mV\n250,OFF\n",
                 "Tag;Time;Value;Quality\na;25.10.26 02:30;1,5;192\nb;25.10.26 02:30;2;0\n",
                 "14-03-26,15:09:26,a,1.5,b,2\n14-03-26,15:09:27,b,3\n"};
    for (const TableFormat& format : {TableFormat(), TableFormat::germanExcel()}) {
        QBuffer file;
        file.open(QIODevice::WriteOnly);
        TableWriter table(file, format, {"psu.voltage [V]", "psu.serial"});
        TableWriter::Cell cell;
        for (const int row : {0, 1}) {
            table.beginRow(1'773'500'966'250 + row);
            table.makeValue(cell, {}, 412.5 + row);
            table.put(0, cell);
            table.put(1, table.makeText("=A1;\"x\"\ny"));
            table.endRow();
        }
        table.finish();
        seeds.push_back(file.buffer());
    }
    return seeds;
}

} // namespace

Target blocksTarget()
{
    return {"blocks", runBlocks, blockSeeds};
}

Target csvTarget()
{
    return {"csv", runCsv, csvSeeds};
}

} // namespace tests::fuzz
