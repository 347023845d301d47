#include "devices/truplasma/messages.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>

namespace devices::truplasma {
namespace {

// clang-format off
constexpr auto messageTable = std::to_array<UnitMessage>({
    {61601, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The EEPROM has failed"),
     QT_TRANSLATE_NOOP("TruPlasma", "Restart the unit and check its settings. If it returns after a restart, the unit needs service.")},
    {61602, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The stored settings have a wrong checksum"),
     QT_TRANSLATE_NOOP("TruPlasma", "Restart the unit, and check every setting before you run a process.")},
    {61603, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The FPGA did not load"),
     QT_TRANSLATE_NOOP("TruPlasma", "Switch the mains off and on. If it returns after a restart, the unit needs service.")},
    {61605, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The 24 V supply is too high"),
     QT_TRANSLATE_NOOP("TruPlasma", "Compare the supplies under Measurements, and check any external 24 V source.")},
    {61606, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The 24 V supply is too low"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check any external 24 V source, and what the analog connector draws from pin 19.")},
    {61607, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "A temperature is too high"),
     QT_TRANSLATE_NOOP("TruPlasma", "Find the sensor under Measurements. Check for 8 l/min of water below 35 °C and free air flow, and let the unit cool.")},
    {61608, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The flash memory does not answer"),
     QT_TRANSLATE_NOOP("TruPlasma", "Switch the mains off and on. If it returns after a restart, the unit needs service.")},
    {61609, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The mains voltage sagged"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check all three phases and their fuses, and whether a large load started at that moment.")},
    {61613, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The control source fell silent, and the output was switched off"),
     QT_TRANSLATE_NOOP("TruPlasma", "The unit got no command in time, perhaps before Chamberlain connected. Check the cable and the controlling computer, then reset the alarm.")},
    {61614, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "An internal module does not answer"),
     QT_TRANSLATE_NOOP("TruPlasma", "The front panel's parameter names it. Switch the mains off and on. If it returns after a restart, the unit needs service.")},
    {61616, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The rectified mains voltage (U500) is too low"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check the mains for a missing phase or a blown fuse.")},
    {61617, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The rectified mains voltage (U500) is too high"),
     QT_TRANSLATE_NOOP("TruPlasma", "Measure the mains; it must stay within 380 to 480 V ± 10 %.")},
    {61618, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The inverter has a fault"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check the output cables and the chamber for a short to earth before you try again. If it returns after a restart, the unit needs service.")},
    {61619, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The DC link (U800) is too low"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check the mains under load, and try with less power.")},
    {61620, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The DC link (U800) is too high"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check the mains for surges, and the load for energy that it feeds back.")},
    {61621, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The DC link (U800) was too high while switching on"),
     QT_TRANSLATE_NOOP("TruPlasma", "Let it discharge for a few minutes, and check the mains voltage.")},
    {61622, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The internal CAN bus is set up wrongly"),
     QT_TRANSLATE_NOOP("TruPlasma", "Switch the mains off and on. If it returns after a restart, the unit needs service.")},
    {61623, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "There is no load"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check the output cables, and whether pressure, gas and the voltage set point let the plasma ignite.")},
    {61624, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The output is short-circuited"),
     QT_TRANSLATE_NOOP("TruPlasma", "With the mains off, look for flakes or a touching part in the chamber, and test the cables and feedthroughs.")},
    {61625, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "There are too many arcs"),
     QT_TRANSLATE_NOOP("TruPlasma", "Lower the power, condition or clean the electrodes, and check the thresholds under Arc Management.")},
    {61626, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The PLD firmware is too old"),
     QT_TRANSLATE_NOOP("TruPlasma", "It does not match the other firmware. Ask the maker for an update.")},
    {61627, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The CLC switches too often"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check for heavy arcing, and lengthen the break times.")},
    {61631, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The inlet water is too cold"),
     QT_TRANSLATE_NOOP("TruPlasma", "It can cause condensation in the unit. Keep it between 20 and 35 °C, and above the dew point.")},
    {61632, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The configuration is not valid"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check mode, frequency, duty, off time and the blink status under Configuration.")},
    {61633, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The rectified mains voltage (U500) peaked"),
     QT_TRANSLATE_NOOP("TruPlasma", "Look for surges on the mains, such as from switching large loads.")},
    {61634, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The rectified mains voltage (U500) changed too fast"),
     QT_TRANSLATE_NOOP("TruPlasma", "Look for surges on the mains, and for loose mains terminals.")},
    {61635, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The DC link (U800) peaked"),
     QT_TRANSLATE_NOOP("TruPlasma", "Look for mains surges and for sudden load changes, as from heavy arcing.")},
    {61636, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The DC link (U800) changed too fast"),
     QT_TRANSLATE_NOOP("TruPlasma", "Look for sudden load changes, as from heavy arcing or short blink pulses at high power.")},
    {61642, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The current monitor (lemRate) reports a power failure"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check the mains and the load. If it returns after a restart, the unit needs service.")},
    {61646, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The rectified mains voltage (U500) dropped suddenly"),
     QT_TRANSLATE_NOOP("TruPlasma", "Look for a short mains interruption, or a loose phase.")},
    {61647, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The DC link (U800) dropped suddenly"),
     QT_TRANSLATE_NOOP("TruPlasma", "Look for a short mains interruption, or a short circuit on the output.")},
    {61649, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The chopper has a fault"),
     QT_TRANSLATE_NOOP("TruPlasma", "Switch the mains off and on. If it returns after a restart, the unit needs service.")},
    {61690, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The firmware is for another type of unit"),
     QT_TRANSLATE_NOOP("TruPlasma", "Ask the maker for the right firmware.")},
    {61691, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The FPGA's regulator does not match the firmware"),
     QT_TRANSLATE_NOOP("TruPlasma", "Ask the maker for a matching set of firmware.")},
    {61692, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The blink frequency is too high"),
     QT_TRANSLATE_NOOP("TruPlasma", "Lengthen the blink times, or slow the external blink signal.")},
    {61694, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The power factor correction made an emergency stop"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check the mains for surges and unequal phases. If it returns after a restart, the unit needs service.")},
    {61695, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "Too much current flowed back into the output"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check the cables' length and twist, and whether another supply feeds the same electrodes.")},
    {61706, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The DC link (U800) is short-circuited"),
     QT_TRANSLATE_NOOP("TruPlasma", "Do not switch on again. The unit needs service.")},
    {61707, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The DC link (U800) does not charge"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check all three mains phases. If it returns after a restart, the unit needs service.")},
    {61709, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The output stage made an emergency stop"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check the load, and that neither output terminal is earthed. If it returns after a restart, the unit needs service.")},
    {61710, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The fans have stood still for too long"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check that nothing blocks them. If it returns after a restart, the unit needs service.")},
    {61712, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The FPGA's clock is set up wrongly"),
     QT_TRANSLATE_NOOP("TruPlasma", "Switch the mains off and on. If it returns after a restart, the unit needs service.")},
    {61713, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The firmware has an internal error"),
     QT_TRANSLATE_NOOP("TruPlasma", "Note the firmware versions, and switch the mains off and on. If it returns after a restart, the unit needs service.")},
    {61714, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "This is test firmware"),
     QT_TRANSLATE_NOOP("TruPlasma", "It is not for production. Ask the maker for a released version.")},
    {61716, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The unit has no serial or SAP number"),
     QT_TRANSLATE_NOOP("TruPlasma", "Its factory data are missing. Only the maker can restore them.")},
    {61724, Severity::Alarm, QT_TRANSLATE_NOOP("TruPlasma", "The EEPROM is written far too often"),
     QT_TRANSLATE_NOOP("TruPlasma", "Stop whatever writes settings over and over; each write wears it.")},
    {61651, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "No settings were stored, so the defaults are in force"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check every setting before you run a process.")},
    {61652, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "A memory bank has a wrong checksum"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check every setting before you run a process.")},
    {61653, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "A setting could not be stored in the EEPROM"),
     QT_TRANSLATE_NOOP("TruPlasma", "Write it again, and check it after the next restart.")},
    {61654, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "There are very many arcs"),
     QT_TRANSLATE_NOOP("TruPlasma", "Lower the power or condition the electrodes before the unit trips.")},
    {61655, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "The unit was recalibrated"),
     QT_TRANSLATE_NOOP("TruPlasma", "If nobody meant to do that, have its calibration checked.")},
    {61656, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "Someone tried to recalibrate without permission"),
     QT_TRANSLATE_NOOP("TruPlasma", "Find out which program or person wrote to the calibration.")},
    {61657, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "A temperature is high"),
     QT_TRANSLATE_NOOP("TruPlasma", "Find the sensor under Measurements, and improve the cooling before the unit trips.")},
    {61658, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "Too little cooling water flows"),
     QT_TRANSLATE_NOOP("TruPlasma", "It needs more than 8 l/min and 2 bar between inlet and outlet. Check valves, filter and hoses.")},
    {61659, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "The cooling water flows the wrong way"),
     QT_TRANSLATE_NOOP("TruPlasma", "Swap the inlet and outlet hoses.")},
    {61661, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "The control source is silent"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check the cable to whatever controls the unit.")},
    {61663, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "Communication with the control source is disturbed"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check the cable and its shield, and the termination of an RS-485 line.")},
    {61664, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "The EEPROM has a new memory map"),
     QT_TRANSLATE_NOOP("TruPlasma", "This follows a firmware update. Check every setting.")},
    {61665, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "An actual value is too far from its set point"),
     QT_TRANSLATE_NOOP("TruPlasma", "The regulator lamps show which limit holds the output. Check the set points against the load.")},
    {61666, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "No plasma is detected"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check pressure and gas flow, and whether the voltage set point is high enough to ignite.")},
    {61667, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "The power loss can no longer be compensated"),
     QT_TRANSLATE_NOOP("TruPlasma", "The load gets less than its set point. Reduce the arcing, or shorten the break times.")},
    {61669, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "The internal CAN bus could not be set up"),
     QT_TRANSLATE_NOOP("TruPlasma", "Switch the mains off and on. If it returns after a restart, the unit needs service.")},
    {61670, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "The inlet water is cold"),
     QT_TRANSLATE_NOOP("TruPlasma", "Keep it between 20 and 35 °C, and above the dew point.")},
    {61697, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "The external blink pulse is too short"),
     QT_TRANSLATE_NOOP("TruPlasma", "Lengthen the pulse at the blink input to 1 ms or more.")},
    {61698, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "The external blink pulse is too long"),
     QT_TRANSLATE_NOOP("TruPlasma", "Shorten the pulse at the blink input to 500 ms or less.")},
    {61701, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "The PWM pulse time is too long"),
     QT_TRANSLATE_NOOP("TruPlasma", "Check frequency, duty and off time under Configuration.")},
    {61702, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "The PWM recipe was not saved"),
     QT_TRANSLATE_NOOP("TruPlasma", "Enter the pulse settings again, and check them after the next restart.")},
    {61711, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "This is test firmware"),
     QT_TRANSLATE_NOOP("TruPlasma", "It is not for production. Ask the maker for a released version.")},
    {61723, Severity::Warning, QT_TRANSLATE_NOOP("TruPlasma", "The EEPROM is written often"),
     QT_TRANSLATE_NOOP("TruPlasma", "Write settings only when they change; each write wears it.")},
});
// clang-format on

} // namespace

QString UnitMessage::translatedText() const
{
    return QCoreApplication::translate("TruPlasma", text);
}

QString UnitMessage::translatedHint() const
{
    return QCoreApplication::translate("TruPlasma", hint);
}

std::span<const UnitMessage> unitMessages()
{
    return messageTable;
}

const UnitMessage* findUnitMessage(int code)
{
    const auto* const message = std::ranges::find(messageTable, code, &UnitMessage::code);
    return message == messageTable.end() ? nullptr : message;
}

} // namespace devices::truplasma
