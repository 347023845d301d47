#include "app/service/sequence_runner.h"

#include "app/service/names.h"
#include "app/service/reading.h"
#include "devices/core/guard.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace app::service {
namespace {

constexpr std::chrono::milliseconds runnerTick{10};
/// Steps that end at once must leave the window time to draw, and the user to abort.
constexpr int mostAdvancesAtOnce = 3000;
constexpr std::size_t mostRemarks = 100;

} // namespace

SequenceRunner::SequenceRunner(devices::StationView& station, Sequence sequence, QObject* parent)
    : QObject(parent),
      m_station(station),
      m_sequence(std::move(sequence)),
      m_name(QFileInfo(m_sequence.path).fileName()),
      m_devices(m_sequence.namedDevices()),
      m_parts(m_sequence.takenParts()),
      m_cursor(m_sequence.steps),
      m_custody(station),
      m_outputs(m_custody),
      m_pacer(station.layout())
{
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &SequenceRunner::proceed);
    connect(&m_custody, &Custody::answered, this, &SequenceRunner::proceed);
    connect(&m_outputs, &OutputWatch::remarked, this, [this](const QString& text) { remark(step().line, text); });
    connect(&station, &devices::StationView::updated, this, &SequenceRunner::takeIn);
    connect(&station, &devices::StationView::submitted, this, &SequenceRunner::noticeRequest);
    connect(&station, &devices::StationView::allOffAnnounced, this,
            [this] { m_overruledBy = tr("Interrupted by \"All outputs off\"."); });
}

SequenceRunner::~SequenceRunner()
{
    if (isUnderWay() || isEnding()) {
        m_station.setSequenceParts({});
    }
}

void SequenceRunner::start()
{
    if (m_phase == Phase::Idle) {
        m_overruledBy.reset();
        m_record.started = m_station.clock().utc();
        enter(Phase::Connecting);
        m_station.setSequenceParts(m_parts);
        m_timer.start(runnerTick);
    }
}

void SequenceRunner::interrupt(const QString& cause)
{
    if (m_phase < Phase::Ending) {
        end(Verdict::Interrupted, tr("Interrupted by %1.").arg(cause));
    }
    m_windDown->hurry();
    proceed();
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

const Ask* SequenceRunner::openQuestion() const
{
    return m_phase == Phase::Stepping && !m_record.steps.back().answer ? std::get_if<Ask>(&step().instruction)
                                                                       : nullptr;
}

void SequenceRunner::answer(Answer answer)
{
    if (openQuestion() != nullptr) {
        m_record.steps.back().answer = answer;
        proceed();
    }
}

bool SequenceRunner::canSkip() const
{
    return m_phase == Phase::Stepping &&
           (std::holds_alternative<Wait>(step().instruction) || std::holds_alternative<Ramp>(step().instruction));
}

void SequenceRunner::skip()
{
    if (canSkip()) {
        m_record.steps.back().skipped = true;
        proceed();
    }
}

// This only takes note. The run ends at its next advance, before it sends anything, and so after all the requests of
// one click have gone out while control is still held.
void SequenceRunner::noticeRequest(devices::RequestId id, const devices::Request& request)
{
    if (m_custody.isSending() || m_phase == Phase::Idle || m_phase == Phase::Finished) {
        return;
    }
    const devices::DeviceDescription& description = m_station.layout().devices[request.device].description;
    const auto* release = std::get_if<devices::ReleaseControl>(&request.action);
    const bool off = devices::isSwitchOff(description, request.action);
    const bool concerned =
        std::ranges::any_of(devices::partsDisturbedBy(description, request.action),
                            [&](std::size_t part) { return m_parts.contains({request.device, part}); });
    // A question may well ask the user to adjust something.
    if (!concerned || (openQuestion() != nullptr && !off && release == nullptr)) {
        return;
    }
    if (off) {
        m_othersSwitchOffs.insert(id);
    } else if (release != nullptr) {
        m_custody.forget({request.device, release->part});
    }
    if (!m_overruledBy) {
        m_overruledBy = tr("Interrupted by hand: %1").arg(describeRequest(m_station.layout(), request));
    }
}

void SequenceRunner::takeIn(const devices::Batch& batch)
{
    for (const devices::Result& result : batch.results) {
        m_othersSwitchOffs.erase(result.id);
    }
    for (const devices::Event& event : batch.events) {
        if (event.kind == devices::EventKind::Control && !event.outcome) {
            m_lossReasons[event.source] = event.text;
        }
    }
    if (m_step) {
        m_step->takeIn(batch);
    }
    proceed();
}

bool SequenceRunner::advance()
{
    if (isUnderWay() && m_overruledBy) {
        return end(Verdict::Interrupted, *m_overruledBy);
    }
    if (const auto failure = isUnderWay() ? failureBesideTheStep() : std::nullopt) {
        return end(Verdict::Failed, *failure);
    }
    switch (m_phase) {
    case Phase::Connecting:
        return awaitDevices();
    case Phase::Reaching:
        return reachDevice();
    case Phase::Stepping:
        return continueStep();
    case Phase::Ending:
        return continueEnding();
    case Phase::Idle:
    case Phase::Finished:
        break;
    }
    return false;
}

std::optional<QString> SequenceRunner::failureBesideTheStep()
{
    const auto lost = m_custody.lostPart();
    if (!lost) {
        return m_outputs.check();
    }
    const QString name = m_station.layout().nameOf(*lost);
    QString cause = tr("Control of %1 was lost.").arg(name);
    if (m_station.deviceStatus(lost->device).presence != devices::Presence::Online) {
        cause += u' ' + whyUnreachable(m_station, lost->device);
    } else if (m_lossReasons.contains(name)) {
        cause += u' ' + m_lossReasons.at(name);
    }
    return cause;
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
        beginEnding();
        return true;
    }
    enter(Phase::Reaching);
    m_record.steps.push_back({.step = *index, .rounds = m_cursor.rounds(), .started = m_station.clock().utc()});
    m_outputs.beginStep(std::span<const Step>(m_sequence.steps).subspan(*index));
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
    if (!m_pacer.admit(step(), m_station.clock().now())) {
        return false;
    }
    enter(Phase::Stepping);
    m_step = std::make_unique<ActiveStep>(m_custody, step(), m_record.steps.back(),
                                          m_name + u':' + QString::number(step().line));
    connect(m_step.get(), &ActiveStep::valueRead, this, &SequenceRunner::proceed);
    if (const Ask* ask = openQuestion()) {
        emit asked(ask->question);
    }
    return true;
}

