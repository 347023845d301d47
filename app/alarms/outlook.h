#pragma once

#include "app/alarms/own_alarms.h"
#include "devices/core/station_view.h"

#include <QCoreApplication>

namespace app::alarms {

/// Knows which devices can be seen: what a lost link hides, and when a device has had time to tell all its alarms.
class Outlook {
    Q_DECLARE_TR_FUNCTIONS(Outlook)
public:
    /// By then a device that has come online has been asked for everything.
    static constexpr std::chrono::seconds settleTime{10};
    /// An alarm that comes sooner was most likely there before.
    static constexpr std::chrono::seconds discoveryTime{4};

    explicit Outlook(const devices::StationView& station);

    /// Follows the station's states. Several devices that all fall silent on one link get one alarm in `own`.
    void update(OwnAlarms& own);

    /// Whether the alarm of a lost link or device stands for this one.
    bool hides(const devices::Alarm& alarm) const;
    /// Whether it is a process alarm of a device that does not answer. Drivers forget those, which is no return.
    bool isOutOfSight(const devices::Alarm& alarm) const;
    /// Whether it would have been raised again by now, if it were still active.
    bool isSettled(const devices::Alarm& alarm) const;
    bool wasThereBefore(const devices::Alarm& alarm) const;

private:
    struct DeviceView {
        std::optional<devices::MonoTime> onlineSince;
        bool silent = false;
    };
    struct LinkView {
        bool lost = false;
        std::optional<devices::MonoTime> allSilentAt; ///< The last time, while its alarm stands.
    };

    void updateLink(std::size_t link, OwnAlarms& own);
    /// When watching began for it. None while its device does not answer.
    std::optional<devices::MonoTime> watchedSince(const devices::Alarm& alarm) const;

    const devices::StationView& m_station;
    devices::MonoTime m_start;
    std::vector<DeviceView> m_devices;
    std::vector<LinkView> m_links;
};

/// Whether it says that a link or a device is lost.
bool isLoss(const devices::Alarm& alarm);
/// The device that it is about. None for an alarm of a link or of the program.
std::optional<std::size_t> deviceOf(const devices::StationLayout& layout, const devices::Alarm& alarm);
/// The command that resets it in its device, if there is one.
std::optional<devices::CommandId> resetCommandFor(const devices::StationLayout& layout, const devices::Alarm& alarm);

} // namespace app::alarms
