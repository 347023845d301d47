#pragma once

#include "app/service/sequence.h"
#include "app/station/station_file.h"
#include "widgets/controls/indicators.h"

#include <QThreadPool>
#include <QWidget>

#include <memory>

class QLabel;
class QListWidget;
class QMenu;
class QPushButton;

namespace app {
class Station;
}

namespace app::gui {

class ReportShelf;
class RunView;
class SequenceEditor;
class SequenceFile;
class SequenceRun;

/// Edits a sequence, checks it as it is typed, rehearses it on simulators, runs it, and offers the report.
class SequencesPage final : public QWidget {
    Q_OBJECT
public:
    /// The context is that of `station`, and both must outlive it. `simulated` is what the window's top bar says.
    SequencesPage(widgets::PanelContext& context, Station& station, const StationFile& file, bool simulated);
    ~SequencesPage() override;

    SequenceFile& file() { return *m_file; }

    /// What closing the station would cut short or drop, for the question before it. Empty if nothing.
    QString lossOnClosing() const;
    /// Aborts any run and starts no other. `then` is called once it has switched off and released, which must come
    /// before the station is shut down; at once if nothing runs.
    void endRuns(std::function<void()> then);

signals:
    /// For the navigation. Empty while there is nothing to tell.
    void stateChanged(const widgets::State& state);

private:
    using Checked = std::expected<service::Sequence, text::Problems>;

    QLayout* makeToolBar();
    QMenu* makeExamplesMenu();
    QWidget* makeEditorPane();
    void refreshControls();

    void checkInBackground();
    void showCheck(const Checked& checked);
    /// Checks the text now. If it has problems, it shows the first.
    std::optional<service::Sequence> soundSequence();
    void rehearse();
    void askAndRun();
    void start(std::unique_ptr<SequenceRun> run);
    void followRun();
    void announceEnd();
    bool isRunning() const;

    widgets::PanelContext& m_context;
    Station& m_station;
    devices::StationLayout m_layout; ///< As in the station file, for simulators and for checks on another thread.
    QString m_stationPath;
    bool m_simulated;
    bool m_closing = false;
    int m_edits = 0;
    int m_editsAtRun = 0;
    widgets::State m_state;
    std::unique_ptr<SequenceRun> m_run;

    SequenceEditor* m_editor;
    QListWidget* m_problems;
    QLabel* m_name;
    RunView* m_view;
    ReportShelf* m_reports;
    std::vector<QPushButton*> m_replacers; ///< The buttons that put another text into the editor.
    QPushButton* m_rehearse = nullptr;
    QPushButton* m_start = nullptr;
    QPushButton* m_abort = nullptr;
    std::unique_ptr<SequenceFile> m_file;
    QTimer m_checkDelay;
    QThreadPool m_checker; ///< Last, so that its work ends before the rest goes.
};

} // namespace app::gui
