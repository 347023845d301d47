#include "devices/coolvac/raw_access.h"

#include <algorithm>

namespace devices::coolvac {
namespace {

/// Writing one of these starts, stops, regenerates or resets a pump.
constexpr std::array commandParameters{517, 518, 554, 555};

class ModuleRawAccess final : public RawAccess {
    Q_DECLARE_TR_FUNCTIONS(Coolvac)

public:
    std::vector<RawSpace> spaces(const Device& device, const LinkConfig& /*link*/) const override
    {
        const Setup setup = Setup::of(device.config);
        if (!setup.hasParameters) {
            return {};
        }
        const auto [first, last] = std::ranges::minmax(setup.pumps);
        const RawField pump{"pump", tr("Pump"), first, last};
        const RawField number{"number", tr("Parameter"), 0, 2047};
        return {{"parameter", tr("Parameter"), {pump, number}, RawFormat::Unsigned, 4},
                {"element",
                 tr("Element of an array"),
                 {pump, number, {"index", tr("Index"), 0, 255}},
                 RawFormat::Unsigned,
                 4,
                 false}};
    }

    std::optional<QString> usedFor(const Device& device, const LinkConfig& /*link*/,
                                   const AccessRaw& action) const override
    {
        const Setup setup = Setup::of(device.config);
        const int number = action.address[1];
        std::optional<QString> use;
        for (const SignalRow& row : signalRows(setup)) {
            const bool matches = number != 0 && row.source.parameter.number == number;
            if (matches && (!use || row.info.part == setup.partOf(action.address[0]))) {
                use = row.info.key;
            }
        }
        return std::ranges::count(commandParameters, number) > 0 ? std::optional(tr("a command")) : use;
    }

    static QString noPumpText(int pump) { return tr("The station file lists no pump %1.").arg(pump); }
};

} // namespace

const RawAccess& rawAccess()
{
    static const ModuleRawAccess instance;
    return instance;
}

void accessParameter(DriverHost& host, const Setup& setup, Reader& reader, Commander& commander, RequestId request,
                     const AccessRaw& action)
{
    const auto part = setup.partOf(action.address[0]);
    if (!part) {
        host.finish(request, Outcome::Refused, ModuleRawAccess::noPumpText(action.address[0]));
        return;
    }
    const Parameter parameter{action.address[1],
                              action.address.size() > 2 ? std::optional(action.address[2]) : std::nullopt};
    const auto passOn = [](const RawSteps::Handler& then) {
        return [then](const Answer& answer) {
            if (answer) {
                then(rawUnsigned(*answer, 4));
            } else {
                const bool silent = answer.error().quality() == Quality::NoAnswer;
                then(std::unexpected(silent ? std::nullopt : std::optional(answer.error().text())));
            }
        };
    };
    const auto read = [=, &reader](const RawSteps::Handler& then) { reader.readOnce(*part, parameter, passOn(then)); };
    const auto write = [=, &commander](const QByteArray& data, const RawSteps::Handler& then) {
        commander.writeRaw(request, *part, {parameter, unsignedOfRaw(data)}, passOn(then));
    };
    carryOutRaw(host, request, action, {read, write});
}

} // namespace devices::coolvac
