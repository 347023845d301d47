#pragma once

#include "app/service/custody.h"
#include "app/service/sequence.h"

#include <span>

namespace app::service {

/// Notices when a power output that a run has switched on, or holds while it is on, goes off by itself.
class OutputWatch final : public QObject {
    Q_OBJECT
public:
    explicit OutputWatch(const Custody& custody);

    /// The first of the steps begins, and the rest follow it in the file.
    void beginStep(std::span<const Step> steps);
    /// Why the run must fail, if it must.
    std::optional<QString> check();

signals:
    /// An output has gone off, and the run goes on.
    void remarked(const QString& text);

private:
    enum class State {
        Taken,    ///< Not on so far, or not since it went off as expected.
        Starting, ///< The switch-on is confirmed, and no reading has shown it yet.
        On,
        WentOff, ///< During a question or a command, and the sequence has not yet shown whether that was meant.
        SwitchedOff,
    };
    enum class Expectation { None, Possible, Tested };

    struct Output {
        State state = State::Taken;
        devices::MonoTime switchedOnAt;
        std::optional<std::ptrdiff_t> faults; ///< Its own alarms at the last look.
        Expectation expectation = Expectation::None;
        Expectation earlier = Expectation::None; ///< Of a step before, whose effect may still be on its way.
        devices::MonoTime earlierUntil;
    };

    void noteSent(const devices::Request& request);
    void noteAnswer(const devices::Request& request, devices::Outcome outcome);
    Expectation expectationOf(std::span<const Step> steps, devices::PartId part) const;
    bool hasJustGoneOff(devices::PartId part, Output& output) const;
    std::vector<devices::Alarm> alarmsOf(devices::PartId part) const;
    QString describeTrip(devices::PartId part) const;

    const devices::StationView& m_station;
    std::map<devices::PartId, Output> m_outputs;
    bool m_stepNeedsOutputs = false;
};

} // namespace app::service
