#pragma once

#include "widgets/scope/capture_store.h"
#include "widgets/trend/trend_source.h"

#include <QWidget>

#include <memory>

class QBoxLayout;
class QLabel;
class QListWidget;
class QPushButton;

namespace devices {
class StationView;
}
namespace widgets::trend {
class Plot;
}

namespace widgets::scope {

class CaptureView;
class Probe;
class ScopeForm;

/// The oscilloscope. Without a station it only shows the captures that were kept.
class ScopePage : public QWidget {
    Q_OBJECT
public:
    /// All three must outlive it.
    ScopePage(const trend::TrendSource& source, CaptureStore& store, devices::StationView* station,
              const ScopeSetup& setup);
    ~ScopePage() override;

    const ScopeSetup& setup() const;
    bool running() const { return m_probe != nullptr; }
    void addChannel(const QString& name);

signals:
    void setupChanged();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QBoxLayout* makeToolRow();
    QWidget* makeSidePanel();
    void takeSetup();
    void start();
    void stop();
    void advance(const std::optional<Capture>& complete);
    void showCaptures();
    void showRate();
    void keep();
    void exportCsv();
    void listKept();
    void loadSelected();
    void complain(const QString& title, const QString& problem);
    const Capture* front() const;

    const trend::TrendSource& m_source;
    CaptureStore& m_store;
    devices::StationView* m_station;
    std::unique_ptr<Probe> m_probe;
    std::optional<Capture> m_latest;
    bool m_latestComplete = false; ///< It was triggered, and has all its samples.
    bool m_latestKept = false;
    std::map<std::int64_t, Capture> m_selected;

    trend::Plot* m_plot;
    CaptureView* m_view = nullptr;
    ScopeForm* m_form;
    QListWidget* m_kept;
    QLabel* m_state;
    QLabel* m_rate;
    QPushButton* m_run = nullptr;
    QPushButton* m_keep = nullptr;
    QPushButton* m_export = nullptr;
};

/// The first headline signals, and a trigger on the first of them.
ScopeSetup firstScopeSetup(const std::vector<trend::PlotSignal>& all);

} // namespace widgets::scope
