#include "tests/app/importer/fixture.h"

#include <QStringEncoder>

#include <rapidcheck.h>

#include <array>

namespace tests {
namespace {

TEST_F(Import, EveryWayOfWritingATableGivesItsTimesAndNames)
{
    // The rows pass the night in which Berlin's clocks go back.
    constexpr Millis setBack = 1'792'890'000'000;
    const QTimeZone berlin("Europe/Berlin");
    EXPECT_TRUE(rc::check([&](std::array<std::uint8_t, 5> pick, bool newestFirst, bool titled) {
        const QString separator = QStringList{",", ";", "\t", "\t\t", "|"}[pick[0] % 5];
        const QString form = QStringList{"yyyy-MM-dd HH:mm:ss", "dd.MM.yyyy HH:mm:ss", "MM/dd/yyyy hh:mm:ss AP",
                                         "d MMM yyyy HH:mm:ss.zzz"}[pick[1] % 4];
        const Millis step = std::array{600'000, 1'800'000, 3'600'000}[pick[2] % 3U];
        const int shape = pick[3] % 3;
        const Span span{setBack - (1 + pick[4] % 3) * 3'600'000LL, setBack + 2 * 3'600'000LL};
        QStringList rows;
        for (Millis time = span.from; time <= span.to; time += step) {
            const QString shown = QLocale::c().toString(QDateTime::fromMSecsSinceEpoch(time, berlin), form);
            const QString row = shape == 0 ? "%1$1.5$7" : shape == 1 ? "%1$fore$1.5\n%1$main$7" : "%1$fore$1.5$main$7";
            rows.insert(newestFirst ? 0 : rows.size(), row.arg(shown));
        }
        const QString header = QStringList{"Time$fore$main\n", "Time$Tag$Value\n", ""}[shape];
        writeFile(
            "in.csv",
            QString((titled ? "Pump stand\n\n" : "") + header + rows.join(u'\n')).replace(u'$', separator).toUtf8());
        const auto result = previewImport(path(), path("in.csv"), {.zone = berlin});
        RC_ASSERT((result ? app::text::describe(result->warnings) : result.error().text).toStdString() == "");
        RC_ASSERT(result->span == span);
        RC_ASSERT(result->imported.size() == 2U);
        RC_ASSERT(result->imported[1].source.name == "main");
        RC_ASSERT(result->imported[1].firstValue == "7");
        RC_ASSERT(result->values == 2 * rows.size());
    }));
}

TEST_F(Import, AnyJumbleEndsInValuesOrAReason)
{
    const QByteArrayList pieces{"2026-01-02", "3/4/26", " ", "10:00",   ",",     ";",   "\t", "\n",
                                "\n",         "\"",     "1", ".",       "time",  "[V]", "-",  "#",
                                "tag",        "value",  "=", "X_Value", "start", "ms"};
    const QByteArrayList starts{"", "time,a\n2026-01-01,", "2026-01-01 10:00\nt,a\n1,",
                                "time,tag,value\n2026-01-01,a,"};
    EXPECT_TRUE(rc::check([&](const std::vector<std::uint8_t>& picks) {
        QByteArray text = starts[std::ssize(picks) % starts.size()];
        for (const std::uint8_t pick : picks) {
            text += pieces[pick % pieces.size()];
        }
        writeFile("in.csv", text);
        const auto found = previewImport(path(), path("in.csv"));
        const bool answered =
            found ? !found->imported.empty() && found->span.from <= found->span.to : !found.error().text.endsWith(": ");
        RC_ASSERT(answered);
    }));
}

TEST_F(Import, PiecesOfAFileJoinWithoutASeam)
{
    // Most of the file is within quotes, so that is where its pieces end.
    QString text = "time,remark,n\r\n";
    constexpr int rows = 700;
    for (int row = 0; row < rows; ++row) {
        text += QString("%1,\"%2\",%3\r\n")
                    .arg(newYear + row)
                    .arg(QString("\u00e4\u0a0d\u0d00\r\n").repeated(60 + row % 7))
                    .arg(row);
    }
    for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16BE}) {
        writeFile("in.csv", QStringEncoder(encoding)(text + "end"));
        const ImportResult result = previewImport(path(), path("in.csv")).value();
        EXPECT_EQ(result.values, 2 * rows);
        ASSERT_EQ(result.warnings.size(), 1);
        EXPECT_EQ(result.warnings[0].line, text.count(u'\n') + 1);
    }
}

TEST_F(Import, AFileThatGrowsIsReadAsFarAsItWasWhenOpened)
{
    writeFile("in.csv", "time,a\n2026-07-01 08:00,1\n");
    QFile log(path("in.csv"));
    ASSERT_TRUE(log.open(QIODevice::Append | QIODevice::Unbuffered));
    EXPECT_EQ(importFile(path(), path("in.csv"), {}, [&](double) { return log.write("2026-07-01 08:01,2\n") > 0; })
                  .value()
                  .values,
              1);
}

} // namespace
} // namespace tests
