#pragma once

#include "devices/links/profibus/frame.h"
#include "devices/links/serial/byte_port.h"

#include <QCoreApplication>

#include <deque>

namespace devices::links::profibus {

/// A request and its response, as a link that only listens delivers them.
struct Overheard {
    Message request;
    Message response;

    Message toMessage() const;
    static Overheard from(const Message& message);
};

/// Carries frames over an RS-485 line. As a master, it opens only after it has found the line quiet, and fails as soon
/// as it hears another one. As a listener, it never writes.
class BusTransport final : public Transport, private BytePort::Listener {
    Q_DECLARE_TR_FUNCTIONS(Profibus)

public:
    BusTransport(std::unique_ptr<BytePort> port, const LinkConfig& link);

    void open(Transport::Listener& listener) override;
    void close() override;
    void send(const Message& message) override;
    MonoTime service(MonoTime now) override;
    Duration worstCase(MessageSizes sizes) const override;
    Duration turnaround() const override;
    void count(LinkCounters& counters) const override;

private:
    enum class State { Closed, Listening, Open };

    void portOpened() override;
    void portFailed(const QString& cause, const QString& hint) override;
    void bytesReceived(const QByteArray& bytes) override;
    bool readNext();
    void skipByte(qsizetype damagedLength);
    void handle(const Message& message, const QByteArray& bytes);
    void trace(WireRecord::Kind kind, const QByteArray& bytes);
    void traceNoise();
    void yieldTo(int master);

    std::unique_ptr<BytePort> m_port;
    LineSettings m_settings;
    bool m_listensOnly;
    Transport::Listener* m_listener = nullptr;
    State m_state = State::Closed;
    std::optional<MonoTime> m_quietAt;
    QByteArray m_buffer;
    std::deque<Message> m_sent; ///< The latest, whose echoes may yet come.
    std::optional<Message> m_overheardRequest;
    QByteArray m_noise;          ///< Skipped, and not traced yet.
    qsizetype m_tracedAhead = 0; ///< So many bytes at the buffer's start are traced already.
    int m_tokenBytesLeft = 0;
    int m_tokensInARow = 0;
    qsizetype m_skippedSinceFrame = 0;
    std::optional<int> m_lockedAs; ///< Our address, once parameters have gone to a slave.
    int m_noiseWhileListening = 0;
    LinkCounters m_counted;
};

} // namespace devices::links::profibus
