#include "app/history/buckets.h"

#include <algorithm>
#include <cmath>

namespace app::history {
namespace {

void appendBucket(std::vector<Bucket>& buckets, const Bucket& bucket, int level)
{
    if (!buckets.empty() && bucket.first <= stepAround(buckets.back().first, level).to) {
        absorb(buckets.back(), bucket);
    } else {
        buckets.push_back(bucket);
    }
}

bool drawable(const Point& point)
{
    return point.good() && std::isfinite(point.value);
}

} // namespace

Bucket bucketOf(const Point& point)
{
    if (!drawable(point)) {
        return {.first = point.time, .last = point.time, .endsInGap = true};
    }
    return {point.time, point.time, point.value, point.value, point.value, point.value, 1, false};
}

void absorb(Bucket& bucket, const Bucket& other)
{
    const bool later = other.last >= bucket.last;
    if (other.count > 0) {
        const bool alone = bucket.count == 0;
        bucket.count += other.count;
        bucket.min = alone ? other.min : std::min(bucket.min, other.min);
        bucket.max = alone ? other.max : std::max(bucket.max, other.max);
        bucket.mean =
            std::lerp(bucket.mean, other.mean, static_cast<double>(other.count) / static_cast<double>(bucket.count));
        bucket.latest = alone || later ? other.latest : bucket.latest;
    }
    bucket.endsInGap = later ? other.endsInGap : bucket.endsInGap;
    bucket.first = std::min(bucket.first, other.first);
    bucket.last = std::max(bucket.last, other.last);
}

void summarise(std::span<const Point> points, int level, std::vector<Bucket>& buckets)
{
    for (auto point = points.begin(); point != points.end();) {
        const Millis end = stepAround(point->time, level).to;
        Bucket bucket{.first = point->time, .min = HUGE_VAL, .max = -HUGE_VAL};
        double sum = 0;
        for (; point != points.end() && point->time <= end; ++point) {
            if (drawable(*point)) {
                bucket.min = std::min(bucket.min, point->value);
                bucket.max = std::max(bucket.max, point->value);
                bucket.latest = point->value;
                sum += point->value;
                ++bucket.count;
            }
        }
        bucket.last = point[-1].time;
        bucket.endsInGap = !drawable(point[-1]);
        if (bucket.count > 0) {
            bucket.mean = std::clamp(sum / static_cast<double>(bucket.count), bucket.min, bucket.max);
        } else {
            bucket.min = bucket.max = 0;
        }
        appendBucket(buckets, bucket, level);
    }
}

void summarise(std::span<const Bucket> finer, int level, std::vector<Bucket>& buckets)
{
    for (const Bucket& bucket : finer) {
        appendBucket(buckets, bucket, level);
    }
}

std::vector<Bucket> unite(std::span<const Bucket> older, std::span<const Bucket> newer, int level)
{
    std::vector<Bucket> both(older.size() + newer.size());
    std::ranges::merge(older, newer, both.begin(), {}, &Bucket::first, &Bucket::first);
    std::vector<Bucket> united;
    united.reserve(both.size());
    summarise(both, level, united);
    return united;
}

std::span<const Point> within(std::span<const Point> points, Span span)
{
    const auto begin = std::ranges::lower_bound(points, span.from, {}, &Point::time);
    return {begin, std::ranges::upper_bound(begin, points.end(), span.to, {}, &Point::time)};
}

std::span<const Bucket> within(std::span<const Bucket> buckets, Span span)
{
    const auto begin = std::ranges::lower_bound(buckets, span.from, {}, &Bucket::first);
    return {begin, std::ranges::upper_bound(begin, buckets.end(), span.to, {}, &Bucket::first)};
}

void mergeInto(std::vector<Point>& points, std::span<const Point> more)
{
    const auto seam = std::max<std::ptrdiff_t>(std::ssize(points) - 1, 0);
    points.insert(points.end(), more.begin(), more.end());
    if (!std::ranges::is_sorted(points.begin() + seam, points.end(), {}, &Point::time)) {
        std::ranges::stable_sort(points, {}, &Point::time);
    }
}

} // namespace app::history
