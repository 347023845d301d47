#pragma once

#include "devices/core/sample.h"

#include <QStringView>

#include <expected>

namespace devices {

/// For files and the command line, whatever the locale: the shortest form that reads back exactly, `true` or
/// `false`, or a choice's key.
QString formatValue(const SignalInfo& info, double value);
/// The same for a sample, text included. Empty unless it is good.
QString formatValue(const SignalInfo& info, const Sample& sample);
/// The value followed by its unit, for messages.
QString formatQuantity(const SignalInfo& info, double value);

/// A finite number with a decimal point or comma, and no digit grouping.
std::optional<double> parseNumber(QStringView text);

/// Reads what a user typed for a signal: a flag, a choice's name, or a number with an optional unit, which is
/// converted ("5000 W" for kW). It is rounded as the signal stores it. The range is not checked.
std::expected<double, QString> parseValue(const SignalInfo& info, QStringView text);

/// Whether the signal can take this value: finite, in range, whole, or among its choices. The error names the cause.
std::expected<void, QString> checkValue(const SignalInfo& info, double value);

/// "300ms", "1.5 s", "2min", "1h", "7d", "1h 30min". Ten years at most.
std::expected<Duration, QString> parseDuration(QStringView text);
/// "300ms", "1.5s", "2min"; parseDuration() reads it back.
QString formatDuration(Duration duration);

} // namespace devices
