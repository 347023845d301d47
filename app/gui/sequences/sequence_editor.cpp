#include "app/gui/sequences/sequence_editor.h"

#include "app/gui/sequences/proposal_list.h"
#include "app/gui/sequences/sequence_highlighter.h"
#include "app/service/step_parser.h"

#include <QMimeData>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStringTokenizer>
#include <QTextBlock>

#include <algorithm>

namespace app::gui {
namespace {

constexpr int gutterIconSide = 14;
constexpr qsizetype repeatIndent = 4;

qsizetype indentOf(const QString& line)
{
    return std::ranges::find_if_not(line, [](QChar each) { return each.isSpace(); }) - line.begin();
}

} // namespace

SequenceEditor::SequenceEditor(const devices::StationLayout& layout)
    : m_layout(layout),
      m_gutter(new QWidget(this)),
      m_proposals(new ProposalList(this)),
      m_highlighter(new SequenceHighlighter(document()))
{
    QFont fixed(QStringList{"DejaVu Sans Mono", "Consolas"});
    fixed.setStyleHint(QFont::Monospace);
    fixed.setPixelSize(12);
    setFont(fixed);
    setFrameShape(NoFrame);
    setTabChangesFocus(true);
    setTabStopDistance(static_cast<qreal>(repeatIndent) * fontMetrics().horizontalAdvance(u' '));
    setAccessibleName(tr("Sequence"));
    setPlaceholderText(tr("Type one step to a line, or choose an example. Ctrl+Space shows what may come next."));
    m_gutter->installEventFilter(this);
    recolour();
    placeGutter();

    connect(this, &QPlainTextEdit::blockCountChanged, this, &SequenceEditor::placeGutter);
    connect(this, &QPlainTextEdit::updateRequest, m_gutter, qOverload<>(&QWidget::update));
    connect(this, &QPlainTextEdit::cursorPositionChanged, m_proposals, &QWidget::hide);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, m_proposals, &QWidget::hide);
    connect(m_proposals, &QTreeWidget::itemClicked, this, &SequenceEditor::acceptProposal, Qt::QueuedConnection);
    connect(this, &QPlainTextEdit::textChanged, this, [this] {
        if (!m_recolouring) {
            markLine(0, m_markTone);
            emit edited();
        }
    });
}

std::expected<void, QString> SequenceEditor::checkSize(const QString& text)
{
    bool fits = text.size() <= mostCharacters && text.count(u'\n') <= mostLines;
    for (const QStringView line : qTokenize(fits ? QStringView(text) : QStringView(), u'\n')) {
        fits = fits && line.size() <= longestLine;
    }
    if (fits) {
        return {};
    }
    return std::unexpected(tr("The editor takes %1 lines of up to %2 characters, and %3 characters in all. "
                              "\"chamberlain-cli run\" takes longer sequences.")
                               .arg(mostLines)
                               .arg(longestLine)
                               .arg(mostCharacters));
}

QTextBlock SequenceEditor::blockOf(int line) const
{
    return document()->findBlockByNumber(line - 1);
}

void SequenceEditor::markProblems(const text::Problems& problems)
{
    m_faulty.clear();
    for (const text::Problem& problem : problems) {
        m_faulty.insert(problem.line);
    }
    drawMarks();
}

void SequenceEditor::markLine(int line, widgets::Tone tone)
{
    if (line == m_marked && tone == m_markTone) {
        return;
    }
    if (line != m_marked && line > 0) {
        goToLine(line);
    }
    m_marked = line;
    m_markTone = tone;
    drawMarks();
}

void SequenceEditor::goToLine(int line)
{
    if (const QTextBlock block = blockOf(line); block.isValid()) {
        setTextCursor(QTextCursor(block));
    }
}

