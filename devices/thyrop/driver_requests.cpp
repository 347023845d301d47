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

/// The register that holds a set point in per cent.
int percentRegisterOf(int address)
{
    return address < registers::absoluteSetpoints ? address : (address - registers::absoluteSetpoints) / 2;
}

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
    const SignalRow& row = m_rows[action.signal];
    const bool isSetpoint = row.info.access == Access::Setpoint;
    std::vector<Span> first{row.field.span()};
    if (isSetpoint && row.field.address != registers::motorSetpoint &&
        percentRegisterOf(row.field.address) == registers::motorSetpoint) {
        first.push_back({registers::motorSetpoint});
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
            send(task, action);
        }
    };
    Lane& lane = isSetpoint ? m_process : m_parameters;
    lane.add(makeTask(request), [first, checkAndSend](Task& task) { task.readAll(first, checkAndSend); });
}

std::optional<QString> ModbusDriver::objection(const WriteSignal& action) const
{
    const SignalRow& row = m_rows[action.signal];
    const Image& image = m_reader.image();
    if (statusHas(cardFaultBit) && row.info.access == Access::Setting) {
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

    const auto onSending = [this, span, isSetpoint] {
        if (isSetpoint) {
            noteSetpointSent(percentRegisterOf(span.first));
        } else {
            m_reader.changing(span);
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
        }
        same.end(Outcome::Confirmed, valueOf(row) == wanted
                                         ? QString()
                                         : tr("It was rounded to %1.").arg(formatQuantity(row.info, valueOf(row))));
    };
    task.write({span.first, words, isSetpoint ? 0 : traffic::parameter, onSending}, {span, mismatch}, done);
}

void ModbusDriver::noteSetpointSent(int address)
{
    if (address == registers::setpoint) {
        m_wroteSetpoint = true;
    } else if (address == registers::motorSetpoint && !m_motorBefore) {
        m_motorBefore = wordIn(m_reader.image(), address).value_or(0);
    }
    m_reader.forget(address);
}

void ModbusDriver::accessRaw(RequestId request, const AccessRaw& action)
{
    accessRegister(m_host, makeTask(request), action);
}

void ModbusDriver::run(RequestId request, std::size_t command)
{
    const auto which = static_cast<Command>(command);
    const auto task = makeTask(request, which == Command::Off ? Priority::SwitchOff : Priority::Command);
    const auto withStatus = [this, &task](void (ModbusDriver::*step)(Task&)) {
        m_process.add(task,
                      [this, step](Task& same) { same.readAll({{registers::status}}, std::bind_front(step, this)); });
    };
    switch (which) {
    case Command::On:
    case Command::Reset: // It may lift the suppressor too.
        std::erase_if(m_switchOns, [](const auto& each) { return each.expired(); });
        m_switchOns.push_back(task);
        withStatus(which == Command::On ? &ModbusDriver::switchOn : &ModbusDriver::awaitReset);
        break;
    case Command::Off:
        for (const auto& each : std::exchange(m_switchOns, {}) | std::views::reverse) {
            if (const auto pending = each.lock()) {
                pending->abort(tr("A switch-off overruled it."));
            }
        }
        suppress(*task, true, confirm);
        break;
    case Command::Acknowledge:
        withStatus(&ModbusDriver::acknowledge);
        break;
    case Command::Save:
        m_parameters.add(task, [this](Task& same) {
            same.write({registers::save, {1}, traffic::save | traffic::parameter}, [this](Task& done) {
                m_reader.saved();
                done.end();
            });
        });
        break;
    case Command::RaiseExternalError:
    case Command::ClearExternalError:
        m_process.add(task, [raised = which == Command::RaiseExternalError](Task& same) {
            same.write({registers::externalError, {static_cast<std::uint16_t>(raised)}}, confirm);
        });
        break;
    }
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
        if (!suppressed) {
            m_keepOffFrom.reset();
        }
    };
    task.write({registers::suppressor,
                {static_cast<std::uint16_t>(suppressed)},
                suppressed ? 0 : traffic::parameter,
                onSending},
               {{registers::status}, mismatch, suppressed}, then);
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
    } else if (m_inControl) {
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
                .onSending = [this] { noteSetpointSent(registers::setpoint); },
                .openLog = [this] { return openOwnWrite(registers::setpoint, 0, tr("a reset")); }},
               proofOf(registers::setpoint, 0), [onSending, restarted](Task& same) {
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
    const WriteSignal off{*m_host.device().description.findSignal(u"output_on"), 0};
    suppress(*makeTask(m_host.openOwnWrite(off, tr("a reset")), Priority::SwitchOff), true, confirm);
}

} // namespace devices::thyrop
