#pragma once

#include "tests/support/campaign/saboteur.h"
#include "tests/support/campaign/user.h"
#include "tests/support/campaign/wire.h"

namespace tests::campaign {

/// One link of the station with its one device, and all that befalls it: a user, the line's weather, unplugs, restarts
/// and the device's own faults. It stands in for the link's thread.
class Line final : private devices::BatchSink {
public:
    Line(const devices::StationLayout& layout, std::size_t device, const devices::Clock& clock, std::uint64_t seed,
         Tally& tally, std::unique_ptr<Saboteur> saboteur);

    /// When step() next has something to do.
    MonoTime next() const { return m_next; }
    void step();

    // What befalls the whole program.
    void start();
    void quit();
    void freeze(bool frozen);
    void heldUp(Duration duration);

private:
    void deliver(const devices::Batch& batch) override;
    void act();
    void changeWeather();
    void strike();
    void toggleFault();
    void meddled(const QString& note);
    void later(Duration delay, std::function<void()> action);
    void serve();

    const devices::StationLayout& m_layout;
    std::size_t m_device;
    const devices::Clock& m_clock;
    Dice m_dice;
    Judge m_judge;
    std::unique_ptr<Witness> m_witness;
    std::unique_ptr<Wire> m_wire;
    User m_user;
    std::unique_ptr<Saboteur> m_saboteur;
    std::unique_ptr<devices::Link> m_link;

    std::multimap<MonoTime, std::function<void()>> m_agenda;
    MonoTime m_next;
    MonoTime m_wake;
    devices::RequestId m_lastRequest = 0;
    int m_stepsOnTheSpot = 0;
    bool m_woken = false;
    bool m_frozen = false;
    bool m_quitting = false;
    bool m_broken = false; ///< Unplugged, or without power.
};

} // namespace tests::campaign
