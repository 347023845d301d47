#pragma once

#include <QString>

#include <vector>

namespace tests::fuzz {

using Inputs = std::vector<QByteArray>;

/// A parser, with the rules that must hold for it whatever the input.
struct Target {
    QString name;
    /// Throws if a rule is broken. True if the parser made sense of the input, as it must of a seed.
    bool (*run)(const QByteArray& input);
    /// Sound inputs to start from, made by our own writers and simulators.
    Inputs (*seeds)();
};

const std::vector<Target>& targets();

Target framesTarget();
Target packetsTarget();
Target dissectorsTarget();
Target driversTarget();
Target blocksTarget();
Target csvTarget();
Target sequencesTarget();
Target capturesTarget();
Target stationsTarget();
Target snapshotsTarget();

/// Throws unless the rule holds.
void require(bool holds, const char* rule);
/// The contents of files in a folder of the source tree.
Inputs filesIn(const QString& folder, const QString& pattern);

} // namespace tests::fuzz
