#include "app/editing/saving.h"
#include "app/scan/present_ports.h"
#include "tests/printers.h"

#include <QDir>
#include <QFile>
#include <QStringEncoder>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace {

using namespace app::editing;

class SavingAStation : public testing::Test {
protected:
    void put(const QByteArray& bytes) const
    {
        QFile file(path);
        ASSERT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(bytes);
    }

    QByteArray bytesOf(const QString& suffix = {}) const
    {
        QFile file(path + suffix);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    /// Returns the backup's path.
    QString edit(const QString& before, const QString& after) const
    {
        const QString loaded = loadStationText(path).value();
        return saveStationText(path, QString(loaded).replace(before, after), loaded).value();
    }

    QStringList files() const { return QDir(folder.path()).entryList(QDir::Files | QDir::Hidden); }

    QTemporaryDir folder;
    QString path = folder.filePath("a.toml");
};

TEST_F(SavingAStation, KeepsLineEndsMarkAndPermissionsAndLeavesNothingElse)
{
    for (const QByteArray bytes : {"a = 1 # ü\n", "a = 1 # ü\r\nb = 1", "\xEF\xBB\xBF# c\r\na = 1\r\n"}) {
        put(bytes);
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner);
        EXPECT_EQ(edit("1", "2"), "");
        EXPECT_EQ(bytesOf(), QByteArray(bytes).replace('1', '2'));
        EXPECT_FALSE(QFile::permissions(path).testFlag(QFile::ReadOther));
        EXPECT_EQ(files(), QStringList{"a.toml"});
    }
}

TEST_F(SavingAStation, KeepsABackupOfALostCommentAndNeverReplacesOne)
{
    put("# one\n# two\na = 1\n");
    EXPECT_EQ(edit("# one\n", ""), path + ".bak");
    EXPECT_EQ(edit("# two\n", ""), path + ".bak2");
    EXPECT_EQ(bytesOf(".bak"), "# one\n# two\na = 1\n");
    EXPECT_EQ(bytesOf(".bak2"), "# two\na = 1\n");
    EXPECT_EQ(bytesOf(), "a = 1\n");
}

TEST_F(SavingAStation, AnotherEncodingBecomesUtf8BesideItsBackup)
{
    const QByteArray utf16 =
        QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(u"a = 1 # ü\r\n");
    for (const QByteArray& bytes : {utf16, QByteArray("a = 1 # \xFC\r\n")}) {
        put(bytes);
        EXPECT_EQ(edit("1", "2"), path + ".bak");
        EXPECT_EQ(bytesOf(), "a = 2 # ü\r\n");
        EXPECT_EQ(bytesOf(".bak"), bytes);
        QFile::remove(path + ".bak");
    }
}

TEST_F(SavingAStation, SomebodyElsesChangeIsNotOverwrittenUnlessAskedFor)
{
    put("a = 3\n");
    const auto refused = saveStationText(path, "a = 2\n", "a = 1\n");
    ASSERT_FALSE(refused);
    EXPECT_TRUE(refused.error().changedMeanwhile);
    EXPECT_EQ(bytesOf(), "a = 3\n");
    EXPECT_EQ(saveStationText(path, "a = 2\n", std::nullopt).value(), path + ".bak");
    EXPECT_EQ(bytesOf(".bak"), "a = 3\n");
}

TEST_F(SavingAStation, AReaderOfTheOldFileSeesAllOfItAndALinkStaysALink)
{
    put("a = 1\n");
    QFile reader(path);
    ASSERT_TRUE(reader.open(QIODevice::ReadOnly));
    ASSERT_TRUE(QFile::link(path, folder.filePath("link.toml")));
    ASSERT_TRUE(saveStationText(folder.filePath("link.toml"), "a = 2\n", "a = 1\n"));
    EXPECT_EQ(reader.readAll(), "a = 1\n");
    EXPECT_EQ(bytesOf(), "a = 2\n");
}

TEST_F(SavingAStation, AFailureNamesItsCauseAndChangesNothing)
{
    EXPECT_THAT(saveStationText(folder.filePath("no/a.toml"), "a = 1\n", {}).error().problem.cause.toStdString(),
                testing::HasSubstr("cannot be written"));
    put("a = 1\n");
    EXPECT_THAT(saveStationText(path, QString(1 << 21, u'#'), {}).error().problem.cause.toStdString(),
                testing::HasSubstr("1 MiB"));
    EXPECT_EQ(bytesOf(), "a = 1\n");
    EXPECT_EQ(files(), QStringList{"a.toml"});
    EXPECT_FALSE(loadStationText(folder.path()));
}

TEST_F(SavingAStation, APortIsKnownUnderEachOfItsNames)
{
    put("");
    ASSERT_TRUE(QDir(folder.path()).mkdir("by-id"));
    const QString stable = folder.filePath("by-id/usb-adapter");
    ASSERT_TRUE(QFile::link(path, stable));
    EXPECT_EQ(app::scan::stableName(path, folder.filePath("by-id")), stable);
    EXPECT_TRUE(app::scan::isSamePort("SLCAN:" + stable, path));
    EXPECT_TRUE(app::scan::isSamePort("tcp://Gateway", "tcp://gateway:502"));
    EXPECT_FALSE(app::scan::isSamePort("tcp://gateway:503", "tcp://gateway:502"));
    EXPECT_FALSE(app::scan::isSamePort("socketcan:can0", "socketcan:can1"));
}

} // namespace
