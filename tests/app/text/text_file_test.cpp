#include "app/text/text_file.h"

#include <QStringEncoder>
#include <QTemporaryDir>

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace app::text {
namespace {

using testing::HasSubstr;

std::string errorOf(const std::expected<TextFile, Problem>& file)
{
    return file ? "no error" : file.error().toString().toStdString();
}

TEST(TextFile, EveryUnicodeEncodingAndLineEndReadsTheSame)
{
    const QString clean = QStringLiteral("name = \"K\u00fchler \U0001F600\"\n\nwait 5\u00b5s\n");
    for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE,
                                QStringConverter::Utf32LE, QStringConverter::Utf32BE}) {
        for (const char* lineEnd : {"\n", "\r\n", "\r"}) {
            QStringEncoder encoder(encoding, QStringConverter::Flag::WriteBom);
            const auto file = decodeText(encoder(QString(clean).replace(u'\n', lineEnd)), "f");
            ASSERT_TRUE(file) << encoder.name();
            EXPECT_EQ(file->text, clean) << encoder.name();
            EXPECT_TRUE(file->warnings.empty());
        }
    }
}

TEST(TextFile, Utf16NeedsNoMark)
{
    EXPECT_EQ(decodeText(QByteArray::fromHex("61000d000a00"), "f")->text, "a\n");
    EXPECT_EQ(decodeText(QByteArray::fromHex("0061000a"), "f")->text, "a\n");
}

TEST(TextFile, ALegacyCodePageIsReadWithAWarningAtItsLine)
{
    const auto file = decodeText("a\r\n\xb5s \x80 \x96 \x9f", "f");
    ASSERT_TRUE(file);
    EXPECT_EQ(file->text, QStringLiteral("a\n\u00b5s \u20ac \u2013 \u0178"));
    EXPECT_THAT(describe(file->warnings).toStdString(), HasSubstr("f:2: This line is not UTF-8"));
    EXPECT_EQ(decodeText("\xc3\xbc\ncaf\xe9", "f")->text, QStringLiteral("\u00fc\ncaf\u00e9"));
}

TEST(TextFile, DamagedAndBinaryFilesAreRefused)
{
    EXPECT_THAT(errorOf(decodeText("\xef\xbb\xbf"
                                   "a\n\xff\n",
                                   "f")),
                HasSubstr("f:2: This line is not valid UTF-8"));
    EXPECT_THAT(errorOf(decodeText(QByteArray("SQLite format 3\0\x10", 17), "f")), HasSubstr("not a text file"));
}

TEST(TextFile, AnyBytesGivePlainLinesOrAProblem)
{
    EXPECT_TRUE(rc::check([](const std::vector<char>& bytes) {
        const auto file = decodeText(QByteArray(bytes.data(), std::ssize(bytes)), "f");
        RC_ASSERT(
            (file ? !file->text.contains(u'\r') && !file->text.contains(QChar::Null) : !file.error().cause.isEmpty()));
    }));
}

TEST(TextFile, TheSizeLimitIsExactAndBindsEndlessFilesToo)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("a.txt");
    ASSERT_TRUE(writeTextFile(path, QString(1024, u'x')));
    EXPECT_EQ(readTextFile(path, 1024)->text.size(), 1024);
    EXPECT_THAT(errorOf(readTextFile(path, 1023)), HasSubstr("larger than the limit"));
    EXPECT_THAT(errorOf(readTextFile("/dev/zero", 1024)), HasSubstr("larger than the limit of 1 KiB"));
}

TEST(TextFile, AFileThatCannotBeOpenedSaysWhy)
{
    const QTemporaryDir folder;
    ASSERT_TRUE(writeTextFile(folder.filePath("coater.toml"), "x"));
    EXPECT_THAT(errorOf(readTextFile(folder.filePath("coater.tml"), 9)),
                HasSubstr("There is no such file. Did you mean \"coater.toml\"?"));
    EXPECT_THAT(errorOf(readTextFile(folder.path(), 9)), HasSubstr("This is a folder"));
    EXPECT_THAT(errorOf(readTextFile({}, 9)), HasSubstr("name is empty"));
    EXPECT_FALSE(writeTextFile(folder.filePath("missing/a.txt"), "x"));
}

} // namespace
} // namespace app::text
