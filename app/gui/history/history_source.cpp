#include "app/gui/history/history_source.h"

#include "app/gui/history/frames.h"
#include "app/history/export.h"
#include "app/history/recorder.h"
#include "app/history/tables.h"

#include <QDateTime>
#include <QSet>

#include <cmath>

namespace app::gui {
namespace {

using Access = ReaderThread::Access;
using widgets::scope::Capture;

/// How much of each signal is held in memory: a few seconds while the disk takes it, else about ten minutes.
constexpr history::Millis liveWhileRecording = 10'000;
constexpr history::Millis liveWithoutDisk = 600'000;
constexpr std::size_t maxLiveValues = 12'000;
constexpr int maxListedCaptures = 1000;

history::Capture toStored(const Capture& capture)
{
    history::Capture stored{capture.time, capture.step, capture.before, capture.cause};
    for (const std::vector<double>& values : capture.values) {
        stored.channels.push_back({capture.channels[std::ssize(stored.channels)], values});
    }
    return stored;
}

Capture fromStored(history::Capture stored)
{
    // The limits keep a damaged row from overflowing the time axis.
    Capture capture{stored.time, std::clamp<history::Millis>(stored.step, 1, widgets::scope::maxStep),
                    std::clamp<std::int64_t>(stored.before, 0, widgets::scope::maxSamples), stored.trigger};
    for (history::Capture::Channel& channel : stored.channels) {
        capture.channels << channel.signal;
        capture.values.push_back(std::move(channel.values));
    }
    return capture;
}

QString problemOf(const std::expected<void, QString>& outcome)
{
    return outcome ? QString() : outcome.error();
}

/// Beside the recorder, if there is one: an event is a row of its own, and touches nothing that a Writer keeps track
/// of.
std::expected<void, QString> storeNote(const QString& path, const devices::Event& note)
{
    using history::Database;
    // Opening it for writing would create a file that has gone.
    const auto readable = Database::open(path, Database::Mode::Read);
    const auto database = readable ? Database::open(path, Database::Mode::Write) : std::unexpected(readable.error());
    if (!database) {
        return std::unexpected(database.error());
    }
    (*database)->begin();
    history::storeEvent(**database, note);
    return (*database)->commit();
}

} // namespace

HistorySource::HistorySource(devices::StationView& station, history::Recorder* recorder)
    : HistorySource(recorder != nullptr ? recorder->status().path : QString())
{
    m_station = &station;
    m_recorder = recorder;
    const devices::StationLayout& layout = station.layout();
    m_stationName = layout.name;
    for (const devices::Device& device : layout.devices) {
        m_live.emplace_back(device.description.signalTable.size());
    }
    QSet<QString> names;
    for (const devices::SignalId id : layout.allSignals()) {
        widgets::trend::PlotSignal& signal = m_signals.emplace_back(toPlotSignal(history::describeSignal(layout, id)));
        const std::vector<devices::GroupInfo>& groups = layout.devices[id.device].description.groups;
        const auto group = std::ranges::find(groups, signal.info.group, &devices::GroupInfo::key);
        signal.group = group == groups.end() ? QString() : group->label;
        names << signal.name;
    }
    if (recorder != nullptr) {
        const history::Contents& contents = recorder->contentsAtStart();
        m_simulated = contents.simulated;
        m_extent = contents.extent;
        for (const history::StoredSignal& signal : contents.signalTable) {
            if (!names.contains(signal.name)) {
                m_signals.emplace_back(toPlotSignal(signal)).headline = false;
            }
        }
    }
    const history::Millis now = history::toMillis(station.clock().utc());
    m_extent = m_extent.value_or(history::Span{now, now});
    connect(&station, &devices::StationView::updated, this, &HistorySource::remember);
}

HistorySource::HistorySource(const QString& path, const history::Contents& contents) : HistorySource(path)
{
    m_stationName = contents.station;
    m_simulated = contents.simulated;
    m_extent = contents.extent;
    std::ranges::transform(contents.signalTable, std::back_inserter(m_signals), toPlotSignal);
}

widgets::trend::TimeSpan HistorySource::extent() const
{
    const history::Millis now = m_station != nullptr ? history::toMillis(m_station->clock().utc())
                                : m_extent           ? m_extent->to
                                                     : QDateTime::currentMSecsSinceEpoch();
    return {m_extent ? std::min(m_extent->from, now) : now, now};
}

void HistorySource::remember(const devices::Batch& batch)
{
    const bool recording = m_recorder != nullptr && m_recorder->status().recording();
    for (const devices::Sample& sample : batch.samples) {
        std::deque<LiveValue>& values = m_live[sample.signal.device][sample.signal.index];
        const history::Millis time = history::toMillis(sample.time);
        while (!values.empty() && values.back().time > time) { // The clock has jumped back.
            values.pop_back();
        }
        values.push_back({time, sample.good() ? sample.number : NAN});
        const history::Millis oldest = time - (recording ? liveWhileRecording : liveWithoutDisk);
        while (values.size() > maxLiveValues || values.front().time < oldest) {
            values.pop_front();
        }
    }
}

void HistorySource::appendLive(const QString& name, widgets::trend::TimeSpan span, widgets::trend::Series& series) const
{
    const auto id = m_station != nullptr ? m_station->layout().findSignal(name) : std::nullopt;
    if (!id || m_station->layout().info(*id).type == devices::ValueType::Text) {
        return;
    }
    std::vector<widgets::trend::Stroke>& strokes = series.strokes;
    const std::deque<LiveValue>& values = m_live[id->device][id->index];
    const history::Millis recorded = strokes.empty() ? -history::endOfTime : strokes.back().last;
    auto value = std::ranges::upper_bound(values, recorded, {}, &LiveValue::time);
    if (value == values.begin() && value != values.end() && !strokes.empty() && strokes.back().last <= span.to &&
        (values.size() == maxLiveValues || values.back().time - value->time > liveWithoutDisk * 9 / 10)) {
        strokes.back().endsInGap = true; // What lay between is neither on the disk nor here.
    }
    for (; value != values.end() && (strokes.empty() || strokes.back().last <= span.to); ++value) {
        strokes.push_back(widgets::trend::Stroke::of(value->time, value->value));
    }
}

void HistorySource::fetch(const widgets::trend::FrameRequest& request, QObject* context,
                          std::function<void(widgets::trend::Frame)> done)
{
    using Fetched = std::pair<widgets::trend::Frame, std::optional<history::Span>>;
    m_reader.post(
        [request](const Access& reader) {
            if (!reader) {
                return Fetched{{.problem = reader.error()}, {}};
            }
            widgets::trend::Frame frame = readFrame(**reader, request);
            return Fetched{std::move(frame), (*reader)->contents().extent};
        },
        context,
        [this, request, done = std::move(done)](Fetched fetched) {
            auto& [frame, extent] = fetched;
            m_extent = extent ? extent : m_extent;
            frame.series.resize(static_cast<std::size_t>(request.names.size()));
            for (std::size_t i = 0; i < frame.series.size(); ++i) {
                appendLive(request.names[static_cast<qsizetype>(i)], request.span, frame.series[i]);
            }
            done(std::move(frame));
        });
}

void HistorySource::afterRecording(QObject* context, Done done)
{
    m_reader.post(
        [recorder = m_recorder](const Access& reader) {
            if (recorder == nullptr) {
                return reader ? QString() : reader.error();
            }
            recorder->flush();
            const auto problem = recorder->status().problem;
            return problem ? problem->text : QString();
        },
        context, std::move(done));
}

void HistorySource::addNote(history::Millis time, const QString& text, QObject* context, Done done)
{
    const devices::Event note{.time = history::toUtc(time), .text = text, .origin = QStringLiteral("window")};
    if (m_station == nullptr) {
        m_reader.post([note, path = m_path](const Access&) { return problemOf(storeNote(path, note)); }, context,
                      std::move(done));
        return;
    }
    if (m_recorder == nullptr) {
        afterRecording(context, std::move(done));
        return;
    }
    // It waits with the samples for as long as the disk takes nothing, which an alarm says, so it is never refused.
    m_recorder->deliver({.events = {note}});
    afterRecording(context, [done = std::move(done)](const QString& /*problem*/) { done({}); });
}

void HistorySource::keep(const Capture& capture, QObject* context, Done done)
{
    if (m_recorder != nullptr) {
        m_recorder->keep(toStored(capture));
    }
    afterRecording(context, std::move(done));
}

void HistorySource::list(QObject* context, std::function<void(std::vector<Entry>)> done)
{
    m_reader.post(
        [](const Access& reader) {
            std::vector<Entry> entries;
            if (reader) {
                std::ignore = (*reader)->read([&] {
                    for (const auto& entry : history::listCaptures((*reader)->database(), maxListedCaptures)) {
                        entries.push_back({entry.id, entry.time, entry.trigger});
                    }
                });
            }
            return entries;
        },
        context, std::move(done));
}

void HistorySource::load(std::int64_t id, QObject* context, std::function<void(std::optional<Capture>)> done)
{
    m_reader.post(
        [id](const Access& reader) {
            std::optional<history::Capture> stored;
            if (reader) {
                std::ignore = (*reader)->read([&] { stored = history::loadCapture((*reader)->database(), id); });
            }
            return stored ? std::optional(fromStored(std::move(*stored))) : std::nullopt;
        },
        context, std::move(done));
}

void HistorySource::exportCsv(const Capture& capture, const QString& path, bool germanExcel, QObject* context,
                              Done done)
{
    m_reader.post(
        [stored = toStored(capture), path, germanExcel, historyPath = m_path](const Access& reader) {
            if (const auto allowed = history::checkExportPath(path, historyPath); !allowed) {
                return allowed.error();
            }
            return problemOf(history::exportCapture(
                stored, reader ? (*reader)->contents() : history::Contents(),
                germanExcel ? history::TableFormat::germanExcel() : history::TableFormat(), path));
        },
        context, std::move(done));
}

} // namespace app::gui