bool SequenceRunner::continueStep()
{
    const ActiveStep::Ending ending = m_step->advance();
    if (!ending) {
        return false;
    }
    if (!*ending) {
        return end(Verdict::Failed, ending->error());
    }
    m_record.steps.back().passed = true;
    m_record.steps.back().ended = m_station.clock().utc();
    emit stepPassed(m_record.steps.back());
    return !isUnderWay() || beginNextStep();
}

bool SequenceRunner::end(Verdict verdict, const QString& cause)
{
    m_record.verdict = verdict;
    if (!m_record.steps.empty()) {
        m_record.steps.back().ended = m_station.clock().utc();
    }
    m_record.problems.push_back({m_sequence.path, m_record.steps.empty() ? 0 : step().line, cause});
    beginEnding();
    return true;
}

void SequenceRunner::beginEnding()
{
    enter(Phase::Ending);
    m_windDown = std::make_unique<WindDown>(m_custody, m_record.verdict == Verdict::Passed, m_name);
    connect(m_windDown.get(), &WindDown::remarked, this, [this](const QString& text) { remark(0, text); });
}

bool SequenceRunner::continueEnding()
{
    if (!m_windDown->advance(!m_othersSwitchOffs.empty())) {
        return false;
    }
    for (const QString& problem : m_windDown->problems()) {
        m_record.problems.push_back({m_sequence.path, 0, problem, tr("Check the state of the equipment.")});
    }
    if (m_record.problems.empty() && m_windDown->hadToRecover()) {
        m_record.problems.push_back({m_sequence.path, 0, tr("Control was lost before it could be released.")});
    }
    if (m_record.verdict == Verdict::Passed && !m_record.problems.empty()) {
        m_record.verdict = Verdict::Failed;
    }
    enter(Phase::Finished);
    m_record.ended = m_station.clock().utc();
    m_timer.stop();
    m_station.setSequenceParts({});
    emit finished();
    return true;
}

void SequenceRunner::enter(Phase phase)
{
    m_step.reset();
    m_phase = phase;
    m_phaseSince = m_station.clock().now();
}

void SequenceRunner::remark(int line, const QString& text)
{
    const text::Problem problem{m_sequence.path, line, text};
    if (m_record.remarks.size() < mostRemarks && std::ranges::count(m_record.remarks, problem) == 0) {
        m_record.remarks.push_back(problem);
    }
    emit remarked(problem);
}

} // namespace app::service
