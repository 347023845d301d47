#include "devices/links/scan/scan_line.h"

#include "devices/links/can/can_port.h"
#include "devices/links/serial/byte_port.h"

#include <algorithm>

namespace devices::links {
namespace {

constexpr std::size_t mostFramesKept = 4096;
constexpr std::size_t scanEchoesAwaited = 16;
constexpr qsizetype longestSerialFrame = 260;

template <typename Frame>
void awaitEcho(std::deque<Frame>& sent, const Frame& frame)
{
    sent.push_back(frame);
    if (sent.size() > scanEchoesAwaited) {
        sent.pop_front();
    }
}

class SerialScanLine final : public ScanLine, private BytePort::Listener {
public:
    SerialScanLine(ScanHost& host, const Framing& framing) : m_host(host), m_framing(framing) {}

    void open(const LinkConfig& link, bool /*silent*/) override
    {
        m_port.reset();
        forget();
        m_buffer.clear();
        m_sent.clear();
        LinkConfig whole = link;
        whole.options.fillFrom(serialOptions());
        m_settings = LineSettings::of(whole);
        m_port = m_host.bytePort(m_settings);
        m_port->open(*this);
    }

    void send(const Message& message) override
    {
        awaitEcho(m_sent, m_framing.wrapRequest(message));
        m_port->write(m_sent.back());
    }

    Duration timeOf(qsizetype bytes) const override
    {
        return m_settings.wireTime(bytes + m_framing.overhead()) + m_framing.gap(m_settings.wireTime(1));
    }

    bool midFrame() const override { return !m_buffer.isEmpty(); }
    void abandonFrame() override { noise += std::exchange(m_buffer, {}).size(); }

private:
    void portOpened() override
    {
        m_port->setControlLines(m_settings.dtr, m_settings.rts);
        isOpen = true;
    }

    void portFailed(const QString& cause, const QString& hint) override { fail(cause, hint); }

    void bytesReceived(const QByteArray& bytes) override
    {
        m_buffer += bytes;
        for (qsizetype offset = 0; offset < m_buffer.size(); ++offset) {
            if (const qsizetype length = take(QByteArrayView(m_buffer).sliced(offset)); length > 0) {
                noise += offset;
                m_buffer.remove(0, offset + length);
                offset = -1;
            }
        }
        const qsizetype excess = std::max<qsizetype>(m_buffer.size() - longestSerialFrame, 0);
        noise += excess;
        m_buffer.remove(0, excess);
    }

    /// The length of the echo or frame that starts here, or 0.
    qsizetype take(QByteArrayView bytes)
    {
        const auto echo =
            std::ranges::find_if(m_sent, [bytes](const QByteArray& own) { return bytes.startsWith(own); });
        if (echo != m_sent.end()) {
            const qsizetype length = echo->size();
            m_sent.erase(m_sent.begin(), std::next(echo));
            return length;
        }
        for (const Scan& scan : {m_framing.scanReply(bytes), m_framing.scanRequest(bytes)}) {
            // An empty one, PROFIBUS's short acknowledge, is a single byte without a checksum.
            if (scan.kind == Scan::Kind::Frame && !scan.message.data.isEmpty()) {
                hear(scan.message);
                return scan.length;
            }
        }
        return 0;
    }

    ScanHost& m_host;
    const Framing& m_framing;
    LineSettings m_settings;
    QByteArray m_buffer;
    std::deque<QByteArray> m_sent;
    std::unique_ptr<BytePort> m_port;
};

class CanScanLine final : public ScanLine, private CanPort::Listener {
public:
    explicit CanScanLine(ScanHost& host) : m_host(host) {}

    void open(const LinkConfig& link, bool silent) override
    {
        m_port.reset();
        forget();
        m_sent.clear();
        m_settings = CanSettings::of(link);
        m_settings.silent = silent;
        m_port = m_host.canPort(m_settings);
        m_port->open(*this);
    }

    void send(const Message& message) override
    {
        awaitEcho(m_sent, {message.address, message.data});
        m_port->send(m_sent.back());
    }

    Duration timeOf(qsizetype bytes) const override { return canFrameTime(bytes, m_settings.bitrate); }

private:
    void portOpened() override { isOpen = true; }

    /// Once open, a controller gives up for errors on the bus. If the adapter is gone, the next opening tells.
    void portFailed(const QString& cause, const QString& hint) override
    {
        if (isOpen) {
            busTroubled(cause, hint);
        } else {
            fail(cause, hint);
        }
    }

    void busTroubled(const QString& cause, const QString& /*hint*/) override
    {
        if (!cause.isEmpty()) {
            trouble = cause;
        }
    }

    void frameReceived(const CanFrame& frame) override
    {
        if (const auto echo = std::ranges::find(m_sent, frame); echo != m_sent.end()) {
            m_sent.erase(echo);
        } else {
            hear({frame.id, frame.data});
        }
    }

    ScanHost& m_host;
    CanSettings m_settings;
    std::deque<CanFrame> m_sent;
    std::unique_ptr<CanPort> m_port;
};

} // namespace

void ScanLine::forget()
{
    isOpen = false;
    failure.clear();
    trouble.clear();
    frames.clear();
    noise = 0;
}

void ScanLine::fail(const QString& cause, const QString& hint)
{
    isOpen = false;
    // A hint that names the program promises that it reconnects, which a link does and a scan does not.
    failure = hint.contains(u"Chamberlain") ? cause : cause + u' ' + hint;
}

void ScanLine::hear(Message frame)
{
    if (frames.size() < mostFramesKept) {
        frames.push_back(std::move(frame));
    }
}

std::unique_ptr<ScanLine> makeSerialScanLine(ScanHost& host, const Framing& framing)
{
    return std::make_unique<SerialScanLine>(host, framing);
}

std::unique_ptr<ScanLine> makeCanScanLine(ScanHost& host)
{
    return std::make_unique<CanScanLine>(host);
}

} // namespace devices::links
