#include "tests/support/campaign/campaign.h"

#include "app/station/station_file.h"
#include "devices/core/model.h"
#include "devices/core/values.h"
#include "tests/paths.h"
#include "tests/support/campaign/line.h"

namespace tests::campaign {
namespace {

using namespace devices;

/// The injected clock, with a time of day that someone can set.
class SettableClock final : public Clock {
public:
    MonoTime now() const override { return time; }
    UtcTime utc() const override
    {
        constexpr std::chrono::sys_days start = std::chrono::January / 1 / 2026;
        return m_follower.follow(time, start + time.time_since_epoch() + offset);
    }

    MonoTime time{1h};
    Duration offset{};

private:
    mutable UtcFollower m_follower;
};

/// The demo, with `poll` and `read_only` as a user might set them.
StationLayout variedDemo(std::optional<Duration> poll, Dice& dice)
{
    static const StationLayout demo = app::loadStationFile(sourcePath("resources/demo.toml")).value().layout;
    StationLayout layout = demo;
    for (Device& device : layout.devices) {
        // For the COOLVAC it is the bus cycle, of which every value takes several.
        const bool cycles = poll && device.config.model->key() == u"coolvac";
        device.config.poll = cycles ? std::min<Duration>(*poll / 4, 500ms) : poll;
        device.config.readOnly = dice.oneIn(20);
    }
    return layout;
}

class Station {
public:
    Station(const Episode& episode, Tally& tally) : m_dice(episode.seed, 0), m_tally(tally)
    {
        // Requests and faults come as often with any of them, and the slow ones cost a tenth of the frames.
        constexpr std::array<Duration, 10> polls{0s, 500ms, 2s, 2s, 10s, 10s, 10s, 30s, 30s, 30s};
        const Duration poll = m_dice.pick(polls);
        m_pollName = poll == 0s ? QStringLiteral("as in the demo") : formatDuration(poll);
        m_layout = variedDemo(poll == 0s ? std::nullopt : std::optional(poll), m_dice);
        const QString only = episode.sabotage != nullptr ? episode.sabotage->device : episode.only;
        for (std::size_t index = 0; index < m_layout.devices.size(); ++index) {
            const Device& device = m_layout.devices[index];
            if (only.isEmpty() || only == device.config.name) {
                m_lines.push_back(std::make_unique<Line>(
                    m_layout, index, m_clock, episode.seed, tally,
                    episode.sabotage != nullptr ? episode.sabotage->make(device.description) : nullptr));
            }
        }
        if (m_lines.empty()) {
            throw std::invalid_argument("the demo has no device " + only.toStdString());
        }
    }

    void live(Duration length)
    {
        const MonoTime start = m_clock.time;
        forEach(&Line::start);
        while (m_clock.time < start + length) {
            pass(std::min(m_dice.between(0s, m_dice.oneIn(5) ? 3s : 150s), start + length - m_clock.time));
            befall();
        }
        quit();
        m_tally.time += m_clock.time - start;
        m_tally.polls[m_pollName] += m_clock.time - start;
    }

private:
    template <typename... Arguments>
    void forEach(void (Line::*action)(Arguments...), Arguments... arguments)
    {
        for (const auto& line : m_lines) {
            (*line.*action)(arguments...);
        }
    }

    void pass(Duration duration)
    {
        const MonoTime end = m_clock.time + duration;
        for (;;) {
            Line& line = **std::ranges::min_element(m_lines, {}, &Line::next);
            if (line.next() > end) {
                break;
            }
            m_clock.time = std::max(m_clock.time, line.next());
            line.step();
        }
        m_clock.time = end;
    }

    void befall()
    {
        switch (m_dice.below(5)) {
        case 0:
            ++m_tally.faults["frozen windows"];
            forEach(&Line::freeze, true);
            pass(m_dice.between(1s, 60s));
            forEach(&Line::freeze, false);
            break;
        case 1:
            ++m_tally.faults["quits and restarts"];
            quit();
            forEach(&Line::start);
            break;
        case 2: {
            ++m_tally.faults["sleeps of the computer"];
            const Duration sleep = m_dice.between(0s, m_dice.pick(std::array<Duration, 3>{1s, 6s, 90s}));
            m_clock.time += sleep;
            forEach(&Line::heldUp, sleep);
            break;
        }
        default: {
            ++m_tally.faults["steps of the clock"];
            const Duration most = m_dice.pick(std::array<Duration, 3>{1s, 1min, 2h});
            m_clock.offset += m_dice.between(-most, most);
        }
        }
    }

    /// The pause is the same whenever the links stop, so that no link's course depends on another's.
    void quit()
    {
        forEach(&Line::quit);
        pass(Judge::longestQuit + 1s);
    }

    Dice m_dice;
    Tally& m_tally;
    SettableClock m_clock;
    QString m_pollName;
    StationLayout m_layout;
    std::vector<std::unique_ptr<Line>> m_lines;
};

} // namespace

void run(const Episode& episode, Tally& tally)
{
    Station(episode, tally).live(episode.length);
}

} // namespace tests::campaign
