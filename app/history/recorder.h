#pragma once

#include "app/history/records.h"
#include "devices/core/batch.h"
#include "devices/core/layout.h"

#include <QCoreApplication>

#include <condition_variable>
#include <expected>
#include <memory>

class QThread;

namespace app::history {

class Writer;

struct RecorderOptions {
    bool simulated = false; ///< Simulated and real data never share a history.
    Retention retention;
    std::size_t backlog = 500'000; ///< Samples held in memory while the disk is slow or full. More become a gap.
};

struct RecorderStatus {
    QString path;
    std::int64_t fileSize = 0;
    std::optional<devices::Alarm> problem; ///< Why nothing reaches the disk now. It keeps trying.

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
    /// What waits to be written.
    struct Load {
        std::vector<KeyedPoint> points;
        std::vector<std::pair<std::size_t, QString>> texts; ///< For those of the points that are text, by index.
        std::vector<devices::Event> events;
        std::vector<Capture> captures;
        std::optional<Span> lost; ///< Samples that came after the points and found no room.
    };
    struct Slot {
        SignalKey key = 0;
        bool text = false;
    };

    Recorder(const QString& path, const RecorderOptions& options);

    std::expected<void, QString> enrol(Writer& writer, const devices::StationLayout& layout);
    void run(Writer& writer);
    std::expected<void, QString> write(Writer& writer, Load& load);
    void report(const std::expected<void, QString>& outcome);

    const RecorderOptions m_options;
    Contents m_contents;
    std::vector<std::vector<Slot>> m_slots;
    std::unique_ptr<QThread> m_thread;

    mutable std::mutex m_mutex;
    std::condition_variable m_changed;
    Load m_waiting;
    RecorderStatus m_status;
    std::uint64_t m_flushesAsked = 0;
    std::uint64_t m_flushesDone = 0;
    bool m_stopping = false;
};

} // namespace app::history
