#pragma once

#include "devices/core/layout.h"
#include "devices/core/link_health.h"
#include "devices/core/transport.h"

/// From what a link has counted to the likely cause, in words.
namespace devices {

/// What was counted over some seconds. Requests and time-outs are one device's, the rest the whole line's.
struct Symptoms {
    LinkCounters counted;
    std::uint64_t othersReplies = 0; ///< Of the other devices on the link.
};

/// For a device that is lost, from what was counted since its last reply.
LinkCause causeOfSilence(const Symptoms& symptoms, const LinkConfig& link);
/// For a device that answers.
LinkCause causeOfMisses(const Symptoms& symptoms, const LinkConfig& link);

/// The sentences and suspects of a cause. Those that an alarm already puts into words get only their suspects.
LikelyCause explain(LinkCause cause, const DeviceConfig& device, const LinkConfig& link);
/// For a device that is lost behind a gateway which says why.
LikelyCause explain(GatewayReport report, const DeviceConfig& device, const LinkConfig& link);
/// For a device that answers with nothing but refusals.
LikelyCause explainRefusals(const DeviceConfig& device);
/// The warning for a device that misses many requests, whatever the cause.
QString describeMisses(const DeviceConfig& device);

/// "19200 bit/s, even parity". Empty for a link without a speed.
QString describeSpeed(const LinkConfig& link);

} // namespace devices
