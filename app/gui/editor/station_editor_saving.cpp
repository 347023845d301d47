#include "app/gui/editor/station_editor.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/question.h"
#include "widgets/trend/dialogs.h"

#include <QCloseEvent>
#include <QDir>
#include <QFileDialog>
#include <QRegularExpression>

namespace app::gui::editor {

using widgets::Question;
using widgets::Tone;

void StationEditor::save(AfterSaving after, bool underNewName)
{
    check();
    if (!m_problems.empty()) {
        const QString first = m_problems.front().text;
        showFirstProblem();
        (new Question(this, Tone::Warning, tr("A station with a problem is not saved"), first))->show();
        return;
    }
    if (!underNewName && !m_path.isEmpty()) {
        write(m_path, false, after);
        return;
    }
    qDeleteAll(findChildren<QFileDialog*>());
    static const QRegularExpression awkward(QStringLiteral(R"([^\w-]+)"),
                                            QRegularExpression::UseUnicodePropertiesOption);
    const QString stem = m_draft.typed({}, "name").toLower().replace(awkward, "_").left(64);
    const QString proposal =
        m_path.isEmpty() ? QDir(m_folder).filePath((stem.isEmpty() ? "station" : stem) + ".toml") : m_path;
    widgets::trend::askWhereToSave(
        this, {tr("Save the station"), proposal, tr("Stations (*.toml);;All files (*)").split(QStringLiteral(";;"))},
        [this, after](const QString& path, qsizetype /*filter*/) { write(path, path != m_path, after); });
}

void StationEditor::write(const QString& path, bool overwrite, AfterSaving after)
{
    // The draft may have been edited behind a dialog.
    if (check(); !m_problems.empty()) {
        save(after);
        return;
    }
    if (!overwrite && !hasChanges() && after != AfterSaving::Stay) {
        concludeSaving(path, m_savedText, {}, after);
        return;
    }
    if (std::exchange(m_saving, true)) {
        return;
    }
    const auto loaded = overwrite ? std::nullopt : std::optional(m_savedText);
    m_disk.start([this, path, text = m_draft.text(), loaded, after] {
        QMetaObject::invokeMethod(this,
                                  [this, path, text, after, result = editing::saveStationText(path, text, loaded)] {
                                      m_saving = false;
                                      if (result) {
                                          concludeSaving(path, text, *result, after);
                                      } else {
                                          reportFailure(result.error(), after);
                                      }
                                  });
    });
}

void StationEditor::concludeSaving(const QString& path, const QString& text, const QString& backup, AfterSaving after)
{
    m_path = QFileInfo(path).absoluteFilePath();
    m_savedText = text;
    m_backupNote =
        backup.isEmpty() ? QString() : tr("The file as it was is kept as %1.").arg(QFileInfo(backup).fileName());
    check();
    emit saved(m_path);
    if (after == AfterSaving::Open) {
        m_desk.whenFree(this, [this] { emit openRequested(m_path); });
    } else if (after == AfterSaving::Close) {
        close();
    }
}

void StationEditor::reportFailure(const editing::SaveFailure& failure, AfterSaving after)
{
    if (!failure.changedMeanwhile) {
        (new Question(this, Tone::Alarm, tr("The station was not saved"), failure.problem.toString()))->show();
        return;
    }
    auto* question = new Question(this, Tone::Warning, tr("Replace the file?"),
                                  failure.problem.cause + u' ' + tr("If you replace it, it is kept as a backup."));
    question->addAcceptButton(tr("Replace"));
    connect(question, &QDialog::accepted, this, [this, after] { write(m_path, true, after); });
    question->show();
}

void StationEditor::closeEvent(QCloseEvent* event)
{
    event->ignore();
    if (!hasChanges()) {
        leave();
        return;
    }
    auto* question = new Question(this, Tone::Warning, tr("Save the changes to the station?"), {});
    QPushButton* discard = question->addAcceptButton(tr("Discard"));
    discard->setObjectName("discard");
    discard->setProperty("tone", QString());
    connect(discard, &QPushButton::clicked, this, &StationEditor::leave);
    connect(question->addAcceptButton(tr("Save")), &QPushButton::clicked, this, [this] { save(AfterSaving::Close); });
    question->show();
}

void StationEditor::leave()
{
    m_desk.whenFree(this, [this] { emit closed(); });
}

} // namespace app::gui::editor
