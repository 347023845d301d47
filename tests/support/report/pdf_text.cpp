#include "tests/support/report/pdf_text.h"

#include "tests/paths.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

#include <gtest/gtest.h>

namespace tests {

std::vector<std::string> pagesOfPdf(const QString& path)
{
    QProcess reader;
    reader.start("pdftotext", {"-layout", "-enc", "UTF-8", path, "-"});
    EXPECT_TRUE(reader.waitForFinished(120'000)) << reader.errorString().toStdString();
    EXPECT_EQ(reader.readAllStandardError().toStdString(), "");
    QString text = QString::fromUtf8(reader.readAllStandardOutput());
    std::vector<std::string> pages;
    for (const QString& page : text.replace(QRegularExpression("\\h+"), " ").split(u'\f', Qt::SkipEmptyParts)) {
        pages.push_back(page.toStdString());
    }
    return pages;
}

std::string textOfPdf(const QString& path)
{
    std::string text;
    for (const std::string& page : pagesOfPdf(path)) {
        text += page;
    }
    return text;
}

void findTypesetterInBuild()
{
    const QString folder = QFileInfo(programPath("chamberlain-pdf")).path();
    qputenv("PATH", QString(folder + QDir::listSeparator() + qEnvironmentVariable("PATH")).toLocal8Bit());
}

} // namespace tests
