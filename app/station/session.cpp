#include "app/station/session.h"

#include "app/alarms/stored.h"
#include "app/alarms/supervisor.h"
#include "app/capture/traffic_log.h"
#include "app/history/recorder.h"
#include "app/logging/log.h"
#include "app/station/incident_alarms.h"
#include "app/station/sleep_inhibitor.h"

namespace app {
namespace {

/// The recorder logs its own problem. Its incidents are logged here.
std::vector<devices::Alarm> recorderAlarms(Session& session, IncidentAlarms& incidents)
{
    if (session.recorder() == nullptr) {
        return {};
    }
    const history::RecorderStatus status = session.recorder()->status();
    if (auto events = incidents.update(status.incidents, session.station().clock().utc()); !events.empty()) {
        session.station().record(std::move(events));
    }
    std::vector<devices::Alarm> alarms = incidents.shown();
    if (status.problem) {
        alarms.push_back(*status.problem);
    }
    return alarms;
}

/// The problem of the capture is logged here.
void raiseFileProblems(Session& session, const SleepInhibitor* sleep)
{
    auto* watch = new QTimer(&session.alarms());
    watch->callOnTimeout([&session, sleep, logged = false, incidents = IncidentAlarms()]() mutable {
        std::vector<devices::Alarm> problems = recorderAlarms(session, incidents);
        if (const auto problem = session.station().outputMemory().problem()) {
            problems.push_back(*problem);
        }
        const devices::UtcTime now = session.station().clock().utc();
        if (const auto problem = session.traffic().alarm(now)) {
            problems.push_back(*problem);
            if (!std::exchange(logged, true)) {
                session.station().record({{now, devices::EventKind::AlarmRaised, problem->source, problem->text}});
            }
        }
        if (sleep->alarm()) {
            problems.push_back(*sleep->alarm());
        }
        session.alarms().setProgramAlarms(std::move(problems));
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
    const bool simulated = setup.simulate || (setup.history && setup.history->simulated);
    if (setup.history) {
        const history::RecorderOptions options{.simulated = simulated,
                                               .retention = {setup.history->maxAge, setup.history->maxBytes},
                                               .clock = &session->m_clock};
        auto recorder = history::Recorder::open(setup.history->path, session->m_layout, options);
        if (!recorder) {
            return std::unexpected(recorder.error());
        }
        session->m_recorder = std::move(*recorder);
    }
    auto traffic = capture::TrafficLog::open(session->m_layout,
                                             capture::describeLinks(session->m_layout, simulated, formatStationFile),
                                             setup.capture, session->m_recorder.get());
    if (!traffic) {
        return std::unexpected(traffic.error());
    }
    session->m_traffic = std::move(*traffic);
    session->m_station = std::make_unique<Station>(session->m_layout, session->m_clock, session->m_traffic.get(),
                                                   setup.simulate ? QString() : OutputMemory::usualFolder());
    session->m_alarms = std::make_unique<alarms::Supervisor>(
        *session->m_station, setup.alarms, setup.history ? alarms::statePathFor(setup.history->path) : QString(),
        std::bind_front(&Station::record, session->m_station.get()));
    raiseFileProblems(*session, new SleepInhibitor(*session->m_station, setup.history.has_value()));
    logging::follow(*session->m_station);
    return session;
}

} // namespace app
