#pragma once

#include <QStringList>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

namespace app::logging {

/// A log on the disk that never outgrows its limit. Several processes may write the same one.
struct RotatingFile {
    QString path;
    qint64 maxBytes = qint64{1} << 20;
    int olderFiles = 4; ///< PATH.1 is the youngest of them.

    /// Makes the folder if need be. False if the bytes did not reach the file.
    bool append(const QByteArray& bytes) const;
};

/// Takes lines from any thread without waiting, and writes them on a thread of its own. What finds no room while the
/// disk is slow is counted, and the count is written in its place.
class LineQueue {
public:
    static constexpr std::size_t capacity = 2000;

    explicit LineQueue(std::function<void(const QByteArray&)> write);
    Q_DISABLE_COPY_MOVE(LineQueue)
    /// Writes what is left.
    ~LineQueue();

    void add(QByteArray line);
    /// Waits until all that was added is written, but at most for a second.
    void flush();

private:
    void run();

    std::function<void(const QByteArray&)> m_write;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::vector<QByteArray> m_waiting;
    std::size_t m_dropped = 0;
    bool m_writing = false;
    bool m_stopping = false;
    std::thread m_thread;
};

} // namespace app::logging
