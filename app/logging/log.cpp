#include "app/logging/log.h"

#include "app/logging/log_file.h"
#include "app/logging/stream_queue.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QDir>
#include <QStandardPaths>
#include <QSysInfo>

#include <array>
#include <atomic>
#include <csignal>

namespace app::logging {

Q_LOGGING_CATEGORY(programLog, "chamberlain.program", QtInfoMsg)

namespace {

constexpr qsizetype longestMessage = 2000;
constexpr std::chrono::milliseconds lastMessagesPatience{500};

/// Qt's message handler is a plain function, so it can reach nothing but a global.
std::atomic<LineQueue*> activeQueue = nullptr;
QtMessageHandler previousHandler = nullptr;

void handleMessage(QtMsgType type, const QMessageLogContext& context, const QString& message)
{
    LineQueue* queue = activeQueue;
    if (queue == nullptr) {
        return;
    }
    constexpr std::array levels{"debug", "warning", "critical", "fatal", "info"};
    const QByteArray category = context.category != nullptr ? context.category : "default";
    // A device's text must not pass for a line of its own.
    const QByteArray text = QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs).toLatin1() + ' ' +
                            QByteArray::number(QCoreApplication::applicationPid()) + ' ' + levels.at(type) + ' ' +
                            category + ": " + message.left(longestMessage).simplified().toUtf8() + '\n';
    queue->add(text);
    if (type != QtInfoMsg || !category.startsWith("chamberlain.")) {
        standardError().addMessage(qFormatLogMessage(type, context, message).toLocal8Bit() + '\n');
    }
    if (type == QtFatalMsg) {
        flushLog();
    }
}

} // namespace

ProgramLog::ProgramLog(const QString& program, const QString& folder)
{
#ifdef SIGXFSZ
    // A limit on the size of files must fail a write to the log, and never end the program.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    const RotatingFile file{QDir(folder.isEmpty() ? logFolder() : folder).filePath(program + ".log")};
    // A log that cannot be written is no reason to keep anyone from the equipment.
    activeQueue = new LineQueue([file](const QByteArray& bytes) { file.append(bytes); });
    previousHandler = qInstallMessageHandler(handleMessage);
    qCInfo(programLog).noquote() << "Started:" << program << QCoreApplication::applicationVersion()
                                 << QCoreApplication::arguments().mid(1).join(u' ') << "- Qt" << qVersion() << "on"
                                 << QSysInfo::prettyProductName();
}

ProgramLog::~ProgramLog()
{
    qCInfo(programLog) << "Ended.";
    qInstallMessageHandler(previousHandler);
    delete activeQueue.exchange(nullptr);
    standardError().drain(lastMessagesPatience);
}

QString logFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/chamberlain/logs";
}

QStringList logFiles(const QString& folder)
{
    QStringList paths;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.log", "*.log.[0-9]"}, QDir::Files, QDir::Name)) {
        paths << file.filePath();
    }
    return paths;
}

bool isLogging()
{
    return activeQueue != nullptr;
}

void flushLog()
{
    if (LineQueue* queue = activeQueue) {
        queue->flush();
        standardError().drain(lastMessagesPatience);
    }
}

} // namespace app::logging
