#pragma once

#include "app/text/problem.h"

#include <QIODevice>

namespace app::cli {

enum class ExitStatus {
    Done = 0,
    Failed = 1,   ///< A device did not answer or refused, a check failed, or the result could not be written.
    BadInput = 2, ///< An argument or a file was wrong.
};

/// Standard output for results, standard error for progress and errors. Text is UTF-8.
class Console {
public:
    /// Both are open, unbuffered, and outlive the console.
    Console(QIODevice& output, QIODevice& errors) : m_output(output), m_errors(errors) {}

    /// A line of the result.
    void print(const QString& line);
    /// For a long result. The caller checks its own writes.
    QIODevice& output() { return m_output; }
    /// Whether something that print() was given has been lost.
    bool outputFailed() const { return m_outputFailed; }

    /// A line of progress, or a warning.
    void report(const QString& line);
    void report(const text::Problems& problems);

    /// These report the message and return the matching status.
    ExitStatus failed(const QString& message);
    ExitStatus badInput(const QString& message);
    ExitStatus badInput(const text::Problems& problems);

private:
    QIODevice& m_output;
    QIODevice& m_errors;
    bool m_outputFailed = false;
};

} // namespace app::cli
