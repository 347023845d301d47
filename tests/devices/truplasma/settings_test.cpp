#include "tests/devices/truplasma/plasma_rig.h"

#include <set>

namespace tests::truplasma {
namespace {

TEST(TruPlasmaSettings, PollsEveryChannelOfTheManualAndNoOther)
{
    PlasmaRig rig;
    rig.runFor(10s);
    std::map<int, std::set<int>> polled;
    for (const auto& frame : rig.sent) {
        if (frame.bytes.size() == 12) {
            polled[frame.bytes[7]].insert(frame.bytes.mid(8, 2).toHex().toInt(nullptr, 16));
        }
    }
    EXPECT_EQ(polled[0x12], (std::set{18, 19, 20, 28, 33, 200, 202, 209, 252, 261, 265, 602, 604, 605, 650, 803}));
    EXPECT_EQ(polled[0x22], (std::set{3, 5, 13, 66, 67, 68, 275, 276}));
    EXPECT_EQ(polled[0x52], (std::set{100, 900, 901}));
    EXPECT_EQ(polled[0x42], (std::set{205, 207, 208, 233, 234, 237, 250, 251, 256, 600,   601,   602,   616,
                                      617, 920, 921, 932, 933, 936, 937, 938, 939, 51130, 51131, 51140, 51141}));
}

TEST(TruPlasmaSettings, TheFixedNamesWriteTheirLiteralFrames)
{
    PlasmaRig rig;
    for (const auto& [name, value] : std::vector<std::pair<QString, double>>{{"out1.frequency_setpoint", 25},
                                                                             {"out2.du_threshold", 30},
                                                                             {"out1.imax_threshold", 40},
                                                                             {"out1.hard_arc_break_time", 200},
                                                                             {"out1.burst_break_time", 2500},
                                                                             {"out1.burst_count", 7}}) {
        EXPECT_TRUE(rig.set("plasma." + name, value).confirmed());
    }
    EXPECT_THAT(rig.writes(), ElementsAre(hex("10 EF 00 01 00 00 61 41 C7 BA 00 00 C8 41 03 2D"),
                                          hex("10 EF 00 02 00 00 61 41 01 00 00 00 F0 41 01 D6"),
                                          hex("10 EF 00 01 00 00 61 41 00 CD 00 00 20 42 01 D2"),
                                          hex("10 EF 00 01 00 00 61 41 00 FA 00 00 48 43 02 28"),
                                          hex("0E F1 00 01 00 00 61 21 01 13 09 C4 01 64"),
                                          hex("0D F2 00 01 00 00 61 11 01 09 07 00 84")));
    EXPECT_THAT(rig.controlBits(), ElementsAre(0)) << "a setting needs no control";
    EXPECT_EQ(rig.read("plasma.out1.du_threshold"), 20);
}

TEST(TruPlasmaSettings, EachVariantHasItsOwnLimits)
{
    const auto limits = [](const char* variant) {
        const StationLayout layout = oneLinkLayout(links::serialLink(), {unit("p", 1, variant)});
        const auto top = [&](const QString& name) { return layout.info(*layout.findSignal(name)).range->max; };
        return std::vector{1.0 * static_cast<int>(layout.findParts(u"p").size()), top("p.out1.current_setpoint"),
                           top("p.out1.power_setpoint"), top("p.out1.imax_threshold")};
    };
    EXPECT_THAT(limits("2x15kW"), ElementsAre(2, 43, 15, 55.9));
    EXPECT_THAT(limits("2x20kW"), ElementsAre(2, 50, 20, 65));
    EXPECT_THAT(limits("30kW"), ElementsAre(1, 75, 30, 97.5));
}

TEST(TruPlasmaSettings, ChangesToBitsOfOneByteDoNotUndoEachOther)
{
    PlasmaRig rig;
    rig.startSet("plasma.out1.du_enabled", 1);
    rig.startSet("plasma.out1.burst_enabled", 1);
    EXPECT_TRUE(rig.set("plasma.out1.imax_enabled", 0).confirmed());
    EXPECT_THAT(rig.writes(), ElementsAre(hex("0D F2 00 01 00 00 61 11 00 C8 05 01 40"),
                                          hex("0D F2 00 01 00 00 61 11 00 C8 15 01 50"),
                                          hex("0D F2 00 01 00 00 61 11 00 C8 11 01 4C")));
}

TEST(TruPlasmaSettings, AWriteIsLoggedWithOldAndNewValueResultAndOrigin)
{
    PlasmaRig rig;
    rig.set("plasma.out2.blink_delay", 1.5);
    const Event event = rig.events.back();
    EXPECT_EQ(event, (Event{event.time, EventKind::Write, "plasma.out2.blink_delay", "", "0.01", "1.5",
                            Outcome::Confirmed, "test"}));
}

TEST(TruPlasmaSettings, ARefusalNamesTheUnitsReason)
{
    PlasmaRig rig;
    rig.setFault("plasma.eeprom_locked");
    EXPECT_THAT(rig.set("plasma.out1.burst_count", 7), IsRefused("EEPROM is locked (acknowledge 4030)"));
    EXPECT_EQ(rig.value("plasma.out1.burst_count"), 5);
}

TEST(TruPlasmaSettings, AWriteThatIsAcknowledgedButNotKeptIsNotConfirmed)
{
    PlasmaRig rig;
    rig.intercept = [&rig](const QByteArray& frame) {
        if (frame.size() == 13) {
            rig.inject(framed(hex("00 00 00 00 40 00 61 11 01 09")), 20ms);
        }
        return frame.size() == 13;
    };
    EXPECT_THAT(rig.set("plasma.out1.burst_count", 7), IsRefused("holds 5"));
}

TEST(TruPlasmaSettings, AWriteWithoutAnswerIsReadBackAndNeverRepeated)
{
    PlasmaRig rig;
    rig.setFault("echo");
    rig.intercept = [&rig](const QByteArray& frame) {
        if (frame.size() == 13) {
            rig.inject(frame, 1ms);
        }
        return frame.size() == 13;
    };
    EXPECT_THAT(rig.set("plasma.out1.burst_count", 7), IsRefused("did not answer the write, and holds 5"));
    EXPECT_EQ(rig.writes().size(), 1U);
}

TEST(TruPlasmaSettings, ANewSpeedIsConfirmedByItsAcknowledgeAndThenTheUnitIsLost)
{
    PlasmaRig rig;
    EXPECT_TRUE(rig.set("plasma.rs_speed", 2).confirmed());
    EXPECT_THAT(rig.writes(), ElementsAre(hex("0D F2 00 01 00 00 61 11 00 1C 02 00 91")));
    rig.runFor(4s);
    EXPECT_EQ(rig.presence("plasma"), Presence::Lost);
}

TEST(TruPlasmaSettings, ValuesOutsideTheirRangeAreShownAsRead)
{
    PlasmaRig rig;
    rig.intercept = [&rig](const QByteArray& frame) {
        const bool offTime = frame == hex("0C F3 00 01 00 00 61 12 02 8A 01 00");
        if (offTime) {
            rig.inject(hex("0F F0 00 00 00 00 40 00 61 12 02 8A 50 01 8F"), 20ms);
        }
        return offTime;
    };
    EXPECT_EQ(rig.read("plasma.out1.off_time"), 80);
}

TEST(TruPlasmaSettings, ARefusedChannelOrAnUnfittedSensorSpoilsOnlyItself)
{
    PlasmaRig rig;
    rig.setFault("plasma.refuses_channel");
    rig.setFault("plasma.unfitted_sensor");
    rig.runFor(12s);
    EXPECT_EQ(rig.quality("plasma.external_supply_voltage"), Quality::Refused);
    EXPECT_EQ(rig.quality("plasma.crossconn_air_temperature"), Quality::NotFitted);
    EXPECT_NEAR(*rig.value("plasma.supply_voltage"), 24.1, 0.5);
    EXPECT_EQ(rig.alarms(), "");
}

} // namespace
} // namespace tests::truplasma
