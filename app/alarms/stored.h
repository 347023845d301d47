#pragma once

#include "app/alarms/alarm_list.h"
#include "app/alarms/settings.h"

#include <QJsonObject>

// The two files that alarms are kept in. A decoder returns nothing unless all of the content makes sense.
namespace app::alarms {

constexpr int stateFormat = 1;
constexpr int limitsFormat = 1;

QJsonObject encodeState(const std::vector<Entry>& entries);
std::optional<std::vector<Entry>> decodeState(const QJsonObject& content);

QJsonObject encodeLimits(const std::vector<LimitSpec>& limits);
std::optional<std::vector<LimitSpec>> decodeLimits(const QJsonObject& content);

/// The list belongs to the history, whose lock keeps a second program from it: coater.history has coater.alarms.json.
QString statePathFor(const QString& historyPath);

} // namespace app::alarms
