#include "app/station/toml_document.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <toml++/toml.h>

#include <algorithm>

namespace app {
namespace {

struct TomlText {
    Q_DECLARE_TR_FUNCTIONS(TomlDocument)
};

/// toml++ recurses once for each dot of a key, however many there are.
constexpr qsizetype longestTomlLine = 4096;
/// No file of ours nests as deep. What lies deeper is left out, and its parent is then refused for its type.
constexpr int deepestToml = 8;

QString fromUtf8(std::string_view text)
{
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

TomlNode convertToml(const toml::node& node, int depth)
{
    TomlNode result{.line = static_cast<int>(node.source().begin.line)};
    if (depth > deepestToml) {
        return result;
    }
    if (const toml::table* table = node.as_table()) {
        result.shape = TomlNode::Shape::Table;
        std::map<toml::source_position, TomlNode> inFileOrder;
        for (const auto& [key, child] : *table) {
            TomlNode converted = convertToml(child, depth + 1);
            converted.key = fromUtf8(key.str());
            converted.line = static_cast<int>(key.source().begin.line);
            inFileOrder.emplace(key.source().begin, std::move(converted));
        }
        for (auto& [position, child] : inFileOrder) {
            result.children.push_back(std::move(child));
        }
    } else if (const toml::array* array = node.as_array()) {
        result.shape = TomlNode::Shape::List;
        for (const toml::node& child : *array) {
            result.children.push_back(convertToml(child, depth + 1));
        }
    } else if (const auto* flag = node.as_boolean()) {
        result.value = flag->get();
    } else if (const auto* integer = node.as_integer()) {
        result.value = integer->get();
    } else if (const auto* real = node.as_floating_point()) {
        result.value = real->get();
    } else if (const auto* string = node.as_string()) {
        result.value = fromUtf8(string->get());
    }
    return result;
}

/// The parser says what it saw; this says what the writer probably meant.
QString syntaxAdvice(const QString& line, const QString& description)
{
    static const QRegularExpression typographicQuote(QStringLiteral("[\u2018-\u201e]"));
    static const QRegularExpression assignment(QStringLiteral(R"(^\s*([\w.-]+)\s*=\s*([^#]*?)\s*(#.*)?$)"));
    static const QRegularExpression decimalComma(QStringLiteral(R"(^-?\d+,\d+$)"));
    if (description.contains(u"redefine")) {
        return TomlText::tr("Remove or rename one of the two.");
    }
    if (line.contains(typographicQuote)) {
        return TomlText::tr("Use straight quotes: \".");
    }
    if (description.contains(u"escape")) {
        return TomlText::tr("Put text with backslashes in single quotes, or write / instead.");
    }
    if (line.trimmed().startsWith(u'[')) {
        return TomlText::tr("Write a heading as [devices.name], with letters, digits, _ and - in the name.");
    }
    const QRegularExpressionMatch match = assignment.match(line);
    const QString key = match.captured(1);
    QString value = match.captured(2);
    if (match.hasMatch() && value.isEmpty()) {
        return TomlText::tr("Give %1 a value, or remove the line.").arg(key);
    }
    if (!match.hasMatch() || value.startsWith(u'[') || value.startsWith(u'{')) {
        return TomlText::tr("Write one key = value to a line, close each bracket, and start comments with #.");
    }
    if (value.contains(u'"') || value.contains(u'\'')) {
        return TomlText::tr("Text needs one quote at each end, and only a # comment may follow it.");
    }
    if (value.contains(decimalComma)) {
        return TomlText::tr("Write numbers with a decimal point, and without grouping.");
    }
    const bool isFlag = value.toLower() == u"true" || value.toLower() == u"false";
    return TomlText::tr("Write: %1 = %2").arg(key, isFlag ? value.toLower() : tomlString(value));
}

} // namespace

std::expected<TomlNode, text::Problem> parseToml(const QString& text, const QString& file)
{
    // No-break spaces come with text copied from a web page or a mail.
    const QString plain = QString(text).replace(QChar::Nbsp, u' ');
    const QStringList lines = plain.split(u'\n');
    for (int line = 0; line < lines.size(); ++line) {
        if (lines[line].size() > longestTomlLine) {
            return std::unexpected(
                text::Problem{file, line + 1,
                              TomlText::tr("The line is longer than the limit of %1 characters.").arg(longestTomlLine),
                              TomlText::tr("Check that it is the right file.")});
        }
    }
    try {
        TomlNode root = convertToml(toml::parse(plain.toStdString()), 0);
        root.line = 0;
        return root;
    } catch (const toml::parse_error& error) {
        const auto line = static_cast<int>(error.source().begin.line);
        const QString description = fromUtf8(error.description());
        return std::unexpected(
            text::Problem{file, line, description + u'.', syntaxAdvice(lines.value(line - 1), description)});
    }
}

QString tomlString(const QString& text)
{
    QString quoted(u'"');
    for (const QChar each : text) {
        if (each == u'"' || each == u'\\') {
            quoted += u'\\';
        }
        // Reading turns a bare no-break space into a space, and drops a bare byte-order mark.
        quoted += each.category() == QChar::Other_Control || each == QChar::Nbsp || each == QChar::ByteOrderMark
                      ? QStringLiteral("\\u%1").arg(static_cast<int>(each.unicode()), 4, 16, QChar(u'0'))
                      : QString(each);
    }
    return quoted + u'"';
}

} // namespace app
