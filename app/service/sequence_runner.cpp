#include "app/service/sequence_runner.h"

#include "app/service/reading.h"
#include "devices/core/values.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace app::service {
namespace {

using namespace std::chrono_literals;

constexpr auto runnerTick = 10ms;
/// A signal that is polled less often than this is asked for while a step waits on it.
constexpr auto longestReadGap = 500ms;
/// Switching off must not keep the release waiting for ever, nor the release the end.
constexpr auto windDownPatience = 10s;

QString describeRequest(const devices::StationLayout& layout, const devices::Request& request)
{
    if (const auto* write = std::get_if<devices::WriteSignal>(&request.action)) {
        return "set " + layout.nameOf(devices::SignalId{request.device, write->signal});
    }
    if (const auto* run = std::get_if<devices::RunCommand>(&request.action)) {
        return "do " + layout.nameOf(devices::CommandId{request.device, run->command});
    }
    if (const auto* take = std::get_if<devices::TakeControl>(&request.action)) {
        return "take " + layout.nameOf(devices::PartId{request.device, take->part});
    }
    return "release " +
           layout.nameOf(devices::PartId{request.device, std::get<devices::ReleaseControl>(request.action).part});
}

} // namespace

QString verdictKey(Verdict verdict)
{
    switch (verdict) {
    case Verdict::Passed:
        return QStringLiteral("passed");
    case Verdict::Failed:
        return QStringLiteral("failed");
    case Verdict::Interrupted:
        break;
    }
    return QStringLiteral("interrupted");
}

SequenceRunner::SequenceRunner(devices::StationView& station, Sequence sequence, QObject* parent)
    : QObject(parent), m_station(station), m_sequence(std::move(sequence)), m_custody(station)
{
    for (const Step& each : m_sequence.steps) {
        if (const auto device = each.device(); device && std::ranges::count(m_devices, *device) == 0) {
            m_devices.push_back(*device);
        }
    }
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &SequenceRunner::proceed);
    connect(&station, &devices::StationView::updated, this, &SequenceRunner::watch);
}

void SequenceRunner::start()
{
    if (m_phase == Phase::Idle) {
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
    while (advance()) {
    }
}

bool SequenceRunner::advance()
{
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
        return std::visit([this](const auto& instruction) { return continueWith(instruction); }, step().instruction);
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
    return allOnline && beginStep(0);
}

bool SequenceRunner::beginStep(std::size_t index)
{
    if (index == m_sequence.steps.size()) {
        enter(Phase::Releasing);
        send(m_custody.releaseRequests(origin()));
        return true;
    }
    m_record.steps.push_back({.step = index, .started = m_station.clock().utc()});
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
    }
    return true;
}

bool SequenceRunner::continueWith(const Send& /*instruction*/)
{
    if (!m_progress->unanswered.empty()) {
        return false;
    }
    return m_progress->refusals.isEmpty() ? passStep() : end(Verdict::Failed, m_progress->refusals.join(u' '));
}

bool SequenceRunner::continueWith(const Wait& instruction)
{
    return elapsed() >= instruction.time && passStep();
}

bool SequenceRunner::continueWith(const WaitUntil& instruction)
{
    const auto& value = m_progress->value;
    if (value && *value && instruction.condition.holdsFor(**value)) {
        return passStep();
    }
    if (value && elapsed() >= instruction.within) {
        return end(Verdict::Failed, tr("\"%1\" ran out of time: %2").arg(step().text, describeValue()));
    }
    if (!m_progress->readAt || m_station.clock().now() - *m_progress->readAt >= longestReadGap) {
        read(instruction.condition.signal);
    }
    return false;
}

bool SequenceRunner::continueWith(const Expect& instruction)
{
    const auto& value = m_progress->value;
    if (!value) {
        read(instruction.condition.signal);
        return false;
    }
    return *value && instruction.condition.holdsFor(**value)
               ? passStep()
               : end(Verdict::Failed, tr("\"%1\" failed: %2").arg(step().text, describeValue()));
}

bool SequenceRunner::passStep()
{
    m_record.steps.back().passed = true;
    return beginStep(m_record.steps.back().step + 1);
}

bool SequenceRunner::end(Verdict verdict, const QString& cause)
{
    m_record.verdict = verdict;
    m_record.problems.push_back({m_sequence.path, m_record.steps.empty() ? 0 : step().line, cause});
    enter(Phase::SwitchingOff);
    send(m_custody.undoRequests(origin()));
    return true;
}

bool SequenceRunner::windDown()
{
    if (!m_progress->unanswered.empty() && elapsed() < windDownPatience) {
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

void SequenceRunner::read(devices::SignalId signal)
{
    if (std::exchange(m_progress->reading, true)) {
        return;
    }
    readAnew(m_station, signal, origin(), this, [this, progress = m_progress](const auto& value) {
        if (progress == m_progress) {
            progress->reading = false;
            judge(value);
        }
    });
}

void SequenceRunner::watch(const devices::Batch& batch)
{
    // Every sample counts, so that a short pulse is seen; but none from before the step's own first read.
    const auto* wait = m_phase == Phase::Stepping ? std::get_if<WaitUntil>(&step().instruction) : nullptr;
    const std::shared_ptr<Progress> progress = m_progress;
    for (const devices::Sample& sample : batch.samples) {
        if (wait != nullptr && progress == m_progress && progress->value && sample.signal == wait->condition.signal &&
            sample.good()) {
            judge(sample);
        }
    }
    proceed();
}

void SequenceRunner::judge(const std::expected<devices::Sample, QString>& value)
{
    m_progress->value = value;
    m_progress->readAt = m_station.clock().now();
    m_record.steps.back().judged = value ? std::optional(*value) : std::nullopt;
    proceed();
}

QString SequenceRunner::describeValue() const
{
    const auto& value = *m_progress->value;
    if (!value) {
        return value.error();
    }
    const devices::SignalInfo& info = m_station.layout().info(value->signal);
    return tr("the value is %1.")
        .arg(info.type == devices::ValueType::Text ? value->text : devices::formatQuantity(info, value->number));
}

QString SequenceRunner::origin() const
{
    const QString file = QFileInfo(m_sequence.path).fileName();
    return m_phase == Phase::Stepping ? file + u':' + QString::number(step().line) : file;
}

} // namespace app::service
