#pragma once

#include "devices/core/station_view.h"

namespace app::service {

/// What a run has taken and switched on, and so must give back. A request counts from the moment it is sent, since it
/// may take effect even if its answer never comes.
class Custody {
public:
    explicit Custody(const devices::StationView& station) : m_station(station) {}

    /// False for taking what is held already, and for releasing what is not.
    bool isNeeded(const devices::Request& request) const;
    void sent(const devices::Request& request);
    void answered(const devices::Request& request, devices::Outcome outcome);

    /// A part whose control has ended without our asking.
    std::optional<devices::PartId> lostPart() const;
    /// The commands that undo what is switched on, the latest first.
    std::vector<devices::Request> undoRequests(const QString& origin) const;
    std::vector<devices::Request> releaseRequests(const QString& origin) const;

private:
    std::optional<devices::CommandId> undoOf(const devices::Request& request) const;

    const devices::StationView& m_station;
    std::map<devices::PartId, devices::Control> m_parts;
    std::vector<devices::CommandId> m_undo; ///< One for each switch-on, so that a refused one takes only its own along.
};

} // namespace app::service
