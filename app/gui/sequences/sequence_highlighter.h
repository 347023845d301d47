#pragma once

#include <QSyntaxHighlighter>

namespace app::gui {

/// Sets a sequence's keywords and comments apart, in the colours of the present theme.
class SequenceHighlighter final : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

protected:
    void highlightBlock(const QString& line) override;
};

} // namespace app::gui
