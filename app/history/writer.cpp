#include "app/history/writer.h"

#include "app/history/archive.h"
#include "app/history/buckets.h"
#include "app/history/damage.h"
#include "app/history/encoding.h"
#include "app/history/recent.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace app::history {
namespace {

using namespace std::chrono_literals;

// Each round rewrites every tail, so rounds are rare; each reader keeps the journal in memory, so not too rare.
constexpr std::size_t pointsPerRound = 400'000;
constexpr auto roundPeriod = 5min;
constexpr std::size_t pointsPerJournalRow = 16'384;

/// So that users who share a folder can take turns with a history.
void prepareForSharing(const QString& path)
{
    // SQLite would deny the group what the umask allows. Its side files get the rights of the history.
    QFile(path).open(QIODevice::NewOnly);
    // A reader who may not write the history leaves them behind as their own. An empty log holds nothing.
    const QFileInfo log(path + QStringLiteral("-wal"));
    for (const QFileInfo& side : {log, QFileInfo(path + QStringLiteral("-shm"))}) {
        if (log.size() == 0 && !side.isWritable() && QFileInfo(path).isWritable()) {
            QFile::remove(side.filePath());
        }
    }
}

} // namespace

std::expected<std::unique_ptr<Writer>, QString> Writer::open(const QString& path)
{
    const QFileInfo file(path);
    if (!file.dir().exists()) {
        return std::unexpected(tr("%1 cannot be created: its folder does not exist.").arg(path));
    }
    if (file.exists() && !file.isFile()) {
        return std::unexpected(tr("%1 is not a file.").arg(path));
    }
    const QString realPath = file.exists() ? file.canonicalFilePath() : file.absoluteFilePath();
    std::unique_ptr<Writer> writer(new Writer(realPath + QStringLiteral(".lock")));
    writer->m_lock.setStaleLockTime(0); // Stale only once its process is gone.
    if (!writer->m_lock.tryLock()) {
        if (writer->m_lock.error() != QLockFile::LockFailedError) {
            return std::unexpected(
                tr("%1 cannot be written. Check that you may write to its folder and that the disk is not full.")
                    .arg(path));
        }
        qint64 process = 0;
        QString host;
        QString program;
        if (writer->m_lock.getLockInfo(&process, &host, &program)) {
            return std::unexpected(
                tr("%1 is being written by %2 (process %3 on %4). Stop that, or use another history.")
                    .arg(path, program, QString::number(process), host));
        }
        // A lock without an owner's name is left by a kill or a power cut just as it was made. Qt removes it only if
        // no process holds it.
        if (!writer->m_lock.removeStaleLockFile() || !writer->m_lock.tryLock()) {
            return std::unexpected(tr("%1 is being written by another program.").arg(path));
        }
    }
    prepareForSharing(realPath);
    auto database = Database::open(path, Database::Mode::Write);
    if (!database) {
        return std::unexpected(database.error());
    }
    writer->m_database = std::move(*database);
    const auto completed = writer->transact([&writer] {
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
}

void Writer::insert(SignalKey signal, std::span<const Point> points)
{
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
    return m_round || m_journalled >= std::max(pointsPerRound, 100 * m_tracks.size()) ||
           std::chrono::steady_clock::now() - m_lastRound >= roundPeriod;
}

bool Writer::compact(devices::Duration budget)
{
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
