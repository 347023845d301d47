#include "app/station/session.h"

#include "app/history/recorder.h"

namespace app {
namespace {

void raiseRecordingProblems(const history::Recorder& recorder, Station& station)
{
    auto* watch = new QTimer(&station);
    QObject::connect(watch, &QTimer::timeout, &station, [&recorder, &station] {
        const auto problem = recorder.status().problem;
        station.setOwnAlarms(problem ? std::vector{*problem} : std::vector<devices::Alarm>());
    });
    watch->start(std::chrono::milliseconds(500));
}

} // namespace

Session::Session() = default;
Session::~Session() = default;

std::expected<std::unique_ptr<Session>, QString> Session::open(Setup setup)
{
    std::unique_ptr<Session> session(new Session);
    session->m_layout = std::move(setup.layout);
    if (setup.simulate) {
        auto simulation = Simulation::start(session->m_layout);
        if (!simulation) {
            return std::unexpected(simulation.error());
        }
        session->m_simulation = std::move(*simulation);
        session->m_layout = session->m_simulation->layout();
    }
    if (setup.history) {
        const history::RecorderOptions options{.simulated = setup.simulate || setup.history->simulated,
                                               .retention = {setup.history->maxAge, setup.history->maxBytes}};
        auto recorder = history::Recorder::open(setup.history->path, session->m_layout, options);
        if (!recorder) {
            return std::unexpected(recorder.error());
        }
        session->m_recorder = std::move(*recorder);
    }
    session->m_station = std::make_unique<Station>(session->m_layout, session->m_clock, session->m_recorder.get());
    if (session->m_recorder) {
        raiseRecordingProblems(*session->m_recorder, *session->m_station);
    }
    return session;
}

} // namespace app
