#include "app/cli/simulate_command.h"

#include "app/cli/line_input.h"
#include "app/cli/station_options.h"
#include "app/station/option_value.h"
#include "app/station/simulation.h"
#include "app/station/termination.h"
#include "app/text/suggestion.h"
#include "app/text/text_file.h"

#include <QEventLoop>
#include <QFileInfo>

namespace app::cli {
namespace {

struct SimulateText {
    Q_DECLARE_TR_FUNCTIONS(SimulateCommand)
};

constexpr QStringView writtenBySimulate = u"# Written by \"chamberlain-cli simulate\", and of use while that runs.\n";

/// With their full names as keys.
std::vector<devices::simulation::Fault> namedFaults(const Simulation& simulation)
{
    std::vector<devices::simulation::Fault> faults;
    for (const Simulation::FaultGroup& group : simulation.faults()) {
        for (const devices::simulation::Fault& fault : group.faults) {
            faults.push_back({group.name + u'.' + fault.key, fault.label});
        }
    }
    return faults;
}

/// Returns the fault's own spelling of its name.
std::expected<QString, QString> switchFault(Simulation& simulation, const QString& name, bool active)
{
    QStringList names;
    for (const devices::simulation::Fault& fault : namedFaults(simulation)) {
        if (fault.key.compare(name, Qt::CaseInsensitive) == 0 && simulation.setFault(fault.key, active)) {
            return fault.key;
        }
        names << fault.key;
    }
    return std::unexpected(SimulateText::tr("Unknown fault \"%1\".").arg(name) + u' ' +
                           text::suggest(name, names, SimulateText::tr("--list-faults shows them all.")));
}

void obeyLine(const QString& line, Simulation& simulation, Console& console)
{
    const QStringList words = line.simplified().split(u' ', Qt::SkipEmptyParts);
    if (words.isEmpty()) {
        return;
    }
    const QString state = words.last().toLower();
    if (words.size() != 3 || words[0].toLower() != u"fault" || (state != u"on" && state != u"off")) {
        console.report(SimulateText::tr("Not understood. Write: fault NAME on, or: fault NAME off"));
    } else if (const auto name = switchFault(simulation, words[1], state == u"on")) {
        console.print("fault " + *name + u' ' + state);
    } else {
        console.report(name.error());
    }
}

/// A slip in --write must cost neither the station file nor any other.
bool mayOverwrite(const QString& path, const StationFile& station)
{
    const QFileInfo target(path);
    if (!target.isFile() || target.size() == 0) {
        return true;
    }
    constexpr qint64 largest = qint64{1} << 20;
    const auto file = text::readTextFile(path, largest);
    return file && file->text.startsWith(writtenBySimulate) && target != QFileInfo(station.path);
}

QString simulatedStationText(devices::StationLayout layout, const StationFile& station, const QString& path)
{
    layout.name = SimulateText::tr("%1 (simulated)").arg(layout.name);
    QString text = writtenBySimulate.toString() + "simulated = true\n" + formatStationFile(layout) +
                   formatLimits(station.alarms.limits);
    const QFileInfo file(path);
    if (file.absolutePath() + u'/' + file.completeBaseName() + ".history" == station.history.path) {
        text += "\n[history]\npath = " + formatOptionValue(station.historyFor(true).path) + u'\n';
    }
    return text;
}

ExitStatus serveSimulators(const Invocation& invocation)
{
    Console& console = invocation.console;
    const QString path = invocation.options.value("write");
    const bool listFaults = invocation.options.isSet("list-faults");
    if (path.isEmpty() && !listFaults) {
        return console.badInput(
            SimulateText::tr("--write FILE is missing. FILE becomes a station file that reaches the simulators."));
    }
    const auto station = loadStation(invocation);
    if (!station) {
        return ExitStatus::BadInput;
    }
    if (!listFaults && !mayOverwrite(path, *station)) {
        return console.badInput(
            SimulateText::tr("--write would overwrite %1. Name another file, or remove that one first.").arg(path));
    }

    const Termination termination;
    const auto started =
        Simulation::start(station->layout, invocation.options.isSet("tcp") ? Simulation::Endpoint::Tcp
                                                                           : Simulation::Endpoint::PseudoTerminal);
    if (!started) {
        return console.failed(started.error());
    }
    Simulation& simulation = **started;
    if (listFaults) {
        for (const devices::simulation::Fault& fault : namedFaults(simulation)) {
            console.print(fault.key + u'\t' + fault.label);
        }
        return ExitStatus::Done;
    }
    for (const QString& name : invocation.options.values("fault")) {
        if (const auto switched = switchFault(simulation, name, true); !switched) {
            return console.badInput(switched.error());
        }
    }
    if (const auto written = text::writeTextFile(path, simulatedStationText(simulation.layout(), *station, path));
        !written) {
        return console.badInput(text::Problems{written.error()});
    }
    console.report(SimulateText::tr("Simulating %1. The station file %2 reaches it. Ctrl-C stops.")
                       .arg(station->layout.name, path));

    QEventLoop loop;
    const LineInput input;
    QObject::connect(&input, &LineInput::lineRead, &loop,
                     [&](const QString& line) { obeyLine(line, simulation, console); });
    QObject::connect(&termination, &Termination::requested, &loop, &QEventLoop::quit);
    loop.exec();
    return ExitStatus::Done;
}

} // namespace

Command simulateCommand()
{
    return {.name = "simulate",
            .operands = {"STATION"},
            .summary = SimulateText::tr("Serve simulators of a station's devices"),
            .details = SimulateText::tr(
                "Serves a simulator for each device until Ctrl-C or SIGTERM. Once they answer, it writes a station "
                "file that reaches them, for the window and the other commands. The station's own ports are not "
                "opened.\n\nWhile it runs, the lines \"fault NAME on\" and \"fault NAME off\" on standard input switch "
                "faults. Each is repeated on standard output once it has taken effect."),
            .examples = {"coater.toml --write simulated.toml", "--demo --write demo.toml --fault plasma.out1.arcing",
                         "--demo --list-faults"},
            .options = {{"write", SimulateText::tr("The station file to write. Required."), "FILE"},
                        QCommandLineOption(
                            "tcp", SimulateText::tr("Offer serial lines on loopback TCP instead of pseudo-terminals.")),
                        {"fault", SimulateText::tr("Start with this fault. May be given more than once."), "NAME"},
                        QCommandLineOption("list-faults",
                                           SimulateText::tr("Print the name and meaning of each fault, and exit.")),
                        demoOption()},
            .run = serveSimulators};
}

} // namespace app::cli
