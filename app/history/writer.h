#pragma once

#include "app/history/database.h"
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

    Database& database() { return *m_database; }

    /// Makes all that `work` does durable, or none of it. Every other function is for use within `work`.
    std::expected<void, QString> transact(const std::function<void()>& work);
    /// Makes transact() undo everything, and fail with this reason.
    void abandon(const QString& reason) { m_abandoned = reason; }

    /// Adds points in any order to the journal.
    void append(std::span<const KeyedPoint> points);
    /// Marks every signal that got points as not recorded from the last of them on.
    void endRun();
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
    };
    /// One pass over the signals, after which the journal up to `lastRow` can go.
    struct Round {
        std::int64_t lastRow = 0;
        std::vector<SignalKey> remaining;
    };

    explicit Writer(const QString& lockPath) : m_lock(lockPath) {}

    void recover();

    QLockFile m_lock;
    std::unique_ptr<Database> m_database;
    bool m_inStep = false; ///< Whether the members below agree with the file.
    std::optional<QString> m_abandoned;
    std::unordered_map<SignalKey, Track> m_tracks;
    std::int64_t m_lastRow = 0;
    std::size_t m_journalled = 0;
    std::optional<Round> m_round;
    std::chrono::steady_clock::time_point m_lastRound = std::chrono::steady_clock::now();
};

} // namespace app::history
