#include "app/history/recorder.h"

#include "app/history/recording.h"
#include "app/history/tables.h"

#include <QDateTime>
#include <QThread>

#include <future>

namespace app::history {
namespace {

using namespace std::chrono_literals;

constexpr auto commitPeriod = 250ms;
constexpr auto retryPeriod = 1s;
constexpr auto incidentLife = 1min;
constexpr std::size_t maxIncidents = 20;

devices::Alarm notRecording(const QString& cause, devices::UtcTime since)
{
    return {.source = QStringLiteral("history"),
            .key = QStringLiteral("not_recording"),
            .text = QCoreApplication::translate("Recorder", "Not recording. %1").arg(cause),
            .hint = QCoreApplication::translate(
                "Recorder", "Free some space or check the disk. Control goes on, and recording resumes by "
                            "itself."),
            .since = since};
}

} // namespace

Recorder::Recorder(const QString& path, const RecorderOptions& options)
    : m_options(options), m_backlog(options.backlog), m_status{.path = path}
{
    if (options.clock != nullptr) {
        m_clockWatch.emplace(*options.clock);
    }
}

std::expected<std::unique_ptr<Recorder>, QString>
Recorder::open(const QString& path, const devices::StationLayout& layout, const RecorderOptions& options)
{
    std::unique_ptr<Recorder> recorder(new Recorder(path, options));
    Recording::Setup setup{path, layout.name, {}, options.simulated, options.retention};
    recorder->m_slots.resize(layout.devices.size());
    for (const devices::SignalId id : layout.allSignals()) {
        recorder->m_slots[id.device].push_back(
            {std::ssize(setup.signalTable), layout.info(id).type == devices::ValueType::Text});
        setup.signalTable.push_back(describeSignal(layout, id));
    }
    const auto opening = std::make_shared<std::promise<std::expected<void, QString>>>();
    auto opened = opening->get_future();
    recorder->m_thread.reset(QThread::create([self = recorder.get(), opening, &setup] {
        Recording recording(std::move(setup), std::bind_front(&Recorder::announceFileChange, self));
        const auto ready = self->start(recording);
        opening->set_value(ready);
        if (ready) {
            self->run(recording);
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

std::expected<void, QString> Recorder::start(Recording& recording)
{
    auto contents = recording.start();
    if (!contents) {
        return std::unexpected(contents.error());
    }
    m_contents = std::move(*contents);
    report({});
    if (const auto end = recording.previousEnd(); m_clockWatch && end && *end - toMillis(timeOfDay()) > 10'000) {
        const QString text = tr("The computer's clock is behind the end of the last recording, %1.")
                                 .arg(QDateTime::fromMSecsSinceEpoch(*end).toString(u"yyyy-MM-dd HH:mm:ss"));
        const std::scoped_lock lock(m_mutex);
        m_backlog.addWithoutLimit(historyEvent(devices::EventKind::Note, timeOfDay(), text));
        raiseClockIncident(text);
    }
    return {};
}

void Recorder::deliver(const devices::Batch& batch)
{
    const std::scoped_lock lock(m_mutex);
    watchClock();
    const auto aligned = [this](devices::UtcTime time) {
        return m_clockWatch ? m_clockWatch->aligned(toMillis(time)) : toMillis(time);
    };
    for (const devices::Sample& sample : batch.samples) {
        const Slot slot = m_slots[sample.signal.device][sample.signal.index];
        const Point point{aligned(sample.time), sample.good() ? sample.number : 0,
                          static_cast<std::uint8_t>(sample.quality)};
        m_backlog.add({slot.place, point}, slot.text && sample.good() ? &sample.text : nullptr);
    }
    for (devices::Event event : batch.events) {
        event.time = toUtc(aligned(event.time));
        m_backlog.add(std::move(event));
    }
}

void Recorder::keep(Capture capture)
{
    const std::scoped_lock lock(m_mutex);
    m_backlog.add(std::move(capture));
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
    RecorderStatus status = m_status;
    const auto now = Steady::now();
    for (const auto& [raised, alarm] : m_incidents) {
        if (now - raised < incidentLife) {
            status.incidents.push_back(alarm);
        }
    }
    if (!status.problem && now - m_reportedAt > m_options.longestCommit) {
        status.problem =
            notRecording(tr("The disk is busy or does not answer, and the samples wait in memory."), m_reportedTime);
    }
    return status;
}

void Recorder::run(Recording& recording)
{
    auto nextCommit = Steady::now() + commitPeriod;
    std::deque<Load> loads; // They stay here for as long as they cannot be written.
    for (bool stopping = false; !stopping;) {
        std::unique_lock lock(m_mutex);
        m_changed.wait_until(lock, nextCommit, [this] { return m_stopping || m_flushesAsked > m_flushesDone; });
        stopping = m_stopping;
        const std::uint64_t flushes = m_flushesAsked;
        lock.unlock();

        const auto now = Steady::now();
        auto outcome = recording.followPath();
        if (recording.isOpen()) {
            const auto written = writeWaiting(recording, loads);
            const auto tidied = recording.tidy();
            outcome = !outcome ? outcome : !written ? written : tidied;
        }
        nextCommit = now + (outcome ? commitPeriod : retryPeriod);
        report(outcome);

        lock.lock();
        m_flushesDone = flushes;
        m_changed.notify_all();
    }
}

std::expected<void, QString> Recorder::writeWaiting(Recording& recording, std::deque<Load>& loads)
{
    for (const bool fresh : {false, true}) {
        if (fresh) {
            const std::scoped_lock lock(m_mutex);
            watchClock();
            loads = m_backlog.take();
        }
        for (; !loads.empty(); loads.pop_front()) {
            if (auto written = recording.write(loads.front()); !written) {
                return written;
            }
        }
    }
    return {};
}

void Recorder::report(const std::expected<void, QString>& outcome)
{
    const std::int64_t size = sizeOnDisk(m_status.path);
    const std::scoped_lock lock(m_mutex);
    watchClock();
    const devices::UtcTime now = timeOfDay();
    m_status.fileSize = size;
    m_reportedAt = Steady::now();
    m_reportedTime = now;
    if (outcome && m_status.problem) {
        m_backlog.addWithoutLimit(historyEvent(devices::EventKind::AlarmCleared, now, m_status.problem->text));
        m_status.problem.reset();
    } else if (!outcome && !m_status.problem) {
        m_status.problem = notRecording(outcome.error(), now);
        m_backlog.addWithoutLimit(historyEvent(devices::EventKind::AlarmRaised, now, m_status.problem->text));
    }
}

void Recorder::announceFileChange(const QString& text, bool intended)
{
    const std::scoped_lock lock(m_mutex);
    watchClock();
    m_backlog.addWithoutLimit(historyEvent(devices::EventKind::Note, timeOfDay(), text));
    if (!intended) {
        raiseIncident({.source = QStringLiteral("history"),
                       .key = QStringLiteral("file_changed"),
                       .text = text,
                       .hint = tr("Use Back up or Archive in the File menu, or the commands backup and archive, on a "
                                  "history that is being recorded.")});
    }
}

devices::UtcTime Recorder::timeOfDay() const
{
    return m_options.clock != nullptr ? m_options.clock->utc() : toUtc(QDateTime::currentMSecsSinceEpoch());
}

void Recorder::watchClock()
{
    if (const auto step = m_clockWatch ? m_clockWatch->look() : std::nullopt) {
        m_backlog.add(*step);
        raiseClockIncident(step->describe());
    }
}

void Recorder::raiseClockIncident(const QString& text)
{
    raiseIncident({.source = QStringLiteral("history"),
                   .key = QStringLiteral("clock_stepped"),
                   .severity = devices::Severity::Warning,
                   .text = text,
                   .hint = tr("Check the computer's time and its time service. Nothing is deleted because of it.")});
}

void Recorder::raiseIncident(devices::Alarm alarm)
{
    alarm.since = timeOfDay();
    m_incidents.emplace_back(Steady::now(), std::move(alarm));
    if (m_incidents.size() > maxIncidents) {
        m_incidents.pop_front();
    }
}

} // namespace app::history
