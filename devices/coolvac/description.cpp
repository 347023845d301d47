#include "devices/coolvac/signals.h"

#include <QCoreApplication>

namespace devices::coolvac {
namespace {

struct ModuleOutline {
    Q_DECLARE_TR_FUNCTIONS(Coolvac)

public:
    static std::vector<PageInfo> pages()
    {
        return {{"operation", tr("Operation")},
                {"settings", tr("Settings")},
                {"service", tr("Service")},
                {"status", tr("Status")},
                {"log", tr("Alarm log")}};
    }

    static std::vector<GroupInfo> groups()
    {
        return {
            {"process", tr("Process"), "operation"},
            {"messages", tr("Messages"), "operation"},
            {"queue", tr("Commands"), "operation"},
            {"setpoints", tr("Temperature set points"), "settings"},
            {"cool_down", tr("Cool-down"), "settings"},
            {"rate_of_rise", tr("Rate-of-rise test"), "settings"},
            {"behaviour", tr("Behaviour"), "settings"},
            {"service_mode", tr("Service mode"), "settings"},
            {"counters", tr("Counters"), "service"},
            {"identity", tr("Identity"), "service"},
            {"module", tr("PROFIBUS module"), "service"},
            {"status", tr("Status word"), "status"},
            {"hardware", tr("Hardware"), "status"},
            {"drive", tr("COOL.DRIVE equipment"), "status"},
            {"drive_process", tr("COOL.DRIVE process"), "status"},
            {"heads", tr("Cold heads"), "status"},
            {"log", tr("Alarm log"), "log"},
        };
    }

    /// A stop is no SwitchOff: it must ask first, and "All outputs off" must leave a pump cold.
    // clang-format off
    static CommandInfo command(Verb verb)
    {
        switch (verb) {
        case Verb::Start:
            return {.key = "start", .label = tr("Start"), .question = tr("Start the cool-down? The pump calls for forevacuum, and its high-vacuum valve must be closed."), .help = tr("Roughs the pump and cools it down.")};
        case Verb::Stop:
            return {.key = "stop", .label = tr("Stop"), .question = tr("Stop the pump and warm it up? It gives off all the gas that it holds, the vacuum is lost, and cooling down again takes hours. Close the high-vacuum valve first."), .help = tr("Warms the pump up and leaves it off.")};
        case Verb::Regenerate:
            return {.key = "regenerate", .label = tr("Regenerate"), .question = tr("Start a total regeneration? The pump warms up fully, gives off all its gas and cools down again; it does not pump for hours. Close the high-vacuum valve first."), .help = tr("A total regeneration: warms the pump up, pumps it out and cools it down again.")};
        case Verb::RegenerateFast:
            return {.key = "regenerate_fast", .label = tr("Fast regeneration"), .question = tr("Start a fast regeneration? The second stage warms up and gives off its gas, and the pump does not pump meanwhile. A pump that cannot do this regenerates totally, which takes hours. Close the high-vacuum valve first."), .help = tr("Regenerates the second stage alone, on pumps that can.")};
        case Verb::AbortRegeneration:
            return {.key = "abort_regeneration", .label = tr("Abort regeneration"), .question = tr("Abort the regeneration? The pump starts again with the gas that it still holds."), .help = tr("Ends a regeneration and starts the pump again.")};
        case Verb::ResetError:
            return {.key = "reset_error", .label = tr("Reset error"), .question = tr("Reset the pump's errors and warnings?"), .help = tr("Clears those errors and warnings that need a reset."), .resetsAlarms = true};
        case Verb::Init:
            return {.key = "init", .label = tr("Init"), .question = tr("Break off whatever the pump is doing? It stops cooling at once, without the orderly warm-up, and a cold pump gives off its gas as it thaws."), .help = tr("Jumps to the initial step, 99.")};
        case Verb::RestoreDefaults:
            return {.key = "restore_defaults", .label = tr("Restore defaults"), .question = tr("Replace the controller's settings with the factory's? They apply once it has been switched off and on."), .help = tr("Restores the factory settings.")};
        case Verb::Cancel:
            break;
        }
        return {.key = "cancel", .label = tr("Cancel"), .needsControl = false, .help = tr("Takes back this pump's commands that have not been sent yet."), .harmless = true};
    }
    // clang-format on
};

} // namespace

std::vector<Verb> verbsOf(const Setup& setup)
{
    using enum Verb;
    std::vector<Verb> verbs{Start, Stop, Regenerate, ResetError, Cancel};
    verbs.push_back(setup.coolDrive ? Init
                                    : RegenerateFast); // A COOL.DRIVE turns a fast regeneration into a total one.
    if (setup.hasParameters) {
        verbs.push_back(AbortRegeneration);
    }
    if (setup.hasParameters && setup.coolDrive) {
        verbs.push_back(RestoreDefaults);
    }
    return verbs;
}

DeviceDescription describeModule(const Setup& setup)
{
    DeviceDescription description{.pages = ModuleOutline::pages(), .groups = ModuleOutline::groups()};
    for (SignalRow& row : signalRows(setup)) {
        description.signalTable.push_back(std::move(row.info));
    }
    for (const int pump : setup.pumps) {
        const std::size_t part = description.parts.size();
        description.parts.push_back({QStringLiteral("pump%1").arg(pump), ModuleOutline::tr("Pump %1").arg(pump),
                                     ModuleOutline::tr("It stays as it is: a cold pump stays cold.")});
        for (const Verb verb : verbsOf(setup)) {
            CommandInfo& command = description.commands.emplace_back(ModuleOutline::command(verb));
            command.key = description.keyIn(part, command.key);
            command.part = part;
        }
        for (const QStringView name : {u"t1", u"t2", u"pressure", u"state"}) {
            if (const QString key = description.keyIn(part, name); description.findSignal(key)) {
                description.headline.push_back(key);
            }
        }
    }
    std::erase_if(description.groups, [&description](const GroupInfo& group) {
        return std::ranges::count(description.signalTable, group.key, &SignalInfo::group) == 0;
    });
    std::erase_if(description.pages, [&description](const PageInfo& page) {
        return std::ranges::count(description.groups, page.key, &GroupInfo::page) == 0;
    });
    return description;
}

} // namespace devices::coolvac
