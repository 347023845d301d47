#include "app/service/sequence_runner.h"

#include "app/service/names.h"
#include "app/service/reading.h"
#include "devices/core/guard.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace app::service {
namespace {

using namespace std::chrono_literals;

constexpr auto runnerTick = 10ms;
/// Switching off must not keep the release waiting for ever, nor the release the end.
constexpr auto windDownPatience = 10s;
/// Steps that end at once must leave the window time to draw, and the user to abort.
constexpr int mostAdvancesAtOnce = 3000;

} // namespace

SequenceRunner::SequenceRunner(devices::StationView& station, Sequence sequence, QObject* parent)
    : QObject(parent),
      m_station(station),
      m_sequence(std::move(sequence)),
      m_devices(m_sequence.namedDevices()),
      m_cursor(m_sequence.steps),
      m_custody(station),
      m_parts(m_sequence.takenParts())
{
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &SequenceRunner::proceed);
    connect(&station, &devices::StationView::updated, this, &SequenceRunner::watch);
    connect(&station, &devices::StationView::submitted, this, &SequenceRunner::noticeRequest);
    connect(&station, &devices::StationView::allOffAnnounced, this,
            [this] { m_overruledBy = tr("Interrupted by \"All outputs off\"."); });
}

void SequenceRunner::start()
{
    if (m_phase == Phase::Idle) {
        m_overruledBy.reset();
        m_record.started = m_station.clock().utc();
        enter(Phase::Connecting);
        m_timer.start(runnerTick);
    }
}

void SequenceRunner::interrupt(const QString& cause)
{
    if (m_phase < Phase::SwitchingOff) {
        end(Verdict::Interrupted, tr("Interrupted by %1.").arg(cause));
        proceed();
    }
}

void SequenceRunner::proceed()
{
    if (m_proceeding) {
        return;
    }
    const QScopedValueRollback guard(m_proceeding, true);
    for (int count = 0; count < mostAdvancesAtOnce && advance(); ++count) {
    }
}

// This only takes note. The run ends at its next advance, before it sends anything, and so after all the requests of
// one click have gone out while control is still held.
void SequenceRunner::noticeRequest(devices::RequestId id, const devices::Request& request)
{
    if (m_sending || m_phase == Phase::Idle || m_phase == Phase::Finished) {
        return;
    }
    const devices::DeviceDescription& description = m_station.layout().devices[request.device].description;
    const auto* release = std::get_if<devices::ReleaseControl>(&request.action);
    const auto* run = std::get_if<devices::RunCommand>(&request.action);
    const bool off = devices::isSwitchOff(description, request.action);
    const auto part = release != nullptr ? release->part : devices::controlNeeded(description, request.action);
    const bool ofAllParts = off && !description.commands[run->command].part;
    const bool concerned = std::ranges::any_of(m_parts, [&](devices::PartId own) {
        return own.device == request.device && (ofAllParts || own.index == part);
    });
    // A question may well ask the user to adjust something.
    if (!concerned || (openQuestion() != nullptr && !off && release == nullptr)) {
        return;
    }
    if (off) {
        m_othersSwitchOffs.insert(id);
    } else if (release != nullptr) {
        m_custody.answered(request, devices::Outcome::Confirmed); // No longer the run's to switch.
    }
    if (!m_overruledBy) {
        m_overruledBy = tr("Interrupted by hand: %1").arg(describeRequest(m_station.layout(), request));
    }
}

bool SequenceRunner::advance()
{
    if (m_overruledBy && m_phase != Phase::Idle && m_phase < Phase::SwitchingOff) {
        return end(Verdict::Interrupted, *m_overruledBy);
    }
    if (const auto lost = m_custody.lostPart(); lost && m_phase < Phase::SwitchingOff) {
        QString cause = tr("Control of %1 was lost.").arg(m_station.layout().nameOf(*lost));
        if (m_station.deviceStatus(lost->device).presence != devices::Presence::Online) {
            cause += u' ' + whyUnreachable(m_station, lost->device);
        }
        return end(Verdict::Failed, cause);
    }
    switch (m_phase) {
    case Phase::Connecting:
        return awaitDevices();
    case Phase::Reaching:
        return reachDevice();
    case Phase::Stepping:
        return std::visit(
            [this](const auto& instruction) {
                // The cursor never stops at "repeat" or "end".
                if constexpr (requires { continueWith(instruction); }) {
                    return continueWith(instruction);
                }
                return false;
            },
            step().instruction);
    case Phase::SwitchingOff:
    case Phase::Releasing:
        return windDown();
    case Phase::Idle:
    case Phase::Finished:
        break;
    }
    return false;
}

