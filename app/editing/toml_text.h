#pragma once

#include "app/editing/toml_statements.h"

namespace app::editing {

/// The text of a TOML file, changed in place: comments, order, spacing and spelling stay as they are wherever an edit
/// does not reach. Paths match in any letter case, as the keys of our files do.
class TomlText {
public:
    using Path = QStringList;

    /// Lines end in '\n'.
    explicit TomlText(QString text = {});

    const QString& text() const { return m_text; }

    /// `value` is spelled as TOML. A new key follows the last of its table, and a new table ends the file.
    void set(const Path& path, const QString& value);
    /// A key leaves its comment behind. A table takes along those within it, and those directly above its heading.
    void remove(const Path& path);
    /// Gives the path another last part.
    void rename(const Path& path, const QString& name);

    /// Of the heading or the key that stands in this line, counted from 1.
    Path pathAt(int line) const;
    /// A file that has only these tables.
    QString extract(const std::vector<Path>& tables) const;
    QStringList comments() const;

private:
    void replace(Span span, const QString& text);
    void unfold(const Path& path);
    void insertKey(const Path& path, const QString& value);
    QString spell(const Path& path) const;

    QString m_text;
    std::vector<Statement> m_statements;
};

} // namespace app::editing
