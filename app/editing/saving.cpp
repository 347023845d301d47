#include "app/editing/saving.h"

#include "app/editing/toml_text.h"
#include "app/text/text_file.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>

#include <algorithm>

namespace app::editing {
namespace {

struct SavingText {
    Q_DECLARE_TR_FUNCTIONS(StationEditor)
};

constexpr qint64 largestStationFile = qint64{1} << 20;

QString inStyleOf(const QByteArray& old, QString text)
{
    if (old.contains('\r')) {
        text.replace(u'\n', QStringLiteral("\r\n"));
    }
    return old.startsWith("\xEF\xBB\xBF") ? QChar(QChar::ByteOrderMark) + text : text;
}

bool losesComment(const QString& before, const QString& after)
{
    QStringList old = TomlText(before).comments();
    QStringList kept = TomlText(after).comments();
    old.sort();
    kept.sort();
    return !std::ranges::includes(kept, old);
}

std::expected<QString, SaveFailure> backUp(const QString& path)
{
    QString backup = path + ".bak";
    for (int number = 2; QFileInfo::exists(backup); ++number) {
        backup = path + ".bak" + QString::number(number);
    }
    if (QFile file(path); !file.copy(backup)) {
        return std::unexpected(SaveFailure{
            {path, 0, SavingText::tr("No backup could be made, so nothing was saved: %1.").arg(file.errorString()),
             SavingText::tr("Save the station under another name.")}});
    }
    return backup;
}

} // namespace

std::expected<QString, text::Problem> loadStationText(const QString& path)
{
    // A pipe has been read already, and could not be saved.
    if (const QFileInfo info(path); info.exists() && !info.isFile()) {
        return std::unexpected(text::Problem{path, 0, SavingText::tr("Only an ordinary file can be edited.")});
    }
    const auto file = text::readTextFile(path, largestStationFile);
    if (!file) {
        return std::unexpected(file.error());
    }
    return file->text;
}

std::expected<QString, SaveFailure> saveStationText(const QString& path, const QString& text,
                                                    const std::optional<QString>& loaded)
{
    QFile file(path);
    const bool exists = QFileInfo(path).isFile();
    const QByteArray old = exists && file.open(QIODevice::ReadOnly) ? file.read(largestStationFile + 1) : QByteArray();
    file.close();
    const QString styled = inStyleOf(old, text);
    if (styled.toUtf8().size() > largestStationFile) {
        return std::unexpected(SaveFailure{
            {path, 0,
             SavingText::tr("The station is larger than the limit of 1 MiB, and could not be opened again.")}});
    }
    const auto present = text::decodeText(old, path);
    if (exists && loaded && !(present && present->text == *loaded)) {
        return std::unexpected(
            SaveFailure{{path, 0, SavingText::tr("The file has been changed since it was opened here.")}, true});
    }
    QString backup;
    if (exists && (!loaded || inStyleOf(old, *loaded).toUtf8() != old || losesComment(*loaded, text))) {
        const auto made = backUp(path);
        if (!made) {
            return made;
        }
        backup = *made;
    }
    if (const auto written = text::writeTextFile(path, styled); !written) {
        if (!backup.isEmpty()) {
            QFile::remove(backup);
        }
        return std::unexpected(SaveFailure{written.error()});
    }
    return backup;
}

} // namespace app::editing
