#pragma once

#include "devices/core/clock.h"

#include <QString>

#include <array>
#include <map>
#include <stdexcept>

namespace tests::campaign {

/// The nine rules that protect the equipment, in their order, and then those of time.
enum class Rule {
    OnlyWatches,
    ControlIsExplicit,
    NothingSwitchesOn,
    SwitchOffWins,
    WritesAreChecked,
    RepliesAreMatched,
    FrozenWindow,
    ReleaseAndQuit,
    Truth,
    Deadline,
    Spacing,
    HoldOff,
    Period,
    SampleOrder,
};
constexpr std::size_t ruleCount = static_cast<std::size_t>(Rule::SampleOrder) + 1;

const char* nameOf(Rule rule);

/// Ends a run. Its text has the seed, the time, the rule and the last steps.
struct Violation : std::runtime_error {
    Violation(Rule broken, const QString& report) : std::runtime_error(report.toStdString()), rule(broken) {}
    Rule rule;
};

/// What runs have been through.
struct Tally {
    devices::Duration time{};
    std::uint64_t framesSent = 0;
    std::uint64_t framesReceived = 0;
    std::array<std::uint64_t, ruleCount> checks{};
    std::map<QString, std::uint64_t> requests;  ///< By outcome.
    std::map<QString, std::uint64_t> switchOns; ///< By device.
    std::map<QString, std::uint64_t> visits;    ///< To a plant, by its arrangement.
    std::map<QString, std::uint64_t> runs;      ///< Of sequences, by verdict.
    std::map<std::string_view, std::uint64_t> faults;
    std::map<QString, devices::Duration> polls; ///< The time spent with each setting of `poll`.

    QString text() const;
};

} // namespace tests::campaign
