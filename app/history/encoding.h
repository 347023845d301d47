#pragma once

#include "app/history/records.h"

#include <QByteArray>

#include <span>

// The four kinds of binary data in a history. A decoder returns nothing for data that is damaged.
namespace app::history {

/// The points are in order of time.
QByteArray encodePoints(std::span<const Point> points);
std::optional<std::vector<Point>> decodePoints(const QByteArray& data);

/// The buckets are in order of time. A mean is kept to 1/65535 of the way from `min` to `max`.
QByteArray encodeBuckets(std::span<const Bucket> buckets);
std::optional<std::vector<Bucket>> decodeBuckets(const QByteArray& data);

QByteArray encodeJournal(std::span<const KeyedPoint> points);
std::optional<std::vector<KeyedPoint>> decodeJournal(const QByteArray& data);

/// Only the values; the channels' names are stored as text.
QByteArray encodeChannels(std::span<const Capture::Channel> channels);
std::optional<std::vector<Capture::Channel>> decodeChannels(const QByteArray& data);

} // namespace app::history
