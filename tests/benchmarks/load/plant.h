#pragma once

#include "app/station/station_file.h"
#include "tests/benchmarks/load/child.h"

#include <QTemporaryDir>

namespace bench {

enum class Program { Window, Log };

const char* nameOf(Program program);

/// Copies of the demo station, served by simulators in a process of their own. The plasma outputs run, as from their
/// front panels, so that curves and history have live values.
class Plant {
public:
    /// What the history shows of a run, which tells whether the program did its work.
    struct Work {
        double requestsPerSecond = 0;
        int troubledDevices = 0; ///< Those whose link was not healthy throughout.
    };

    explicit Plant(int copies);

    /// The station that reaches the simulators.
    const app::StationFile& station() const { return m_station; }
    QString folder() const { return m_folder.path(); }
    /// Returns once it records. The window opens at the page with that key.
    std::unique_ptr<Child> start(Program program, const QString& page);
    /// Stops what start() returned.
    Work finish(Child& child) const;

private:
    std::unique_ptr<Child> startWindow() const;
    void choosePage(const QString& page);

    QTemporaryDir m_folder;
    std::optional<Child> m_simulators;
    app::StationFile m_station;
    QString m_page;
};

} // namespace bench
