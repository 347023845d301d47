#pragma once

#include "app/history/backlog.h"
#include "app/history/retention.h"
#include "app/history/writer.h"

namespace app::history {

/// The recorder's work on the disk, for one thread. It keeps a station's history at its path, whatever is done to the
/// file meanwhile.
class Recording {
    Q_DECLARE_TR_FUNCTIONS(Recorder)
public:
    struct Setup {
        QString path;
        QString station;
        std::vector<StoredSignal> signalTable; ///< In the order of the keys of a Load.
        bool simulated = false;
        Retention retention;
    };
    /// Gets what has happened to the file, and whether a user has asked for it.
    using Announce = std::function<void(const QString& text, bool intended)>;

    Recording(Setup setup, Announce announce);
    /// Ends the run.
    ~Recording();

    /// Call it once. It returns what the history holds.
    std::expected<Contents, QString> start();
    /// Before start(), the time of the sample that was recorded last.
    std::optional<Millis> previousEnd() const { return m_previousEnd; }

    /// Looks whether the file is still at its path, and otherwise saves what it holds and goes on there. It fails for
    /// as long as what is written would not outlast the program.
    std::expected<void, QString> followPath();
    /// Only for as long as this holds may the functions below be called.
    bool isOpen() const { return m_writer != nullptr; }
    std::expected<void, QString> write(const Load& load);
    /// A little of the housekeeping that is due.
    std::expected<void, QString> tidy();

private:
    struct Held {
        Point point;
        QString text;
    };

    std::expected<Contents, QString> open(const QString& path);
    std::expected<void, QString> reopen();
    void leaveMovedFile();
    std::expected<void, QString> rescueDeletedFile();
    std::vector<KeyedPoint> pointsOf(const Load& load);
    void noteLosses(const Load& load);
    void noteStep(const ClockStep& step);
    void note(Millis time, const QString& text);

    const Setup m_setup;
    const QString m_absolutePath;
    const Announce m_announce;
    std::unique_ptr<Writer> m_writer;
    std::vector<SignalKey> m_keys;
    std::optional<Millis> m_previousEnd;
    QString m_lastRefuge; ///< Where recording goes on while its path cannot be used.
    /// The latest values of the signals that are read only once. They are written again after each break.
    std::map<std::size_t, Held> m_held;
    bool m_afterBreak = false;
    Pruner m_pruner;
    std::chrono::steady_clock::time_point m_nextPruning;
    std::chrono::steady_clock::time_point m_nextCheckpoint;
};

/// An event of the history itself.
devices::Event historyEvent(devices::EventKind kind, devices::UtcTime time, const QString& text);

} // namespace app::history
