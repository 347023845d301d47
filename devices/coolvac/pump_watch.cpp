#include "devices/coolvac/pump_watch.h"

#include "devices/coolvac/messages.h"

namespace devices::coolvac {
namespace {

constexpr Duration unchangedStatusPeriod = 1s;
constexpr double gasReleaseKelvin = 20;
constexpr double safeAgainKelvin = 19.5;
constexpr int firstStatus = 513;
constexpr int driveStatus = 551;
constexpr int programStep = 552;
constexpr std::uint32_t cryoReadyStep = 8;
constexpr int errorNumber = 564;
constexpr int warningNumber = 565;
constexpr int headErrorNumber = 574;
constexpr int headWarningNumber = 575;

} // namespace

PumpWatch::PumpWatch(DriverHost& host, const Setup& setup, const std::vector<SignalRow>& rows, std::size_t part)
    : m_host(host), m_setup(setup), m_part(part)
{
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const Source& source = rows[index].source;
        if (rows[index].info.part != part) {
            continue;
        }
        if (source.kind == Source::Kind::Running) {
            m_runningSignal = index;
        } else if (source.ofStatusWord()) {
            m_signals.emplace_back(index, source);
        }
    }
}

int PumpWatch::motorParameter() const
{
    return m_setup.coolDrive ? driveStatus : firstStatus;
}

std::optional<bool> PumpWatch::running() const
{
    if (m_status && stateOf(*m_status) != PumpState::NotReady) {
        return (*m_status & status_bit::running) != 0;
    }
    return m_status && m_motor && *m_motor ? std::optional(**m_motor) : std::nullopt;
}

void PumpWatch::showRunning()
{
    if (const auto runs = running()) {
        const bool warmingUp = stateOf(*m_status) == PumpState::WarmingUp;
        m_host.publish(m_runningSignal, *runs ? 1 : 0);
        m_host.reportOutput(m_part, *runs ? OutputState::On : warmingUp ? OutputState::Falling : OutputState::Off);
    } else if (!m_status || m_motor || !m_setup.hasParameters) { // Otherwise the answer is on its way.
        m_host.publishBad(m_runningSignal, !m_status ? Quality::NoAnswer
                                           : m_motor ? m_motor->error()
                                                     : Quality::NotReadable);
        m_host.reportOutput(m_part, OutputState::Unknown);
    }
}

void PumpWatch::takeStatus(unsigned bits)
{
    const bool cutOff = (bits & status_bit::networkError) != 0;
    if (m_status && stateOf(*m_status) != stateOf(bits)) {
        m_motor.reset();
    }
    m_status = cutOff ? std::nullopt : std::optional(bits);
    if (bits == m_publishedBits && m_host.now() < m_publishedAt + unchangedStatusPeriod) {
        return;
    }
    m_publishedBits = bits;
    m_publishedAt = m_host.now();
    const PumpState state = stateOf(bits);
    for (const auto& [signal, source] : m_signals) {
        if (cutOff && source.mask != status_bit::networkError) { // The other bits are old, at best.
            m_host.publishBad(signal, Quality::NoAnswer);
        } else {
            m_host.publish(signal, source.kind == Source::Kind::State ? static_cast<int>(state) : source.decode(bits));
        }
    }
    showRunning();
    setAlarm("network", cutOff, Severity::Alarm, tr("The PROFIBUS module does not reach the pump."),
             tr("Check the pump's address, its power, and the cable from the module to the controller."));
    if (cutOff) {
        return;
    }
    if (state != PumpState::NotReady && state != PumpState::CoolingDown) {
        m_wasReady = state == PumpState::Ready;
    }
    if (!m_wasReady) {
        m_host.clearAlarm(alarmKey("t2"));
    }
    showError();
}

void PumpWatch::takeSilence(Quality quality)
{
    m_status.reset();
    m_motor.reset();
    republish();
    m_host.publishBad(m_runningSignal, quality);
    m_host.reportOutput(m_part, OutputState::Unknown);
    for (const auto& [signal, source] : m_signals) {
        m_host.publishBad(signal, quality);
    }
}

bool PumpWatch::takeNumber(const Parameter& parameter, std::uint32_t raw)
{
    if (parameter.number == motorParameter() && m_status) {
        m_motor = (raw & (m_setup.coolDrive ? 4U : 1U)) != 0;
        m_wasReady = m_wasReady || (**m_motor && stateOf(*m_status) == PumpState::NotReady);
        showRunning();
    }
    if (parameter.number == programStep) {
        m_wasReady = m_wasReady || (raw == cryoReadyStep && m_status && stateOf(*m_status) == PumpState::NotReady);
    }
    const bool isError = parameter.number == errorNumber || parameter.number == headErrorNumber;
    if (!isError && parameter.number != warningNumber && parameter.number != headWarningNumber) {
        return false;
    }
    const std::uint32_t before = std::exchange(m_numbers[parameter], raw);
    const MessageKind kind = isError ? MessageKind::Error : MessageKind::Warning;
    const QString name =
        (isError ? "error" : "warning") + (parameter.element ? QString::number(*parameter.element) : QString());
    if (before != 0 && before != raw) {
        m_host.clearAlarm(alarmKey(name));
    }
    if (parameter.number == errorNumber) {
        showError();
    } else {
        const QString text = messageText(kind, static_cast<int>(raw));
        setAlarm(name, raw != 0, isError ? Severity::Alarm : Severity::Warning,
                 parameter.element ? tr("%1 (head %2)").arg(text).arg(*parameter.element) : text,
                 hintText(kind, static_cast<int>(raw)));
    }
    return before != raw;
}

void PumpWatch::takeFailure(const Parameter& parameter, Quality quality)
{
    if (parameter.number == motorParameter() && m_status && (!m_motor || m_motor->has_value())) {
        m_motor = std::unexpected(quality);
        showRunning();
    }
}

/// The status word is the first to tell, and the number follows.
void PumpWatch::showError()
{
    if (!m_status) {
        return;
    }
    const auto number = static_cast<int>(m_numbers[{errorNumber}]);
    if (number != 0) {
        setAlarm("error", true, Severity::Alarm, messageText(MessageKind::Error, number),
                 hintText(MessageKind::Error, number));
    } else {
        setAlarm(
            "error", (*m_status & status_bit::error) != 0, Severity::Alarm, tr("The pump reports an error."),
            tr("It takes no start, stop or regeneration until the cause is mended. Some errors then need a reset."));
    }
}

void PumpWatch::takeT2(double kelvin)
{
    if (kelvin <= safeAgainKelvin || kelvin > gasReleaseKelvin) {
        setAlarm("t2", m_wasReady && kelvin > gasReleaseKelvin, Severity::Warning,
                 tr("T2 is above 20 K: the second stage gives its gases off, and may warm up quickly."),
                 tr("Close the high-vacuum valve, and run a total regeneration."));
    }
}

void PumpWatch::forget()
{
    m_status.reset();
    m_motor.reset();
    m_wasReady = false;
    republish();
}

QString PumpWatch::alarmKey(const QString& name) const
{
    return m_host.device().description.keyIn(m_part, name);
}

void PumpWatch::setAlarm(const QString& name, bool active, Severity severity, const QString& text, const QString& hint)
{
    if (active) {
        m_host.raiseAlarm(alarmKey(name), m_part, severity, text, hint);
    } else {
        m_host.clearAlarm(alarmKey(name));
    }
}

} // namespace devices::coolvac
