// A ModuleSimulator's answers to reads and writes. What its class does not have gets none.

#include "devices/iseg/simulator/module_simulator.h"

namespace devices::iseg {
namespace {

/// Tells whether the access of a frame is this one, and the class has it.
auto matcherFor(Item access, const DeviceClass& type)
{
    return [access, &type](Item known) {
        return access.id == known.id && access.extended == known.extended && known.in(type);
    };
}

Bits bitIf(bool condition, int bit)
{
    return condition ? bitOf(bit) : 0;
}

} // namespace

Bits ModuleSimulator::generalStatus() const
{
    using namespace general;
    const bool ramping = m_board.ramping();
    const bool sixth = m_class.number == 0 ? !m_limitTooLow : m_class.number >= 6 && m_board.channels.front().kill;
    const bool supplied = !hasFault(QStringLiteral("supply_low")) && !hasFault(QStringLiteral("overheated"));
    return bitIf(m_board.faulty() == 0, NoFault) | bitIf(!ramping, NotRamping) | bitIf(!m_loopBroken, LoopClosed) |
           bitIf(ramping, Settling) | bitIf(m_averaging, Averaging) | bitIf(supplied, SuppliesGood) |
           bitIf(sixth, KillOrLimitGood) | bitIf(m_now < m_savingUntil, Save);
}

Bits ModuleSimulator::mask() const
{
    return hasFault("mask_keeps_tripped") ? m_writtenMask : m_board.channelsWith(&Board::Channel::on);
}

Bits ModuleSimulator::channelStatus(std::size_t number) const
{
    using namespace status;
    const Board::Channel& channel = shown().channels[number];
    const auto has = [&](Board::Fault fault) { return (shown().faults[fault] >> number & 1) != 0; };
    const bool sum =
        m_class.number == 6 ? has(Board::CurrentLimit) || has(Board::VoltageLimit) : has(Board::Regulation);
    return bitIf(has(Board::Trip) && m_class.number != 7, Trip) | bitIf(sum, SumError) |
           bitIf(channel.inputError, InputError) | bitIf(channel.on, On) |
           bitIf(channel.voltage != channel.target(), Ramping) | bitIf(channel.cutOff, CutOff) |
           bitIf(channel.kill && m_class.number < 6, Kill) | bitIf(has(Board::CurrentLimit), CurrentLimit) |
           bitIf(has(Board::VoltageLimit), VoltageLimit);
}

QByteArray ModuleSimulator::readSingle(Item access, std::size_t number) const
{
    const auto is = matcherFor(access, m_class);
    const Board::Channel& channel = m_board.channels[number];
    const QByteArray age = is(item::tracedVoltage) || is(item::tracedCurrent)
                               ? toBytes(static_cast<Bits>(m_now->time_since_epoch() % 1s / 1ms), 2)
                               : QByteArray();
    if (is(item::voltage) || is(item::tracedVoltage) || is(item::setVoltage)) {
        return scale(is(item::setVoltage) ? channel.setpoint : shown().channels[number].voltage,
                     channel.nominal.voltage, m_class.valueBytes) +
               age;
    }
    if (is(item::current) || is(item::tracedCurrent)) {
        return scale(shown().channels[number].current, channel.nominal.current, m_class.valueBytes) + age;
    }
    if (is(m_class.number >= 6 ? item::setCurrent : item::currentTrip)) {
        return scale(channel.trip, channel.nominal.current, m_class.valueBytes);
    }
    if (is(item::channelStatus)) {
        return toBytes(channelStatus(number), 2);
    }
    return is(item::channelNominal) ? channel.rating : QByteArray();
}

QByteArray ModuleSimulator::readGroup(Item access) const
{
    const auto is = matcherFor(access, m_class);
    const auto volts = [this](double value) { return scale(value, m_board.nominal.voltage, m_class.valueBytes); };
    if (is(item::identity)) {
        QByteArray digits = QByteArray::number(m_class.serialPrefix * 1000 + 100 + m_address) +
                            QByteArray::number(m_active ? activeMode : passiveMode) + "310";
        return QByteArray::fromHex(m_class.number == 0 ? digits
                                                       : digits + '0' + QByteArray::number(m_board.channels.size()));
    }
    if (is(item::supplies)) {
        const double temperature = (hasFault("overheated") ? 58 : 31.5) + m_temperatureOffset;
        return toBytes(hasFault("supply_low") ? 212 : 241, 1) +
               QByteArray::fromHex(m_class.valueBytes == 2 ? "96329532" : "96320000") +
               toBytes(static_cast<Bits>(qRound(temperature * 10)), 2);
    }
    const Bits fitted = bitOf(static_cast<int>(m_board.channels.size())) - 1;
    const Bits on = hasFault("slow_mask") ? m_refreshedMask : mask();
    const std::initializer_list<std::pair<Item, QByteArray>> answers{
        {item::generalStatus, toBytes(generalStatus(), 1)},
        {item::channelsOn, toBytes(on, 2)},
        {item::trips, toBytes(m_board.faults[Board::Trip], 2)},
        {item::currentLimits, toBytes(m_board.faults[Board::CurrentLimit], 2)},
        {item::voltageLimits, toBytes(m_board.faults[Board::VoltageLimit], 2)},
        {item::regulationErrors, toBytes(m_board.faults[Board::Regulation], 2)},
        {item::rampSpeed, volts(m_board.rampSpeed)},
        {item::bitRate, toBytes(m_kilobitRate, 2)},
        {item::hardwareCurrentLimit, scale(1, 1, m_class.valueBytes)},
        {item::hardwareVoltageLimit, volts(hasFault("voltage_limit_low") ? 0 : m_board.nominal.voltage)},
        {item::killEnable, toBytes(m_board.channelsWith(&Board::Channel::kill), 2)},
        {item::filter, toBytes(m_filter, 2)},
        {item::nominal, m_board.rating},
        {item::equipped, toBytes(fitted, 2)},
        {item::working, toBytes(fitted, 2)},
        {item::dischargeRelay, toBytes(m_board.dischargeConditions, 1)},
        {item::errorThreshold, m_class.number == 7 ? QByteArray() : volts(m_board.errorThreshold)},
    };
    const auto* found = std::ranges::find_if(answers, is, &std::pair<Item, QByteArray>::first);
    return found == answers.end() ? QByteArray() : found->second;
}

void ModuleSimulator::writeSingle(Item access, Board::Channel& channel, const QByteArray& data) const
{
    const auto is = matcherFor(access, m_class);
    const bool isTrip = is(m_class.number >= 6 ? item::setCurrent : item::currentTrip);
    channel.inputError =
        (!isTrip && !is(item::setVoltage)) || data.size() != m_class.valueBytes || unscale(data, 1) > 1;
    if (!channel.inputError) {
        (isTrip ? channel.trip : channel.setpoint) =
            unscale(data, isTrip ? channel.nominal.current : channel.nominal.voltage);
    }
}

void ModuleSimulator::writeGroup(Item access, const QByteArray& data)
{
    const auto is = matcherFor(access, m_class);
    const Bits bits = toNumber(data);
    const auto* fault = std::ranges::find_if(latchedFaults, is, &LatchedFault::group);
    const Item trip = m_class.number >= 6 ? item::setCurrent : item::currentTrip;
    int number = 0;
    if (is(item::setAllVoltages) || is(item::setAllTrips)) {
        for (Board::Channel& channel : m_board.channels) {
            writeSingle(access.extended ? trip : item::setVoltage, channel, data);
        }
    } else if (is(item::logOn) && data.size() == 1) {
        m_loggedOn = bits == 1;
    } else if (is(item::generalStatus) && data.size() == 1) {
        writeStatus(bits);
    } else if (is(item::channelsOn) && data.size() == 2) {
        m_board.switchChannels(m_writtenMask = bits);
    } else if ((is(item::cutOff) || is(item::killEnable)) && data.size() == 2) {
        m_board.dropChannels(is(item::cutOff) ? bits : 0);
        for (Board::Channel& channel : m_board.channels) {
            const bool named = (bits & bitOf(number++)) != 0;
            channel.kill = is(item::killEnable) ? named : channel.kill;
            channel.cutOff = channel.cutOff || (named && is(item::cutOff));
        }
    } else if (fault != latchedFaults.end() && data.size() == 2) {
        const bool onlyByReading = hasFault("clear_on_read") && !access.extended;
        m_board.faults.at(static_cast<std::size_t>(fault - latchedFaults.begin())) &= onlyByReading ? ~Bits{0} : ~bits;
    } else {
        m_board.channels.front().inputError = !writeSetting(access, data);
    }
}

bool ModuleSimulator::writeSetting(Item access, const QByteArray& data)
{
    const auto is = matcherFor(access, m_class);
    const Bits bits = toNumber(data);
    const auto number = static_cast<int>(bits);
    const double share = data.size() == m_class.valueBytes ? unscale(data, 1) : 2;
    if (is(item::rampSpeed) && share >= 1.0 / m_class.slowestRamp && share <= 1.0 / fastestRamp) {
        m_board.rampSpeed = share * m_board.nominal.voltage;
    } else if (is(item::errorThreshold) && share <= 1) {
        m_board.errorThreshold = share * m_board.nominal.voltage;
    } else if (is(item::filter) && data.size() == 2 && number > 0 && number >= m_class.filterDividend / 100 &&
               number <= m_class.filterDividend / 5) {
        m_filter = bits;
    } else if (is(item::bitRate) && std::ranges::count(kilobitRates, number) > 0) {
        m_kilobitRate = bits;
    } else if (is(item::identity) && (number == activeMode || number == passiveMode)) {
        m_active = number == activeMode;
    } else if (is(item::dischargeRelay) && data.size() == 1) {
        m_saved.dischargeConditions = m_board.dischargeConditions = bits;
    } else {
        return false;
    }
    return true;
}

void ModuleSimulator::writeStatus(Bits written)
{
    const auto has = [written](int bit) { return (written & bitOf(bit)) != 0; };
    m_averaging = has(general::Averaging);
    m_loopBroken = m_loopBroken && (!has(general::LoopClosed) || hasFault("safety_loop_open"));
    m_limitTooLow = m_limitTooLow && (!has(general::KillOrLimitGood) || hasFault("voltage_limit_low"));
    m_board.inhibited = m_loopBroken || m_limitTooLow || hasFault("overheated");
    for (Board::Channel& channel : m_board.channels) {
        channel.kill = m_class.number >= 6 ? has(general::KillOrLimitGood) : channel.kill;
    }
    if (has(general::Save) && *m_now < m_preparedUntil) {
        m_savingUntil = *m_now + 10s;
        m_saved = m_board;
        m_saved.faults = {};
        for (Board::Channel& channel : m_saved.channels) {
            channel.on = false;
            channel.voltage = channel.current = 0;
        }
    }
}

} // namespace devices::iseg
