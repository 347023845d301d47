#include "app/gui/sequences/run_view.h"

#include "app/gui/sequences/sequence_run.h"
#include "app/report/steps_section.h"
#include "widgets/controls/cards.h"
#include "widgets/controls/control_bar.h"
#include "widgets/controls/text.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QScrollBar>

namespace app::gui {

using service::Verdict;
using widgets::State;
using widgets::Tone;

namespace {

enum class ResultColumn { Line, Step, Measured, Limit, Verdict };

State stateOfVerdict(Verdict verdict)
{
    if (verdict == Verdict::Passed) {
        return {service::verdictLabel(verdict), "ok", Tone::Live};
    }
    return verdict == Verdict::Failed ? State{service::verdictLabel(verdict), "alarm", Tone::Alarm}
                                      : State{service::verdictLabel(verdict), "warning", Tone::Warning};
}

QString progressOfRun(const SequenceRun& run)
{
    const service::RunRecord& record = run.runner().record();
    const devices::UtcTime now = run.isRunning() ? run.station().clock().utc() : record.ended;
    return RunView::tr("Step %1 of %2, %3")
        .arg(record.steps.size())
        .arg(run.runner().sequence().runSteps)
        .arg(report::elapsedText(now - record.started).section(u'.', 0, 0));
}

/// Why the run did not pass, and the latest of its remarks.
QStringList linesBelowState(const service::SequenceRunner& runner)
{
    text::Problems shown = runner.record().problems;
    if (!runner.record().remarks.empty()) {
        shown.push_back(runner.record().remarks.back());
    }
    return describeByLine(shown);
}

} // namespace

QStringList describeByLine(const text::Problems& problems)
{
    QStringList lines;
    for (text::Problem problem : problems) {
        problem.file = problem.line > 0 ? RunView::tr("Line %1").arg(problem.line) : QString();
        problem.line = 0;
        lines << problem.toString().mid(problem.file.isEmpty() ? 2 : 0);
    }
    return lines;
}

State stateOfRun(const SequenceRun& run)
{
    const service::SequenceRunner& runner = run.runner();
    if (!run.isRunning()) {
        return stateOfVerdict(runner.record().verdict);
    }
    if (runner.isEnding()) {
        return {RunView::tr("Ending"), "wait", Tone::Warning};
    }
    if (runner.openQuestion() != nullptr) {
        return {RunView::tr("Waiting for you"), "warning", Tone::Warning};
    }
    return {runner.record().steps.empty() ? RunView::tr("Connecting") : RunView::tr("Running"), "wait", Tone::Accent};
}

RunView::RunView()
    : m_state(new widgets::Badge),
      m_rehearsal(new widgets::Badge({tr("Rehearsal"), "flask", Tone::Simulated})),
      m_progress(widgets::makeLabel({}, widgets::TextRole::Muted)),
      m_problems(widgets::makeParagraph({})),
      m_question(widgets::makeParagraph({}, widgets::TextRole::Heading)),
      m_skip(widgets::makeButton(tr("Skip the wait"))),
      m_confirm(widgets::makeButton(tr("Yes, go on"), {}, Tone::Accent)),
      m_card(makeQuestionCard()),
      m_table(new widgets::alarms::RowTable(
          {{tr("Line"), 58}, {tr("Step"), 0}, {tr("Measured"), 104}, {tr("Limit"), 116}, {tr("Verdict"), 116}}, 25,
          [this](std::size_t row, int column) { return cellOf(row, column); }))
{
    m_state->setObjectName("runState");
    m_problems->setObjectName("runProblems");
    m_problems->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_progress->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_skip->setObjectName("skipWait");
    m_skip->setProperty("role", "small");
    widgets::setPlainToolTip(m_skip, {tr("Ends this wait or ramp of the rehearsal now. The report says so.")});
    m_table->setObjectName("stepResults");
    m_table->setAccessibleName(tr("Results"));
    m_table->setPlaceholder(tr("Each step's result appears here.\nA rehearsal tries the sequence on simulators, and "
                               "sends nothing to the equipment."));

    auto* head = new QHBoxLayout;
    head->setSpacing(8);
    head->addStrut(24);
    head->addWidget(m_rehearsal);
    head->addWidget(m_state);
    head->addWidget(m_progress, 1);
    head->addWidget(m_skip);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(6);
    column->addLayout(head);
    column->addWidget(m_problems);
    column->addWidget(m_card);
    column->addWidget(m_table, 1);

    m_pace.setInterval(std::chrono::milliseconds(100));
    m_readingTime.setSingleShot(true);
    connect(&m_pace, &QTimer::timeout, this, &RunView::refresh);
    connect(&m_readingTime, &QTimer::timeout, m_confirm, [this] { m_confirm->setEnabled(true); });
    connect(m_skip, &QPushButton::clicked, this, [this] { m_run->runner().skip(); });
    connect(m_table, &widgets::alarms::RowTable::rowOpened, this, [this](std::size_t row) {
        emit lineChosen(m_run->runner().sequence().steps[m_run->runner().record().steps[row].step].line);
    });
    refresh();
}

// It is a part of the page, and no dialog: Escape, or another question, must not answer it.
QWidget* RunView::makeQuestionCard()
{
    auto* card = new widgets::Card;
    card->setFocusPolicy(Qt::ClickFocus);
    QPushButton* deny = widgets::makeButton(tr("No, fail the run"));
    deny->setObjectName("denyStep");
    m_confirm->setObjectName("confirmStep");
    auto* top = new QHBoxLayout;
    top->setSpacing(10);
    top->addWidget(new widgets::IconLabel("warning", Tone::Warning, 22), 0, Qt::AlignTop);
    top->addWidget(m_question, 1);
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(8);
    buttons->addStretch();
    for (const auto& [button, answer] : {std::pair(deny, service::Answer::No), {m_confirm, service::Answer::Yes}}) {
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, given = answer] {
            m_run->runner().answer(given);
            refresh();
        });
    }
    card->body()->addLayout(top);
    card->body()->addLayout(buttons);
    return card;
}

