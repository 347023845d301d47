#include "app/history/encoding.h"

#include "app/history/columns.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace app::history {
namespace {

constexpr double meanSteps = 65535;
constexpr std::size_t maxChannels = 64;

template <typename Value, typename Row, typename Field>
std::vector<Value> column(std::span<const Row> rows, Field field)
{
    std::vector<Value> values(rows.size());
    std::ranges::transform(rows, values.begin(), field);
    return values;
}

bool plausible(std::int64_t number)
{
    return number > -endOfTime && number < endOfTime;
}

std::int64_t meanPosition(const Bucket& bucket)
{
    const double share = (bucket.mean - bucket.min) / (bucket.max - bucket.min);
    return std::isfinite(share) ? std::llround(std::clamp(share, 0.0, 1.0) * meanSteps) : 0;
}

} // namespace

QByteArray encodePoints(std::span<const Point> points)
{
    // A point without a value repeats the one before it, which costs nothing.
    std::vector<double> values(points.size());
    double held = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        held = points[i].good() ? points[i].value : held;
        values[i] = held;
    }
    ColumnWriter writer;
    writer.putCount(points.size());
    writer.putIntegers(column<std::int64_t>(points, &Point::time));
    writer.putIntegers(column<std::int64_t>(points, &Point::state));
    writer.putReals(values);
    return writer.finish();
}

std::optional<std::vector<Point>> decodePoints(const QByteArray& data)
{
    ColumnReader reader(data);
    const std::size_t count = reader.takeCount();
    const auto times = reader.takeIntegers(count);
    const auto states = reader.takeIntegers(count);
    const auto values = reader.takeReals(count);
    if (!reader.complete() || !std::ranges::is_sorted(times) ||
        (count > 0 && !(plausible(times.front()) && plausible(times.back())))) {
        return std::nullopt;
    }
    std::vector<Point> points(count);
    for (std::size_t i = 0; i < count; ++i) {
        points[i] = {times[i], states[i] == 0 ? values[i] : 0, static_cast<std::uint8_t>(states[i])};
    }
    return points;
}

QByteArray encodeBuckets(std::span<const Bucket> buckets)
{
    ColumnWriter writer;
    writer.putCount(buckets.size());
    writer.putIntegers(column<std::int64_t>(buckets, &Bucket::first));
    writer.putIntegers(column<std::int64_t>(buckets, [](const Bucket& each) { return each.last - each.first; }));
    writer.putIntegers(column<std::int64_t>(buckets, &Bucket::count));
    writer.putIntegers(column<std::int64_t>(buckets, &Bucket::endsInGap));
    writer.putIntegers(column<std::int64_t>(buckets, meanPosition));
    writer.putReals(column<double>(buckets, &Bucket::min));
    writer.putReals(column<double>(buckets, &Bucket::max));
    writer.putReals(column<double>(buckets, &Bucket::latest));
    return writer.finish();
}

std::optional<std::vector<Bucket>> decodeBuckets(const QByteArray& data)
{
    ColumnReader reader(data);
    const std::size_t count = reader.takeCount();
    const auto firsts = reader.takeIntegers(count);
    const auto lengths = reader.takeIntegers(count);
    const auto counts = reader.takeIntegers(count);
    const auto gaps = reader.takeIntegers(count);
    const auto means = reader.takeIntegers(count);
    const auto mins = reader.takeReals(count);
    const auto maxs = reader.takeReals(count);
    const auto latests = reader.takeReals(count);
    if (!reader.complete() || !std::ranges::is_sorted(firsts)) {
        return std::nullopt;
    }
    std::vector<Bucket> buckets(count);
    for (std::size_t i = 0; i < count; ++i) {
        if (!plausible(firsts[i]) || !plausible(lengths[i]) || !plausible(counts[i])) {
            return std::nullopt;
        }
        buckets[i] = {.first = firsts[i],
                      .last = firsts[i] + lengths[i],
                      .min = mins[i],
                      .max = maxs[i],
                      .mean = std::lerp(mins[i], maxs[i], static_cast<double>(means[i]) / meanSteps),
                      .latest = latests[i],
                      .count = counts[i],
                      .endsInGap = gaps[i] != 0};
    }
    return buckets;
}

QByteArray encodeJournal(std::span<const KeyedPoint> points)
{
    ColumnWriter writer;
    writer.putCount(points.size());
    writer.putIntegers(column<std::int64_t>(points, &KeyedPoint::signal));
    writer.putIntegers(column<std::int64_t>(points, [](const KeyedPoint& each) { return each.point.time; }));
    writer.putIntegers(column<std::int64_t>(points, [](const KeyedPoint& each) { return each.point.state; }));
    writer.putRealsQuickly(column<double>(points, [](const KeyedPoint& each) { return each.point.value; }));
    return writer.finish();
}

std::optional<std::vector<KeyedPoint>> decodeJournal(const QByteArray& data)
{
    ColumnReader reader(data);
    const std::size_t count = reader.takeCount();
    const auto keys = reader.takeIntegers(count);
    const auto times = reader.takeIntegers(count);
    const auto states = reader.takeIntegers(count);
    const auto values = reader.takeReals(count);
    if (!reader.complete() || !std::ranges::all_of(times, plausible)) {
        return std::nullopt;
    }
    std::vector<KeyedPoint> points(count);
    for (std::size_t i = 0; i < count; ++i) {
        points[i] = {keys[i], {times[i], values[i], static_cast<std::uint8_t>(states[i])}};
    }
    return points;
}

QByteArray encodeChannels(std::span<const Capture::Channel> channels)
{
    ColumnWriter writer;
    writer.putCount(channels.size());
    for (const Capture::Channel& channel : channels) {
        writer.putCount(channel.values.size());
        writer.putReals(channel.values);
    }
    return writer.finish();
}

std::optional<std::vector<Capture::Channel>> decodeChannels(const QByteArray& data)
{
    ColumnReader reader(data);
    const std::size_t count = reader.takeCount();
    if (count > maxChannels) {
        return std::nullopt;
    }
    std::vector<Capture::Channel> channels(count);
    for (Capture::Channel& channel : channels) {
        channel.values = reader.takeReals(reader.takeCount());
    }
    return reader.complete() ? std::optional(std::move(channels)) : std::nullopt;
}

} // namespace app::history
