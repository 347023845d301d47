#include "app/gui/importer/import_dialog.h"

#include "app/gui/importer/import_form.h"
#include "app/gui/importer/import_preview.h"
#include "app/gui/manual/manual_window.h"
#include "app/history/locks.h"
#include "widgets/controls/question.h"
#include "widgets/controls/text.h"
#include "widgets/trend/background.h"
#include "widgets/trend/dialogs.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace app::gui {

using namespace std::chrono_literals;

ImportDialog* ImportDialog::showFor(QWidget* window)
{
    auto* dialog = window->findChild<ImportDialog*>();
    dialog = dialog != nullptr && dialog->isVisible() ? dialog : new ImportDialog(window);
    dialog->show();
    dialog->raise();
    return dialog;
}

ImportDialog::ImportDialog(QWidget* window)
    : QDialog(window),
      m_form(new ImportForm),
      m_preview(new ImportPreview),
      m_earlier(new QComboBox),
      m_undo(widgets::trend::makeButton(tr("Undo\u2026"), "importUndo")),
      m_open(widgets::trend::makeButton(tr("Open the history"), "importOpen")),
      m_progress(new QProgressBar),
      m_status(widgets::makeParagraph({})),
      m_import(widgets::trend::makeButton(tr("Import"), "importWrite")),
      m_close(widgets::trend::makeButton({}, "importClose"))
{
    setObjectName("importDialog");
    setWindowTitle(tr("Import a log"));
    setAttribute(Qt::WA_DeleteOnClose);
    setManualPage(*this, "import.md");
    resize(1080, 680);
    m_earlier->setObjectName("importEarlier");
    m_earlier->setPlaceholderText(tr("None"));
    m_earlier->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(6);
    m_status->setObjectName("importStatus");
    m_import->setProperty("tone", "accent");

    auto* earlier = new QHBoxLayout;
    earlier->addWidget(widgets::makeLabel(tr("Imports in this history")));
    earlier->addWidget(m_earlier, 1);
    earlier->addWidget(m_undo);
    earlier->addWidget(m_open);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_status, 1);
    bottom->addWidget(m_close);
    bottom->addWidget(m_import);
    auto* column = new QVBoxLayout(this);
    column->addWidget(m_form);
    column->addWidget(m_preview, 1);
    column->addLayout(earlier);
    column->addWidget(m_progress);
    column->addLayout(bottom);

    m_previewDelay.setSingleShot(true);
    m_previewDelay.setInterval(300ms);
    connect(&m_previewDelay, &QTimer::timeout, this, &ImportDialog::preview);
    connect(&m_ticker, &QTimer::timeout, this, [this] { m_progress->setValue(qRound(m_job->share * 100)); });
    connect(m_form, &ImportForm::changed, this, [this] {
        // What is shown is no longer what would be done.
        std::exchange(m_job, std::make_shared<Job>())->cancelled = true;
        m_past.clear();
        enter(Phase::Idle, {});
        m_previewDelay.start();
    });
    connect(m_import, &QPushButton::clicked, this, &ImportDialog::write);
    connect(m_undo, &QPushButton::clicked, this, &ImportDialog::confirmUndo);
    connect(m_open, &QPushButton::clicked, this, [this] {
        emit openRequested(m_form->history());
        close();
    });
    connect(m_close, &QPushButton::clicked, this, [this] {
        m_job->cancelled = true;
        if (m_phase != Phase::Writing) {
            close();
        }
    });
    preview();
}

ImportDialog::~ImportDialog()
{
    m_job->cancelled = true;
}

template <typename Work, typename Done>
void ImportDialog::start(Phase phase, const QString& status, const Work& work, const Done& done)
{
    std::exchange(m_job, std::make_shared<Job>())->cancelled = true;
    enter(phase, status);
    const importer::Progress progress = [job = m_job](double share) {
        job->share = share;
        return !job->cancelled;
    };
    widgets::trend::inBackground(
        this, [work, progress] { return work(progress); },
        [this, done, job = m_job](const auto& result) {
            if (job == m_job) {
                done(result);
            }
        });
}

