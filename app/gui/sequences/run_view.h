#pragma once

#include "app/text/problem.h"
#include "widgets/alarms/row_table.h"
#include "widgets/controls/indicators.h"

#include <QTimer>

class QLabel;
class QPushButton;

namespace app::gui {

class SequenceRun;

/// "Line 7: cause and suggestion" for each, without the name of the file.
QStringList describeByLine(const text::Problems& problems);

/// What a run is doing or how it ended: in a word, for its page and the navigation.
widgets::State stateOfRun(const SequenceRun& run);

/// A run as it goes: its state, the question that it is asking, and each step's result.
class RunView final : public QWidget {
    Q_OBJECT
public:
    RunView();

    /// Null for none. The run must live until another is shown.
    void showRun(SequenceRun* run);
    bool showsRun() const { return m_run != nullptr; }

signals:
    /// Several times a second during a run, and at its end.
    void refreshed();
    void lineChosen(int line);

private:
    QWidget* makeQuestionCard();
    widgets::alarms::Cell cellOf(std::size_t row, int column) const;
    void showQuestion(const QString& question);
    void refresh();

    SequenceRun* m_run = nullptr;
    widgets::Badge* m_state;
    widgets::Badge* m_rehearsal;
    QLabel* m_progress;
    QLabel* m_problems;
    QLabel* m_question;
    QPushButton* m_skip;
    QPushButton* m_confirm;
    QWidget* m_card;
    widgets::alarms::RowTable* m_table;
    QTimer m_pace;
    QTimer m_readingTime;
};

} // namespace app::gui
