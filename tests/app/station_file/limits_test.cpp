// What lies beyond a limit is not read at all: had it been, its many faults would be reported as well.

#include "tests/app/station_file/invented_catalogue.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace app {
namespace {

std::string problemsWithEmptyTables(const QString& group, int count)
{
    QString text = "[links.line]\nkind = 'wire'\nport = 'COM3'\n[devices.light]\nmodel = 'lamp'\nlink = 'line'\n";
    for (int number = 0; number < count; ++number) {
        text += QString("[%1.t%2]\n").arg(group).arg(number);
    }
    return text::describe(parseStationFile(text, "s", inventedCatalogue()).error()).toStdString();
}

TEST(StationLimits, TooManyLinksDevicesOrAlarmsAreRefusedUnread)
{
    using testing::HasSubstr;
    using testing::Not;
    // The station has one link and one device already, and the first empty table is in line 7.
    for (const auto& [group, room, limit] : {std::tuple("links", 63, "more links than the limit of 64"),
                                             std::tuple("devices", 511, "more devices than the limit of 512"),
                                             std::tuple("alarms", 1000, "more alarms than the limit of 1000")}) {
        EXPECT_THAT(problemsWithEmptyTables(group, room), testing::AllOf(Not(HasSubstr(limit)), HasSubstr("s:7: ")));
        EXPECT_THAT(problemsWithEmptyTables(group, room + 1),
                    testing::AllOf(HasSubstr(limit), Not(HasSubstr("s:7: "))));
    }
}

TEST(StationLimits, AHugeFileIsRefusedUnread)
{
    const QTemporaryDir folder;
    QFile sparse(folder.filePath("huge.toml"));
    ASSERT_TRUE(sparse.open(QIODevice::WriteOnly) && sparse.resize(qint64{1} << 32));
    EXPECT_THAT(text::describe(loadStationFile(sparse.fileName()).error()).toStdString(),
                testing::HasSubstr("larger than the limit of 1 MiB"));
}

} // namespace
} // namespace app
