#include "app/editing/toml_statements.h"

#include "app/station/toml_document.h"

#include <algorithm>

namespace app::editing {
namespace {

class TomlCursor {
public:
    explicit TomlCursor(const QString& text) : m_text(text) {}

    qsizetype position() const { return m_position; }
    bool atEnd() const { return m_position >= m_text.size(); }
    /// The text's end counts as a line's.
    QChar peek() const { return atEnd() ? QChar(u'\n') : m_text[m_position]; }
    void advance(qsizetype count = 1) { m_position = std::min(m_position + count, m_text.size()); }

    void skipAny(QStringView characters = {})
    {
        while (peek() != u'\n' && (peek().isSpace() || characters.contains(peek()))) {
            advance();
        }
    }

    Span restOfLine()
    {
        const qsizetype begin = m_position;
        while (peek() != u'\n') {
            advance();
        }
        return {begin, m_position};
    }

    std::vector<Span> dottedKey()
    {
        std::vector<Span> parts;
        for (bool more = true; more; advance(more ? 1 : 0)) {
            skipAny();
            const qsizetype begin = m_position;
            if (!skipString()) {
                while (!peek().isSpace() && !QStringView(u".=]#").contains(peek())) {
                    advance();
                }
            }
            parts.push_back({begin, m_position});
            skipAny();
            more = peek() == u'.';
        }
        return parts;
    }

    /// Up to the end of the line, or of an item of an inline table. Notes the comments on the way.
    Span value(std::vector<Span>& comments)
    {
        skipAny();
        Span span{m_position, m_position};
        int depth = 0;
        while (!atEnd() && (depth > 0 || !QStringView(u"\n,}").contains(peek()))) {
            const QChar next = peek();
            if (next == u'#') {
                comments.push_back(restOfLine());
                continue;
            }
            if (!skipString()) {
                depth += QStringView(u"[{").contains(next) ? 1 : 0;
                depth -= QStringView(u"]}").contains(next) ? 1 : 0;
                advance();
            }
            span.end = next.isSpace() ? span.end : m_position;
        }
        return span;
    }

private:
    bool isAt(const QString& word) const { return QStringView(m_text).sliced(m_position).startsWith(word); }

    bool skipString()
    {
        const QChar quote = peek();
        if (quote != u'"' && quote != u'\'') {
            return false;
        }
        const bool isLong = isAt(QString(3, quote));
        const QString mark(isLong ? 3 : 1, quote);
        advance(mark.size());
        while (!atEnd() && !isAt(mark) && (isLong || peek() != u'\n')) {
            advance(quote == u'"' && peek() == u'\\' ? 2 : 1);
        }
        advance(isAt(mark) ? mark.size() : 0);
        // A long string may end in quotes of its own.
        while (isLong && peek() == quote) {
            advance();
        }
        return true;
    }

    const QString& m_text;
    qsizetype m_position = 0;
};

QString unquotedKey(const QString& spelled)
{
    if (!spelled.startsWith(u'"') && !spelled.startsWith(u'\'')) {
        return spelled;
    }
    const auto parsed = parseToml(spelled + " = 0", {});
    return parsed && !parsed->children.empty() ? parsed->children.front().key : spelled;
}

} // namespace

std::vector<Statement> splitStatements(const QString& text)
{
    using enum Statement::Kind;
    std::vector<Statement> statements;
    QStringList heading;
    for (TomlCursor cursor(text); !cursor.atEnd();) {
        Statement& statement = statements.emplace_back();
        statement.whole.begin = cursor.position();
        cursor.skipAny();
        if (cursor.peek() == u'[') {
            statement.kind = Heading;
            cursor.skipAny(u"[");
            statement.keys = cursor.dottedKey();
            cursor.skipAny(u"]");
        } else if (cursor.peek() == u'#') {
            statement.kind = Comment;
        } else if (cursor.peek() != u'\n') {
            statement.kind = Assignment;
            statement.path = heading;
            statement.keys = cursor.dottedKey();
            cursor.skipAny(u"=");
            statement.value = cursor.value(statement.comments);
        }
        for (const Span key : statement.keys) {
            statement.path << unquotedKey(key.in(text));
        }
        if (statement.kind == Heading) {
            heading = statement.path;
        }
        if (const Span rest = cursor.restOfLine(); rest.size() > 0) {
            statement.comments.push_back(rest);
        }
        cursor.advance();
        statement.whole.end = cursor.position();
    }
    return statements;
}

QStringList inlineAssignments(const QString& table)
{
    QStringList assignments;
    std::vector<Span> comments;
    TomlCursor cursor(table);
    for (cursor.skipAny(u"{"); cursor.peek() != u'}' && cursor.peek() != u'\n'; cursor.skipAny(u",")) {
        const qsizetype begin = cursor.position();
        cursor.dottedKey();
        cursor.skipAny(u"=");
        assignments << Span{begin, cursor.value(comments).end}.in(table);
    }
    return assignments;
}

} // namespace app::editing
