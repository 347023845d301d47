#include "app/history/recording.h"

#include "app/history/backup.h"
#include "app/history/stretches.h"
#include "app/history/tables.h"

#include <QDir>
#include <QFileInfo>

namespace app::history {
namespace {

using namespace std::chrono_literals;

/// For each kind of housekeeping between two commits.
constexpr auto choreBudget = 100ms;
constexpr auto prunePeriod = 1min;
/// After every other commit, so that a history which is parted from its log lacks less than a second.
constexpr auto checkpointPeriod = 400ms;
constexpr int pagesPerRelease = 1000;

void makeFolderOf(const QString& path)
{
    QDir().mkpath(QFileInfo(realPathOf(path)).path());
}

} // namespace

devices::Event historyEvent(devices::EventKind kind, devices::UtcTime time, const QString& text)
{
    return {.time = time, .kind = kind, .source = QStringLiteral("history"), .text = text};
}

Recording::Recording(Setup setup, Announce announce)
    : m_setup(std::move(setup)),
      m_absolutePath(QFileInfo(m_setup.path).absoluteFilePath()),
      m_announce(std::move(announce)),
      m_pruner(m_setup.retention)
{
}

Recording::~Recording()
{
    if (m_writer) { // Should this fail, the next writer makes up for it.
        std::ignore = m_writer->transact([this] {
            m_writer->compact();
            m_writer->endRun();
            m_writer->compact();
            releaseFreePages(m_writer->database(), 10 * pagesPerRelease);
        });
    }
}

std::expected<Contents, QString> Recording::start()
{
    return open(m_setup.path);
}

/// Replaces the writer only if it succeeds.
std::expected<Contents, QString> Recording::open(const QString& path)
{
    auto opened = Writer::open(path);
    if (!opened) {
        return std::unexpected(opened.error());
    }
    Writer& writer = **opened;
    std::vector<StoredSignal> described = m_setup.signalTable;
    Contents contents;
    const auto enrolled = writer.transact([&] {
        Database& database = writer.database();
        // A history that has only had imports says nothing of this, and is real.
        const auto simulated = database.integer("SELECT coalesce(simulated, 0) FROM history WHERE first IS NOT NULL");
        if (simulated && (*simulated != 0) != m_setup.simulated) {
            writer.abandon((m_setup.simulated
                                ? tr("%1 holds data of real equipment. Record the simulation into another history.")
                                : tr("%1 holds simulated data. Record real equipment into another history."))
                               .arg(database.path()));
        }
        database.run("UPDATE history SET station = ?, simulated = ?", m_setup.station, m_setup.simulated);
        storeSignals(database, described);
        updateContents(database, contents);
        m_previousEnd = lastRecordedTime(database);
    });
    if (!enrolled) {
        return std::unexpected(enrolled.error());
    }
    writer.checkpoint();
    if (m_writer) {
        std::ignore = m_writer->transact([this] { m_writer->endRun(); });
    }
    m_writer = std::move(*opened);
    m_keys.clear();
    std::ranges::transform(described, std::back_inserter(m_keys), &StoredSignal::key);
    m_pruner = Pruner(m_setup.retention);
    m_afterBreak = true;
    m_lastRefuge.clear();
    return contents;
}

std::expected<void, QString> Recording::reopen()
{
    makeFolderOf(m_absolutePath);
    if (const auto opened = open(m_absolutePath); !opened) {
        return std::unexpected(opened.error());
    }
    return {};
}

std::expected<void, QString> Recording::followPath()
{
    if (!m_writer) {
        return reopen();
    }
    switch (m_writer->locate()) {
    case Writer::Place::Unchanged:
        break;
    case Writer::Place::Moved:
        leaveMovedFile();
        break;
    case Writer::Place::Deleted:
        return rescueDeletedFile();
    case Writer::Place::Overwritten:
        m_writer.reset();
        m_announce(tr("%1 was emptied or overwritten by another program, and the samples that it held are lost.")
                       .arg(m_setup.path),
                   false);
        return reopen();
    case Writer::Place::LogDeleted:
        if (!m_writer->database().emptyLog()) {
            return std::unexpected(tr("The log beside %1 was deleted, and a reader or a full disk keeps its samples "
                                      "from being saved.")
                                       .arg(m_setup.path));
        }
        m_writer.reset();
        m_announce(
            tr("A side file of %1 was deleted while it was being recorded. No sample was lost.").arg(m_setup.path),
            false);
        return reopen();
    }
    return {};
}

void Recording::leaveMovedFile()
{
    const QString place = m_writer->presentPath();
    const bool intended = m_writer->isBeingArchived();
    m_writer->releasePath();
    if (const auto opened = reopen()) {
        m_announce(
            tr("The history up to here was moved to %1. Recording goes on in a new %2.").arg(place, m_setup.path),
            intended);
    } else if (std::exchange(m_lastRefuge, place) != place) {
        m_announce(
            tr("The history was moved to %1, and recording goes on there for now. %2").arg(place, opened.error()),
            false);
    }
}

std::expected<void, QString> Recording::rescueDeletedFile()
{
    makeFolderOf(m_absolutePath);
    const QString own = realPathOf(m_absolutePath);
    const QFileInfo file(own);
    QString target = own;
    for (int number = 1; QFileInfo::exists(target); ++number) {
        target = file.dir().filePath(file.completeBaseName() + ".rescued" + QString::number(number) + ".history");
    }
    if (const auto copied = copyDatabase(m_writer->database(), target); !copied) {
        return std::unexpected(
            tr("%1 was deleted, and is lost when the program ends unless it can be written again. %2")
                .arg(m_setup.path, copied.error()));
    }
    m_writer.reset();
    m_announce(tr("%1 was deleted or replaced while it was being recorded. All its samples have been written to %2.")
                   .arg(m_setup.path, target),
               false);
    return reopen();
}

std::vector<KeyedPoint> Recording::pointsOf(const Load& load)
{
    Database& database = m_writer->database();
    std::vector<KeyedPoint> points;
    points.reserve(load.points.size());
    auto text = load.texts.begin();
    std::map<std::size_t, Held> repeated = m_afterBreak && !load.points.empty() ? m_held : decltype(m_held)();
    for (auto [signal, point] : load.points) {
        const auto index = static_cast<std::size_t>(signal);
        const QString* words = text != load.texts.end() && text->first == points.size() ? &text++->second : nullptr;
        if (m_setup.signalTable[index].info.poll == devices::PollClass::Once) {
            m_held[index] = {point, words != nullptr ? *words : QString()};
            repeated.erase(index);
        }
        point.value = words != nullptr ? storeText(database, *words) : point.value;
        points.push_back({m_keys[index], point});
    }
    for (const auto& [index, held] : repeated) {
        if (held.point.good()) {
            const bool isText = m_setup.signalTable[index].info.type == devices::ValueType::Text;
            points.push_back(
                {m_keys[index],
                 {load.points.back().point.time, isText ? storeText(database, held.text) : held.point.value}});
        }
    }
    return points;
}

std::expected<void, QString> Recording::write(const Load& load)
{
    auto outcome = m_writer->transact([&] {
        m_writer->append(pointsOf(load));
        for (const devices::Event& event : load.events) {
            storeEvent(m_writer->database(), event);
        }
        for (const Capture& capture : load.captures) {
            storeCapture(m_writer->database(), capture);
        }
        noteLosses(load);
        if (load.step) {
            noteStep(*load.step);
        }
    });
    if (outcome) {
        m_afterBreak = (m_afterBreak && load.points.empty()) || load.lostPoints.count > 0 ||
                       (load.step && load.step->breaksCurves());
    }
    return outcome;
}

void Recording::note(Millis time, const QString& text)
{
    storeEvent(m_writer->database(), historyEvent(devices::EventKind::Note, toUtc(time), text));
}

void Recording::noteLosses(const Load& load)
{
    if (load.lostPoints.count > 0) {
        m_writer->endRun();
        note(load.lostPoints.span.from, tr("Gap: the disk took no samples from here on."));
        note(load.lostPoints.span.to, tr("Recording resumed."));
    }
    if (load.lostEvents.count > 0) {
        note(load.lostEvents.span.from,
             tr("Gap: events from here on that found no room and are missing: %1").arg(load.lostEvents.count));
        note(load.lostEvents.span.to, tr("The last of the missing events was here."));
    }
    if (load.lostCaptures.count > 0) {
        note(load.lostCaptures.span.from,
             tr("Gap: captures from here on that found no room and are missing: %1").arg(load.lostCaptures.count));
    }
}

void Recording::noteStep(const ClockStep& step)
{
    const Millis after = step.from + step.by;
    if (!step.breaksCurves()) {
        note(after, step.describe());
    } else if (m_writer->undoClockStep(step)) {
        note(after, step.describe() + u' ' +
                        tr("That undoes its last jump, and what was recorded since has been given its right time."));
    } else {
        note(step.from, step.describe());
        m_writer->followClockStep(step);
        note(after, tr("Recording goes on here after a jump of the clock."));
    }
}

std::expected<void, QString> Recording::tidy()
{
    const auto now = std::chrono::steady_clock::now();
    if (now >= m_nextCheckpoint) {
        m_nextCheckpoint = now + checkpointPeriod;
        m_writer->checkpoint();
    }
    // In transactions of their own, so that a failure here costs no sample.
    std::expected<void, QString> outcome;
    if (m_writer->compactionDue()) {
        outcome = m_writer->transact([this] { m_writer->compact(choreBudget); });
    }
    if ((m_setup.retention.maxAge || m_setup.retention.maxSize) && now >= m_nextPruning) {
        bool done = false;
        const auto pruned = m_writer->transact([&] {
            done = m_pruner.prune(m_writer->database(), choreBudget) &&
                   releaseFreePages(m_writer->database(), pagesPerRelease);
        });
        m_nextPruning = done && pruned ? now + prunePeriod : now;
    }
    return outcome;
}

} // namespace app::history
