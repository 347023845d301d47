#include "devices/links/can/text_devices.h"

#include "devices/links/can/line_cutter.h"
#include "devices/links/can/slcan.h"

#include <QCanBusDevice>
#include <QCoreApplication>

namespace devices::links {
namespace {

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
    TextDevice(std::unique_ptr<BytePort> port, QByteArray greeting, QByteArray farewell)
        : m_port(std::move(port)), m_greeting(std::move(greeting)), m_farewell(std::move(farewell))
    {
    }

    virtual QByteArray encode(const CanFrame& frame) const = 0;
    virtual void lineReceived(const QByteArray& line) = 0;

    void write(const QByteArray& bytes) { m_port->write(bytes); }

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
        write(m_greeting);
        if (m_portOpen) {
            setState(ConnectedState);
        }
    }

    void portFailed(const QString& cause, const QString& hint) final
    {
        m_portOpen = false;
        setError(cause + u'\n' + hint, ConnectionError);
        setState(UnconnectedState);
    }

    void bytesReceived(const QByteArray& bytes) final
    {
        for (const QByteArray& line : m_cutter.cut(bytes)) {
            lineReceived(line);
        }
    }

    std::unique_ptr<BytePort> m_port;
    QByteArray m_greeting;
    QByteArray m_farewell;
    LineCutter m_cutter;
    bool m_portOpen = false;
};

class SlcanDevice final : public TextDevice {
public:
    /// The greeting ends what half a command a killed program may have left, and closes the channel that it left open.
    SlcanDevice(std::unique_ptr<BytePort> port, int bitrate, bool silent)
        : TextDevice(std::move(port),
                     "\rC\rS" +
                         QByteArray::number(std::ranges::find(slcan::bitrates, bitrate) - slcan::bitrates.begin()) +
                         (silent ? "\rL\r" : "\rO\r"),
                     "C\r")
    {
    }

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

    void lineReceived(const QByteArray& line) override
    {
        if (line.front() == slcan::refusal) {
            setError(QCoreApplication::translate("CanLink", "The adapter refuses them"), WriteError);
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

    CanBusStatus m_status = CanBusStatus::Unknown;
    bool m_mayAsk = true;
};

class VirtualCanClient final : public TextDevice {
public:
    explicit VirtualCanClient(const virtualcan::Address& address)
        : TextDevice(makeBytePort({.port = address.server}), "connect:" + address.channel + '\n',
                     "disconnect:" + address.channel + '\n'),
          m_prefix(address.channel + ':')
    {
    }

private:
    QByteArray encode(const CanFrame& frame) const override { return m_prefix + virtualcan::encode(frame); }
    void lineReceived(const QByteArray& line) override { deliver(virtualcan::decode(line)); }

    QByteArray m_prefix;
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
