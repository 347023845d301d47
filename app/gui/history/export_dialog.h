#pragma once

#include "app/gui/history/reader_thread.h"
#include "app/history/export.h"
#include "widgets/trend/trend_source.h"

#include <QDialog>
#include <QTimer>

#include <atomic>

class QCheckBox;
class QComboBox;
class QDateTimeEdit;
class QLabel;
class QLayout;
class QLineEdit;
class QPlainTextEdit;
class QProgressBar;
class QPushButton;

namespace widgets::trend {
class SignalTree;
}

namespace app::gui {

class HistorySource;

/// Writes a range of the history as CSV, with a preview, on a thread of its own. It deletes itself when it is closed,
/// which cancels an export under way.
class ExportDialog : public QDialog {
    Q_OBJECT
public:
    ExportDialog(const HistorySource& source, const QStringList& names, widgets::trend::TimeSpan shown,
                 QWidget* parent);
    ~ExportDialog() override;

    void reject() override;

private:
    struct Job {
        history::ExportRequest request;
        QStringList names;
    };

    QLayout* makeForm();
    void chooseRange();
    std::expected<Job, QString> job() const;
    void preview();
    void confirm();
    void start(const Job& job, const QStringList& paths);
    void setBusy(bool busy);

    const HistorySource& m_source;
    widgets::trend::TimeSpan m_shown;
    widgets::trend::TimeSpan m_chosen;
    QString m_approvedPath; ///< The user has agreed to replace this file.
    QWidget* m_choices;
    widgets::trend::SignalTree* m_tree;
    QComboBox* m_range;
    QDateTimeEdit* m_from;
    QDateTimeEdit* m_to;
    QComboBox* m_rows;
    QLineEdit* m_step;
    QComboBox* m_format;
    QCheckBox* m_events;
    QLineEdit* m_path;
    QPlainTextEdit* m_preview;
    QProgressBar* m_progress;
    QLabel* m_status;
    QPushButton* m_start;
    QPushButton* m_close;
    QTimer m_previewDelay;
    QTimer m_progressTicker;
    std::atomic<double> m_share = 0;
    std::atomic<bool> m_cancelled = false;
    ReaderThread m_reader;
};

} // namespace app::gui
