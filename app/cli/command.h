#pragma once

#include "app/cli/console.h"

#include <QCommandLineParser>

namespace app::cli {

/// A command line that fits its command: only known options, and the right number of operands.
struct Invocation {
    const QCommandLineParser& options;
    /// As Command::operands lists them. With --demo, STATION is an empty string.
    QStringList operands;
    Console& console;
};

/// One command of chamberlain-cli. Each has a file with a function that returns this, and a row in command_line.cpp.
struct Command {
    QString name;
    QStringList operands; ///< "STATION"; the last may repeat, as "SIGNAL...", or also be absent, as "[SEQUENCE...]".
    QString summary;      ///< A short line for the list of commands.
    QString details;      ///< For its own --help, which wraps the paragraphs.
    QStringList examples; ///< Arguments after the command's name.
    QList<QCommandLineOption> options;
    /// No event loop is running yet; a command that needs one runs it.
    ExitStatus (*run)(const Invocation&) = nullptr;
};

} // namespace app::cli
