#include "app/history/recorder.h"

#include "app/history/retention.h"
#include "app/history/tables.h"
#include "app/history/writer.h"

#include <QThread>

#include <future>

namespace app::history {
namespace {

using namespace std::chrono_literals;

constexpr auto commitPeriod = 250ms;
constexpr auto retryPeriod = 1s;
/// For each kind of housekeeping between two commits.
constexpr auto choreBudget = 100ms;
constexpr auto prunePeriod = 1min;
constexpr int pagesPerRelease = 1000;
constexpr std::size_t maxWaitingEvents = 20'000;
constexpr std::size_t maxWaitingCaptures = 100;

devices::Event historyEvent(devices::EventKind kind, devices::UtcTime time, const QString& text)
{
    return {.time = time, .kind = kind, .source = QStringLiteral("history"), .text = text};
}

} // namespace

Recorder::Recorder(const QString& path, const RecorderOptions& options) : m_options(options), m_status{.path = path} {}

std::expected<std::unique_ptr<Recorder>, QString>
Recorder::open(const QString& path, const devices::StationLayout& layout, const RecorderOptions& options)
{
    std::unique_ptr<Recorder> recorder(new Recorder(path, options));
    const auto opening = std::make_shared<std::promise<std::expected<void, QString>>>();
    auto opened = opening->get_future();
    // A connection belongs to the thread that opens it.
    recorder->m_thread.reset(QThread::create([self = recorder.get(), opening, &path, &layout] {
        const auto writer = Writer::open(path);
        const auto ready = writer ? self->enrol(**writer, layout) : std::unexpected(writer.error());
        self->m_status.fileSize = sizeOnDisk(path);
        opening->set_value(ready);
        if (ready) {
            self->run(**writer);
        }
    }));
    recorder->m_thread->setObjectName(QStringLiteral("history"));
    recorder->m_thread->start();
    if (const auto ready = opened.get(); !ready) {
        return std::unexpected(ready.error());
    }
    return recorder;
}

Recorder::~Recorder()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_stopping = true;
    }
    m_changed.notify_all();
    m_thread->wait();
}

std::expected<void, QString> Recorder::enrol(Writer& writer, const devices::StationLayout& layout)
{
    const std::vector<devices::SignalId> ids = layout.allSignals();
    std::vector<StoredSignal> described;
    described.reserve(ids.size());
    for (const devices::SignalId id : ids) {
        described.push_back(describeSignal(layout, id));
    }
    auto outcome = writer.transact([&] {
        Database& database = writer.database();
        const auto simulated = database.integer("SELECT simulated FROM history WHERE first IS NOT NULL");
        if (simulated && (*simulated != 0) != m_options.simulated) {
            writer.abandon((m_options.simulated
                                ? tr("%1 holds data of real equipment. Record the simulation into another history.")
                                : tr("%1 holds simulated data. Record real equipment into another history."))
                               .arg(database.path()));
        }
        database.run("UPDATE history SET station = ?, simulated = ?", layout.name, m_options.simulated);
        storeSignals(database, described);
        updateContents(database, m_contents);
    });
    m_slots.resize(layout.devices.size());
    for (std::size_t i = 0; i < ids.size(); ++i) {
        m_slots[ids[i].device].push_back({described[i].key, described[i].info.type == devices::ValueType::Text});
    }
    return outcome;
}

void Recorder::deliver(const devices::Batch& batch)
{
    const std::scoped_lock lock(m_mutex);
    for (const devices::Sample& sample : batch.samples) {
        const Millis time = toMillis(sample.time);
        if (m_waiting.points.size() >= m_options.backlog) {
            m_waiting.lost = Span{m_waiting.lost ? m_waiting.lost->from : time, time};
            continue;
        }
        const Slot slot = m_slots[sample.signal.device][sample.signal.index];
        if (slot.text && sample.good()) {
            m_waiting.texts.emplace_back(m_waiting.points.size(), sample.text);
        }
        m_waiting.points.push_back(
            {slot.key, {time, sample.good() ? sample.number : 0, static_cast<std::uint8_t>(sample.quality)}});
    }
    if (m_waiting.events.size() < maxWaitingEvents) {
        m_waiting.events.insert(m_waiting.events.end(), batch.events.begin(), batch.events.end());
    }
}

void Recorder::keep(Capture capture)
{
    const std::scoped_lock lock(m_mutex);
    if (m_waiting.captures.size() < maxWaitingCaptures) {
        m_waiting.captures.push_back(std::move(capture));
    }
}

