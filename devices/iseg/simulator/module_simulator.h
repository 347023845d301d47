#pragma once

#include "devices/iseg/simulator/board.h"
#include "devices/simulation/can/can_node.h"

#include <QCoreApplication>

namespace devices::iseg {

/// An EHQ module of any class on a simulated bus. It starts unregistered, in active message mode, with all channels
/// off.
class ModuleSimulator final : public simulation::CanNode {
    Q_DECLARE_TR_FUNCTIONS(Iseg)

public:
    ModuleSimulator(int deviceClass, int channels, int address, int kilobitRate);

    void advance(MonoTime now) override;
    MonoTime nextEvent() const override;

    /// As if another program had brought the channel to this voltage long ago.
    void runAt(std::size_t channel, double volts);
    /// Another master puts this frame on the bus, and the module acts on it.
    void otherMasterSends(const links::CanFrame& frame, MonoTime now);

    Board& board() { return m_board; }
    bool loggedOn() const { return m_loggedOn; }

private:
    std::vector<simulation::Fault> deviceFaults() const override;
    void faultChanged(const QString& key, bool active) override;
    void frameHeard(const links::CanFrame& frame, MonoTime now) override;

    void step(MonoTime now);
    void pollAsOtherMaster(MonoTime now);
    /// The board as the replies show it, which may be as it was at the last program cycle.
    const Board& shown() const { return m_refreshed ? *m_refreshed : m_board; }
    Bits mask() const;
    Bits generalStatus() const;
    Bits channelStatus(std::size_t number) const;
    void obeyService(const QByteArray& data);
    QByteArray readSingle(Item access, std::size_t number) const;
    QByteArray readGroup(Item access) const;
    void writeSingle(Item access, Board::Channel& channel, const QByteArray& data) const;
    void writeGroup(Item access, const QByteArray& data);
    bool writeSetting(Item access, const QByteArray& data);
    void writeStatus(Bits written);

    const DeviceClass& m_class;
    int m_address;
    Board m_board;
    Board m_saved;
    std::optional<Board> m_refreshed;
    Bits m_refreshedMask = 0;
    Bits m_kilobitRate;
    Bits m_filter;
    Bits m_writtenMask = 0;
    Bits m_reported = 0;
    double m_temperatureOffset = 0;
    bool m_active = true;
    bool m_loggedOn = false;
    bool m_averaging = true;
    bool m_loopBroken = false;
    bool m_limitTooLow = false;
    std::optional<MonoTime> m_now;
    MonoTime m_accessedAt;
    MonoTime m_nextAnnouncement;
    MonoTime m_nextRefresh;
    MonoTime m_othersNextPoll = MonoTime::max();
    MonoTime m_preparedUntil;
    MonoTime m_savingUntil;
    MonoTime m_bootingUntil;
};

} // namespace devices::iseg
