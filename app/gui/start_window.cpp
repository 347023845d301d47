#include "app/gui/start_window.h"

#include "widgets/controls/control_bar.h"
#include "widgets/controls/text.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QPlainTextEdit>

namespace app::gui {

using widgets::TextRole;

QPlainTextEdit* makeProblemBox(const QString& text)
{
    auto* box = new QPlainTextEdit(text);
    box->setObjectName("problems");
    box->setReadOnly(true);
    box->setTabChangesFocus(true);
    box->setFixedHeight(150);
    return box;
}

StartWindow::StartWindow(const QStringList& recent) : m_problem(makeProblemBox({}))
{
    constexpr int contentWidth = 480;
    setWindowTitle("Chamberlain");
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* column = new QVBoxLayout(this);
    column->setSizeConstraint(QLayout::SetFixedSize);
    column->setContentsMargins(40, 36, 40, 36);
    column->setSpacing(8);
    column->addStrut(contentWidth);
    column->addWidget(new widgets::IconLabel("chamberlain", widgets::Tone::Neutral, 56), 0, Qt::AlignHCenter);
    column->addWidget(widgets::makeLabel("Chamberlain", TextRole::Title), 0, Qt::AlignHCenter);
    column->addWidget(
        widgets::makeLabel(tr("Watch, operate and record the equipment around a vacuum chamber."), TextRole::Muted), 0,
        Qt::AlignHCenter);
    column->addSpacing(16);
    column->addWidget(m_problem);
    m_problem->hide();

    QPushButton* open = widgets::makeButton(tr("Open station or recording\u2026"), "folder", widgets::Tone::Accent);
    open->setShortcut(QKeySequence::Open);
    connect(open, &QPushButton::clicked, this, &StartWindow::openRequested);
    QPushButton* demo = widgets::makeButton(tr("Try the demo"), "flask", widgets::Tone::Simulated);
    demo->setObjectName("openDemo");
    connect(demo, &QPushButton::clicked, this, &StartWindow::demoRequested);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(open, 1);
    buttons->addWidget(demo, 1);
    column->addLayout(buttons);

    if (!recent.isEmpty()) {
        column->addSpacing(12);
        column->addWidget(widgets::makeLabel(tr("Recent stations"), TextRole::Caption));
    }
    for (const QString& path : recent) {
        QPushButton* button = widgets::makeButton(
            fontMetrics().elidedText(QDir::toNativeSeparators(path), Qt::ElideMiddle, contentWidth - 60));
        connect(button, &QPushButton::clicked, this, [this, path] { emit fileChosen(path); });
        column->addWidget(button);
    }
}

void StartWindow::showProblem(const QString& text)
{
    m_problem->setPlainText(text);
    m_problem->show();
}

void StartWindow::closeEvent(QCloseEvent* event)
{
    QWidget::closeEvent(event);
    emit closed();
}

} // namespace app::gui
