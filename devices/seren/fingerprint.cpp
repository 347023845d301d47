#include "devices/seren/fingerprint.h"

#include "devices/seren/protocol.h"

#include <QCoreApplication>

namespace devices::seren {
namespace {

struct ScanText {
    Q_DECLARE_TR_FUNCTIONS(Seren)
};

class GeneratorFingerprint final : public Fingerprint {
public:
    std::optional<Finding> recognise(const Nameplate& plate, Prober* /*prober*/) const override
    {
        if (std::ranges::any_of(assemblies, [&plate](const auto& set) {
                return plate.cycle == std::pair(set.sizes.command, set.sizes.response);
            })) {
            return Finding();
        }
        if (plate.maker != vendorId) {
            return std::nullopt;
        }
        const Product product = productOf({.productCode = static_cast<quint16>(plate.product.value_or(0)),
                                           .serialNumber = plate.serialNumber,
                                           .productName = plate.name.trimmed()});
        return Finding{.identity = ScanText::tr("%1, serial number %2").arg(plate.name.trimmed(), product.serialNumber),
                       .note =
                           product.isGenerator
                               ? QString()
                               : ScanText::tr("It is a match controller, of which only the identity can be shown.")};
    }
};

} // namespace

const Fingerprint& scanFingerprint()
{
    static const GeneratorFingerprint instance;
    return instance;
}

QString wiringNotes(const QString& /*linkKind*/)
{
    return ScanText::tr(
        "The generator has a sealed 5-pin micro (M12) plug: 1 drain, 2 V+, 3 V-, 4 CAN-H, 5 CAN-L. Its interface "
        "needs the network's 24 V between V+ and V-, which a CAN adapter does not supply. Put 120 Ω across CAN-H and "
        "CAN-L at each end of the trunk.\n"
        "Rotary switches on the rear set the address (0 to 63) and the rate (0 is 125, 1 is 250 and 2 is 500 kbit/s); "
        "set them while the generator is off. Beyond these positions, and on small models without switches, the front "
        "panel's settings hold. The NET lamp flashes green while the generator waits for a master.");
}

} // namespace devices::seren
