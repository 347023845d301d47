#include "app/editing/toml_text.h"
#include "app/station/toml_document.h"
#include "tests/printers.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include <map>

namespace {

using app::editing::TomlText;

std::string afterSetting(const char* text, const TomlText::Path& path, const char* value)
{
    TomlText toml(text);
    toml.set(path, value);
    return toml.text().toStdString();
}

std::string afterRemoving(const char* text, const TomlText::Path& path)
{
    TomlText toml(text);
    toml.remove(path);
    return toml.text().toStdString();
}

TEST(TomlText, AValueIsReplacedAndTheRestOfItsLineStays)
{
    EXPECT_EQ(afterSetting("[Links.A]\n  BAUD   =  9_600   # slow = \"safe\"\n", {"links", "a", "baud"}, "4800"),
              "[Links.A]\n  BAUD   =  4800   # slow = \"safe\"\n");
    EXPECT_EQ(afterSetting("a = 'x # y' # z\nb = 1", {"a"}, "2"), "a = 2 # z\nb = 1");
    EXPECT_EQ(afterSetting("a = [\n 1, # one ]\n 2,\n] # end\nb = 1\n", {"a"}, "[3]"), "a = [3] # end\nb = 1\n");
}

TEST(TomlText, WhatLooksLikeTomlWithinAStringIsLeftAlone)
{
    EXPECT_EQ(afterSetting("hint = \"\"\"\n[t]\nb = \\\"\"\"1\"\"\"\"\n[t]\nb = 1\n", {"t", "b"}, "2"),
              "hint = \"\"\"\n[t]\nb = \\\"\"\"1\"\"\"\"\n[t]\nb = 2\n");
    EXPECT_EQ(afterSetting("p = 'D:\\'\nb = 1\n", {"b"}, "2"), "p = 'D:\\'\nb = 2\n");
}

TEST(TomlText, ANewKeyFollowsTheLastOfItsTable)
{
    EXPECT_EQ(afterSetting("[a]\n\tx = 1\n\n# About b\n[b]\n", {"a", "y"}, "2"),
              "[a]\n\tx = 1\n\ty = 2\n\n# About b\n[b]\n");
    EXPECT_EQ(afterSetting("[a]\n[a.sub]\nx = 1", {"a", "y"}, "2"), "[a]\ny = 2\n[a.sub]\nx = 1");
    EXPECT_EQ(afterSetting("[links]\n\"a\" . x = 1", {"links", "a", "y"}, "2"),
              "[links]\n\"a\" . x = 1\n\"a\" . y = 2\n");
    EXPECT_EQ(afterSetting("# Hall 2\n\n[a]\n", {"name"}, "1"), "# Hall 2\nname = 1\n\n[a]\n");
    EXPECT_EQ(afterSetting("# About a\n[a]\n", {"name"}, "1"), "name = 1\n\n# About a\n[a]\n");
}

TEST(TomlText, ANewTableEndsTheFileInItsLetterCase)
{
    EXPECT_EQ(afterSetting("[Links.a]\nx = 1", {"links", "Öfen", "x"}, "2"),
              "[Links.a]\nx = 1\n\n[Links.\"Öfen\"]\nx = 2\n");
    EXPECT_EQ(afterSetting("", {"links", "a", "x"}, "2"), "[links.a]\nx = 2\n");
}

TEST(TomlText, AnInlineTableIsUnfoldedOnlyWhereItIsEdited)
{
    EXPECT_EQ(
        afterSetting("[links]\na = { x = [1, 2], y = \"}, \" } # first\nb = { x = 1 }\n", {"links", "a", "z"}, "3"),
        "[links]\na.x = [1, 2]\na.y = \"}, \" # first\na.z = 3\nb = { x = 1 }\n");
}

TEST(TomlText, ARemovedKeyLeavesItsCommentAndARemovedTableTakesItsOwn)
{
    EXPECT_EQ(afterRemoving("[a]\n# above\nx = 1 # beside\ny = 2\n", {"a", "x"}), "[a]\n# above\n# beside\ny = 2\n");
    EXPECT_EQ(afterRemoving("n = 1\n\n# a\n[t.a]\n# x\nx = 1\n\ny = 2\n\n# Part two\n\n# b\n[t.b]\n", {"t", "a"}),
              "n = 1\n\n# Part two\n\n# b\n[t.b]\n");
    EXPECT_EQ(afterRemoving("n = 1\n\n[t.a]\nx = 1\n", {"t", "a"}), "n = 1\n");
    EXPECT_EQ(afterRemoving("# The file\n[t.a]\nx = 1\n[t.b]\n", {"t", "a"}), "# The file\n[t.b]\n");
}

TEST(TomlText, ALineIsTracedToItsKey)
{
    const TomlText toml("# c\n[a]\nx = [\n1,\n]\n\ny.z = 2");
    QStringList paths;
    for (int line = 0; line <= 8; ++line) {
        paths << toml.pathAt(line).join(u'.');
    }
    EXPECT_EQ(paths.join(u'|').toStdString(), "||a|a.x|a.x|a.x||a.y.z|");
}

using FlatToml = std::map<std::string, std::string>;

/// By toml++, which shares no code with TomlText.
void flattenToml(const app::TomlNode& node, const QString& path, FlatToml& flat)
{
    if (const auto* text = std::get_if<QString>(&node.value)) {
        flat[path.toStdString()] = text->toStdString();
    }
    for (const app::TomlNode& child : node.children) {
        flattenToml(child, path + u'/' + child.key.toLower(), flat);
    }
}

std::string prefixOf(const std::string& table)
{
    return "/t/" + table + "/";
}

FlatToml flatToml(const QString& text)
{
    const auto root = app::parseToml(text, {});
    RC_ASSERT(root.has_value());
    FlatToml flat;
    flattenToml(*root, {}, flat);
    return flat;
}

TEST(TomlText, AnyEditsOfAnyStyleChangeExactlyWhatTheyName)
{
    const std::vector<std::string> styles{
        "# top\n[t.a] # h\nx = '1' # c\n\n[ t . \"b\" ]\n  Y = \"\"\"\n[t.c]\n\"\"\"\n[other]\nx = 'kept'",
        "[T]\na = { x = '1', y = '#' } # c\nb.x = '2'\n",
        "t = { a = { x = '1' }, b.y = '2', c = {} }\n[other]\nx = 'kept'\n",
        "t.a.x = '1'\nt.b.x = '2'\nt.a.y = '3'\n",
        "",
    };
    EXPECT_TRUE(rc::check([&styles] {
        TomlText toml(QString::fromStdString(*rc::gen::elementOf(styles)));
        FlatToml expected = flatToml(toml.text());
        for (int step = 0; step < 8; ++step) {
            const std::string table = *rc::gen::element<std::string>("a", "b", "c", "ü 1");
            const std::string key = *rc::gen::element<std::string>("x", "y");
            const std::string prefix = prefixOf(table);
            const TomlText::Path path{"t", QString::fromStdString(table), QString::fromStdString(key)};
            const int action = *rc::gen::inRange(0, 5);
            if (action < 2) {
                const std::string value = *rc::gen::element<std::string>("", "a # b", "\"'\\", "}\n[t]");
                toml.set(path, app::tomlString(QString::fromStdString(value)));
                expected[prefix + key] = value;
            } else if (action == 2) {
                toml.remove(path);
                expected.erase(prefix + key);
            } else {
                const std::string name = "n" + std::to_string(step);
                action == 3 ? toml.remove(path.first(2)) : toml.rename(path.first(2), QString::fromStdString(name));
                for (const char* each : {"x", "y"}) {
                    if (auto entry = expected.extract(prefix + each); entry && action == 4) {
                        expected[prefixOf(name) + each] = entry.mapped();
                    }
                }
            }
            RC_LOG() << toml.text().toStdString() << "\n----\n";
            RC_ASSERT(flatToml(toml.text()) == expected);
        }
    }));
}

TEST(TomlText, AnyTextIsSplitWithoutAGapAndCanBeEdited)
{
    EXPECT_TRUE(rc::check([] {
        const QString text = QString::fromStdString(
            *rc::gen::container<std::string>(rc::gen::elementOf(std::string("aa==[]{}\"'\\#,. \n"))));
        QString joined;
        for (const app::editing::Statement& each : app::editing::splitStatements(text)) {
            joined += each.whole.in(text);
        }
        RC_ASSERT(joined == text);
        TomlText toml(text);
        toml.set({"a", "a"}, "12345");
        RC_ASSERT(toml.text().contains(u"12345"));
    }));
}

} // namespace
