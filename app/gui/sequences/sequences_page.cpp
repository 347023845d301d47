#include "app/gui/sequences/sequences_page.h"

#include "app/gui/sequences/report_shelf.h"
#include "app/gui/sequences/run_question.h"
#include "app/gui/sequences/run_view.h"
#include "app/gui/sequences/sequence_editor.h"
#include "app/gui/sequences/sequence_file.h"
#include "app/gui/sequences/sequence_run.h"
#include "app/station/station.h"
#include "widgets/controls/question.h"

#include <QFileInfo>
#include <QListWidget>
#include <QPushButton>

#include <algorithm>
#include <span>

namespace app::gui {

using widgets::Tone;

bool SequencesPage::isRunning() const
{
    return m_run && m_run->isRunning();
}

void SequencesPage::checkInBackground()
{
    m_checker.clear();
    m_checker.start([this, edits = m_edits, content = m_editor->toPlainText(), name = m_file->name()] {
        const auto show = [this, edits, checked = service::parseSequence(content, name, m_layout)] {
            if (edits == m_edits) {
                showCheck(checked);
            }
        };
        QMetaObject::invokeMethod(this, show, Qt::QueuedConnection);
    });
}

void SequencesPage::showCheck(const Checked& checked)
{
    text::Problems problems = checked ? text::Problems() : checked.error();
    std::ranges::stable_sort(problems, {}, &text::Problem::line);
    m_editor->markProblems(problems);
    m_problems->clear();
    const auto list = [this](const QIcon& icon, const QString& words, int line) {
        (new QListWidgetItem(icon, words, m_problems))->setData(Qt::UserRole, line);
    };
    if (checked && !checked->warnings.empty()) {
        const text::Problems& warnings = checked->warnings;
        for (const text::Problem& warning : std::span(warnings).first(std::min(warnings.size(), text::maxProblems))) {
            list(widgets::themedIcon("warning", Tone::Warning), describeByLine({warning}).front(), warning.line);
        }
    } else if (checked) {
        list(widgets::themedIcon("ok", Tone::Live),
             tr("No problems. A run has %n step(s).", nullptr, static_cast<int>(checked->runSteps)), 0);
    }
    for (const text::Problem& problem : problems) {
        list(problem.line > 0 ? widgets::themedIcon("alarm", Tone::Alarm) : widgets::themedIcon("info"),
             describeByLine({problem}).front(), problem.line);
    }
}

std::optional<service::Sequence> SequencesPage::soundSequence()
{
    Checked checked = service::parseSequence(m_editor->toPlainText(), m_file->name(), m_layout);
    showCheck(checked);
    if (checked) {
        return std::move(*checked);
    }
    m_editor->goToLine(m_problems->item(0)->data(Qt::UserRole).toInt());
    m_editor->setFocus();
    m_context.notify(Tone::Warning, tr("Nothing was started. %1").arg(m_problems->item(0)->text()));
    return std::nullopt;
}

void SequencesPage::rehearse()
{
    auto sequence = soundSequence();
    if (!sequence) {
        return;
    }
    auto run = SequenceRun::rehearsal(m_layout, std::move(*sequence),
                                      {.stationPath = m_stationPath, .unsaved = m_file->isModified()});
    if (!run) {
        (new widgets::Question(this, Tone::Warning, tr("The rehearsal cannot start"), run.error()))->show();
        return;
    }
    // Whoever presses it wants all to stand still, and need not work out which kind of run this is.
    connect(&m_station, &Station::allOffAnnounced, run->get(),
            [runner = &(*run)->runner()] { runner->interrupt(tr("\"All outputs off\"")); });
    start(std::move(*run));
}

void SequencesPage::askAndRun()
{
    const auto sequence = soundSequence();
    if (!sequence) {
        return;
    }
    if (const auto allowed = checkAccessLevel(m_context, *sequence); !allowed) {
        m_context.notify(Tone::Warning, tr("Nothing was started. %1").arg(allowed.error()));
        return;
    }
    const auto run = [this, sequence = *sequence] {
        if (!isRunning() && !m_closing) {
            start(SequenceRun::on(m_station, sequence, {m_simulated, m_stationPath, m_file->isModified()}));
        }
    };
    widgets::Question* question = makeRunQuestion(m_context, this, *sequence);
    if (question == nullptr) {
        run();
        return;
    }
    connect(question, &QDialog::accepted, this, run);
    // It is about this text, at this access level, while nothing else runs.
    connect(m_editor, &SequenceEditor::edited, question, &QDialog::reject);
    connect(&m_context, &widgets::PanelContext::accessLevelChanged, question, &QDialog::reject);
    connect(m_rehearse, &QPushButton::clicked, question, &QDialog::reject);
    question->show();
}

void SequencesPage::start(std::unique_ptr<SequenceRun> run)
{
    if (m_run) {
        m_run->hurry();
    }
    const std::unique_ptr<SequenceRun> last = std::exchange(m_run, std::move(run));
    m_editsAtRun = m_edits;
    connect(m_run.get(), &SequenceRun::finished, this, &SequencesPage::announceEnd);
    connect(m_run.get(), &SequenceRun::reported, this, [this](const report::Document& document) {
        m_reports->add(document, m_run->runner().sequence().path, m_run->isRehearsal());
    });
    connect(&m_run->runner(), &service::SequenceRunner::asked, this, [this](const QString& question) {
        if (!isVisible() || !isActiveWindow()) {
            m_context.notify(Tone::Warning, tr("The Sequences page asks: %1").arg(question));
        }
    });
    m_run->runner().start();
    m_view->showRun(m_run.get());
    refreshControls();
}

void SequencesPage::followRun()
{
    widgets::State state;
    if (m_view->showsRun()) {
        const service::RunRecord& record = m_run->runner().record();
        state = stateOfRun(*m_run);
        if (m_edits == m_editsAtRun) {
            const bool done = !isRunning() && record.verdict == service::Verdict::Passed;
            const bool atStep = !record.steps.empty() && !done;
            m_editor->markLine(atStep ? m_run->runner().sequence().steps[record.steps.back().step].line : 0,
                               state.tone);
        }
        if (m_run->isRehearsal() && state.tone != Tone::Warning) {
            // Elsewhere in the window, "Passed" would seem to speak of the equipment.
            state = isRunning() ? widgets::State{tr("Rehearsing"), "flask", Tone::Simulated} : widgets::State{};
        }
        if (isRunning() || m_run->isReporting()) {
            m_reports->setAwaited(isRunning() ? tr("The report follows when the run has ended.")
                                              : tr("Reading the settings for the report\u2026"));
        }
    }
    if (std::exchange(m_state, state) != state) {
        emit stateChanged(state);
    }
}

void SequencesPage::announceEnd()
{
    refreshControls();
    const service::RunRecord& record = m_run->runner().record();
    if (m_run->isRehearsal() || (isVisible() && isActiveWindow())) {
        return;
    }
    const widgets::State state = stateOfRun(*m_run);
    const QStringList words{QFileInfo(m_run->runner().sequence().path).fileName() + ": " + state.text + u'.'};
    m_context.notify(state.tone, (words + describeByLine(record.problems)).join(u' '));
}

QString SequencesPage::lossOnClosing() const
{
    if (isRunning() && !m_run->isRehearsal()) {
        return tr("The run is aborted, and switches off what it has switched on. It leaves no report.");
    }
    if (m_reports->hasUnsaved() || (m_run && !m_run->isRehearsal() && m_run->isReporting())) {
        return tr("The report of the last run has not been saved.");
    }
    return {};
}

void SequencesPage::endRuns(std::function<void()> then)
{
    m_closing = true;
    refreshControls();
    if (!isRunning() || m_run->isRehearsal()) {
        then();
        return;
    }
    connect(m_run.get(), &SequenceRun::finished, this, std::move(then), Qt::QueuedConnection);
    m_run->runner().interrupt(tr("the closing of the station"));
}

} // namespace app::gui
