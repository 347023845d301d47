#pragma once

#include "app/capture/file_settings.h"
#include "app/station/simulation.h"
#include "app/station/station.h"
#include "app/station/station_file.h"

#include <expected>

namespace app {

namespace alarms {
class Supervisor;
}
namespace capture {
class TrafficLog;
}
namespace history {
class Recorder;
}

/// An open station with all that belongs to it: its simulators if asked for, its recorder, its traffic and its links.
class Session {
public:
    struct Setup {
        devices::StationLayout layout;
        bool simulate = false;
        std::optional<HistorySettings> history; ///< None: nothing is recorded.
        alarms::Settings alarms;
        capture::FileSettings capture;
    };

    /// No port is opened if the history or the capture file cannot be.
    static std::expected<std::unique_ptr<Session>, QString> open(Setup setup);
    /// Releases control, closes the links, then writes the rest of the history.
    ~Session();

    Station& station() { return *m_station; }
    alarms::Supervisor& alarms() { return *m_alarms; }
    /// Null for real equipment.
    Simulation* simulation() { return m_simulation.get(); }
    /// Null if nothing is recorded.
    history::Recorder* recorder() { return m_recorder.get(); }
    capture::TrafficLog& traffic() { return *m_traffic; }
    const capture::TrafficLog& traffic() const { return *m_traffic; }

private:
    Session();

    devices::SystemClock m_clock;
    devices::StationLayout m_layout;
    std::unique_ptr<Simulation> m_simulation;
    std::unique_ptr<history::Recorder> m_recorder;
    std::unique_ptr<capture::TrafficLog> m_traffic;
    std::unique_ptr<Station> m_station;
    std::unique_ptr<alarms::Supervisor> m_alarms;
};

} // namespace app
