#include "tests/end_to_end/docs/pages.h"

#include "tests/paths.h"

#include <QDir>
#include <QDirIterator>
#include <QFile>

#include <optional>

namespace tests {

ManualPage::ManualPage(const QString& relativePath)
{
    QFile file(sourcePath(relativePath));
    const QString text = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    std::optional<QString> fence;
    for (const QString& line : text.split(u'\n')) {
        if (line.trimmed().startsWith(u"```")) {
            fence = fence ? std::nullopt : std::optional(line.trimmed().mid(3));
            if (fence == u"toml") {
                tomlBlocks.emplace_back();
            }
        } else if (!fence) {
            prose << line;
        } else if (*fence == u"sh" || *fence == u"console") {
            shellLines << line.trimmed();
        } else if (*fence == u"toml") {
            tomlBlocks.last() += line + u'\n';
        }
    }
}

QStringList manualPages()
{
    QStringList pages{"README.md"};
    QDirIterator files(sourcePath("docs"), {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
    while (files.hasNext()) {
        pages << QDir(sourcePath(".")).relativeFilePath(files.next());
    }
    pages.sort();
    return pages;
}

} // namespace tests
