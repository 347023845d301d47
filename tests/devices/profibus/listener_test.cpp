#include "tests/devices/profibus/bus_rig.h"

namespace tests::profibus {
namespace {

using testing::HasSubstr;

Options listenOnly()
{
    return {{{"listen_only", true}}};
}

TEST(ProfibusListener, FollowsLiteralTrafficAmongTokensAndThenLosesIt)
{
    BusRig rig({mirror()}, listenOnly());
    rig.setFault("a.silent");
    QByteArray traffic;
    for (const auto& [request, reply] : startUp()) {
        traffic += hex("DC 02 02") + request + reply;
    }
    rig.inject(traffic, 100ms);
    ASSERT_TRUE(rig.becomes(Presence::Online));
    EXPECT_EQ(rig.value("a.echo"), 0x12);
    EXPECT_EQ(rig.alarms(), "");
    EXPECT_THAT(rig.set("a.level", 1).reason.toStdString(), HasSubstr("only listens"));
    EXPECT_FALSE(rig.take("a").confirmed());
    ASSERT_TRUE(rig.becomes(Presence::Lost));
    EXPECT_EQ(rig.quality("a.echo"), Quality::NoAnswer);
    rig.link().shutDown("test");
    rig.runFor(1s);
    EXPECT_TRUE(rig.sent.empty());
}

TEST(ProfibusListener, TakesNoImageOfAnotherSizeOrWithoutItsRequest)
{
    BusRig rig({mirror()}, listenOnly());
    rig.setFault("a.silent");
    rig.inject(hex("10 09 02 49 54 16") + startUp().back().second, 100ms);
    rig.inject(hex("68 05 05 68 07 02 7D 08 00 8E 16  68 05 05 68 02 07 08 08 03 1C 16"), 200ms);
    rig.runFor(1s);
    EXPECT_THAT(rig.alarms(), HasSubstr("2 bytes of outputs and 2 of inputs"));
    EXPECT_TRUE(std::ranges::none_of(
        rig.samples, [&rig](const Sample& sample) { return sample.good() && !rig.layout.info(sample.signal).ofLink; }));
}

TEST(ProfibusListener, BelievesTheOverheardConfigurationUntilTheSlaveIsSetUpAgain)
{
    BusRig rig({mirror()}, listenOnly());
    rig.setFault("a.silent");
    const auto hear = [&rig](const QByteArray& first) {
        for (int cycle = 0; cycle < 10; ++cycle) {
            rig.inject((cycle == 0 ? first : QByteArray()) + startUp().back().first + startUp().back().second, 10ms);
            rig.runFor(200ms);
        }
        return rig.value("a.echo");
    };
    EXPECT_FALSE(hear(hex("68 07 07 68 87 82 7D 3E 3E F1 F3 E6 16  E5"))) << "the same sizes in another order";
    EXPECT_THAT(rig.alarms(), HasSubstr("other modules"));
    EXPECT_FALSE(hear(hex("68 07 07 68 87 83 7D 3E 3E F3 F1 E7 16  E5"))) << "master 3 does not own the slave";
    EXPECT_EQ(hear(startUp()[2].first + startUp()[2].second), 0x12);
    EXPECT_FALSE(hear(hex("68 05 05 68 87 83 6D 3B 3E F0 16  68 07 07 68 83 87 08 3E 3B F1 F3 6F 16")))
        << "the slave itself tells a second master";
}

/// The checksum is a plain sum, so two wrong bits can cancel out. The port marks a byte of wrong parity with FF 00.
TEST(ProfibusListener, TakesNoFrameWithAParityErrorAndPairsNothingAcrossIt)
{
    BusRig rig({mirror()}, listenOnly());
    rig.setFault("a.silent");
    const auto& [request, reply] = startUp().back();
    rig.inject(request + hex("68 0F 0F 68 02 07 08 FF 00 13 02 00 00 00 00 03 FF 00 E6 08 03 64 0C 8A 16") + reply,
               100ms);
    rig.runFor(1s);
    EXPECT_FALSE(rig.value("a.echo"));
    rig.inject(request + reply, 100ms);
    rig.runFor(1s);
    EXPECT_EQ(rig.value("a.echo"), 0x12);
}

TEST(ProfibusListener, ConnectsAgainToADeviceServerThatHasFallenSilent)
{
    BusRig rig(oneLinkLayout(links::profibusLink(), {mirror("a", 7, {{{"without_plc", true}}})}, listenOnly(),
                             "tcp://127.0.0.1:4001"));
    const QByteArray cycle = startUp().back().first + startUp().back().second;
    rig.inject(cycle, 100ms);
    ASSERT_TRUE(rig.becomes(Presence::Online));
    EXPECT_TRUE(rig.runUntil([&] { return rig.view().linkStatus(0).counters.reconnects > 0; }));
    rig.inject(cycle, 100ms);
    EXPECT_TRUE(rig.becomes(Presence::Online));
    EXPECT_TRUE(rig.sent.empty());
}

TEST(ProfibusListener, FollowsTheSimulatedPlc)
{
    BusRig rig({mirror(), mirror("b", 8)}, listenOnly());
    EXPECT_TRUE(rig.runUntil([&] { return rig.value("a.echo") == 42 && rig.value("b.echo") == 42; }));
}

} // namespace
} // namespace tests::profibus
