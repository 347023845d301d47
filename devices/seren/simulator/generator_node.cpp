#include "devices/seren/simulator/generator_node.h"

#include <QCoreApplication>

#include <cmath>
#include <span>

namespace devices::seren {
namespace {

struct NodeText {
    Q_DECLARE_TR_FUNCTIONS(Seren)
};

/// For each byte of set 3, the byte of set 2 that has the same meaning.
constexpr std::array set3Command{0,  1,  4,  5,  12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22,
                                 23, 28, 29, 30, 31, 32, 33, 36, 37, 41, 42, 48, 49, 50, 51};
constexpr std::array set3Response{4,  5,  12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 28, 29, 30, 31,
                                  32, 33, 37, 41, 42, 48, 49, 50, 51, 56, 57, 58, 60, 61, 62, 63, 64, 65};
constexpr int modeByte = 48;
constexpr int featureByte = 49;
constexpr int statusByte = 56;
constexpr int forwardWord = 60;
constexpr int reflectedWord = 62;
constexpr char matchBit = 0x40;
constexpr int set3FeatureByte = 27;
constexpr int set3ResponseFeatureByte = 24;
constexpr quint8 firstInstance = 0x64;
constexpr std::size_t mostEarlyPolls = 10'000;

QByteArray picked(const QByteArray& bytes, std::span<const int> offsets)
{
    QByteArray result;
    for (const int offset : offsets) {
        result += bytes[offset];
    }
    return result;
}

/// Set 1 is in watts, whatever the range.
QByteArray scaledWord(const QByteArray& bytes, int offset, double factor)
{
    const double value = links::devicenet::fromLittleEndian(bytes.sliced(offset, 2)) * factor;
    return links::devicenet::littleEndian(static_cast<quint32>(std::min(std::lround(value), 0xFFFFL)), 2);
}

} // namespace

GeneratorNode::GeneratorNode(int address, const LinkConfig& link)
    : DeviceNetSlave(address, {946, 32, 106, 3, 5, 1'060'655, QStringLiteral("Seren IPS R5001 ")}, link),
      m_generator(*this)
{
}

std::vector<simulation::Fault> GeneratorNode::deviceFaults() const
{
    std::vector<simulation::Fault> all{
        {"running", NodeText::tr("Someone else has switched it on at 300 W")},
        {"interlock_open", NodeText::tr("The external interlock is open")},
        {"overtemperature", NodeText::tr("It is too hot")},
        {"no_plasma", NodeText::tr("The plasma does not strike")},
        {"amplifier_fault", NodeText::tr("The amplifiers are unbalanced and at their limits")},
        {"invalid_values", NodeText::tr("It marks its values as not valid")},
        {"front_panel", NodeText::tr("The front panel takes over")},
        {"analog_control", NodeText::tr("An analog signal runs it at 200 W")},
        {"ramping", NodeText::tr("Someone else has switched its ramps on")},
        {"link_monitor", NodeText::tr("Someone else has switched its link loss monitor on")},
        {"stuck_on", NodeText::tr("Power goes on flowing when RF is switched off")},
        {"match_deadband", NodeText::tr("The load capacitor stops 1 % short of its target")},
        {"range_locked", NodeText::tr("The power range cannot be changed")},
        {"dual_level", NodeText::tr("It makes dual-level pulses")},
        {"assembly_set_1", NodeText::tr("It restarts with assembly set 1")},
        {"assembly_set_3", NodeText::tr("It restarts with assembly set 3")},
        {"old_firmware", NodeText::tr("It lacks set 3, and refuses to have assemblies read")},
    };
    std::ranges::copy(DeviceNetSlave::deviceFaults(), std::back_inserter(all));
    return all;
}

void GeneratorNode::faultChanged(const QString& key, bool active)
{
    if (key.startsWith(u"assembly_set_")) {
        m_set = active ? key.back().digitValue() : 2;
        restart();
    } else if (key == u"running") {
        active ? m_generator.runAt(300) : m_generator.disableRf();
    } else if (key == u"front_panel" && active) {
        m_generator.useFrontPanel();
    } else if (key == u"analog_control" && active) {
        m_generator.runByAnalogSignal(200);
    } else if (key == u"ramping") {
        m_generator.setRamping(active);
    } else if (key == u"link_monitor") {
        m_generator.setLinkMonitor(active);
    } else {
        DeviceNetSlave::faultChanged(key, active);
    }
}

void GeneratorNode::restart()
{
    DeviceNetSlave::restart();
    m_generator.restart();
}

links::devicenet::PollSizes GeneratorNode::pollSizes() const
{
    constexpr std::array<links::devicenet::PollSizes, 3> sizes{{{5, 9}, {52, 70}, {30, 36}}};
    return sizes.at(static_cast<std::size_t>(m_set - 1));
}

bool GeneratorNode::choosePath(Attribute assembly)
{
    for (int set = 1; set <= (hasFault("old_firmware") ? 2 : 3); ++set) {
        if (assembly == links::devicenet::attribute::assemblyData(static_cast<quint8>(firstInstance + 2 * (set - 1)))) {
            m_set = set;
            return true;
        }
    }
    return false;
}

links::devicenet::Response GeneratorNode::readAssembly(quint8 instance) const
{
    const int index = instance - firstInstance;
    if (hasFault("old_firmware") || index < 0 || index > 5 || index % 2 == 0) {
        return std::unexpected(links::devicenet::Error{links::devicenet::Error::NoSuchObject});
    }
    return response(index / 2 + 1);
}

QByteArray GeneratorNode::response(int set) const
{
    const QByteArray report = m_generator.report();
    if (set == 1) {
        const double factor = m_generator.lowRange() ? 0.1 : 1;
        return scaledWord(report, forwardWord, factor) + scaledWord(report, reflectedWord, factor) +
               QByteArray(4, '\0') + report[statusByte];
    }
    if (set == 2) {
        return report;
    }
    QByteArray bytes = picked(report, set3Response);
    bytes[set3ResponseFeatureByte] = static_cast<char>(report[featureByte] & ~matchBit);
    return bytes;
}

QByteArray GeneratorNode::othersCommand() const
{
    const QByteArray& settings = m_generator.settings();
    if (m_set == 1) {
        return scaledWord(settings, 0, m_generator.lowRange() ? 0.1 : 1) + QByteArray(2, '\0') +
               static_cast<char>(settings[modeByte] & 1);
    }
    return m_set == 2 ? settings : picked(settings, set3Command);
}

void GeneratorNode::obey(const QByteArray& command)
{
    ++m_commands;
    QByteArray whole = m_set == 2 ? command : m_generator.settings();
    if (m_set == 1) {
        whole.replace(0, 2, scaledWord(command, 0, m_generator.lowRange() ? 10 : 1));
        whole[modeByte] = static_cast<char>((whole[modeByte] & ~1) | (command.back() & 1));
    } else if (m_set == 3) {
        const int match = whole[featureByte] & matchBit;
        for (std::size_t index = 0; index < set3Command.size(); ++index) {
            whole[set3Command.at(index)] = command[static_cast<qsizetype>(index)];
        }
        whole[featureByte] = static_cast<char>((command[set3FeatureByte] & ~matchBit) | match);
    }
    m_generator.obey(whole);
}

QByteArray GeneratorNode::poll(const QByteArray& command, MonoTime now)
{
    if (const auto last = std::exchange(m_lastPoll, now);
        last && now - *last < 50ms && m_earlyPolls.size() < mostEarlyPolls) {
        m_earlyPolls.push_back(now - *last);
    }
    m_generator.notePoll();
    if (command.isEmpty()) {
        m_generator.disableRf();
    } else if (m_set == 1 || (command.back() & 1) == 0) {
        obey(command);
    }
    return response(m_set);
}

} // namespace devices::seren
