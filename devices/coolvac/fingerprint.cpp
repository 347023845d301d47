#include "devices/coolvac/fingerprint.h"

#include "devices/coolvac/signals.h"
#include "devices/links/profibus/wiring.h"

#include <QCoreApplication>

namespace devices::coolvac {
namespace {

struct ScanText {
    Q_DECLARE_TR_FUNCTIONS(Coolvac)
};

class ModuleFingerprint final : public Fingerprint {
public:
    std::optional<Finding> recognise(const Nameplate& plate, Prober* /*prober*/) const override
    {
        // The pumps behind the module show only in the data exchange, which would also command them.
        Finding finding{.note = ScanText::tr("Check the pumps and the controller: the module does not tell them.")};
        Setup setup;
        for (const bool hasParameters : {true, false}) {
            setup.hasParameters = hasParameters;
            const links::profibus::Slave slave = setup.slave();
            // Without parameters the image is so small that its size says nothing.
            const bool overheard = hasParameters && plate.cycle == std::pair(slave.outputSize(), slave.inputSize());
            if (overheard || (plate.product == slave.ident && plate.configuration == slave.configuration)) {
                finding.deviceOptions.values.emplace("ppo", std::int64_t{hasParameters ? 1 : 6});
                return finding;
            }
        }
        return plate.product == setup.slave().ident ? std::optional(finding) : std::nullopt;
    }
};

} // namespace

const Fingerprint& scanFingerprint()
{
    static const ModuleFingerprint instance;
    return instance;
}

QString wiringNotes(const QString& linkKind)
{
    return links::profibus::wiringNotes(
        linkKind,
        ScanText::tr("Switch the module and the pump controller off before you connect them. The module's RS-232 cable "
                     "goes to X5 of a COOL.DRIVE, or to the rear of a COOLVAC SC that is set to 9600 baud and Remote; "
                     "the SC lamp is red while that connection is missing.\n"
                     "The module finds the bus speed itself. Its address switches are hexadecimal (2B is 43), and are "
                     "read when it is switched on. It has a terminator of its own, which is off as delivered."));
}

} // namespace devices::coolvac
