#pragma once

#include <QByteArray>

#include <chrono>
#include <memory>
#include <optional>

namespace app::logging {

/// Writes to a descriptor on a thread of its own, so that a paused terminal or a full pipe holds up nobody else. Any
/// thread may add to it.
class StreamQueue {
public:
    /// Beyond this many bytes of waiting messages, the oldest make room, and their count is written in their place.
    static constexpr qsizetype messageCapacity = qsizetype{4} << 20;
    /// Once this many bytes of results wait, further ones are lost.
    static constexpr qsizetype resultCapacity = qsizetype{64} << 20;

    /// The descriptor must stay open.
    explicit StreamQueue(int descriptor);
    Q_DISABLE_COPY_MOVE(StreamQueue)
    /// It does not wait for what is left.
    ~StreamQueue();

    void addMessage(const QByteArray& bytes);
    void addResult(const QByteArray& bytes);

    /// Waits until all is written, or until the reader has taken nothing for `patience`. Returns the number of lines
    /// that have then neither been written nor been counted in the stream.
    qsizetype drain(std::optional<std::chrono::milliseconds> patience);
    /// Whether a result has found no room, could not be written, or still waits.
    bool resultsIncomplete() const;

private:
    struct Shared;
    std::shared_ptr<Shared> m_shared; ///< With the thread, which may be stuck in a write when the program ends.
};

/// These last as long as the process. They are one queue if both lead to the same place, which keeps their order.
StreamQueue& standardOutput();
StreamQueue& standardError();

/// Sends what libraries print on C's `stderr` through standardError(), for the rest of the process.
void queueLibraryMessages();

} // namespace app::logging
