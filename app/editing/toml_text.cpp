#include "app/editing/toml_text.h"

#include "app/station/toml_document.h"

#include <QRegularExpression>

#include <algorithm>
#include <ranges>

namespace app::editing {
namespace {

using Kind = Statement::Kind;

bool liesIn(const QStringList& path, const QStringList& table)
{
    return path.size() >= table.size() &&
           std::equal(table.begin(), table.end(), path.begin(), [](const QString& one, const QString& other) {
               return one.compare(other, Qt::CaseInsensitive) == 0;
           });
}

QString quotedKey(const QString& name)
{
    static const QRegularExpression bare(QStringLiteral(R"(^[A-Za-z0-9_-]+\z)"));
    return name.contains(bare) ? name : tomlString(name);
}

QString dotted(QStringList path)
{
    std::ranges::transform(path, path.begin(), quotedKey);
    return path.join(u'.');
}

} // namespace

TomlText::TomlText(QString text) : m_text(std::move(text)), m_statements(splitStatements(m_text)) {}

void TomlText::replace(Span span, const QString& text)
{
    const bool lacksLineEnd = span.begin == m_text.size() && !m_text.isEmpty() && !m_text.endsWith(u'\n');
    *this = TomlText(m_text.replace(span.begin, span.size(), lacksLineEnd ? u'\n' + text : text));
}

/// An inline table cannot be added to from outside. Those on the way to the path become a dotted key to a line.
void TomlText::unfold(const Path& path)
{
    const auto isInTheWay = [&](const Statement& each) {
        return each.kind == Kind::Assignment && each.path.size() < path.size() && liesIn(path, each.path) &&
               each.value.in(m_text).startsWith(u'{');
    };
    for (auto found = std::ranges::find_if(m_statements, isInTheWay); found != m_statements.end();
         found = std::ranges::find_if(m_statements, isInTheWay)) {
        const QString prefix = Span{found->whole.begin, found->keys.back().end}.in(m_text) + u'.';
        QStringList lines = inlineAssignments(found->value.in(m_text));
        for (QString& line : lines) {
            line.prepend(prefix);
        }
        replace({found->whole.begin, found->value.end}, lines.join(u'\n'));
    }
}

void TomlText::set(const Path& path, const QString& value)
{
    unfold(path);
    const auto present = std::ranges::find_if(m_statements, [&path](const Statement& each) {
        return each.kind == Kind::Assignment && each.path.size() == path.size() && liesIn(each.path, path);
    });
    if (present != m_statements.end()) {
        replace(present->value, value);
    } else {
        insertKey(path, value);
    }
}

void TomlText::insertKey(const Path& path, const QString& value)
{
    const Path table = path.first(path.size() - 1);
    const QString line = quotedKey(path.last()) + " = " + value + u'\n';
    for (const Statement& each : m_statements | std::views::reverse) {
        const Span behind{each.whole.end, each.whole.end};
        if (each.kind == Kind::Heading && each.path.size() == table.size() && liesIn(each.path, table)) {
            replace(behind, line);
            return;
        }
        if (each.kind == Kind::Assignment && each.inherited() <= table.size() && each.path.size() > table.size() &&
            liesIn(each.path, table)) {
            // Its indentation, and the part of its dotted key that leads to the table.
            const Span own = each.keys[static_cast<std::size_t>(table.size() - each.inherited())];
            replace(behind, Span{each.whole.begin, own.begin}.in(m_text) + line);
            return;
        }
    }
    if (!table.isEmpty()) {
        const bool isApart = m_statements.empty() || m_statements.back().kind == Kind::Blank;
        replace({m_text.size(), m_text.size()}, (isApart ? "[" : "\n[") + spell(table) + "]\n" + line);
        return;
    }
    // Below the comment that opens the file, unless that belongs to a heading.
    const auto first = std::ranges::find_if(m_statements, [](const auto& each) { return each.kind != Kind::Comment; });
    if (first != m_statements.end() && first->kind == Kind::Heading) {
        replace({}, line + u'\n');
    } else {
        const qsizetype place = first == m_statements.end() ? m_text.size() : first->whole.begin;
        replace({place, place}, line);
    }
}

/// With each part in the letter case that the file has for it.
QString TomlText::spell(const Path& path) const
{
    Path spelled = path;
    for (qsizetype size = 1; size <= path.size(); ++size) {
        const Path start = path.first(size);
        const auto found =
            std::ranges::find_if(m_statements, [&](const auto& each) { return liesIn(each.path, start); });
        if (found != m_statements.end()) {
            spelled[size - 1] = found->path[size - 1];
        }
    }
    return dotted(spelled);
}

void TomlText::remove(const Path& path)
{
    unfold(path);
    QString kept;
    QString above;             // The comment lines since the last other line.
    QString between;           // What lies before those, since the last heading or key.
    bool afterRemoved = false; // The last heading or key has gone with its table.
    for (const Statement& each : m_statements) {
        const QString line = each.whole.in(m_text);
        if (each.kind == Kind::Comment) {
            above += line;
            continue;
        }
        if (each.kind == Kind::Blank) {
            const bool isSpare =
                afterRemoved && above.isEmpty() && between.isEmpty() && (kept.isEmpty() || kept.endsWith(u"\n\n"));
            between += std::exchange(above, {}) + (isSpare ? QString() : line);
            continue;
        }
        const bool goes = liesIn(each.path, path);
        const bool isKey = each.kind == Kind::Assignment && each.path.size() == path.size();
        if (!goes || isKey) {
            kept += between + above + (goes ? QString() : line);
        } else if (each.inherited() < path.size()) {
            kept += between + (kept.isEmpty() && between.isEmpty() ? above : QString());
        }
        if (goes && isKey && !each.comments.empty()) {
            kept += each.comments.back().in(m_text) + u'\n';
        }
        afterRemoved = goes && !isKey;
        above.clear();
        between.clear();
    }
    kept += between + above;
    if (afterRemoved && kept.endsWith(u"\n\n")) {
        kept.chop(1);
    }
    *this = TomlText(kept);
}

void TomlText::rename(const Path& path, const QString& name)
{
    unfold(path);
    QString text = m_text;
    for (const Statement& each : m_statements | std::views::reverse) {
        if (liesIn(each.path, path) && each.inherited() < path.size()) {
            const Span key = each.keys[static_cast<std::size_t>(path.size() - 1 - each.inherited())];
            text.replace(key.begin, key.size(), quotedKey(name));
        }
    }
    *this = TomlText(text);
}

TomlText::Path TomlText::pathAt(int line) const
{
    qsizetype next = 1;
    for (const Statement& each : m_statements) {
        next += QStringView(m_text).sliced(each.whole.begin, each.whole.size() - 1).count(u'\n');
        if (line > 0 && line < ++next) {
            return each.path;
        }
    }
    return {};
}

QString TomlText::extract(const std::vector<Path>& tables) const
{
    TomlText unfolded = *this;
    QString text;
    for (const Path& table : tables) {
        unfolded.unfold(table);
        for (const Statement& each : unfolded.m_statements) {
            if (each.kind == Kind::Assignment && liesIn(each.path, table)) {
                text += dotted(each.path) + " = " + each.value.in(unfolded.m_text) + u'\n';
            }
        }
    }
    return text;
}

QStringList TomlText::comments() const
{
    QStringList all;
    for (const Statement& each : m_statements) {
        for (const Span comment : each.comments) {
            all << comment.in(m_text).trimmed();
        }
    }
    return all;
}

} // namespace app::editing
