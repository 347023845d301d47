#include "app/report/pdf_program.h"

#include <QCoreApplication>
#include <QProcess>
#include <QSaveFile>

namespace app::report {
namespace {

struct PdfText {
    Q_DECLARE_TR_FUNCTIONS(Report)
};

std::unexpected<QString> cannotWrite(const QSaveFile& file)
{
    return std::unexpected(PdfText::tr("%1 cannot be written: %2.").arg(file.fileName(), file.errorString()));
}

} // namespace

std::expected<QByteArray, QString> typesetElsewhere(const Document& document)
{
    constexpr int patienceMs = 10 * 60 * 1000;
    const QString program = QCoreApplication::applicationDirPath() + "/chamberlain-pdf";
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

std::expected<void, QString> checkWritable(const QString& path)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly)) {
        return cannotWrite(file);
    }
    return {};
}

std::expected<void, QString> writeWhole(const QString& path, const QByteArray& bytes)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) < 0 || !file.commit()) {
        return cannotWrite(file);
    }
    return {};
}

} // namespace app::report
