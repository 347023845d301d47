#pragma once

#include "app/snapshots/restorer.h"
#include "app/snapshots/settings_reader.h"
#include "widgets/controls/panel_context.h"

#include <QThreadPool>
#include <QWidget>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace app::gui {

class DifferenceTable;

/// Takes snapshots, compares the equipment or a snapshot with another or with the factory values, restores the ticked
/// rows, and saves them as a recipe. It reads the equipment when it is first shown, and then follows the polls.
class SnapshotsPage : public QWidget {
    Q_OBJECT
public:
    SnapshotsPage(widgets::PanelContext& context, QString stationPath, bool simulated);

    /// These are what the file dialogs lead to. An opened file becomes the side to compare with.
    void openFile(const QString& path);
    void takeSnapshot(const QString& path, const QStringList& deviceNames = {});
    void saveRecipe(const QString& path, const QString& name);

    /// What closing the station now would leave undone. Empty unless a restore is running.
    QString lossOnClosing() const;
    /// Lets the write that is under way end, gives control back, and then calls `then`; at once if nothing is restored.
    void endRestore(std::function<void()> then);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Opened {
        QString path;
        snapshots::Snapshot snapshot;
    };

    QLayout* makeChoices();
    QLayout* makeActions();
    QPushButton* makeTakeButton();
    void askForFile();
    void askForRecipe();
    QString suggestedPath(const QString& name) const;

    /// Reads these devices, or all, into m_live. `then` gets what was read.
    void readLive(const QStringList& deviceNames, std::function<void(const snapshots::Snapshot&)> then = {});
    void store(const snapshots::Snapshot& snapshot, const QString& path);
    void adopt(const QString& path, snapshots::Snapshot snapshot);
    /// Runs `work` off the window's thread, and what that returns on it.
    void onDisk(std::function<std::function<void()>()> work);
    void complain(const QString& title, const QString& text);

    /// Null while the equipment has not been read.
    const snapshots::Snapshot* leftSide() const;
    /// Null unless it is a file.
    const snapshots::Snapshot* rightFile() const;
    bool canRestore() const;
    void changeSides();
    void offerTargets();
    void followEquipment();
    void compare();
    void previewRestore();
    void restore(const std::vector<snapshots::RestoreStep>& steps, bool save);
    void cancel();
    void showRemark();
    void refreshControls();

    widgets::PanelContext& m_context;
    QString m_stationPath;
    bool m_simulated;
    bool m_shownBefore = false;
    bool m_taking = false; ///< The reader, if there is one, reads for a file.
    std::optional<snapshots::Snapshot> m_live;
    std::vector<Opened> m_opened;
    snapshots::Comparison m_comparison;
    QString m_summary;
    snapshots::SettingsReader* m_reader = nullptr;
    snapshots::Restorer* m_restorer = nullptr;

    QComboBox* m_left;
    QComboBox* m_right;
    QComboBox* m_target; ///< The device that a file of one device is taken for.
    QLabel* m_targetLabel;
    DifferenceTable* m_table;
    QLabel* m_warnings;
    QLabel* m_remark;
    QLabel* m_status;
    QProgressBar* m_progress;
    QPushButton* m_take = nullptr;
    QPushButton* m_readAgain = nullptr;
    QPushButton* m_cancel = nullptr;
    QPushButton* m_recipe = nullptr;
    QPushButton* m_restore = nullptr;
    QThreadPool m_disk; ///< Last, so that its work ends before the rest goes.
};

} // namespace app::gui
