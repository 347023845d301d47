#pragma once

#include "app/editing/saving.h"
#include "app/editing/station_draft.h"
#include "app/gui/editor/port_desk.h"

#include <QThreadPool>
#include <QTimer>
#include <QWidget>

class QLabel;
class QMenu;
class QPushButton;
class QStackedWidget;

namespace app::gui::editor {

class EntryTree;
class PlacePage;
class TextPage;

/// The window in which a station file is made or changed. A station that is running goes on as it was opened.
class StationEditor : public QWidget {
    Q_OBJECT
public:
    /// `text` is what the file at `path` holds. Without a path, saving asks for one, beginning in `folder`.
    StationEditor(const QString& path, const QString& text, QString folder, PortDesk::Guard guard);
    ~StationEditor() override;

    const QString& path() const { return m_path; }
    bool hasChanges() const { return m_draft.text() != m_savedText; }
    /// Shows the page of a link or a device.
    void showPlace(const editing::Place& place);
    /// For when the guard's answers may have changed.
    void recheckPorts() { m_desk.recheck(); }
    /// Says what became of the last saving, if it made a backup.
    const QString& backupNote() const { return m_backupNote; }

signals:
    void saved(const QString& path);
    /// It has been saved, and the editor holds no port.
    void openRequested(const QString& path);
    /// It holds no port, and nothing that the user wants to keep.
    void closed();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    enum class AfterSaving { Stay, Open, Close };

    QWidget* makeTopBar();
    QWidget* makeSideBar();
    void fillDeviceMenu(QMenu& menu);
    void askToRemove();
    void lookForPorts();
    void noteEdit();
    void check();
    void showFirstProblem();

    // In station_editor_saving.cpp.
    void save(AfterSaving after, bool underNewName = false);
    void write(const QString& path, bool overwrite, AfterSaving after);
    void concludeSaving(const QString& path, const QString& text, const QString& backup, AfterSaving after);
    void reportFailure(const editing::SaveFailure& failure, AfterSaving after);
    void leave();

    QString m_path;
    QString m_folder;
    editing::StationDraft m_draft;
    QString m_savedText;
    QString m_backupNote;
    editing::Place m_place;
    std::vector<editing::FieldProblem> m_problems;
    bool m_saving = false;
    PortDesk m_desk;
    QTimer m_checkDelay;
    EntryTree* m_entries;
    PlacePage* m_placePage;
    TextPage* m_textPage;
    QStackedWidget* m_pages;
    QLabel* m_title = nullptr;
    QLabel* m_state = nullptr;
    QPushButton* m_problemButton = nullptr;
    QPushButton* m_removeButton = nullptr;
    QPushButton* m_deviceButton = nullptr;
    QPushButton* m_linkButton = nullptr;
    QThreadPool m_disk; ///< Last, so that its work ends before the rest goes.
};

} // namespace app::gui::editor