void RunView::showRun(SequenceRun* run)
{
    if (m_run != nullptr) {
        m_run->disconnect(this);
        m_run->runner().disconnect(this);
    }
    m_table->setRows(0, {});
    m_run = run;
    if (run != nullptr) {
        connect(&run->runner(), &service::SequenceRunner::asked, this, &RunView::showQuestion);
        connect(run, &SequenceRun::finished, this, &RunView::refresh);
        m_pace.start();
    }
    refresh();
}

void RunView::showQuestion(const QString& question)
{
    m_question->setText(question);
    refresh();
    // Tab then leads to the buttons, and no key that was meant for something else presses one.
    if (QWidget* focus = QApplication::focusWidget(); isVisible() && focus != nullptr && focus->window() == window()) {
        m_card->setFocus();
    }
    // The second half of a double click must not confirm the next question.
    m_confirm->setEnabled(false);
    m_readingTime.start(QApplication::doubleClickInterval());
}

widgets::alarms::Cell RunView::cellOf(std::size_t row, int column) const
{
    const service::RunRecord& run = m_run->runner().record();
    const service::Step& step = m_run->runner().sequence().steps[run.steps[row].step];
    const service::StepResult result =
        service::describeStep(m_run->station().layout(), step, run.steps[row], run.verdict);
    const auto* note = std::get_if<service::Note>(&step.instruction);
    switch (static_cast<ResultColumn>(column)) {
    case ResultColumn::Line:
        return {.text = result.line, .tone = Tone::Muted};
    case ResultColumn::Step:
        return {.text = note != nullptr ? note->text : step.text, .strong = note != nullptr};
    case ResultColumn::Measured:
        return {.text = result.measured};
    case ResultColumn::Limit:
        return {.text = result.limit};
    case ResultColumn::Verdict:
        break;
    }
    const State state = result.verdict ? stateOfVerdict(*result.verdict) : State{};
    return {.text = result.label, .icon = state.icon, .tone = run.steps[row].ended ? state.tone : Tone::Accent};
}

void RunView::refresh()
{
    const bool running = m_run != nullptr && m_run->isRunning();
    const bool rehearsal = m_run != nullptr && m_run->isRehearsal();
    const bool asking = running && m_run->runner().openQuestion() != nullptr;
    const bool following = m_table->verticalScrollBar()->value() == m_table->verticalScrollBar()->maximum();
    if (!running) {
        m_pace.stop();
    }
    m_state->setState(m_run != nullptr ? stateOfRun(*m_run) : State{tr("Not run yet"), "off"});
    m_rehearsal->setVisible(rehearsal);
    m_progress->setText(m_run != nullptr ? progressOfRun(*m_run) : QString());
    m_problems->setText(m_run != nullptr ? linesBelowState(m_run->runner()).join(u'\n') : QString());
    m_problems->setVisible(!m_problems->text().isEmpty());
    const bool skippable = running && rehearsal && m_run->runner().canSkip();
    const QWidget* focus = QApplication::focusWidget();
    if ((!asking && m_card->isAncestorOf(focus)) || (!skippable && focus == m_skip)) {
        m_table->setFocus(); // Qt would choose the next button.
    }
    m_skip->setVisible(skippable);
    m_card->setVisible(asking);
    m_table->setRows(m_run != nullptr ? m_run->runner().record().steps.size() : 0, m_table->selectedRows());
    if (following) {
        layout()->activate();
        m_table->scrollToBottom();
    }
    emit refreshed();
}

} // namespace app::gui
