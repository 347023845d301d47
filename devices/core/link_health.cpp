#include "devices/core/link_health.h"

#include <QCoreApplication>

#include <algorithm>

namespace devices {
namespace {

struct CauseName {
    const char* key;
    const char* label;
};

/// In the order of LinkCause.
constexpr std::array<CauseName, 14> causeNames{{
    {"healthy", QT_TRANSLATE_NOOP("LinkHealth", "Healthy")},
    {"port", QT_TRANSLATE_NOOP("LinkHealth", "Port not usable")},
    {"silence", QT_TRANSLATE_NOOP("LinkHealth", "Silence")},
    {"device_silent", QT_TRANSLATE_NOOP("LinkHealth", "Device silent")},
    {"garbage", QT_TRANSLATE_NOOP("LinkHealth", "Garbage")},
    {"only_echo", QT_TRANSLATE_NOOP("LinkHealth", "Only our own echo")},
    {"other_master", QT_TRANSLATE_NOOP("LinkHealth", "Another master")},
    {"late_replies", QT_TRANSLATE_NOOP("LinkHealth", "Late replies")},
    {"damaged_replies", QT_TRANSLATE_NOOP("LinkHealth", "Damaged replies")},
    {"lost_replies", QT_TRANSLATE_NOOP("LinkHealth", "Lost replies")},
    {"noise", QT_TRANSLATE_NOOP("LinkHealth", "Noise")},
    {"bus_errors", QT_TRANSLATE_NOOP("LinkHealth", "Bus errors")},
    {"device_unusable", QT_TRANSLATE_NOOP("LinkHealth", "Device not usable")},
    {"timing", QT_TRANSLATE_NOOP("LinkHealth", "Timing at risk")},
}};

} // namespace

void ReplyTimes::add(Duration time)
{
    ++bins.at(static_cast<std::size_t>(std::ranges::lower_bound(binEnds, time) - binEnds.begin()));
    ++count;
    total += time;
    worst = std::max(worst, time);
}

Margin marginOf(const RuleObservation& rule, std::optional<Duration> gap)
{
    if (!gap) {
        return Margin::Unused;
    }
    if (!rule.isDeadline) { // The scheduler waits no longer than it must, so a pause near its limit is the normal case.
        return *gap < rule.limit ? Margin::Broken : Margin::Ample;
    }
    if (*gap > rule.limit) {
        return Margin::Broken;
    }
    if (*gap > rule.limit * 9 / 10) {
        return Margin::Critical;
    }
    return *gap > rule.limit * 3 / 4 ? Margin::Shrinking : Margin::Ample;
}

QString causeKey(LinkCause cause)
{
    return QString::fromLatin1(causeNames.at(static_cast<std::size_t>(cause)).key);
}

QString causeLabel(LinkCause cause)
{
    return QCoreApplication::translate("LinkHealth", causeNames.at(static_cast<std::size_t>(cause)).label);
}

} // namespace devices
