#pragma once

#include "app/text/problem.h"
#include "devices/core/layout.h"
#include "widgets/controls/theme.h"

#include <QPlainTextEdit>

#include <expected>
#include <set>

namespace app::gui {

class ProposalList;
class SequenceHighlighter;

/// The text of a sequence, with line numbers, proposals for the word being typed, and marks for its problems and for
/// the line that a run is at.
class SequenceEditor final : public QPlainTextEdit {
    Q_OBJECT
public:
    static constexpr int mostLines = 20'000;
    static constexpr int mostCharacters = 1'000'000;
    static constexpr int longestLine = 5000;

    /// The layout must outlive it.
    explicit SequenceEditor(const devices::StationLayout& layout);

    /// Why this text is too much for an editor.
    static std::expected<void, QString> checkSize(const QString& text);

    void markProblems(const text::Problems& problems);
    /// Marks one line, until the text is edited. Line 0 is none.
    void markLine(int line, widgets::Tone tone);
    int markedLine() const { return m_marked; }
    void goToLine(int line);

signals:
    /// Unlike textChanged(), not for a change of colours.
    void edited();
    void pasteRefused(const QString& reason);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void focusOutEvent(QFocusEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void insertFromMimeData(const QMimeData* source) override;

private:
    QTextBlock blockOf(int line) const;
    void placeGutter();
    void paintGutter();
    void drawMarks();
    void recolour();
    /// Whether the key was one for the list of proposals.
    bool steerProposals(const QKeyEvent& event);
    void propose(bool asked);
    void acceptProposal();
    void breakLine();

    const devices::StationLayout& m_layout;
    QWidget* m_gutter;
    ProposalList* m_proposals;
    SequenceHighlighter* m_highlighter;
    std::set<int> m_faulty;
    int m_marked = 0;
    widgets::Tone m_markTone = widgets::Tone::Accent;
    bool m_recolouring = false;
};

} // namespace app::gui
