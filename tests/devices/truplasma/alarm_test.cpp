#include "tests/devices/truplasma/plasma_rig.h"

namespace tests::truplasma {
namespace {

/// Plays a single output with literal bytes: its four acknowledge bytes, and what it answers to 6301 and 6302.
struct Player {
    PlasmaRig rig{{unit("plasma", 1, "30kW")}};
    QByteArray bits = hex("04 10 08 00");
    QByteArray message = hex("00 00");
    bool dropRead = false;

    Player()
    {
        rig.intercept = [this](const QByteArray& frame) {
            const QByteArray head = hex("00 00 00 00 40 00") + frame.mid(6, 2);
            if (frame[6] == 0x60) {
                rig.inject(framed(head + QByteArray(12, 0) + bits + QByteArray(14, 0)), 20ms);
            } else if (frame[6] == 0x63 && (!dropRead || frame[7] != 0x01)) {
                rig.inject(framed(head + message), 20ms);
            }
            return frame[6] != 0x61;
        };
    }
};

TEST(TruPlasmaAlarms, EachAcknowledgeBitHasItsSignal)
{
    const std::map<int, QString> names{{0, "relays_on"},          {1, "output_on"},        {2, "ready"},
                                       {3, "serial_control"},     {5, "message_read"},     {7, "plasma_on"},
                                       {12, "mode_full"},         {13, "mode_bipulse"},    {14, "mode_trapez"},
                                       {16, "interlock_open"},    {19, "fpga_bit"},        {20, "power_off_sequence"},
                                       {22, "warning_active"},    {23, "alarm_active"},    {24, "voltage_regulator"},
                                       {25, "current_regulator"}, {26, "power_regulator"}, {28, "blink_internal"},
                                       {29, "blink_external"},    {31, "arc_occurred"}};
    Player player;
    for (int bit = 0; bit < 32; ++bit) {
        player.bits = QByteArray(4, 0);
        player.bits[bit / 8] = static_cast<char>(1 << bit % 8);
        player.rig.runFor(300ms);
        for (const auto& [position, name] : names) {
            EXPECT_EQ(player.rig.value("plasma.out1." + name), position == bit ? 1 : 0)
                << name.toStdString() << " at bit " << bit;
        }
    }
}

TEST(TruPlasmaAlarms, TheFpgaBitRaisesNoAlarm)
{
    Player player;
    player.bits = hex("04 10 00 00");
    player.rig.runFor(2s);
    EXPECT_EQ(player.rig.alarms(), "");
}

TEST(TruPlasmaAlarms, AnAlarmHiddenByALastingWarningIsStillAnAlarm)
{
    Player player;
    player.bits = hex("04 10 C8 00");
    player.message = hex("F0 DA") + "Mod=2:Flow,75";
    player.rig.runFor(2s);
    EXPECT_EQ(player.rig.alarms(), "plasma.out1: An alarm is active\nplasma.out1: Too little cooling water flows "
                                   "(61658). The unit reports \"Mod=2:Flow,75\"");

    player.message = hex("F0 A9");
    player.rig.runFor(2s);
    EXPECT_EQ(player.rig.alarms(), "plasma.out1: The mains voltage sagged (61609)\nplasma.out1: Too little cooling "
                                   "water flows (61658). The unit reports \"Mod=2:Flow,75\"");

    player.bits = hex("04 10 48 00");
    player.rig.runFor(2s);
    EXPECT_EQ(player.rig.alarms(),
              "plasma.out1: Too little cooling water flows (61658). The unit reports \"Mod=2:Flow,75\"");
}

TEST(TruPlasmaAlarms, AnUnlistedCodeShowsTheUnitsOwnText)
{
    Player player;
    player.bits = hex("04 10 88 00");
    player.message = hex("F1 FF") + "<b>%1 new</b>";
    player.rig.runFor(2s);
    EXPECT_EQ(player.rig.alarms(), "plasma.out1: The unit reports \"<b>%1 new</b>\" (61951)");
}

TEST(TruPlasmaAlarms, TestFirmwareUnderTheWarningBitIsAWarningAndHidesNoAlarm)
{
    Player player;
    player.bits = hex("04 10 C8 00");
    player.message = hex("F1 12");
    player.rig.runFor(2s);
    EXPECT_EQ(player.rig.alarms(), "plasma.out1: An alarm is active\nplasma.out1: This is test firmware (61714)");
}

TEST(TruPlasmaAlarms, ACodeWhoseReplyWasLostIsReadAgain)
{
    Player player;
    player.bits = hex("04 10 88 00");
    player.message = hex("F0 B7");
    player.dropRead = true;
    player.rig.runFor(3s);
    EXPECT_EQ(player.rig.alarms(), "plasma.out1: There is no load (61623)");
}

} // namespace
} // namespace tests::truplasma
