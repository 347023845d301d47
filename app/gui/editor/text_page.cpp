#include "app/gui/editor/text_page.h"

#include "widgets/controls/text.h"
#include "widgets/controls/theme.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTextBlock>

namespace app::gui::editor {

TextPage::TextPage() : m_text(new QPlainTextEdit), m_problems(widgets::makeParagraph({}))
{
    m_text->setObjectName("fileText");
    m_text->setAccessibleName(tr("File text"));
    m_text->setTabChangesFocus(true);
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPixelSize(13);
    m_text->document()->setDefaultFont(font);
    m_text->setFont(font);
    m_problems->setObjectName("textProblems");
    m_problems->setProperty("tone", "warning");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 12, 14, 12);
    column->addWidget(widgets::makeParagraph(
        tr("The file as it will be saved. Comments, [history] and limit alarms are edited here."),
        widgets::TextRole::Muted));
    column->addWidget(m_text, 1);
    column->addWidget(m_problems);
    connect(m_text, &QPlainTextEdit::textChanged, this, &TextPage::edited);
}

/// toPlainText() would also change the no-break spaces.
QString TextPage::text() const
{
    return m_text->document()
        ->toRawText()
        .replace(QChar::ParagraphSeparator, u'\n')
        .replace(QChar::LineSeparator, u'\n');
}

void TextPage::setText(const QString& text)
{
    if (text != this->text()) {
        const QSignalBlocker quiet(this);
        m_text->setPlainText(text);
    }
}

void TextPage::showProblems(const std::vector<editing::FieldProblem>& problems)
{
    constexpr qsizetype mostListed = 4;
    QStringList lines;
    QList<QTextEdit::ExtraSelection> marks;
    for (const editing::FieldProblem& problem : problems) {
        lines << (problem.line > 0 ? tr("Line %1: %2").arg(QString::number(problem.line), problem.text) : problem.text);
        if (const QTextBlock block = m_text->document()->findBlockByNumber(problem.line - 1); block.isValid()) {
            QTextEdit::ExtraSelection& mark = marks.emplace_back();
            mark.cursor = QTextCursor(block);
            mark.format.setBackground(widgets::colors().wash(widgets::Tone::Warning));
            mark.format.setProperty(QTextFormat::FullWidthSelection, true);
        }
    }
    m_text->setExtraSelections(marks);
    m_problems->setText(lines.mid(0, mostListed).join(u'\n'));
    m_problems->setVisible(!lines.isEmpty());
}

void TextPage::goToLine(int line)
{
    if (const QTextBlock block = m_text->document()->findBlockByNumber(line - 1); block.isValid()) {
        m_text->setTextCursor(QTextCursor(block));
    }
    m_text->setFocus();
}

} // namespace app::gui::editor
