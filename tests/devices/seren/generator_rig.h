#pragma once

#include "devices/seren/model.h"
#include "devices/seren/simulator/generator_node.h"
#include "tests/support/can/can_rig.h"

#include <gmock/gmock.h>

namespace tests {

/// A generator named "rf" that is being watched. No test may make it see an early poll.
class GeneratorRig : public CanRig {
public:
    /// With `watts`, RF is on before the link opens.
    explicit GeneratorRig(int set = 2, int watts = 0, const char* fault = nullptr)
        : CanRig(oneLinkLayout(devices::links::devicenet::link(), {{"rf", &devices::seren::model(), 63}}))
    {
        keepSamples = false;
        if (set != 2) {
            setFault(QStringLiteral("rf.assembly_set_%1").arg(set));
        }
        if (fault != nullptr) {
            setFault(fault);
        }
        if (watts > 0) {
            generator().runAt(watts);
        }
        runFor(std::chrono::milliseconds(2300));
    }

    ~GeneratorRig() override { EXPECT_THAT(node().earlyPolls(), testing::IsEmpty()); }

    devices::seren::GeneratorNode& node() { return dynamic_cast<devices::seren::GeneratorNode&>(simulator()); }
    devices::seren::Generator& generator() { return node().generator(); }

    void switchOnAt(double watts)
    {
        EXPECT_EQ(take("rf").reason, "");
        EXPECT_EQ(set("rf.power_setpoint", watts).reason, "");
        EXPECT_EQ(run("rf.on").reason, "");
    }

    /// Runs until the request has ended and a little longer, and expects this forward power at every step.
    devices::Result awaitAt(double watts, devices::RequestId request)
    {
        const auto strays = [&] { return generator().forwardPower() != watts; };
        runUntil([&] { return strays() || resultOf(request); });
        EXPECT_FALSE(runUntil(strays, std::chrono::milliseconds(500))) << generator().forwardPower() << " W";
        return await(request);
    }
};

inline std::string refusal(const devices::Result& result)
{
    return result.outcome == devices::Outcome::Refused ? result.reason.toStdString()
                                                       : "not refused: " + result.reason.toStdString();
}

} // namespace tests
