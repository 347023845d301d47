#include "devices/truplasma/blink.h"
#include "tests/devices/truplasma/plasma_rig.h"

namespace tests::truplasma {
namespace {

/// Talks to the simulator in literal bytes, without the driver.
class Bench {
public:
    QByteArray ask(const QByteArray& frame)
    {
        const Framing& framing = *devices::truplasma::model().framing();
        const auto reply = m_simulator->receive(framing.scanRequest(frame).message, m_now);
        return reply ? framing.wrapReply(*reply) : QByteArray();
    }

    /// Sends 600 V, 20 A, 5 kW and these control bits for a while, and returns the first acknowledge byte.
    int run(int bits, Duration duration = 100ms)
    {
        QByteArray reply;
        for (const MonoTime end = m_now + duration; m_now < end; m_now += 100ms) {
            reply = ask(framed(hex("00 01 00 00 60 40 00 00 16 44 00 00 A0 41 00 00 A0 40") + static_cast<char>(bits)));
        }
        return static_cast<unsigned char>(reply.at(22));
    }

    void wait(Duration duration) { m_now += duration; }

private:
    StationLayout m_layout = oneLinkLayout(links::serialLink(), {unit()});
    std::unique_ptr<simulation::Simulator> m_simulator =
        devices::truplasma::model().makeSimulator(m_layout.devices[0], m_layout.links[0]);
    MonoTime m_now{1h};
};

TEST(TruPlasmaSimulator, AnswersWithTheBytesOfARealUnit)
{
    Bench bench;
    EXPECT_EQ(bench.ask(hex("0C F3 00 01 00 00 61 52 03 84 01 3B")),
              hex("12 ED 00 00 00 00 40 00 61 52 03 84 78 57 D7 08 03 28"));
    EXPECT_EQ(bench.ask(hex("0E F1 00 01 00 00 61 21 01 13 09 C4 01 64")),
              hex("0E F1 00 00 00 00 40 00 61 21 01 13 00 D6"));
    EXPECT_EQ(bench.ask(hex("0C F3 00 01 00 00 61 22 01 13 00 98")),
              hex("10 EF 00 00 00 00 40 00 61 22 01 13 09 C4 01 A4"));
    EXPECT_EQ(bench.ask(hex("0A F5 FF FF 00 00 61 01 02 60")).first(10), hex("19 E6 00 00 00 00 40 00 77 01"));
    EXPECT_EQ(bench.ask(framed(hex("00 03 00 00 61 01"))), QByteArray());
}

TEST(TruPlasmaSimulator, RefusesWithTheManualsCodes)
{
    Bench bench;
    const auto acknowledge = [&bench](const char* body) {
        return bench.ask(framed(hex("00 01 00 00") + hex(body))).mid(6, 2);
    };
    EXPECT_EQ(acknowledge("69 99"), hex("40 04"));
    EXPECT_EQ(acknowledge("61 12 00 63"), hex("40 06"));
    EXPECT_EQ(acknowledge("61 51 00 64 00 00 00 01"), hex("40 30"));
    EXPECT_EQ(acknowledge("61 11 01 09 65"), hex("40 31"));
    EXPECT_EQ(acknowledge("61 11 01 09 00"), hex("40 32"));
}

TEST(TruPlasmaSimulator, ControlBitsActOnTheirEdges)
{
    Bench bench;
    EXPECT_EQ(bench.run(0x03, 5s), 0x04) << "without control";
    EXPECT_EQ(bench.run(0x0B, 5s), 0x0C) << "relays and power were high already";
    EXPECT_EQ(bench.run(0x08), 0x0C);
    EXPECT_EQ(bench.run(0x0B, 5s), 0x0D) << "power rose before the relays had closed";
    EXPECT_EQ(bench.run(0x09), 0x0D);
    EXPECT_EQ(bench.run(0x0B, 1s), 0x8F);
}

TEST(TruPlasmaSimulator, AMissedKeepaliveSwitchesOffWithAlarm61613)
{
    Bench bench;
    bench.run(0x09, 4s);
    bench.run(0x0B, 1s);
    bench.wait(3s);
    EXPECT_EQ(bench.run(0x0B), 0x8F);
    bench.wait(5s);
    EXPECT_EQ(bench.run(0x0B), 0x08);
    EXPECT_EQ(bench.ask(hex("0A F5 00 01 00 00 63 01 00 65")).mid(10, 2), hex("F0 AD"));
}

TEST(TruPlasmaSimulator, TheLowestLimitRegulates)
{
    const auto regulate = [](double volts, double amperes, double kilowatts, const QString& quantity, double expected) {
        PlasmaRig rig;
        rig.switchOn("plasma.out1", volts, amperes, kilowatts);
        EXPECT_EQ(rig.value("plasma.out1." + quantity + "_regulator"), 1) << quantity.toStdString();
        EXPECT_NEAR(*rig.value("plasma.out1." + quantity), expected, expected / 100);
    };
    regulate(340, 40, 9, "voltage", 340);
    regulate(600, 8, 9, "current", 8);
    regulate(600, 40, 9, "power", 9);
    regulate(600, 50, 20, "power", 10); // Without blink, the continuous rating holds.
}

TEST(TruPlasmaSimulator, BelowItsIgnitionVoltageThereIsNoPlasma)
{
    PlasmaRig rig;
    rig.switchOn("plasma.out1", 300);
    rig.runFor(3s);
    EXPECT_EQ(rig.value("plasma.out1.current"), 0);
    EXPECT_EQ(rig.alarms(), "plasma.out1: No plasma is detected (61666)");
}

TEST(TruPlasmaSimulator, ArcsFollowTheirSettings)
{
    PlasmaRig rig;
    rig.switchOn();
    rig.runFor(20s);
    EXPECT_EQ(rig.value("plasma.out1.arcs_du"), 0);
    rig.set("plasma.out1.du_enabled", 1);
    rig.runFor(20s);
    EXPECT_GT(rig.value("plasma.out1.arcs_du"), 10);
    const double sensitive = *rig.read("plasma.out1.micro_arc_rate");
    rig.set("plasma.out1.du_threshold", 60);
    EXPECT_LT(rig.read("plasma.out1.micro_arc_rate"), sensitive / 3);

    rig.run("plasma.out1.off");
    rig.run("plasma.out1.reset_counters");
    EXPECT_EQ(rig.value("plasma.out1.arcs_du"), 0);
}

TEST(TruPlasmaSimulator, TemperaturesFollowThePowerAndTripWithoutWater)
{
    PlasmaRig rig;
    rig.keepSamples = false;
    rig.switchOn();
    rig.runFor(90s);
    EXPECT_NEAR(*rig.value("plasma.output_cores_temperature"), 32, 1.5);
    rig.setFault("plasma.low_water_flow");
    EXPECT_TRUE(rig.runUntil([&] { return rig.value("plasma.out1.output_on") == 0; }, 2min));
    rig.runFor(2s);
    EXPECT_THAT(rig.alarms(), HasSubstr("A temperature is too high (61607)"));
}

TEST(TruPlasmaBlink, PulsesMustFitIntoTheOtherOutputsPauseAndPeriodsBeMultiples)
{
    using devices::truplasma::blinkProblems;
    using devices::truplasma::checkBlink;
    EXPECT_TRUE(checkBlink({4, 6}, {5, 5}).ok());
    EXPECT_TRUE(checkBlink({2, 8}, {7.998, 22.002}).ok());
    EXPECT_FALSE(checkBlink({5, 5}, {5, 5}).firstFits) << "there is no time to switch over";
    EXPECT_THAT(
        blinkProblems({2, 8}, {8, 22}),
        ElementsAre(
            "The pulse of output 2 (8 ms) and 2 µs to switch over do not fit into the pause of output 1 (8 ms)."));
    EXPECT_THAT(blinkProblems({2, 8}, {2, 13}),
                ElementsAre("Of the periods 10 ms and 15 ms, one must be a whole multiple of the other."));
}

} // namespace
} // namespace tests::truplasma
