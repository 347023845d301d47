#pragma once

#include "app/report/witness.h"

#include <memory>

namespace app {
class Simulation;
class Station;
} // namespace app

namespace app::gui {

/// One run of a sequence with its report: on the open station, or as a rehearsal on simulators of its own, which no
/// other page and no history sees.
class SequenceRun final : public QObject {
    Q_OBJECT
public:
    /// The station must outlive the run.
    static std::unique_ptr<SequenceRun> on(Station& station, service::Sequence sequence,
                                           const report::Circumstances& circumstances);
    static std::expected<std::unique_ptr<SequenceRun>, QString>
    rehearsal(const devices::StationLayout& layout, service::Sequence sequence, report::Circumstances circumstances);
    ~SequenceRun() override;

    service::SequenceRunner& runner() const { return *m_runner; }
    const devices::StationView& station() const { return *m_station; }
    bool isRehearsal() const { return m_ownStation != nullptr; }
    /// Until it has switched off and released.
    bool isRunning() const { return m_running; }
    /// From its end until the settings have been read.
    bool isReporting() const { return !m_running && !m_reported; }
    /// Makes the report of an ended run now, from the settings at hand.
    void hurry() { m_witness->hurry(); }

signals:
    void finished();
    void reported(const app::report::Document& report);

private:
    SequenceRun() = default;
    void prepare(Station& station, service::Sequence sequence, const report::Circumstances& circumstances);

    devices::SystemClock m_clock;
    devices::StationLayout m_ownLayout;
    std::unique_ptr<Simulation> m_simulation;
    std::unique_ptr<Station> m_ownStation;
    const devices::StationView* m_station = nullptr;
    std::unique_ptr<service::SequenceRunner> m_runner;
    std::unique_ptr<report::Witness> m_witness;
    bool m_running = true;
    bool m_reported = false;
};

} // namespace app::gui
