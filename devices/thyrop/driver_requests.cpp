// Writes and commands.

#include "devices/core/values.h"
#include "devices/thyrop/driver.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace devices::thyrop {
namespace {

constexpr Span allRegisters{0, registers::acknowledge};
constexpr Duration restartTime = 2s;
constexpr Duration powerPollPause = 150ms;

void confirm(Task& task)
{
    task.end();
}

} // namespace

bool ModbusDriver::statusHas(unsigned bit) const
{
    return (wordIn(m_reader.image(), registers::status).value_or(0) & bit) != 0;
}

double ModbusDriver::valueOf(const SignalRow& row) const
{
    return decode(row.field, m_reader.image()).value_or(0);
}

const SignalRow* ModbusDriver::ceilingOf(const SignalRow& row) const
{
    const auto index = m_host.device().description.findSignal(row.ceiling);
    return index ? &m_rows[*index] : nullptr;
}

void ModbusDriver::write(RequestId request, const WriteSignal& action)
{
    if (refusedForSilence(request)) {
        return;
    }
    const SignalRow& row = m_rows[action.signal];
    const bool isSetpoint = row.info.access == Access::Setpoint;
    std::vector<Span> first{row.field.span()};
    if (isSetpoint && percentRegisterOf(row.field.address) == registers::motorSetpoint) {
        first.push_back({registers::actualMotorSetpoint});
    }
    if (row.field.condition) {
        first.push_back({row.field.condition->selector});
    }
    if (const SignalRow* ceiling = ceilingOf(row)) {
        first.push_back(ceiling->field.span());
    }
    const auto checkAndSend = [this, action](Task& task) {
        if (const auto reason = objection(action)) {
            task.end(Outcome::Refused, *reason);
        } else {
            nudgeMotorAndSend(task, action);
        }
    };
    // A bit is written with the rest of its word, which must not have been read before the pause after Save.
    const auto start = [this, isSetpoint, first, checkAndSend](Task& task) {
        const MonoTime allowed = isSetpoint ? m_host.now() : m_host.allowedAt(traffic::parameter);
        task.readAll(first, checkAndSend, std::max(allowed, m_host.now()) - m_host.now());
    };
    (isSetpoint ? m_process : m_parameters).add(makeTask(request), start);
}

std::optional<QString> ModbusDriver::objection(const WriteSignal& action) const
{
    const SignalRow& row = m_rows[action.signal];
    const Image& image = m_reader.image();
    // The card would keep a higher set point, and pass it on whenever it reaches the controller again.
    if (statusHas(cardFaultBit) && (row.info.access == Access::Setting || action.value > valueOf(row))) {
        return tr("The Modbus card cannot reach the controller (SSC fault).");
    }
    if (auto reason = wrongUnit(row)) {
        return reason;
    }
    if (row.info.access == Access::Setpoint && percentRegisterOf(row.field.address) == registers::setpoint &&
        isLocal(image)) {
        return tr("The controller is in local operation. Switch it back to remote first.");
    }
    if (m_holdsLocalCopy && row.field.address == registers::enabledSetpoints && row.field.mask == busSourceBit &&
        action.value != 0) {
        return tr("The bus's set point follows the local one, and the two would add up. Switch back to remote, or "
                  "release control first.");
    }
    if (const SignalRow* ceiling = ceilingOf(row); ceiling != nullptr && action.value > valueOf(*ceiling)) {
        return tr("%1 is above %2, which is %3.")
            .arg(formatQuantity(row.info, action.value), ceiling->info.key,
                 formatQuantity(ceiling->info, valueOf(*ceiling)));
    }
    if (action.value > 0 && action.value < row.leastAboveZero) {
        return tr("It must be 0, or at least %1.").arg(formatQuantity(row.info, row.leastAboveZero));
    }
    return std::nullopt;
}

std::optional<QString> ModbusDriver::wrongUnit(const SignalRow& row) const
{
    const auto active = wordIn(m_reader.image(), registers::regulation);
    if (!row.field.condition || std::ranges::count(row.field.condition->values, active.value()) > 0) {
        return std::nullopt;
    }
    const SignalInfo& regulation = m_rows[*m_host.device().description.findSignal(u"regulation")].info;
    return tr("The regulation is \"%1\", so the controller takes no set point in %2. Give it in per cent.")
        .arg(formatValue(regulation, *active), row.info.unit);
}

/// The card passes the motor set point on only when its own copy changes, and the keys at the controller leave that.
void ModbusDriver::nudgeMotorAndSend(Task& task, const WriteSignal& action)
{
    const Field& field = m_rows[action.signal].field;
    const Image& image = m_reader.image();
    const std::uint16_t word = encode(field, action.value, image).front();
    if (field.address != registers::motorSetpoint || wordIn(image, field.address) != word ||
        wordIn(image, registers::actualMotorSetpoint) == word) {
        send(task, action);
        return;
    }
    const auto beside = static_cast<std::uint16_t>(word == 0 ? 1 : word - 1);
    task.write({field.address, {beside}, 0, [this, beside] { m_returns.noteSent(registers::motorSetpoint, beside); }},
               {{field.address}, [] { return std::optional<QString>(); }},
               [this, action](Task& same) { send(same, action); });
}

