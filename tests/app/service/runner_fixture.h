#pragma once

#include "app/service/sequence_runner.h"
#include "tests/app/service/bench_layout.h"
#include "tests/app/service/scripted_station.h"

#include <gmock/gmock.h>

namespace app::service {

/// A runner on a scripted station and a manual clock.
class Runner : public testing::Test {
protected:
    Runner() { station.setPresence(0, devices::Presence::Online); }

    void start(const QString& text)
    {
        runner = std::make_unique<SequenceRunner>(station, parseSequence(text, "/tests/s.seq", layout).value());
        QObject::connect(runner.get(), &SequenceRunner::finished, [this] { ++finishes; });
        runner->start();
        runner->proceed();
    }

    void pass(devices::Duration time)
    {
        clock.advance(time);
        runner->proceed();
    }

    /// Lets time pass as the runner's timer does, and confirms all but reads.
    void flow(devices::Duration time)
    {
        for (const auto end = clock.now() + time; clock.now() < end;) {
            pass(std::chrono::milliseconds(10));
            station.confirmAll();
        }
    }

    std::string outcome() const
    {
        const RunRecord& record = runner->record();
        return finishes != 1
                   ? "running"
                   : (verdictKey(record.verdict) + u' ' + text::describe(record.problems)).trimmed().toStdString();
    }

    devices::StationLayout layout = benchLayout();
    devices::ManualClock clock;
    ScriptedStation station{layout, clock};
    std::unique_ptr<SequenceRunner> runner;
    int finishes = 0;
};

} // namespace app::service
