#include "app/gui/sequences/sequence_run.h"

#include "app/service/run_notes.h"
#include "app/station/simulation.h"
#include "app/station/station.h"

namespace app::gui {

SequenceRun::~SequenceRun() = default;

std::unique_ptr<SequenceRun> SequenceRun::on(Station& station, service::Sequence sequence,
                                             const report::Circumstances& circumstances)
{
    std::unique_ptr<SequenceRun> run(new SequenceRun);
    run->prepare(station, std::move(sequence), circumstances);
    service::keepNotes(run->runner(), [&station](const QString& source, const QString& text) {
        station.record({{station.clock().utc(), devices::EventKind::Note, source, text}});
    });
    return run;
}

std::expected<std::unique_ptr<SequenceRun>, QString> SequenceRun::rehearsal(const devices::StationLayout& layout,
                                                                            service::Sequence sequence,
                                                                            report::Circumstances circumstances)
{
    auto simulation = Simulation::start(layout);
    if (!simulation) {
        return std::unexpected(simulation.error());
    }
    std::unique_ptr<SequenceRun> run(new SequenceRun);
    run->m_simulation = std::move(*simulation);
    run->m_ownLayout = run->m_simulation->layout();
    run->m_ownStation = std::make_unique<Station>(run->m_ownLayout, run->m_clock, nullptr);
    circumstances.simulated = true;
    run->prepare(*run->m_ownStation, std::move(sequence), circumstances);

    Station* station = run->m_ownStation.get();
    connect(run.get(), &SequenceRun::reported, station, [station] { station->shutDown(QStringLiteral("rehearsal")); });
    connect(station, &Station::stopped, run.get(), [self = run.get()] { self->m_simulation.reset(); });
    return run;
}

void SequenceRun::prepare(Station& station, service::Sequence sequence, const report::Circumstances& circumstances)
{
    m_station = &station;
    m_runner = std::make_unique<service::SequenceRunner>(station, std::move(sequence));
    connect(m_runner.get(), &service::SequenceRunner::finished, this, [this] {
        m_running = false;
        emit finished();
    });
    m_witness = std::make_unique<report::Witness>(station, *m_runner, circumstances);
    connect(m_witness.get(), &report::Witness::completed, this, [this](const report::Document& report) {
        m_reported = true;
        emit reported(report);
    });
}

} // namespace app::gui
