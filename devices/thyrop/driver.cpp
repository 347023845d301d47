// Watching, and taking and giving up control.

#include "devices/thyrop/driver.h"

namespace devices::thyrop {
namespace {

constexpr Duration saveHoldOff = 3s;
/// Another master that keeps the set point in force is heard well within this.
constexpr Duration otherMasterHeardWithin = 3s;
/// The controller falls back after 1 s, and then needs a moment to show it.
constexpr Duration restTime = 1400ms;
constexpr Duration leavingPause = 50ms;
constexpr Span percentSetpoints{registers::setpoint, 3};
const auto localAlarm = QLatin1StringView("local_operation");
const auto abandonedAlarm = QLatin1StringView("abandoned_setpoint");
const auto doubtAlarm = QLatin1StringView("setpoint_in_doubt");

} // namespace

ModbusDriver::ModbusDriver(DriverHost& host)
    : m_host(host),
      m_rows(signalTable().rows),
      m_reader(host, m_rows,
               {[this](bool asProbe) { return firstFrame(asProbe); }, [this](Span span) { changed(span); }}),
      m_output(host, m_reader.image()),
      m_returns(host, m_reader, m_rows),
      m_check(host, m_reader, [this](FallbackCheck::Finding finding) { followBus(finding); }),
      m_overheard(host, m_reader, m_rows)
{
    if (!host.device().config.overheard) {
        host.addRule(
            HoldOffRule{tr("No parameter write after Save"), traffic::save, traffic::parameter, saveHoldOff, "save"});
        host.reserve(modbus::sizesOf(modbus::writeMultipleRequest(0, 0, {0, 0})));
    }
}

std::shared_ptr<Task> ModbusDriver::makeTask(RequestId request, Priority priority)
{
    return std::make_shared<Task>(m_host, m_reader, request, priority);
}

/// Any request may bring an old set point back into force. None goes out before ours has been replaced, and the first
/// ones find out about anyone else's.
std::optional<Exchange> ModbusDriver::firstFrame(bool asProbe)
{
    if (m_control == Control::Releasing) {
        return std::nullopt;
    }
    return m_check.underWay() && !m_returns.setpointPending() ? m_check.nextFrame(asProbe)
                                                              : m_returns.firstFrame(asProbe);
}

void ModbusDriver::changed(Span span)
{
    const auto wasRead = [&](int address) { return span.contains({address}) && m_reader.image().contains(address); };
    if (wasRead(registers::setpoint) && m_returns.changedByAnother()) {
        yieldToOtherMaster();
    }
    if (wasRead(registers::status)) {
        m_output.followStatus(m_control == Control::Held);
        keepOffAfterReset();
        if (m_bus == Bus::Abandoned || m_holdsLocalCopy) { // The bus must not become a source unnoticed.
            m_reader.refresh({registers::activeSetpoints});
        }
    }
    if (wasRead(registers::regulation)) {
        offerAbsoluteSetpoints();
    }
    if (wasRead(registers::inputs)) {
        followLocalSwitch();
    }
    m_output.report();
    leaveAbandonedBus();
}

void ModbusDriver::followBus(FallbackCheck::Finding finding)
{
    using enum FallbackCheck::Finding;
    const bool hidesOthers = m_host.link().port.startsWith(u"tcp://");
    const bool heardOthers = m_overheardAt && m_host.now() - *m_overheardAt <= otherMasterHeardWithin;
    m_host.clearAlarm(doubtAlarm);
    // A controller that has restarted has another error set point than the one that we knew.
    const bool outdated = m_returns.holdsBlindReturn();
    if (finding == Nothing) {
        return;
    }
    const bool mayBeShared = finding != Revived && !outdated;
    if (mayBeShared && finding == InDoubt && hidesOthers && !heardOthers) {
        restAndCheckAgain();
    } else if (mayBeShared && (hidesOthers || heardOthers)) {
        m_bus = Bus::Shared;
    } else if (outdated || (m_host.leftOn(0) && !m_host.device().config.readOnly)) {
        m_returns.plan(true);
    } else {
        m_bus = Bus::Abandoned;
        makeTask(RequestId{})->readAll({{registers::activeSetpoints}, {registers::status}}, [](Task& task) {
            task.end();
        });
    }
}

QString ModbusDriver::percentAt(int address) const
{
    return QString::number(100.0 * wordIn(m_reader.image(), address).value_or(0) / fullScale, 'f', 1);
}

/// Without our frames the controller falls back, unless someone else speaks to it. Requests do not wait for that.
void ModbusDriver::restAndCheckAgain()
{
    m_bus = Bus::Shared;
    m_host.raiseAlarm(
        doubtAlarm, std::nullopt, Severity::Warning,
        tr("It is not known whether a master keeps up the set point of %1 %").arg(percentAt(registers::setpoint)),
        tr("Our own requests may have brought it back into force. If this warning stays, connect again, "
           "or take control and check the set point."));
    if (m_control != Control::Watching || !m_process.empty() || !m_parameters.empty() || m_returns.pending()) {
        return;
    }
    m_bus = Bus::Resting;
    m_reader.pause();
    m_host.after(restTime, [this] {
        if (m_bus == Bus::Resting) {
            m_check.restart(true);
            m_bus = Bus::Unknown;
            m_reader.resume();
        }
    });
}

void ModbusDriver::endRest()
{
    if (m_bus == Bus::Resting) {
        m_bus = Bus::Shared;
        m_reader.resume();
    }
}

void ModbusDriver::leaveAbandonedBus()
{
    if (m_bus != Bus::Abandoned || m_control != Control::Watching || m_keepOffFrom ||
        !busDrivesOutput(m_reader.image())) {
        return;
    }
    m_bus = Bus::Left;
    m_host.raiseAlarm(
        abandonedAlarm, std::nullopt, Severity::Alarm,
        tr("Not watched: any request brings an old set point of %1 % back into force")
            .arg(percentAt(registers::setpoint)),
        (m_host.device().config.readOnly
             ? tr("No master keeps it up, so the heater runs at its error set point of %1 %. Connect again once its "
                  "master is back, or without read_only, to take control.")
             : tr("No master keeps it up, so the heater runs at its error set point of %1 %. Take control, which "
                  "replaces the old set point with that, or connect again once its master is back."))
            .arg(percentAt(registers::errorSetpoint)));
    m_parameters.abortAll(silenceText());
    m_process.abortAll(silenceText());
    m_reader.pause();
}

QString ModbusDriver::silenceText()
{
    return tr("Any request would bring an old set point back into force. Take control first.");
}

void ModbusDriver::rejoinBus(Bus now)
{
    if (const Bus before = std::exchange(m_bus, now); before == Bus::Left || before == Bus::Resting) {
        m_reader.resume();
    }
    m_host.clearAlarm(abandonedAlarm);
    m_host.clearAlarm(doubtAlarm);
}

bool ModbusDriver::refusedForSilence(RequestId request)
{
    endRest();
    if (m_bus == Bus::Left) {
        m_host.finish(request, Outcome::Refused, silenceText());
    }
    return m_bus == Bus::Left;
}

void ModbusDriver::yieldToOtherMaster()
{
    const QString reason = tr("The set point was changed by another master, or by a restart of the controller.");
    m_returns.disownSetpoint();
    m_holdsLocalCopy = false;
    rejoinBus(Bus::Shared);
    if (m_control == Control::Held) {
        m_control = Control::Watching;
        m_process.abortAll(reason);
        if (m_following) {
            m_following->abort(reason);
        }
        m_returns.plan(false);
    }
    if (m_control == Control::Watching) {
        m_host.takenOver(0, reason);
    }
}

bool ModbusDriver::overhearExchange(const Message& request, const Message& reply)
{
    if (!m_overheard.handle(request, reply)) {
        return false;
    }
    m_overheardAt = m_host.now();
    m_check.cancel();
    rejoinBus(Bus::Shared);
    const auto query = modbus::parseQuery(request);
    if (query && !query->values.empty() && modbus::decodeReply(&reply) &&
        percentRegisterOf(query->first) == registers::setpoint) {
        yieldToOtherMaster();
    }
    return true;
}

bool ModbusDriver::starting() const
{
    return !m_host.device().config.overheard &&
           (m_check.underWay() || m_bus == Bus::Resting || m_reader.awaitsSelectors());
}

bool ModbusDriver::fetch(std::size_t signal)
{
    if (m_host.device().config.overheard) {
        m_overheard.await(signal);
    }
    return m_host.device().config.overheard;
}

void ModbusDriver::offerAbsoluteSetpoints()
{
    for (std::size_t signal = 0; signal < m_rows.size(); ++signal) {
        if (m_rows[signal].info.access == Access::Setpoint) {
            m_host.setUnavailable(signal, wrongUnit(m_rows[signal]).value_or(QString()));
        }
    }
}

void ModbusDriver::followLocalSwitch()
{
    const bool wasLocal = std::exchange(m_local, isLocal(m_reader.image()));
    if (m_local) {
        m_host.raiseAlarm(localAlarm, std::nullopt, Severity::Warning, tr("Local operation"),
                          tr("While this program has control, the bus's set point follows the local one, so that the "
                             "return to remote causes no jump."));
        if (!wasLocal) {
            m_reader.refresh({registers::busControlStart, 2});
            m_returns.disownMotor(); // The operator has made it their own.
        }
    } else {
        m_host.clearAlarm(localAlarm);
    }
    followLocalSetpoint();
}

void ModbusDriver::followLocalSetpoint()
{
    const bool underWay = m_following && !m_following->hasEnded();
    if (m_control != Control::Held || underWay || statusHas(cardFaultBit)) {
        return;
    }
    const unsigned active = wordIn(m_reader.image(), registers::activeSetpoints).value_or(0);
    std::optional<std::uint16_t> wanted = setpointForReturnToRemote(m_reader.image());
    if ((active & busSourceBit) != 0 && std::exchange(m_holdsLocalCopy, false) && (active & motorSourceBit) != 0) {
        wanted = 0; // Our copy has come into force beside its original.
    }
    if (!wanted || wanted == wordIn(m_reader.image(), registers::setpoint)) {
        return;
    }
    const std::uint16_t word = *wanted;
    m_holdsLocalCopy = word != 0;
    Task::Proof proof = m_returns.proofOf(registers::setpoint, word);
    proof.insist = !m_local; // Otherwise the next poll brings a newer value.
    m_following = makeTask(m_returns.openOwnWrite(registers::setpoint, word, tr("local operation")));
    m_following->write(
        {registers::setpoint, {word}, 0, [this, word] { m_returns.noteSent(registers::setpoint, word); }}, proof,
        [](Task& task) { task.end(); });
}

void ModbusDriver::take(RequestId request, const TakeControl& action)
{
    if (!action.setpoints.empty()) {
        m_host.finish(request, Outcome::Refused,
                      tr("This controller's set points can be read. Take control first, and then change them."));
        return;
    }
    const auto hold = [this](Task& task) {
        m_control = Control::Held;
        m_holdsLocalCopy = false;
        m_host.clearAlarm(returnAlarm);
        m_host.clearAlarm(doubtAlarm);
        task.end();
    };
    // The controller may have restarted since its error set point was read.
    const auto correct = [this, hold](Task& task) {
        if (wordIn(m_reader.image(), registers::setpoint) != wordIn(m_reader.image(), registers::errorSetpoint)) {
            m_returns.plan(true);
        }
        m_returns.send(task, hold);
    };
    // The heater stays where it was found: on its error set point, if that is where the silent bus had left it.
    const auto withdrawOld = [this, hold, correct](Task& task) {
        if (m_bus == Bus::Abandoned || m_bus == Bus::Left) {
            m_returns.plan(true);
            rejoinBus(Bus::Unknown);
        }
        const Task::Step then = m_returns.setpointPending() ? Task::Step(correct) : hold;
        task.goFirst();
        m_returns.send(task, [then](Task& same) { same.readAll({{registers::status}, percentSetpoints}, then); });
    };
    endRest();
    m_control = Control::Taking;
    const auto task = makeTask(request);
    task->whenEnded([this] {
        if (m_control == Control::Taking) {
            m_control = Control::Watching;
        }
    });
    m_process.add(task, [this, withdrawOld](Task& same) {
        const bool looksFirst = m_check.underWay() || m_bus == Bus::Abandoned;
        looksFirst ? same.readAll({percentSetpoints}, withdrawOld) : withdrawOld(same);
    });
}

void ModbusDriver::release(RequestId request, std::size_t /*part*/)
{
    m_control = Control::Releasing;
    m_process.abortAll(tr("Control was released."));
    if (m_following) {
        m_following->abort(tr("Control was released."));
    }
    const auto task = makeTask(request, Priority::SwitchOff);
    // Whatever has not been put back by then becomes the next frame.
    task->whenEnded([this] {
        if (m_returns.ownsAny()) {
            m_returns.plan(m_returns.ownsSetpoint());
            m_reader.forget(registers::motorSetpoint); // The last reading may be old.
        }
        m_control = Control::Watching;
        m_holdsLocalCopy = false;
    });
    if (m_keepOffFrom) { // The error set point must not find the output on.
        suppress(*task, true, std::bind_front(&ModbusDriver::returnSetpoints, this));
    } else {
        returnSetpoints(*task);
    }
}

void ModbusDriver::returnSetpoints(Task& task)
{
    if (!m_returns.ownsAny()) {
        task.end();
        return;
    }
    task.read(percentSetpoints, [this](Task& same, const modbus::Reply& /*reply*/) {
        m_returns.plan(m_returns.ownsSetpoint());
        m_returns.send(same, [](Task& done) { done.end(); });
    });
}

void ModbusDriver::lost()
{
    if (m_control == Control::Held || m_control == Control::Releasing) {
        // A set point that another master keeps up, and that we have not touched, is left to it.
        m_returns.plan(!m_returns.setpointPending() && (m_returns.ownsSetpoint() || m_bus != Bus::Shared));
    }
    m_control = Control::Watching;
    m_holdsLocalCopy = false;
    m_following.reset();
    m_process.forget();
    m_parameters.forget();
    m_returns.lost();
    m_overheard.lost();
    m_check.restart(false);
    rejoinBus(Bus::Unknown);
    m_reader.lost();
}

/// The next program cannot know that the controller is still saving, or that a set point is ours.
bool ModbusDriver::leave(RequestId request)
{
    const bool waits = m_returns.pending() || m_host.allowedAt(traffic::parameter) > m_host.now();
    if (waits) {
        m_host.after(leavingPause, [this, request] { finishLeaving(request); });
    }
    return waits;
}

void ModbusDriver::finishLeaving(RequestId request)
{
    if (!leave(request)) {
        m_host.finish(request, Outcome::Confirmed);
    }
}

} // namespace devices::thyrop
