#pragma once

#include "devices/links/modbus/rtu_link.h"
#include "devices/thyrop/model.h"
#include "devices/thyrop/simulator/card_simulator.h"
#include "tests/support/devices/serial_rig.h"

#include <gmock/gmock.h>

#include <ranges>
#include <set>

namespace tests::thyrop {

using namespace devices;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
namespace modbus = links::modbus;

/// Controllers "heater", "heater2" and so on from address 100, on a line with the factory's settings.
inline StationLayout heaters(int count = 1, Options linkOptions = {})
{
    std::vector<DeviceSpec> specs;
    specs.reserve(static_cast<std::size_t>(count));
    for (int n = 0; n < count; ++n) {
        specs.push_back({n == 0 ? "heater" : QString("heater%1").arg(n + 1), &devices::thyrop::model(), 100 + n});
    }
    return oneLinkLayout(modbus::rtuLink(), specs, std::move(linkOptions));
}

/// A device server, whose other clients cannot be heard.
inline StationLayout behindAServer()
{
    StationLayout station = heaters();
    station.links.front().port = "tcp://rig:4001";
    return station;
}

using Written = std::pair<int, int>; ///< A register and its word.

class HeaterRig : public SerialRig {
public:
    explicit HeaterRig(StationLayout station = heaters(), Duration warmUp = 1s) : SerialRig(std::move(station))
    {
        if (warmUp > 0s) {
            runFor(warmUp);
        }
    }

    devices::thyrop::CardSimulator& card(std::size_t device = 0)
    {
        return dynamic_cast<devices::thyrop::CardSimulator&>(simulator(device));
    }

    /// Sets registers behind the driver's back, as another master would have.
    void preset(int first, const modbus::Registers& words)
    {
        card().receive(modbus::writeMultipleRequest(100, first, words), clock.now());
    }

    static modbus::Query queryOf(const QByteArray& frame)
    {
        return modbus::parseQuery(modbus::rtuFraming().scanRequest(frame).message).value();
    }

    std::vector<Written> writes() const
    {
        std::vector<Written> all;
        for (const Sent& frame : sent) {
            modbus::Query query = queryOf(frame.bytes);
            for (const int word : query.values) {
                all.emplace_back(query.first++, word);
            }
        }
        return all;
    }

    MonoTime timeOfWrite(int address) const
    {
        for (const Sent& frame : sent) {
            if (const modbus::Query query = queryOf(frame.bytes); !query.values.empty() && query.first == address) {
                return frame.time;
            }
        }
        throw std::logic_error("that register was not written");
    }

    void heat(double percent = 50)
    {
        ASSERT_TRUE(take("heater").confirmed());
        ASSERT_TRUE(set("heater.setpoint", percent).confirmed());
        runFor(1s);
    }

    const LinkCounters& counters() const { return view().linkStatus(0).counters; }
};

MATCHER_P(IsRefused, reason, "")
{
    *result_listener << outcomeKey(arg.outcome).toStdString() << ": " << arg.reason.toStdString();
    return arg.outcome == Outcome::Refused && arg.reason.contains(QString::fromUtf8(reason));
}

} // namespace tests::thyrop
