#include "devices/simulation/can/slcan_adapter.h"

#include "devices/links/can/slcan.h"

#include <QCoreApplication>

namespace devices::simulation {

namespace slcan = links::slcan;

std::vector<Fault> SlcanAdapter::faults() const
{
    return {
        {"no_acknowledgements", QCoreApplication::translate("Simulation", "The adapter acknowledges nothing")},
        {"canable", QCoreApplication::translate(
                        "Simulation",
                        "The adapter cannot listen silently, answers nothing, and repeats a command at an empty line")},
        {"time_stamps", QCoreApplication::translate("Simulation", "The adapter appends time stamps")}};
}

QByteArray SlcanAdapter::write(const QByteArray& bytes, MonoTime now)
{
    QByteArray answers;
    const bool canable = hasFault("canable");
    for (const QByteArray& line : m_cutter.cut(bytes)) {
        m_lastLine = canable && line.isEmpty() ? m_lastLine : line;
        if (!m_lastLine.isEmpty() && !(canable && m_lastLine == "L")) {
            answers += obey(m_lastLine, now);
        }
    }
    return canable || hasFault("no_acknowledgements") ? QByteArray() : answers;
}

QByteArray SlcanAdapter::obey(const QByteArray& line, MonoTime now)
{
    const auto answer = [](bool accepted, const QByteArray& text = {}) {
        return accepted ? text + '\r' : QByteArray(1, slcan::refusal);
    };
    if (const auto frame = slcan::decode(line)) {
        return answer(onBus() && !m_silent && m_bus.write(*frame, now), "z");
    }
    if (line == "O" || line == "L" || line == "C") {
        m_silent = m_open ? m_silent : line == "L";
        const bool wasOpen = std::exchange(m_open, line != "C");
        if (!m_open) {
            m_bus.withdraw();
        }
        return answer(wasOpen != m_open);
    }
    if (line.size() == 2 && line[0] == 'S' && line[1] >= '0' && line[1] <= '8' && !m_open) {
        m_bitrate = slcan::bitrates.at(static_cast<std::size_t>(line[1] - '0'));
        return answer(true);
    }
    if (line == "F") {
        return answer(m_open, onBus() && m_bus.state() == links::BusState::Good ? "F00" : "F24");
    }
    return line == "N" ? answer(true, "NSIM0") : answer(line == "V", "V0101");
}

QByteArray SlcanAdapter::report(const links::CanFrame& frame, MonoTime now) const
{
    if (!onBus()) {
        return {};
    }
    QByteArray line = slcan::encode(frame);
    if (hasFault("time_stamps")) {
        const QByteArray stamp = QByteArray::number(now.time_since_epoch() % 1min / 1ms, 16);
        line.insert(line.size() - 1, stamp.toUpper().rightJustified(4, '0'));
    }
    return line;
}

void SlcanAdapter::reset()
{
    m_open = false;
    m_cutter = {};
    m_lastLine.clear();
    m_bus.withdraw();
}

} // namespace devices::simulation
