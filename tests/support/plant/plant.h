#pragma once

#include "tests/support/campaign/tally.h"
#include "tests/support/campaign/trail.h"
#include "tests/support/plant/site.h"

namespace tests::plant {

using campaign::Rule;

/// A site that the program is connected to, beside its twin, to which all the same happens except the program. So
/// whatever differs between the two is the program's doing. To a sequence, it is the station.
///
/// It throws a campaign::Violation.
class Plant final : public devices::StationView {
public:
    Plant(const Arrangement& arrangement, Access access, std::uint64_t seed, campaign::Tally& tally);

    Site& site() { return *m_site; }
    bool hasPlc() const { return m_plc; }

    /// Lets time pass, and judges all parts that are only watched. It ends early, with true, when `done` says so.
    bool pass(devices::Duration duration, const std::function<bool()>& done = {});
    /// The program works this part from now on, so the twin says nothing about it.
    void work(devices::PartId part) { m_worked = part; }

    /// The program is ending, and shows nothing any more.
    void leave() { m_left = true; }

    // What happens at both sites.
    void start(devices::PartId part, const Dice& dice);
    void setFault(std::size_t device, const QString& fault, bool active);
    void setPlc(bool present);
    // What happens to the program alone.
    void setPlugged(bool plugged);
    void setLossy(bool lossy);
    void holdUp(devices::Duration duration);

    void note(const QString& text) { m_trail.add(clock().now(), text); }
    void demand(Rule rule, bool holds, const QString& otherwise);

private:
    Plant(std::unique_ptr<Site> site, const Arrangement& arrangement, Access access, std::uint64_t seed,
          campaign::Tally& tally);

    void dispatch(devices::RequestId id, const devices::Request& request) override
    {
        m_site->rig().link().submit(id, request);
    }
    void takeIn(const devices::Batch& batch);
    void judgeLine();
    void judgeChange(devices::PartId part);
    void judgeLamp(devices::PartId part);
    bool hasAlarm(std::size_t device, const QString& key) const;
    void troubled(const QString& what);
    /// For how long the condition has held without a break.
    devices::Duration lasted(std::map<devices::PartId, devices::MonoTime>& since, devices::PartId part,
                             bool holds) const;

    const Arrangement& m_arrangement;
    Access m_access;
    std::uint64_t m_seed;
    campaign::Tally& m_tally;
    std::unique_ptr<Site> m_site;
    Site m_twin;
    campaign::Trail m_trail;
    devices::MonoTime m_start;
    std::vector<devices::Batch> m_inbox;

    bool m_plc = false;
    bool m_plugged = true;
    bool m_lossy = false;
    bool m_left = false;
    devices::MonoTime m_plcChangedAt;
    devices::MonoTime m_troubledAt;
    std::optional<devices::PartId> m_worked;
    /// The devices of which the program has said that it keeps a PLC out, or a gateway from noticing that one has
    /// failed.
    std::set<std::size_t> m_excused;
    std::map<std::size_t, devices::MonoTime> m_announcedUntil; ///< By device.
    std::map<devices::PartId, devices::MonoTime> m_differsSince;
    std::map<devices::PartId, devices::MonoTime> m_misshownSince;
};

} // namespace tests::plant
