#include "app/logging/log_file.h"

#include <QDir>
#include <QFileInfo>
#include <QLockFile>

#include <utility>

namespace app::logging {

bool RotatingFile::append(const QByteArray& bytes) const
{
    const auto isFull = [&] {
        const qint64 size = QFileInfo(path).size();
        return size > 0 && size + bytes.size() > maxBytes;
    };
    const auto older = [this](int number) { return number == 0 ? path : path + u'.' + QString::number(number); };
    QFileInfo(path).dir().mkpath(QStringLiteral("."));
    // Another process may have rotated it by the time that the lock is ours.
    if (QLockFile lock(path + ".lock"); isFull() && lock.tryLock(200) && isFull()) {
        QFile::remove(older(olderFiles));
        for (int number = olderFiles; number > 0; --number) {
            QFile::rename(older(number - 1), older(number));
        }
    }
    QFile file(path);
    return file.open(QIODevice::Append | QIODevice::Unbuffered) && file.write(bytes) == bytes.size();
}

LineQueue::LineQueue(std::function<void(const QByteArray&)> write)
    : m_write(std::move(write)), m_thread(&LineQueue::run, this)
{
}

LineQueue::~LineQueue()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_stopping = true;
    }
    m_changed.notify_all();
    m_thread.join();
}

void LineQueue::add(QByteArray line)
{
    const std::scoped_lock lock(m_mutex);
    if (m_waiting.size() < capacity) {
        m_waiting.push_back(std::move(line));
        m_changed.notify_all();
    } else {
        ++m_dropped;
    }
}

void LineQueue::flush()
{
    std::unique_lock lock(m_mutex);
    m_changed.wait_for(lock, std::chrono::seconds(1), [this] { return m_waiting.empty() && !m_writing; });
}

void LineQueue::run()
{
    std::unique_lock lock(m_mutex);
    while (true) {
        m_changed.wait(lock, [this] { return m_stopping || !m_waiting.empty(); });
        if (m_waiting.empty()) {
            return;
        }
        const std::vector<QByteArray> lines = std::exchange(m_waiting, {});
        const std::size_t dropped = std::exchange(m_dropped, 0);
        m_writing = true;
        lock.unlock();
        QByteArray text;
        for (const QByteArray& line : lines) {
            text += line;
        }
        m_write(dropped == 0 ? text
                             : text + "Lines that found no room: " + QByteArray::number(qulonglong{dropped}) + '\n');
        lock.lock();
        m_writing = false;
        m_changed.notify_all();
    }
}

} // namespace app::logging
