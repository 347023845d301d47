#include "devices/thyrop/fingerprint.h"

#include "devices/links/modbus/pdu.h"

#include <QCoreApplication>
#include <QtEndian>

namespace devices::thyrop {
namespace {

struct ScanText {
    Q_DECLARE_TR_FUNCTIONS(ThyroP)
};

class CardFingerprint final : public Fingerprint {
public:
    Habits habits() const override
    {
        constexpr int factoryAddress = 100;
        std::vector<int> likely = addressesFrom(1, 20);
        std::ranges::copy(addressesFrom(factoryAddress + 1, factoryAddress + 10), std::back_inserter(likely));
        std::vector<int> rest = addressesFrom(1, 247, likely);
        std::erase(rest, factoryAddress);
        return {.speeds = {4800, 9600, 19200, 38400, 57600, 115200, 230400},
                .anyParity = true,
                .rounds = {{factoryAddress}, likely, rest},
                .longestPause = 1s};
    }

    std::optional<Finding> recognise(const Nameplate& plate, Prober* prober) const override
    {
        constexpr int serverId = 4;
        constexpr int ratedCurrent = 432;
        constexpr int ratedVoltage = 438;
        // The ID and the run state. One byte is little to go by, so the ratings must be there too.
        if (prober == nullptr || plate.product != serverId || plate.configuration.size() != 2) {
            return std::nullopt;
        }
        const auto current = read(*prober, plate.address, ratedCurrent);
        const auto voltage = current ? read(*prober, plate.address, ratedVoltage) : std::nullopt;
        if (!current || !voltage) {
            return std::nullopt;
        }
        return Finding{.identity = ScanText::tr("Rated %1 V, %2 A").arg(*voltage).arg(*current)};
    }

    QString caution() const override
    {
        return ScanText::tr("A Thyro-P takes any request as a sign of its master. Once found, it may follow its last "
                            "set point from the bus for a second, before it returns to its error set point.");
    }

private:
    static std::optional<int> read(Prober& prober, int unit, int address)
    {
        const Message request = links::modbus::readRequest(unit, address, 1);
        const auto reply =
            prober.askTwice(request, [&request](const Message& each) { return links::modbus::answers(request, each); });
        if (!reply || links::modbus::toResponse(*reply).isException()) {
            return std::nullopt;
        }
        return qFromBigEndian<quint16>(reply->data.constData() + 2);
    }
};

} // namespace

const Fingerprint& scanFingerprint()
{
    static const CardFingerprint instance;
    return instance;
}

QString wiringNotes(const QString& linkKind)
{
    const QString card =
        ScanText::tr(
            "The Modbus card has two-wire RS-485 on the 9-pin D-sub socket X20, with the data lines A and B and an "
            "isolated 5 V for up to 80 mA. The card's manual shows the pins in its figure 1.2. X21 is for digital "
            "inputs, "
            "not for the bus. Use shielded cable, and terminate its two ends.\n"
            "DIP switches on the card set speed, parity and stop bits; all open, as delivered, they give 4800 bit/s, "
            "8N1. "
            "The address is the controller's own, set with the LBA-2 or Thyro-Tool, and a new one holds once the "
            "controller has been switched off and on.") +
        u'\n' +
        ScanText::tr("If a master has stopped and left a set point in the card, any request, a scan's "
                     "too, makes the heater follow it again for a second or more. If that can do "
                     "harm, block the output first.");
    return linkKind == u"modbus-rtu"
               ? card
               : ScanText::tr("Connect the card to the RS-485 side of a Modbus TCP gateway, set the gateway to the "
                              "card's speed and parity, and enter that speed as the link's baud.") +
                     u'\n' + card;
}

} // namespace devices::thyrop
