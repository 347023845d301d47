#pragma once

#include "app/importer/import.h"

#include <QDialog>
#include <QTimer>

#include <atomic>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace app::gui {

class ImportForm;
class ImportPreview;

/// Imports a logger's file once the user has seen how it is understood, and undoes imports. Files are touched only in
/// the background. It deletes itself when it is closed, which cancels an import under way.
class ImportDialog : public QDialog {
    Q_OBJECT
public:
    /// Shows the one that the window has, or a new one.
    static ImportDialog* showFor(QWidget* window);
    ~ImportDialog() override;

signals:
    void openRequested(const QString& historyPath);

private:
    enum class Phase { Idle, Reading, Ready, Writing, Undoing };
    /// What the dialog shares with a job, which may outlive it.
    struct Job {
        std::atomic<double> share = 0;
        std::atomic<bool> cancelled = false;
    };
    using Outcome = std::expected<importer::ImportResult, importer::ImportFailure>;

    explicit ImportDialog(QWidget* window);

    template <typename Work, typename Done>
    void start(Phase phase, const QString& status, const Work& work, const Done& done);
    void enter(Phase phase, const QString& status);
    void preview();
    void write();
    void confirmUndo();
    void undo(const QString& history, const importer::PastImport& past);
    void listImports();

    ImportForm* m_form;
    ImportPreview* m_preview;
    QComboBox* m_earlier;
    QPushButton* m_undo;
    QPushButton* m_open;
    QProgressBar* m_progress;
    QLabel* m_status;
    QPushButton* m_import;
    QPushButton* m_close;
    QTimer m_previewDelay;
    QTimer m_ticker;
    Phase m_phase = Phase::Idle;
    std::shared_ptr<Job> m_job = std::make_shared<Job>();
    std::vector<importer::PastImport> m_past;
};

} // namespace app::gui
