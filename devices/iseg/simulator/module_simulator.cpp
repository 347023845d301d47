// A ModuleSimulator's life on the bus: its time, its faults and the frames that it sends unasked.

#include "devices/iseg/simulator/module_simulator.h"

namespace devices::iseg {
namespace {

constexpr Duration processStep = 20ms;
constexpr Duration programCycle = 1s;
/// 600 V for class 0.
constexpr double runningShare = 0.24;

} // namespace

ModuleSimulator::ModuleSimulator(int deviceClass, int channels, int address, int kilobitRate)
    : m_class(*findClass(deviceClass)),
      m_address(address),
      m_board(deviceClass, item::equipped.in(m_class) ? channels : m_class.channels),
      m_saved(m_board),
      m_kilobitRate(static_cast<Bits>(kilobitRate)),
      m_filter(static_cast<Bits>(m_class.filterDividend > 0 ? m_class.filterDividend / 50 : 50))
{
}

std::vector<simulation::Fault> ModuleSimulator::deviceFaults() const
{
    std::vector<simulation::Fault> all{
        {"running", tr("Someone else has switched every channel on")},
        {"other_master", tr("Another master polls it")},
        {"clear_on_read", tr("It is an older module, whose trips are cleared by reading them")},
        {"slow_refresh", tr("Its readings and statuses are up to a second old")},
        {"slow_mask", tr("Its on/off mask is up to a second old")},
        {"safety_loop_open", tr("The safety loop is open")},
        {"supply_low", tr("The 24 V supply is low")},
        {"overheated", tr("The board is above 55 °C")},
        {"passive_mode", tr("It is set to passive message mode")},
        {"mask_keeps_tripped", tr("The on/off mask keeps the bit of a channel that has tripped")},
        {"ch0.short_circuit", tr("Channel 0 has a short circuit")},
        {"ch0.stays_charged", tr("Channel 0 keeps its voltage when it is switched off")},
        {"ch0.overvoltage", tr("Channel 0 gets a voltage from outside")},
    };
    if (item::regulationErrors.in(m_class)) {
        all.push_back({"ch0.unstable", tr("Channel 0 does not regulate")});
    }
    if (m_class.number == 0) {
        all.push_back({"voltage_limit_low", tr("The hardware voltage limit is too low")});
    }
    for (std::size_t number = 0; number < m_board.channels.size(); ++number) {
        all.push_back({QStringLiteral("ch%1.overcurrent").arg(number),
                       tr("Channel %1 draws half its nominal current more").arg(number)});
    }
    return all;
}

void ModuleSimulator::faultChanged(const QString& key, bool active)
{
    if (key == u"passive_mode") {
        m_active = !active;
    } else if (key == u"other_master") {
        m_othersNextPoll = active ? m_now.value_or(MonoTime()) : MonoTime::max();
    } else if (key == u"running" && active) {
        for (std::size_t number = 0; number < m_board.channels.size(); ++number) {
            runAt(number, runningShare * m_board.channels[number].nominal.voltage);
        }
    } else if (key == u"running") {
        m_board.switchChannels(m_writtenMask = 0);
    }
    for (std::size_t number = 0; number < m_board.channels.size(); ++number) {
        const auto has = [&](const char* name) { return hasFault(QStringLiteral("ch%1.").arg(number) + name); };
        Board::Channel& channel = m_board.channels[number];
        channel.extraLoad = has("short_circuit") ? 10 : (has("overcurrent") ? 0.5 : 0);
        channel.overvoltage = has("overvoltage");
        channel.staysCharged = has("stays_charged");
        channel.unstable = has("unstable");
    }
}

void ModuleSimulator::runAt(std::size_t channel, double volts)
{
    m_board.runAt(channel, volts);
    m_writtenMask |= bitOf(static_cast<int>(channel));
}

void ModuleSimulator::otherMasterSends(const links::CanFrame& frame, MonoTime now)
{
    send(frame, now);
    hear(frame, now);
}

void ModuleSimulator::pollAsOtherMaster(MonoTime now)
{
    std::vector<Slot> accesses{{item::identity}, {item::nominal}, {item::generalStatus}, {item::trips}};
    for (const Item& single :
         {item::channelNominal, item::voltage, item::current, item::setVoltage, item::channelStatus}) {
        for (int channel = 0; single.in(m_class) && channel < std::ssize(m_board.channels); ++channel) {
            accesses.push_back({single, channel});
        }
    }
    if (!m_loggedOn) {
        otherMasterSends({Identifier{m_address, m_active}.number(), Slot{item::logOn}.dataId() + toBytes(1, 1)}, now);
    }
    for (const Slot slot : accesses) {
        otherMasterSends(
            {Identifier{m_address, m_active, slot.item.extended, true}.number(), QByteArray(1, slot.dataId())}, now);
    }
}

MonoTime ModuleSimulator::nextEvent() const
{
    return std::min(m_loggedOn ? MonoTime::max() : m_nextAnnouncement, m_othersNextPoll);
}

void ModuleSimulator::advance(MonoTime now)
{
    if (!m_now) {
        m_now = now;
        m_nextAnnouncement = now + 100ms;
    }
    if (now - *m_now >= processStep) {
        step(now);
    }
    if (now >= m_nextRefresh) {
        m_nextRefresh = now + programCycle;
        m_refreshed = hasFault(QStringLiteral("slow_refresh")) ? std::optional(m_board) : std::nullopt;
        m_refreshedMask = mask();
    }
    if (now >= m_othersNextPoll) {
        m_othersNextPoll = now + programCycle;
        pollAsOtherMaster(now);
    }
    if (m_loggedOn && now - m_accessedAt >= 1min) {
        m_loggedOn = false;
    }
    if (!m_loggedOn && now >= m_nextAnnouncement) {
        m_nextAnnouncement = now + 1s;
        const Bits body = generalStatus() << 8 | static_cast<Bits>(m_class.number);
        send({Identifier{m_address, m_active, false, true}.number(), Slot{item::logOn}.dataId() + toBytes(body, 2)},
             now);
    }
}

void ModuleSimulator::step(MonoTime now)
{
    const bool overheated = hasFault(QStringLiteral("overheated"));
    m_loopBroken = m_loopBroken || hasFault(QStringLiteral("safety_loop_open"));
    m_limitTooLow = m_limitTooLow || hasFault(QStringLiteral("voltage_limit_low"));
    m_board.inhibited = m_loopBroken || m_limitTooLow || overheated;
    if (m_loopBroken || overheated) {
        m_board.dropChannels(~Bits{0});
    }
    m_board.run(toSeconds(now - *std::exchange(m_now, now)));

    // Each new reason is reported once: a channel with a fault, the loop, a supply or the temperature.
    const Bits alarming = ~generalStatus() & (bitOf(general::LoopClosed) | bitOf(general::SuppliesGood));
    const Bits reasons = m_board.faulty() << 8 | alarming | (overheated ? bitOf(general::overheated) : 0);
    if ((reasons & ~std::exchange(m_reported, reasons)) != 0 && m_active) {
        Bits detail = reasons & bitOf(general::overheated);
        int bit = 0;
        for (const Board::Fault fault : {Board::Trip, Board::Regulation, Board::CurrentLimit, Board::VoltageLimit}) {
            detail |= m_board.faults[fault] != 0 ? bitOf(bit) : 0;
            ++bit;
        }
        send({Identifier{m_address}.number(),
              Slot{item::generalStatus}.dataId() + toBytes(generalStatus() << 8 | detail, 2)},
             now);
    }
}

void ModuleSimulator::frameHeard(const links::CanFrame& frame, MonoTime now)
{
    if (frame.data.isEmpty() || now < m_bootingUntil) {
        return;
    }
    if (frame.id == nmt::identifier) {
        obeyService(frame.data);
        return;
    }
    auto identifier = Identifier::of(frame.id);
    const auto id = static_cast<std::uint8_t>(frame.data[0]);
    if (!identifier || identifier->address != m_address || identifier->priorityBit != m_active ||
        id < item::voltage.id) {
        return;
    }
    m_accessedAt = now;
    const bool single = Item{id}.isSingle();
    const Item access{static_cast<std::uint8_t>(id & (single ? 0xF0 : 0xFC)), identifier->extended};
    const std::size_t number = single ? id & 0x0F : 0;
    if (number >= m_board.channels.size()) {
        return;
    }
    if (!identifier->read) {
        single ? writeSingle(access, m_board.channels[number], frame.data.sliced(1))
               : writeGroup(access, frame.data.sliced(1));
    } else if (const QByteArray data = single ? readSingle(access, number) : readGroup(access); !data.isEmpty()) {
        identifier->read = false;
        send({identifier->number(), frame.data.left(1) + data}, now + replyDelay());
        for (const Board::Fault fault : {Board::Trip, Board::CurrentLimit, Board::VoltageLimit}) {
            if (!access.extended && access.id == latchedFaults.at(fault).group.id && hasFault("clear_on_read")) {
                m_board.faults.at(fault) = 0;
            }
        }
    }
}

void ModuleSimulator::obeyService(const QByteArray& data)
{
    const auto service = static_cast<std::uint8_t>(data[0] & 0xFC);
    if (service == nmt::Start || service == nmt::Stop) {
        m_preparedUntil = *m_now + (service == nmt::Stop ? 30s : 0s);
        return;
    }
    if (service == nmt::BitRate && *m_now < m_preparedUntil) {
        writeSetting(item::bitRate, data.sliced(1));
    } else if (service == nmt::Temperature && *m_now < m_preparedUntil) {
        m_temperatureOffset +=
            (static_cast<double>(toNumber(data.sliced(1))) - toNumber(readGroup(item::supplies).right(2))) / 10;
    } else if (service == nmt::ResetCan && *m_now < m_preparedUntil) {
        m_loggedOn = false;
    } else if (service == nmt::ResetHardware && *m_now < m_preparedUntil) {
        m_board = m_saved;
        m_writtenMask = 0;
        m_loggedOn = false;
        m_preparedUntil = {};
        m_nextAnnouncement = m_bootingUntil = *m_now + (m_class.valueBytes == 2 ? 2s : 8s);
        faultChanged({}, false);
    }
}

} // namespace devices::iseg
