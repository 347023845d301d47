#pragma once

#include "app/text/problem.h"

#include <QIODevice>

namespace app::cli {

enum class ExitStatus {
    Done = 0,
    Failed = 1,   ///< A device did not answer or refused, a check failed, or the result could not be written.
    BadInput = 2, ///< An argument or a file was wrong.
};

/// Standard output for results, standard error for progress and errors. Text is UTF-8. Printing and reporting never
/// wait for the reader.
class Console {
public:
    Console() = default;
    Q_DISABLE_COPY_MOVE(Console)
    virtual ~Console() = default;

    /// A line of the result.
    void print(const QString& line);
    /// For a long result. It does wait for the reader, so no station may be open. The caller checks its own writes.
    virtual QIODevice& output() = 0;
    /// Once the command has ended: waits for what print() was given. False if some of it has been lost.
    virtual bool finishOutput() = 0;

    /// A line of progress, or a warning.
    void report(const QString& line);
    void report(const text::Problems& problems);

    /// These report the message and return the matching status.
    ExitStatus failed(const QString& message);
    ExitStatus badInput(const QString& message);
    ExitStatus badInput(const text::Problems& problems);

private:
    virtual void writeResult(const QByteArray& bytes) = 0;
    virtual void writeMessage(const QByteArray& bytes) = 0;
};

} // namespace app::cli
