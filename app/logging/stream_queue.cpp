#include "app/logging/stream_queue.h"

#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <condition_variable>
#include <cstdio>
#include <deque>
#include <mutex>
#include <thread>
#include <utility>

namespace app::logging {
namespace {

/// The number of bytes written, or a negative one if the descriptor has failed.
ssize_t writeSome(int descriptor, QByteArrayView bytes)
{
    // Small enough that a slow reader is told from one that has stopped.
    constexpr qsizetype largestWrite = 4096;
    const ssize_t count =
        ::write(descriptor, bytes.data(), static_cast<std::size_t>(std::min(bytes.size(), largestWrite)));
    if (count >= 0 || (errno != EAGAIN && errno != EINTR)) {
        return count;
    }
    pollfd room{descriptor, POLLOUT, 0}; // Another program has made the stream non-blocking.
    ::poll(&room, 1, -1);
    return 0;
}

bool leadToTheSamePlace(int one, int other)
{
    struct stat first{};
    struct stat second{};
    return ::fstat(one, &first) == 0 && ::fstat(other, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

} // namespace

struct StreamQueue::Shared {
    struct Entry {
        QByteArray bytes;
        bool isResult = false;
    };

    void run(int descriptor);
    Entry takeNext();
    bool idle() const { return waiting.empty() && dropped == 0 && writingLines < 0; }

    std::mutex mutex;
    std::condition_variable changed;
    std::deque<Entry> waiting;
    qsizetype messageBytes = 0;
    qsizetype resultBytes = 0;   ///< With the one that is being written.
    qsizetype dropped = 0;       ///< Lines, since the last count was written.
    qsizetype writingLines = -1; ///< Negative between two entries.
    std::uint64_t writes = 0;
    bool resultLost = false;
    bool closed = false;
};

StreamQueue::Shared::Entry StreamQueue::Shared::takeNext()
{
    if (dropped > 0) {
        writingLines = std::exchange(dropped, 0);
        return {"Lines left out here, because this output was not being read: " + QByteArray::number(writingLines) +
                '\n'};
    }
    Entry entry = std::move(waiting.front());
    waiting.pop_front();
    messageBytes -= entry.isResult ? 0 : entry.bytes.size();
    writingLines = entry.bytes.count('\n');
    return entry;
}

void StreamQueue::Shared::run(int descriptor)
{
    std::unique_lock lock(mutex);
    while (true) {
        changed.wait(lock, [this] { return closed || !idle(); });
        if (closed) {
            return;
        }
        const Entry entry = takeNext();
        for (qsizetype done = 0; done < entry.bytes.size() && !closed;) {
            lock.unlock();
            const ssize_t count = writeSome(descriptor, QByteArrayView(entry.bytes).sliced(done));
            lock.lock();
            resultLost = resultLost || (count < 0 && entry.isResult);
            done = count < 0 ? entry.bytes.size() : done + count;
            ++writes;
        }
        resultBytes -= entry.isResult ? entry.bytes.size() : 0;
        writingLines = -1;
        changed.notify_all();
    }
}

StreamQueue::StreamQueue(int descriptor) : m_shared(std::make_shared<Shared>())
{
    std::thread([shared = m_shared, descriptor] { shared->run(descriptor); }).detach();
}

StreamQueue::~StreamQueue()
{
    const std::scoped_lock lock(m_shared->mutex);
    m_shared->closed = true;
    m_shared->changed.notify_all();
}

void StreamQueue::addMessage(const QByteArray& bytes)
{
    Shared& shared = *m_shared;
    const std::scoped_lock lock(shared.mutex);
    // The newest stay, since the last lines of a command say what has become of the equipment.
    while (shared.messageBytes > 0 && shared.messageBytes + bytes.size() > messageCapacity) {
        const auto oldest = std::ranges::find(shared.waiting, false, &Shared::Entry::isResult);
        shared.messageBytes -= oldest->bytes.size();
        shared.dropped += oldest->bytes.count('\n');
        shared.waiting.erase(oldest);
    }
    shared.messageBytes += bytes.size();
    shared.waiting.push_back({bytes});
    shared.changed.notify_all();
}

void StreamQueue::addResult(const QByteArray& bytes)
{
    const std::scoped_lock lock(m_shared->mutex);
    if (m_shared->resultBytes >= resultCapacity) {
        m_shared->resultLost = true;
        return;
    }
    m_shared->resultBytes += bytes.size();
    m_shared->waiting.push_back({bytes, true});
    m_shared->changed.notify_all();
}

qsizetype StreamQueue::drain(std::optional<std::chrono::milliseconds> patience)
{
    Shared& shared = *m_shared;
    std::unique_lock lock(shared.mutex);
    while (!shared.idle()) {
        const std::uint64_t before = shared.writes;
        if (!shared.changed.wait_for(lock, patience.value_or(std::chrono::hours(1)), [&] { return shared.idle(); }) &&
            patience && shared.writes == before) {
            break;
        }
    }
    qsizetype lines = shared.dropped + std::max<qsizetype>(shared.writingLines, 0);
    for (const Shared::Entry& entry : shared.waiting) {
        lines += entry.bytes.count('\n');
    }
    return lines;
}

bool StreamQueue::resultsIncomplete() const
{
    const std::scoped_lock lock(m_shared->mutex);
    return m_shared->resultLost || m_shared->resultBytes > 0;
}

// The queues are never destroyed, since a library may still print while the process ends.
StreamQueue& standardOutput()
{
    static auto* const queue = new StreamQueue(STDOUT_FILENO);
    return *queue;
}

StreamQueue& standardError()
{
    static auto* const queue =
        leadToTheSamePlace(STDOUT_FILENO, STDERR_FILENO) ? &standardOutput() : new StreamQueue(STDERR_FILENO);
    return *queue;
}

void queueLibraryMessages()
{
    const auto write = [](void* /*cookie*/, const char* bytes, std::size_t size) {
        standardError().addMessage(QByteArray(bytes, static_cast<qsizetype>(size)));
        return static_cast<ssize_t>(size);
    };
    if (std::FILE* queued = ::fopencookie(nullptr, "w", {nullptr, write, nullptr, nullptr})) {
        std::setvbuf(queued, nullptr, _IOLBF, BUFSIZ);
        stderr = queued;
    }
}

} // namespace app::logging
