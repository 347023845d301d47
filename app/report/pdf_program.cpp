#include "app/report/pdf_program.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>
#include <QSaveFile>
#include <QStandardPaths>

namespace app::report {
namespace {

struct PdfText {
    Q_DECLARE_TR_FUNCTIONS(Report)
};

std::unexpected<QString> cannotWrite(const QSaveFile& file)
{
    return std::unexpected(PdfText::tr("%1 cannot be written: %2.").arg(file.fileName(), file.errorString()));
}

std::expected<QByteArray, QString> typesetElsewhere(const Document& document)
{
    constexpr int patienceMs = 10 * 60 * 1000;
    const QString name = QStringLiteral("chamberlain-pdf");
    const QString beside = QStandardPaths::findExecutable(name, {QCoreApplication::applicationDirPath()});
    const QString program = beside.isEmpty() ? name : beside;
    QProcess process;
    process.start(program, QStringList());
    if (!process.waitForStarted()) {
        return std::unexpected(
            PdfText::tr("A report needs %1, which does not start: %2. Install it beside this program.")
                .arg(program, process.errorString()));
    }
    process.write(pack(document));
    process.closeWriteChannel();
    if (!process.waitForFinished(patienceMs) || process.exitStatus() != QProcess::NormalExit ||
        process.exitCode() != 0) {
        const QString said = QString::fromUtf8(process.readAllStandardError()).simplified();
        return std::unexpected(
            PdfText::tr("No PDF could be made: %1").arg(said.isEmpty() ? process.errorString() : said));
    }
    return process.readAllStandardOutput();
}

/// This keeps a slip from replacing the station file, the sequence or the history.
std::expected<void, QString> checkReplaceable(const QString& path)
{
    if (QFile old(path); QFileInfo(path).isFile() && old.size() > 0 && !path.endsWith(u".pdf", Qt::CaseInsensitive) &&
                         !(old.open(QIODevice::ReadOnly) && old.read(5) == "%PDF-")) {
        return std::unexpected(PdfText::tr("%1 exists and is no PDF. Choose another name for the report.").arg(path));
    }
    return {};
}

} // namespace

std::expected<void, QString> saveAsPdf(const Document& document, const QString& path)
{
    if (auto replaceable = checkReplaceable(path); !replaceable) {
        return replaceable;
    }
    const auto pdf = typesetElsewhere(document);
    if (!pdf) {
        return std::unexpected(pdf.error());
    }
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(*pdf) < 0 || !file.commit()) {
        return cannotWrite(file);
    }
    return {};
}

std::expected<void, QString> checkReportPossible(const QString& path)
{
    if (auto replaceable = checkReplaceable(path); !replaceable) {
        return replaceable;
    }
    if (QSaveFile file(path); !file.open(QIODevice::WriteOnly)) {
        return cannotWrite(file);
    }
    const auto trial = typesetElsewhere({.pageNumber = "%1 %2"});
    return trial ? std::expected<void, QString>() : std::unexpected(trial.error());
}

} // namespace app::report
