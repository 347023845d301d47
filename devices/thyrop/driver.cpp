// Watching, and taking and giving up control.

#include "devices/thyrop/driver.h"

namespace devices::thyrop {
namespace {

constexpr Duration saveHoldOff = 3s;
constexpr Span percentSetpoints{registers::setpoint, 3};
constexpr int mostRefusedReturns = 3;
const auto localAlarm = QLatin1StringView("local_operation");
const auto returnAlarm = QLatin1StringView("setpoint_not_returned");

} // namespace

ModbusDriver::ModbusDriver(DriverHost& host)
    : m_host(host),
      m_rows(signalTable().rows),
      m_messages(statusMessages()),
      m_reader(host, m_rows, {[this] { return firstFrame(); }, [this](Span span) { wasRead(span); }})
{
    host.addRule(
        HoldOffRule{tr("No parameter write after Save"), traffic::save, traffic::parameter, saveHoldOff, "save"});
    host.reserve(modbus::sizesOf(modbus::writeMultipleRequest(0, 0, {0, 0})));
}

std::shared_ptr<Task> ModbusDriver::makeTask(RequestId request, Priority priority)
{
    return std::make_shared<Task>(m_host, m_reader, request, priority);
}

void ModbusDriver::wasRead(Span span)
{
    if (span.contains({registers::status})) {
        unsigned bit = 1;
        for (const StatusMessage& message : m_messages) {
            if (statusHas(std::exchange(bit, bit << 1U))) {
                m_host.raiseAlarm(message.key, std::nullopt, message.severity, message.label, message.hint);
            } else {
                m_host.clearAlarm(message.key);
            }
        }
        keepOffAfterReset();
    }
    if (span.contains({registers::regulation})) {
        offerAbsoluteSetpoints();
    }
    if (!span.contains({registers::inputs})) {
        return;
    }
    const bool wasLocal = std::exchange(m_local, isLocal(m_reader.image()));
    if (m_local) {
        m_host.raiseAlarm(localAlarm, std::nullopt, Severity::Warning, tr("Local operation"),
                          tr("While this program has control, the bus's set point follows the local one, so that the "
                             "return to remote causes no jump."));
        if (!wasLocal) {
            m_reader.refresh({registers::busControlStart, 2});
            m_motorBefore.reset(); // The operator has made it their own.
        }
    } else {
        m_host.clearAlarm(localAlarm);
    }
    followLocalSetpoint();
}

void ModbusDriver::offerAbsoluteSetpoints()
{
    for (std::size_t signal = 0; signal < m_rows.size(); ++signal) {
        if (m_rows[signal].info.access == Access::Setpoint) {
            m_host.setUnavailable(signal, wrongUnit(m_rows[signal]).value_or(QString()));
        }
    }
}

void ModbusDriver::followLocalSetpoint()
{
    const bool underWay = m_following && !m_following->hasEnded();
    if (!m_inControl || m_releasing || underWay || statusHas(cardFaultBit)) {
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
    Task::Proof proof = proofOf(registers::setpoint, word);
    proof.insist = !m_local; // Otherwise the next poll brings a newer value.
    m_following = makeTask(openOwnWrite(registers::setpoint, word, tr("local operation")));
    m_following->write({registers::setpoint, {word}, 0, [this] { noteSetpointSent(registers::setpoint); }}, proof,
                       [](Task& task) { task.end(); });
}

RequestId ModbusDriver::openOwnWrite(int address, std::uint16_t word, const QString& origin)
{
    const auto row = std::ranges::find(m_rows, address, [](const SignalRow& each) { return each.field.address; });
    const auto signal = static_cast<std::size_t>(row - m_rows.begin());
    return m_host.openOwnWrite({signal, decode(row->field, {{address, word}}).value()}, origin);
}

void ModbusDriver::take(RequestId request, const TakeControl& action)
{
    if (!action.setpoints.empty()) {
        m_host.finish(request, Outcome::Refused,
                      tr("This controller's set points can be read. Take control first, and then change them."));
        return;
    }
    const auto hold = [this](Task& task) {
        m_inControl = true;
        m_host.clearAlarm(returnAlarm);
        task.end();
    };
    m_process.add(makeTask(request), [this, hold](Task& task) {
        task.goFirst();
        sendReturns(task, [hold](Task& same) { same.readAll({percentSetpoints, {registers::status}}, hold); });
    });
}

void ModbusDriver::release(RequestId request, std::size_t /*part*/)
{
    m_releasing = true;
    m_process.abortAll(tr("Control was released."));
    if (m_following) {
        m_following->abort(tr("Control was released."));
    }
    const auto task = makeTask(request, Priority::SwitchOff);
    // Whatever has not been put back by then becomes the next frame.
    task->whenEnded([this] {
        if (m_wroteSetpoint || m_motorBefore) {
            planReturns(m_wroteSetpoint);
        }
        m_inControl = m_releasing = false;
    });
    if (m_keepOffFrom) { // The error set point must not find the output on.
        suppress(*task, true, std::bind_front(&ModbusDriver::returnSetpoints, this));
    } else {
        returnSetpoints(*task);
    }
}

void ModbusDriver::returnSetpoints(Task& task)
{
    if (!m_wroteSetpoint && !m_motorBefore) {
        task.end();
        return;
    }
    task.read(percentSetpoints, [this](Task& same, const modbus::Reply& /*reply*/) {
        planReturns(m_wroteSetpoint);
        sendReturns(same, [](Task& done) { done.end(); });
    });
}

/// What is not known counts as 0.
void ModbusDriver::planReturns(bool ofSetpoint)
{
    const auto known = [this](int address) { return wordIn(m_reader.image(), address).value_or(0); };
    if (ofSetpoint) {
        m_returns[registers::setpoint] = known(registers::errorSetpoint);
    }
    // It has no fallback, and adds to the bus's set point: what we added must go, and nothing may come on.
    if (const auto before = std::exchange(m_motorBefore, std::nullopt)) {
        m_returns[registers::motorSetpoint] = std::min(*before, known(registers::motorSetpoint));
    }
    m_wroteSetpoint = m_holdsLocalCopy = false;
    m_refusedReturns = 0;
    m_returnIsLogged = false;
}

Task::Proof ModbusDriver::proofOf(int address, std::uint16_t word) const
{
    const auto mismatch = [this, address, word]() -> std::optional<QString> {
        const std::uint16_t held = m_reader.image().at(address);
        return held == word ? std::optional<QString>()
                            : tr("The set point stays at %1 %.").arg(100.0 * held / fullScale, 0, 'f', 1);
    };
    return {{address}, mismatch, true};
}

void ModbusDriver::sendReturns(Task& task, const Task::Step& then)
{
    if (m_returns.empty()) {
        then(task);
        return;
    }
    const auto [address, word] = *m_returns.begin();
    const auto openLog = [this, address, word] { return openOwnWrite(address, word, tr("the end of control")); };
    task.write({.address = address, .words = {word}, .openLog = openLog}, proofOf(address, word),
               [this, address, then](Task& same) {
                   m_returns.erase(address);
                   m_reader.refresh({registers::absoluteSetpoints, 6});
                   sendReturns(same, then);
               });
}

/// Any request may bring the old set point back into force, so none goes out before it has been replaced. Function 16
/// is used because its reply, unlike that of function 6, cannot be taken for an echo on a port that has just opened.
std::optional<Exchange> ModbusDriver::firstFrame()
{
    if (m_returns.empty() || m_releasing) {
        return std::nullopt;
    }
    const auto [address, word] = *m_returns.begin();
    // It may be repeated for days, so the log gets the first attempt and those that are answered.
    const auto openLog = [this, address, word] { return openOwnWrite(address, word, tr("the end of control")); };
    const auto entry = std::exchange(m_returnIsLogged, true) ? std::nullopt : std::optional(openLog());
    const auto done = [this, address, openLog, entry](const modbus::Reply& reply) {
        if (!reply && !reply.error().exception) {
            if (entry) {
                m_host.finish(*entry, Outcome::Unknown, tr("It is sent again until the controller answers."));
            }
            return;
        }
        m_returnIsLogged = false;
        m_host.finish(entry ? *entry : openLog(), reply ? Outcome::Confirmed : Outcome::Refused,
                      reply ? QString() : reply.error().text());
        if (reply) {
            m_returns.erase(address);
        } else if (++m_refusedReturns >= mostRefusedReturns) {
            m_returns.erase(address);
            m_host.raiseAlarm(returnAlarm, std::nullopt, Severity::Alarm,
                              tr("The old set point could not be withdrawn. %1").arg(reply.error().text()),
                              tr("The heater may still follow it. Take control and set it, or switch off."));
        }
    };
    return modbus::exchangeFor(modbus::writeMultipleRequest(m_host.device().config.address, address, {word}), done);
}

void ModbusDriver::lost()
{
    if (m_inControl) {
        planReturns(!m_returns.contains(registers::setpoint));
    }
    m_inControl = m_releasing = m_returnIsLogged = false;
    m_following.reset();
    m_process.forget();
    m_parameters.forget();
    m_reader.lost();
}

/// The next program cannot know that the controller is still saving.
bool ModbusDriver::leave(RequestId request)
{
    const Duration rest = m_host.allowedAt(traffic::parameter) - m_host.now();
    if (rest > 0s) {
        m_host.after(rest, [this, request] { m_host.finish(request, Outcome::Confirmed); });
    }
    return rest > 0s;
}

} // namespace devices::thyrop
