#pragma once

#include "app/history/clock_watch.h"
#include "app/history/database.h"
#include "app/history/overwrite_watch.h"
#include "app/history/records.h"

#include <QLockFile>

#include <functional>
#include <span>
#include <unordered_map>

namespace app::history {

/// The one connection that writes a history, for one thread. Opening it completes what a killed writer left undone.
class Writer {
    Q_DECLARE_TR_FUNCTIONS(Writer)
public:
    static std::expected<std::unique_ptr<Writer>, QString> open(const QString& path);

    /// Leaves all in the file itself, wherever that is by now, unless a reader is in the way.
    ~Writer();

    Database& database() { return *m_database; }

    enum class Place { Unchanged, Moved, Deleted, Overwritten, LogDeleted };
    /// Looks for the file. The side files are taken along to where it has been moved, or deleted with it.
    Place locate();
    /// As of the last locate().
    const QString& presentPath() const { return m_realPath; }
    bool isBeingArchived() const { return m_claim->anotherHas(Claim::Role::Archiver); }
    /// Lets another writer use the path that the file was moved from.
    void releasePath();
    /// Brings the file itself up to date with its log.
    void checkpoint();

    /// Makes all that `work` does durable, or none of it. The functions below are for use within `work`.
    std::expected<void, QString> transact(const std::function<void()>& work);
    /// Makes transact() undo everything, and fail with this reason.
    void abandon(const QString& reason) { m_abandoned = reason; }

    /// Adds points in any order to the journal.
    void append(std::span<const KeyedPoint> points);
    /// Marks every signal that got points as not recorded from the last of them on.
    void endRun();
    /// Ends the run, since the clock has jumped.
    void followClockStep(const ClockStep& step);
    /// If this step takes back the last one, within ten minutes, all that was added since gets its right time and the
    /// run goes on unbroken. Otherwise it does nothing, and returns false.
    bool undoClockStep(const ClockStep& step);
    /// Adds points in any order, past the journal.
    void insert(SignalKey signal, std::span<const Point> points);
    /// Makes the history's extent include a span.
    void extend(Span span);

    /// Whether the journal is long or old enough to be worth compact().
    bool compactionDue() const;
    /// Moves the journal's points to their signals for about that long. True if it got through all signals.
    bool compact(devices::Duration budget = std::chrono::hours(1));

private:
    struct Track {
        std::vector<Point> journalled;
        bool running = false;
        std::size_t beforeStep = 0; ///< How many of those came before the Detour.
    };
    /// The time since a step of the clock, and how things stood before it. Its points are kept in the journal.
    struct Detour {
        Millis step = 0;
        Millis start = 0; ///< By the clock after the step.
        std::chrono::steady_clock::time_point since;
        std::optional<Span> extent;
        std::optional<Millis> runEnd;
        std::int64_t lastEvent = 0;
        std::int64_t lastCapture = 0;
        std::int64_t lastStretch = 0;
    };
    /// One pass over the signals, after which the journal up to `lastRow` can go.
    struct Round {
        std::int64_t lastRow = 0;
        std::vector<SignalKey> remaining;
    };

    explicit Writer(const QString& path);

    std::expected<void, QString> lock(const QString& path);
    void removeSideFiles();
    void recover();

    QString m_absolutePath;
    QString m_realPath;
    QLockFile m_lock; ///< It names the writer. The claim is what keeps others out.
    std::optional<Claim> m_claim;
    std::unique_ptr<Database> m_database;
    OverwriteWatch m_overwriteWatch;
    bool m_inStep = false; ///< Whether the members below agree with the file.
    std::optional<QString> m_abandoned;
    std::unordered_map<SignalKey, Track> m_tracks;
    std::int64_t m_lastRow = 0;
    std::size_t m_journalled = 0;
    std::optional<Round> m_round;
    std::optional<Detour> m_detour;
    std::chrono::steady_clock::time_point m_lastRound = std::chrono::steady_clock::now();
};

} // namespace app::history
