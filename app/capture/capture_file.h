#pragma once

#include "app/capture/capture.h"

#include <QIODevice>

#include <condition_variable>
#include <thread>

namespace app::capture {

/// Follows a running capture into a pcapng file, on a thread of its own. If the disk falls further behind than the
/// ring reaches, the file says how many frames are missing.
class CaptureFile {
    Q_DECLARE_TR_FUNCTIONS(Capture)

public:
    /// It replaces an older capture, or adds a section to it, but refuses any other file.
    static std::expected<std::unique_ptr<CaptureFile>, QString> open(const QString& path, bool append,
                                                                     const Capture& capture);
    CaptureFile(std::unique_ptr<QIODevice> output, QString path, const Capture& capture);
    ~CaptureFile() { finish(); }

    /// Writes the rest, and ends the thread.
    void finish();
    /// Why it has stopped writing, with the file's name. Empty while all is well.
    QString problem() const;

private:
    void run(const std::stop_token& stop);
    bool write(const QByteArray& bytes);

    std::unique_ptr<QIODevice> m_output;
    QString m_path;
    const Capture& m_capture;
    mutable std::mutex m_mutex;
    std::condition_variable_any m_pause;
    QString m_problem;
    std::jthread m_thread;
};

} // namespace app::capture
