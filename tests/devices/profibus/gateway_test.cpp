#include "devices/links/profibus/output_registers.h"
#include "tests/devices/profibus/bus_rig.h"

namespace tests::profibus {
namespace {

using testing::HasSubstr;

DeviceSpec behindGateway(const QString& name = "a", std::int64_t input = 0, std::int64_t output = 0x800)
{
    Options options = withWatchdog();
    options.values.insert({{"input_register", input}, {"output_register", output}});
    return mirror(name, 1, options);
}

class GatewayRig : public BusRig {
public:
    explicit GatewayRig(const std::vector<DeviceSpec>& specs = {behindGateway()}) : BusRig(gatewayLayout(specs)) {}

    /// Frames that are no reads.
    std::ptrdiff_t writes() const
    {
        return std::ranges::count_if(sent,
                                     [](const Sent& frame) { return frame.bytes[1] != 3 && frame.bytes[1] != 4; });
    }
    /// Another client writes the output registers once.
    void put(const QByteArray& image) { simulator().receive({1, hex("10 08 00 00 06 0C") + image}, clock.now()); }
    bool leftOn() const { return view().deviceStatus(0).leftOn(0); }
    void switchOn()
    {
        ASSERT_TRUE(becomes(Presence::Online) && take("a").confirmed() && set("a.level", 9).confirmed());
        ASSERT_TRUE(runUntil([this] { return value("a.echo") == 9; }));
    }
    void quit()
    {
        link().shutDown("test");
        ASSERT_TRUE(runUntil([this] { return link().stopped(); }));
    }
};

TEST(ProfibusGateway, LooksAtTheHoldingRegistersBeforeItWritesThemAndClearsThemAsItLeaves)
{
    GatewayRig rig({behindGateway(), behindGateway("b", 6, 0x806)});
    ASSERT_TRUE(rig.becomes(Presence::Online) && rig.becomes(Presence::Online, "b"));
    std::vector<QByteArray> frames;
    for (const auto& [time, bytes] : rig.sent) {
        if (bytes[3] == 0) {
            frames.push_back(bytes.chopped(2));
        }
    }
    EXPECT_THAT(frames, testing::Contains(hex("01 04 00 00 00 06")));
    std::erase(frames, hex("01 04 00 00 00 06"));
    EXPECT_EQ(frames.at(0), hex("01 03 08 00 00 06"));
    EXPECT_EQ(frames.at(1), hex("01 10 08 00 00 06 0C 12 02 00 00 00 00 00 00 08 00 00 00"));
    rig.set("b.level", 3);
    rig.runFor(1s);
    EXPECT_EQ(rig.value("a.echo"), 0x12);
    EXPECT_EQ(rig.value("b.echo"), 3);
    rig.quit();
    EXPECT_EQ(rig.slave().heldOutputs(), QByteArray(12, 0));
}

TEST(ProfibusGateway, LeavesNoRequestBehindForASlaveThatIsOffTheBus)
{
    GatewayRig rig;
    ASSERT_TRUE(rig.becomes(Presence::Online));
    rig.setFault("a.off_the_bus");
    ASSERT_TRUE(rig.runUntil([&] { return rig.alarms().contains("only zeros"); }));
    rig.quit();
    EXPECT_EQ(rig.slave().heldOutputs(), QByteArray(12, 0));
}

TEST(ProfibusGateway, AReadOnlyDeviceWritesNothingEvenToFreeRegisters)
{
    DeviceSpec spec = behindGateway();
    spec.readOnly = true;
    GatewayRig rig({spec});
    rig.runFor(2s);
    EXPECT_EQ(rig.presence("a"), Presence::Online);
    EXPECT_EQ(rig.alarms(), "");
    rig.setFault("a.plc");
    rig.runFor(2s);
    EXPECT_EQ(rig.value("a.echo"), 42);
    EXPECT_THAT(rig.alarms(), HasSubstr("from noticing that a PLC has failed"));
    rig.slave().setPlcOutputs(QByteArray(12, 0));
    rig.runFor(2s);
    EXPECT_EQ(rig.alarms(), "");
    rig.quit();
    EXPECT_EQ(rig.writes(), 0);
}

TEST(ProfibusGateway, AReadOnlyDeviceWhoseOutputsCannotBeReadIsShownWithTheWarning)
{
    DeviceSpec spec = behindGateway();
    spec.readOnly = true;
    GatewayRig rig({spec});
    int refusals = 0;
    rig.intercept = [&](const QByteArray& bytes) {
        if (bytes[1] == 3) {
            ++refusals;
            rig.inject(hex("01 83 02 C0 F1"), 5ms);
        }
        return bytes[1] == 3;
    };
    rig.runFor(5s);
    EXPECT_EQ(refusals, 1);
    EXPECT_EQ(rig.presence("a"), Presence::Online);
    EXPECT_THAT(rig.alarms(), HasSubstr("from noticing that a PLC has failed"));
}

TEST(ProfibusGateway, AWatcherOnlyListensToRegistersThatItFindsInUse)
{
    GatewayRig rig;
    rig.slave().startUnderPlc();
    rig.runFor(30s);
    EXPECT_EQ(rig.value("a.echo"), 42);
    EXPECT_EQ(
        rig.alarms(),
        "a: Someone else uses the gateway's output registers for a, so this program only listens. "
        "This program's reads may keep the gateway from noticing that a PLC has failed, and a would then stay on.");
    EXPECT_THAT(rig.take("a").reason.toStdString(), HasSubstr("Someone else uses"));
    EXPECT_EQ(rig.set("a.level", 1).outcome, Outcome::Refused);
    EXPECT_EQ(rig.run("a.off").outcome, Outcome::Refused);
    rig.quit();
    EXPECT_EQ(rig.writes(), 0);
}

TEST(ProfibusGateway, GivesWayToAWriterThatStartsLaterOrDuringAnOutage)
{
    for (const bool outage : {false, true}) {
        GatewayRig rig;
        rig.switchOn();
        if (outage) {
            rig.unplug();
            rig.runFor(100ms);
        }
        rig.put(QByteArray(12, 42)); // Between two of our cycles.
        rig.plug();
        const auto writes = rig.writes();
        rig.runFor(10s);
        EXPECT_EQ(rig.writes(), writes) << outage;
        EXPECT_EQ(rig.control("a"), Control::Watching);
        EXPECT_EQ(rig.value("a.echo"), 42);
        EXPECT_FALSE(rig.leftOn()) << "the output is the other writer's now";
        EXPECT_THAT(rig.alarms(), HasSubstr("only listens"));
    }
}

TEST(ProfibusGateway, NeverWritesAgainByItselfBesideAPlcThatWritesZeros)
{
    GatewayRig rig;
    rig.slave().setPlcOutputs(QByteArray(12, 0));
    rig.setFault("a.plc");
    rig.runFor(2s);
    const auto writes = rig.writes();
    EXPECT_FALSE(rig.take("a").confirmed());
    rig.runFor(1min);
    EXPECT_EQ(rig.writes(), writes);
    rig.setFault("a.plc", false);
    EXPECT_TRUE(rig.take("a").confirmed());
    rig.runFor(2s);
    EXPECT_EQ(rig.value("a.echo"), 0x12);
    EXPECT_EQ(rig.alarms(), "");
}

TEST(ProfibusGateway, OutputsThatTheGatewayHasClearedAreNotSwitchedOnAgain)
{
    for (const Duration after : {0s, 2s}) {
        GatewayRig rig;
        rig.switchOn();
        rig.runFor(after);
        rig.put(QByteArray(12, 0));
        rig.runFor(5s);
        EXPECT_EQ(rig.control("a"), Control::Watching);
        EXPECT_NE(rig.slave().heldOutputs()[0], 9);
    }
}

TEST(ProfibusGateway, KnowsItsOwnImageAfterAnOutageWhetherOrNotTheGatewayKeptIt)
{
    for (const bool holds : {true, false}) {
        GatewayRig rig;
        rig.setFault("a.gateway_holds", holds);
        rig.switchOn();
        rig.unplug();
        rig.runFor(5s);
        EXPECT_EQ(rig.slave().heldOutputs()[0], holds ? 9 : 0);
        rig.plug();
        rig.runFor(10s);
        EXPECT_EQ(rig.value("a.echo"), 0x12);
        EXPECT_EQ(rig.alarms(), "");
    }
}

TEST(ProfibusGateway, AnOutputThatAnEarlierRunLeftOnIsNotTouchedButCanBeSwitchedOff)
{
    GatewayRig rig;
    rig.put(QByteArray(12, 9));
    rig.link().recallOutput({0, 0});
    rig.runFor(5s);
    EXPECT_EQ(rig.writes(), 0);
    EXPECT_TRUE(rig.leftOn());
    EXPECT_TRUE(rig.run("a.off").confirmed());
    rig.runFor(1s);
    EXPECT_EQ(rig.value("a.echo"), 0x12);
    EXPECT_EQ(rig.alarms(), "");
}

TEST(ProfibusGateway, ARequestForAValueBarsControlOnlyIfItChanges)
{
    for (const bool changes : {false, true}) {
        GatewayRig rig;
        rig.put(QByteArray(12, 0x12));
        rig.runFor(500ms);
        if (changes) {
            rig.put(QByteArray(1, 0x12) + QByteArray(11, 3));
        }
        ASSERT_TRUE(rig.becomes(Presence::Online));
        EXPECT_EQ(rig.writes(), 0);
        EXPECT_EQ(rig.take("a").confirmed(), !changes);
    }
}

TEST(ProfibusGateway, ABadConnectionIsNotTakenForAnotherWriter)
{
    for (const char* fault : {"lost_replies", "corrupt_replies"}) {
        GatewayRig rig;
        rig.setFault(fault);
        for (int level = 1; level < 30; ++level) {
            rig.set("a.level", level);
            rig.runFor(300ms);
            ASSERT_THAT(rig.alarms(), testing::Not(HasSubstr("Someone else"))) << fault;
        }
    }
}

TEST(ProfibusOutputRegisters, TheImageBeforeTheLastIsOursOnlyForAMoment)
{
    using enum dp::OutputRegisters::Finding;
    dp::OutputRegisters registers;
    const MonoTime start;
    EXPECT_EQ(registers.read(hex("00 00"), start), Empty);
    registers.sending(hex("00 01"));
    registers.acknowledged(start);
    registers.sending(hex("00 02"));
    EXPECT_EQ(registers.read(hex("00 01"), start + 10s), Ours) << "the second write may be lost";
    EXPECT_EQ(registers.read(hex("00 02"), start + 10s), Ours) << "or only its reply";
    registers.acknowledged(start + 10s);
    EXPECT_EQ(registers.read(hex("00 01"), start + 10s + 100ms), Ours);
    EXPECT_EQ(registers.read(hex("00 01"), start + 11s), Overwritten);
}

TEST(ProfibusGateway, ZerosForAMissingSlaveAreNoReadings)
{
    GatewayRig rig;
    ASSERT_TRUE(rig.becomes(Presence::Online));
    rig.runFor(1s);
    rig.samples.clear();
    rig.setFault("a.off_the_bus");
    rig.runFor(5s);
    EXPECT_EQ(rig.presence("a"), Presence::Lost);
    EXPECT_THAT(rig.alarms(), HasSubstr("only zeros"));
    EXPECT_TRUE(std::ranges::none_of(rig.samples, [&rig](const Sample& sample) {
        return sample.good() && sample.number == 0 && !rig.layout.info(sample.signal).ofLink;
    }));
    rig.setFault("a.off_the_bus", false);
    EXPECT_TRUE(rig.becomes(Presence::Online));
}

TEST(ProfibusGateway, RefusesMissingAndOverlappingRegisters)
{
    const StationLayout layout =
        gatewayLayout({behindGateway("a", 0, 0), behindGateway("b", 6, 5), behindGateway("d", 65531, 20)});
    const dp::Slave slave = Mirror::slaveOf({});
    EXPECT_EQ(dp::checkSlaveAmongOthers(layout, layout.devices[0].config, slave).value().key, "output_register");
    EXPECT_FALSE(dp::checkSlaveAmongOthers(layout, layout.devices[1].config, slave));
    EXPECT_THAT(dp::checkSlave({.name = "c"}, layout.links[0], slave).value().text.toStdString(),
                HasSubstr("input_register"));
    EXPECT_EQ(dp::checkSlave(layout.devices[2].config, layout.links[0], slave).value().key, "input_register");
}

} // namespace
} // namespace tests::profibus
