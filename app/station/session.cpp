#include "app/station/session.h"

#include "app/alarms/stored.h"
#include "app/alarms/supervisor.h"
#include "app/history/recorder.h"
#include "app/logging/log.h"

namespace app {
namespace {

void raiseRecordingProblems(const history::Recorder& recorder, alarms::Supervisor& supervisor)
{
    auto* watch = new QTimer(&supervisor);
    QObject::connect(watch, &QTimer::timeout, &supervisor, [&recorder, &supervisor] {
        const auto problem = recorder.status().problem;
        supervisor.setProgramAlarms(problem ? std::vector{*problem} : std::vector<devices::Alarm>());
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
    session->m_alarms = std::make_unique<alarms::Supervisor>(
        *session->m_station, setup.alarms, setup.history ? alarms::statePathFor(setup.history->path) : QString(),
        std::bind_front(&Station::record, session->m_station.get()));
    if (session->m_recorder) {
        raiseRecordingProblems(*session->m_recorder, *session->m_alarms);
    }
    logging::follow(*session->m_station);
    return session;
}

} // namespace app
