#include "devices/truplasma/fingerprint.h"

#include "devices/links/profibus/wiring.h"
#include "devices/truplasma/model.h"
#include "devices/truplasma/profibus/image.h"
#include "devices/truplasma/signals.h"

#include <QCoreApplication>

#include <set>

namespace devices::truplasma {
namespace {

struct ScanText {
    Q_DECLARE_TR_FUNCTIONS(TruPlasma)
};

/// Neither interface tells the two variants with two outputs apart.
void noteOutputs(Finding& finding, std::size_t outputs)
{
    if (outputs == 1) {
        finding.deviceOptions.values.emplace("variant", QString(ratings().back().key));
    } else {
        finding.note = ScanText::tr("Check the variant against the type plate: 2x15kW and 2x20kW answer alike.");
    }
}

/// It reads channels only. The Run command would read too, but it also carries set points and control bits.
class UnitRollCall final : public RollCall {
public:
    std::vector<Message> calls(int address) const override
    {
        if (address == anyAddress) {
            return {readRequest(address, channels::moduleAddress), readRequest(address, channels::firmware)};
        }
        return {readRequest(address, channels::moduleAddress)};
    }

    /// A reply need not name its unit, but the value of its own address does.
    std::optional<int> respondent(const Message& frame) const override
    {
        if (answers(readRequest(anyAddress, channels::firmware), frame)) {
            return anyAddress;
        }
        if (!answers(readRequest(anyAddress, channels::moduleAddress), frame) ||
            acknowledgeOf(frame) != Acknowledge::Ok) {
            return std::nullopt;
        }
        const auto address = static_cast<int>(valueOf(frame, ChannelType::Word));
        return address > 0 ? address : anyAddress;
    }

    /// A refusal of the call names nobody, but is no other master's frame either.
    bool isInnocent(const Message& frame) const override
    {
        return answers(readRequest(anyAddress, channels::moduleAddress), frame);
    }

    Finding identify(Prober& prober, int address, const Message& /*answer*/) const override
    {
        if (address == anyAddress && m_found) {
            return *m_found;
        }
        const auto own = address == anyAddress ? read(prober, anyAddress, channels::moduleAddress) : address;
        const bool reached =
            own > 0 && own < anyAddress && read(prober, static_cast<int>(*own), channels::moduleAddress).has_value();
        m_found = reached ? identifyAt(prober, static_cast<int>(*own)) : identifyWithoutAddress(prober);
        return *m_found;
    }

    std::vector<Finding> overheard(const std::vector<Message>& frames) const override
    {
        std::set<int> addresses;
        for (std::size_t index = 1; index < frames.size(); ++index) {
            const Message& request = frames[index - 1];
            if (request.address > 0 && queryOf(request) && answers(request, frames[index])) {
                addresses.insert(request.address);
            }
        }
        std::vector<Finding> findings;
        for (const int address : addresses) {
            const bool isSecond = !findings.empty() && findings.back().address == address - 1;
            if (!isSecond && (address != anyAddress || findings.empty())) {
                Finding& finding = findings.emplace_back(Finding{.model = &model(), .address = address});
                finding.identity = model().label();
                finding.note = ScanText::tr("Check the variant against the type plate.");
            }
        }
        return findings;
    }

private:
    static Finding findingAt(Prober& prober, int address)
    {
        constexpr Channel serialNumber{ChannelType::DoubleWord, 100};
        Finding finding{.model = &model(), .address = address};
        const auto type = ask(prober, plainRequest(address, Command::Identify));
        finding.identity = type ? deviceTypeOf(*type) : model().label();
        if (const auto number = read(prober, address, serialNumber)) {
            finding.identity = ScanText::tr("%1, serial number %2").arg(finding.identity, QString::number(*number));
        }
        return finding;
    }

    static Finding identifyWithoutAddress(Prober& prober)
    {
        Finding finding = findingAt(prober, anyAddress);
        finding.note = ScanText::tr("It answers only address 65535, which reaches output 1 and needs a line of its "
                                    "own. Check the variant against the type plate.");
        return finding;
    }

    static Finding identifyAt(Prober& prober, int address)
    {
        const bool isSecond = address > 1 && read(prober, address, channels::baseAddress) == address - 1;
        Finding finding = findingAt(prober, isSecond ? address - 1 : address);
        // The next address is its second output's, or another unit's first.
        const bool hasSecond =
            isSecond || (address + 1 < anyAddress && read(prober, address + 1, channels::baseAddress) == address);
        noteOutputs(finding, hasSecond ? 2 : 1);
        return finding;
    }

    static std::optional<Message> ask(Prober& prober, const Message& request)
    {
        const auto reply = prober.askTwice(request, [&request](const Message& each) { return answers(request, each); });
        return reply && acknowledgeOf(*reply) == Acknowledge::Ok ? reply : std::nullopt;
    }

    static std::optional<std::int64_t> read(Prober& prober, int address, Channel channel)
    {
        const auto reply = ask(prober, readRequest(address, channel));
        return reply ? std::optional(static_cast<std::int64_t>(valueOf(*reply, channel.type))) : std::nullopt;
    }

    /// A unit that has been found at its own address answers 65535 too, and is no second one.
    mutable std::optional<Finding> m_found;
};

class UnitFingerprint final : public Fingerprint {
public:
    /// The address that every unit answers finds a single unit anywhere. Several on one line answer it all at once.
    Habits habits() const override
    {
        return {.speeds = {115200, 9600, 19200, 38400, 57600},
                .rounds = {{1, anyAddress}, addressesFrom(2, 32)},
                .longestPause = 3s};
    }

    std::unique_ptr<RollCall> rollCall() const override { return std::make_unique<UnitRollCall>(); }

    std::optional<Finding> recognise(const Nameplate& plate, Prober* /*prober*/) const override
    {
        Finding finding;
        for (const Rating& rating : ratings()) {
            const links::profibus::Slave slave = profibus::slaveOf(rating);
            if (plate.cycle == std::pair(slave.outputSize(), slave.inputSize()) ||
                (plate.product == slave.ident && plate.configuration == slave.configuration)) {
                noteOutputs(finding, rating.outputs);
                return finding;
            }
        }
        // Its modules are the last master's choice, so others say nothing of the outputs.
        finding.note = ScanText::tr("Check the variant against the type plate.");
        return plate.product == profibus::slaveOf(ratings().front()).ident ? std::optional(finding) : std::nullopt;
    }
};

} // namespace

const Fingerprint& scanFingerprint()
{
    static const UnitFingerprint instance;
    return instance;
}

QString wiringNotes(const QString& linkKind)
{
    if (linkKind != u"serial") {
        return links::profibus::wiringNotes(
            linkKind, ScanText::tr("The unit finds the bus speed itself, and leaves the factory at address 120. It "
                                   "switches its output off when its master falls silent."));
    }
    return ScanText::tr(
        "RS-232: 9-pin D-sub on the rear. The unit receives on pin 2 and sends on pin 3; pin 5 is ground. Use a "
        "shielded cable of at most 3 m, with the shield on pin 5 and not on protective earth.\n"
        "RS-485: a second 9-pin D-sub, two-wire. Pin 3 is A (data +), pin 8 is B (data -), pin 5 is the isolated "
        "ground and pin 6 its +5 V. Terminate the two ends of the cable only.\n"
        "The factory settings are 115200 bit/s, 8N1 and address 1. The port must be among the active interfaces in "
        "the unit's menu.");
}

} // namespace devices::truplasma
