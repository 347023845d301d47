#include "tests/devices/thyrop/heater_rig.h"

#include <bit>

namespace tests::thyrop {
namespace {

class ThyroSimulator : public testing::Test {
protected:
    void write(int address, std::uint16_t word) { card.receive(modbus::writeSingleRequest(100, address, word), now); }
    void wait(Duration time) { card.advance(now += time); }
    /// With a request often enough to keep the set point.
    void heatFor(Duration time)
    {
        for (const MonoTime end = now + time; now < end; wait(100ms)) {
            card.receive(modbus::serverIdRequest(100), now);
        }
    }
    float real(int address) const
    {
        return std::bit_cast<float>(static_cast<std::uint32_t>(card.word(address + 1)) << 16U | card.word(address));
    }

    devices::thyrop::CardSimulator card{100};
    MonoTime now{1h};
};

TEST_F(ThyroSimulator, FallsToTheErrorSetPointAfterASecondAndBackWithTheNextRequest)
{
    write(1, 1000);
    write(0, 8000);
    wait(980ms);
    EXPECT_EQ(card.word(72), 8000);
    EXPECT_FALSE(card.receive(modbus::serverIdRequest(101), now));
    wait(20ms);
    EXPECT_EQ(card.word(72), 1000);
    heatFor(100ms);
    EXPECT_EQ(card.word(72), 8000);
}

TEST_F(ThyroSimulator, IgnoresParametersForThreeSecondsAfterSave)
{
    write(626, 1);
    wait(2980ms);
    write(145, 9);
    EXPECT_EQ(card.word(145), 6);
    wait(20ms);
    write(145, 9);
    EXPECT_EQ(card.word(145), 9);
}

TEST_F(ThyroSimulator, StartsSoftlyAndWarmsSlowly)
{
    write(145, 100);
    write(192, 1);
    write(241, 400);
    write(0, 16383);
    heatFor(1s);
    EXPECT_NEAR(real(18), 200, 1);
    heatFor(1s);
    EXPECT_NEAR(real(18), 400, 1);
    const float coldCurrent = real(20);
    EXPECT_LT(real(66), 30);
    heatFor(2min);
    EXPECT_LT(real(20), 0.85 * coldCurrent);
    EXPECT_GT(real(66), 50);
    EXPECT_NEAR(real(89), 5678.9, 0.1);
}

TEST_F(ThyroSimulator, KeepsItsLimitsAndSaysWhich)
{
    write(0, 12000);
    write(243, 10);
    heatFor(1s);
    EXPECT_NEAR(real(20), 10, 0.01);
    EXPECT_EQ(card.word(88), 0xA0);
    write(247, 3000);
    heatFor(1s);
    EXPECT_NEAR(real(64), 3000, 1);
    EXPECT_EQ(card.word(88), 0x90);
}

TEST_F(ThyroSimulator, FaultsSetTheirStatusBits)
{
    write(0, 4000);
    for (const auto& [fault, status] : std::vector<std::pair<QString, int>>{{"load_broken", 0x0400},
                                                                            {"sensor_broken", 0x0004},
                                                                            {"mains_low", 0x1000},
                                                                            {"mains_high", 0x2000},
                                                                            {"mains_off", 0x5080},
                                                                            {"fan_failed", 0x0108}}) {
        ASSERT_TRUE(card.setFault(fault, true));
        heatFor(15s);
        EXPECT_EQ(card.word(88), status) << fault.toStdString();
        card.setFault(fault, false);
    }
}

} // namespace
} // namespace tests::thyrop
