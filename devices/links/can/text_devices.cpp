#include "devices/links/can/text_devices.h"

#include "devices/links/can/line_cutter.h"
#include "devices/links/can/slcan.h"

#include <QCanBusDevice>
#include <QCoreApplication>
#include <QTimer>

namespace devices::links {
namespace {

constexpr std::chrono::milliseconds acknowledgementTime = 2s;

class TextDevice : public QCanBusDevice, private BytePort::Listener {
public:
    bool writeFrame(const QCanBusFrame& frame) final
    {
        if (state() != ConnectedState) {
            return false;
        }
        write(encode({static_cast<int>(frame.frameId()), frame.payload()}));
        return true;
    }

    QString interpretErrorFrame(const QCanBusFrame& /*frame*/) final { return {}; }

protected:
    TextDevice(std::unique_ptr<BytePort> port, QByteArray farewell)
        : m_port(std::move(port)), m_farewell(std::move(farewell))
    {
    }

    /// The port is open. It ends in connected() or fail(), at once or later.
    virtual void greet() = 0;
    virtual QByteArray encode(const CanFrame& frame) const = 0;
    virtual void lineReceived(const QByteArray& line) = 0;

    void write(const QByteArray& bytes) { m_port->write(bytes); }

    void connected()
    {
        if (m_portOpen) {
            setState(ConnectedState);
        }
    }

    void fail(const QString& cause, const QString& hint) { setError(cause + u'\n' + hint, ConnectionError); }

    void deliver(const std::optional<CanFrame>& frame)
    {
        if (frame) {
            enqueueReceivedFrames({QCanBusFrame(static_cast<QCanBusFrame::FrameId>(frame->id), frame->data)});
        }
    }

private:
    bool open() final
    {
        m_port->open(*this);
        return state() != UnconnectedState;
    }

    void close() final
    {
        if (std::exchange(m_portOpen, false)) {
            write(m_farewell);
        }
        m_port->close();
        setState(UnconnectedState);
    }

    void portOpened() final
    {
        m_portOpen = true;
        m_port->setControlLines(true, true);
        greet();
    }

    void portFailed(const QString& cause, const QString& hint) final
    {
        m_portOpen = false;
        fail(cause, hint);
        setState(UnconnectedState);
    }

    void bytesReceived(const QByteArray& bytes) final
    {
        for (const QByteArray& line : m_cutter.cut(bytes)) {
            lineReceived(line);
        }
    }

    std::unique_ptr<BytePort> m_port;
    QByteArray m_farewell;
    LineCutter m_cutter;
    bool m_portOpen = false;
};

/// It never sends an empty line, which a CANable takes for a repeat of its last command, even of a frame.
class SlcanDevice final : public TextDevice {
    Q_DECLARE_TR_FUNCTIONS(CanLink)

public:
    SlcanDevice(std::unique_ptr<BytePort> port, int bitrate, bool silent)
        : TextDevice(std::move(port), "C\r"), m_bitrate(bitrate), m_silent(silent)
    {
        m_patience.setSingleShot(true);
        connect(&m_patience, &QTimer::timeout, this, [this] { notAcknowledged(); });
    }

    /// Closing the channel drops what the adapter could not send.
    void resetController() override { write("C\r" + speedCommand() + (m_silent ? "L\r" : "O\r")); }

    bool hasBusStatus() const override { return true; }

    /// Asks for the next time. An adapter that has not answered is not asked again.
    CanBusStatus busStatus() override
    {
        if (state() == ConnectedState && std::exchange(m_mayAsk, false)) {
            write("F\r");
        }
        return m_status;
    }

private:
    QByteArray encode(const CanFrame& frame) const override { return slcan::encode(frame); }

    QByteArray speedCommand() const
    {
        return 'S' + QByteArray::number(std::ranges::find(slcan::bitrates, m_bitrate) - slcan::bitrates.begin()) + '\r';
    }

    /// The first C ends what half a command a killed program may have left, and the second closes its channel.
    void greet() override
    {
        const QByteArray commands = "C\rC\r" + speedCommand();
        if (!m_silent && m_bitrate != slcan::ambiguousBitrate) {
            write(commands + "O\r");
            connected();
            return;
        }
        const QByteArray asked = m_silent ? commands + "L\r" : commands;
        m_awaited = asked.count('\r');
        m_patience.start(acknowledgementTime);
        write(asked);
    }

    /// Either C may be refused, by a channel that is closed already.
    void answered(bool accepted)
    {
        const bool matters = --m_awaited < (m_silent ? 2 : 1);
        if (matters && !accepted) {
            notAcknowledged();
        } else if (m_awaited == 0) {
            m_patience.stop();
            if (!m_silent) {
                write("O\r");
            }
            connected();
        }
    }

    void notAcknowledged()
    {
        m_awaited = 0;
        m_patience.stop();
        if (state() != ConnectingState) {
            return;
        }
        if (m_silent) {
            fail(tr("The slcan adapter has not confirmed that it only listens, so it stays off the bus. At a wrong bit "
                    "rate it would destroy the frames of others."),
                 tr("A CANable never does. If you are sure of the bit rate, set acknowledge = true for the link in the "
                    "station file, which still sends no frame. For a scan, name the bit rate."));
        } else {
            fail(tr("The slcan adapter has not confirmed 800 kbit/s, and some run at 750 kbit/s instead."),
                 tr("Use another adapter for this bit rate."));
        }
    }

    void lineReceived(const QByteArray& line) override
    {
        const bool refused = line.startsWith(slcan::refusal);
        if (state() != ConnectedState) { // A frame from before may have another bit rate than ours.
            if (m_awaited > 0 && (refused || line.isEmpty())) {
                answered(!refused);
            }
        } else if (refused) {
            setError(tr("The adapter refuses them"), WriteError);
        } else if (line.size() == 3 && line.front() == 'F' && isHex(line)) {
            const int flags = line.sliced(1).toInt(nullptr, 16);
            m_status = (flags & slcan::warningFlag) != 0 ? CanBusStatus::Warning : CanBusStatus::Good;
            m_status = (flags & slcan::passiveFlag) != 0 ? CanBusStatus::Error : m_status;
            m_mayAsk = true;
        } else {
            // Noise, or an acknowledgement without a line end, may stand before a frame.
            deliver(slcan::decode(line.mid(line.lastIndexOf('t'))));
        }
    }

    int m_bitrate;
    bool m_silent;
    qsizetype m_awaited = 0; ///< Answers to the greeting.
    QTimer m_patience;
    CanBusStatus m_status = CanBusStatus::Unknown;
    bool m_mayAsk = true;
};

class VirtualCanClient final : public TextDevice {
public:
    explicit VirtualCanClient(const virtualcan::Address& address)
        : TextDevice(makeBytePort({.port = address.server, .shared = true}), "disconnect:" + address.channel + '\n'),
          m_channel(address.channel)
    {
    }

private:
    void greet() override
    {
        write("connect:" + m_channel + '\n');
        connected();
    }

    QByteArray encode(const CanFrame& frame) const override { return m_channel + ':' + virtualcan::encode(frame); }
    void lineReceived(const QByteArray& line) override { deliver(virtualcan::decode(line)); }

    QByteArray m_channel;
};

} // namespace

std::unique_ptr<QCanBusDevice> makeSlcanDevice(std::unique_ptr<BytePort> port, int bitrate, bool silent)
{
    return std::make_unique<SlcanDevice>(std::move(port), bitrate, silent);
}

std::unique_ptr<QCanBusDevice> makeVirtualCanClient(const virtualcan::Address& address)
{
    return std::make_unique<VirtualCanClient>(address);
}

} // namespace devices::links
