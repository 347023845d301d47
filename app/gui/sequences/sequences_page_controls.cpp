// A SequencesPage's controls. sequences_page.cpp has what they do.

#include "app/gui/sequences/report_shelf.h"
#include "app/gui/sequences/run_view.h"
#include "app/gui/sequences/sequence_editor.h"
#include "app/gui/sequences/sequence_file.h"
#include "app/gui/sequences/sequence_run.h"
#include "app/gui/sequences/sequences_page.h"
#include "app/service/examples.h"
#include "widgets/controls/behaviour.h"
#include "widgets/controls/cards.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QSplitter>

namespace app::gui {

using widgets::Tone;

SequencesPage::SequencesPage(widgets::PanelContext& context, Station& station, const StationFile& file, bool simulated)
    : m_context(context),
      m_station(station),
      m_layout(file.layout),
      m_stationPath(file.path),
      m_simulated(simulated),
      m_editor(new SequenceEditor(context.layout())),
      m_problems(new QListWidget),
      m_name(widgets::makeLabel({}, widgets::TextRole::Strong)),
      m_view(new RunView),
      m_reports(new ReportShelf(context)),
      // Beside the history, which only one program at a time can have open.
      m_file(std::make_unique<SequenceFile>(*m_editor, file.path, file.historyFor(simulated).path + ".draft"))
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 10, 0, 0);
    column->setSpacing(8);
    column->addLayout(makeToolBar());
    auto* splitter = new QSplitter;
    column->addWidget(splitter, 1);
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(10);
    splitter->addWidget(makeEditorPane());
    auto* results = new QWidget;
    splitter->addWidget(results);
    auto* right = new QVBoxLayout(results);
    right->setContentsMargins({});
    right->setSpacing(8);
    right->addWidget(m_view, 1);
    right->addWidget(m_reports);
    splitter->setSizes({4500, 6500});

    m_checker.setMaxThreadCount(1);
    m_checkDelay.setSingleShot(true);
    m_checkDelay.setInterval(std::chrono::milliseconds(300));
    connect(&m_checkDelay, &QTimer::timeout, this, &SequencesPage::checkInBackground);
    connect(m_editor, &SequenceEditor::edited, this, [this] {
        ++m_edits;
        m_checkDelay.start();
    });
    const auto warn = [this](const QString& words) { m_context.notify(Tone::Warning, words); };
    connect(m_editor, &SequenceEditor::pasteRefused, this, warn);
    connect(m_file.get(), &SequenceFile::noticed, this, warn);
    connect(m_file.get(), &SequenceFile::changed, this, &SequencesPage::refreshControls);
    connect(m_file.get(), &SequenceFile::replaced, this, [this] {
        // The last run's verdict must not seem to be this text's. Its report stays on offer.
        m_view->showRun(nullptr);
        m_editor->markProblems({});
        checkInBackground();
    });
    connect(m_view, &RunView::refreshed, this, &SequencesPage::followRun);
    connect(m_view, &RunView::lineChosen, m_editor, [this](int line) {
        m_editor->goToLine(line);
        m_editor->setFocus();
    });
    showCheck(service::parseSequence({}, {}, m_layout));
    refreshControls();
}

SequencesPage::~SequencesPage()
{
    // The children outlive the members that they point to.
    m_view->disconnect(this);
    m_editor->disconnect(this);
    m_view->showRun(nullptr);
}

