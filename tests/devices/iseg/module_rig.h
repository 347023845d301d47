#pragma once

#include "devices/iseg/model.h"
#include "devices/iseg/simulator/module_simulator.h"
#include "devices/links/can/can_link.h"
#include "tests/support/can/can_rig.h"

#include <gmock/gmock.h>

namespace tests {

using namespace devices;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

inline Options ofClass(std::int64_t number)
{
    return {{{"device_class", number}}};
}

inline StationLayout moduleLayout(Options options = {}, int address = 2)
{
    return oneLinkLayout(links::canLink(), {{"hv", &iseg::model(), address, std::move(options)}}, {}, "slcan:/dev/rig");
}

/// "confirmed", or the outcome and its reason.
inline std::string told(const Result& result)
{
    return (outcomeKey(result.outcome) + (result.confirmed() ? QString() : ": " + result.reason)).toStdString();
}

/// The module "hv" on a bus. At address 2, its identifiers are 0x210 to 0x213.
class ModuleRig : public CanRig {
public:
    explicit ModuleRig(StationLayout station = moduleLayout()) : CanRig(std::move(station)) {}

    iseg::ModuleSimulator& module() { return dynamic_cast<iseg::ModuleSimulator&>(simulator()); }
    iseg::Board::Channel& channel(std::size_t number) { return module().board().channels.at(number); }
    iseg::Bits channelsOn() { return module().board().channelsWith(&iseg::Board::Channel::on); }

    void takeAll()
    {
        runFor(2s);
        for (const PartInfo& part : layout.devices[0].description.parts) {
            ASSERT_EQ(told(take("hv." + part.key)), "confirmed");
        }
    }

    /// Takes control, and brings these channels to the voltage.
    void powerUp(std::initializer_list<int> channels, double volts = 100)
    {
        takeAll();
        for (const int number : channels) {
            ASSERT_EQ(told(set(QStringLiteral("hv.ch%1.voltage_setpoint").arg(number), volts)), "confirmed");
            ASSERT_EQ(told(run(QStringLiteral("hv.ch%1.on").arg(number))), "confirmed");
        }
        runFor(1s);
        ASSERT_TRUE(runUntil([this] { return !module().board().ramping(); }));
        runFor(1s);
        sent.clear();
    }

    /// What we have sent besides reads, since the last call.
    std::vector<std::string> writes()
    {
        std::vector<std::string> texts;
        for (const Sent& each : std::exchange(sent, {})) {
            if (each.frame.id % 2 == 0) {
                texts.push_back(textOf(each.frame));
            }
        }
        return texts;
    }

    /// Answers this request with literal bytes, or with none, in place of the simulator.
    void script(const char* request, const char* reply)
    {
        m_script[request] = reply;
        intercept = [this](const Frame& frame) {
            const auto found = m_script.find(textOf(frame));
            if (found != m_script.end() && found->second != nullptr) {
                inject(canFrame(found->second));
            }
            return found != m_script.end();
        };
    }

    /// Puts another module, which is logged on already, in place of the one that the station file describes.
    void replaceModule(int deviceClass, int channels = 8)
    {
        setFault("hv.silent");
        m_other = std::make_unique<iseg::ModuleSimulator>(deviceClass, channels, 2, 125);
        m_other->hear(canFrame("210 D8 01"), clock.now());
        intercept = [this](const Frame& frame) {
            m_other->hear(frame, clock.now());
            for (const Sent& each : m_other->takeSent()) {
                inject(each.frame);
            }
            return true;
        };
    }

private:
    std::map<std::string, const char*> m_script;
    std::unique_ptr<iseg::ModuleSimulator> m_other;
};

} // namespace tests
