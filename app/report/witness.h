#pragma once

#include "app/report/evidence.h"
#include "app/service/sequence_runner.h"

namespace app::snapshots {
class SettingsReader;
}

namespace app::report {

/// Follows a run for its report: the curves and alarms while it lasts, and then the identities and settings of the
/// devices that it names. It only reads.
class Witness final : public QObject {
    Q_OBJECT
public:
    static constexpr std::size_t mostCharts = 24;
    static constexpr std::size_t mostAlarms = 1000;

    /// Make it before the run starts. The station and the runner must outlive it.
    Witness(devices::StationView& station, const service::SequenceRunner& runner, Circumstances circumstances);

    /// Makes do with the settings as they were last polled, so that completed() comes as soon as the run has ended.
    void hurry();

signals:
    void completed(const app::report::Document& report);

private:
    void chooseCharts();
    void takeIn(const devices::Batch& batch);
    void addSample(const devices::Sample& sample);
    void followAlarms();
    bool addAlarm(const AlarmEpisode& episode);
    void readSettings();
    void complete();

    devices::StationView& m_station;
    const service::SequenceRunner& m_runner;
    Evidence m_evidence;
    std::vector<std::pair<devices::Alarm, std::optional<std::size_t>>> m_active; ///< With its episode, if it has one.
    snapshots::SettingsReader* m_reader = nullptr;
    bool m_hurried = false;
};

} // namespace app::report
