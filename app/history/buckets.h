#pragma once

#include "app/history/records.h"

#include <span>

// Summing up points in steps of time. A step of level L is 4^L ms long, and starts at a multiple of that.
namespace app::history {

constexpr Millis stepOf(int level)
{
    return Millis{1} << (2 * level);
}

/// The step of that level in which a time lies.
constexpr Span stepAround(Millis time, int level)
{
    const Millis start = time & ~(stepOf(level) - 1);
    return {start, start + stepOf(level) - 1};
}

Bucket bucketOf(const Point& point);

/// Makes `bucket` stand for both.
void absorb(Bucket& bucket, const Bucket& other);

/// Appends to `buckets`, of which there is one for each step that is not empty. All are in order of time.
void summarise(std::span<const Point> points, int level, std::vector<Bucket>& buckets);
void summarise(std::span<const Bucket> finer, int level, std::vector<Bucket>& buckets);

/// Unites two such lists, which may overlap.
std::vector<Bucket> unite(std::span<const Bucket> older, std::span<const Bucket> newer, int level);

std::span<const Point> within(std::span<const Point> points, Span span);
/// The buckets that start in the span.
std::span<const Bucket> within(std::span<const Bucket> buckets, Span span);

/// Adds points in any order to some that are in order of time. Among equal times, the order of arrival stays.
void mergeInto(std::vector<Point>& points, std::span<const Point> more);

} // namespace app::history
