// The long run of the fault campaign. docs/campaign.md explains it.
#include "tests/support/campaign/campaign.h"
#include "tests/support/plant/visit.h"

#include <QCommandLineParser>

#include <ctime>
#include <iostream>

namespace {

using namespace tests::campaign;

const Sabotage* findSabotage(const QString& name)
{
    QStringList names;
    for (const Sabotage& each : sabotages()) {
        if (name == each.name) {
            return &each;
        }
        names << each.name;
    }
    throw std::invalid_argument("--sabotage takes one of: " + names.join(", ").toStdString());
}

int runCampaign(const QCommandLineParser& options)
{
    bool seedIsSound = false;
    const double hours = options.value("hours").toDouble();
    Episode episode{.seed = options.value("seed").toULongLong(&seedIsSound), .only = options.value("only")};
    if (!seedIsSound || !(hours > 0)) {
        throw std::invalid_argument("--hours takes a number above 0, and --seed a whole number");
    }
    episode.sabotage = options.isSet("sabotage") ? findSabotage(options.value("sabotage")) : nullptr;

    Tally tally;
    int failures = 0;
    const std::uint64_t firstSeed = episode.seed;
    const double seeds = hours * 3600 / devices::toSeconds(episode.length);
    const bool inPlant = options.isSet("plant");
    const auto goesOn = [&] {
        return inPlant ? devices::toSeconds(tally.time) < hours * 3600
                       : static_cast<double>(episode.seed - firstSeed) < seeds;
    };
    for (; goesOn(); ++episode.seed) {
        try {
            inPlant ? tests::plant::visit(episode.seed, episode.only, tally) : run(episode, tally);
        } catch (const Violation& violation) {
            std::cout << violation.what() << '\n' << std::flush;
            ++failures;
            if (!options.isSet("keep-going")) {
                return 1;
            }
        }
        if (const std::uint64_t done = episode.seed - firstSeed + 1; done % (inPlant ? 1000 : 100) == 0) {
            std::cerr << done << " seeds, " << failures << " broke a rule, " << std::clock() / CLOCKS_PER_SEC << " s\n";
        }
    }
    std::cout << tally.text().toStdString() << "Seeds " << firstSeed << " to " << episode.seed - 1 << ": " << failures
              << " broke a rule. It took " << std::clock() / CLOCKS_PER_SEC << " s of CPU time.\n";
    return failures == 0 ? 0 : 1;
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    QCommandLineParser options;
    options.setApplicationDescription("Runs the demo station through random faults, half an hour for each seed.");
    options.addHelpOption();
    options.addOptions({{"hours", "Simulated hours.", "N", "10"},
                        {"seed", "The first seed.", "S", "1"},
                        {"plant", "Visit shared lines, gateways and PLCs, and run sequences there."},
                        {"only", "Leave out the other devices, or the other arrangements of a plant.", "NAME"},
                        {"sabotage", "Break a rule on purpose.", "NAME"},
                        {"keep-going", "Go on with the next seed after a failure."}});
    options.process(application);
    try {
        return runCampaign(options);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