void SequenceEditor::drawMarks()
{
    QList<QTextEdit::ExtraSelection> marks;
    if (const QTextBlock block = blockOf(m_marked); block.isValid()) {
        QTextEdit::ExtraSelection mark{QTextCursor(block), {}};
        mark.format.setBackground(widgets::colors().wash(m_markTone));
        mark.format.setProperty(QTextFormat::FullWidthSelection, true);
        // A mark as wide as the page covers one row, and a long line has several.
        for (int row = 0; row < std::max(1, block.layout()->lineCount()); ++row) {
            mark.cursor.setPosition(block.position() + (row > 0 ? block.layout()->lineAt(row).textStart() : 0));
            marks << mark;
        }
    }
    for (const int line : m_faulty) {
        if (const QTextBlock block = blockOf(line); block.isValid()) {
            QTextEdit::ExtraSelection mark{QTextCursor(block), {}};
            mark.cursor.setPosition(block.position() + static_cast<int>(indentOf(block.text())));
            mark.cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
            mark.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
            mark.format.setUnderlineColor(widgets::colors().alarm);
            marks << mark;
        }
    }
    setExtraSelections(marks);
    m_gutter->update();
}

void SequenceEditor::recolour()
{
    const QScopedValueRollback guard(m_recolouring, true);
    m_highlighter->rehighlight();
    drawMarks();
}

void SequenceEditor::placeGutter()
{
    const int width =
        gutterIconSide + 10 + fontMetrics().horizontalAdvance(QString::number(std::max(blockCount(), 10)));
    setViewportMargins(width, 0, 0, 0);
    m_gutter->setGeometry(contentsRect().left(), contentsRect().top(), width, contentsRect().height());
}

void SequenceEditor::paintGutter()
{
    const widgets::Colors& colors = widgets::colors();
    QPainter painter(m_gutter);
    painter.fillRect(m_gutter->rect(), palette().base());
    painter.setFont(font());
    for (QTextBlock block = firstVisibleBlock(); block.isValid(); block = block.next()) {
        const QRect row(0, qRound(blockBoundingGeometry(block).translated(contentOffset()).top()),
                        m_gutter->width() - 4, fontMetrics().height());
        if (row.top() > m_gutter->height()) {
            break;
        }
        const int line = block.blockNumber() + 1;
        const QRect icon(2, row.center().y() - gutterIconSide / 2 + 1, gutterIconSide, gutterIconSide);
        if (line == m_marked) {
            widgets::paintIcon(painter, icon, "chevron_right", colors.of(m_markTone));
        } else if (m_faulty.contains(line)) {
            widgets::paintIcon(painter, icon, "alarm", colors.alarm);
        }
        painter.setPen(line == m_marked ? colors.text : colors.muted);
        painter.drawText(row, Qt::AlignRight, QString::number(line));
    }
}

bool SequenceEditor::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == m_gutter && event->type() == QEvent::Paint) {
        paintGutter();
        return true;
    }
    return QPlainTextEdit::eventFilter(watched, event);
}

void SequenceEditor::resizeEvent(QResizeEvent* event)
{
    QPlainTextEdit::resizeEvent(event);
    placeGutter();
    m_proposals->hide();
}

void SequenceEditor::changeEvent(QEvent* event)
{
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        recolour();
    } else if (event->type() == QEvent::ReadOnlyChange) {
        m_proposals->hide();
    }
}

void SequenceEditor::focusOutEvent(QFocusEvent* event)
{
    m_proposals->hide();
    QPlainTextEdit::focusOutEvent(event);
}

bool SequenceEditor::focusNextPrevChild(bool next)
{
    return (!next || m_proposals->isHidden()) && QPlainTextEdit::focusNextPrevChild(next);
}

void SequenceEditor::insertFromMimeData(const QMimeData* source)
{
    // A line separator would show as a new line, and not count as one.
    const QString text = source->text().replace(QChar::LineSeparator, u'\n');
    if (const auto fits = checkSize(toPlainText() + text); !fits) {
        emit pasteRefused(fits.error());
    } else {
        insertPlainText(text);
    }
}