void ImportDialog::enter(Phase phase, const QString& status)
{
    m_phase = phase;
    const bool changing = phase == Phase::Writing || phase == Phase::Undoing;
    m_status->setText(status);
    m_form->setEnabled(!changing);
    m_import->setEnabled(phase == Phase::Ready);
    m_undo->setEnabled(!changing && !m_past.empty());
    m_open->setEnabled(!changing && !m_past.empty());
    m_close->setText(phase == Phase::Writing ? tr("Cancel") : tr("Close"));
    m_progress->setValue(0);
    changing || phase == Phase::Reading ? m_ticker.start(100ms) : m_ticker.stop();
}

void ImportDialog::listImports()
{
    widgets::trend::inBackground(
        this, [path = m_form->history()] { return importer::pastImports(path); },
        [this, path = m_form->history()](const auto& found) {
            if (path != m_form->history()) {
                return;
            }
            m_past = found.value_or(std::vector<importer::PastImport>());
            m_earlier->clear();
            for (const importer::PastImport& past : m_past) {
                m_earlier->addItem(tr("%1: %2 values from %3, imported %4")
                                       .arg(past.name, QString::number(past.values), QFileInfo(past.file).fileName(),
                                            QDateTime::fromMSecsSinceEpoch(past.time).toString(u"yyyy-MM-dd HH:mm")));
            }
            m_earlier->setCurrentIndex(0);
            enter(m_phase, m_status->text());
        });
}

void ImportDialog::preview()
{
    listImports();
    m_preview->showRefusal({});
    const auto options = m_form->options();
    if (m_form->file().isEmpty() || m_form->history().isEmpty() || !options) {
        enter(Phase::Idle, options ? tr("Choose a file and a history.") : options.error());
        return;
    }
    start(
        Phase::Reading, tr("Reading the file\u2026"),
        [path = m_form->history(), file = m_form->file(), options = *options](const importer::Progress& progress) {
            // A pipe could be read only once, and opening it may wait for ever.
            if (const QFileInfo info(file); info.exists() && !info.isFile()) {
                return Outcome(std::unexpect, importer::ImportFailure{tr("%1 is not a file.").arg(file)});
            }
            if (history::isBeingWritten(path)) {
                return Outcome(std::unexpect,
                               importer::ImportFailure{tr("%1 is being recorded, and takes no import meanwhile. Choose "
                                                          "another history, or close the station first.")
                                                           .arg(path)});
            }
            return importer::previewImport(path, file, options, progress);
        },
        [this](const Outcome& outcome) {
            if (!outcome) {
                m_preview->showRefusal(outcome.error().text);
                enter(Phase::Idle, tr("The file cannot be imported like this."));
                return;
            }
            m_preview->showResult(*outcome, false);
            enter(Phase::Ready, tr("Values to import: %1. Already in the history: %2. Nothing has been written yet.")
                                    .arg(outcome->values)
                                    .arg(outcome->known));
        });
}

void ImportDialog::write()
{
    start(
        Phase::Writing, tr("Importing\u2026"),
        [history = m_form->history(), file = m_form->file(), options = *m_form->options()](
            const importer::Progress& progress) { return importer::importFile(history, file, options, progress); },
        [this](const Outcome& outcome) {
            if (!outcome) {
                enter(Phase::Ready, outcome.error().text);
                return;
            }
            m_preview->showResult(*outcome, true);
            enter(Phase::Idle, tr("Values imported: %1.").arg(outcome->values));
            listImports();
        });
}

void ImportDialog::confirmUndo()
{
    const importer::PastImport past = m_past[static_cast<std::size_t>(std::max(m_earlier->currentIndex(), 0))];
    auto* question = new widgets::Question(
        this, widgets::Tone::Warning, tr("Undo this import?"),
        tr("The values that came from %1 are taken out of the history. All others stay.").arg(past.file));
    question->addAcceptButton(tr("Undo the import"));
    connect(question, &QDialog::accepted, this, [this, history = m_form->history(), past] { undo(history, past); });
    question->show();
}

void ImportDialog::undo(const QString& history, const importer::PastImport& past)
{
    if (m_phase == Phase::Writing || m_phase == Phase::Undoing) {
        return;
    }
    m_previewDelay.stop();
    start(
        Phase::Undoing, tr("Undoing the import\u2026"),
        [history, past](const importer::Progress&) { return importer::undoImport(history, past); },
        [this](const std::expected<void, importer::ImportFailure>& outcome) {
            if (outcome) {
                preview();
            } else {
                enter(Phase::Idle, outcome.error().text);
            }
        });
}

} // namespace app::gui
