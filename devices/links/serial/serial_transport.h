#pragma once

#include "devices/links/serial/byte_port.h"
#include "devices/links/serial/frame_sorter.h"
#include "devices/links/serial/overheard_losses.h"
#include "devices/links/serial/poll_forecast.h"
#include "devices/links/serial/right_of_way.h"

#include <QCoreApplication>

namespace devices::links {

/// Carries a protocol's frames over a serial line. It opens once it has found the line quiet, and reports when another
/// master takes it. That master's exchanges are overheard.
class SerialTransport final : public Transport, private BytePort::Listener {
    Q_DECLARE_TR_FUNCTIONS(SerialLink)

public:
    SerialTransport(std::unique_ptr<BytePort> port, LineSettings settings, const Framing& framing,
                    Duration listeningTime);

    void open(Transport::Listener& listener) override;
    void close() override;
    void send(const Message& message) override;
    MonoTime service(MonoTime now) override;
    Duration worstCase(MessageSizes sizes) const override;
    Duration turnaround() const override;
    MonoTime pollsRestUntil() const override;
    void count(LinkCounters& counters) const override;

private:
    void portOpened() override;
    void portFailed(const QString& cause, const QString& hint) override;
    void bytesReceived(const QByteArray& bytes) override;
    void handleFrame(const FrameReader::Piece& frame, MonoTime now);
    void announce();
    void reportLosses(MonoTime now);
    void trace(WireRecord::Kind kind, const QByteArray& bytes);

    std::unique_ptr<BytePort> m_port;
    LineSettings m_settings;
    const Framing& m_framing;
    FrameReader m_reader;
    FrameSorter m_sorter;
    RightOfWay m_way;
    std::optional<RightOfWay::State> m_announced; ///< None while the port is closed.
    PollForecast m_forecast;
    MonoTime m_gapBegan; ///< With the latest reply to another master.
    OverheardLosses m_losses;
    std::optional<int> m_lossyAddress; ///< As last reported.
    Transport::Listener* m_listener = nullptr;
    std::uint64_t m_lateEchoes = 0;
};

} // namespace devices::links
