#include "devices/coolvac/pump_watch.h"

#include "devices/coolvac/messages.h"

namespace devices::coolvac {
namespace {

constexpr Duration unchangedStatusPeriod = 1s;
constexpr double gasReleaseKelvin = 20;
constexpr double safeAgainKelvin = 19.5;
constexpr int programStep = 552;
constexpr std::uint32_t cryoReadyStep = 8;
constexpr int errorNumber = 564;
constexpr int warningNumber = 565;
constexpr int headErrorNumber = 574;
constexpr int headWarningNumber = 575;

} // namespace

PumpWatch::PumpWatch(DriverHost& host, const std::vector<SignalRow>& rows, std::size_t part)
    : m_host(host), m_part(part)
{
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const Source& source = rows[index].source;
        if (rows[index].info.part == part &&
            (source.kind == Source::Kind::Status || source.kind == Source::Kind::State)) {
            m_signals.emplace_back(index, source);
        }
    }
}

void PumpWatch::takeStatus(unsigned bits)
{
    const bool cutOff = (bits & status_bit::networkError) != 0;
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
    republish();
    for (const auto& [signal, source] : m_signals) {
        m_host.publishBad(signal, quality);
    }
}

bool PumpWatch::takeNumber(const Parameter& parameter, std::uint32_t raw)
{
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
