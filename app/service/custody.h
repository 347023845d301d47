#pragma once

#include "devices/core/station_view.h"

namespace app::service {

/// Sends a run's requests, and so knows what it has taken and switched on, and must give back. A request counts from
/// the moment it is sent, since it may take effect even if its answer never comes.
class Custody final : public QObject {
    Q_OBJECT
public:
    explicit Custody(devices::StationView& station) : m_station(station) {}

    devices::StationView& station() const { return m_station; }

    /// None, and nothing is sent, for taking what is held already and for releasing what is not.
    std::optional<devices::RequestId> send(const devices::Request& request,
                                           const devices::StationView::ResultHandler& handler);
    /// Whether the request that the station announces just now is the run's own.
    bool isSending() const { return m_sending; }
    /// The part is no longer the run's to switch.
    void forget(devices::PartId part);

    std::vector<devices::PartId> parts() const;
    /// A part whose control has ended without our asking.
    std::optional<devices::PartId> lostPart() const;
    /// The commands that undo what is switched on, the latest first.
    std::vector<devices::CommandId> undoCommands() const;
    /// Outputs that got a set point while they delivered nothing. For an enabled heater, that is switching on.
    const std::set<devices::PartId>& raisedParts() const { return m_raised; }
    /// Whether it got a set point at all.
    bool hasSteered(devices::PartId part) const { return m_steered.contains(part); }

signals:
    void sent(const devices::Request& request);
    /// After the request's own handler.
    void answered(const devices::Request& request, devices::Outcome outcome);

private:
    bool isNeeded(const devices::Request& request) const;
    bool isLost(devices::PartId part) const;
    void noteSent(const devices::Request& request);
    void noteAnswer(const devices::Request& request, devices::Outcome outcome);
    std::optional<devices::CommandId> undoOf(const devices::Request& request) const;

    devices::StationView& m_station;
    std::map<devices::PartId, devices::Control> m_parts;
    std::vector<devices::CommandId> m_undo; ///< One for each switch-on, so that a refused one takes only its own along.
    std::set<devices::PartId> m_raised;
    std::set<devices::PartId> m_steered;
    bool m_sending = false;
};

} // namespace app::service
