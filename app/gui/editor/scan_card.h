#pragma once

#include "app/editing/station_draft.h"
#include "devices/core/scanning.h"
#include "widgets/controls/cards.h"

class QCheckBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace app::scan {
class ScanRun;
}

namespace app::gui::editor {

class PortDesk;

/// Scans a link's port, and offers what has answered to the station.
class ScanCard : public widgets::Card {
    Q_OBJECT
public:
    /// The draft and the desk must outlive it.
    ScanCard(editing::StationDraft& draft, PortDesk& desk);
    ~ScanCard() override;

    /// After every edit, with the link's present name. Another port or kind ends the scan, and drops its findings.
    void follow(const QString& link);

signals:
    /// A finding has gone into the draft.
    void taken();

private:
    void start();
    void stop();
    void finish(const devices::ScanEnd& end);
    void showRunning();
    void showStatus(const QString& text, bool isProblem);
    void showFindings();
    QWidget* makeFindingRow(std::size_t index);

    editing::StationDraft& m_draft;
    PortDesk& m_desk;
    QString m_link;
    devices::LinkConfig m_scanned; ///< Without a kind once the link is another than the one that was scanned.
    std::vector<devices::Finding> m_findings;
    QPushButton* m_button;
    QLabel* m_explanation;
    QCheckBox* m_asSet;
    QProgressBar* m_progress;
    QLabel* m_status;
    QWidget* m_list = nullptr;
    std::unique_ptr<scan::ScanRun> m_run;
};

} // namespace app::gui::editor
