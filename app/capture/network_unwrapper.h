#pragma once

#include "app/capture/packet_reader.h"
#include "app/capture/tcp_segment.h"

namespace app::capture {

/// Takes Modbus TCP and CAN out of the packets of a network capture. Each pair of a Modbus client and its server
/// becomes an interface. All other packets pass as they are.
class NetworkUnwrapper final : public PacketReader {
    Q_DECLARE_TR_FUNCTIONS(Capture)

public:
    explicit NetworkUnwrapper(std::unique_ptr<PacketReader> packets) : m_packets(std::move(packets)) {}

    std::optional<devices::TracedRecord> next() override;
    QStringList notes() const override { return m_packets->notes(); }

private:
    /// One direction of a connection.
    struct Stream {
        bool toServer = false;
        std::optional<quint32> expected;
        QByteArray rest;
        bool gap = false;
    };
    using Ends = std::pair<TcpSegment::End, TcpSegment::End>;

    void followInterfaces();
    void unwrap(devices::TracedRecord traced);
    Stream* modbusStreamOf(const TcpSegment& segment);
    void reassemble(Stream& stream, const TcpSegment& segment, devices::WireRecord::Time time);

    std::unique_ptr<PacketReader> m_packets;
    std::size_t m_interfacesSeen = 0;
    std::map<Ends, Stream> m_streams;
    std::deque<devices::TracedRecord> m_ready;
};

} // namespace app::capture
