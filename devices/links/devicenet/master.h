#pragma once

#include "devices/links/can/frame_watch.h"
#include "devices/links/devicenet/devicenet_link.h"
#include "devices/links/devicenet/fragments.h"
#include "devices/links/devicenet/protocol.h"

#include <QCoreApplication>

#include <array>

namespace devices::links::devicenet {

/// Our node on the bus. It opens only after the duplicate MAC ID check, and turns Packets into frames and back.
/// It also reports the polls of other masters, and their responses.
class Master final : public Transport, private CanPort::Listener {
    Q_DECLARE_TR_FUNCTIONS(DeviceNet)

public:
    Master(std::unique_ptr<CanPort> port, CanSettings bus, MasterSettings settings);

    void open(Transport::Listener& listener) override;
    void close() override;
    void send(const Message& message) override;
    MonoTime service(MonoTime now) override;
    Duration worstCase(MessageSizes sizes) const override;
    void count(LinkCounters& counters) const override { counters.corruptBytes = m_droppedBytes; }

private:
    enum class State { Closed, Checking, Online };

    struct Slave {
        Reassembler explicitResponse;
        Reassembler pollResponse;
        Reassembler pollCommand;
        bool shortResponse = false;
    };

    void portOpened() override;
    void portFailed(const QString& cause, const QString& hint) override;
    void busTroubled(const QString& cause, const QString& hint) override { m_listener->troubled(cause, hint); }
    void frameReceived(const CanFrame& frame) override;
    void otherFrameReceived(const socketcan::Frame& frame) override;

    WireRecord::Kind kindOf(const CanFrame& frame) const;
    void transmit(Channel channel, int macId, const QByteArray& data);
    void takeCheck(const QByteArray& data);
    void takeExplicit(int macId, const QByteArray& data);
    void takeIo(Identifier id, const QByteArray& data);
    void reportDuplicate();

    std::unique_ptr<CanPort> m_port;
    const CanSettings m_bus;
    const MasterSettings m_settings;
    const quint32 m_serialNumber;
    FrameWatch m_watch;
    Transport::Listener* m_listener = nullptr;
    State m_state = State::Closed;
    bool m_duplicate = false;
    int m_checksSent = 0;
    MonoTime m_nextCheck;
    std::array<Slave, highestMacId + 1> m_slaves;
    CanFrame m_lastSent;
    int m_askedSlave = 0;
    std::vector<QByteArray> m_unacknowledged; ///< The first is on its way.
    std::uint64_t m_droppedBytes = 0;
};

} // namespace devices::links::devicenet