bool Recorder::flush()
{
    std::unique_lock lock(m_mutex);
    const std::uint64_t ticket = ++m_flushesAsked;
    m_changed.notify_all();
    m_changed.wait(lock, [&] { return m_flushesDone >= ticket; });
    return m_status.recording();
}

RecorderStatus Recorder::status() const
{
    const std::scoped_lock lock(m_mutex);
    return m_status;
}

void Recorder::run(Writer& writer)
{
    Pruner pruner(m_options.retention);
    const bool limited = m_options.retention.maxAge || m_options.retention.maxSize;
    auto nextPruning = std::chrono::steady_clock::now();
    auto nextCommit = nextPruning + commitPeriod;
    Load load; // Stays here for as long as it cannot be written.
    for (bool stopping = false; !stopping;) {
        std::unique_lock lock(m_mutex);
        m_changed.wait_until(lock, nextCommit, [this] { return m_stopping || m_flushesAsked > m_flushesDone; });
        stopping = m_stopping;
        const std::uint64_t flushes = m_flushesAsked;
        lock.unlock();

        const auto now = std::chrono::steady_clock::now();
        auto outcome = write(writer, load);
        if (outcome) {
            lock.lock();
            std::swap(load, m_waiting);
            lock.unlock();
            outcome = write(writer, load);
        }
        // In transactions of their own, so that a failure here costs no sample.
        if (outcome && writer.compactionDue()) {
            outcome = writer.transact([&] { writer.compact(choreBudget); });
        }
        if (limited && now >= nextPruning) {
            bool done = false;
            const auto pruned = writer.transact([&] {
                done = pruner.prune(writer.database(), choreBudget) &&
                       releaseFreePages(writer.database(), pagesPerRelease);
            });
            nextPruning = done && pruned ? now + prunePeriod : now;
        }
        nextCommit = now + (outcome ? commitPeriod : retryPeriod);
        report(outcome);

        lock.lock();
        m_flushesDone = flushes;
        m_changed.notify_all();
    }
    // Should this fail, the next writer makes up for it.
    std::ignore = writer.transact([&] {
        writer.compact();
        writer.endRun();
        writer.compact();
        releaseFreePages(writer.database(), 10 * pagesPerRelease);
    });
}

/// Empties the load if it succeeds.
std::expected<void, QString> Recorder::write(Writer& writer, Load& load)
{
    if (load.points.empty() && load.events.empty() && load.captures.empty() && !load.lost) {
        return {};
    }
    auto outcome = writer.transact([&] {
        Database& database = writer.database();
        for (const auto& [index, text] : load.texts) {
            load.points[index].point.value = storeText(database, text);
        }
        writer.append(load.points);
        for (const devices::Event& event : load.events) {
            storeEvent(database, event);
        }
        for (const Capture& capture : load.captures) {
            storeCapture(database, capture);
        }
        if (load.lost) {
            writer.endRun();
            storeEvent(database, historyEvent(devices::EventKind::Note, toUtc(load.lost->from),
                                              tr("Gap: the disk took no samples from here on.")));
            storeEvent(database,
                       historyEvent(devices::EventKind::Note, toUtc(load.lost->to), tr("Recording resumed.")));
        }
    });
    if (outcome) {
        load.points.clear();
        load = {.points = std::move(load.points)}; // Keeps their room.
    }
    return outcome;
}

void Recorder::report(const std::expected<void, QString>& outcome)
{
    const std::int64_t size = sizeOnDisk(m_status.path);
    const auto now = std::chrono::floor<std::chrono::milliseconds>(std::chrono::system_clock::now());
    const std::scoped_lock lock(m_mutex);
    m_status.fileSize = size;
    if (outcome && m_status.problem) {
        m_waiting.events.push_back(historyEvent(devices::EventKind::AlarmCleared, now, m_status.problem->text));
        m_status.problem.reset();
    } else if (!outcome && !m_status.problem) {
        m_status.problem = {.source = QStringLiteral("history"),
                            .key = QStringLiteral("not_recording"),
                            .text = tr("Not recording. %1").arg(outcome.error()),
                            .hint = tr("Free some space or check the disk. Control goes on, and recording resumes by "
                                       "itself."),
                            .since = now};
        m_waiting.events.push_back(historyEvent(devices::EventKind::AlarmRaised, now, m_status.problem->text));
    }
}

} // namespace app::history
