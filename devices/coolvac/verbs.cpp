#include "devices/coolvac/verbs.h"

#include <QCoreApplication>

namespace devices::coolvac {
namespace {

struct VerbText {
    Q_DECLARE_TR_FUNCTIONS(Coolvac)
};

} // namespace

unsigned wordFor(Verb verb)
{
    switch (verb) {
    case Verb::Start:
        return keepRunning;
    case Verb::Stop:
        return control_bit::enable;
    case Verb::Regenerate:
        return keepRunning | control_bit::totalRegeneration;
    case Verb::RegenerateFast:
        return keepRunning | control_bit::fastRegeneration;
    case Verb::ResetError:
        return control_bit::resetError;
    case Verb::Init:
        return control_bit::init;
    default:
        return 0;
    }
}

std::optional<QString> obstacleTo(Verb verb, unsigned status)
{
    const bool regenerates = verb == Verb::Regenerate || verb == Verb::RegenerateFast;
    const bool regenerating = (status & status_bit::regenerating) != 0;
    // A start that the pump ignores now would take effect as soon as the error has gone.
    if ((regenerates || verb == Verb::Start || verb == Verb::Stop) && (status & status_bit::error) != 0) {
        return VerbText::tr("The pump has an error, and takes no such command until that is mended.");
    }
    if (regenerates && regenerating) {
        return VerbText::tr("The pump is regenerating already.");
    }
    if (verb == Verb::AbortRegeneration && !regenerating) {
        return VerbText::tr("The pump is not regenerating.");
    }
    return std::nullopt;
}

bool hasWorked(Verb verb, unsigned status, bool settled)
{
    switch (verb) {
    case Verb::Start:
        return (status & status_bit::running) != 0;
    case Verb::Stop:
        return stateOf(status) == PumpState::Warm || stateOf(status) == PumpState::WarmingUp;
    case Verb::ResetError:
        return settled && (status & (status_bit::error | status_bit::notExecutable)) == 0;
    case Verb::Init:
        return settled && (status & (status_bit::running | status_bit::warmingUp | status_bit::notExecutable)) == 0;
    default:
        return (status & status_bit::regenerating) != 0;
    }
}

} // namespace devices::coolvac
