#include "devices/links/scan/scanners.h"

#include "devices/links/devicenet/protocol.h"
#include "devices/links/modbus/rtu_link.h"
#include "devices/links/profibus/frame.h"
#include "devices/links/scan/roll_calls.h"
#include "devices/links/scan/search.h"
#include "devices/links/serial/line_settings.h"

#include <algorithm>

namespace devices::links {
namespace {

using Habits = Fingerprint::Habits;
using Medium = LinkScanner::Medium;

struct ScannerText {
    Q_DECLARE_TR_FUNCTIONS(Scan)
};

/// A device's answer begins within 20 ms or so, and a USB adapter holds it back for up to 16 ms.
constexpr Duration serialPace = 40ms;
/// A DP slave answers within 60 bit times.
constexpr Duration profibusPace = 25ms;
/// A gateway asks on its own line first.
constexpr Duration networkPace = 100ms;
/// Answers cannot collide with the next call on CAN; this only keeps the bus load low.
constexpr Duration canPace = 8ms;

QString canPluginOf(const LinkConfig& link)
{
    return link.port.section(u':', 0, 0).trimmed().toLower();
}

bool hasOwnBitrate(const QString& plugin)
{
    return plugin == u"socketcan" || plugin == u"virtualcan";
}

/// Leaves only the port's own speed, where the scan cannot set one.
QString narrowSpeeds(const LinkConfig& link, Medium medium, std::vector<int>& speeds)
{
    if (medium != Medium::Can) {
        if (!isTcpPort(link.port)) {
            return {};
        }
        speeds = {0};
        return ScannerText::tr("The server sets the speed and parity of its line itself, so no others were tried. "
                               "Enter its speed as the link's baud.");
    }
    const QString plugin = canPluginOf(link);
    if (hasOwnBitrate(plugin)) {
        speeds = {0};
        return ScannerText::tr("The interface has a bit rate of its own, so no others were tried. Enter it as the "
                               "link's bitrate.");
    }
    return {};
}

SearchPlan planFor(const ScanOrder& order, Habits habits, Duration pace)
{
    const LinkScanner& scanner = *order.link.kind->scanner();
    SearchPlan plan{.rounds = order.address ? std::vector<std::vector<int>>{{*order.address}} : habits.rounds,
                    .quiet = habits.longestPause + 100ms,
                    .pace = pace,
                    .isCan = scanner.medium() == Medium::Can};
    const QString remark = narrowSpeeds(order.link, scanner.medium(), habits.speeds);
    const bool ownSpeed = habits.speeds.front() == 0;
    if (const auto fixed = order.link.options.find<std::int64_t>(scanner.speedKey())) {
        habits.speeds = {static_cast<int>(*fixed)};
    } else {
        plan.remark = remark;
    }
    QStringList parities = habits.anyParity && !ownSpeed ? QStringList{"none", "even", "odd"} : QStringList{QString()};
    if (const auto fixed = order.link.options.find<QString>("parity")) {
        parities = QStringList{*fixed};
    }
    for (const QString& parity : parities) {
        for (const int speed : habits.speeds) {
            Options& setting = plan.settings.emplace_back();
            if (speed != 0) {
                setting.values.emplace(scanner.speedKey(), std::int64_t{speed});
            }
            if (!parity.isEmpty()) {
                setting.values.emplace("parity", parity);
            }
        }
    }
    return plan;
}

/// The candidates' factory addresses, then every other.
std::vector<int> factoryFirst(const ScanOrder& order, int first, int last)
{
    std::vector<int> addresses;
    for (const DeviceModel* model : order.candidates()) {
        addresses.push_back(attachmentOf(*model, order.link.kind->key())->factoryAddress);
    }
    std::ranges::copy(addressesFrom(first, last, addresses), std::back_inserter(addresses));
    return addresses;
}

/// Each candidate has a protocol of its own, and a link carries only one. So the first that finds something wins.
ScanEnd scanOwnProtocols(const ScanOrder& order, ScanHost& host)
{
    ScanEnd end;
    for (const DeviceModel* model : order.candidates()) {
        const bool isCan = order.link.kind->scanner()->medium() == Medium::Can;
        const auto line = isCan ? makeCanScanLine(host) : makeSerialScanLine(host, *model->framing());
        const auto rollCall = model->fingerprint()->rollCall();
        Search search(order, host, *line, *rollCall,
                      planFor(order, model->fingerprint()->habits(), isCan ? canPace : serialPace));
        end = search.run();
        if (end.kind != ScanEnd::Kind::Finished || search.hasFound()) {
            break;
        }
    }
    return end;
}

Habits modbusHabits(const ScanOrder& order)
{
    Habits all;
    for (const DeviceModel* model : order.candidates()) {
        const Habits habits = model->fingerprint()->habits();
        std::ranges::copy_if(habits.speeds, std::back_inserter(all.speeds),
                             [&all](int speed) { return std::ranges::count(all.speeds, speed) == 0; });
        all.rounds.insert(all.rounds.end(), habits.rounds.begin(), habits.rounds.end());
        all.anyParity = all.anyParity || habits.anyParity;
        all.longestPause = std::max(all.longestPause, habits.longestPause);
    }
    return all;
}

ScanEnd scanModbusRtu(const ScanOrder& order, ScanHost& host)
{
    return Search(order, host, *makeSerialScanLine(host, modbus::rtuFraming()), *modbus::makeRollCall(order),
                  planFor(order, modbusHabits(order), serialPace))
        .run();
}

ScanEnd scanModbusTcp(const ScanOrder& given, ScanHost& host)
{
    constexpr int serverItself = 255;
    ScanOrder order = given;
    order.link.port += parseTcpAddress(order.link.port) ? "" : ":502";
    Habits habits = modbusHabits(order);
    habits.rounds.front().push_back(serverItself);
    habits.longestPause = {}; // A server shows no client the traffic of another.
    SearchPlan plan = planFor(order, habits, networkPace);
    plan.answeredPace = 1200ms;
    return Search(order, host, *makeSerialScanLine(host, modbus::tcpScanFraming()), *modbus::makeRollCall(order), plan)
        .run();
}

ScanEnd scanProfibus(const ScanOrder& order, ScanHost& host)
{
    std::vector<int> addresses = factoryFirst(order, 1, profibus::highestAddress);
    // A slave needs some frames to find the master's speed, so those that were called first are called again.
    const std::vector<int> early(addresses.begin(), addresses.begin() + 32);
    addresses.insert(addresses.end(), early.begin(), early.end());
    const Habits habits{
        .speeds = {19200, 9600, 45450, 93750, 187'500, 500'000, 1'500'000}, .rounds = {addresses}, .longestPause = 1s};
    return Search(order, host, *makeSerialScanLine(host, profibus::framing()), *profibus::makeRollCall(order),
                  planFor(order, habits, profibusPace))
        .run();
}

ScanEnd scanDeviceNet(const ScanOrder& order, ScanHost& host)
{
    const Habits habits{.speeds = {500'000, 250'000, 125'000},
                        .rounds = {factoryFirst(order, 0, devicenet::highestMacId)},
                        .longestPause = 700ms};
    return Search(order, host, *makeCanScanLine(host), *devicenet::makeRollCall(order), planFor(order, habits, canPace))
        .run();
}

class FunctionScanner final : public LinkScanner {
public:
    using Function = ScanEnd (*)(const ScanOrder&, ScanHost&);

    FunctionScanner(Medium medium, Function function) : m_medium(medium), m_function(function) {}

    Medium medium() const override { return m_medium; }
    ScanEnd scan(const ScanOrder& order, ScanHost& host) const override
    {
        const QString plugin = canPluginOf(order.link);
        if (m_medium == Medium::Can && plugin != u"slcan" && !hasOwnBitrate(plugin) &&
            !order.link.options.values.contains("bitrate")) {
            return {ScanEnd::Kind::PortFailed,
                    ScannerText::tr("%1 cannot listen silently, and at a wrong bit rate it would destroy the frames of "
                                    "others. Name the bit rate for the scan.")
                        .arg(order.link.port)};
        }
        return m_function(order, host);
    }

private:
    Medium m_medium;
    Function m_function;
};

} // namespace

const LinkScanner* serialScanner()
{
    static const FunctionScanner instance(Medium::Serial, scanOwnProtocols);
    return &instance;
}

const LinkScanner* modbusRtuScanner()
{
    static const FunctionScanner instance(Medium::Serial, scanModbusRtu);
    return &instance;
}

const LinkScanner* modbusTcpScanner()
{
    static const FunctionScanner instance(Medium::Network, scanModbusTcp);
    return &instance;
}

const LinkScanner* profibusScanner()
{
    static const FunctionScanner instance(Medium::Serial, scanProfibus);
    return &instance;
}

const LinkScanner* canScanner()
{
    static const FunctionScanner instance(Medium::Can, scanOwnProtocols);
    return &instance;
}

const LinkScanner* deviceNetScanner()
{
    static const FunctionScanner instance(Medium::Can, scanDeviceNet);
    return &instance;
}

} // namespace devices::links
