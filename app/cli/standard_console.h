#pragma once

#include "app/cli/console.h"

#include <QFile>

namespace app::cli {

/// The console of the process. Its lines are queued, so that a paused terminal or a full pipe holds up no command.
class StandardConsole final : public Console {
public:
    StandardConsole();

    QIODevice& output() override;
    bool finishOutput() override;
    /// Gives the last messages their time to be read. The log counts those that are not.
    static void finishMessages();

private:
    void writeResult(const QByteArray& bytes) override;
    void writeMessage(const QByteArray& bytes) override;

    QFile m_output;
};

} // namespace app::cli
