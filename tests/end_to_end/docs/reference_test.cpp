#include "tests/end_to_end/docs/pages.h"
#include "tests/paths.h"
#include "tests/support/process/program.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

#include <gtest/gtest.h>

namespace {

using namespace tests;

QStringList anchorsOf(const QString& page)
{
    static const QRegularExpression heading(QStringLiteral("^#+ (.*)"));
    static const QRegularExpression dropped(QStringLiteral("[^\\w -]"), QRegularExpression::UseUnicodePropertiesOption);
    QStringList anchors;
    const ManualPage parts(page);
    for (const QString& line : parts.prose) {
        if (const auto match = heading.match(line); match.hasMatch()) {
            anchors << match.captured(1).toLower().remove(dropped).replace(u' ', u'-');
        }
    }
    return anchors;
}

TEST(Manual, EveryLinkLeadsSomewhereAndEveryPageIsLinked)
{
    static const QRegularExpression link(QStringLiteral(R"(\]\((?!https?:)([^)#]*)(?:#([^)]*))?\))"));
    const QStringList pages = manualPages();
    QSet<QString> linked{"README.md"};
    for (const QString& page : pages) {
        for (const auto& match : link.globalMatch(ManualPage(page).prose.join(u' '))) {
            const QString target =
                match.captured(1).isEmpty() ? page : QDir::cleanPath(page + "/../" + match.captured(1));
            const std::string where = (page + ": " + match.captured()).toStdString();
            EXPECT_TRUE(QFileInfo::exists(sourcePath(target))) << where;
            EXPECT_TRUE(match.captured(2).isEmpty() || anchorsOf(target).contains(match.captured(2))) << where;
            if (target != page) {
                linked << target;
            }
        }
    }
    for (const QString& page : pages) {
        EXPECT_TRUE(linked.contains(page)) << page.toStdString() << " is linked from nowhere";
    }
}

TEST(Manual, TheSignalReferenceIsThatOfTheTables)
{
    const Workspace folder;
    ASSERT_EQ(QProcess::execute(sourcePath("docs/signals/generate"), {programPath("chamberlain-cli"), folder.path()}),
              0);
    const QStringList pages = QDir(folder.path()).entryList({"*.md"});
    ASSERT_FALSE(pages.isEmpty());
    EXPECT_EQ(QDir(sourcePath("docs/signals")).entryList({"*.md"}), pages);
    for (const QString& page : pages) {
        QFile committed(sourcePath("docs/signals/" + page));
        ASSERT_TRUE(committed.open(QIODevice::ReadOnly));
        EXPECT_TRUE(committed.readAll() == folder.read(page)) << page.toStdString() << " is outdated: run ./dev docs";
    }
}

TEST(Manual, EveryWholeStationInItPassesCheck)
{
    const Workspace folder;
    int stations = 0;
    for (const QString& name : manualPages()) {
        const ManualPage page(name);
        for (const QString& block : page.tomlBlocks) {
            if (block.contains(u"[links.") && block.contains(u"[devices.")) {
                folder.write("station.toml", block.toUtf8());
                Program check(folder, {"check", "station.toml"});
                EXPECT_EQ(check.finish(), 0) << name.toStdString() << ": " << check.errors();
                ++stations;
            }
        }
    }
    EXPECT_GT(stations, 0);
}

} // namespace
