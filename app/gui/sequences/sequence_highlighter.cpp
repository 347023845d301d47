#include "app/gui/sequences/sequence_highlighter.h"

#include "app/service/step_parser.h"
#include "widgets/controls/theme.h"

#include <QRegularExpression>

#include <algorithm>

namespace app::gui {

void SequenceHighlighter::highlightBlock(const QString& line)
{
    static const auto forms = service::stepForms();
    static const QRegularExpression joiner(
        QStringLiteral(R"((?<=\s)(?:until|within|between|and|from|to|over|times)(?!\S))"),
        QRegularExpression::CaseInsensitiveOption);
    const auto paint = [this](qsizetype start, qsizetype length, const QColor& color) {
        setFormat(static_cast<int>(start), static_cast<int>(length), color);
    };
    const qsizetype comment = service::commentStart(line);
    paint(comment, line.size() - comment, widgets::colors().muted);

    const QString step = line.first(comment);
    const QString keyword = service::keywordOf(step.trimmed());
    if (std::ranges::none_of(forms, [&keyword](const auto& form) { return form.first == keyword; })) {
        return;
    }
    paint(step.indexOf(keyword, 0, Qt::CaseInsensitive), keyword.size(), widgets::colors().accent);
    if (keyword != u"note" && keyword != u"ask") {
        for (const QRegularExpressionMatch& match : joiner.globalMatch(step)) {
            paint(match.capturedStart(), match.capturedLength(), widgets::colors().accent);
        }
    }
}

} // namespace app::gui
