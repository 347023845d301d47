#pragma once

#include "devices/core/layout.h"
#include "devices/core/request.h"

#include <expected>

namespace app::service {

// What a user's name stands for, in any letter case. The error says what is wrong and suggests a name.

std::expected<devices::SignalId, QString> lookUpSignal(const devices::StationLayout& layout, const QString& name);
std::expected<devices::CommandId, QString> lookUpCommand(const devices::StationLayout& layout, const QString& name);
/// One output or pump, or all those of a device.
std::expected<std::vector<devices::PartId>, QString> lookUpParts(const devices::StationLayout& layout,
                                                                 const QString& name);

/// A write, a command, a take or a release as a step would say it, without any value: "do plasma.out1.off".
QString describeRequest(const devices::StationLayout& layout, const devices::Request& request);

} // namespace app::service
