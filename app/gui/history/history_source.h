#pragma once

#include "app/gui/history/reader_thread.h"
#include "devices/core/station_view.h"
#include "widgets/scope/capture_store.h"
#include "widgets/trend/trend_source.h"

#include <deque>

namespace app::history {
class Recorder;
}

namespace app::gui {

/// Serves trends and the oscilloscope from a history. With a station it adds the live values that have not reached
/// the disk yet, so that curves go on even while nothing can be recorded.
class HistorySource final : public QObject, public widgets::trend::TrendSource, public widgets::scope::CaptureStore {
    Q_OBJECT
public:
    /// The recorder may be null. Both must outlive it.
    HistorySource(devices::StationView& station, history::Recorder* recorder);
    /// For a recording alone.
    HistorySource(const QString& path, const history::Contents& contents);

    /// Empty if nothing is recorded.
    const QString& path() const { return m_path; }
    const QString& stationName() const { return m_stationName; }
    /// Null for a recording alone.
    history::Recorder* recorder() const { return m_recorder; }
    ReaderThread& reader() { return m_reader; }

    const std::vector<widgets::trend::PlotSignal>& plotSignals() const override { return m_signals; }
    widgets::trend::TimeSpan extent() const override;
    bool isLive() const override { return m_station != nullptr; }
    bool isSimulated() const override { return m_simulated; }
    void fetch(const widgets::trend::FrameRequest& request, QObject* context,
               std::function<void(widgets::trend::Frame)> done) override;
    void addNote(history::Millis time, const QString& text, QObject* context, Done done) override;

    void keep(const widgets::scope::Capture& capture, QObject* context, Done done) override;
    void list(QObject* context, std::function<void(std::vector<Entry>)> done) override;
    void load(std::int64_t id, QObject* context,
              std::function<void(std::optional<widgets::scope::Capture>)> done) override;
    void exportCsv(const widgets::scope::Capture& capture, const QString& path, bool germanExcel, QObject* context,
                   Done done) override;

private:
    struct LiveValue {
        history::Millis time = 0;
        double value = 0;
    };

    explicit HistorySource(const QString& path) : m_path(path), m_reader(path) {}

    void remember(const devices::Batch& batch);
    void appendLive(const QString& name, widgets::trend::TimeSpan span, widgets::trend::Series& series) const;
    void afterRecording(QObject* context, Done done);

    QString m_path;
    devices::StationView* m_station = nullptr;
    history::Recorder* m_recorder = nullptr;
    QString m_stationName;
    bool m_simulated = false;
    std::vector<widgets::trend::PlotSignal> m_signals;
    std::optional<history::Span> m_extent;
    std::vector<std::vector<std::deque<LiveValue>>> m_live;
    ReaderThread m_reader;
};

} // namespace app::gui