bool SequenceRunner::awaitDevices()
{
    bool allOnline = true;
    for (const std::size_t device : m_devices) {
        const Reach reach = reachOf(m_station, device, elapsed());
        if (reach == Reach::GivenUp) {
            return end(Verdict::Failed, whyUnreachable(m_station, device));
        }
        allOnline = allOnline && reach == Reach::Online;
    }
    return allOnline && beginNextStep();
}

bool SequenceRunner::beginNextStep()
{
    const std::optional<std::size_t> index = m_cursor.next();
    if (!index) {
        enter(Phase::Releasing);
        send(m_custody.releaseRequests(origin()));
        return true;
    }
    m_record.steps.push_back({.step = *index, .rounds = m_cursor.rounds(), .started = m_station.clock().utc()});
    enter(Phase::Reaching);
    emit stepStarted(step());
    return true;
}

bool SequenceRunner::reachDevice()
{
    // "wait until" has a time limit of its own.
    if (const auto device = step().device(); device && !std::holds_alternative<WaitUntil>(step().instruction)) {
        if (const Reach reach = reachOf(m_station, *device, elapsed()); reach != Reach::Online) {
            return reach == Reach::GivenUp && end(Verdict::Failed, whyUnreachable(m_station, *device));
        }
    }
    enter(Phase::Stepping);
    if (const auto* instruction = std::get_if<Send>(&step().instruction)) {
        for (const devices::Action& action : instruction->actions) {
            send({{instruction->device, action, origin()}});
        }
    } else if (const Ask* ask = openQuestion()) {
        emit asked(ask->question);
    }
    return true;
}

bool SequenceRunner::passStep()
{
    m_record.steps.back().passed = true;
    m_record.steps.back().ended = m_station.clock().utc();
    emit stepPassed(m_record.steps.back());
    return beginNextStep();
}

bool SequenceRunner::end(Verdict verdict, const QString& cause)
{
    m_record.verdict = verdict;
    if (!m_record.steps.empty()) {
        m_record.steps.back().ended = m_station.clock().utc();
    }
    m_record.problems.push_back({m_sequence.path, m_record.steps.empty() ? 0 : step().line, cause});
    enter(Phase::SwitchingOff);
    send(m_custody.undoRequests(origin()));
    return true;
}

bool SequenceRunner::windDown()
{
    const bool othersBusy = m_phase == Phase::SwitchingOff && !m_othersSwitchOffs.empty();
    if ((!m_progress->unanswered.empty() || othersBusy) && elapsed() < windDownPatience) {
        return false;
    }
    for (const auto& [id, request] : m_progress->unanswered) {
        m_progress->refusals
            << tr("\"%1\" was not confirmed in time.").arg(describeRequest(m_station.layout(), request));
    }
    for (const QString& refusal : std::as_const(m_progress->refusals)) {
        m_record.problems.push_back({m_sequence.path, 0, refusal, tr("Check the state of the equipment.")});
        if (m_record.verdict == Verdict::Passed) {
            m_record.verdict = Verdict::Failed;
        }
    }
    if (m_phase == Phase::SwitchingOff) {
        enter(Phase::Releasing);
        send(m_custody.releaseRequests(origin()));
    } else {
        enter(Phase::Finished);
        m_record.ended = m_station.clock().utc();
        m_timer.stop();
        emit finished();
    }
    return true;
}

void SequenceRunner::enter(Phase phase)
{
    m_phase = phase;
    m_progress = std::make_shared<Progress>(Progress{.since = m_station.clock().now()});
}

void SequenceRunner::send(const std::vector<devices::Request>& requests)
{
    const QScopedValueRollback sending(m_sending, true);
    for (const devices::Request& request : requests) {
        if (!m_custody.isNeeded(request)) {
            continue;
        }
        m_custody.sent(request);
        const auto answered = [this, request, progress = m_progress](const devices::Result& result) {
            m_custody.answered(request, result.outcome);
            progress->unanswered.erase(result.id);
            if (!result.confirmed()) {
                const QString form = result.outcome == devices::Outcome::Refused
                                         ? tr("\"%1\" was refused: %2")
                                         : tr("\"%1\" may or may not have taken effect: %2");
                progress->refusals << form.arg(describeRequest(m_station.layout(), request), result.reason);
            }
            proceed();
        };
        m_progress->unanswered.emplace(m_station.submit(request, this, answered), request);
    }
}

QString SequenceRunner::origin() const
{
    const QString file = QFileInfo(m_sequence.path).fileName();
    return m_phase == Phase::Stepping ? file + u':' + QString::number(step().line) : file;
}

} // namespace app::service
