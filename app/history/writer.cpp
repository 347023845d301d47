#include "app/history/writer.h"

#include "app/history/archive.h"
#include "app/history/buckets.h"
#include "app/history/damage.h"
#include "app/history/encoding.h"
#include "app/history/recent.h"
#include "app/history/stretches.h"

#include <QDir>
#include <QFileInfo>

#include <sys/file.h>

#include <algorithm>
#include <array>
#include <limits>

namespace app::history {
namespace {

using namespace std::chrono_literals;

// Each round rewrites every tail, so rounds are rare; each reader keeps the journal in memory, so not too rare.
constexpr std::size_t pointsPerRound = 400'000;
constexpr auto roundPeriod = 5min;
constexpr std::size_t pointsPerJournalRow = 16'384;
constexpr auto longestDetour = 10min;
constexpr std::size_t mostPointsOfDetour = 5 * pointsPerRound;
/// Two steps of the clock that add up to less than this cancel out.
constexpr Millis detourTolerance = 2000;
constexpr std::array sideEndings{"-shm", "-wal"};

/// A lock file that no process holds is left by a kill or is a copy, whichever process and computer it names.
bool removeUnheldLockFile(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && ::flock(file.handle(), LOCK_EX | LOCK_NB) == 0 && QFile::remove(path);
}

/// If it has been deleted, QLockFile would blame permissions on standard error when it lets go.
void renewLockFile(const QLockFile& lock)
{
    if (lock.isLocked()) {
        QFile(lock.fileName()).open(QIODevice::NewOnly);
    }
}

/// So that users who share a folder can take turns with a history.
void prepareForSharing(const QString& path)
{
    // A reader who may not write the history leaves them behind as their own. An empty log holds nothing.
    const QFileInfo log(path + QStringLiteral("-wal"));
    for (const QFileInfo& side : {log, QFileInfo(path + QStringLiteral("-shm"))}) {
        if (log.size() == 0 && !side.isWritable() && QFileInfo(path).isWritable()) {
            QFile::remove(side.filePath());
        }
    }
}

} // namespace

Writer::Writer(const QString& path)
    : m_absolutePath(QFileInfo(path).absoluteFilePath()),
      m_realPath(realPathOf(path)),
      m_lock(m_realPath + QStringLiteral(".lock"))
{
}

Writer::~Writer()
{
    renewLockFile(m_lock);
    if (!m_database) {
        return;
    }
    // SQLite does both only for the last connection to close, and only if the file has kept its name.
    const Place place = locate();
    const bool exists = place != Place::Deleted && place != Place::Overwritten;
    if (exists && m_inStep && m_database->emptyLog() && place != Place::Unchanged) {
        removeSideFiles();
    }
}

std::expected<void, QString> Writer::lock(const QString& path)
{
    m_lock.setStaleLockTime(0);
    if (!m_lock.tryLock() && !(removeUnheldLockFile(m_lock.fileName()) && m_lock.tryLock())) {
        if (m_lock.error() != QLockFile::LockFailedError) {
            return std::unexpected(
                tr("%1 cannot be written. Check that you may write to its folder and that the disk is not full.")
                    .arg(path));
        }
        qint64 process = 0;
        QString host;
        QString program;
        return std::unexpected(
            m_lock.getLockInfo(&process, &host, &program)
                ? tr("%1 is being written by %2 (process %3 on %4). Stop that, or use another history.")
                      .arg(path, program, QString::number(process), host)
                : tr("%1 is being written by another program.").arg(path));
    }
    // SQLite would deny the group what the umask allows. Its side files get the rights of the history.
    QFile(m_realPath).open(QIODevice::NewOnly);
    if (!m_claim.emplace(m_realPath).isOpen()) {
        return std::unexpected(
            Database::tr("%1 cannot be opened. Check that you may read and write the file and its folder.").arg(path));
    }
    if (!m_claim->take(Claim::Role::Writer)) {
        return std::unexpected(tr("%1 is being written by another program.").arg(path));
    }
    return {};
}

void Writer::releasePath()
{
    renewLockFile(m_lock);
    m_lock.unlock();
}

Writer::Place Writer::locate()
{
    const QString now = m_claim->presentPath();
    const std::int64_t highestRow = m_inStep ? m_lastRow : std::numeric_limits<std::int64_t>::max();
    if (now.isEmpty() || m_claim->isEmpty() || m_overwriteWatch.isOverwritten(now, highestRow)) {
        removeSideFiles();
        return now.isEmpty() ? Place::Deleted : Place::Overwritten;
    }
    for (const char* ending : sideEndings) {
        const QString side = m_realPath + QLatin1String(ending);
        if (now != m_realPath && m_database->usesSideFile(side)) {
            renameFile(side, now + QLatin1String(ending));
        }
    }
    m_realPath = now;
    if (identityOf(m_absolutePath) != m_claim->identity()) {
        return Place::Moved;
    }
    const auto present = [this](const char* ending) {
        return m_database->usesSideFile(m_realPath + QLatin1String(ending));
    };
    return std::ranges::all_of(sideEndings, present) ? Place::Unchanged : Place::LogDeleted;
}

void Writer::removeSideFiles()
{
    for (const char* ending : sideEndings) {
        if (const QString side = m_realPath + QLatin1String(ending); m_database->usesSideFile(side)) {
            QFile::remove(side);
        }
    }
}

void Writer::checkpoint()
{
    // A kill in the midst of it leaves a file that is sound only with its log beside it.
    if (locate() != Place::Overwritten && m_database->checkpoint()) {
        if (const auto row = m_database->integer("SELECT journal FROM history")) {
            m_overwriteWatch.settle(*row);
        }
    }
}

std::expected<std::unique_ptr<Writer>, QString> Writer::open(const QString& path)
{
    const QFileInfo file(path);
    if (!file.dir().exists()) {
        return std::unexpected(tr("%1 cannot be created: its folder does not exist.").arg(path));
    }
    if (file.exists() && !file.isFile()) {
        return std::unexpected(tr("%1 is not a file.").arg(path));
    }
    std::unique_ptr<Writer> writer(new Writer(path));
    if (const auto locked = writer->lock(path); !locked) {
        return std::unexpected(locked.error());
    }
    prepareForSharing(writer->m_realPath);
    auto database = Database::open(path, Database::Mode::Write);
    if (!database) {
        return std::unexpected(database.error());
    }
    if (identityOf(path) != writer->m_claim->identity()) {
        return std::unexpected(tr("%1 was moved while it was being opened.").arg(path));
    }
    writer->m_database = std::move(*database);
    const auto completed = writer->transact([&writer] {
        prepareStretches(writer->database());
        writer->endRun();
        writer->compact();
    });
    if (!completed) {
        return std::unexpected(completed.error());
    }
    return writer;
}

std::expected<void, QString> Writer::transact(const std::function<void()>& work)
{
    m_database->begin();
    if (!m_inStep) {
        recover();
    }
    work();
    std::expected<void, QString> outcome;
    if (const auto reason = std::exchange(m_abandoned, std::nullopt)) {
        m_database->rollBack();
        outcome = std::unexpected(*reason);
    } else {
        outcome = m_database->commit();
    }
    m_inStep = outcome.has_value();
    return outcome;
}

void Writer::recover()
{
    m_tracks.clear();
    m_round.reset();
    m_detour.reset();
    m_journalled = 0;
    // These numbers have no checksum, and a row below any of them would be taken for one that has been moved.
    m_lastRow = m_database
                    ->integer("SELECT max(number) FROM (SELECT journal AS number FROM history"
                              " UNION ALL SELECT journal FROM tail UNION ALL SELECT max(id) FROM journal)")
                    .value_or(0);
    for (Rows rows = m_database->query("SELECT signal FROM running"); rows.next();) {
        m_tracks[rows.integer(0)].running = true;
    }
    JournalCopy journal;
    journal.update(*m_database);
    if (journal.damagedRows() > 0) {
        noteDamagedCommits(*m_database, journal.damagedRows());
    }
    for (Rows rows = m_database->query("SELECT id, journal FROM signal LEFT JOIN tail ON signal = id"); rows.next();) {
        std::vector<Point>& points = m_tracks[rows.integer(0)].journalled;
        points = journal.after(rows.integer(0), rows.integer(1));
        m_journalled += points.size();
    }
}

void Writer::append(std::span<const KeyedPoint> points)
{
    if (points.empty()) {
        return;
    }
    Span span{endOfTime, -endOfTime};
    for (const auto& [signal, point] : points) {
        Track& track = m_tracks[signal];
        track.journalled.push_back(point);
        if (point.state == Point::notRecorded) {
            continue;
        }
        span = {std::min(span.from, point.time), std::max(span.to, point.time)};
        if (!std::exchange(track.running, true)) {
            m_database->run("INSERT OR IGNORE INTO running VALUES (?)", signal);
        }
    }
    m_journalled += points.size();
    while (!points.empty()) {
        const auto row = points.first(std::min(points.size(), pointsPerJournalRow));
        m_database->run("INSERT INTO journal (id, data) VALUES (?, ?)", ++m_lastRow, encodeJournal(row));
        points = points.subspan(row.size());
    }
    m_database->run("UPDATE history SET journal = ?", m_lastRow);
    if (span.from <= span.to) {
        beginStretch(*m_database, span.from);
        m_database->run("UPDATE history SET run_end = max(coalesce(run_end, ?), ?)", span.to, span.to);
        extend(span);
    }
}

void Writer::extend(Span span)
{
    m_database->run("UPDATE history SET first = min(coalesce(first, ?), ?), last = max(coalesce(last, ?), ?)",
                    span.from, span.from, span.to, span.to);
}

void Writer::endRun()
{
    m_detour.reset();
    const auto end = m_database->integer("SELECT run_end FROM history");
    if (!end) {
        return;
    }
    std::vector<KeyedPoint> marks;
    for (auto& [signal, track] : m_tracks) {
        if (std::exchange(track.running, false)) {
            marks.push_back({signal, {.time = *end + 1, .state = Point::notRecorded}});
        }
    }
    append(marks);
    m_database->run("DELETE FROM running");
    m_database->run("UPDATE history SET run_end = NULL");
    endStretch(*m_database, *end);
}

void Writer::followClockStep(const ClockStep& step)
{
    const auto first = m_database->integer("SELECT first FROM history");
    const auto last = m_database->integer("SELECT last FROM history");
    const Detour detour{.step = step.by,
                        .start = step.from + step.by,
                        .since = std::chrono::steady_clock::now(),
                        .extent = first && last ? std::optional(Span{*first, *last}) : std::nullopt,
                        .runEnd = m_database->integer("SELECT run_end FROM history"),
                        .lastEvent = m_database->integer("SELECT max(id) FROM event").value_or(0),
                        .lastCapture = m_database->integer("SELECT max(id) FROM capture").value_or(0),
                        .lastStretch = m_database->integer("SELECT max(id) FROM stretch").value_or(0)};
    for (auto& [signal, track] : m_tracks) {
        track.beforeStep = track.journalled.size();
    }
    endRun();
    markClockStep(*m_database);
    m_detour = detour;
}

bool Writer::undoClockStep(const ClockStep& step)
{
    if (!m_detour || std::abs(m_detour->step + step.by) >= detourTolerance) {
        return false;
    }
    const Detour detour = *std::exchange(m_detour, std::nullopt);
    Span moved{endOfTime, -endOfTime};
    for (auto& [signal, track] : m_tracks) {
        auto point = track.journalled.begin() + static_cast<std::ptrdiff_t>(track.beforeStep);
        if (point != track.journalled.end() && point->state == Point::notRecorded) {
            point = track.journalled.erase(point);
            --m_journalled;
            track.running = true;
            m_database->run("INSERT OR IGNORE INTO running VALUES (?)", signal);
        }
        for (; point != track.journalled.end(); ++point) {
            point->time -= detour.step;
            moved = {std::min(moved.from, point->time), std::max(moved.to, point->time)};
        }
    }
    m_database->run("UPDATE history SET first = NULL, last = NULL, run_end = NULL");
    for (const auto& span : {detour.extent, moved.from <= moved.to ? std::optional(moved) : std::nullopt}) {
        if (span) {
            extend(*span);
        }
    }
    m_database->run("UPDATE stretch SET first = first - ? WHERE id > ?", detour.step, detour.lastStretch);
    if (const Millis end = std::max(moved.to, detour.runEnd.value_or(-endOfTime)); end > -endOfTime) {
        m_database->run("UPDATE history SET run_end = ?", end);
        m_database->run("UPDATE stretch SET last = NULL, stepped = 0 WHERE id = (SELECT max(id) FROM stretch)");
    }
    // A note can be put at any time, so only what bears a time of the detour is moved.
    const Span dated{detour.start - detourTolerance, step.from + detourTolerance};
    m_database->run("UPDATE event SET time = time - ? WHERE id > ? AND time BETWEEN ? AND ?", detour.step,
                    detour.lastEvent, dated.from, dated.to);
    m_database->run("UPDATE capture SET time = time - ? WHERE id > ? AND time BETWEEN ? AND ?", detour.step,
                    detour.lastCapture, dated.from, dated.to);
    // The journal's rows still hold the wrong times, and readers have copies of them.
    m_round.reset();
    compact();
    return true;
}

void Writer::insert(SignalKey signal, std::span<const Point> points)
{
    m_detour.reset();
    std::vector<Point>& journalled = m_tracks[signal].journalled;
    if (journalled.empty() && points.empty()) {
        return;
    }
    Tail tail = loadTail(*m_database, signal);
    if (tail.damaged) {
        noteDamagedBlock(*m_database, signal, tail.points.front().time);
    }
    mergeInto(tail.points, journalled);
    mergeInto(tail.points, points);
    m_journalled -= journalled.size();
    // The room is kept for the next round, unless the oscilloscope has left far too much.
    if (journalled.capacity() > 4 * journalled.size()) {
        journalled.shrink_to_fit();
    }
    journalled.clear();
    const std::span<const Point> merged = tail.points;
    const std::size_t sealed = merged.size() / Archive::blockSize * Archive::blockSize;
    Archive(*m_database, signal).insert(merged.first(sealed));
    storeTail(*m_database, signal, m_lastRow, merged.subspan(sealed));
}

bool Writer::compactionDue() const
{
    if (m_detour) {
        return m_journalled >= mostPointsOfDetour ||
               std::chrono::steady_clock::now() - m_detour->since >= longestDetour;
    }
    return m_round || m_journalled >= std::max(pointsPerRound, 100 * m_tracks.size()) ||
           std::chrono::steady_clock::now() - m_lastRound >= roundPeriod;
}

bool Writer::compact(devices::Duration budget)
{
    m_detour.reset();
    m_lastRound = std::chrono::steady_clock::now();
    if (!m_round) {
        m_round = Round{.lastRow = m_lastRow};
        for (const auto& [signal, track] : m_tracks) {
            if (!track.journalled.empty()) {
                m_round->remaining.push_back(signal);
            }
        }
        std::ranges::sort(m_round->remaining, std::greater());
    }
    while (!m_round->remaining.empty()) {
        insert(m_round->remaining.back(), {});
        m_round->remaining.pop_back();
        if (std::chrono::steady_clock::now() - m_lastRound >= budget) {
            return false;
        }
    }
    m_database->run("DELETE FROM journal WHERE id <= ?", m_round->lastRow);
    m_round.reset();
    return true;
}

} // namespace app::history