void SequenceEditor::keyPressEvent(QKeyEvent* event)
{
    if (isReadOnly()) {
        QPlainTextEdit::keyPressEvent(event);
        return;
    }
    const bool proposing = !m_proposals->isHidden();
    if (proposing && steerProposals(*event)) {
        return;
    }
    if (event->key() == Qt::Key_Space && event->modifiers().testFlag(Qt::ControlModifier)) {
        propose(true);
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        breakLine();
    } else {
        QPlainTextEdit::keyPressEvent(event);
        const bool typed = !event->text().isEmpty() && event->text().front().isPrint();
        if (typed || (proposing && event->key() == Qt::Key_Backspace)) {
            propose(false);
        }
    }
}

bool SequenceEditor::steerProposals(const QKeyEvent& event)
{
    switch (event.key()) {
    case Qt::Key_Down:
    case Qt::Key_Up:
        m_proposals->step(event.key() == Qt::Key_Down ? 1 : -1);
        return true;
    case Qt::Key_Escape:
        m_proposals->hide();
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        // Enter after "take plasma" must not turn it into another name.
        if (!m_proposals->hasChoice()) {
            return false;
        }
        [[fallthrough]];
    case Qt::Key_Tab:
        acceptProposal();
        return true;
    default:
        return false;
    }
}

void SequenceEditor::propose(bool asked)
{
    QTextCursor cursor = textCursor();
    const QString typed = cursor.block().text().first(cursor.positionInBlock());
    service::Completion completion = service::complete(typed, m_layout);
    const bool finished =
        completion.proposals.size() == 1 && completion.proposals[0].text == typed.sliced(completion.start);
    if (!asked && (finished || typed.trimmed().isEmpty())) {
        completion.proposals.clear();
    }
    cursor.setPosition(cursor.block().position() + static_cast<int>(completion.start));
    m_proposals->propose(completion.proposals, cursorRect(cursor).translated(viewport()->pos()));
}

void SequenceEditor::acceptProposal()
{
    if (m_proposals->isHidden()) {
        return;
    }
    QTextCursor cursor = textCursor();
    const QString line = cursor.block().text();
    const int base = cursor.block().position();
    const qsizetype start = service::complete(line.first(cursor.positionInBlock()), m_layout).start;
    qsizetype end = cursor.positionInBlock();
    // The rest of a word that was begun goes too; a word that merely follows stays.
    while (end > start && end < line.size() && !line[end].isSpace()) {
        ++end;
    }
    const bool spaced = end < line.size() && line[end].isSpace();
    cursor.setPosition(base + static_cast<int>(start));
    cursor.setPosition(base + static_cast<int>(end), QTextCursor::KeepAnchor);
    cursor.insertText(m_proposals->choice() + (spaced ? "" : " "));
    setTextCursor(cursor);
    m_proposals->hide();
    if (end == line.size()) {
        propose(false);
    }
}

// The new line is indented like this one: further after "repeat", and less after "end", which moves back itself.
void SequenceEditor::breakLine()
{
    QTextCursor cursor = textCursor();
    cursor.beginEditBlock();
    cursor.removeSelectedText();
    QString before = cursor.block().text().first(cursor.positionInBlock());
    const QString keyword = service::keywordOf(service::stepText(before));
    const QString above = cursor.block().previous().text();
    if (keyword == u"end" && indentOf(before) == indentOf(above) && before.startsWith(QString(repeatIndent, u' ')) &&
        service::keywordOf(service::stepText(above)) != u"repeat") {
        before.remove(0, repeatIndent);
    }
    const QString indent = before.first(indentOf(before)) + QString(keyword == u"repeat" ? repeatIndent : 0, u' ');
    while (!before.isEmpty() && before.back().isSpace()) {
        before.chop(1);
    }
    cursor.movePosition(QTextCursor::StartOfBlock, QTextCursor::KeepAnchor);
    cursor.insertText(before + u'\n' + indent);
    cursor.endEditBlock();
    setTextCursor(cursor);
}

} // namespace app::gui
