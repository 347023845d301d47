#pragma once

#include "app/history/backlog.h"
#include "devices/core/layout.h"

#include <QCoreApplication>

#include <condition_variable>
#include <expected>
#include <memory>

class QThread;

namespace app::history {

class Recording;

struct RecorderOptions {
    bool simulated = false; ///< Simulated and real data never share a history.
    Retention retention;
    std::size_t backlog = 500'000; ///< Samples held in memory while the disk is slow or full. More become a gap.
    /// The clock that dates the samples, to be watched for steps. Any thread may read it, and it outlives the recorder.
    const devices::Clock* clock = nullptr;
    /// After this long it counts as not recording, since a disk that hangs reports no error.
    std::chrono::milliseconds longestCommit = std::chrono::seconds(10);
};

struct RecorderStatus {
    QString path;
    std::int64_t fileSize = 0;
    std::optional<devices::Alarm> problem; ///< Why nothing reaches the disk now. It keeps trying.
    /// What has happened to the file or the clock within the last minute, the oldest first. Recording goes on.
    std::vector<devices::Alarm> incidents;

    bool recording() const { return !problem; }
};

/// Writes every sample and event of a station into its history, on a thread of its own, where they are durable
/// within a second. Any thread may call it, and only open(), flush() and the destructor wait for the disk.
class Recorder final : public devices::BatchSink {
    Q_DECLARE_TR_FUNCTIONS(Recorder)
public:
    /// Creates the file or continues it. Refuses one that is being written, foreign, damaged or of a newer format.
    static std::expected<std::unique_ptr<Recorder>, QString>
    open(const QString& path, const devices::StationLayout& layout, const RecorderOptions& options = {});
    /// Writes what is left.
    ~Recorder() override;

    void deliver(const devices::Batch& batch) override;
    void keep(Capture capture);
    /// Waits for one attempt to write all that was delivered so far, and says whether it succeeded.
    bool flush();

    RecorderStatus status() const;
    /// What the history held once it was open: also the signals of imports, and of devices that are gone.
    const Contents& contentsAtStart() const { return m_contents; }

private:
    using Steady = std::chrono::steady_clock;
    struct Slot {
        SignalKey place = 0; ///< Among all signals of the station.
        bool text = false;
    };

    Recorder(const QString& path, const RecorderOptions& options);

    std::expected<void, QString> start(Recording& recording);
    void run(Recording& recording);
    std::expected<void, QString> writeWaiting(Recording& recording, std::deque<Load>& loads);
    void report(const std::expected<void, QString>& outcome);
    void announceFileChange(const QString& text, bool intended);
    devices::UtcTime timeOfDay() const;
    // These need the mutex to be held.
    void watchClock();
    void raiseClockIncident(const QString& text);
    void raiseIncident(devices::Alarm alarm);

    const RecorderOptions m_options;
    Contents m_contents;
    std::vector<std::vector<Slot>> m_slots;
    std::unique_ptr<QThread> m_thread;

    mutable std::mutex m_mutex;
    std::condition_variable m_changed;
    Backlog m_backlog;
    std::optional<ClockWatch> m_clockWatch;
    RecorderStatus m_status;
    std::deque<std::pair<Steady::time_point, devices::Alarm>> m_incidents;
    Steady::time_point m_reportedAt;
    devices::UtcTime m_reportedTime;
    std::uint64_t m_flushesAsked = 0;
    std::uint64_t m_flushesDone = 0;
    bool m_stopping = false;
};

} // namespace app::history
