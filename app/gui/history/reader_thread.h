#pragma once

#include "app/history/reader.h"

#include <QPointer>
#include <QThread>

namespace app::gui {

/// Reads a history on a thread of its own, one job after another, so that the window never waits for the disk.
class ReaderThread {
public:
    /// The reader, or why the history cannot be read. It is tried again for each job until it can. When
    /// another file takes the path, the reader is for that one.
    using Access = std::expected<history::Reader*, QString>;

    explicit ReaderThread(QString path);
    /// Waits for the jobs that have been posted.
    ~ReaderThread();

    /// Runs `job` over there, and then `done` here with its result, unless `context` has gone by then.
    template <typename Job, typename Done>
    void post(Job job, QObject* context, Done done)
    {
        enqueue([this, job = std::move(job), guard = QPointer(context), done = std::move(done)]() mutable {
            reply([result = job(access()), guard, done = std::move(done)]() mutable {
                if (guard) {
                    done(std::move(result));
                }
            });
        });
    }

private:
    Access access();
    void enqueue(std::function<void()> work);
    void reply(std::function<void()> work);

    const QString m_path;
    std::unique_ptr<history::Reader> m_reader;
    QThread m_thread;
    QObject m_here;
    QObject m_there;
};

} // namespace app::gui
