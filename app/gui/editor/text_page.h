#pragma once

#include "app/editing/station_draft.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;

namespace app::gui::editor {

/// The draft as it will be saved, for what has no form: comments, the history, limit alarms, and broken syntax.
class TextPage : public QWidget {
    Q_OBJECT
public:
    TextPage();

    QString text() const;
    /// Emits nothing.
    void setText(const QString& text);
    void showProblems(const std::vector<editing::FieldProblem>& problems);
    void goToLine(int line);

signals:
    void edited();

private:
    QPlainTextEdit* m_text;
    QLabel* m_problems;
};

} // namespace app::gui::editor
