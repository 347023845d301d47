#include "app/gui/start_window.h"

#include "app/gui/importer/import_dialog.h"
#include "app/gui/manual/manual_window.h"
#include "widgets/controls/cards.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QPlainTextEdit>
#include <QScreen>

namespace app::gui {

using widgets::TextRole;
using widgets::Tone;

namespace {

constexpr int recentCardWidth = 520;

} // namespace

QPlainTextEdit* makeProblemBox(const QString& text)
{
    auto* box = new QPlainTextEdit(text);
    box->setObjectName("problems");
    box->setReadOnly(true);
    box->setTabChangesFocus(true);
    box->setFixedHeight(150);
    return box;
}

StartWindow::StartWindow() : m_problem(makeProblemBox({})), m_mend(widgets::makeButton(tr("Edit this file"), "sliders"))
{
    setWindowTitle("Chamberlain");
    setManualPage(*this, "commissioning.md");
    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->setContentsMargins(28, 24, 28, 20);
    column->setSpacing(10);

    auto* names = new QVBoxLayout;
    names->setSpacing(2);
    names->addWidget(widgets::makeLabel("Chamberlain", TextRole::Title));
    names->addWidget(
        widgets::makeLabel(tr("Watch, operate and record the equipment around a vacuum chamber."), TextRole::Muted));
    auto* head = new QHBoxLayout;
    head->setSpacing(14);
    head->addWidget(new widgets::IconLabel("chamberlain", Tone::Neutral, 48));
    head->addLayout(names, 1);
    column->addLayout(head);
    column->addSpacing(6);

    auto* recent = new widgets::Card(tr("Recent stations"));
    recent->setFixedWidth(recentCardWidth);
    m_recentColumn = recent->body();
    auto* cards = new QHBoxLayout;
    cards->addWidget(makeWays());
    cards->addWidget(recent);
    column->addLayout(cards);

    m_mend->setObjectName("editWrongFile");
    connect(m_mend, &QPushButton::clicked, this, [this] { emit editRequested(m_wrongFile); });
    column->addWidget(m_problem);
    column->addWidget(m_mend, 0, Qt::AlignRight);
    column->addWidget(widgets::makeLabel(tr("F1 opens the manual, in every window."), TextRole::Caption));
    showProblem({});
    showRecent({});
}

QWidget* StartWindow::makeWays()
{
    auto* card = new widgets::Card(tr("Start"));
    card->setFixedWidth(340);
    const auto add = [this, card](const char* name, QPushButton* button, const QString& text,
                                  void (StartWindow::*signal)()) {
        button->setObjectName(name);
        button->setAutoDefault(true);
        button->setAccessibleDescription(text);
        connect(button, &QPushButton::clicked, this, signal);
        card->body()->addWidget(button);
        card->body()->addWidget(widgets::makeParagraph(text, TextRole::Caption));
        card->body()->addSpacing(6);
        return button;
    };
    add("newStation", widgets::makeButton(tr("New station"), "plus", Tone::Accent),
        tr("Choose a port, find its devices, and test them."), &StartWindow::newRequested)
        ->setShortcut(QKeySequence::New);
    add("openStation", widgets::makeButton(tr("Open a station\u2026"), "folder"),
        tr("Watch and record the devices of a station file."), &StartWindow::openRequested)
        ->setShortcut(QKeySequence::Open);
    add("openRecording", widgets::makeButton(tr("Open a recording\u2026"), "trend"),
        tr("Look at a history, or at captured traffic."), &StartWindow::recordingRequested);
    add("importLog", widgets::makeButton(tr("Import a log\u2026"), "file"),
        tr("Turn another instrument's file into a history."), &StartWindow::showImport);
    add("openDemo", widgets::makeButton(tr("Try the demo"), "flask", Tone::Simulated),
        tr("Five simulated devices. No hardware is needed."), &StartWindow::demoRequested);
    card->body()->addStretch();
    return card;
}

void StartWindow::showImport()
{
    connect(ImportDialog::showFor(this), &ImportDialog::openRequested, this, &StartWindow::fileChosen,
            Qt::UniqueConnection);
}

QWidget* StartWindow::makeRecentRow(const QString& path)
{
    constexpr int textWidth = recentCardWidth - 280;
    const QFileInfo file(path);
    auto* row = new QWidget;
    auto* line = new QHBoxLayout(row);
    line->setContentsMargins({});
    auto* names = new QVBoxLayout;
    names->setSpacing(0);
    for (const auto& [text, role] :
         {std::pair(file.fileName(), TextRole::Strong), {QDir::toNativeSeparators(file.path()), TextRole::Caption}}) {
        QLabel* label = widgets::makeLabel(fontMetrics().elidedText(text, Qt::ElideMiddle, textWidth), role);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        widgets::setPlainToolTip(label, {QDir::toNativeSeparators(path)});
        names->addWidget(label);
    }
    line->addLayout(names, 1);
    const auto add = [&](const QString& name, const QString& text, void (StartWindow::*signal)(const QString&)) {
        QPushButton* button = widgets::makeButton(text);
        button->setObjectName(name + file.fileName());
        button->setProperty("role", "small");
        button->setAutoDefault(true);
        button->setAccessibleDescription(path);
        connect(button, &QPushButton::clicked, this, [this, path, signal] { (this->*signal)(path); });
        line->addWidget(button);
        return button;
    };
    add("open:", tr("Open"), &StartWindow::fileChosen);
    add("edit:", tr("Edit"), &StartWindow::editRequested);
    add("forget:", tr("Forget"), &StartWindow::forgetRequested)
        ->setToolTip(tr("Takes it off this list. The file stays."));
    return row;
}

void StartWindow::showRecent(const QStringList& paths)
{
    if (m_recent != nullptr) {
        m_recent->hide();
        m_recent->deleteLater();
    }
    m_recent = new QWidget;
    auto* column = new QVBoxLayout(m_recent);
    column->setContentsMargins({});
    for (const QString& path : paths) {
        column->addWidget(widgets::makeRule());
        column->addWidget(makeRecentRow(path));
    }
    if (paths.isEmpty()) {
        column->addWidget(
            widgets::makeParagraph(tr("The stations that you open or save are listed here."), TextRole::Muted));
    }
    column->addStretch();
    m_recentColumn->addWidget(m_recent, 1);
    m_recent->show();
}

void StartWindow::showProblem(const QString& text, const QString& stationFile)
{
    m_problem->setPlainText(text);
    m_problem->setVisible(!text.isEmpty());
    m_wrongFile = stationFile;
    m_mend->setVisible(!stationFile.isEmpty());
    if (isVisible() && !text.isEmpty()) {
        // It grows downwards, on a small screen beyond the edge.
        layout()->activate();
        move(screen()->availableGeometry().center() - rect().center());
    }
}

void StartWindow::closeEvent(QCloseEvent* event)
{
    QWidget::closeEvent(event);
    emit closed();
}

} // namespace app::gui
