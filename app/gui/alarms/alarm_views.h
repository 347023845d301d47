#pragma once

#include "app/alarms/alarm_list.h"
#include "widgets/alarms/horn.h"
#include "widgets/controls/indicators.h"
#include "widgets/trend/series.h"

#include <QPointer>

class QSettings;
class QTabWidget;

namespace app::alarms {
class Supervisor;
}
namespace app::history {
class Recorder;
}

namespace app::gui {

class AlarmListView;

/// All that the window shows of a station's alarms: the page, the banners, the count in the navigation, and the sound.
/// However fast alarms come, it follows them a few times a second. Its page may be given any parent.
class AlarmViews final : public QObject {
    Q_OBJECT
public:
    /// The recorder may be null. Everything that is handed over must outlive it.
    AlarmViews(alarms::Supervisor& supervisor, widgets::PanelContext& context, history::Recorder* recorder,
               const std::vector<widgets::trend::PlotSignal>& plotSignals, QSettings& settings,
               std::vector<QStringList> players = widgets::alarms::Horn::systemPlayers());
    ~AlarmViews() override;

    QWidget* page() const;
    /// A banner for a window's top bar, which keeps itself up to date.
    QWidget* makeBanner();
    widgets::State navigationState() const;

signals:
    void changed();
    /// A banner was clicked.
    void pageRequested();
    void trendRequested(const QString& source, devices::UtcTime time);

private:
    QWidget* makeSoundControls();
    void refresh();
    void updateSound();

    alarms::Supervisor& m_supervisor;
    widgets::PanelContext& m_context;
    QSettings& m_settings;
    alarms::Summary m_summary;
    widgets::alarms::Horn m_horn;
    std::optional<std::uint64_t> m_silencedAt; ///< The list's calls() then.
    QTimer m_pace;
    QPointer<QTabWidget> m_page;
    QPointer<AlarmListView> m_list;
    QPointer<QWidget> m_silence;
};

} // namespace app::gui