QLayout* SequencesPage::makeToolBar()
{
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    const auto add = [this, row](QPushButton* button, const char* name, const QKeySequence& key, auto action) {
        button->setObjectName(name);
        button->setShortcut(key);
        button->setToolTip(key.toString(QKeySequence::NativeText));
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, action);
        return button;
    };
    m_replacers = {
        add(widgets::makeButton(tr("New")), "newSequence", {}, [this] { m_file->startAnew(); }),
        add(widgets::makeButton(tr("Open\u2026"), "folder"), "openSequence", {}, [this] { m_file->chooseAndOpen(); }),
        widgets::makeButton(tr("Examples"))};
    QPushButton* examples = m_replacers.back();
    examples->setObjectName("examples");
    examples->setStyleSheet(QStringLiteral("QPushButton { padding-right: 22px; }"));
    examples->setMenu(makeExamplesMenu());
    row->addWidget(examples);
    add(widgets::makeButton(tr("Save")), "saveSequence", Qt::CTRL | Qt::Key_S, [this] { m_file->save(); });
    add(widgets::makeButton(tr("Save as\u2026")), "saveSequenceAs", Qt::CTRL | Qt::SHIFT | Qt::Key_S,
        [this] { m_file->chooseAndSave(); });
    row->addStretch();
    m_rehearse = add(widgets::makeButton(tr("Rehearse"), "flask"), "rehearse", Qt::Key_F6, [this] { rehearse(); });
    m_start = add(widgets::makeButton(tr("Run\u2026"), "bolt", Tone::Accent), "runSequence", Qt::Key_F5,
                  [this] { askAndRun(); });
    m_abort = add(widgets::makeButton(tr("Abort"), "power"), "abortRun", Qt::SHIFT | Qt::Key_F5,
                  [this] { m_run->runner().interrupt(tr("the Abort button")); });
    return row;
}

QMenu* SequencesPage::makeExamplesMenu()
{
    auto* menu = new QMenu(this);
    menu->setToolTipsVisible(true);
    for (const service::Example& example : service::examplesFor(m_layout)) {
        QAction* action = menu->addAction(example.fileName, this,
                                          [this, example] { m_file->startAnew(example.fileName, example.text); });
        action->setEnabled(example.fitted);
        action->setToolTip(example.fitted ? example.text.section(u'\n', 0, 0).mid(2)
                                          : tr("The station has no device of the model %1.").arg(example.model));
    }
    return menu;
}

QWidget* SequencesPage::makeEditorPane()
{
    m_editor->setObjectName("sequenceEditor");
    m_name->setObjectName("sequenceName");
    m_name->setMinimumHeight(24);
    m_name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_problems->setObjectName("sequenceProblems");
    m_problems->setAccessibleName(tr("Problems"));
    m_problems->setWordWrap(true);
    m_problems->setSpacing(2);
    m_problems->setIconSize({16, 16});
    m_problems->setResizeMode(QListView::Adjust);
    m_problems->setVerticalScrollMode(QListView::ScrollPerPixel);
    m_problems->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_problems->setFixedHeight(76);
    for (const auto chosen : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(m_problems, chosen, this, [this](const QListWidgetItem* item) {
            m_editor->goToLine(item->data(Qt::UserRole).toInt());
            m_editor->setFocus();
        });
    }
    auto* card = new QFrame;
    card->setObjectName("card");
    auto* inner = new QVBoxLayout(card);
    inner->setContentsMargins(3, 4, 3, 4);
    inner->addWidget(m_editor);

    auto* pane = new QWidget;
    auto* column = new QVBoxLayout(pane);
    column->setContentsMargins({});
    column->setSpacing(6);
    column->addWidget(m_name);
    column->addWidget(card, 1);
    column->addWidget(m_problems);
    return pane;
}

void SequencesPage::refreshControls()
{
    using Permission = std::expected<void, QString>;
    const Permission idle =
        isRunning() ? std::unexpected(tr("A sequence is running. Wait for its end, or abort it.")) : Permission();
    const Permission startable = m_closing ? std::unexpected(tr("The station is closing.")) : idle;
    for (QPushButton* button : m_replacers) {
        widgets::setPermitted(m_context, button, idle);
    }
    widgets::setPermitted(m_context, m_rehearse, startable,
                          {tr("Runs the sequence on simulators. Nothing is sent to the equipment (F6).")});
    widgets::setPermitted(m_context, m_start, startable,
                          {tr("Runs the sequence on this station. It asks first, unless it only reads (F5).")});
    widgets::setPermitted(m_context, m_abort, isRunning() ? Permission() : std::unexpected(tr("Nothing is running.")),
                          {tr("Switches off what the run has switched on, and releases what it took (Shift+F5).")});
    m_editor->setReadOnly(isRunning());
    const QString name = QFileInfo(m_file->name()).fileName();
    m_name->setText(m_file->isModified() ? tr("%1 (not saved)").arg(name) : name);
    widgets::setPlainToolTip(m_name, {m_file->name()});
}

} // namespace app::gui