void ModbusDriver::send(Task& task, const WriteSignal& action)
{
    const SignalRow& row = m_rows[action.signal];
    const Span span = row.field.span();
    const bool isSetpoint = row.info.access == Access::Setpoint;
    const bool isFloat = row.field.encoding == Encoding::Float;
    const modbus::Registers words = encode(row.field, action.value, m_reader.image());
    // The controller may keep a float as a step of its limit.
    const double tolerance = isFloat ? 2 * valueOf(*ceilingOf(row)) / fullScale : 0;
    const double wanted = isFloat ? static_cast<float>(action.value) : action.value;
    m_host.noteOldValue(task.request(), action.signal, valueOf(row));

    const auto onSending = [this, span, isSetpoint, word = words.front()] {
        if (isSetpoint) {
            m_returns.noteSent(span.first, word);
        } else {
            m_reader.changing(span);
            m_returns.expectChange();
        }
    };
    const auto mismatch = [=, this, &row]() -> std::optional<QString> {
        const bool sameWords = std::ranges::equal(words, std::views::iota(span.first, span.end()), {}, {},
                                                  [this](int address) { return m_reader.image().at(address); });
        if (sameWords || std::abs(valueOf(row) - wanted) <= tolerance) {
            return std::nullopt;
        }
        return tr("The controller holds %1.").arg(formatQuantity(row.info, valueOf(row)));
    };
    const auto done = [=, this, &row](Task& same) {
        if (isSetpoint) {
            m_reader.refresh(isFloat ? Span{percentRegisterOf(span.first)} : Span{registers::absoluteSetpoints, 6});
        } else if (span.first == registers::enabledSetpoints) {
            m_reader.refresh({registers::activeSetpoints});
        }
        same.end(Outcome::Confirmed, valueOf(row) == wanted
                                         ? QString()
                                         : tr("It was rounded to %1.").arg(formatQuantity(row.info, valueOf(row))));
    };
    task.write({span.first, words, isSetpoint ? 0 : traffic::parameter, onSending}, {span, mismatch}, done);
}

void ModbusDriver::accessRaw(RequestId request, const AccessRaw& action)
{
    if (!refusedForSilence(request)) {
        accessRegister(m_host, makeTask(request), action);
    }
}

Task::Step ModbusDriver::withController(const Task::Step& then)
{
    return [this, then](Task& task) {
        task.readAll({{registers::status}}, [this, then](Task& same) {
            statusHas(cardFaultBit)
                ? same.end(Outcome::Refused, tr("The Modbus card cannot reach the controller (SSC fault)."))
                : then(same);
        });
    };
}

void ModbusDriver::run(RequestId request, std::size_t command)
{
    const auto which = static_cast<Command>(command);
    endRest();
    if (which != Command::Off && refusedForSilence(request)) {
        return;
    }
    const auto task = makeTask(request, which == Command::Off ? Priority::SwitchOff : Priority::Command);
    const auto step = [this](void (ModbusDriver::*member)(Task&)) {
        return withController(std::bind_front(member, this));
    };
    switch (which) {
    case Command::On:
    case Command::Reset: // It may lift the suppressor too.
        std::erase_if(m_switchOns, [](const auto& each) { return each.expired(); });
        m_switchOns.push_back(task);
        m_process.add(task, step(which == Command::On ? &ModbusDriver::switchOn : &ModbusDriver::awaitReset));
        break;
    case Command::Off:
        for (const auto& each : std::exchange(m_switchOns, {}) | std::views::reverse) {
            if (const auto pending = each.lock()) {
                pending->abort(tr("A switch-off overruled it."));
            }
        }
        suppress(*task, true, [this](Task& same) { awaitNoPower(same, m_host.now() + m_output.fallTime()); });
        break;
    case Command::Acknowledge:
        m_process.add(task, step(&ModbusDriver::acknowledge));
        break;
    case Command::Save:
        m_parameters.add(task, step(&ModbusDriver::save));
        break;
    case Command::RaiseExternalError:
    case Command::ClearExternalError:
        m_process.add(task, withController(std::bind_front(&ModbusDriver::setExternalError, this,
                                                           which == Command::RaiseExternalError)));
        break;
    }
}

void ModbusDriver::save(Task& task)
{
    task.write({registers::save, {1}, traffic::save | traffic::parameter}, [this](Task& same) {
        m_reader.saved();
        same.end();
    });
}

void ModbusDriver::setExternalError(bool raised, Task& task)
{
    const auto remind = [this](bool standing) {
        m_host.setReminder("external_error", standing ? tr("The external error stays raised.") : QString());
    };
    task.write({registers::externalError, {static_cast<std::uint16_t>(raised)}, 0, [remind] { remind(true); }},
               [remind, raised](Task& same) {
                   remind(raised);
                   same.end();
               });
}

