#pragma once

#include "devices/core/sample.h"

#include <QJsonArray>
#include <QJsonObject>

namespace app::cli {

/// A flag as a boolean, a choice by its key, a number with the digits that the text form has. Null unless it is good.
QJsonValue jsonValue(const devices::SignalInfo& info, const devices::Sample& sample);
/// ISO 8601 in UTC, with milliseconds.
QString jsonTime(devices::UtcTime time);

QString jsonText(const QJsonObject& object);
QString jsonText(const QJsonArray& array);

} // namespace app::cli
