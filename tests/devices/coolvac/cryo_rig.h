#pragma once

#include "devices/coolvac/model.h"
#include "devices/coolvac/simulator/module_simulator.h"
#include "devices/links/profibus/profibus_link.h"
#include "tests/support/profibus/gateway_rig.h"

#include <gmock/gmock.h>

namespace tests::coolvac {

using namespace devices;
using namespace devices::coolvac;
using testing::HasSubstr;
using Numbers = std::vector<std::int64_t>;

inline DeviceSpec cryo(Options options = {})
{
    options.values.try_emplace("pumps", Numbers{1, 2});
    return {"cryo", &model(), 7, std::move(options)};
}

inline DeviceSpec cryoBehindGateway(Options options = {})
{
    options.values.insert({{"input_register", std::int64_t{0}}, {"output_register", std::int64_t{0}}});
    return cryo(std::move(options));
}

/// A module at address 7 that is online, with pump 1 cold and pump 2 warm.
class CryoRig : public SerialRig {
public:
    struct Change {
        MonoTime time;
        unsigned word = 0;
    };

    explicit CryoRig(StationLayout station) : SerialRig(std::move(station)) { EXPECT_TRUE(online()); }
    explicit CryoRig(Options options = {}, Options link = {})
        : CryoRig(oneLinkLayout(links::profibusLink(), {cryo(std::move(options))}, std::move(link)))
    {
    }

    bool online()
    {
        return runUntil([this] { return presence("cryo") == Presence::Online; });
    }
    bool reaches(const QString& signal, double wanted, Duration patience = 20s)
    {
        return runUntil([&] { return value(signal) == wanted; }, patience);
    }
    std::string text(const QString& signal)
    {
        const RequestId request = start(0, ReadSignal{id(signal).index});
        runUntil([&] { return resultOf(request).has_value(); }, 10min);
        return view().reading(id(signal)).latest.value().text.toStdString();
    }
    ModuleSimulator& module() { return dynamic_cast<ModuleSimulator&>(simulator()); }

    /// The commands on the line, read from its bytes: changes of a pump's control bits, and the starts of writes.
    std::vector<Change> commands() const
    {
        std::vector<Change> changes;
        std::map<unsigned, unsigned> bits;
        QByteArray task;
        for (const auto& [time, bytes] : sent) {
            const bool full = bytes.startsWith(hex("68 0F 0F 68 07"));
            if (!full && !bytes.startsWith(hex("68 05 05 68 07"))) {
                continue;
            }
            const unsigned word = bytes.mid(full ? 15 : 7, 2).toHex().toUInt(nullptr, 16);
            const bool writes =
                full && std::exchange(task, bytes.mid(7, 8)) != bytes.mid(7, 8) && (bytes[7] & 0xF0) == 0x20;
            if (std::exchange(bits[word >> 11U], word & 0x7FFU) != (word & 0x7FFU) || writes) {
                changes.push_back({time, word});
            }
        }
        return changes;
    }
    std::vector<unsigned> words() const
    {
        std::vector<unsigned> all;
        std::ranges::transform(commands(), std::back_inserter(all), &Change::word);
        return all;
    }
};

} // namespace tests::coolvac