/// Under the suppressor the controller still fires at its pulse limits.
void ModbusDriver::awaitNoPower(Task& task, MonoTime until, Duration delay)
{
    const auto judge = [this, until](Task& same, const modbus::Reply& reply) {
        const auto flows = reply && !statusHas(cardFaultBit) ? m_output.powerFlows() : std::nullopt;
        if (!flows) {
            same.end(Outcome::Unknown, tr("The regulator suppressor is on, but the power could not be read."));
        } else if (!*flows) {
            same.end();
        } else if (m_host.now() < until) {
            awaitNoPower(same, until, powerPollPause);
        } else {
            same.end(Outcome::Refused, m_output.stillFlowingText());
        }
    };
    task.read({registers::totalPower, 2}, judge, delay);
}

/// Save stores the suppressor too, so lifting it waits like a parameter. Setting it waits for nothing.
void ModbusDriver::suppress(Task& task, bool suppressed, const Task::Step& then)
{
    if (suppressed) { // A later switch-on waits, or this would take it for its own failure, and undo it.
        const auto barrier = makeTask(RequestId{});
        task.whenEnded([barrier] { barrier->end(); });
        m_process.add(barrier, [](Task& /*same*/) {});
    }
    const auto mismatch = [this, suppressed]() -> std::optional<QString> {
        if (statusHas(cardFaultBit)) {
            return tr("The Modbus card cannot reach the controller (SSC fault).");
        }
        if (statusHas(suppressorBit) == suppressed) {
            return std::nullopt;
        }
        return suppressed ? tr("The status shows no regulator suppressor.")
                          : tr("The regulator suppressor stays on; the controller's own input may hold it.");
    };
    const auto onSending = [this, suppressed] {
        m_output.noteSuppressorSent(suppressed);
        if (!suppressed) {
            m_keepOffFrom.reset();
        }
    };
    Task::Proof proof{{registers::status}, mismatch, suppressed};
    if (!suppressed && m_output.suppressorIsOurs()) { // Or the heater would start whenever that input lets go.
        proof.undo = [this] { suppressUnasked(tr("a failed switch-on")); };
    }
    task.write({registers::suppressor,
                {static_cast<std::uint16_t>(suppressed)},
                suppressed ? 0 : traffic::parameter,
                onSending},
               proof, then);
}

void ModbusDriver::switchOn(Task& task)
{
    if (statusHas(pulsesOffBit)) {
        task.end(Outcome::Refused, tr("The output has tripped. Acknowledge that first."));
    } else {
        suppress(task, false, confirm);
    }
}

/// Acknowledging releases the pulses, so a tripped output is switched off first.
void ModbusDriver::acknowledge(Task& task)
{
    const auto quit = [](Task& same) { same.write({registers::acknowledge, {1}}, confirm); };
    if (!statusHas(pulsesOffBit)) {
        quit(task);
    } else if (m_control == Control::Held) {
        suppress(task, true, quit);
    } else {
        task.end(Outcome::Refused, tr("The output has tripped, and would start again. Take control first: it is then "
                                      "kept off until it is switched on."));
    }
}

/// A reset between a parameter's write and its reads would make the result and the log untrue.
void ModbusDriver::awaitReset(Task& task)
{
    m_parameters.add(task.shared_from_this(), std::bind_front(&ModbusDriver::reset, this));
}

/// The controller restarts with the suppressor as it was saved, so an output that was off is switched off again.
void ModbusDriver::reset(Task& task)
{
    const auto onSending = [this] {
        if (m_keepOffFrom || statusHas(suppressorBit | pulsesOffBit)) {
            m_keepOffFrom = m_host.now() + restartTime;
        }
    };
    const auto restarted = [this](Task& same, const modbus::Reply& reply) {
        const auto conclude = [answered = reply.has_value()](Task& done) {
            answered ? done.end() : done.end(Outcome::Unknown, tr("It was sent, but the controller did not answer."));
        };
        if (reply) {
            m_reader.saved();
        }
        m_host.after(restartTime, [this] { m_reader.refresh(allRegisters); });
        m_keepOffFrom ? suppress(same, true, conclude) : conclude(same);
    };
    task.write({.address = registers::setpoint,
                .words = {0},
                .onSending = [this] { m_returns.noteSent(registers::setpoint, 0); },
                .openLog = [this] { return m_returns.openOwnWrite(registers::setpoint, 0, tr("a reset")); }},
               m_returns.proofOf(registers::setpoint, 0), [onSending, restarted](Task& same) {
                   same.send({registers::reset, {1}, traffic::parameter, onSending}, restarted);
               });
}

/// The suppressor that follows a reset may be lost, or come too early. This outlasts a loss and a release.
void ModbusDriver::keepOffAfterReset()
{
    if (!m_keepOffFrom || m_host.now() < *m_keepOffFrom || statusHas(cardFaultBit)) {
        return;
    }
    if (statusHas(suppressorBit)) {
        m_keepOffFrom.reset();
        return;
    }
    m_keepOffFrom = m_host.now() + restartTime;
    suppressUnasked(tr("a reset"));
}

void ModbusDriver::suppressUnasked(const QString& origin)
{
    const WriteSignal off{*m_host.device().description.findSignal(u"output_on"), 0};
    suppress(*makeTask(m_host.openOwnWrite(off, origin), Priority::SwitchOff), true, confirm);
}

} // namespace devices::thyrop
