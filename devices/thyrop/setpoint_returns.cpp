#include "devices/thyrop/setpoint_returns.h"

namespace devices::thyrop {
namespace {

constexpr int mostRefusedReturns = 3;
constexpr Duration conversionTime = 1s;

} // namespace

SetpointReturns::SetpointReturns(DriverHost& host, RegisterReader& reader, const std::vector<SignalRow>& rows)
    : m_host(host), m_reader(reader), m_rows(rows)
{
}

void SetpointReturns::noteSent(int address, std::uint16_t firstWord)
{
    const Image& image = m_reader.image();
    const int percent = percentRegisterOf(address);
    if (percent == registers::setpoint) {
        if (!std::exchange(m_wrote, true)) {
            m_found = wordIn(image, percent);
        }
        m_lastRead.reset();
        m_lastSent = firstWord;
        if (address != percent) {
            m_found.reset();
            expectChange();
        }
    } else if (percent == registers::motorSetpoint && !m_motorBefore) {
        m_motorBefore = wordIn(image, registers::actualMotorSetpoint).value_or(0);
    }
    if (address != percent && percent != registers::errorSetpoint) {
        m_floatsWritten.insert(address);
    }
    m_returned.reset();
    m_reader.forget(percent);
}

void SetpointReturns::expectChange()
{
    m_lastRead.reset();
    m_steadyFrom = m_host.now() + conversionTime;
}

bool SetpointReturns::changedByAnother()
{
    const auto word = wordIn(m_reader.image(), registers::setpoint);
    const auto before = std::exchange(m_lastRead, m_host.now() < m_steadyFrom ? std::nullopt : word);
    return before && word != before && word != m_lastSent;
}

void SetpointReturns::disownSetpoint()
{
    m_wrote = false;
    m_lastSent.reset();
    m_returned.reset();
    m_floatsWritten.erase(registers::absoluteSetpoints);
    m_returns.erase(registers::absoluteSetpoints);
    settle(registers::setpoint);
}

/// A master that writes its set point in every cycle has put it back before we can read ours.
bool SetpointReturns::ownsSetpoint() const
{
    return m_wrote && !(m_found && m_found != m_lastSent && m_found == wordIn(m_reader.image(), registers::setpoint));
}

bool SetpointReturns::holdsBlindReturn()
{
    const auto returned = std::exchange(m_returned, std::nullopt);
    return returned && returned == wordIn(m_reader.image(), registers::setpoint);
}

/// What is not known counts as 0.
void SetpointReturns::plan(bool ofSetpoint)
{
    const auto known = [this](int address) { return wordIn(m_reader.image(), address).value_or(0); };
    if (ofSetpoint) {
        m_returns[registers::setpoint] = known(registers::errorSetpoint);
    }
    // It has no fallback, and adds to the bus's set point: what we added must go. The potentiometer may have been
    // turned down at the controller, which the card's own register does not show, and nothing may come on.
    if (const auto before = std::exchange(m_motorBefore, std::nullopt)) {
        m_returns[registers::motorSetpoint] =
            std::min({*before, known(registers::motorSetpoint), known(registers::actualMotorSetpoint)});
        // A short restart goes unnoticed, so both are read again first.
        m_reader.forget(registers::motorSetpoint);
        m_reader.forget(registers::actualMotorSetpoint);
    }
    // If the card follows whichever form has changed, a 0 over a 0 in per cent would leave our float in force.
    for (const int address : std::exchange(m_floatsWritten, {})) {
        if (wordIn(m_returns, percentRegisterOf(address)) == 0) {
            m_returns[address] = 0;
        }
    }
    m_wrote = m_isLogged = false;
    m_refusals = 0;
    remind();
}

/// A restart may have turned the motor potentiometer down since its return was planned.
std::optional<int> SetpointReturns::prepareNext()
{
    auto& [address, word] = *m_returns.begin();
    for (const int source : {registers::motorSetpoint, registers::actualMotorSetpoint}) {
        if (address == registers::motorSetpoint && word > 0) {
            const auto now = wordIn(m_reader.image(), source);
            if (!now) {
                return source;
            }
            word = std::min(word, *now);
        }
    }
    return std::nullopt;
}

void SetpointReturns::settle(int address)
{
    m_returns.erase(address);
    m_lastRead.reset();
    remind();
}

void SetpointReturns::remind()
{
    m_host.setReminder("setpoint", pending()
                                       ? tr("An old set point is still stored in the controller. The next request "
                                            "from any program can bring it back into force.")
                                       : QString());
}

modbus::Registers SetpointReturns::wordsFor(int address) const
{
    modbus::Registers words(address < registers::absoluteSetpoints ? 1 : 2, m_returns.at(address));
    return words;
}

RequestId SetpointReturns::openOwnWrite(int address, std::uint16_t word, const QString& origin)
{
    const int percent = percentRegisterOf(address);
    const auto row = std::ranges::find(m_rows, percent, [](const SignalRow& each) { return each.field.address; });
    const auto signal = static_cast<std::size_t>(row - m_rows.begin());
    return m_host.openOwnWrite({signal, decode(row->field, {{percent, word}}).value()}, origin);
}

Task::Proof SetpointReturns::proofOf(int address, std::uint16_t word) const
{
    const auto mismatch = [this, address, word]() -> std::optional<QString> {
        const std::uint16_t held = m_reader.image().at(address);
        return held == word ? std::optional<QString>()
                            : tr("The set point stays at %1 %.").arg(100.0 * held / fullScale, 0, 'f', 1);
    };
    return {{address}, mismatch, true};
}

void SetpointReturns::send(Task& task, const Task::Step& then)
{
    if (!pending()) {
        then(task);
        return;
    }
    if (const auto unknown = prepareNext()) {
        task.readAll({{*unknown}}, [this, then](Task& same) { send(same, then); });
        return;
    }
    const auto [address, word] = *m_returns.begin();
    Task::Proof proof = proofOf(address, word);
    if (address >= registers::absoluteSetpoints) {
        proof.span.count = 2;
        proof.mismatch = [this, address]() -> std::optional<QString> {
            return decode({address, Encoding::Float}, m_reader.image()) == 0.0
                       ? std::optional<QString>()
                       : tr("The set point in the unit of the regulation is not 0.");
        };
    }
    const auto openLog = [this, address, word] { return openOwnWrite(address, word, tr("the end of control")); };
    task.write({address, wordsFor(address), 0, [this] { expectChange(); }, openLog}, proof,
               [this, address, then](Task& same) {
                   settle(address);
                   m_reader.refresh({registers::absoluteSetpoints, 6});
                   send(same, then);
               });
}

/// Function 16 is used because its reply, unlike that of function 6, cannot be taken for an echo on a port that has
/// just opened.
std::optional<Exchange> SetpointReturns::firstFrame(bool asProbe)
{
    if (!pending()) {
        return std::nullopt;
    }
    if (const auto unknown = prepareNext()) {
        const auto zeroIfRefused = [this](const modbus::Reply& reply) {
            if (!reply && reply.error().exception && m_returns.contains(registers::motorSetpoint)) {
                m_returns[registers::motorSetpoint] = 0;
            }
        };
        return asProbe ? std::nullopt : std::optional(m_reader.readJob({*unknown}, zeroIfRefused).prepare());
    }
    const auto [address, word] = *m_returns.begin();
    // It may be repeated for days, so the log gets the first attempt and those that are answered.
    const auto openLog = [this, address, word] { return openOwnWrite(address, word, tr("the end of control")); };
    const auto entry = std::exchange(m_isLogged, true) ? std::nullopt : std::optional(openLog());
    const auto done = [this, address, openLog, entry](const modbus::Reply& reply) {
        if (!reply && !reply.error().exception) {
            if (entry) {
                m_host.finish(*entry, Outcome::Unknown, tr("It is sent again until the controller answers."));
            }
            return;
        }
        m_isLogged = false;
        m_host.finish(entry ? *entry : openLog(), reply ? Outcome::Confirmed : Outcome::Refused,
                      reply ? QString() : reply.error().text());
        if (reply) {
            settle(address);
            m_reader.refresh({registers::setpoint, 10});
        } else if (++m_refusals >= mostRefusedReturns) {
            settle(address);
            m_host.raiseAlarm(returnAlarm, std::nullopt, Severity::Alarm,
                              tr("The old set point could not be withdrawn. %1").arg(reply.error().text()),
                              tr("The heater may still follow it. Take control and set it, or switch off."));
        }
    };
    expectChange();
    if (address == registers::setpoint) {
        m_returned = word;
    }
    return modbus::exchangeFor(modbus::writeMultipleRequest(m_host.device().config.address, address, wordsFor(address)),
                               done);
}

void SetpointReturns::lost()
{
    m_isLogged = false;
    m_lastRead.reset();
}

} // namespace devices::thyrop
