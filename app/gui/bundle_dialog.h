#pragma once

#include "app/bundle/bundle.h"

#include <QDialog>
#include <QThreadPool>

#include <atomic>

class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QProgressBar;
class QPushButton;

namespace app::snapshots {
class SettingsReader;
}

namespace app::gui {

/// Asks what happened and where to save, then reads the settings and packs a support bundle on another thread.
class BundleDialog : public QDialog {
    Q_OBJECT
public:
    /// The session must outlive it.
    BundleDialog(QWidget* parent, Session& session, const StationFile& file);
    ~BundleDialog() override;

    void reject() override;

private:
    void confirm();
    void readSettings(const QString& path);
    void pack(const QString& path, bundle::Materials materials);
    void setBusy(bool busy, const QString& status);

    Session& m_session;
    bundle::Materials m_materials;
    QString m_approvedPath; ///< The user has agreed to replace it.
    snapshots::SettingsReader* m_reader = nullptr;
    QPlainTextEdit* m_description;
    QLineEdit* m_path;
    QProgressBar* m_progress;
    QLabel* m_status;
    QPushButton* m_browse;
    QPushButton* m_skip;
    QPushButton* m_start;
    QPushButton* m_close;
    std::atomic<bool> m_cancelled = false;
    QThreadPool m_packer; ///< Last, so that its work ends before the rest goes.
};

/// Shows the dialog, or raises the one that is open. It is not modal, and deletes itself.
void showBundleDialog(QWidget* origin, Session& session, const StationFile& file);

} // namespace app::gui
